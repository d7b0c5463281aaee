import { largest, median, quantile, sum, uniqueBy } from "../../../primitives/collections.js";
import { around, standingOf } from "../../core/expectation.js";
import { looksChosen, type Rounding, type Series, unitsOf } from "../../core/precision.js";
import type { Prediction } from "./law.js";
import { type Law, predict } from "./law.js";
import { hasMeantExceptions } from "./meant-rows.js";
import { leastSquares } from "./regression.js";

/** A law that has stood the test, with the precision at which its column obeys it. */
export interface ObeyedLaw {
  law: Law;
  rounding: Rounding;
  /** Some cells were computed to fewer digits and filled out with zeros. */
  padded: boolean;
  /** The share of the rows that are exactly the rounded result. */
  exactness: number;
  /** The units of slack with which a recipe accepts the rows that obey. */
  slack: number;
  /** For a law that holds only roughly: the share of its result by which a value may miss it. */
  band?: number;
  /** Some rows break it on purpose. */
  partial?: boolean;
}

/** In units of the last digit: a rounded value, and the most that a sound table strays. */
export const MISS = { exact: 0.5001, stray: 2.4999 } as const;
/**
 * A table that was worked out with rounded steps has many cells a unit or two off, and a tail beyond them. Where at
 * least this share of its rows is in that tail, a miss of so many units, and so small a share of the value, is no error.
 */
const SLOPPY = { tail: 0.05, stray: 5.5, share: 0.003 } as const;
/** With this many times the evidence that is needed, a law holds even if only so many of the rows are exact, as when the last digit was cut off. */
const OVERWHELMING = { evidence: 6, exact: 0.45 } as const;
/** As a share of the value: neighbours that all miss by more than this have one cause, and count as one exception. */
const GROSS = 0.03;
/** A tenth of the cells may be wrong, and wrong labels break the law as well. */
export const MIN_OBEYING = 0.78;
/** Of the rows that obey. A law that is merely near leaves as many rows one unit off as exact. */
const MIN_EXACT = 0.75;
const MIN_SPARE_ROWS = 4;
/** Bits of evidence. Thousands of laws are tried on a wide table, and none of them may pass by luck. */
const MIN_EVIDENCE = 32;
/** Bits. Chosen sizes of one or two digits are near many laws, so one that gives them only after rounding needs more. */
const LOOSE_EVIDENCE = 4 * MIN_EVIDENCE;
/** The share of rows that must match with no rounding, for a law that gives chosen sizes or is a weighted mean. */
const MIN_UNROUNDED = 0.87;
/** Sizes are chosen in steps no finer than this. */
const CHOSEN_UNIT = 0.1;
/** In units: a result that needs no rounding, but for the noise of its constants. */
const NO_ROUNDING = 0.05;
/** Bits for each row left out and each constant fitted: with both to choose, a small table can be made to obey anything. */
const EXCEPTION_COST = 6;
/**
 * Misses that grow in one direction over this many rows at an end show a curve, and no misprints. Two series of chosen
 * sizes often keep to a straight line for a stretch, so less is asked to refute one.
 */
const CURVE_ROWS = { line: 2, other: 3 } as const;
/** In units: a curve leaves a law gradually. Rows that are off by more than this at once are wrong. */
const MAX_CURVE_START = 50;
/** The share of the misses that padding must explain. One misprint in ten ends in a zero by chance. */
const MIN_PADDED_SHARE = 0.25;
/** In steps: a value of a rising column lies between its neighbours anyway, as 12 does in 10, 12, 14. */
const NEIGHBOURS = 2;
/** A slowly rising column takes at least this share of the values that its last digit allows. */
const MIN_FILLED = 0.5;

