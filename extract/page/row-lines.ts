import { groupBy, median, minBy } from "../../schema/collections.js";
import type { Piece } from "./plan.js";

/** The pieces that stand abreast in a body without row rules. */
export interface RowLine {
  y: number;
  pieces: Piece[];
}

/** A column with fewer lines than this share of the rows holds labels, which make no rows of their own. */
const MIN_DENSE_SHARE = 0.6;
/** As a share of the distance between rows. */
const SAME_ROW = 0.55;

export interface Matched {
  rows: RowLine[];
  /** The share of the pieces in full columns that stand squarely on a row. */
  squareness: number;
}

/**
 * Matches the lines of the columns into rows, from the fullest column outwards. Each row follows its nearest piece,
 * because the lines of a warped page drift from one side to the other.
 */
export function matchRows(pieces: readonly Piece[], glyph: number): Matched {
  const columns = [...groupBy(pieces, ({ columns: [first] }) => first)].map(([at, own]) => ({
    at,
    own: own.sort((a, b) => a.y - b.y),
  }));
  const fullest = minBy(columns, ({ own }) => -own.length);
  if (!fullest) return { rows: [], squareness: 1 };
  const pitch = Math.max(glyph, median(fullest.own.slice(1).map((piece, at) => piece.y - (fullest.own[at]?.y ?? 0))));
  const rows: RowLine[] = [];
  let [square, all] = [0, 0];
  for (const { at, own } of columns.sort((a, b) => Math.abs(a.at - fullest.at) - Math.abs(b.at - fullest.at))) {
    const dense = own.length >= MIN_DENSE_SHARE * fullest.own.length;
    const heights = new Map(
      rows.map((row) => [
        row,
        minBy(
          row.pieces,
          (other) => Math.abs(other.columns[0] - at) + (other.box[3] - other.box[1] < glyph / 2 ? 3 : 0),
        )?.y ?? row.y,
      ]),
    );
    for (const piece of own) {
      const away = (row: RowLine): number => Math.abs((heights.get(row) ?? 0) - piece.y);
      const nearest = minBy(heights.keys(), away);
      const joins = nearest !== undefined && away(nearest) <= SAME_ROW * pitch;
      if (joins) nearest.pieces.push(piece);
      else rows.push({ y: piece.y, pieces: [piece] });
      if (joins) heights.delete(nearest);
      if (dense && at !== fullest.at)
        [square, all] = [square + Number(joins && Math.abs(nearest.y - piece.y) <= 0.3 * pitch), all + 1];
    }
  }
  return { rows: rows.sort((a, b) => a.y - b.y), squareness: all === 0 ? 1 : square / all };
}

/**
 * Where no rule bounds a label, its place does: one that is centred on its rows ends as far below itself as it began
 * above. Returns the first and last row of each label, or nothing if the labels do not tile the rows that way.
 */
export function centredSpans(labels: readonly Piece[], rows: readonly RowLine[]): [number, number][] | undefined {
  if (labels.length < 2 || labels.length >= MIN_DENSE_SHARE * rows.length) return undefined;
  const spans: [number, number][] = [];
  let first = 0;
  for (const { y } of labels) {
    const top = rows[first]?.y;
    if (top === undefined) return undefined;
    const last = minBy(rows.keys(), (at) => Math.abs((rows[at]?.y ?? 0) - (2 * y - top))) ?? 0;
    if (last < first) return undefined;
    spans.push([first, last]);
    first = last + 1;
  }
  return first === rows.length ? spans : undefined;
}
