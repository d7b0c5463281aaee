import { memoise } from "../../primitives/collections.js";
import { toLatin } from "../../primitives/look-alikes.js";

const [PLAIN, RAISED] = ["0123456789()+-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻"];
const TEX_SYMBOLS: Record<string, string> = {
  times: "×",
  cdot: "·",
  pm: "±",
  leq: "≤",
  le: "≤",
  geq: "≥",
  ge: "≥",
  max: "max",
  min: "min",
  Delta: "Δ",
  alpha: "α",
  circ: "°",
  prime: "'",
};

/** Keeps a raised footnote mark from running into the number before it. */
export function superscript(text: string): string {
  const mark = text.trim();
  if (/^[oо°º]$/.test(mark)) return "°";
  // Not every letter has a raised form, so a lettered mark is kept in raised brackets.
  if (/^\p{L}\)?$/u.test(mark)) return `⁽${mark.charAt(0)}⁾`;
  return text.replace(/[\d()+-]/g, (char) => RAISED[PLAIN.indexOf(char)] ?? char);
}

/** The text without the Markdown, HTML and TeX that OCR tools wrap around it, and with one kind of dash. */
export const unmark = memoise((text): string => {
  if (!/[^\w.,\u0410-\u044f-]|_/.test(text)) return text;
  return text
    .replace(/<sup>([^<]{0,20})<\/sup>/gi, (_, raised: string) => superscript(raised))
    .replace(/<br\s?\/?>|&nbsp;|&#160;|\\[,;! ]/gi, " ")
    .replace(/<\/?(?:i|b|em|strong|sub|sup|span|u)>/gi, "")
    .replace(/\\([a-zA-Z]+)/g, (_, command: string) =>
      Object.hasOwn(TEX_SYMBOLS, command) ? `${TEX_SYMBOLS[command]}` : "",
    )
    .replace(/[$*_{}^`\\]|^#+ /g, "")
    .replace(/[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
});

/** For comparing phrases: no markup, no spaces, subscripts as digits and look-alike letters as Latin. */
export const compact = memoise((text): string => {
  return toLatin(unmark(text).normalize("NFKC")).replaceAll(" ", "");
});

/** As `compact`, and blind to case. Upper case, because more Cyrillic capitals have a Latin twin. */
export const fold = memoise((text): string => {
  return toLatin(compact(unmark(text).toUpperCase()));
});

/** "1¹/4" and "1¼" as "1 1/4". */
export function plainFractions(text: string): string {
  return text
    .replace(
      /(\d?) ?([¹²³⁴-⁹][⁰¹²³⁴-⁹]*[/⁄]|[¼-¾⅐-⅞])/g,
      (_, whole: string, part: string, at: number) => `${whole}${at > 0 || whole ? " " : ""}${part.normalize("NFKC")}`,
    )
    .replaceAll("⁄", "/");
}
