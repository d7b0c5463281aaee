import { compileFormula } from "../../formula/evaluate.js";
import { parseFormula } from "../../formula/parse.js";
import type { JudgedTable } from "../core/verdict.js";
import { checkAgrees } from "./agrees.js";
import { checkDepends } from "./depends.js";
import { checkEqual, publishedScope } from "./equal.js";
import { checkForm } from "./form.js";
import { checkHolds } from "./holds.js";
import { checkNeighbours } from "./neighbours/check.js";
import { checkRanges } from "./ranges.js";
import { checkRises } from "./rises.js";
import { checkRoster, foreignRoster } from "./roster.js";
import { checkSameRows } from "./same-rows.js";
import { checkSeries } from "./series.js";
import { checkUnique } from "./unique.js";

/** Checks that doubt labels go first, since a row under a wrong label would fail all the others. */
const ORDER = ["form", "unique", "depends", "holds", "ranges", "equal", "neighbours", "rises", "agrees"];

export function runChecks(table: JudgedTable, tables: readonly JudgedTable[], siblings: readonly JudgedTable[]): void {
  const { checks, series } = table.model.spec;
  if (series) checkSeries(table, series);
  for (const check of checks.toSorted((a, b) => ORDER.indexOf(a.check) - ORDER.indexOf(b.check))) {
    if (check.check === "depends") checkDepends(table, check);
    else if (check.check === "form") checkForm(table, check);
    else if (check.check === "unique") checkUnique(table, check);
    else if (check.check === "neighbours") checkNeighbours(table, check);
    else if (check.check === "holds") checkHolds(table, check);
    else if (check.check === "ranges") checkRanges(table, check);
    else if (check.check === "equal") checkEqual(table, check);
    else if (check.check === "rises") checkRises(table, check);
    else if (check.check === "agrees") checkAgrees(table, check, tables);
  }
  checkSameRows(table, siblings);
  const roster = foreignRoster(table.model, tables);
  if (roster) checkRoster(table, roster);
}

/** The conditions and identities that give no result in any row, and so pass whatever the table holds. */
export function idleChecks({ model, rows }: JudgedTable): string[] {
  return model.spec.checks.flatMap((check) => {
    const text =
      check.check === "holds"
        ? check.condition
        : check.check === "equal"
          ? `${check.left} == ${check.right}`
          : undefined;
    const evaluate =
      text && compileFormula(parseFormula(check.check === "equal" ? `(${check.left}) == (${check.right})` : text));
    return text && evaluate && rows.every((row) => evaluate(publishedScope(row)) === undefined) ? [text] : [];
  });
}
