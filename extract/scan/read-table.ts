import { groupBy, isDefined } from "../../primitives/collections.js";
import { isFigure } from "../notation/figures.js";
import { widthOf } from "../page/geometry.js";
import { isDash } from "../page/lines.js";
import type { Piece, TablePlan } from "../page/plan.js";
import { piecesOf } from "../page/plan.js";
import { disputed, respelt } from "../sightings.js";
import { takeAffixes } from "./affixes.js";
import type { Blot } from "./blots.js";
import { decimalsOf, findOddFractions, neighboursOf } from "./forms.js";
import type { TableScan } from "./glance.js";
import { seeFirst } from "./read-figure.js";
import type { Attempt } from "./read-piece.js";
import { readPiece } from "./read-piece.js";
import { readRangeWords } from "./read-range.js";
import { readSideways, readWords } from "./read-words.js";
import { findWornDigits } from "./worn-digits.js";

/** In glyph heights: wider than any figure or range, so it is words. */
const MIN_PHRASE_WIDTH = 22;
/** In squares of the glyph height: ink that is no part of a character. */
const MAX_DUST = 0.02;

/** Fills in the text of every piece of a table. */
export async function readTable(source: TableScan, table: TablePlan<Blot>): Promise<void> {
  const attempts = await Promise.all(piecesOf(table).map((piece) => begin(source, piece)));
  const columns = [...groupBy(attempts.filter(isDefined), ({ piece }) => piece.columns.join()).values()];
  await Promise.all(
    columns.map((column) =>
      readColumn(
        source,
        column.sort((a, b) => a.piece.y - b.piece.y),
      ),
    ),
  );
  const decimals = columns.flat().filter(({ first }) => /\d,\d/.test(first[0].text));
  const points = decimals.flatMap(({ first }) => first).filter(({ point }) => point).length;
  const commas = decimals
    .flatMap(({ first }) => first)
    .filter(({ point, text }) => !point && text.includes(",")).length;
  // A worn comma passes for a point far more often than the reverse.
  const sign = points > 4 * commas || decimals.length === 0 ? "." : ",";
  for (const { piece } of columns.flat())
    Object.assign(
      piece,
      respelt(piece, (text) =>
        text.replace(/(?<=^[-+±]?),(?=\d)/, sign).replace(/(?<=\d),(?=\d)/g, decimals.length > 0 ? sign : ","),
      ),
    );
}

/** Gives a piece its first readings, or its text where it can be no figure. */
async function begin(source: TableScan, piece: Piece<Blot>): Promise<Attempt | undefined> {
  const { glyph } = source;
  if (piece.sideways) Object.assign(piece, await readSideways(source, piece));
  else if (piece.marks.every((mark) => isDash(mark, glyph) || mark.ink < MAX_DUST * glyph ** 2)) piece.text = "—";
  else if (widthOf(piece) > MIN_PHRASE_WIDTH * glyph) Object.assign(piece, await readWords(source, piece));
  else {
    const asRange = await readRangeWords(source, piece);
    const affixed = takeAffixes(piece, glyph);
    if (!asRange) {
      const first = await seeFirst(source, affixed.body);
      return { ...affixed, piece, first, dot: affixed.dot || first.some(({ dot }) => dot) };
    }
    Object.assign(piece, asRange);
  }
  return undefined;
}

async function readColumn(source: TableScan, column: readonly Attempt[]): Promise<void> {
  const dotted = column.filter(({ dot }) => dot).map(({ first }) => first[0].text.length);
  const plain = column.map(({ first }) => first[0].text);
  // A dot is a decimal point where the column has others like it, or other figures with as many decimals.
  const spell = ({ sign, dot }: Attempt, at: number, text: string): string => {
    const isPoint =
      dot &&
      /^\d+$/.test(text) &&
      (dotted.filter((length) => length === text.length).length > 1 ||
        neighboursOf(plain, at).some((other) => decimalsOf(other) === text.length && /^\d,/.test(other)));
    return (/^[-+±]/.test(text) ? "" : sign) + (isPoint ? "," : "") + text;
  };
  const texts = column.map((attempt, at) => spell(attempt, at, plain[at] as string));
  await Promise.all(
    column.map(async (attempt, at) => {
      const neighbours = neighboursOf(texts, at);
      const amongFigures = [texts[at - 1], texts[at + 1] ?? texts[at - 2]].every((text) => isFigure(text ?? ""));
      const reading = await readPiece(source, attempt, {
        amongFigures,
        neighbours,
        spell: (text) => spell(attempt, at, text),
      });
      Object.assign(attempt.piece, reading);
      // A letter or two among figures is more often a smudged figure than a word.
      if (amongFigures && /^\p{L}{1,2}$/u.test(reading.text)) Object.assign(attempt.piece, disputed(reading));
    }),
  );
  const read = column.map(({ piece }) => piece.text);
  for (const at of [...findWornDigits(read), ...findOddFractions(read)]) {
    const { piece } = column[at] as Attempt;
    Object.assign(piece, disputed(piece, "order"));
  }
}
