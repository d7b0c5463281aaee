import { memoise } from "../../primitives/collections.js";
import { toDigits } from "../../primitives/look-alikes.js";
import SIZE_LETTERS from "../../schema/size-letters.json" with { type: "json" };
import { compact, plainFractions, unmark } from "./markup.js";

export type Flaw = "letter" | "date" | "dash" | "unreadable";

export interface Figure {
  /** With a decimal point and no needless zeros. For a flawed figure, the likeliest reading. */
  value: string;
  /** Digits printed after the decimal sign. */
  decimals: number;
  flaw?: Flaw;
}

/** No table holds a longer figure, and the cap keeps every pattern below cheap. */
const MAX_FIGURE_LENGTH = 80;
const MONTHS = "янв|jan фев|feb мар|mar апр|apr ма[йя]|may июн|jun июл|jul авг|aug сен|sep окт|oct ноя|nov дек|dec"
  .split(" ")
  .map((names) => new RegExp(`^(?:${names})`, "i"));
const PLAIN = /^([+-]?)(\d*)(?:[.,](\d+))?$/;

/** Reads one number as standards and spreadsheets write it, or nothing if the text is not a number. */
export const readNumber = memoise((text): Figure | undefined => {
  if (text.length > MAX_FIGURE_LENGTH) return undefined;
  const plain = readPlain(text);
  if (plain || !/[\d¼-¾⅐-⅞０-９]/.test(text)) return plain;
  const bare = stripMarks(text);
  return readPlain(ungroup(bare)) ?? readFraction(bare) ?? readExponent(bare) ?? readDate(bare) ?? readLettered(bare);
});

function readPlain(text: string): Figure | undefined {
  const match = PLAIN.exec(text);
  if (!match) return undefined;
  const [, sign, whole = "", fraction = ""] = match;
  if (whole === "" && fraction === "") return undefined;
  const kept = fraction.replace(/0+$/, "");
  const size = (whole.replace(/^0+/, "") || "0") + (kept && `.${kept}`);
  return { value: sign === "-" && size !== "0" ? `-${size}` : size, decimals: fraction.length };
}

