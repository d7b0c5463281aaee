import { toCyrillic } from "../../../primitives/look-alikes.js";
import { heightOf, widthOf } from "../../page/geometry.js";
import type { MarkLine } from "../../page/lines.js";
import type { Seen } from "../../sightings.js";
import { seenBy } from "../../sightings.js";
import type { Blot } from "../image/blots.js";
import type { TableScan } from "./glance.js";
import { CONFIDENT, FIRST_WAYS, LEGIBLE, seeAlone } from "./glance.js";
import type { FirstGlances } from "./read-figure.js";
import { digitsOf } from "./read-figure.js";

/** In glyph heights: a subscript ends this far below its letter, and begins this far below the letter's top. */
const SUBSCRIPT = { drop: 0.12, start: 0.3 } as const;
/** In glyph heights: a g begins this much lower than the digit before it, where a 9 begins level with it. */
const LOW_TOP = 0.17;
/** In glyph heights. Headers are set in smaller type, whose capitals are still this high and whose small letters are not. */
const MIN_CAPITAL = 0.73;
/** No symbol, tolerance class or unit is made of more marks than this. */
const MAX_MARKS = 8;
const WAY = { ...FIRST_WAYS.paddle, stretch: 1 };
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const CLASS = /^(?:\d\d?[a-hA-H]){1,2}$/;
/** A designation such as "28K" or "28K*". Letters that look like digits (B for 8, O for 0) are left out. */
const LETTERED = /^((\d{2,})[ACEHKMPTXY]{1,2}\d?)\**$/;

/** Reads what is neither a figure nor words: a letter with a subscript, a tolerance class, or a number with a letter after it. */
export async function readSymbol(
  source: TableScan,
  line: MarkLine<Blot>,
  first: FirstGlances,
): Promise<Seen | undefined> {
  const { glyph } = source;
  const marks = line.marks.filter((mark) => heightOf(mark) >= 0.4 * glyph);
  const [paddle, tesseract] = first;
  if (!tesseract) return undefined;
  const text = paddle.text.replaceAll(" ", "");
  const [, name, number = ""] = LETTERED.exec(text) ?? [];
  if (
    name &&
    [name.length, text.length].includes(marks.length) &&
    paddle.confidence >= CONFIDENT &&
    digitsOf(tesseract.text).startsWith(number)
  )
    return { text: source.engines.russian ? toCyrillic(text) : text };
  if (marks.length > MAX_MARKS) return undefined;
  // Both halves of a class share their letter, so "596g" is 5g6g with a g misread as 9.
  if (/^\d9\dg$|^\dg\d9$/.test(text)) return seenBy("shapes", text.replace(/(?<=^\d|^\d.\d)9/, "g"));
  if (text.length === marks.length && paddle.confidence >= LEGIBLE) {
    const isLow = (at: number): boolean =>
      (marks[at] as Blot).box[1] - (marks[at - 1] as Blot).box[1] > LOW_TOP * glyph;
    const hangs = (at: number): boolean =>
      (marks[at] as Blot).box[3] - (marks[at - 1] as Blot).box[3] > SUBSCRIPT.drop * glyph;
    const spelt = text.replace(/(?<=\d)[9q]/g, (char, at: number) => (isLow(at) && hangs(at) ? "g" : char));
    // The g of a real "6g" starts lower than the 6. If it is level, it may be a misread digit.
    const isClass = CLASS.test(spelt) && [...spelt].every((char, at) => !/[aceg]/.test(char) || isLow(at));
    if (isClass && (spelt !== text || paddle.confidence >= CONFIDENT)) return seenBy("shapes", spelt);
  }
  const [letter, more] = marks;
  // Tesseract reads a letter whose two cases look alike as both: "Cc".
  if (letter && !more && /^[a-hj-km-np-z]$/i.test(text) && new RegExp(`^${text}+$`, "i").test(tesseract.text))
    return { text: inItsCase(text, letter, glyph) };
  return readSubscripted(source, marks);
}

/** Only its height tells C from c. */
function inItsCase(letter: string, mark: Blot, glyph: number): string {
  if (!/[csvwxz]/i.test(letter)) return letter;
  return heightOf(mark) >= MIN_CAPITAL * glyph ? letter.toUpperCase() : letter.toLowerCase();
}

async function readSubscripted(source: TableScan, marks: readonly Blot[]): Promise<Seen | undefined> {
  const { glyph } = source;
  const [letter, index, more] = marks;
  if (!letter || !index || more) return undefined;
  const isLowered =
    index.box[3] - letter.box[3] > SUBSCRIPT.drop * glyph && index.box[1] - letter.box[1] > SUBSCRIPT.start * glyph;
  if (!isLowered || heightOf(index) > 0.9 * heightOf(letter) || heightOf(letter) < MIN_CAPITAL * glyph)
    return undefined;
  const [base, digit] = await Promise.all([
    seeAlone(source, letter, WAY),
    seeAlone(source, index, { ...WAY, alphabet: "0123456789" }),
  ]);
  // A subscript 1 is a bare stroke, which no engine knows by itself.
  const number = widthOf(index) < 0.5 * heightOf(index) ? "1" : digit.confidence >= LEGIBLE ? digit.text : "";
  return base.text.length === 1 && LETTERS.includes(base.text) && /^\d$/.test(number)
    ? seenBy("shapes", inItsCase(base.text, letter, glyph) + number)
    : undefined;
}
