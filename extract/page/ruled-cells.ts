import { groupBy, unique } from "../../primitives/collections.js";
import { isFigure } from "../notation/figures.js";
import { disputed } from "../sightings.js";
import { widthOf } from "./geometry.js";
import type { Region } from "./plan.js";
import { asOnePiece } from "./wrapped.js";

/** Fewer ruled rows than this may be a header, a body and a note. */
const MIN_RULED_ROWS = 3;
/** The first line of a number that has wrapped fills this share of its column. */
const MIN_FILL = 0.65;

const hasFigure = ({ lines }: Region): boolean => lines.some((line) => line.some(({ text }) => /\d/.test(text)));
/** A figure in brackets under another is a second choice for the same cell. */
const countOwnLines = ({ lines }: Region): number =>
  lines.filter(([piece], at) => at === 0 || !piece?.text.startsWith("(")).length;

/**
 * Where rules part the rows, a cell of several lines is one cell: 315 over (310), or a list of the sizes that a row is
 * for. The lines are rows only if a second column has several too, as the pitches of one diameter have their sizes.
 */
export function joinRuledCells(given: readonly Region[]): Region[] {
  const regions = joinLastDigits(given);
  const figures = regions.filter(hasFigure);
  if (unique(figures.map(({ box }) => box[1])).length <= MIN_RULED_ROWS) return regions;
  return regions.map((region) => {
    const { box, lines } = region;
    const isSplit = lines.some(({ length }) => length > 1);
    if (lines.length < 2 || !(hasFigure(region) || isSplit)) return region;
    const beside = figures.filter((other) => other !== region && other.box[1] < box[3] && other.box[3] > box[1]);
    const isOneRow = beside.every(
      (other) => other.box[1] <= box[1] && other.box[3] >= box[3] && countOwnLines(other) === 1,
    );
    if (!isOneRow || beside.length < 2) return region;
    // A wide space between two words, as in a justified label, is no edge of a column.
    if (!isSplit || !hasFigure(region)) return { ...region, lines: [[asOnePiece(lines.flat(), " ")]] };
    // A wide cell with one figure has no rows or columns of its own. The other marks in it may be a smudge.
    const [figure, other] = lines.flat().filter(({ text }) => isFigure(text));
    return figure && !other ? { ...region, lines: [[{ ...figure, ...disputed(figure) }]] } : region;
  });
}

/** A column so narrow that each number has its last digit on a second line, as 10,86 over 3. */
function joinLastDigits(regions: readonly Region[]): Region[] {
  const isWrapped = (region: Region): boolean => {
    const [head, tail, more] = region.lines.flat();
    if (!head || !tail || more || region.lines.length !== 2) return false;
    const isShort =
      /^\d\d?$/.test(tail.text) && /^[-+−]?\d[\d.,]{2,}$/.test(head.text) && tail.text.length + 1 < head.text.length;
    return isShort && widthOf(head) >= MIN_FILL * widthOf(region);
  };
  const wrapped = new Set(
    [...groupBy(regions, ({ columns }) => columns.join()).values()].flatMap((column) => {
      const tall = column.filter(
        (region) => region.lines.length > 1 && region.lines.flat().every(({ text }) => !/\p{L}/u.test(text)),
      );
      return tall.length >= MIN_RULED_ROWS && tall.every(isWrapped) ? tall : [];
    }),
  );
  return regions.map((region) =>
    wrapped.has(region) ? { ...region, lines: [[asOnePiece(region.lines.flat(), "")]] } : region,
  );
}
