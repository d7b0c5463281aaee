import { once } from "../../../primitives/collections.js";
import { toCyrillic, toLatin } from "../../../primitives/look-alikes.js";
import type { Read } from "../../ocr/engine.js";
import { heightOf } from "../../page/geometry.js";
import type { MarkLine } from "../../page/lines.js";
import { findLines } from "../../page/lines.js";
import { quarterTurns } from "../../page/matrix.js";
import type { Seen } from "../../sightings.js";
import { disputed, joinSeen, seenBy } from "../../sightings.js";
import type { Blot } from "../image/blots.js";
import { findBlots } from "../image/blots.js";
import { lineImage } from "../image/line-image.js";
import { cut, warp } from "../image/raster.js";
import type { Glance, TableScan } from "./glance.js";
import { CONFIDENT, FIRST_WAYS, LEGIBLE, see, WORDS_WAY } from "./glance.js";
import { bearsOut } from "./read-figure.js";
import { withStockWords } from "./stock-words.js";
import { coversInk } from "./tidy-figure.js";

/** Paddle's confidence from which a symbol such as "d2", if Tesseract agrees, is taken as Latin and not Cyrillic. */
const SURE_SYMBOL = 90;
/** Added to the Russian model's confidence: its right "Вид" at 75 should beat a Latin misreading "Bun" at 85. */
const RUSSIAN_ALLOWANCE = 12;

export const MIN_PHRASE_MARKS = 7;
/** Short words of headers, whose Latin look-alikes the other engines read more surely: "War P, MM". */
const HEADER_WORDS = /(?<!\p{L})(?:шаг|ряд|мм|мкм|кг)(?!\p{L})/iu;

/** The symbol that ends a header, as each engine reads the d₁ of "Диаметр d₁, мм". The "в" of "в мм" is not one. */
const SYMBOL_AT_END = {
  russian:
    /(?<=^| )(?![виско] |[вискоу]$|мм|кг|не)\S{1,3}( (?:мм|мкм|кг))$|(?<=[а-я]{3} )(?![вискоумг]$)[^\s\d][\d,.:]?$/u,
  latin: /(?:^| )([A-Za-z]\d?)(?: ?[.,]+ ?[A-Za-z]{1,3})?$/,
} as const;

/** The Russian model has no Latin letters, and makes "4, мм" of "d₁, мм". Paddle has the symbol. */
function withSymbolOf(russian: string, paddle: Glance): string {
  const [, symbol] = SYMBOL_AT_END.latin.exec(paddle.text) ?? [];
  return symbol
    ? russian.replace(SYMBOL_AT_END.russian, (_, unit?: string) => (unit ? `${symbol},${unit}` : symbol))
    : russian;
}

export function readInRussian(source: TableScan, line: MarkLine<Blot>): Promise<Read> | undefined {
  return source.engines.russian?.read({ image: lineImage(source.page, line, source.glyph, WORDS_WAY) });
}

export function isPlainRussian(read: Read | undefined): boolean {
  return read !== undefined && read.confidence >= CONFIDENT && /[а-я]{4}/.test(read.text);
}

