import { commonest, minBy, sum } from "../../../primitives/collections.js";
import { readNumber } from "../../notation/figures.js";
import { enclose, heightOf, widthOf } from "../../page/geometry.js";
import { lineOf, type MarkLine, splitLine } from "../../page/lines.js";
import type { Seen } from "../../sightings.js";
import { disputed, joinSeen, seenBy } from "../../sightings.js";
import { type Blot, blotOf } from "../image/blots.js";
import type { Way } from "../image/line-image.js";
import type { TableScan } from "./glance.js";
import { FIRST_WAYS, seeAlone } from "./glance.js";
import { seeFirst, settleFigure } from "./read-figure.js";

/** The parts of a fraction in small raised and lowered figures, such as 1 ³/₃₂. */
interface FractionParts {
  whole?: MarkLine<Blot>;
  over: MarkLine<Blot>;
  under: MarkLine<Blot>;
}

/** The numerator stands higher than the denominator by at least this share of the fraction's height. */
const MIN_RISE = 0.18;
/** In glyph heights: the figures of ½, which is cast as one piece of type, are between these. */
const [MIN_PART, MAX_TINY] = [0.3, 0.72];
/** In glyph heights: figures that are set one by one are no lower, and a cast piece is narrower than two digits. */
const MIN_LOOSE_PART = 0.4;
const MAX_CAST_WIDTH = 1.08;
/** In glyph heights: a fraction is wider than any digit. */
const MIN_WIDTH = 0.72;
const MIN_STROKE_COVER = 0.7;
const SLANTS = [0.18, 0.23, 0.28, 0.33, 0.38, 0.44, 0.5, 0.58, 0.66, 0.75, 0.85];

/** The engines know only figures on one baseline, so such a fraction is cut along its stroke and read in parts. */
function cutFraction(line: MarkLine<Blot>, glyph: number): FractionParts | undefined {
  // The whole number of "1⅛" stands close, and is told by its full height.
  const isWhole = (mark: Blot): boolean =>
    mark === line.marks[0] && heightOf(mark) > 0.85 * glyph && heightOf(mark) < 1.15 * glyph;
  const isSmall = (mark: Blot): boolean => mark.box[3] < line.y + 0.25 * glyph;
  const words = splitLine(
    line,
    glyph,
    (from, to, left, right) =>
      to - from > 0.55 * glyph || (isWhole(left) && (isSmall(right) || widthOf(right) > MIN_WIDTH * glyph)),
  );
  const { marks, box } = words.at(-1) as MarkLine<Blot>;
  const [left, top, right, bottom] = box;
  if (words.length > 2 || right - left > 3 * glyph || right - left < MIN_WIDTH * glyph || bottom - top < 0.75 * glyph)
    return undefined;
  const runs = marks
    .flatMap((mark) =>
      mark.runs.flatMap((y, at) =>
        at % 3 === 0 ? [[y, mark.runs[at + 1], mark.runs[at + 2]] as [number, number, number]] : [],
      ),
    )
    .sort((a, b) => a[0] - b[0]);
  const strokes = SLANTS.flatMap((slant) =>
    Array.from(
      { length: right - left },
      (_, step) =>
        (y: number): number =>
          left + step + slant * ((top + bottom) / 2 - y),
    ),
  );
  const cover = (stroke: (y: number) => number): number =>
    sum(
      runs.map(([y, from, to]) =>
        from - 1 <= stroke(y) && stroke(y) <= to + 1
          ? 1 - 0.05 * Math.min(3, Math.abs((from + to) / 2 - stroke(y)))
          : 0,
      ),
    );
  const stroke = minBy(strokes, (candidate) => -cover(candidate));
  if (!stroke || cover(stroke) < MIN_STROKE_COVER * (bottom - top)) return undefined;
  const half = 0.09 * glyph + 1;
  const side = (sign: number): Blot | undefined => {
    const own = runs.flatMap(([y, from, to]) => {
      const [start, end] =
        sign < 0
          ? [from, Math.min(to, Math.floor(stroke(y) - half))]
          : [Math.max(from, Math.ceil(stroke(y) + half)), to];
      const onStroke = from <= stroke(y) + half && stroke(y) - half <= to;
      return end - start > (onStroke ? 1 : 0) ? [y, start, end] : [];
    });
    return own.length > 0 ? blotOf(own) : undefined;
  };
  const [over, under] = [side(-1), side(1)];
  if (
    !over ||
    !under ||
    Math.min(heightOf(over), heightOf(under)) < MIN_PART * glyph ||
    under.box[3] - over.box[3] < MIN_RISE * heightOf({ box: enclose([over, under]) })
  )
    return undefined;
  return { whole: words.length > 1 ? words[0] : undefined, over: lineOf([over], 0), under: lineOf([under], 0) };
}

/** A fraction in small figures, if the line is one. With no sign of a stroke near it, only one cast piece is taken for one. */
export async function readFraction(
  source: TableScan,
  line: MarkLine<Blot>,
  hasStroke: boolean,
): Promise<Seen | undefined> {
  const parts = cutFraction(line, source.glyph);
  if (!parts) return undefined;
  const { over: top, under: foot } = parts;
  const isCast =
    line.marks.length <= 4 &&
    (parts.whole?.marks.length ?? 0) <= 2 &&
    Math.max(heightOf(top), heightOf(foot)) < MAX_TINY * source.glyph &&
    foot.box[2] - top.box[0] < MAX_CAST_WIDTH * source.glyph;
  if (!isCast && (!hasStroke || Math.min(heightOf(top), heightOf(foot)) < MIN_LOOSE_PART * source.glyph))
    return undefined;
  const read = async (part: MarkLine<Blot>, digits?: string): Promise<Seen> => {
    if (digits && isCast && widthOf(part) < 1.2 * heightOf(part))
      return readTiny(source, part.marks[0] as Blot, digits);
    const own = { ...source, type: undefined, glyph: heightOf(part) };
    return settleFigure(own, part, await seeFirst(own, part), (text) => /^\d+$/.test(text));
  };
  const [whole, over, under] = await Promise.all([
    parts.whole && read(parts.whole),
    read(parts.over, "1357"),
    read(parts.under, "248"),
  ]);
  const fraction = joinSeen([over, under], "/");
  const seen = whole ? joinSeen([whole, fraction]) : fraction;
  return readNumber(seen.text) && Number(over.text) < Number(under.text) && under.text.length < 3 ? seen : undefined;
}

const TINY_WAYS = [20, 26, 32].flatMap((digit) =>
  [undefined, 0.6].map((weight): Way => ({ ...FIRST_WAYS.paddle, stretch: 1, digit, weight })),
);

/** Type so small has only the fractions of an inch, so each part is one of a few digits. Only Paddle can read it. */
async function readTiny(source: TableScan, mark: Blot, alphabet: string): Promise<Seen> {
  const glances = await Promise.all(
    TINY_WAYS.map((way) => seeAlone(source, mark, { ...way, alphabet, isOneCharacter: true })),
  );
  const texts = glances.map(({ text }) => text);
  const seen = seenBy("paddle", commonest(texts) ?? "");
  const others = texts.filter((other) => other !== seen.text);
  return others.length === 0 ? seen : disputed(seen, "paddle", others[0]);
}
