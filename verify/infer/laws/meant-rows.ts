import { groupBy } from "../../../primitives/collections.js";
import { standingOf } from "../../core/expectation.js";
import type { Series } from "../../core/precision.js";
import type { Prediction } from "./law.js";
import { type Law, predict } from "./law.js";

/** The same miss in this many rows, and this share of the exceptions, is deliberate: misprints would differ. */
const RECURRING = { rows: 4, share: 0.5 } as const;

/**
 * Whether some rows break a law on purpose, by a further rule of the standard that we do not know. They miss it by the same
 * amount in different places, or are the few in which two otherwise equal columns differ, as two radii may.
 */
export function hasMeantExceptions(
  law: Law,
  columns: readonly Series[],
  target: number,
  leeway: (row: number, predicted: number) => Prediction,
): boolean {
  const predictAt = (row: number): number => predict(law, (column) => columns[column]?.values[row] ?? Number.NaN);
  const misses = (columns[target] as Series).values.flatMap((value, row) => {
    const predicted = predictAt(row);
    const allowed = leeway(row, predicted);
    const breaks = Number.isFinite(value + predicted) && standingOf(value, allowed) === "wrong";
    return breaks ? [{ row, units: Math.round((value - predicted) / allowed.unit) }] : [];
  });
  const isCopied = (input: number): boolean =>
    (columns[input] as Series).values.every((value, row) => {
      const predicted = predictAt(row);
      return Number.isNaN(value + predicted) || standingOf(value, leeway(row, predicted)) !== "wrong";
    });
  // Misses in consecutive rows count once, since one fault, such as a shifted block, can cause them all.
  const apart = misses.filter(({ row }, at) => misses[at - 1]?.row !== row - 1);
  const recurs = [...groupBy(apart, ({ units }) => units).values()].some(
    ({ length }) => length >= Math.max(RECURRING.rows, RECURRING.share * apart.length),
  );
  return recurs || (misses.length > 1 && law.inputs.some(isCopied));
}
