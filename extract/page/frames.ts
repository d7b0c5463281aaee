import { largest, median, sum } from "../../schema/collections.js";
import type { Box } from "../../schema/grid.js";
import { connect, enclose, isInside, type Mark, type PageShapes, type Rule, widthOf } from "./geometry.js";
import { findLines, type Line, splitLine } from "./lines.js";

/** Where a table stands, and its rules if it has any. */
export interface Frame {
  box: Box;
  horizontals: Rule[];
  verticals: Rule[];
}

interface Stroke extends Rule {
  upright: boolean;
  box: Box;
}

/** In glyph heights. Letterpress rules stop short of one another. */
const RULE_REACH = 1.1;
const MIN_SIZE = { width: 6, height: 2.5 } as const;
/** Without rules, only a gap this wide parts two columns. */
export const COLUMN_GAP = 1.6;
const MAX_LINE_SPACING = 4.5;
const MIN_UNRULED_LINES = 4;
/** Columns of prose are wider than this. */
const MAX_UNRULED_CELL = 14;
/** More strokes than this are a drawing's hatching, and pairing them all would take too long. */
const MAX_STROKES = 4000;

/** Rules that touch, or column rules that stand side by side, frame one table. */
export function findRuledFrames({ horizontals, verticals, marks, glyph }: PageShapes): Frame[] {
  const strokes = [
    ...horizontals.map((rule): Stroke => ({ ...rule, upright: false, box: [rule.from, rule.at, rule.to, rule.at] })),
    ...verticals.map((rule): Stroke => ({ ...rule, upright: true, box: [rule.at, rule.from, rule.at, rule.to] })),
  ]
    .sort((a, b) => b.to - b.from - (a.to - a.from))
    .slice(0, MAX_STROKES);
  const reach = RULE_REACH * glyph;
  const touches = ({ box: a }: Stroke, { box: b }: Stroke): boolean =>
    a[0] - reach <= b[2] && b[0] - reach <= a[2] && a[1] - reach <= b[3] && b[1] - reach <= a[3];
  const touching = connect(strokes, (a, b) => (a.upright || b.upright) && touches(a, b));
  const bare = (group: Stroke[]): boolean => group.every(({ upright }) => upright);
  const abreast = (a: Stroke[], b: Stroke[]): boolean => {
    const [one, other] = [enclose(a), enclose(b)];
    return (
      (bare(a) && bare(b) && Math.abs(one[1] - other[1]) < 2 * reach && Math.abs(one[3] - other[3]) < 2 * reach) ||
      contains(one, other) ||
      contains(other, one)
    );
  };
  // A border round the whole sheet frames no table, and must not swallow those inside it.
  const isBorder = (group: Stroke[]): boolean =>
    group.length === 4 &&
    group.every(({ upright, at }) =>
      [0, 2].some((side) => Math.abs((enclose(group)[side + (upright ? 0 : 1)] as number) - at) < reach),
    );
  return connect(
    touching.filter((group) => !isBorder(group)),
    abreast,
  ).flatMap((groups) => {
    const group = groups.flat();
    const [upright, level] = [group.filter((stroke) => stroke.upright), group.filter((stroke) => !stroke.upright)];
    const box = enclose(group);
    if (level.length === 0 && upright.length > 1) widen(box, upright, marks);
    const inner = upright.filter(({ at }) => at > box[0] + glyph && at < box[2] - glyph);
    const large = box[2] - box[0] >= MIN_SIZE.width * glyph && box[3] - box[1] >= MIN_SIZE.height * glyph;
    return inner.length > 0 && large ? [{ box, horizontals: level, verticals: upright }] : [];
  });
}

function contains(outer: Box, inner: Box): boolean {
  return outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];
}

/** With column rules alone, the outer columns reach as far as their text does. */
function widen(box: Box, verticals: readonly Rule[], marks: readonly Mark[]): void {
  const xs = verticals.map(({ at }) => at).sort((a, b) => a - b);
  const reach = 1.5 * largest(xs.map((x, at) => x - (xs[at - 1] ?? x)));
  const [left, , right] = enclose(
    marks.filter((mark) => isInside(mark, [box[0] - reach, box[1], box[2] + reach, box[3]])),
  );
  [box[0], box[2]] = [Math.min(box[0], left), Math.max(box[2], right)];
}

/** Runs of lines that wide gaps cut into short cells, one above another. */
export function findUnruledFrames(marks: readonly Mark[], glyph: number): Frame[] {
  const runs: Line[][][] = [];
  let run: Line[][] = [];
  for (const line of findLines(marks, glyph)) {
    const cells = splitLine(line, glyph, (from, to) => to - from >= COLUMN_GAP * glyph);
    const short = cells.filter((cell) => widthOf(cell) <= MAX_UNRULED_CELL * glyph).length;
    const above = run.at(-1);
    const aligned =
      above &&
      cells.filter(({ box }) => above.some((other) => other.box[0] < box[2] && box[0] < other.box[2])).length >= 2;
    if (!aligned || line.y - (above[0]?.y ?? 0) > MAX_LINE_SPACING * glyph || short * 2 < cells.length) run = [];
    if (cells.length > 1 && short * 2 >= cells.length && run.push(cells) === 1) runs.push(run);
  }
  return runs
    .filter(
      (lines) =>
        lines.length >= MIN_UNRULED_LINES &&
        median(lines.map((cells) => sum(cells.map(widthOf)) / cells.length)) <= MAX_UNRULED_CELL * glyph,
    )
    .map((lines) => ({ box: enclose(lines.flat()), horizontals: [], verticals: [] }));
}
