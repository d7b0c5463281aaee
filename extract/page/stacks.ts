import { groupBy, largest } from "../../primitives/collections.js";
import { readNumber } from "../notation/figures.js";
import type { Piece, Region } from "./plan.js";
import { asOnePiece } from "./wrapped.js";

/** In glyph heights: the lines of a stack stand no further apart than this. */
const MAX_STACK_PITCH = 2.3;
/** In glyph heights: a piece this near to another's line stands on it. */
const ABREAST = 0.4;

function isDeviation({ text }: Piece): boolean {
  return /^(?:[-+−–—] ?[\p{N}\p{L}]|0$|0[.,]0*$)/u.test(text);
}

function isBracketed({ text }: Piece): boolean {
  return /^\(.*\d.*\)$/.test(text);
}

/**
 * Joins the lines that are one value: an upper deviation over a lower, and a figure over another in brackets. Such
 * lines may as well be rows, and are taken for a stack only where the other columns have no row for each of them.
 */
export function joinStacks(regions: readonly Region[], glyph: number): Region[] {
  const all = regions.flatMap((region) => region.lines.flat().map((piece) => ({ piece, region })));
  const anchors = groupBy(
    all.filter(
      ({ piece }) => /\d/.test(piece.text) && !isDeviation(piece) && (piece.columns[0] === 0 || !isBracketed(piece)),
    ),
    ({ piece }) => piece.columns[0],
  );
  return regions.map((region) => {
    if (region.lines.length < 2) return region;
    const stacked = new Map<Piece, Piece | undefined>();
    for (const [column, own] of groupBy(region.lines.flat(), ({ columns }) => columns[0])) {
      const beside = [...anchors]
        .filter(([at]) => at !== column)
        .map(([, some]) => some.filter(({ piece }) => piece.y >= region.box[1] && piece.y < region.box[3]));
      // Two lines in a ruled cell are not parted by the rules of another column.
      const rows = largest(
        beside.map((some) =>
          own.length === 2
            ? largest([...groupBy(some, (other) => other.region).values()].map(({ length }) => length))
            : some.length,
        ),
      );
      const hasRow = ({ y }: Piece): boolean =>
        beside.some((some) => some.some(({ piece }) => Math.abs(piece.y - y) < ABREAST * glyph));
      const crowded = own.length > Math.max(1, rows);
      for (let at = 1; at < own.length; at++) {
        const [upper, lower] = [own[at - 1], own[at]] as [Piece, Piece];
        if (
          lower.y - upper.y > MAX_STACK_PITCH * glyph ||
          (hasRow(upper) && hasRow(lower) && !(own.length === 2 && crowded))
        )
          continue;
        if (
          !(isBracketed(lower) && !isBracketed(upper) && (crowded || !hasRow(lower))) &&
          !(areLimits(upper, lower, own.length === 2) && (crowded || !(hasRow(upper) || hasRow(lower))))
        )
          continue;
        stacked.set(upper, asOnePiece([upper, lower], " ")).set(lower, undefined);
        at++;
      }
    }
    const lines = region.lines.map((line) =>
      line.flatMap((piece) => (stacked.has(piece) ? (stacked.get(piece) ?? []) : piece)),
    );
    return { ...region, lines: lines.filter((line) => line.length > 0) };
  });
}

/** Alone in their cell, two lines need only look like deviations: one of them may be misread. */
function areLimits(upper: Piece, lower: Piece, alone: boolean): boolean {
  if (alone) return [upper, lower].some(isDeviation) && [upper, lower].every(({ text }) => /\d/.test(text));
  const [high, low] = [upper, lower].map(({ text }) => Number(readNumber(text)?.value)) as [number, number];
  return isDeviation(upper) && isDeviation(lower) && !(high <= low);
}
