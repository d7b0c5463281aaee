import { splitRuns, sum, unique } from "../../primitives/collections.js";
import type { Frame } from "./frames.js";
import type { Mark, Rule } from "./geometry.js";
import { heightOf, intervalOf, isInside, middleX, middleY, widthOf } from "./geometry.js";
import { COLUMN_GAP } from "./gutters.js";
import { latticeOf } from "./lattice.js";
import type { MarkLine } from "./lines.js";
import { findLines, isDash, splitLine } from "./lines.js";

/** A rule that spans this share of a table's width runs across it. */
const FULL_WIDTH = 0.93;
/** In glyph heights: a band this tall may be a drawing, and a mark this large in both directions is no letter. */
const DRAWING = { band: 4, mark: 1.7 } as const;
/** A header has short rules at a few heights, and a chart at many. */
const MAX_HEADER_LEVELS = 4;
/** A heading has more marks than any figure that overflows its cell. */
const MIN_HEADING_MARKS = 6;
/** In glyph heights. */
const CLEARANCE = 0.25;
/** As a share of its column's width: a dash is shorter than this, and a rule longer. */
const MIN_SHORT_RULE = 0.68;

/** In glyph heights: the width of a ragged rule. */
const MAX_RAGGED = 0.45;
/** What may be a part of a column rule, in glyph heights. It fills at least so much of its box. */
const RULE_PARTS = [
  // The side of a bold box, which is thicker than the stem of a letter.
  { thinnest: 0.22, widest: Infinity, lowest: 0.9, fill: 0.8 },
  // A sliver, which is thinner than any 1.
  { thinnest: 0, widest: 0.12, lowest: 0.4, fill: 0 },
  // A ragged stretch, which is taller than a digit and more solid than a bracket.
  { thinnest: 0, widest: MAX_RAGGED, lowest: 1.35, fill: 0.45 },
] as const;

/** A ruled frame as its table has it, and the marks that are left to be read. */
export function mendFrame<Kind extends Mark>(found: Frame, all: readonly Kind[], glyph: number): [Frame, Kind[]] {
  const frame = withoutDrawing(found, all, glyph);
  const within = all.filter((mark) => middleY(mark) >= frame.box[1]);
  const short = shortRules(frame, within, glyph);
  const bars = ruleParts(frame, within, glyph);
  const marks = within.filter((mark) => !short.has(mark) && !bars.has(mark));
  const verticals = [...frame.verticals, ...bars.values()];
  const horizontals = [...frame.horizontals, ...short.values()];
  return [withHeadingRows({ ...frame, horizontals, verticals }, findLines(marks, glyph), glyph), marks];
}

/** A chart may stand on a table and share its column rules. The table begins at the first rule that runs across it. */
function withoutDrawing(frame: Frame, marks: readonly Mark[], glyph: number): Frame {
  const [left, top, right, bottom] = frame.box;
  const across = frame.horizontals.filter(({ from, to }) => to - from >= FULL_WIDTH * (right - left));
  const first = Math.min(...across.map(({ at }) => at));
  if (across.length < 2 || first - top < DRAWING.band * glyph) return frame;
  const isAbove = ({ at }: Rule): boolean => at < first - glyph;
  const levels = unique(frame.horizontals.filter(isAbove).map(({ at }) => Math.round(at / (glyph / 2))));
  const drawn = marks.some(
    (mark) =>
      mark.text === undefined &&
      isInside(mark, [left, top, right, first]) &&
      Math.min(widthOf(mark), heightOf(mark)) > DRAWING.mark * glyph,
  );
  if (!drawn && levels.length <= MAX_HEADER_LEVELS) return frame;
  return {
    box: [left, first, right, bottom],
    horizontals: frame.horizontals.filter((rule) => !isAbove(rule)),
    verticals: frame.verticals
      .filter(({ to }) => to > first + glyph)
      .map((rule) => ({ ...rule, from: Math.max(rule.from, first) })),
  };
}

