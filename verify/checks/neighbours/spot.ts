import { median } from "../../../primitives/collections.js";
import { around, standingOf } from "../../core/expectation.js";
import { magnitude, seriesOf } from "../../core/precision.js";
import type { CellReading } from "../../core/readings.js";

/** A positive figure, where it stands in its table. */
export interface Spot {
  row: number;
  column: string;
  reading: CellReading;
  value: number;
  /** The size of its last significant digit: 0.01 for 12.37. */
  unit: number;
  /** The same, but taking zeros at the end for padding: 0.1 for 12.50. */
  coarse: number;
}

/** A row or a column as it is printed. */
export type Strip = readonly (Spot | undefined)[];

/** What the cells around one say that it should be. */
export interface Opinion {
  spot: Spot;
  centre: number;
  /** The last digit to which the centre is known. The cell itself may have lost a digit, so its neighbours give it. */
  unit: number;
  /** How far from the centre rounding can put it. */
  reach: number;
  /** A curve is only `continued` to the cell where it fits loosely, or from one side. It then cannot tell a step from an error. */
  by: "product" | "smooth" | "continued";
  /** The neighbours that it rests on, the nearest first. */
  from: Spot[];
}

/** Zeros at the end of a figure may be rounding, but no table of computed values has fewer digits than this. */
const MIN_FIGURES = 3;
/** So many cells on each side show whether a zero at the end is a habit or a chance. */
const HABIT_CELLS = 3;

export function spotsOf(column: string, readings: readonly (CellReading | undefined)[]): Strip {
  const { values, printedUnits, coarseUnits } = seriesOf(readings);
  return readings.map((reading, row) => {
    const value = values[row] ?? 0;
    if (!reading || !(value > 0)) return undefined;
    const coarsest = 10 ** (magnitude(value) + 1 - MIN_FIGURES);
    const coarse = Math.max(printedUnits[row] ?? 1, Math.min(coarseUnits[row] ?? 1, coarsest));
    return { row, column, reading, value, unit: coarse, coarse };
  });
}

/** The same strip, in which 12.50 between 12.37 and 12.64 is taken to be as fine as they are. */
export function sharpened(strip: Strip): Strip {
  return strip.map((spot, at) => {
    if (!spot) return undefined;
    const alike = strip
      .slice(Math.max(0, at - HABIT_CELLS), at + HABIT_CELLS + 1)
      .filter((other) => other && other !== spot && magnitude(other.value) >= magnitude(spot.value));
    const finer = alike.flatMap((other) => (other && other.coarse < spot.coarse ? [other.coarse] : []));
    return finer.length * 2 > alike.length ? { ...spot, unit: median(finer) } : spot;
  });
}

export function allows({ centre, reach }: Opinion, value: number): boolean {
  return standingOf(value, { accepts: around(centre, reach) }) !== "wrong";
}

/** As a share of the value: no change of tolerance makes so large a step. */
export const GROSS = 0.04;
