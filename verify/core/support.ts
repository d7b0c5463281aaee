import { Exact } from "../../formula/decimal.js";
import { ofCell } from "../../messages/cells.js";
import type { Recipe } from "../../schema/recipe.js";
import { fitting, leadingExpectation } from "./decide.js";
import type { Column, Model } from "./model.js";
import { expectedIn, fits, scopeOfInputs } from "./model.js";
import { isTerm } from "./readings.js";
import type { Row, Verdict } from "./verdict.js";
import { cellOf, valuesOf } from "./verdict.js";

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

/**
 * Whether the results of its row would show a change in the last digit of an input. A length that enters as l2 / 16 can
 * be off by several units and leave every result as it is, so no formula vouches for it.
 */
export function isPinned(model: Model, { row, column, value, readings }: Verdict): boolean {
  const results = model.exact.filter((other) => bearsOut(row, other, column.name));
  if (results.length === 0 || value === undefined || isTerm(column)) return results.length > 0;
  const unit = new Exact(`1e-${readings[0]?.decimals ?? 0}`);
  return [unit, unit.neg()].every((step) => {
    const scope = scopeOfInputs(model, { ...valuesOf(row), [column.name]: step.plus(value).toString() });
    return results.some((result) => !fits(cellOf(row, result.name).value, result, scope));
  });
}

/** Whether a model read the witness off the page. Recipes of dataset 1.2.0 and before say so only in its note. */
export function isModelLabelled({ modelLabelled, note = "" }: Recipe["witnesses"][number]): boolean {
  return modelLabelled ?? /^model-labelled/i.test(note);
}
