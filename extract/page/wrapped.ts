import { unique } from "../../primitives/collections.js";
import { readWordedRange } from "../notation/compounds.js";
import { isBlank } from "../notation/figures.js";
import { joinSeen } from "../sightings.js";
import { enclose } from "./geometry.js";
import type { Piece, Region } from "./plan.js";

/** In glyph heights: the lines of one wrapped text stand no further apart than this. */
const MAX_LINE_PITCH = 2.3;

/** Joins the lines that are one value which did not fit its column: a range, a list of sizes, or a number. */
export function joinWrapped(given: readonly Region[], glyph: number): Region[] {
  const regions = withoutRuleStubs(given, glyph);
  return regions.map((region) => {
    const pieces = region.lines.flat();
    if (region.lines.length < 2) return region;
    const text = pieces.map((piece) => piece.text).join(" ");
    const isList = pieces.slice(0, -1).every((piece) => piece.text.endsWith(";")) && /\d/.test(text);
    if (
      pieces.length === region.lines.length &&
      (isList ||
        (readWordedRange(text)?.[1] &&
          !pieces.every((piece) => readWordedRange(piece.text)?.[1] && !/^до/i.test(piece.text))))
    )
      return { ...region, lines: [[asOnePiece(pieces, " ")]] };
    if (pieces.length !== region.lines.length || region.columns[0] === 0) return region;
    const lines: Piece[] = [];
    for (const [at, piece] of pieces.entries()) {
      const above = lines.at(-1);
      const isTail =
        above === pieces[at - 1] &&
        above &&
        piece.y - above.y < MAX_LINE_PITCH * glyph &&
        endsNumber(above, piece, region, regions, glyph);
      if (above && isTail) lines[lines.length - 1] = { ...asOnePiece([above, piece], ""), y: above.y };
      else lines.push(piece);
    }
    return lines.length === pieces.length ? region : { ...region, lines: lines.map((piece) => [piece]) };
  });
}

/** In glyph heights: a dash that is a value stands further than this from the edge of a row. */
const MIN_DASH_CLEARANCE = 0.4;

/** A short piece of a broken rule looks like a dash, but is level with no text, and lies on the edge of a row or over a value. */
function withoutRuleStubs(regions: readonly Region[], glyph: number): Region[] {
  const edges = unique(regions.flatMap(({ box }) => [box[1], box[3]]));
  const levels = regions.flatMap(({ lines }) => lines.flat().flatMap(({ text, y }) => (isBlank(text) ? [] : y)));
  const isNear = (y: number, others: readonly number[]): boolean =>
    others.some((other) => Math.abs(other - y) < MIN_DASH_CLEARANCE * glyph);
  const dashes = regions.flatMap(({ lines }) => lines.flat().flatMap(({ text, y }) => (isBlank(text) ? y : [])));
  const width = unique(regions.map(({ columns }) => columns[0])).length;
  // Dashes in most columns, away from any rule, are a row that has no values.
  const isRow = (y: number): boolean => dashes.filter((other) => isNear(y, [other])).length * 2 > Math.max(2, width);
  return regions.map((region) => {
    const hasValue = region.lines.flat().some(({ text }) => !isBlank(text));
    const isStub = ({ text, y }: Piece): boolean =>
      isBlank(text) &&
      !isNear(y, levels) &&
      (hasValue ? isNear(y, edges) || !isRow(y) : isNear(y, [region.box[1], region.box[3]]));
    return { ...region, lines: region.lines.filter((line) => !line.every(isStub)) };
  });
}

export function asOnePiece(pieces: readonly Piece[], gap: string): Piece {
  const [first, last] = [pieces[0] as Piece, pieces.at(-1) as Piece];
  return {
    ...first,
    ...joinSeen(pieces, gap),
    box: enclose(pieces),
    marks: pieces.flatMap(({ marks }) => marks),
    y: (first.y + last.y) / 2,
  };
}

/** A digit or two on a line that no row has, which make the number above them look like the rest of its column. */
function endsNumber(head: Piece, tail: Piece, own: Region, regions: readonly Region[], glyph: number): boolean {
  if (!/^\d\d?$/.test(tail.text) || !/^[-+−]?\d[\d.,]+$/.test(head.text)) return false;
  const abreast = ({ y }: Piece): Piece[] =>
    regions.flatMap((region) =>
      region === own || y < region.box[1] || y > region.box[3]
        ? []
        : region.lines.flat().filter((other) => Math.abs(other.y - y) < glyph / 2),
    );
  const isLabelled = (piece: Piece): boolean =>
    abreast(piece).some((other) => other.columns[0] < head.columns[0] && !/^\d\d?$/.test(other.text));
  const others = regions.filter(({ columns }) => columns[0] === own.columns[0]).flatMap(({ lines }) => lines.flat());
  const form = (text: string): string => text.replace(/^\d+(?=[.,])/, "").replace(/\d/g, "9");
  const whole = form(head.text + tail.text);
  if (isLabelled(tail) || abreast(tail).length * 2 > abreast(head).length) return false;
  // Where every long number of the column wraps, only its row shows how long it should be: 10 over 6, beside 132.
  const peers = tail.text.length === 1 ? [...others, ...abreast(head)] : others;
  return /[.,]/.test(whole)
    ? others.filter(({ text }) => form(text) === whole).length >
        others.filter(({ text }) => form(text) === form(head.text)).length
    : abreast(head).length > 1 && abreast(tail).length === 0 && peers.some(({ text }) => form(text) === whole);
}
