import { median } from "../../../primitives/collections.js";

/** One observation: y ≈ coefficients · terms, to within about half of `unit`. */
export interface Point {
  terms: number[];
  y: number;
  unit: number;
}

/** With a tenth of the cells wrong, one of this many subsets is clean all but once in a million. */
const TRIALS = 14;
const REFINEMENTS = 4;
/** In units. An exact fit through a few rounded points can be this far off elsewhere and still be the law. */
const MAX_ROUGH_MISS = 60;

export function dot(a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += (a[at] as number) * (b[at] as number);
  return total;
}

export function missOf({ terms, y, unit }: Point, coefficients: readonly number[]): number {
  return Math.abs(y - dot(terms, coefficients)) / unit;
}

/** Weighted least squares, with some coefficients held at given values. Nothing if the points do not determine the rest. */
export function leastSquares(points: readonly Point[], held: readonly (number | undefined)[]): number[] | undefined {
  const free = held.flatMap((value, at) => (value === undefined ? [at] : []));
  const weighted = (pick: (point: Point) => number): number[] => points.map((point) => pick(point) / point.unit);
  const target = weighted(({ terms, y }) =>
    held.reduce((rest: number, value, at) => rest - (value ?? 0) * (terms[at] as number), y),
  );
  const basis = free.map((at) => weighted(({ terms }) => terms[at] as number));
  // Gram-Schmidt, since the normal equations lose the last digits when columns are nearly proportional.
  const factors = basis.map(() => [] as number[]);
  const vectors = [...basis, target];
  const lengths = basis.map((vector) => dot(vector, vector));
  for (const [index, vector] of basis.entries()) {
    const length = dot(vector, vector);
    if (!(length > 1e-18 * (lengths[index] as number))) return undefined;
    for (let later = index + 1; later < vectors.length; later++) {
      const other = vectors[later] as number[];
      const factor = dot(vector, other) / length;
      (factors[index] as number[])[later] = factor;
      for (let at = 0; at < other.length; at++) other[at] = (other[at] as number) - factor * (vector[at] as number);
    }
  }
  const solved: number[] = [];
  for (let index = free.length - 1; index >= 0; index--) {
    const row = factors[index] as number[];
    solved[index] = solved.reduce(
      (rest, value, later) => rest - value * (row[later] as number),
      row[free.length] as number,
    );
  }
  return held.map((value, at) => value ?? (solved[free.indexOf(at)] as number));
}

/** A first fit that wrong cells cannot bend: the best of several exact fits, judged by the median miss. */
export function roughFit(points: readonly Point[]): number[] | undefined {
  const size = points[0]?.terms.length ?? 0;
  const free = new Array<undefined>(size).fill(undefined);
  let best = { miss: MAX_ROUGH_MISS, coefficients: undefined as number[] | undefined };
  for (let trial = 0; trial < TRIALS; trial++) {
    // Points from all over the table, spaced by irrational steps so that no two trials share a pattern.
    const subset = free.map(
      (_, at) =>
        points[Math.floor(((at + ((trial * Math.SQRT2 * (at + 1) + 0.3 * at) % 1)) / size) * points.length)] as Point,
    );
    const coefficients = leastSquares(subset, free);
    if (!coefficients || points.filter((point) => missOf(point, coefficients) < best.miss).length * 2 <= points.length)
      continue;
    best = { miss: median(points.map((point) => missOf(point, coefficients))), coefficients };
  }
  return best.coefficients && refine(points, best.coefficients, free);
}

/** Refits to the points that are near, again and again. */
export function refine(
  points: readonly Point[],
  start: readonly number[],
  held: readonly (number | undefined)[],
): number[] | undefined {
  let coefficients: number[] | undefined = [...start];
  for (let round = 0; round < REFINEMENTS && coefficients; round++) {
    const current: number[] = coefficients;
    const misses = points.map((point) => missOf(point, current));
    const reach = Math.max(round === 0 ? 2 : 1, 4 * median(misses));
    coefficients = leastSquares(
      points.filter((_, at) => (misses[at] as number) <= reach),
      held,
    );
  }
  return coefficients;
}