/** A section's heading breaks the column rules, and often has no rule of its own. This gives it a row of its own. */
function withHeadingRows(frame: Frame, lines: readonly MarkLine[], glyph: number): Frame {
  const { box, horizontals } = frame;
  let { verticals } = frame;
  const added: Rule[] = [];
  const places = (rules: readonly Rule[]): number => unique(rules.map(({ at }) => Math.round(at / glyph))).length;
  for (const line of lines) {
    const letters = sum(line.marks.map(({ text }) => text?.length ?? 1));
    if (letters < MIN_HEADING_MARKS || splitLine(line, glyph, (from, to) => to - from > COLUMN_GAP * glyph).length > 1)
      continue;
    const within = verticals.filter(({ at }) => at > line.box[0] + glyph && at < line.box[2] - glyph);
    // The stem of a letter may seem to carry a rule through the heading.
    const through = within.filter(({ from, to }) => from < line.y && line.y < to);
    if (places(through) * 2 >= places(within)) continue;
    const over = horizontals.filter(({ from, to }) => from < middleX(line) && middleX(line) < to).map(({ at }) => at);
    const ceiling = Math.max(box[1], ...over.filter((at) => at < line.y));
    const floor = Math.min(box[3], ...over.filter((at) => at > line.y));
    const [top, bottom] = [line.box[1] - CLEARANCE * glyph, line.box[3] + CLEARANCE * glyph];
    if (within.some(({ to }) => to > ceiling + glyph && to < line.y)) added.push({ at: top, from: box[0], to: box[2] });
    if (within.some(({ from }) => from > line.y && from < floor - glyph))
      added.push({ at: bottom, from: box[0], to: box[2] });
    verticals = verticals.flatMap((rule) =>
      through.includes(rule)
        ? [
            { ...rule, to: Math.max(rule.from, top) },
            { ...rule, from: Math.min(rule.to, bottom) },
          ]
        : rule,
    );
  }
  return { box, horizontals: [...horizontals, ...added], verticals };
}

/** In a narrow column a row rule is as short as a dash. It fills the column, and is in line with the rules beside it. */
function shortRules<Kind extends Mark>(frame: Frame, marks: readonly Kind[], glyph: number): Map<Kind, Rule> {
  const { xs, ys } = latticeOf(frame, glyph);
  const rules = new Map<Kind, Rule>();
  for (const mark of marks.filter((other) => other.text === undefined && isDash(other, glyph))) {
    const column = intervalOf(xs, middleX(mark));
    const [from, to] = xs.slice(column) as [number, number];
    const at = ys.find((y) => Math.abs(y - middleY(mark)) < 2 * CLEARANCE * glyph);
    if (at !== undefined && widthOf(mark) >= MIN_SHORT_RULE * (to - from)) rules.set(mark, { at, from, to });
  }
  return rules;
}

/** What is left of a worn rule, and the sides of a bold box round a cell, are too short to be found as rules. They stand on a column's edge. */
function ruleParts<Kind extends Mark>(frame: Frame, marks: readonly Kind[], glyph: number): Map<Kind, Rule> {
  const { xs, ys } = latticeOf(frame, glyph);
  const isPart = (mark: Kind): boolean => {
    const [width, height] = [widthOf(mark) / glyph, heightOf(mark) / glyph];
    const fill = (mark.ink ?? 0) / (widthOf(mark) * heightOf(mark));
    return RULE_PARTS.some(
      (one) => width >= one.thinnest && width < one.widest && height >= one.lowest && fill >= one.fill,
    );
  };
  const onEdges = marks
    .filter((mark) => mark.text === undefined && (widthOf(mark) < MAX_RAGGED * glyph || isPart(mark)))
    .flatMap((mark) => {
      const at = xs.find((x) => Math.abs(x - middleX(mark)) < 2 * CLEARANCE * glyph);
      return at === undefined ? [] : [{ mark, at }];
    })
    .sort((a, b) => a.at - b.at || a.mark.box[1] - b.mark.box[1]);
  // A crumb counts where it continues a part.
  const stretches = splitRuns(onEdges, (a, b) => a.at !== b.at || b.mark.box[1] - a.mark.box[3] > CLEARANCE * glyph);
  const rules = new Map<Kind, Rule>();
  for (const { mark, at } of stretches.filter((stretch) => stretch.some((one) => isPart(one.mark))).flat()) {
    const [from, to] = ys.slice(intervalOf(ys, middleY(mark))) as [number, number];
    rules.set(mark, { at, from: Math.max(from, mark.box[1] - glyph), to: Math.min(to, mark.box[3] + glyph) });
  }
  return rules;
}
