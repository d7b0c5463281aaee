import { ofCell } from "../../messages/cells.js";
import { fitting, leadingExpectation } from "./decide.js";
import type { Column } from "./model.js";
import { expectedIn, fits } from "./model.js";
import type { Row, Verdict } from "./verdict.js";
import { cellOf } from "./verdict.js";

/** No reading of the cell obeys its exact formula. */
export function breaksFormula(verdict: Verdict): boolean {
  const law = leadingExpectation(verdict);
  return law?.source === "formula" && law.authority === "doubts" && fitting(verdict, law).length === 0;
}

/** A value all but obeys within this share of itself, if that is also well under what one digit of the label would change. */
const NEAR_MISS = { share: 0.0001, step: 0.4 } as const;

/** Whether a value that obeys its formula, or all but does, vouches for one of the columns that it rests on. */
export function bearsOut(row: Row, column: Column, name: string): boolean {
  if (!column.restsOn.includes(name) || column.lookedUp) return false;
  const nearly = (value: string | undefined): boolean => {
    const label = cellOf(row, name);
    const step = 10 ** -(label.column.decimals ?? 2) / Math.abs(Number(row.scope.get(name)));
    return (
      Math.abs(Number(value) / Number(expectedIn(row.scope, column)) - 1) <
      Math.min(NEAR_MISS.share, NEAR_MISS.step * step)
    );
  };
  return cellOf(row, column.name).readings.some(({ value }) => fits(value, column, row.scope) || nearly(value));
}

export const UNSURE_LABEL = ofCell("unsure-label");
