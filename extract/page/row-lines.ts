import { groupBy, median, minBy, sum } from "../../primitives/collections.js";
import { readNumber } from "../notation/figures.js";
import { alignColumn, nearestRows } from "./align.js";
import type { Piece } from "./plan.js";

/** The pieces that stand abreast in a body without row rules. */
export interface RowLine {
  y: number;
  pieces: Piece[];
}

/** A column with fewer lines than this share of the rows holds labels, which make no rows of their own. */
const MIN_DENSE_SHARE = 0.6;
/** A row is placed by this many of its nearest columns, so that one which has drifted does not lead the next astray. */
const NEAR_COLUMNS = 3;
/** A column is aligned if this share of its pieces are sure of their rows. The rest may be specks, or lines of a header. */
const MIN_ALIGNED_SHARE = 0.9;
const MAX_ROWS_RUN_OVER = 20;
/** Labels at the top of their rows, taken for centred ones, get no more than half of the starts right. */
const MIN_RESTART_SHARE = 0.8;

export interface Matched {
  rows: RowLine[];
  /** The share of the pieces in full columns that stand squarely on a row. */
  squareness: number;
  /** However far its columns drift, nearly every piece has a certain row. */
  isAligned: boolean;
  /** The pieces whose row is not certain. */
  adrift: ReadonlySet<Piece>;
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
  if (!fullest) return { rows: [], squareness: 1, isAligned: true, adrift: new Set() };
  const pitch = Math.max(glyph, median(fullest.own.slice(1).map((piece, at) => piece.y - (fullest.own[at]?.y ?? 0))));
  const [rows, adrift] = [[] as RowLine[], new Set<Piece>()];
  let [square, all, isAligned] = [0, 0, true];
  for (const { at, own } of columns.sort((a, b) => Math.abs(a.at - fullest.at) - Math.abs(b.at - fullest.at))) {
    const dense = own.length >= MIN_DENSE_SHARE * fullest.own.length;
    const heightOf = (row: RowLine): number => {
      // A dash stands higher or lower than the middle of a figure, so it places a row only as a last resort.
      const away = (other: Piece): number =>
        Math.abs(other.columns[0] - at) + (other.box[3] - other.box[1] < glyph / 2 ? 3 : 0);
      const near = row.pieces.toSorted((a, b) => away(a) - away(b)).slice(0, NEAR_COLUMNS);
      return (near.length < NEAR_COLUMNS ? (near[0]?.y ?? row.y) : median(near.map(({ y }) => y))) / pitch;
    };
    const known = rows.toSorted((a, b) => a.y - b.y);
    const places = (dense ? alignColumn : nearestRows)(
      own.map(({ y }) => y / pitch),
      known.map(heightOf),
    );
    const sure = places.filter(({ row, isDoubtful }) => row !== undefined && !isDoubtful);
    if (dense && at !== fullest.at) isAligned &&= sure.length >= MIN_ALIGNED_SHARE * own.length;
    for (const [index, piece] of own.entries()) {
      const nearest = known[places[index]?.row ?? -1];
      const joins = nearest !== undefined;
      if (joins) nearest.pieces.push(piece);
      else rows.push({ y: piece.y, pieces: [piece] });
      if (places[index]?.isDoubtful) adrift.add(piece);
      if (dense && at !== fullest.at)
        [square, all] = [square + Number(joins && Math.abs(nearest.y - piece.y) <= 0.3 * pitch), all + 1];
    }
  }
  return { rows: rows.sort((a, b) => a.y - b.y), squareness: all === 0 ? 1 : square / all, isAligned, adrift };
}

/**
 * Where no rule bounds a label, its place does: one that is centred on its rows ends as far below itself as it began
 * above. Returns the first and last row of each label, or nothing if the labels do not tile the rows that way.
 */
export function centredSpans(labels: readonly Piece[], rows: readonly RowLine[]): [number, number][] | undefined {
  if (labels.length < 2 || labels.length >= MIN_DENSE_SHARE * rows.length) return undefined;
  const tiled = tile(labels, rows, 0);
  const whole = tiled?.at(-1)?.[1] === rows.length - 1 ? tiled : undefined;
  // Groups may run over from the page before and on to the next. The column beside the labels shows where they start.
  const starts = restartsOf(rows, labels[0]?.columns[1] ?? 0);
  const borneOut = (spans: readonly [number, number][]): boolean =>
    spans.slice(1).filter(([first]) => starts.includes(first)).length >=
    Math.max(2, MIN_RESTART_SHARE * (spans.length - 1));
  if (whole && borneOut(whole)) return whole;
  const above = Math.min(MAX_ROWS_RUN_OVER, rows.filter(({ y }) => y <= (labels[0]?.y ?? 0)).length);
  for (let from = 0; from <= above; from++) {
    const inner = tile(labels.slice(0, -1), rows, from);
    const last = (inner?.at(-1)?.[1] ?? rows.length) + 1;
    if (!inner || last >= rows.length) continue;
    const spans: [number, number][] = [...inner, [last, (starts.find((at) => at > last) ?? rows.length) - 1]];
    if (borneOut(spans)) return spans;
  }
  return whole;
}

function tile(labels: readonly Piece[], rows: readonly RowLine[], from: number): [number, number][] | undefined {
  const spans: [number, number][] = [];
  let first = from;
  for (const { y } of labels) {
    const top = rows[first]?.y;
    if (top === undefined) return undefined;
    const last = minBy(rows.keys(), (at) => Math.abs((rows[at]?.y ?? 0) - (2 * y - top))) ?? 0;
    if (last < first) return undefined;
    spans.push([first, last]);
    first = last + 1;
  }
  return spans;
}

/** The rows at which a column goes against its usual direction, as pitches do when the next diameter begins. */
function restartsOf(rows: readonly RowLine[], column: number): number[] {
  const values = rows.map(({ pieces }) =>
    Number(readNumber(pieces.find(({ columns }) => columns[0] === column)?.text ?? "")?.value),
  );
  const steps = values.map((value, at) => Math.sign(value - (values[at - 1] ?? Number.NaN)) || 0);
  const usual = Math.sign(sum(steps));
  return steps.flatMap((step, at) => (at > 0 && step !== usual ? [at] : []));
}
