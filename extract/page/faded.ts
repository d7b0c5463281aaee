import { groupBy, minBy } from "../../primitives/collections.js";
import { enclose, type Mark, middleX, middleY } from "./geometry.js";
import { lineOf, type MarkLine } from "./lines.js";

/** In glyph heights: lines of print stand further apart than this, so nearer ones are the halves of broken digits. */
const MIN_LEADING = 0.9;
/** Fewer lines may be a header, whose subscripts stand as near. */
const MIN_ROWS = 6;
/** In glyph heights: a comma hangs this far below the middle of its line, and no part of a figure is further from it than the reach. */
const FIGURE = { drop: 0.1, reach: 0.8 } as const;

function isCrowded(lines: readonly MarkLine[], glyph: number): boolean {
  return lines.some(({ y }, at) => y - (lines[at - 1]?.y ?? -Infinity) < MIN_LEADING * glyph);
}

/**
 * Faded digits fall into pieces that make lines of their own. Where a column has more lines than the sound one beside
 * it, its marks are gathered again at the heights of that one's rows.
 */
export function regatherFaded<Kind extends Mark>(
  lines: MarkLine<Kind>[],
  marks: readonly Kind[],
  beside: readonly (readonly MarkLine[])[],
  glyph: number,
): MarkLine<Kind>[] {
  const rows = beside.find(
    (other) => other.length >= MIN_ROWS && other.length < lines.length && !isCrowded(other, glyph),
  );
  if (!rows || !isCrowded(lines, glyph)) return lines;
  const [left, , right] = enclose(lines);
  const away = (mark: Kind, { y }: MarkLine): number => Math.abs(middleY(mark) - FIGURE.drop * glyph - y);
  const byRow = groupBy(
    marks.filter((mark) => middleX(mark) >= left && middleX(mark) <= right),
    (mark) => minBy(rows, (row) => away(mark, row)) as MarkLine,
  );
  const isWhole = [...byRow].every(([row, own]) => own.every((mark) => away(mark, row) <= FIGURE.reach * glyph));
  return isWhole ? rows.flatMap((row) => (byRow.has(row) ? lineOf(byRow.get(row) ?? [], glyph) : [])) : lines;
}
