import { median, quantile, sample, sum } from "../../../primitives/collections.js";
import type { Series } from "../../core/precision.js";
import { constantsNear, decimal } from "./constants.js";
import { type Law, predict } from "./law.js";
import { dot, roughFit } from "./regression.js";
import { MIN_OBEYING, MISS, type ObeyedLaw } from "./weigh-law.js";

/** Shares of the value. Masses worked out on a slide rule, or gathered from several editions, scatter this much. */
const SCATTERS = [0.002, 0.005, 0.01, 0.02, 0.03] as const;
/** A value is wrong beyond this many times the column's scatter: 3% off where most rows are within 1%. */
const REACH = 3;
const MIN_ROWS = 30;
const SAMPLE_ROWS = 100;
/** Over a narrow range of values, any smooth curve is nearly a power. */
const MIN_RANGE = 10;
const MAX_EXPONENT_MISS = 0.05;
/** Misses that follow the inputs this closely show a term that the law lacks, such as the bore of a tube. */
const MAX_TREND = 0.45;

interface Case {
  row: number;
  value: number;
  inputs: number[];
}

/** A product of whole powers that a column follows only to within a percent or two, with misses that are mere scatter. */
export function findRoughLaw(columns: readonly Series[], target: number, inputs: number[]): ObeyedLaw | undefined {
  const series = columns[target] as Series;
  const all = series.values.map((value, row) => ({
    row,
    value,
    inputs: inputs.map((column) => columns[column]?.values[row] ?? Number.NaN),
  }));
  const positive = all.filter((one) => one.value > 0 && one.inputs.every((figure) => figure > 0));
  const cases = [...new Map(positive.map((one) => [`${one.inputs}`, one])).values()];
  const values = cases.map(({ value }) => value);
  if (cases.length < MIN_ROWS || quantile(values, 0.9) < MIN_RANGE * quantile(values, 0.1)) return undefined;
  const law = fitPowers(sample(cases, SAMPLE_ROWS), inputs, series);
  if (!law) return undefined;
  const ratios = cases.map(({ row, value }) => value / predict(law, (column) => columns[column]?.values[row] ?? 0));
  const isWithin = (scatter: number, { row, value }: Case, ratio: number): boolean =>
    Math.abs(ratio - 1) <= scatter + (MISS.exact * (series.printedUnits[row] as number)) / value;
  const scatter = SCATTERS.find(
    (share) =>
      cases.filter((one, at) => isWithin(share, one, ratios[at] as number)).length >= cases.length * MIN_OBEYING,
  );
  const [first = [], second = first] = inputs.map((_, at) => cases.map((one) => one.inputs[at] as number));
  const trends = [values, first, second, first.map((figure, at) => figure / (second[at] as number))];
  if (!scatter || trends.some((trend) => Math.abs(rankCorrelation(ratios, trend)) > MAX_TREND)) return undefined;
  const band = Number((REACH * scatter).toPrecision(2));
  return { law, rounding: {}, padded: false, exactness: 0, slack: 2, band };
}

function fitPowers(cases: readonly Case[], inputs: number[], { printedUnits }: Series): Law | undefined {
  const fitted = roughFit(
    cases.map((one) => ({
      terms: [...one.inputs.map(Math.log), 1],
      y: Math.log(one.value),
      unit: Math.max(SCATTERS[2], (printedUnits[one.row] as number) / one.value),
    })),
  )?.slice(0, -1);
  const exponents = fitted?.map(Math.round) ?? [];
  // One column is often nearly proportional to another, as a pitch diameter is to the size, with no such law behind it.
  if (Math.abs(sum(exponents)) < 2 || exponents.includes(0)) return undefined;
  if (fitted?.some((exponent) => Math.abs(exponent - Math.round(exponent)) > MAX_EXPONENT_MISS)) return undefined;
  const size = median(
    cases.map((one) => one.inputs.reduce((rest, figure, at) => rest / figure ** (exponents[at] as number), one.value)),
  );
  const factor = constantsNear(size, false).find(({ value }) => Math.abs(value / size - 1) < SCATTERS[0] / 2);
  const powers = exponents.map((exponent) => ({ ...decimal(Math.abs(exponent), 2), negative: exponent < 0 }));
  return factor && { kind: "power", inputs, constants: [...powers, { ...factor, negative: false }] };
}

/** Spearman's, which a few wrong cells cannot sway. Zero if either list is constant. */
function rankCorrelation(...lists: [readonly number[], readonly number[]]): number {
  const [a = [], b = []] = lists.map((list) => {
    const sorted = list.toSorted((x, y) => x - y);
    const last = new Map(sorted.map((value, at) => [value, at]));
    const first = new Map(sorted.map((value, at) => [value, at] as const).reverse());
    return list.map((value) => ((first.get(value) ?? 0) + (last.get(value) ?? 0) - list.length + 1) / 2);
  });
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)) || 0;
}
