import type { TextLine } from "../../schema/grid.js";
import { fold, unmark } from "../notation/markup.js";
import type { Caption } from "./table.js";

/** Standards space out the word, and OCR puts Latin twins into it. */
function spelt(word: string): string {
  return [...word].map((letter) => `[${letter}${fold(letter)}]`).join(" ?");
}

const GOES_ON = `(?:${spelt("продолжение")}|${spelt("окончание")}|continuation of|end of)`;
const TABLE = String.raw`(?:${spelt("таблиц")} ?[аыa]|${spelt("табл")}\.?|table)`;
const NUMBER = String.raw`(?:\p{L} ?\.? ?)?\d+(?:\.\d+)*(?:\p{L}(?![\p{L}\d]|\.\d))?|[IVX]+(?:\.[A-Z\d]+)*(?![\p{L}-])|[a-z][a-z\d-]*$`;
const CAPTION = new RegExp(String.raw`^(?:${GOES_ON} ?)?${TABLE} ?(?:№|no\.?)? ?(${NUMBER})(.*)`, "iu");
const CAPTION_AT_END = /[ .](Таблица \d+\p{Ll}?)$/u;
const CONTINUED = new RegExp(String.raw`^${GOES_ON}|\((?:continued|cont\.?|продолжение)\)`, "iu");
const UNITS: readonly [RegExp, string][] = [
  [/^(?:мм|mm|миллиметрах|millimet(?:re|er)s)$/iu, "mm"],
  [/^(?:мкм|[µμu]m|микрометрах|микронах|micromet(?:re|er)s)$/iu, "µm"],
  [/^(?:процентах|%)$/iu, "%"],
  [/^(?:дюймах|inch(?:es)?|in)$/iu, "in"],
];
/** It is matched without spaces, since standards space out its letters and OCR keeps some of the gaps. */
const UNIT_LINE = /^(?:(?:размеры|dimensions|units?:?),?)?(?:[вb]|in(?!ch|\.?$))?(\S+?)\.?$/iu;
/** A caption and its title fit in this many characters. */
const MAX_LENGTH = 300;
/** A title, a unit and the labels of a drawing may stand between a caption and its table, but not a page of prose. */
const MAX_CHARACTERS_BETWEEN = 800;

export function readCaption(line: TextLine): Caption | undefined {
  if (!/[тt]/i.test(line.text)) return undefined;
  const text = unmark(line.text.slice(0, MAX_LENGTH));
  const [, number, rest = ""] = CAPTION.exec(CAPTION_AT_END.exec(text)?.[1] ?? text) ?? [];
  const title = rest.replace(/^[ .:-]+/, "");
  if (number === undefined) return undefined;
  return { number: number.replaceAll(" ", ""), title: readUnitLine(title) ? "" : title, line };
}

export function isCaption(text: string): boolean {
  return readCaption({ text }) !== undefined;
}

/** The caption nearest to the end of the text that leads up to a table. */
export function captionIn(lead: readonly TextLine[]): Caption | undefined {
  let between = 0;
  for (let at = lead.length - 1; at >= 0 && between <= MAX_CHARACTERS_BETWEEN; at--) {
    const line = lead[at] as TextLine;
    const caption = readCaption(line);
    if (caption) return caption;
    between += line.text.length;
  }
  return undefined;
}

export function saysContinued({ text }: TextLine): boolean {
  return CONTINUED.test(unmark(text.slice(0, MAX_LENGTH)));
}

/** "А.1" in Cyrillic, "A1" and "a.1" are one number. */
export function isSameNumber(a: string, b: string): boolean {
  const bare = (number: string): string => fold(number).replace(/^(\p{L})\./u, "$1");
  return bare(a) === bare(b);
}

/** The unit in a line such as "Размеры в миллиметрах". */
export function readUnitLine(text: string): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const [, unit = ""] = UNIT_LINE.exec(unmark(text).replaceAll(" ", "")) ?? [];
  return UNITS.find(([pattern]) => pattern.test(unit))?.[1];
}

/** OCR often gives N or Ne for №. "Измененная редакция, Изм. № 2" marks an amendment that is merged, and is no heading. */
const AMENDMENT = /^[^\p{L}]*изме[ни]е[ни][ни][еяи]\s*(?:№|N[eo°º]?\.?)\s*(\d{1,2})(?!\d)/iu;

/** The number of the amendment that a line is the heading of: 5 for "Изменение № 5 ГОСТ 1-70". */
export function amendmentIn(text: string): number | undefined {
  return Number(AMENDMENT.exec(text)?.[1]) || undefined;
}
