import { compileFormula } from "../../formula/evaluate.js";
import { parseFormula } from "../../formula/parse.js";
import { inBoth } from "../../primitives/phrase.js";
import type { CheckOf } from "../../schema/recipe.js";
import type { Remark } from "../core/remarks.js";
import { doubt } from "../core/remarks.js";
import { cellOf, type JudgedTable } from "../core/verdict.js";
import { publishedScope } from "./equal.js";

/** A condition that every row should meet, for what a steward knows and no formula says. */
export function* checkHolds({ rows }: JudgedTable, check: CheckOf<"holds">): Generator<Remark> {
  const condition = compileFormula(parseFormula(check.condition));
  for (const row of rows)
    if (condition(publishedScope(row)) === false)
      yield doubt(cellOf(row, check.column), inBoth(check.reason, check.reasonRu));
}
