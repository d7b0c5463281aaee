import { median, quantile, range, sum, unique } from "../../../primitives/collections.js";
import { enclose, heightOf, middleX, middleY, widthOf } from "../../page/geometry.js";
import type { MarkLine } from "../../page/lines.js";
import { isDash, lineOf } from "../../page/lines.js";
import type { Blot } from "../image/blots.js";
import { blotOf } from "../image/blots.js";
import { TALL } from "./tidy-figure.js";

/** A line split into its body and the marks that OCR loses or misreads, told by shape: "-12" is "-" and "12". */
export interface Affixed {
  body: MarkLine<Blot>;
  sign: "" | "+" | "-" | "±";
  /** A dot on the baseline before the first digit: a decimal point, or a speck. */
  dot: boolean;
  /** A signed figure stood in brackets. */
  bracketed?: boolean;
  /** Small marks at the end that stand clear above the baseline: a footnote mark, or a degree sign. */
  raised?: MarkLine<Blot>;
}

/** A worn sign falls into no more pieces than this. */
const MAX_SIGN_PARTS = 4;
const SIGN_WIDTH = { least: 0.45, most: 1.7 } as const;
/** In glyph heights: how far from the middle of the digits a minus stands. */
const MINUS_REACH = 0.3;
/** A bracket is taller than a digit, in glyph heights, and narrow for its own height. */
const BRACKET = { height: 1.1, width: 0.42 } as const;
const MAX_DOT = 0.42;
/** In glyph heights: a raised figure is smaller than a digit, ends above this much of one, and is larger than a prime. */
const RAISED = { least: 0.48, most: 0.85, lift: 0.25 } as const;
/** In glyph heights: half the width of a stroke, and the least length of an arm of a plus. */
const STROKE = { half: 0.11, arm: 0.2 } as const;
/** The share of a plus's ink that lies on its strokes. A 4 has less. */
const MIN_ON_STROKES = 0.93;
/** The lower half of ≥ has this many times the ink of the upper. */
const OR_EQUAL = 1.25;

export function takeAffixes(line: MarkLine<Blot>, glyph: number): Affixed {
  const isTall = (mark: Blot): boolean => heightOf(mark) >= TALL * glyph;
  const [open, close] = [line.marks[0] as Blot, line.marks.at(-1) as Blot];
  const isBracket = (mark: Blot): boolean =>
    heightOf(mark) > BRACKET.height * glyph && widthOf(mark) < BRACKET.width * heightOf(mark);
  if (line.marks.length > 2 && isBracket(open) && isBracket(close)) {
    const inner = takeAffixes(lineOf(line.marks.slice(1, -1), glyph), glyph);
    if (inner.sign !== "") return { ...inner, bracketed: true };
  }
  const { sign, rest } = takeSign([...partMinus(open, glyph), ...line.marks.slice(1)], glyph);
  const [lead, ...others] = rest;
  if (!lead || !rest.some(isTall)) return { body: line, sign: "", dot: false };
  const digit = rest.find(isTall) as Blot;
  const dot =
    Math.max(widthOf(lead), heightOf(lead)) < MAX_DOT * glyph &&
    lead.box[1] > middleY(digit) &&
    middleX(lead) < digit.box[0];
  const marks = dot ? others : rest;
  const end = marks.findLastIndex(({ box }) => box[3] > digit.box[3] - RAISED.lift * glyph) + 1;
  const tail = lineOf(marks.slice(end), 0);
  const raised =
    end > 0 &&
    tail.box[0] >= enclose(marks.slice(0, end))[2] - 1 &&
    tail.box[1] < digit.box[1] &&
    tail.marks.some((mark) => heightOf(mark) >= RAISED.least * glyph && heightOf(mark) <= RAISED.most * glyph);
  return { body: lineOf(marks, glyph), sign, dot, raised: raised ? tail : undefined };
}

/** In glyph heights: a minus is at least this long and at most this thick, and what it touches is at least this wide. */
const JOINED_MINUS = { length: 0.5, thickness: 0.22, digit: 0.3 } as const;

/** Cuts a long minus from the digit that it runs into. No digit begins with so long a bar at half its height. */
function partMinus(mark: Blot, glyph: number): Blot[] {
  if (heightOf(mark) < TALL * glyph || widthOf(mark) < (JOINED_MINUS.length + JOINED_MINUS.digit) * glyph)
    return [mark];
  const runs = range(mark.runs.length / 3).map((at) => mark.runs.slice(3 * at, 3 * at + 3) as [number, number, number]);
  const bar = runs.filter(([, from]) => from < mark.box[0] + (JOINED_MINUS.length * glyph) / 2).map(([y]) => y);
  const [top, bottom] = [Math.min(...bar), Math.max(...bar)];
  const end = Math.min(...runs.filter(([y]) => y < top - 1 || y > bottom + 1).map(([, from]) => from));
  if (
    bottom - top > JOINED_MINUS.thickness * glyph ||
    end - mark.box[0] < JOINED_MINUS.length * glyph ||
    mark.box[2] - end < JOINED_MINUS.digit * glyph
  )
    return [mark];
  const between = (left: number, right: number): Blot =>
    blotOf(
      runs.flatMap(([y, from, to]) =>
        from < right && to > left ? [y, Math.max(from, left), Math.min(to, right)] : [],
      ),
    );
  return [between(0, end - 1), between(end, Infinity)];
}

