import { isDefined, median, minBy, splitRuns, sum } from "../../primitives/collections.js";
import type { Box } from "../../schema/grid.js";
import { enclose, heightOf, type Mark, middleY, widthOf } from "./geometry.js";

/** Marks that are read together, left to right. */
export interface MarkLine<Kind extends Mark = Mark> {
  box: Box;
  marks: Kind[];
  /** The middle of its full-sized marks. */
  y: number;
  text: string;
}

/** In glyph heights. */
const FULL_SIZE = 0.5;
const SAME_LINE = 0.62;
const PUNCTUATION_REACH = { x: 0.75, y: 0.95 } as const;
const MAX_SPECK = 0.3;
/** A decimal point stands this far below the middle of its digits, give or take its reach. */
const POINT = { below: 0.38, reach: 0.2, least: 0.11 } as const;
const LEADER = { dots: 4, gap: 1.3, drift: 0.15 } as const;
/** As many as 12°57′10″ has. */
const FAT_PUNCTUATION = { height: 0.68, count: 4 } as const;
const MIN_DASH = 0.38;
const WORD_GAP = 0.18;

export function isDash(mark: Mark, glyph: number): boolean {
  return widthOf(mark) >= MIN_DASH * glyph && widthOf(mark) >= 2.2 * heightOf(mark) && heightOf(mark) < 0.35 * glyph;
}

export function lineOf<Kind extends Mark>(marks: readonly Kind[], glyph: number): MarkLine<Kind> {
  const sorted = marks.toSorted((a, b) => a.box[0] - b.box[0]);
  const full = sorted.filter((mark) => heightOf(mark) >= FULL_SIZE * glyph);
  const words = sorted.map((mark, at) =>
    at > 0 && mark.text && mark.box[0] - (sorted[at - 1]?.box[2] ?? 0) > WORD_GAP * glyph
      ? ` ${mark.text}`
      : (mark.text ?? ""),
  );
  return {
    box: enclose(sorted),
    marks: sorted,
    y: median((full.length > 0 ? full : sorted).map(middleY)),
    text: words.join(""),
  };
}

/** Lines from top to bottom. A small mark joins the line that it touches; alone, it is a dash or a speck. */
export function findLines<Kind extends Mark>(marks: readonly Kind[], glyph: number): MarkLine<Kind>[] {
  const isFull = (mark: Kind): boolean => mark.text !== undefined || heightOf(mark) >= FULL_SIZE * glyph;
  const found: { marks: Kind[]; y: number }[] = [];
  for (const mark of marks.filter(isFull).sort((a, b) => middleY(a) - middleY(b))) {
    const last = found.at(-1);
    if (!last || middleY(mark) - last.y > SAME_LINE * glyph) found.push({ marks: [mark], y: middleY(mark) });
    else last.y += (middleY(mark) - last.y) / last.marks.push(mark);
  }
  const attached: [Kind[], Kind][] = [];
  const groups = found.filter((group, at) => {
    const hosts = [found[at - 1], found[at + 1]].filter(isDefined);
    const host = minBy(hosts, ({ y }) => Math.abs(y - group.y));
    if (!host || !isPunctuationOf(group.marks, host.marks, glyph)) return true;
    for (const mark of group.marks) attached.push([host.marks, mark]);
    return false;
  });
  const gapTo = (group: { marks: Kind[] }, { box }: Kind): number =>
    Math.min(...group.marks.map((other) => Math.max(other.box[0] - box[2], box[0] - other.box[2])));
  const dashes: Kind[] = [];
  for (const mark of marks.filter((other) => !isFull(other))) {
    // A comma hangs under its own line and close over the next.
    const away = (group: { y: number }): number => Math.abs(middleY(mark) - 0.15 * glyph - group.y);
    const nearest = minBy(groups, away);
    const dash = isDash(mark, glyph);
    // Nothing this small but a decimal point begins or ends a cell, and a speck there would be read as a minus or a one.
    const inner =
      nearest?.marks.some(({ box }) => box[0] < mark.box[0]) && nearest.marks.some(({ box }) => box[2] > mark.box[2]);
    const isPoint =
      nearest !== undefined &&
      Math.abs(middleY(mark) - nearest.y - POINT.below * glyph) < POINT.reach * glyph &&
      Math.min(widthOf(mark), heightOf(mark)) >= POINT.least * glyph &&
      nearest.marks.every(({ box }) => box[0] > mark.box[0]);
    if (!inner && !isPoint && Math.max(widthOf(mark), heightOf(mark)) < MAX_SPECK * glyph) continue;
    // The bar of a worn 5 looks like a dash, and stands right over the rest of it.
    const touches =
      nearest !== undefined &&
      away(nearest) <= PUNCTUATION_REACH.y * glyph &&
      gapTo(nearest, mark) <= (dash ? 0 : PUNCTUATION_REACH.x) * glyph;
    if (nearest && (touches || (dash && away(nearest) <= SAME_LINE * glyph))) attached.push([nearest.marks, mark]);
    else if (dash) dashes.push(mark);
  }
  for (const [group, mark] of attached) group.push(mark);
  const dashLines = splitRuns(
    dashes.sort((a, b) => middleY(a) - middleY(b)),
    (a, b) => middleY(b) - middleY(a) > SAME_LINE * glyph,
  );
  return [...groups.map((group) => group.marks), ...dashLines]
    .map((members) => lineOf(members, glyph))
    .sort((a, b) => a.y - b.y);
}

