import { largest, sum } from "../../../primitives/collections.js";

export interface CurvePoint {
  x: number;
  y: number;
  /** The size of the last digit of `y`. */
  unit: number;
}

/** Where a curve through some points passes x = 0. */
export interface Crossing {
  y: number;
  /** How far the rounding of the points can move it. */
  blur: number;
  /** The largest step at one point that the curve would bend to and hide. */
  hidden: number;
  /** Every point is on the curve with no rounding at all, as chosen sizes are. */
  exact: boolean;
}

/** In last digits: three times the scatter of mere rounding. */
const MAX_MISS = 0.9;

/**
 * Fits a line (degree 1) or a parabola (2) by least squares. Nothing unless every point is on it to the last digit. A
 * point at the end pulls the curve towards itself, so it is allowed less.
 */
export function crossingOf(points: readonly CurvePoint[], degree: number): Crossing | undefined {
  const count = points.length;
  const misses = points.map(({ y, unit }) => y / unit);
  const [pulls, shares] = [points.map(() => 0), points.map(() => 0)];
  // Orthogonal polynomials give the misses, each point's pull and its share of the result without a matrix.
  let [own, before] = [points.map(({ unit }) => 1 / unit), points.map(() => 0)];
  let [atZero, beforeAtZero, lastNorm] = [1, 0, 1];
  for (let power = 0; power <= degree; power++) {
    let [norm, along, middle] = [0, 0, 0];
    for (let at = 0; at < count; at++) {
      const term = own[at] as number;
      norm += term * term;
      along += term * (misses[at] as number);
      middle += term * term * (points[at] as CurvePoint).x;
    }
    const [shift, back] = [middle / norm, norm / lastNorm];
    for (let at = 0; at < count; at++) {
      const term = own[at] as number;
      misses[at] = (misses[at] as number) - (term * along) / norm;
      pulls[at] = (pulls[at] as number) + (term * term) / norm;
      shares[at] = (shares[at] as number) + (term * atZero) / norm;
      before[at] = ((points[at] as CurvePoint).x - shift) * term - back * (before[at] as number);
    }
    [own, before] = [before, own];
    [atZero, beforeAtZero, lastNorm] = [-shift * atZero - back * beforeAtZero, atZero, norm];
  }
  if (!misses.every((miss, at) => Math.abs(miss) <= MAX_MISS * Math.sqrt(1 - (pulls[at] as number)))) return undefined;
  return {
    y: sum(points.map(({ y, unit }, at) => ((shares[at] as number) * y) / unit)),
    blur: sum(shares.map(Math.abs)) / 2,
    hidden: largest(points.map(({ unit }, at) => (MAX_MISS * unit) / Math.sqrt(1 - (pulls[at] as number)))),
    exact: misses.every((miss) => Math.abs(miss) < 0.01),
  };
}