/** Takes the sign off a line. A worn one is in pieces, so the longest run of marks that forms a sign wins. */
function takeSign(marks: readonly Blot[], glyph: number): { sign: Affixed["sign"]; rest: Blot[] } {
  for (let count = Math.min(MAX_SIGN_PARTS, marks.length - 1); count > 0; count--) {
    const [own, rest] = [marks.slice(0, count), marks.slice(count)];
    const digits = rest.filter((mark) => heightOf(mark) >= TALL * glyph);
    if (digits.length === 0 || middleX(rest[0] as Blot) < enclose(own)[2]) continue;
    const sign = signOf(own, median(digits.map(middleY)), glyph);
    if (sign) return { sign, rest };
  }
  return { sign: "", rest: [...marks] };
}

function pixelsOf(blots: readonly Blot[]): { x: number; y: number }[] {
  const pixels: { x: number; y: number }[] = [];
  for (const { runs } of blots)
    for (let at = 0; at < runs.length; at += 3)
      for (let x = runs[at + 1] as number; x < (runs[at + 2] as number); x++)
        pixels.push({ x: x + 0.5, y: (runs[at] as number) + 0.5 });
  return pixels;
}

/** A minus is one bar; a plus has a stem through it; a ± has a second bar below. */
function signOf(blots: readonly Blot[], middle: number, glyph: number): Affixed["sign"] {
  const whole = { box: enclose(blots) };
  const [width, half] = [widthOf(whole), STROKE.half * glyph];
  if (isDash(whole, glyph)) return Math.abs(middleY(whole) - middle) < MINUS_REACH * glyph ? "-" : "";
  if (width < SIGN_WIDTH.least * glyph || width > SIGN_WIDTH.most * glyph) return "";
  if (sum(blots.map(({ ink }) => ink)) > 3 * 2 * half * width) return "";
  // A plus has one row of ink, or two if it is a ±, from side to side.
  if (
    blots.length === 1 &&
    !blots[0]?.runs.some((from, at, runs) => at % 3 === 1 && (runs[at + 1] as number) - from > 0.6 * width)
  )
    return "";
  const pixels = pixelsOf(blots);
  const wings = pixels.filter(({ x }) => Math.abs(x - middleX(whole)) > width / 4).map(({ y }) => y);
  const [bar, base] = [quantile(wings, 0.25), quantile(wings, 0.75)];
  const double = base - bar > 2 * half;
  const bars = double ? [bar, base] : [(bar + base) / 2];
  const stem = pixels.filter(({ y }) => bars.every((at) => Math.abs(y - at) > half));
  const centre = median(stem.map(({ x }) => x));
  const astray = stem.filter(({ x }) => Math.abs(x - centre) > half).length;
  const isWhole = (at: number): boolean => {
    const xs = pixels.filter(({ y }) => Math.abs(y - at) <= half).map(({ x }) => x);
    return unique(xs).length > 0.8 * width;
  };
  if (
    astray > (1 - MIN_ON_STROKES) * pixels.length ||
    !(Math.abs(centre - middleX(whole)) < width / 6) ||
    !bars.every(isWhole)
  )
    return "";
  const [above, below] = [(bars[0] as number) - whole.box[1], whole.box[3] - (bars[0] as number)];
  if (double) return above >= STROKE.arm * glyph ? "±" : "";
  return Math.max(above, below) >= STROKE.arm * glyph && Math.abs((bars[0] as number) - middle) < MINUS_REACH * glyph
    ? "+"
    : "";
}

/** Both engines read ≥ and ⩾ as >. The bar shows as a second mark, or as more ink in the sign's lower half. */
export function withOrEqual(text: string, { marks }: MarkLine<Blot>): string {
  const [first] = marks;
  if (!first || !/^[<>]/.test(text)) return text;
  const sign = marks.filter((mark) => middleX(mark) < first.box[2]);
  const middle = middleY({ box: enclose(sign) });
  const pixels = pixelsOf(sign);
  const lower = pixels.filter(({ y }) => y > middle).length;
  const heavy = sign.length > 1 || lower > OR_EQUAL * (pixels.length - lower);
  return heavy ? (text.startsWith(">") ? "≥" : "≤") + text.slice(1) : text;
}