/** Removes footnote marks, the letter, brackets or millimetres of a size, and a spreadsheet's text quoting. */
function stripMarks(text: string): string {
  return unmark(text)
    .replace(/[\uff01-\uff5e]/g, (char) => char.normalize("NFKC"))
    .replace(/^'|^="(.*)"$/, "$1")
    .replace(/(?<=[\d)'′]) ?(?:[⁰¹²³⁴-⁹⁽⁾][⁰¹²³⁴-⁹⁽⁾,; ]*\)?|⁽\p{L}⁾|[†‡]+|\[[\d⁰¹²³⁴-⁹]{1,2}\])$/u, "")
    .replace(/^([^(]*\d) \d\)$/, "$1")
    .replace(/^[([] ?(.*?) ?[)\]]$/, "$1")
    .replace(/(?<=\d) ?(?:мм|mm)\.?$/, "")
    .replace(/^([+-]) /, "$1")
    .replace(/^[Ø⌀∅±] ?(?=\d)/, "")
    .replace(/^\p{L}{1,3} ?(?=\d)/u, (letters) => (SIZE_LETTERS.includes(compact(letters)) ? "" : letters))
    .replace(/(?<=\d) ?([.,]) ?(?=\d)/g, "$1");
}

/** Joins groups of three digits: "13 872", "0,010 5", "1,234.5". */
function ungroup(text: string): string {
  if (/^[+-]?\d{1,3}(?:,\d{3})+\.\d+$/.test(text)) return text.replaceAll(",", "");
  if (/^[+-]?\d{1,3}(?:\.\d{3})+,\d+$/.test(text)) return text.replaceAll(".", "");
  return /^[+-]?(?:[1-9]\d{0,2}(?:[ '’]\d{3})+|\d+)(?:[.,](?:\d{3} )*\d+)?$/.test(text)
    ? text.replace(/[ '’]/g, "")
    : text;
}

function readFraction(text: string): Figure | undefined {
  const spelled = text.replace(/(\d)([¼-¾⅐-⅞¹²³⁴-⁹])/, "$1 $2").normalize("NFKC");
  const [, whole = "0", top, bottom] = /^(?:(\d{1,6})[ -])?(\d{1,4}) ?[/⁄] ?(\d{1,4})["′]*$/.exec(spelled) ?? [];
  if (!top || !bottom || Number(top) >= Number(bottom)) return undefined;
  const digits = 12;
  const scaled = (BigInt(top) * 10n ** BigInt(digits)) / BigInt(bottom);
  return readPlain(`${whole}.${String(scaled).padStart(digits, "0")}`.replace(/\.?0+$/, "") || "0");
}

function readExponent(text: string): Figure | undefined {
  const [, sign = "", whole, fraction = "", power] = /^([+-]?)(\d)(?:[.,](\d+))?E([+-]\d\d?)$/i.exec(text) ?? [];
  if (!whole) return undefined;
  const point = 1 + Number(power);
  const digits = "0".repeat(Math.max(0, 1 - point)) + (whole + fraction).padEnd(point, "0");
  const cut = Math.max(1, point);
  return readPlain(`${sign}${digits.slice(0, cut)}.${digits.slice(cut)}`.replace(/\.$/, ""));
}

/** A spreadsheet takes 1,5 for the first of May and 1,75 for January 1975. */
function readDate(text: string): Figure | undefined {
  const iso = /^(\d{4})-(\d\d)-(\d\d)(?:[ T]00:00.*)?$/.exec(text)?.slice(1).reverse();
  const parts =
    iso ?? /^(\d\d?|\p{L}{3,8})[-./ ](\d\d?|\d{4}|\p{L}{3,8})\.?(?:[-./ ](\d\d|\d{4}))?$/u.exec(text)?.slice(1);
  if (!parts) return undefined;
  const [first = "", second = "", year] = parts;
  const month = (name: string): number => MONTHS.findIndex((pattern) => pattern.test(name)) + 1;
  const guess = (whole: number, fraction: number | string): Figure | undefined => {
    const figure = readPlain(`${whole}.${fraction}`);
    return figure && { ...figure, flaw: "date" };
  };
  if (month(first) && /\d/.test(second)) return guess(month(first), second.slice(-2));
  if (month(second) && /\d/.test(first)) return guess(Number(first), month(second));
  if (year === undefined || !/^\d+$/.test(first + second) || (!iso && !/^\d+([./])\d+\1\d+$/.test(text)))
    return undefined;
  return Number(first) === 1 && /^19/.test(year)
    ? guess(Number(second), year.slice(2))
    : guess(Number(first), Number(second));
}

function readLettered(text: string): Figure | undefined {
  const figure = readPlain(toDigits(text));
  return figure && { ...figure, flaw: "letter" };
}

/** Degrees and minutes, as minutes. */
export function readAngle(text: string): Figure | undefined {
  if (text.length > MAX_FIGURE_LENGTH) return undefined;
  const match = /^(?:(\d{1,3}) ?[°º˚?] ?(?:(\d\d?) ?['′’`´?"]?)?|(\d{1,3}) ?['′’´])$/.exec(stripMarks(text));
  if (!match) return undefined;
  const minutes = Number(match[2] ?? match[3] ?? 0);
  const value = String(Number(match[1] ?? 0) * 60 + minutes);
  return match[1] !== undefined && minutes >= 60 ? { value, decimals: 0, flaw: "unreadable" } : { value, decimals: 0 };
}

/** A left-hand thread has the dimensions of a right-hand one. */
const LEFT_HAND = /(?<=\d)[ -]*(?:LH|лев\p{L}*\.?)$/iu;

/** A diameter and a pitch in one cell, with or without the letters of a size: "1,6-0,35", "8×1", "11·1". */
export const readSize = memoise((text): [Figure, Figure] | undefined => {
  // "+0,3 -0,5" is a pair of deviations, and its dash is a sign.
  if (text.length > MAX_FIGURE_LENGTH || /^[+-]|^[\d.,]+ -\d/.test(unmark(text))) return undefined;
  const parts = stripMarks(text.replace(/(?<=\d)\*(?=\d)/, "×").replace(LEFT_HAND, ""))
    // OCR garbles all but the first letter.
    .replace(/^\p{L}[\p{L}\]) ]{0,3}/u, (letters) => (hasSizeLetters(letters.toUpperCase()) ? "" : letters))
    .split(/ ?[-·∙•⋅×xXхХЧ?] ?/);
  const [first, second] = parts.map((part) => readNumber(part));
  return parts.length === 2 && first && second ? [first, second] : undefined;
});

/** Whether a text begins with letters that always name a size. Most never do: "D1" is a header, and "Л63" a grade. */
export function hasSizeLetters(text: string): boolean {
  return SIZE_LETTERS.some((letters) => compact(text).replace(/^\(/, "").startsWith(letters));
}

/** The diameter of a size that has its letters and leaves out its pitch. */
export function readBareSize(text: string): Figure | undefined {
  return hasSizeLetters(text) ? readNumber(text.replace(LEFT_HAND, "")) : undefined;
}

/** The two ends of "10—16", of a list such as "18 20 22", or of a single number. */
export function readRange(text: string): [Figure, Figure] | undefined {
  if (text.length > MAX_FIGURE_LENGTH) return undefined;
  const figures = stripMarks(text)
    .split(/ ?(?:[-÷…?]+|\.{3}) ?|[;,]? /)
    .map((part) => readNumber(part));
  const [first, last] = [figures[0], figures.at(-1)];
  return first && last && figures.every(Boolean) ? [first, last] : undefined;
}

/** An angle to the second, which is kept as text. */
const FINE_ANGLE = /^\d{1,3}° ?[0-5]?\d['′] ?[0-5]?\d(?:["″]|['′]{2})$/;

/** Whether the text is anything that the body of a table of dimensions holds. */
export const isFigure = memoise((text): boolean => {
  return Boolean(
    readNumber(text) ??
      (/\d/.test(text) && (readSize(text) ?? readAngle(text) ?? readRange(text) ?? FINE_ANGLE.test(text))),
  );
});

/** An empty cell, or a dash that says so. A legacy code page saves a long dash as "?". */
export function isBlank(text: string): boolean {
  return text === "" || (text.length < 12 && !/\d/.test(text) && /^[-?]*$/.test(unmark(text)));
}

/** A size in inches as "1 1/2", however it is printed. */
export function readFractionText(text: string): Figure | undefined {
  const value = plainFractions(unmark(text))
    .replace(/ ?\/ ?/, "/")
    .replace(/(?<=\d)-(?=\d+\/)/, " ")
    .replace(/ ?(?:["″”]|['′]{2})$/, "");
  return /^(?:\d+|(?:\d+ )?\d+\/\d+)$/.test(value) && readNumber(value) ? { value, decimals: 0 } : undefined;
}
