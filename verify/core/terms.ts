import { compact } from "../../extract/notation/markup.js";
import { sum } from "../../primitives/collections.js";
import { areAlike } from "../../primitives/look-alikes.js";
import type { ColumnSpec } from "../../schema/recipe.js";

type Parts = NonNullable<ColumnSpec["parts"]>;
/** What each part of a term is: "js" and "01" in "js01". */
export type Term = Readonly<Record<string, string>>;

const vocabularies = new WeakMap<Parts, ReadonlyMap<string, Term>>();

/** Every term that the parts can make, by its text. */
export function termsOf(parts: Parts): ReadonlyMap<string, Term> {
  const known = vocabularies.get(parts);
  if (known) return known;
  let terms: [string, Term][] = [["", {}]];
  for (const [name, choices] of Object.entries(parts))
    terms = terms.flatMap(([text, term]) =>
      choices.map((choice): [string, Term] => [text + choice, { ...term, [name]: choice }]),
    );
  vocabularies.set(parts, new Map(terms));
  return termsOf(parts);
}

/** The one term that the text spells with the fewest look-alike characters: "hl1*" is h11. */
export function readTerm(text: string, parts: Parts): string | undefined {
  const [printed, terms] = [compact(text), termsOf(parts)];
  if (terms.has(printed)) return printed;
  const swaps = (term: string): number =>
    sum(
      [...term].map((char, at) => {
        const own = printed.charAt(at);
        return own === char ? 0 : areAlike(own, char) ? 1 : Infinity;
      }),
    );
  const [best, next] = [...terms.keys()]
    .filter((term) => term.length === printed.length)
    .map((term) => ({ term, count: swaps(term) }))
    .sort((a, b) => a.count - b.count || 0)
    .filter(({ count }) => count < Infinity);
  return best && best.count !== next?.count ? best.term : undefined;
}
