import { largest, median } from "../../../primitives/collections.js";
import type { Field } from "../sheets.js";
import { numberAt } from "./pattern.js";
import type { Opinion, Spot, Strip } from "./spot.js";

/** Cells on each side: three fix a parabola, and the other three test it. */
const SIDE = 3;
/** In last digits: how closely the neighbours keep to one curve, and how far from it a cell is wrong. */
const UNITS = { fit: 1, wrong: 3 } as const;
/** In last digits. Over smaller steps, any figures that rise would seem to lie on a curve. */
const MIN_STEP = 10;
/** A step between chosen sizes is round, such as 5 or 2.5. One between computed figures has more digits. */
const ROUND_DIGITS = 2;

interface Point {
  spot: Spot;
  x: number;
}

/** Where the cells on both sides lie on one curve over `axis`, so should the cell. Nothing is said beside a step. */
export function bySmoothness(strip: Strip, axis: Field): Opinion[] {
  const points = strip.flatMap((spot) => (spot ? [{ spot, x: numberAt(axis, spot.row) }] : []));
  const opinions: Opinion[] = [];
  for (let at = SIDE; at < points.length - SIDE; at++) {
    const [own, next] = [points[at], points[at + 1]] as [Point, Point];
    const alone = curveAround(points, at, 1);
    if (alone) {
      opinions.push(alone(own));
      continue;
    }
    const both = curveAround(points, at, 2);
    const fits = (place: Point, { spot }: Point): boolean =>
      both !== undefined && Math.abs(both(place).centre - spot.value) <= UNITS.fit * spot.unit;
    if (both && fits(own, next) && fits(next, own)) opinions.push({ ...both(own), swapped: next.spot });
  }
  return opinions;
}

/** The curve through the cells on both sides of a gap, if they agree on one. */
function curveAround(points: readonly Point[], start: number, gap: number): ((point: Point) => Opinion) | undefined {
  const span = points.slice(start - SIDE, start + gap + SIDE);
  if (span.length < 2 * SIDE + gap || !span.every(({ x }, at) => x > (span[at - 1]?.x ?? -Infinity))) return undefined;
  const around = [...span.slice(0, SIDE), ...span.slice(-SIDE)];
  const [first, last] = [around[0], around.at(-1)] as [Point, Point];
  const [before, after] = around.slice(SIDE - 1) as [Point, Point];
  const unit = largest(around.map(({ spot }) => spot.unit));
  const [early, late] = [parabola(first, before, last), parabola(first, after, last)];
  const curve = (x: number): number => (early(x) + late(x)) / 2;
  if (around.some(({ x, spot }) => Math.abs(curve(x) - spot.value) > UNITS.fit * unit)) return undefined;
  const steps = around.flatMap(({ spot }, at) =>
    at % SIDE === 0 ? [] : [Math.abs(spot.value - (around[at - 1] as Point).spot.value)],
  );
  const isRound = (step: number): boolean => Math.abs(Number(step.toPrecision(ROUND_DIGITS)) - step) < unit / 2;
  const isChosen = steps.every(isRound) && around.every(({ x, spot }) => Math.abs(curve(x) - spot.value) < unit / 100);
  if (median(steps) < MIN_STEP * unit || isChosen) return undefined;
  const from = around.slice(1, -1).map(({ spot }) => spot);
  return ({ spot, x }) => ({ spot, centre: curve(x), reach: UNITS.wrong * unit, by: "smooth", from });
}

function parabola(a: Point, b: Point, c: Point): (x: number) => number {
  const slope = (from: Point, to: Point): number => (to.spot.value - from.spot.value) / (to.x - from.x);
  const bend = (slope(b, c) - slope(a, b)) / (c.x - a.x);
  return (x) => a.spot.value + (x - a.x) * (slope(a, b) + bend * (x - b.x));
}
