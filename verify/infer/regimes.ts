import { groupBy, minBy, quantile, range, sample, sum, unique, uniqueBy } from "../../primitives/collections.js";
import type { Series } from "../precision.js";
import type { Shape } from "./fit-law.js";
import type { Point } from "./regression.js";
import { leastSquares, missOf, roughFit } from "./regression.js";

/** The rows in which a law holds, where it changes at a threshold or from section to section. */
export interface Regime {
  rows: ReadonlySet<number>;
  /** As a recipe writes it. */
  condition(names: readonly string[]): string;
}

/** A column whose values part the rows into groups: a section's heading, a material, or a matrix's key. */
export interface Grouping {
  column: number;
  values: readonly (string | undefined)[];
  numeric?: boolean;
}

/** A stretch is sought from this many places, each with so many of its nearest cells. */
const SEEDS = { places: 10, cells: 7 } as const;
/** How much nearer than its column a cell's own row counts: alike, then along rows, then down columns. */
const LEANINGS = [1, 0.05, 20];
const MIN_CELLS = 6;
const MAX_REGIMES = 16;
/** In units of the last digit. */
const NEAR = 1;

/** The same columns, with the target known only in some rows. */
export function restrict(columns: readonly Series[], target: number, rows: ReadonlySet<number>): Series[] {
  const series = columns[target] as Series;
  return columns.with(target, {
    ...series,
    values: series.values.map((value, row) => (rows.has(row) ? value : Number.NaN)),
  });
}

export function groupsOf({ column, values, numeric }: Grouping): Regime[] {
  return [...groupBy(values.keys(), (row) => values[row])].map(([value = "", rows]) => ({
    rows: new Set(rows),
    condition: (names) => `${names[column]} == ${numeric ? Number(value) : JSON.stringify(value)}`,
  }));
}

/**
 * Covers a column with boxes of its sizes, the largest first, in each of which one of the shapes fits. `test` says
 * whether a law truly holds in a box.
 */
export function coverWithBoxes<Found>(
  columns: readonly Series[],
  target: number,
  shapes: readonly Shape[],
  axes: readonly number[],
  test: (regime: Regime) => Found | undefined,
): Found[] {
  const { values, printedUnits } = columns[target] as Series;
  const sizeAt = (axis: number, row: number): number => columns[axis]?.values[row] ?? Number.NaN;
  let left = range(values.length).filter((row) =>
    Number.isFinite(sum([target, ...(shapes[0]?.inputs ?? [])].map((at) => sizeAt(at, row)))),
  );
  const ranks = axes.map((axis) => {
    const sizes = unique(left.map((row) => sizeAt(axis, row))).sort((a, b) => a - b);
    return new Map(sizes.map((size, rank) => [size, rank]));
  });
  const apart = (a: number, b: number, leaning: number): number =>
    sum(
      axes.map(
        (axis, at) =>
          Math.abs((ranks[at]?.get(sizeAt(axis, a)) ?? 0) - (ranks[at]?.get(sizeAt(axis, b)) ?? 0)) *
          (at === 0 ? 1 : leaning),
      ),
    );
  const pointsBy = shapes.map(({ terms = [], offset }) =>
    values.map(
      (y, row): Point => ({
        terms: [...terms.map((term) => term.value((column) => sizeAt(column, row))), ...(offset ? [1] : [])],
        y,
        unit: printedUnits[row] as number,
      }),
    ),
  );
  const found: Found[] = [];
  while (left.length >= MIN_CELLS && found.length < MAX_REGIMES) {
    const windows = sample(left, SEEDS.places).flatMap((seed) =>
      LEANINGS.slice(0, axes.length > 1 ? undefined : 1).map((leaning) =>
        left
          .map((row) => ({ row, far: apart(row, seed, leaning) }))
          .sort((a, b) => a.far - b.far)
          .slice(0, SEEDS.cells)
          .map(({ row }) => row),
      ),
    );
    const boxes = pointsBy.flatMap((points) =>
      windows.flatMap((window) => {
        const fitting = grow(points, window, left);
        return fitting.size < MIN_CELLS ? [] : [trim(left, fitting, axes, sizeAt)];
      }),
    );
    const tried = uniqueBy(boxes, String)
      .filter(({ length }) => length >= MIN_CELLS)
      .sort((a, b) => b.length - a.length);
    const taken = tried.slice(0, SEEDS.places).find((rows) => {
      const result = test(boxOf(rows, axes, sizeAt));
      return result !== undefined && found.push(result);
    });
    if (!taken) break;
    const gone = new Set(taken);
    left = left.filter((row) => !gone.has(row));
  }
  return found;
}

type SizeAt = (axis: number, row: number) => number;

/** The rows that obey the law of a few neighbouring cells, refitted as they gather. */
function grow(points: readonly Point[], window: readonly number[], rows: readonly number[]): Set<number> {
  const of = (some: readonly number[]): Point[] => some.map((row) => points[row] as Point);
  let [fit, near] = [roughFit(of(window)), [] as number[]];
  for (let more = true; fit && more; ) {
    const coefficients: number[] = fit;
    const next = rows.filter((row) => missOf(points[row] as Point, coefficients) <= NEAR);
    more = next.length > near.length;
    if (more) near = next;
    fit = leastSquares(
      of(near),
      coefficients.map(() => undefined),
    );
  }
  return new Set(near);
}

/** Takes off each edge along which most cells do not fit. */
function trim(
  rows: readonly number[],
  fitting: ReadonlySet<number>,
  axes: readonly number[],
  sizeAt: SizeAt,
): number[] {
  let box = [...rows];
  for (;;) {
    const edges = axes.flatMap((axis) => {
      const slices = [...groupBy(box, (row) => sizeAt(axis, row))].sort(([a], [b]) => a - b);
      return [slices[0]?.[1] ?? [], slices.at(-1)?.[1] ?? []];
    });
    const share = (edge: readonly number[]): number => edge.filter((row) => fitting.has(row)).length / edge.length;
    const worst = minBy(edges, share);
    if (!worst || !(share(worst) <= 0.5)) return box;
    box = box.filter((row) => !worst.includes(row));
  }
}

function boxOf(rows: readonly number[], axes: readonly number[], sizeAt: SizeAt): Regime {
  const limits = axes.map((axis) => {
    const sizes = rows.map((row) => sizeAt(axis, row));
    return { axis, low: quantile(sizes, 0), high: quantile(sizes, 1) };
  });
  return {
    rows: new Set(rows),
    condition: (names) =>
      limits
        .map(({ axis, low, high }) =>
          low === high ? `${names[axis]} == ${low}` : `${low} <= ${names[axis]} <= ${high}`,
        )
        .join(" && "),
  };
}
