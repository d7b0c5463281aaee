import { remember } from "../../primitives/collections.js";
import type { Phrase, Words } from "../../primitives/phrase.js";
/** Words with each pair of templates given once, in a list of the page's own, so that the page can word them in either language. */
export type PackedWords = string | number | PackedWords[] | { t: number; v: Record<string, PackedWords> };

export type Templates = Phrase["templates"][];

export function wordsPacker(
  templates: Templates,
): (words: Words | number, mend?: (text: string) => string) => PackedWords {
  const indexes = new Map<Phrase["templates"], number>();
  const pack = (words: Words | number, mend = (text: string): string => text): PackedWords => {
    if (typeof words !== "object") return typeof words === "string" ? mend(words) : words;
    if (!("kind" in words)) return words.map((item) => pack(item, mend));
    const values = Object.entries(words.values).flatMap(([name, value]) =>
      value === "" ? [] : [[name, pack(value, mend)]],
    );
    return {
      t: remember(indexes, words.templates, () => templates.push(words.templates) - 1),
      v: Object.fromEntries(values),
    };
  };
  return pack;
}

export function unpackWords(words: PackedWords, templates: Templates): Words | number {
  if (typeof words !== "object") return words;
  if (Array.isArray(words)) return words.map((item) => unpackWords(item, templates) as Words);
  const values = Object.entries(words.v).map(([name, value]) => [name, unpackWords(value, templates)]);
  return { kind: "", templates: templates[words.t] ?? ["", ""], values: Object.fromEntries(values) };
}
