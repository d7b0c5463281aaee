import { median, splitRuns, unique } from "../../primitives/collections.js";

import type { Mark } from "./geometry.js";
import { type MarkLine, splitLine } from "./lines.js";

/** In glyph heights: without a rule, only a gap this wide parts two columns. */
export const COLUMN_GAP = 1.6;
const MIN_LINES = 4;
/** Headers may run across a gutter, and rows may leave a side of it empty. */
const MAX_CROSSING = 0.2;
const MIN_FLANKED = 0.6;
const MAX_HEADER_LINES = 3;

/** Two figures that only a space parts, and that are not one figure such as "13 872". */
export function areSeparateFigures(left: Mark, right: Mark): boolean {
  return (
    [left, right].every(({ text = "" }) => /^[-+−]?[\d.,]*\d%?$/.test(text)) &&
    !/^\d{3}(?:[.,]\d+)?$/.test(right.text ?? "")
  );
}

/** The white channels that run down between columns with no rule between them. */
export function findGutters(lines: readonly MarkLine[], glyph: number): number[] {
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
  const candidates = unique(
    gaps.flatMap(({ from, to }) => [Math.ceil(from + 0.1 * glyph), Math.floor(to - 0.1 * glyph)]),
  )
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

/** With no column rule at all, the columns are wherever next to no line has text. Labels may then be few and far between. */
export function projectGutters(lines: readonly MarkLine[], glyph: number): number[] {
  const cells = lines.flatMap((line) =>
    splitLine(line, glyph, (from, to, left, right) => to - from >= 0.9 * glyph || areSeparateFigures(left, right)),
  );
  const edges = unique(cells.flatMap(({ box }) => [box[0], box[2]])).sort((a, b) => a - b);
  const strips = edges.slice(1).map((to, at) => {
    const from = edges[at] as number;
    return { from, to, cover: cells.filter(({ box }) => box[0] <= from && to <= box[2]).length };
  });
  const headers = Math.min(MAX_HEADER_LINES, Math.floor(lines.length * MAX_CROSSING));
  const valleys = splitRuns(strips, (a, b) => a.cover > headers !== b.cover > headers)
    .slice(1, -1)
    .filter(([first]) => (first?.cover ?? 0) <= headers);
  const outer = strips.filter((strip) => strip.cover === 0 && !valleys.flat().includes(strip));
  const lowest = valleys.flatMap((valley) => {
    const least = Math.min(...valley.map(({ cover }) => cover));
    const floors = splitRuns(valley, (a, b) => a.cover !== b.cover)
      .filter(([first]) => first?.cover === least)
      .map((run) => ({ from: run[0]?.from ?? 0, to: run.at(-1)?.to ?? 0 }));
    return least === 0 ? floors : floors.sort((a, b) => b.to - b.from - (a.to - a.from)).slice(0, 1);
  });
  return [...lowest, ...outer]
    .filter(({ from, to }) => to - from >= 0.3 * glyph)
    .map(({ from, to }) => (from + to) / 2);
}
