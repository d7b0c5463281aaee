import { addTo, groupBy, median, quantile, sum } from "../../primitives/collections.js";
import type { Box, Cell } from "../../schema/grid.js";
import { type Frame, findRowRuledFrames, findRuledFrames, findUnruledFrames } from "./frames.js";
import { heightOf, intervalOf, isInside, type Mark, middleX, middleY, type PageShapes, widthOf } from "./geometry.js";
import { areSeparateFigures, findGutters, projectGutters } from "./gutters.js";
import { latticeOf, type Patch } from "./lattice.js";
import { findLines, isDash, lineOf, type MarkLine, splitLine, withoutLeaders } from "./lines.js";
import { mendFrame } from "./mend-frame.js";
import { isSidewaysHeader, sidewaysText } from "./sideways.js";

/** One line of one cell. Its text is filled in by whoever can read it. */
export interface Piece<Kind extends Mark = Mark> extends MarkLine<Kind> {
  /** The columns that it covers: the first, and the one after the last. */
  columns: [number, number];
  /** It is all the lines of a header that is printed from bottom to top. */
  sideways?: boolean;
  sightings?: Cell["sightings"];
}

/** A ruled-off area: one cell with wrapped text, or many rows that no rule parts. Only its text can tell which. */
export interface Region<Kind extends Mark = Mark> {
  box: Box;
  columns: [number, number];
  lines: Piece<Kind>[][];
}

export interface TablePlan<Kind extends Mark = Mark> {
  box: Box;
  /** Where its frame begins, with any drawing that stands on it. */
  top: number;
  ruled: boolean;
  /** The height of its own digits. */
  glyph: number;
  /** The edges of its columns. */
  xs: number[];
  regions: Region<Kind>[];
}

export interface PagePlan<Kind extends Mark = Mark> {
  tables: TablePlan<Kind>[];
  /** The lines outside the tables. */
  lines: MarkLine<Kind>[];
}

/** In glyph heights: a gap at a column's edge that is wider than any space between words. */
const CELL_GAP = 1.25;
/** A frame with less of its marked area in letters is a drawing. */
const MIN_LETTER_SHARE = 0.7;
const DRAWN_SIZE = 3.5;
const MIN_FILLED_SHARE = 0.3;
const MIN_FULL_COLUMN = 6;

/** Finds the tables of a page and cuts them into pieces to be read. It needs no text. */
export function planPage<Kind extends Mark>(shapes: PageShapes<Kind>): PagePlan<Kind> {
  const { glyph } = shapes;
  const tables: TablePlan<Kind>[] = [];
  let rest = withoutLeaders(shapes.marks, glyph);
  const take = (frame: Frame, ruled: boolean): void => {
    const [left, top, right, bottom] = frame.box;
    const margin = ruled ? 0.3 * glyph : 0;
    const inside = new Set(
      rest.filter((mark) => isInside(mark, [left - margin, top, right + margin, bottom + margin])),
    );
    const [mended, marks] = ruled ? mendFrame(frame, [...inside], glyph) : [frame, [...inside]];
    const table = planTable(mended, marks, glyph, ruled);
    if (table) tables.push({ ...table, top });
    if (table || ruled) rest = rest.filter((mark) => !inside.has(mark) || (!table && mark.text !== undefined));
  };
  for (const frame of findRuledFrames(shapes)) take(frame, true);
  for (const frame of findRowRuledFrames(
    shapes,
    tables.map(({ box }) => box),
  ))
    take(frame, false);
  for (const frame of findUnruledFrames(rest, glyph)) take(frame, false);
  return { tables: tables.sort((a, b) => a.box[1] - b.box[1]), lines: findLines(rest, glyph) };
}

