import { isFigure, readNumber } from "../../notation/figures.js";
import { heightOf, middleX, middleY } from "../../page/geometry.js";
import type { MarkLine } from "../../page/lines.js";
import { isDash } from "../../page/lines.js";
import type { Blot } from "../image/blots.js";
import { areTouching } from "../image/blots.js";

/** In glyph heights: digits are set about 0.75 apart, and a space adds a third of that. */
const SPACED_DIGITS = 0.98;
/** In glyph heights: a mark this tall can be a digit. Commas and dashes are shorter. */
export const TALL = 0.6;

/** Evens out the engines' spellings: "12 . 5" becomes "12,5", and "8x1" "8×1". `readTable` restores points later. */
export function tidyFigure(text: string): string {
  return text
    .replace(/^[\s.,:;'‘’"|_]+(?=\S)|(?<=[\d)'])[\s.,:;|_]+$/g, "")
    .replace(/(?<=\d) ?[.,]+ ?(?=\d)/g, ",")
    .replace(/(?<=\d,\d+) [-—–~=]+$/, "")
    .replace(/(?<=\d) ?[xX×]{1,2} ?(?=\d)/g, "×")
    .replace(/[’′`]/g, "'")
    .replace(/(?<=°\d\d?)["°]$/, "'")
    .replace(/^(\d{1,3}°[0-5]\d)['°"]?([0-5]\d) ?['"”″*]*$/, `$1'$2"`)
    .replace(/^([A-Z])[I1l]?[J\])](?= ?\d)/, "$1J")
    .replace(/^[{[](?=\d)/, "(")
    .replace(/(?<=\d)[}\]]$/, ")")
    .replace(/(?: ?[-—–~=])+ ?(?=\d)/g, "-")
    .replace(/(?<=[\d(/°+±]) (?=[\d)/°'])/g, "");
}

/** A size that was read as words: "Tr 220% 4" and "Tr 220Ж4" have a ×, and "5/16~18" a hyphen. */
export function withPlainSigns(text: string): string {
  return text.replace(/(?<=^\p{L}{1,3} ?[\d,]+) ?(?:%[xX]?|[ЖжХх]) ?(?=\d)/u, "×").replace(/(?<=\d)~(?=\d)/g, "-");
}

/** Whether a space stands between two digits. */
export function areSpaced(left: Blot, right: Blot, glyph: number): boolean {
  return middleX(right) - middleX(left) > SPACED_DIGITS * glyph;
}

/** In glyph heights: the middles of two characters are further apart than this, and those of the parts of one are not. */
const MIN_PITCH = 0.55;

/** Whether a text has a character for each that the ink shows. Both engines may read 22 as 2, and (−73) as (73). */
export function coversInk(text: string, { marks, y }: MarkLine<Blot>, glyph: number): boolean {
  let [count, last] = [0, -Infinity];
  for (const mark of marks)
    if (heightOf(mark) >= TALL * glyph && middleX(mark) - last >= MIN_PITCH * glyph)
      [count, last] = [count + 1, middleX(mark)];
  if (/^\d$/.test(text) && marks.some((mark) => areTouching(mark, glyph))) return false;
  // The top of a worn 5 is a dash too, but stands over the rest of it.
  const [sign, next] = marks.slice(text.startsWith("(") ? 1 : 0);
  const hasMinus =
    sign && next && isDash(sign, glyph) && sign.box[2] <= next.box[0] + 1 && Math.abs(middleY(sign) - y) < glyph / 4;
  return text.replace(/[ ,.-]/g, "").length >= count && (!hasMinus || /[-—]/.test(text));
}

/** Puts back the spaces between digits, by where the digits stand: the one in "1 3/32" changes the value. */
export function respace(text: string, { marks }: MarkLine<Blot>, glyph: number): string {
  const tall = marks.filter((mark) => heightOf(mark) >= TALL * glyph);
  if (!/^\(?[\d/]+\)?$/.test(text) || tall.length !== text.length) return text;
  return text.replace(/(?<=\d)\d/g, (digit, at: number) =>
    areSpaced(tall[at - 1] as Blot, tall[at] as Blot, glyph) ? ` ${digit}` : digit,
  );
}

export function isWellFormed(text: string): boolean {
  const bare = text.replace(/^[≥≤<>] ?/, "");
  // In "MI2" the I may be a letter of the size or a misread 1, so the text cannot be trusted.
  if (/[ilI|]\d/.test(bare)) return false;
  return (isFigure(bare) && !readNumber(bare)?.flaw) || /^\d+(?:[-,/×]\d+)+$/.test(bare);
}
