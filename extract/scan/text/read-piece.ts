import { isFigure, readNumber } from "../../notation/figures.js";
import { heightOf } from "../../page/geometry.js";
import type { MarkLine } from "../../page/lines.js";
import { lineOf } from "../../page/lines.js";
import type { Piece } from "../../page/plan.js";
import type { Seen } from "../../sightings.js";
import { disputed, isDoubtful, respelt } from "../../sightings.js";
import type { Blot } from "../image/blots.js";
import type { Affixed } from "./affixes.js";
import { withOrEqual } from "./affixes.js";
import { decimalsOf, isUnlike } from "./forms.js";
import { readFraction } from "./fractions.js";
import type { Glance, TableScan } from "./glance.js";
import { CONFIDENT, FIRST_WAYS, see } from "./glance.js";
import type { FirstGlances } from "./read-figure.js";
import { seeFirst, settleFigure } from "./read-figure.js";
import { readWords } from "./read-words.js";
import { isWellFormed, respace } from "./tidy-figure.js";

/** A piece with its first readings. */
export interface Attempt extends Affixed {
  piece: Piece<Blot>;
  first: FirstGlances;
}

/** What its column says about how a piece is written. */
export interface Setting {
  amongFigures: boolean;
  neighbours: readonly string[];
  /** Some figures of the table were read with a fraction's stroke. */
  hasFractions: boolean;
  /** Puts back the sign and the leading point. */
  spell(text: string): string;
}

const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Reads one line of a cell as a figure, a fraction or words, with its footnote mark set apart. */
export async function readPiece(source: TableScan, attempt: Attempt, setting: Setting): Promise<Seen> {
  const { body, first, raised } = attempt;
  const mark = raised && !/[°/]/.test(first[0].text) ? await readRaised(source, raised) : undefined;
  if (!raised || !mark) return readUnmarked(source, attempt, setting);
  const line = lineOf(body.marks.slice(0, -raised.marks.length), source.glyph);
  const bare = { ...attempt, body: line, first: await seeFirst(source, line) };
  const reading = await readUnmarked(source, bare, setting);
  // A 7 that has lost its foot is no footnote, where the column has that one decimal more: 65,07 among 62,84 and 68,44.
  const isShort =
    setting.neighbours.length > 1 &&
    setting.neighbours.every((other) => decimalsOf(other) === decimalsOf(reading.text) + 1);
  if (isShort && decimalsOf(reading.text) > 0) return readUnmarked(source, attempt, setting);
  return respelt(reading, (text) => text + mark);
}

async function readUnmarked(source: TableScan, { body, first, sign }: Attempt, setting: Setting): Promise<Seen> {
  const { amongFigures, neighbours, spell } = setting;
  const [paddle, tesseract = paddle] = first;
  const hasStroke = [...first.map(({ text }) => text), ...(first[1] ? neighbours : [])].some((text) =>
    text.includes("/"),
  );
  const fraction =
    hasStroke || (setting.hasFractions && first[1]) ? await readFraction(source, body, hasStroke) : undefined;
  if (fraction) return fraction;
  const hasLetters = ({ text }: Glance): boolean => /\p{L}/u.test(text) || !/\d/.test(text);
  const mayBeFigure =
    !hasLetters(paddle) ||
    isWellFormed(paddle.text) ||
    (paddle.confidence < CONFIDENT && !hasLetters(tesseract)) ||
    // In a column of figures, a sign such as % is two digits that have run together.
    (neighbours.length > 0 && /^[%&$@#]$/.test(paddle.text)) ||
    ((amongFigures || sign !== "") && !first.every(({ text }) => /\p{L}{2}/u.test(text)));
  if (!mayBeFigure) return withSign(await readWords(source, body, first), sign);
  const figure = await settleFigure(source, body, first, (text) => !isUnlike(spell(text), neighbours));
  if (isDoubtful(figure) && hasLetters(paddle)) {
    const words = await readWords(source, body, first);
    // One letter among figures is more likely a digit.
    const isWords = amongFigures ? /\p{L}{2}/u.test(words.text) && !isDoubtful(words) : true;
    if (isWords || !isFigure(figure.text)) return withSign(isWords ? words : disputed(words), sign);
  }
  const seen = respelt(figure, (text) => spell(withOrEqual(respace(text, body, source.glyph), body)));
  const { text } = seen;
  // Signs of damage: "12 5" has probably lost its comma, and in "+-5" a piece of the plus was read as a minus.
  const broken = (/\d \d/.test(text) && !readNumber(text)) || (sign !== "" && /^[-+±]/.test(figure.text));
  if (!broken) return seen;
  const places = /^[-+±]?\d+ (\d+)$/.exec(text)?.[1]?.length;
  const lostComma = neighbours.length > 0 && neighbours.every((other) => decimalsOf(other) === places);
  return disputed(lostComma ? respelt(seen, (read) => read.replace(" ", ",")) : seen);
}

function withSign(reading: Seen, sign: string): Seen {
  return respelt(reading, (text) => sign + text);
}

/** A footnote's number, in raised digits. A degree sign, which looks like a raised zero, is left to the figure. */
async function readRaised(source: TableScan, raised: MarkLine<Blot>): Promise<string | undefined> {
  const own = { ...source, glyph: heightOf(raised.marks[0] as Blot) };
  const { text, confidence } = await see(own, raised, { ...FIRST_WAYS.paddle, figures: true });
  if (!/^[1-9]\d?\)?$/.test(text) || confidence < CONFIDENT) return undefined;
  return text.replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)] as string).replace(")", "⁾");
}
