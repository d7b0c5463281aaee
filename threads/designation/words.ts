import { remember } from "../../primitives/collections.js";
import { toLatin } from "../../primitives/look-alikes.js";
import words from "../../schema/thread-words.json" with { type: "json" };

export const WORDS = words;

/** Capitals, with the Cyrillic letters that look like Latin ones made Latin, as a plain designation has them. */
export function foldWords(text: string): string {
  return toLatin(text.replace(/[а-яё]/g, (letter) => letter.toUpperCase()));
}

const LETTER = "A-ZА-ЯЁ";
const compiled = new Map<readonly string[], RegExp>();

/** Matches one of these entries of thread-words.json, as whole words, at the start of a folded text. */
export function startsWith(entries: readonly string[]): RegExp {
  return remember(compiled, entries, () => {
    const choices = foldWords(entries.join("|")).replaceAll("~", `[${LETTER}]*`);
    return new RegExp(`^(?:${choices})(?![${LETTER}\\d])`, "i");
  });
}

/** The name under which one of these lists has a word of the text. */
export function findWord<Name extends string>(
  lists: Readonly<Record<Name, readonly string[]>>,
  folded: string,
): Name | undefined {
  const starts = [...folded.matchAll(new RegExp(`(?<![${LETTER}\\d.])[${LETTER}\\d]`, "gi"))].map(({ index }) =>
    folded.slice(index),
  );
  return (Object.keys(lists) as Name[]).find((name) => starts.some((rest) => startsWith(lists[name]).test(rest)));
}

export function plainDesignation(text: string): string {
  // People type м and н for m and h. The letters а, о and у are in no designation, and stay to tell a Russian word.
  return text
    .replace(/[^аоуО]+/g, (letters) => toLatin(letters).replaceAll("м", "m").replaceAll("н", "h"))
    .replace(/[¼-¾⅐-⅞]/g, (sign) => ` ${sign.normalize("NFKC")}`)
    .replaceAll("\u2044", "/")
    .replace(/[×·∙•⋅*]/g, "x")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/(?<=\d|x),(?=\d)/g, ".")
    .replace(/[,\s]+/g, " ")
    .trim();
}
