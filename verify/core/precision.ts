import { largest, quantile, sum } from "../../primitives/collections.js";
import type { CellReading } from "./readings.js";

/** How a column was rounded. With neither field, each cell is as precise as it is printed. */
export interface Rounding {
  decimals?: number;
  figures?: number;
}

/** A numeric column as the fitting sees it. An empty or unreadable cell is NaN. */
export interface Series {
  values: number[];
  /** The size of the last digit of each cell, as printed. */
  printedUnits: number[];
  /** The size of the last digit that is not a zero. */
  coarseUnits: number[];
  /** The ways in which it may have been rounded, strictest first. */
  roundings: Rounding[];
  /** Fractions of an inch, which are exact, so that no rounded column can give them. */
  given?: boolean;
  /** Something else has checked it, so it needs no law. */
  known?: boolean;
  /** It names the rows, so it was chosen unless it is finer than the rest. */
  label?: boolean;
  /** What its header calls it, where that is a mass, an area or another quantity that is always computed. */
  result?: string;
  /** For each row, the printed cell. A merged one stands in several. */
  cells: unknown[];
}

/** Stray digits in a few cells do not set the precision of a column. */
const TYPICAL = 0.85;
/** Past these, a spreadsheet shows only the noise of its arithmetic. */
const MAX_FIGURES = 9;

export function magnitude(value: number): number {
  return value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)) + 1e-12);
}

export function seriesOf(readings: readonly (CellReading | undefined)[]): Series {
  const values = readings.map((reading) =>
    reading?.value === undefined || reading.flaw ? Number.NaN : Number(reading.value),
  );
  const capped = (count: number, at: number): number =>
    Math.min(count, Math.max(0, MAX_FIGURES - 1 - magnitude(values[at] || 0)));
  const places = readings.map((reading, at) => capped(reading?.decimals ?? 0, at));
  const coarse = readings.map((reading, at) => {
    const [whole = "", fraction = ""] = (reading?.value ?? "").split(".");
    return capped(fraction.length, at) || -(/[1-9](0*)$/.exec(whole)?.[1]?.length ?? 0);
  });
  const known = values.flatMap((value, at) => (Number.isNaN(value) ? [] : [at]));
  const figures = quantile(
    known.map((at) => magnitude(values[at] ?? 0) + 1 + (coarse[at] ?? 0)),
    TYPICAL,
  );
  const decimals = quantile(
    known.map((at) => places[at] ?? 0),
    TYPICAL,
  );
  const most = largest(known.map((at) => places[at] ?? 0));
  return {
    values,
    cells: readings.map((reading) => reading?.cell),
    printedUnits: places.map((count) => 10 ** -count),
    coarseUnits: coarse.map((count) => 10 ** -count),
    roundings: [{ decimals }, { decimals: most, figures: Math.max(1, figures) }, {}],
  };
}

export function unitsOf({ values, printedUnits }: Series, { decimals, figures }: Rounding): number[] {
  if (decimals === undefined && figures === undefined) return printedUnits;
  return values.map((value) =>
    Math.max(
      decimals === undefined ? 0 : 10 ** -decimals,
      figures === undefined ? 0 : 10 ** (magnitude(value) + 1 - figures),
    ),
  );
}

/** The mean count of digits that say something. A column that was chosen has fewer than one computed from it. */
export function digitsOf({ values, coarseUnits, given }: Series): number {
  if (given) return Number.NEGATIVE_INFINITY;
  const counts = values.flatMap((value, at) => (value ? [Math.log10(Math.abs(value) / (coarseUnits[at] ?? 1))] : []));
  return sum(counts) / Math.max(1, counts.length);
}

/** Sizes that someone chose, such as 25, 62 and 0.8, average fewer digits than this, and computed figures more. */
const CHOSEN_DIGITS = 2.1;

/** A column goes in twos or fives when this share of its last digits do. The rest may be misprints. */
const ROUND_SHARE = 0.9;

export function looksChosen(series: Series): boolean {
  if (series.result !== undefined) return false;
  const { values, printedUnits } = series;
  const lastDigits = values.flatMap((value, at) =>
    value ? [Math.round(value / (printedUnits[at] as number)) % 10] : [],
  );
  const notRound = lastDigits.filter((digit) => digit !== 0).length / Math.max(1, lastDigits.length);
  // Sizes that go in twos or fives have that much less to say.
  const grain = [5, 2].find(
    (step) => lastDigits.filter((digit) => digit % step === 0).length >= ROUND_SHARE * lastDigits.length,
  );
  return digitsOf(series) < CHOSEN_DIGITS + Math.log10(grain ?? 1) * notRound;
}
