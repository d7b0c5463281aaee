/** The words with which a header marks the greatest and the least value of a dimension, in either language. */
const WORDS = {
  max: String.raw`наиб\p{L}*|макс\p{L}*|max(?:imum)?|не более`,
  min: String.raw`наим(?!ен[ао])\p{L}*|мин(?:им\p{L}*)?|min(?:imum)?|не менее`,
} as const;

export type Extreme = keyof typeof WORDS;

/** The word may also be joined to a symbol, as in "d2max" and "Dmin". */
const EXTREME = new RegExp(
  String.raw`(?:(?<!\p{L})|(?<=(?<!\p{L})[A-Za-z]))(?:(${WORDS.max})|${WORDS.min})(?!\p{L})\.?`,
  "giu",
);

/** A header with each such word written as " max" or " min". */
export function spellExtremes(text: string): string {
  return text
    .replace(EXTREME, (_, max: string | undefined) => (max ? " max" : " min"))
    .replace(/ +/g, " ")
    .trim();
}

export function extremeIn(text: string): Extreme | undefined {
  return /(?:^| )(max|min)(?!\p{L})/u.exec(spellExtremes(text))?.[1] as Extreme | undefined;
}