/** Whether a fitted law holds, and at which precision. */
export function weighLaw(law: Law, columns: readonly Series[], target: number): ObeyedLaw | undefined {
  const series = columns[target] as Series;
  const seen = new Set<string>();
  const cases = series.values.flatMap((value, row) => {
    const inputs = law.inputs.map((column) => columns[column]?.values[row]);
    const predicted = predict(law, (column) => columns[column]?.values[row] ?? Number.NaN);
    const id = `${inputs} ${value}`;
    // A row that repeats another proves nothing more.
    if (!Number.isFinite(value + predicted) || seen.has(id)) return [];
    seen.add(id);
    return [{ row, value, predicted, error: Math.abs(value - predicted) }];
  });
  const shareWithin = (units: readonly number[], most: number): number =>
    cases.filter(({ row, error }) => error <= most * (units[row] as number)).length / cases.length;
  const options = series.roundings.map((rounding) => ({ rounding, units: unitsOf(series, rounding) }));
  const likelihood = ({ units }: (typeof options)[number]): number =>
    sum(
      cases.map(({ row, error }) =>
        error <= 1.5 * (units[row] as number)
          ? -Math.log(units[row] as number) - (error <= MISS.exact * (units[row] as number) ? 0 : 3)
          : -Math.log(error) - 6,
      ),
    );
  const { rounding, units } = options.reduce((best, option) =>
    likelihood(option) > likelihood(best) + 1 ? option : best,
  );
  const missing = (least: number, most: number): number =>
    cases.filter(({ row, error }) => error > least * (units[row] as number) && error <= most * (units[row] as number))
      .length;
  const [close, tail] = [missing(0.75, MISS.stray), missing(MISS.stray, SLOPPY.stray)];
  const sloppy = tail >= Math.max(2, SLOPPY.tail * cases.length) && close >= tail / 2 + 1;
  const mostStray = (row: number): number => {
    const unit = units[row] as number;
    const sloppyReach = Math.min(SLOPPY.stray * unit, SLOPPY.share * Math.abs(series.values[row] as number));
    return Math.max(MISS.stray * unit, sloppy ? sloppyReach : 0, MISS.exact * unit + blurOf(law, columns, row));
  };
  const straying = cases.filter(({ row, error }) => error > mostStray(row));
  const paddedWithin = (share: number): number =>
    straying.filter(({ row, error }) => error <= share * paddedUnit(series, row, units)).length;
  const slight = straying.filter(({ row, error }) => error <= 10 * paddedUnit(series, row, units)).length;
  const reach =
    paddedWithin(1) >= Math.max(2, slight * MIN_PADDED_SHARE)
      ? 1
      : paddedWithin(MISS.exact) >= Math.max(1, slight * MIN_PADDED_SHARE)
        ? MISS.exact
        : 0;
  const leeway = (row: number, centre: number): Prediction => ({
    centre,
    unit: units[row] as number,
    accepts: around(centre, Math.max(mostStray(row), reach * paddedUnit(series, row, units))),
  });
  const breaks = ({ row, value, predicted }: (typeof cases)[number]): boolean =>
    standingOf(value, leeway(row, predicted)) === "wrong";
  const obeying = cases.filter((one) => !breaks(one));
  const exactness = shareWithin(units, MISS.exact);
  const values = obeying.map(({ value }) => value);
  const fitted = law.constants.filter(({ value }) => value !== 1).length;
  const inputs = law.terms
    ? [obeying.map(({ predicted }) => predicted)]
    : law.inputs.map((column) => obeying.map(({ row }) => columns[column]?.values[row] ?? 0));
  const isGross = (one: (typeof cases)[number] | undefined): boolean =>
    one !== undefined &&
    one.error > Math.max(GROSS * Math.abs(one.predicted), MAX_CURVE_START * (units[one.row] as number));
  const repeats = cases.filter((one, at) => isGross(one) && isGross(cases[at - 1]) && breaks(one)).length;
  const exceptions = cases.length - obeying.length - Math.min(repeats, (cases.length * (1 - MIN_OBEYING)) / 2);
  const turns = values.filter(
    (value, at) => (value - (values[at - 1] ?? value)) * ((values[at + 1] ?? value) - value) < 0,
  ).length;
  // With two inputs, only the variation that is left after a line in either one alone counts as evidence.
  const open = inputs.length > 1 && fitted > 0 ? inputs.map((input) => leftOver(values, input)) : [values];
  const spread = Math.min(...open.map((rest) => quantile(rest, 0.9) - quantile(rest, 0.1)));
  // Two series of chosen sizes that both rise are near some law anyway. What counts is where a value falls between its
  // neighbours, and in a dense table that it keeps pace.
  const distinct = new Set(values).size;
  const room = (unit: number): number =>
    inputs.length === 1 && fitted > 0 && turns * 4 < values.length
      ? Math.max(2 * unit, (NEIGHBOURS * spread) / distinct)
      : spread;
  const exact = obeying.filter(({ row, error }) => error <= MISS.exact * paddedUnit(series, row, units));
  const bits = (risesInSteps(series) ? uniqueBy(exact, ({ value }) => value) : exact)
    .map(({ row, value }) =>
      Math.max(
        0,
        Math.log2(Math.min(spread, room(units[row] as number), 2 * Math.abs(value) || spread) / (units[row] as number)),
      ),
    )
    .sort((a, b) => b - a);
  const exactShare =
    reach > 0
      ? Math.max(
          exactness,
          shareWithin(
            units.map((_, row) => paddedUnit(series, row, units)),
            MISS.exact,
          ),
        )
      : exactness;
  const evidence = sum(bits.slice(law.constants.length));
  const isLoose = looksChosen(series) && shareWithin(units, NO_ROUNDING) < MIN_UNROUNDED;
  const isLine = law.kind === "linear" && !law.terms && inputs.length === 1;
  const holds =
    obeying.length >= (obeying.length + exceptions) * MIN_OBEYING &&
    exactShare * cases.length >=
      obeying.length * (evidence > OVERWHELMING.evidence * MIN_EVIDENCE ? OVERWHELMING.exact : MIN_EXACT) &&
    distinct >= law.constants.length + MIN_SPARE_ROWS &&
    inputs.every((input) => new Set(input).size > (law.kind === "linear" ? 2 * fitted : 1)) &&
    (!isLoose || evidence >= LOOSE_EVIDENCE) &&
    evidence >= MIN_EVIDENCE + Math.min(MIN_EVIDENCE, EXCEPTION_COST * fitted * (cases.length - obeying.length)) &&
    !curvesAway(
      cases
        .toSorted((a, b) => a.predicted - b.predicted)
        .map(({ row, value, predicted }) => (value - predicted) / (units[row] as number)),
      isLine ? CURVE_ROWS.line : CURVE_ROWS.other,
    );
  const strays = obeying.flatMap(({ row, error }) => (error <= mostStray(row) ? [error / (units[row] as number)] : []));
  const slack = sloppy ? Math.floor(SLOPPY.stray) : Math.ceil(largest(strays, 1) - MISS.exact);
  const isMean =
    isWeightedMean(law) && shareWithin(units, NO_ROUNDING) < MIN_UNROUNDED && slack * median(units) >= CHOSEN_UNIT;
  if (!holds || isMean) return undefined;
  return {
    law,
    rounding,
    padded: reach > 0,
    exactness,
    slack,
    partial: hasMeantExceptions(law, columns, target, leeway),
  };
}

