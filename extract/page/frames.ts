import { largest, splitRuns } from "../../primitives/collections.js";
import type { Box } from "../../schema/grid.js";
import { connect, enclose, isInside, type Mark, type PageShapes, type Rule, widthOf } from "./geometry.js";
import { areSeparateFigures, COLUMN_GAP } from "./gutters.js";
import { findLines, type MarkLine, splitLine } from "./lines.js";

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
const MAX_RULED_ROW = 9;
const MAX_LONE_CELL = 7;
const MAX_LINE_SPACING = 4.5;
const MIN_UNRULED_LINES = 4;
/** A loose line of prose has a few spaces this wide, but not this many with only short words between. */
const TIGHT_GAP = 0.9;
const MIN_TIGHT_CELLS = 6;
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

/** Row rules alone: three or more, close together, each within the reach of the longest. */
export function findRowRuledFrames({ horizontals, glyph }: PageShapes, taken: readonly Box[]): Frame[] {
  const free = horizontals.filter(
    ({ at, from, to }) =>
      !taken.some((box) => isInside({ box: [from, at, to, at] }, [box[0], box[1] - glyph, box[2], box[3] + glyph])),
  );
  const overlap = (a: Rule, b: Rule): number => Math.min(a.to, b.to) - Math.max(a.from, b.from);
  return connect(
    free.slice(0, MAX_STROKES),
    (a, b) => overlap(a, b) > 0 && Math.abs(a.at - b.at) <= MAX_RULED_ROW * glyph,
  ).flatMap((rules) => {
    const box = enclose(rules.map(({ at, from, to }) => ({ box: [from, at, to, at] })));
    return rules.length >= MIN_UNRULED_LINES && box[3] - box[1] > MIN_SIZE.height * glyph
      ? [{ box, horizontals: rules, verticals: [] }]
      : [];
  });
}

/** Runs of lines that wide gaps cut into short cells. A lone short cell, such as a label between two rows, does not end one. */
export function findUnruledFrames(marks: readonly Mark[], glyph: number): Frame[] {
  const isShort = (cell: MarkLine): boolean => widthOf(cell) <= MAX_UNRULED_CELL * glyph;
  const lines = findLines(marks, glyph).map((line) => {
    const tight = splitLine(line, glyph, (from, to) => to - from >= TIGHT_GAP * glyph);
    if (tight.length >= MIN_TIGHT_CELLS && tight.every((cell) => widthOf(cell) <= MAX_LONE_CELL * glyph)) return tight;
    return splitLine(
      line,
      glyph,
      (from, to, left, right) =>
        to - from >= COLUMN_GAP * glyph || (to - from >= TIGHT_GAP * glyph && areSeparateFigures(left, right)),
    );
  });
  const fits = (cells: MarkLine[]): boolean =>
    cells.length > 1
      ? cells.filter(isShort).length * 2 >= cells.length
      : widthOf(cells[0] as MarkLine) <= MAX_LONE_CELL * glyph;
  return splitRuns(
    lines,
    (above, below) =>
      !fits(above) || !fits(below) || (below[0]?.y ?? 0) - (above[0]?.y ?? 0) > MAX_LINE_SPACING * glyph,
  )
    .map((run) =>
      run.slice(
        Math.max(
          0,
          run.findIndex((cells) => cells.length > 1),
        ),
      ),
    )
    .filter((run) => run.filter((cells) => cells.length > 1).length >= MIN_UNRULED_LINES)
    .map((run) => ({ box: enclose(run.flat()), horizontals: [], verticals: [] }));
}