/** A fat comma or a degree sign may be as high as a small letter, but it reaches in among the digits of its line. */
function isPunctuationOf(marks: readonly Mark[], line: readonly Mark[], glyph: number): boolean {
  const isLow = (mark: Mark): boolean => mark.text === undefined && heightOf(mark) < FAT_PUNCTUATION.height * glyph;
  const digits = line.filter((mark) => !isLow(mark));
  if (marks.length > FAT_PUNCTUATION.count || !marks.every(isLow) || digits.length < 2) return false;
  const [own, its] = [enclose(marks), enclose(digits)];
  return own[0] > its[0] && own[0] < its[2] - glyph / 2 && own[1] < its[3] && own[3] > its[1];
}

/** Leaves out the rows of dots that lead the eye from a label to its figures. */
export function withoutLeaders<Kind extends Mark>(marks: readonly Kind[], glyph: number): Kind[] {
  const isDot = (mark: Kind): boolean =>
    mark.text === undefined ? Math.max(widthOf(mark), heightOf(mark)) < MAX_SPECK * glyph : /^[.…·]+$/.test(mark.text);
  const rows = splitRuns(
    marks.filter(isDot).sort((a, b) => middleY(a) - middleY(b)),
    (a, b) => middleY(b) - middleY(a) > LEADER.drift * glyph,
  );
  const leaders = new Set(
    rows
      .flatMap((row) =>
        splitRuns(
          row.sort((a, b) => a.box[0] - b.box[0]),
          (a, b) => b.box[0] - a.box[2] > LEADER.gap * glyph,
        ),
      )
      .filter((run) => sum(run.map(({ text }) => text?.length ?? 1)) >= LEADER.dots)
      .flat(),
  );
  return marks.filter((mark) => !leaders.has(mark));
}

/** Cuts a line at the gaps that `cuts` accepts. */
export function splitLine<Kind extends Mark>(
  line: MarkLine<Kind>,
  glyph: number,
  cuts: (from: number, to: number, left: Kind, right: Kind) => boolean,
): MarkLine<Kind>[] {
  let reach = -Infinity;
  const runs = splitRuns(line.marks, (left, right) => {
    reach = Math.max(reach, left.box[2]);
    return right.box[0] > reach && cuts(reach, right.box[0], left, right);
  });
  return runs.length === 1 ? [line] : runs.map((marks) => lineOf(marks, glyph));
}