function planTable<Kind extends Mark>(
  frame: Frame,
  all: readonly Kind[],
  pageGlyph: number,
  ruled: boolean,
): TablePlan<Kind> | undefined {
  const glyph =
    quantile(
      all.map(heightOf).filter((height) => height > 0.55 * pageGlyph && height < 1.6 * pageGlyph),
      0.7,
    ) || pageGlyph;
  const isDrawn = (mark: Kind): boolean => mark.text === undefined && heightOf(mark) > DRAWN_SIZE * glyph;
  const area = (marks: readonly Kind[]): number => sum(marks.map((mark) => widthOf(mark) * heightOf(mark)));
  const isLetter = (mark: Kind): boolean => mark.text !== undefined || heightOf(mark) < 1.6 * glyph;
  if (area(all.filter(isLetter)) < MIN_LETTER_SHARE * area(all)) return undefined;
  // A comma hangs below its line, sometimes across the rule.
  const heightFor = (mark: Kind): number =>
    mark.text === undefined &&
    heightOf(mark) < 0.6 * glyph &&
    !isDash(mark, glyph) &&
    middleY(mark) - (ys[intervalOf(ys, middleY(mark))] as number) < 0.15 * glyph
      ? mark.box[1] - 0.2 * glyph
      : middleY(mark);
  // Row rules stop at a merged cell, which shows only once the columns are known.
  const gutters = ruled ? [] : projectGutters(findLines(all, glyph), glyph);
  const walls = frame.horizontals.length > 0 ? gutters.map((at) => ({ at, from: frame.box[1], to: frame.box[3] })) : [];
  const {
    xs: ruledXs,
    ys,
    patches,
    owners,
  } = latticeOf({ ...frame, verticals: [...frame.verticals, ...walls] }, glyph);
  // The end of a leaning rule stays behind in the corner of a cell, where it would be read as a 1.
  const isRuleEnd = (mark: Kind): boolean =>
    mark.text === undefined &&
    widthOf(mark) < 0.3 * glyph &&
    ruledXs.some((x) => Math.abs(x - middleX(mark)) < 0.6 * glyph) &&
    ys.some((y) => Math.min(Math.abs(y - mark.box[1]), Math.abs(y - mark.box[3])) < 0.5 * glyph) &&
    !all.some(
      (other) =>
        other !== mark &&
        heightOf(other) > glyph / 2 &&
        Math.hypot(middleX(other) - middleX(mark), 2 * (middleY(other) - middleY(mark))) < 1.5 * glyph,
    );
  const byPatch = groupBy(
    all.filter((mark) => !isDrawn(mark) && !(ruled && isRuleEnd(mark))),
    (mark) => owners[intervalOf(ys, heightFor(mark))]?.[intervalOf(ruledXs, middleX(mark))],
  );
  // Headers are often set smaller than the figures, and may outnumber them.
  const sizeIn = (marks: readonly Kind[]): number =>
    Math.max(glyph, Math.min(1.4 * glyph, median(marks.map(heightOf))));
  const linesOf = new Map<Patch, MarkLine<Kind>[]>(
    patches.map((patch) => [patch, findLines(byPatch.get(patch) ?? [], sizeIn(byPatch.get(patch) ?? []))]),
  );
  const upright = patches.filter((patch) => isSidewaysHeader(byPatch.get(patch) ?? [], glyph));
  // Lines that are set tightly look like sideways words, but each has a line abreast of it in another column.
  const hasRows = (patch: Patch): boolean =>
    patches.some((other) => {
      const [own = [], its = []] = [linesOf.get(patch), linesOf.get(other)];
      const isAbreast =
        other.top === patch.top && !upright.includes(other) && own.length > 1 && own.length === its.length;
      return isAbreast && own.every(({ y }, at) => Math.abs(y - (its[at]?.y ?? 0)) < glyph / 2);
    });
  const turned = new Set(upright.filter((patch) => !hasRows(patch)));
  for (const patch of patches) {
    const marks = byPatch.get(patch) ?? [];
    const text = sidewaysText(marks, glyph);
    if (text !== undefined || turned.has(patch)) linesOf.set(patch, [{ ...lineOf(marks, glyph), text: text ?? "" }]);
  }
  const byColumn = new Map<number, MarkLine<Kind>[]>();
  for (const line of [...linesOf.values()].flat()) {
    for (const [column, marks] of groupBy(line.marks, (mark) => intervalOf(ruledXs, middleX(mark))))
      addTo(byColumn, column, lineOf(marks, glyph));
  }
  const xs = [
    ...ruledXs,
    ...(ruled ? [...byColumn.values()].flatMap((lines) => findGutters(lines, glyph)) : walls.length > 0 ? [] : gutters),
  ].sort((a, b) => a - b);
  const regions = patches.map((patch): Region<Kind> => {
    const box = [ruledXs[patch.left], ys[patch.top], ruledXs[patch.right], ys[patch.bottom]] as Box;
    const columns: [number, number] = [xs.indexOf(box[0]), xs.indexOf(box[2])];
    const edges = xs.slice(columns[0] + 1, columns[1]);
    const cuts = (from: number, to: number, left: Kind, right: Kind): boolean =>
      edges.some((x) => from - 0.3 * glyph <= x && x <= to + 0.3 * glyph) &&
      (to - from >= (ruled ? CELL_GAP : 0.9) * glyph || areSeparateFigures(left, right));
    const placed = (line: MarkLine<Kind>): Piece<Kind> => {
      const inset = Math.min(0.5 * glyph, widthOf(line) / 2);
      const [first, last] = [line.box[0] + inset, line.box[2] - inset].map((x) =>
        Math.max(columns[0], Math.min(columns[1] - 1, intervalOf(xs, x))),
      ) as [number, number];
      return { ...line, columns: [first, last + 1], ...(turned.has(patch) && { sideways: true }) };
    };
    return { box, columns, lines: (linesOf.get(patch) ?? []).map((line) => splitLine(line, glyph, cuts).map(placed)) };
  });
  const table = { box: frame.box, top: frame.box[1], ruled, glyph, xs, regions };
  const pieces = piecesOf(table);
  const isFilled = (some: readonly Region<Kind>[], share: number): boolean =>
    some.filter(({ lines }) => lines.length > 0).length >= share * some.length;
  // However sparse a table is, some column of it has text in nearly every row, and no drawing has.
  const hasFullColumn = [...groupBy(regions, ({ columns }) => columns[0]).values()].some(
    (column) => column.length >= MIN_FULL_COLUMN && isFilled(column, 0.8),
  );
  const filled = isFilled(regions, MIN_FILLED_SHARE) || hasFullColumn;
  return filled && pieces.length >= 4 && new Set(pieces.map(({ columns }) => columns[0])).size > 1 ? table : undefined;
}

export function piecesOf<Kind extends Mark>({ regions }: TablePlan<Kind>): Piece<Kind>[] {
  return regions.flatMap(({ lines }) => lines.flat());
}