/** Reads a header, a label or a note. The figures in it are sure only where a second engine has them too. */
export async function readWords(source: TableScan, line: MarkLine<Blot>, first?: readonly Glance[]): Promise<Seen> {
  const readRussian = once(() => readInRussian(source, line));
  // Most lines of several words are plain Russian, and need no other reader.
  const plain = line.marks.length >= MIN_PHRASE_MARKS ? await readRussian() : undefined;
  if (plain && isPlainRussian(plain) && /^[а-яё ,.-]+$/i.test(plain.text))
    return wordsOf(
      SYMBOL_AT_END.russian.test(plain.text)
        ? withSymbolOf(plain.text, await see(source, line, FIRST_WAYS.paddle))
        : plain.text,
      false,
    );
  const [paddle, framed] = first ?? [await see(source, line, FIRST_WAYS.paddle)];
  const latin = paddle as Glance;
  if (/^[WШ]ar$/.test(latin.text) && source.engines.russian) return wordsOf("Шаг", false);
  const isSymbol = /^[A-Za-z]{1,3}[\d*]*$|^\d+[A-Za-z]{1,2}$/.test(latin.text.replaceAll(" ", ""));
  const whole = coversInk(latin.text, line, source.glyph);
  const agreed = whole && framed !== undefined && bearsOut(framed.text, latin.text.replaceAll(" ", ""));
  const mayBeCyrillic = [...latin.text.replace(/\P{L}/gu, "")].every((letter) => toCyrillic(letter) !== letter);
  if (isSymbol && latin.confidence >= SURE_SYMBOL && agreed && !(mayBeCyrillic && /\p{L}{2}/u.test(latin.text)))
    return { text: latin.text };
  const heard = await readRussian();
  const russian = heard && { ...heard, text: withSymbolOf(heard.text, latin) };
  if (russian && HEADER_WORDS.test(russian.text)) return withFiguresOf(russian, latin, first?.slice(1) ?? [], false);
  const own = [...(russian?.text ?? "")].filter((letter) => /[а-я]/i.test(letter));
  const unlikeLatin = own.some((letter) => toLatin(letter) === letter || letter === "к");
  // Most Cyrillic capitals differ from small letters only in height: "шм 80" with a ш as tall as the 0 is "ШМ 80".
  const allTall = heightOf(line.marks[0] as Blot) > 0.9 * heightOf(line.marks.at(-1) as Blot);
  const lead = own.length > 1 && unlikeLatin ? RUSSIAN_ALLOWANCE : 0;
  if (russian && own.length > 3 && russian.confidence >= CONFIDENT)
    return withFiguresOf(russian, latin, first?.slice(1) ?? [], allTall);
  const english = await see(source, line, WORDS_WAY);
  const confirmed = agreed || (whole && bearsOut(english.text, latin.text.replaceAll(" ", "")));
  // Paddle is confident even when it reads Cyrillic as Latin, so it counts only if confirmed, or for a symbol ("d2").
  const rival = confirmed || (isSymbol && whole) ? Math.max(latin.confidence, english.confidence) : english.confidence;
  if (russian && own.length > 0 && russian.confidence + lead > rival && (unlikeLatin || own.length > 1 || !isSymbol))
    return withFiguresOf(russian, latin, [english, ...(first?.slice(1) ?? [])], allTall);
  // Paddle drops the spaces between words.
  const best = confirmed ? (isSymbol ? latin : english) : latin.confidence > english.confidence ? latin : english;
  const text = withStockWords(best.text);
  return confirmed ? { text } : wordsOf(text, best.confidence < CONFIDENT || /\d/.test(best.text));
}

/** Takes the letters of a label from the Russian model, and its numbers from Paddle. */
function withFiguresOf(russian: Read, paddle: Glance, others: readonly Read[], allTall: boolean): Seen {
  const isBorneOut = (figure: string): boolean =>
    [russian, ...others].some(({ text }) => text.replace(/\D/g, "").includes(figure.replace(/\D/g, "")));
  const [, letters] = /^(\d?\p{L}+\.?[ -]*)[^\p{L}]*\d[^\p{L}]*$/u.exec(russian.text) ?? [];
  const [tail] = /(?<=\D)\d[\d,×/-]*$/.exec(paddle.text.replace(/(?<=\d)[.,] ?(?=\d)/g, ",")) ?? [];
  if (
    letters !== undefined &&
    tail !== undefined &&
    tail.length + 1 >= russian.text.length - letters.length - 1 &&
    tail.length <= russian.text.length - letters.length + 1
  )
    return wordsOf(
      (/^\p{Ll}{1,3}[ -]*$/u.test(letters) && allTall ? letters.toUpperCase() : letters) + tail,
      !isBorneOut(tail),
    );
  const digits = paddle.text.replace(/\D/g, "");
  const figures = russian.text.match(/\d+/g) ?? [];
  return wordsOf(russian.text, russian.confidence < LEGIBLE || !figures.every((figure) => digits.includes(figure)));
}

function wordsOf(text: string, doubtful: boolean): Seen {
  return doubtful ? disputed(seenBy("tesseract", text)) : seenBy("tesseract", text);
}

/** A header that reads from the bottom of the page to the top. */
export async function readSideways(source: TableScan, { box }: MarkLine<Blot>): Promise<Seen> {
  const part = cut(source.page, [box[0] - 2, box[1] - 2, box[2] + 2, box[3] + 2]);
  const page = warp(part, quarterTurns(1, part.width, part.height), part.height, part.width);
  const lines = findLines(findBlots(page), source.glyph);
  const readings = await Promise.all(lines.map((line) => readWords({ ...source, page }, line)));
  return joinSeen(readings);
}
