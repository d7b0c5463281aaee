import { groupBy, isDefined, largest } from "../../primitives/collections.js";
import { isRange } from "../notation/compounds.js";
import { isFigure, readNumber } from "../notation/figures.js";
import { heightOf, widthOf } from "../page/geometry.js";
import { isDash } from "../page/lines.js";
import type { Piece, TablePlan } from "../page/plan.js";
import { piecesOf } from "../page/plan.js";
import type { Seen } from "../sightings.js";
import { disputed, respelt, seenBy } from "../sightings.js";
import type { Blot } from "./image/blots.js";
import { takeAffixes } from "./text/affixes.js";
import {
  decimalsOf,
  findBrokenFours,
  findLostSigns,
  findOddFractions,
  findOddParts,
  findOddPrefixes,
  neighboursOf,
  spellerFor,
} from "./text/forms.js";
import type { TableScan } from "./text/glance.js";
import { LEGIBLE } from "./text/glance.js";
import { digitsOf, seeFirst } from "./text/read-figure.js";
import type { Attempt } from "./text/read-piece.js";
import { readPiece } from "./text/read-piece.js";
import { readRangeWords } from "./text/read-range.js";
import { readSymbol } from "./text/read-symbol.js";
import { MIN_PHRASE_MARKS, readSideways, readWords } from "./text/read-words.js";
import { withPlainSigns } from "./text/tidy-figure.js";
import { openTypeface } from "./text/typeface.js";
import { findWornDigits } from "./text/worn-digits.js";

/** In glyph heights: wider than any figure or range, so it is words. */
const MIN_PHRASE_WIDTH = 22;
/** In squares of the glyph height: ink that is no part of a character. */
const MAX_DUST = 0.02;

/** Sorting by the fractional part of index × this ratio spreads every round evenly over the table. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
/** The typeface is learnt between rounds of at least this many lines. Fewer would leave the engines idle. */
const MIN_ROUND = 8;

/** Fills in the text of every piece of a table. */
export async function readTable(scan: TableScan, table: TablePlan<Blot>): Promise<void> {
  const source = { ...scan, type: openTypeface(table.glyph) };
  const attempts: (Attempt | undefined)[] = [];
  // Lines from all over the table come first, so that the type is learnt before most of it is read.
  const waiting = piecesOf(table)
    .map((piece, at) => ({ piece, turn: (at * GOLDEN_RATIO) % 1 }))
    .sort((a, b) => a.turn - b.turn);
  while (waiting.length > 0) {
    const round = waiting.splice(0, Math.max(MIN_ROUND, attempts.length / 3));
    attempts.push(...(await Promise.all(round.map(({ piece }) => begin(source, piece)))));
    source.type.learn();
  }
  // A ditto mark repeats a word above it. With no range above, "» 6" is the class s6.
  const pieces = piecesOf(table);
  const isDitto = (piece: Piece<Blot>): boolean =>
    pieces.some(
      (other) => other.columns[0] === piece.columns[0] && other.y < piece.y && /^(?:Св\.|От|До) /.test(other.text),
    );
  const strays = pieces.filter((piece) => /^» \S+$/.test(piece.text) && !isDitto(piece));
  attempts.push(...(await Promise.all(strays.map((piece) => begin(source, piece, false)))));
  const columns = [...groupBy(attempts.filter(isDefined), ({ piece }) => piece.columns.join()).values()];
  const hasFractions = columns.flat().filter(({ first }) => /^[\d ]+\/\d+$/.test(first[0].text)).length > 1;
  await Promise.all(
    columns.map((column) =>
      readColumn(
        source,
        column.sort((a, b) => a.piece.y - b.piece.y),
        hasFractions,
      ),
    ),
  );
  const decimals = columns.flat().filter(({ first }) => /\d,\d/.test(first[0].text));
  const points = decimals.flatMap(({ first }) => first).filter(({ point }) => point).length;
  const commas = decimals
    .flatMap(({ first }) => first)
    .filter(({ point, text }) => point === false && text.includes(",")).length;
  // A worn comma passes for a point far more often than the reverse.
  const sign = scan.isEnglish || points > 4 * commas || decimals.length === 0 ? "." : ",";
  for (const { piece } of columns.flat())
    Object.assign(
      piece,
      respelt(piece, (text) =>
        text.replace(/(?<=^[-+±]?),(?=\d)/, sign).replace(/(?<=\d),(?=\d)/g, decimals.length > 0 ? sign : ","),
      ),
    );
  for (const column of groupBy(pieces, ({ columns: [first] }) => first).values())
    mendSpelling(
      column.sort((a, b) => a.y - b.y),
      table.glyph,
      Boolean(scan.isEnglish),
    );
}