/**
 * A size that rises in steps, as a chamfer does, is near some law all along each step, so each of its values counts
 * once. A computed value repeats only where it rises slowly, and then it skips none.
 */
function risesInSteps({ values, printedUnits }: Series): boolean {
  const known = values.filter(Number.isFinite);
  const unit = quantile(
    printedUnits.filter((_, row) => values[row]),
    0.25,
  );
  return new Set(known).size < (MIN_FILLED * (quantile(known, 0.9) - quantile(known, 0.1))) / unit;
}

/** What a straight line in one input leaves unexplained. */
function leftOver(values: readonly number[], input: readonly number[]): number[] {
  const points = values.map((y, at) => ({ terms: [input[at] as number, 1], y, unit: 1 }));
  const [slope = 0] = leastSquares(points, [undefined, undefined]) ?? [];
  return values.map((y, at) => y - slope * (input[at] as number));
}

/** The last digit of a value that may be padded with zeros: 12.570 may stand for 12.566, but 12.000 may not. */
function paddedUnit({ values, coarseUnits }: Series, row: number, units: readonly number[]): number {
  const unit = units[row] as number;
  return Math.max(
    unit,
    Math.min(1, coarseUnits[row] as number, Math.max(10 * unit, Math.abs(values[row] as number) / 100)),
  );
}

function curvesAway(misses: readonly number[], rows: number): boolean {
  return [misses.slice(0, rows), misses.slice(-rows).reverse()].some(
    (end) =>
      Math.abs(end[0] ?? 0) > MISS.stray &&
      Math.abs(end.at(-1) ?? 0) < MAX_CURVE_START &&
      end.every(
        (miss, at) => miss * Math.sign(end[0] ?? 0) > 0.75 && Math.abs(miss) <= Math.abs(end[at - 1] ?? miss) + 0.5,
      ),
  );
}

/** A mass may have been computed from an area before that was rounded. This is how much that can change it. */
function blurOf(law: Law, columns: readonly Series[], row: number): number {
  const rounded = law.inputs.filter((input) => columns[input]?.result);
  const moved = (input?: number): number =>
    predict(law, (column) => {
      const { values, printedUnits } = columns[column] as Series;
      return (values[row] as number) + (column === input ? (printedUnits[row] as number) / 2 : 0);
    });
  return sum(rounded.map((input) => Math.abs(moved(input) - moved())));
}

/**
 * Any size that is chosen between two others is near some mean of them, such as 0.39·d + 0.612·D, and with a unit or two of
 * slack that lets anything pass. So a mean is a law only where it needs no rounding.
 */
function isWeightedMean({ kind, inputs, terms, constants }: Law): boolean {
  const weights = constants.slice(0, inputs.length).map(({ value, negative }) => (negative ? Number.NaN : value));
  return kind === "linear" && !terms && inputs.length > 1 && Math.abs(sum(weights) - 1) < MAX_WEIGHT_MISS;
}

const MAX_WEIGHT_MISS = 0.03;
