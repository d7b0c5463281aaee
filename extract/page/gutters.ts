import { median } from "../../schema/collections.js";
import { COLUMN_GAP } from "./frames.js";
import type { Mark } from "./geometry.js";
import type { Line } from "./lines.js";

const MIN_LINES = 4;
/** Headers may run across a gutter, and rows may leave a side of it empty. */
const MAX_CROSSING = 0.2;
const MIN_FLANKED = 0.6;

/** Two figures that only a space parts, and that are not one figure such as "13 872". */
export function areSeparateFigures(left: Mark, right: Mark): boolean {
  return (
    [left, right].every(({ text = "" }) => /^[-+−]?[\d.,]*\d%?$/.test(text)) &&
    !/^\d{3}(?:[.,]\d+)?$/.test(right.text ?? "")
  );
}

/** The white channels that run down between columns with no rule between them. */
export function findGutters(lines: readonly Line[], glyph: number): number[] {
  if (lines.length < MIN_LINES) return [];
  const gaps = lines.flatMap(({ marks }) => {
    let reach = -Infinity;
    return marks.slice(1).flatMap((mark, at) => {
      const left = marks[at] as Mark;
      reach = Math.max(reach, left.box[2]);
      return mark.box[0] - reach >= COLUMN_GAP * glyph || areSeparateFigures(left, mark)
        ? [{ from: reach, to: mark.box[0] }]
        : [];
    });
  });
  const crossing = (x: number): number =>
    lines.filter(({ box }) => box[0] < x && x < box[2]).length - flanked(x).length;
  const flanked = (x: number): typeof gaps => gaps.filter(({ from, to }) => from < x && x < to);
  const candidates = [
    ...new Set(gaps.flatMap(({ from, to }) => [Math.ceil(from + 0.1 * glyph), Math.floor(to - 0.1 * glyph)])),
  ]
    .map((x) => ({ x, beside: flanked(x), crossed: crossing(x) }))
    // A label that stands for several rows leaves most lines empty on its side, but then nothing may cross.
    .filter(
      ({ beside, crossed }) =>
        (beside.length >= MIN_FLANKED * lines.length && crossed <= MAX_CROSSING * lines.length) ||
        (crossed === 0 &&
          beside.length >= MIN_LINES &&
          median(beside.map(({ from, to }) => to - from)) >= 2 * COLUMN_GAP * glyph),
    )
    .sort((a, b) => a.crossed - b.crossed || b.beside.length - a.beside.length);
  const gutters: number[] = [];
  for (const { beside } of candidates) {
    if (beside.filter(({ from, to }) => gutters.some((x) => from < x && x < to)).length * 2 > beside.length) continue;
    gutters.push((Math.max(...beside.map(({ from }) => from)) + Math.min(...beside.map(({ to }) => to))) / 2);
  }
  return gutters;
}