/** Puts back the signs that the engines lose or miswrite, and doubts a text that is unlike the rest of its column. */
function mendSpelling(column: readonly Piece<Blot>[], glyph: number, isEnglish: boolean): void {
  const respell = (piece: Piece<Blot>, spell: (text: string) => string): unknown =>
    Object.assign(piece, respelt(piece, spell));
  const inOneAlphabet = spellerFor(column.map(({ text }) => text));
  for (const [at, piece] of column.entries()) {
    // An "S" between two figures is more likely a smudged figure than a word.
    const around = [column[at - 1], column[at + 1] ?? column[at - 2]];
    if (/^\p{L}{1,2}$/u.test(piece.text) && around.every((other) => isFigure(other?.text ?? "")))
      Object.assign(piece, disputed(piece));
    // Between two ranges, "18.30" is a range whose words were lost.
    if (/^[\d.,]+$/.test(piece.text) && around.every((other) => / » | до /.test(other?.text ?? "")))
      Object.assign(piece, disputed(piece, "order"));
    respell(piece, (text) => inOneAlphabet(withPlainSigns(text)));
    // Only English leaves out the zero of 0.5. Elsewhere ",5" has lost a digit, perhaps to a rule.
    if (/^,\d/.test(piece.text)) Object.assign(piece, disputed(piece));
    if (isEnglish && /^\d{3,4}\D/.test(piece.text) && takeAffixes(piece, glyph).dot)
      respell(piece, (text) => `.${text}`);
  }
  for (const at of findLostSigns(column.map(({ text }) => text)))
    Object.assign(column[at] as Piece<Blot>, disputed(column[at] as Piece<Blot>, "order"));
}

/** Returns a piece's first readings. Words, dashes, ranges and symbols are finished here, and return nothing. */
async function begin(
  source: TableScan,
  piece: Piece<Blot>,
  mayBeRange = !source.isEnglish,
): Promise<Attempt | undefined> {
  const { glyph, type } = source;
  const done = (seen: Seen): undefined => {
    if (!piece.sideways && /\p{L}/u.test(seen.text) && !isRange(seen.text)) type?.noteWords(piece, seen);
    Object.assign(piece, seen);
    return undefined;
  };
  if (piece.sideways) return done(await readSideways(source, piece));
  if (piece.marks.every((mark) => isDash(mark, glyph) || mark.ink < MAX_DUST * glyph ** 2)) return done({ text: "—" });
  const known = type?.recall(piece) ?? (mayBeRange ? await readRangeWords(source, piece) : undefined);
  if (known) return void Object.assign(piece, known);
  if (widthOf(piece) > MIN_PHRASE_WIDTH * glyph || isInSmallLetters(piece, glyph))
    return done(await readWords(source, piece));
  const affixed = takeAffixes(piece, glyph);
  const first = await seeFirst(source, affixed.body);
  const symbol = affixed.body.marks.length === piece.marks.length ? await readSymbol(source, piece, first) : undefined;
  if (symbol) return done(symbol);
  if (
    first.every(({ text, confidence }) => /^\p{L}+$/u.test(text) && text === first[0].text && confidence >= LEGIBLE) &&
    !/^[OolIi]+$/.test(first[0].text)
  )
    return done(await readWords(source, piece, first));
  return { ...affixed, piece, first, dot: affixed.dot || first.some(({ dot }) => dot) };
}

/** Most of its marks are clearly lower than a digit and higher than a comma. */
function isInSmallLetters({ marks }: Piece<Blot>, glyph: number): boolean {
  const tallest = largest(marks.map(heightOf));
  const small = marks.filter(
    (mark) => heightOf(mark) > glyph / 2 && heightOf(mark) < 0.82 * tallest && widthOf(mark) > 0.4 * glyph,
  );
  return small.length >= MIN_PHRASE_MARKS - 2 && small.length * 2 > marks.length && tallest < 1.5 * glyph;
}

