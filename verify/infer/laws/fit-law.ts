import { median, quantile, sample, sum } from "../../../primitives/collections.js";
import type { Series } from "../../core/precision.js";
import { type Constant, constantsNear, exponentsNear } from "./constants.js";
import type { Law, Signed } from "./law.js";
import { leastSquares, missOf, type Point, refine, roughFit } from "./regression.js";
import { MISS } from "./weigh-law.js";

export interface Shape extends Pick<Law, "kind" | "inputs" | "terms"> {
  /** A linear law has a constant term. A power law always has its factor. */
  offset: boolean;
}

const SAMPLE_ROWS = 40;
/** In units: the median miss past which a shape is given up after the sample. */
const MAX_SAMPLE_MISS = 1.5;
/** In last digits: each term must add this much in a tenth of the rows, or it only fits the rounding errors. */
const MIN_EFFECT = 6;
const MAX_EXPONENT = 6;
/** A round constant is taken if it costs no more than this many times the mean squared miss: about three sigma. */
const ROUNDNESS_ALLOWANCE = 10;
/** The mean squared miss of values that are merely rounded. */
const ROUNDING_VARIANCE = 1 / 12;

/** The law of one shape that most rows obey, with the simplest constants that serve. */
export function fitLaw(
  { kind, inputs, terms: summed, offset }: Shape,
  columns: readonly Series[],
  target: number,
  units: readonly number[],
  rows: readonly number[],
): Law | undefined {
  const scale = kind === "power" ? Math.log : (value: number): number => value;
  const pointsOf = (some: readonly number[]): Point[] =>
    some.flatMap((row) => {
      const y = columns[target]?.values[row] ?? Number.NaN;
      const valueAt = (column: number): number => columns[column]?.values[row] ?? Number.NaN;
      const terms = summed ? summed.map((term) => term.value(valueAt)) : inputs.map((column) => scale(valueAt(column)));
      if (offset) terms.push(1);
      return Number.isFinite(sum(terms) + scale(y))
        ? [{ terms, y: scale(y), unit: (units[row] ?? 1) / (kind === "power" ? y : 1) }]
        : [];
    });
  const complete = inputs.some((column) => columns[column]?.values.some(Number.isNaN))
    ? rows.filter((row) => inputs.every((column) => !Number.isNaN(columns[column]?.values[row])))
    : rows;
  const few = pointsOf(sample(complete, SAMPLE_ROWS));
  const rough = few.length > (summed ?? inputs).length + 2 ? roughFit(few) : undefined;
  if (!rough || median(few.map((point) => missOf(point, rough))) > MAX_SAMPLE_MISS) return undefined;
  const points = pointsOf(complete);
  const held: (number | undefined)[] = rough.map(() => undefined);
  let fitted = refine(points, rough, held);
  if (!fitted) return undefined;
  const start = fitted;
  const near = points.filter((point) => missOf(point, start) <= 1.5);
  const loss = (coefficients: readonly number[] | undefined): number =>
    coefficients ? sum(near.map((point) => missOf(point, coefficients) ** 2)) : Number.POSITIVE_INFINITY;
  const exact = (coefficients: readonly number[]): number =>
    near.filter((point) => missOf(point, coefficients) <= MISS.exact).length;
  const allowance = ROUNDNESS_ALLOWANCE * Math.max(ROUNDING_VARIANCE, loss(fitted) / near.length);
  const constants: Signed[] = [];
  for (const at of held.keys()) {
    const isFactor = kind === "power" && at === inputs.length;
    const value: number = fitted[at] as number;
    const [limit, exactNow] = [loss(fitted) + allowance * (kind === "power" && !isFactor ? 3 : 1), exact(fitted)];
    const heldAt = (trial: number): number[] | undefined => leastSquares(near, held.with(at, trial));
    // Rows that share an input share their rounding too, which least squares takes for signal; so exact rows also count.
    const serves = (trial: number): boolean => {
      const coefficients = heldAt(trial);
      return loss(coefficients) <= limit || (coefficients !== undefined && exact(coefficients) >= exactNow);
    };
    // A term that the law does as well without belongs to a simpler shape.
    if (!isFactor && serves(0)) return undefined;
    const signed = ({ value: size }: Constant): number => (isFactor ? Math.log(size) : Math.sign(value) * size);
    const size = isFactor ? Math.exp(value) : Math.abs(value);
    if (!(size > 1e-15 && size < (kind === "power" && !isFactor ? MAX_EXPONENT : 1e15))) return undefined;
    const chosen = (
      kind === "power" && !isFactor
        ? exponentsNear(size)
        : constantsNear(size, isFactor || (summed !== undefined && at === 0))
    ).find((constant) => serves(signed(constant)));
    if (!chosen) return undefined;
    fitted = heldAt(signed(chosen)) as number[];
    held[at] = signed(chosen);
    constants.push({ ...chosen, negative: !isFactor && value < 0 });
  }
  const sways = (at: number): boolean => {
    const effects = near.map(({ terms, unit }) => Math.abs((terms[at] as number) * (fitted?.[at] ?? 0)) / unit);
    return quantile(effects, 0.9) >= MIN_EFFECT;
  };
  return kind === "power" || constants.every((_, at) => sways(at))
    ? { kind, inputs, terms: summed, constants }
    : undefined;
}
