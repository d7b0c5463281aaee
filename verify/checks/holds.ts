import { compileFormula } from "../../formula/evaluate.js";
import { parseFormula } from "../../formula/parse.js";
import { inBoth } from "../../primitives/phrase.js";
import type { CheckOf } from "../../schema/recipe.js";
import { cellOf, doubt, type JudgedTable } from "../core/verdict.js";
import { publishedScope } from "./equal.js";

/** A condition that every row should meet, for what a steward knows and no formula says. */
export function checkHolds({ rows }: JudgedTable, check: CheckOf<"holds">): void {
  const condition = compileFormula(parseFormula(check.condition));
  for (const row of rows)
    if (condition(publishedScope(row)) === false)
      doubt(cellOf(row, check.column), inBoth(check.reason, check.reasonRu));
}