/** In a column where fewer than this share of the figures have a plus, one may be a 1 or a 4 that has broken up. */
const MIN_SIGNED_SHARE = 0.1;

/** Reads a rare plus again as a part of its figure, and keeps it only if the engines see no digit there. */
async function withoutStrayPlus(source: TableScan, attempt: Attempt): Promise<Attempt> {
  const first = await seeFirst(source, attempt.piece);
  const isDigit = first.every(
    ({ text }) => /^\d/.test(text) && digitsOf(text).length > digitsOf(attempt.first[0].text).length,
  );
  return isDigit ? { ...attempt, body: attempt.piece, sign: "", first } : attempt;
}

/** The only minus of a column is a speck if its figure fits between its neighbours without it: 45, -50, 55. */
function withoutStrayMinus(attempt: Attempt, at: number, column: readonly Attempt[]): Attempt {
  if (attempt.sign !== "-" || column.some((other) => other !== attempt && other.sign !== "")) return attempt;
  const valueAt = (index: number): number => Number(readNumber(column[index]?.first[0].text ?? "")?.value);
  if (!(valueAt(at - 1) < valueAt(at) && valueAt(at) < valueAt(at + 1))) return attempt;
  // A second look reads all that is in the box.
  attempt.piece.box = attempt.body.box;
  return { ...attempt, sign: "" };
}

async function readColumn(source: TableScan, attempts: readonly Attempt[], hasFractions: boolean): Promise<void> {
  const hasPlus = ({ sign }: Attempt): boolean => sign === "+" || sign === "±";
  const isRare = attempts.filter(hasPlus).length <= Math.max(1, MIN_SIGNED_SHARE * attempts.length);
  const column = await Promise.all(
    attempts.map(withoutStrayMinus).map((one) => (isRare && hasPlus(one) ? withoutStrayPlus(source, one) : one)),
  );
  const dotted = column.filter(({ dot }) => dot).map(({ first }) => first[0].text.length);
  const plain = column.map(({ first }) => first[0].text);
  // The dot of ".125" is a decimal point if the column has another such as ".250", or a "0,250" nearby. Else a speck.
  const spell = ({ sign, dot, bracketed }: Attempt, at: number, text: string): string => {
    const isPoint =
      dot &&
      /^\d+$/.test(text) &&
      (source.isEnglish ||
        dotted.filter((length) => length === text.length).length > 1 ||
        neighboursOf(plain, at).some((other) => decimalsOf(other) === text.length && /^\d,/.test(other)));
    const signed = (/^[-+±]/.test(text) ? "" : sign) + (isPoint ? "," : "") + text;
    return bracketed ? `(${signed})` : signed;
  };
  const texts = column.map((attempt, at) => spell(attempt, at, plain[at] as string));
  await Promise.all(
    column.map(async (attempt, at) => {
      const neighbours = neighboursOf(texts, at);
      const amongFigures = [texts[at - 1], texts[at + 1] ?? texts[at - 2]].every((text) => isFigure(text ?? ""));
      const reading = await readPiece(source, attempt, {
        amongFigures,
        neighbours,
        hasFractions,
        spell: (text) => spell(attempt, at, text),
      });
      Object.assign(attempt.piece, reading);
      // A text such as "1?5" is a smudged figure.
      if (/\d[?!»«¢$]|[?!»«¢$]\d|\d ?\p{L}?_|\d\p{L}%/u.test(reading.text))
        Object.assign(attempt.piece, disputed(reading));
    }),
  );
  for (const at of findBrokenFours(column.map(({ piece }) => piece.text))) {
    const { piece } = column[at] as Attempt;
    Object.assign(piece, disputed(seenBy("ocr", piece.text.replace("+", "4")), "ocr", piece.text));
  }
  const read = column.map(({ piece }) => piece.text);
  for (const at of [
    ...findWornDigits(read),
    ...findOddFractions(read),
    ...findOddPrefixes(read),
    ...findOddParts(read),
  ]) {
    const { piece } = column[at] as Attempt;
    Object.assign(piece, disputed(piece, "order"));
  }
}
