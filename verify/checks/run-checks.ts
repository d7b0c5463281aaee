import { compileFormula } from "../../formula/evaluate.js";
import { parseFormula } from "../../formula/parse.js";
import type { CheckSpec } from "../../schema/recipe.js";
import type { Remark } from "../core/remarks.js";
import { withRemarks } from "../core/remarks.js";
import type { Finding, JudgedTable } from "../core/verdict.js";
import { checkAgrees } from "./agrees.js";
import { blameInputs } from "./blame.js";
import { checkDepends } from "./depends.js";
import { checkEqual, publishedScope } from "./equal.js";
import { checkForm } from "./form.js";
import { checkHolds } from "./holds.js";
import type { Opinions } from "./neighbours/check.js";
import { checkNeighbours, opinionsIn } from "./neighbours/check.js";
import { checkRanges } from "./ranges.js";
import { checkRises } from "./rises.js";
import { checkRoster, foreignRoster } from "./roster.js";
import { checkSameRows } from "./same-rows.js";
import { checkSeries } from "./series.js";
import { checkSlips } from "./slips.js";
import { checkUnique } from "./unique.js";

/** Checks that doubt labels go first, since a row under a wrong label would fail all the others. */
const ORDER = ["form", "unique", "depends", "holds", "ranges", "equal", "neighbours", "slips", "rises"];

/** The table after its own checks, whether a steward wrote them or inference proposed them. */
export function runChecks(table: JudgedTable): JudgedTable {
  const { checks, series } = table.model.spec;
  const opinions = opinionsIn(table);
  const blamed = withRemarks(table, blameInputs(table, opinions));
  return checks
    .toSorted((a, b) => ORDER.indexOf(a.check) - ORDER.indexOf(b.check))
    .reduce(
      (judged, check) => withRemarks(judged, [...runCheck(judged, check, opinions)]),
      withRemarks(blamed, series ? [...checkSeries(blamed, series)] : []),
    );
}

export function runCheck(table: JudgedTable, check: CheckSpec, opinions: Opinions = () => undefined): Iterable<Remark> {
  if (check.check === "depends") return checkDepends(table, check);
  if (check.check === "form") return checkForm(table, check);
  if (check.check === "unique") return checkUnique(table, check);
  if (check.check === "neighbours") return checkNeighbours(table, check, opinions);
  if (check.check === "slips") return checkSlips(table, check);
  if (check.check === "holds") return checkHolds(table, check);
  if (check.check === "ranges") return checkRanges(table, check);
  if (check.check === "equal") return checkEqual(table, check);
  return check.check === "rises" ? checkRises(table, check) : [];
}

/** Where a table differs from others that should have the same values or the same rows. */
export function compareTables(
  table: JudgedTable,
  tables: readonly JudgedTable[],
  siblings: readonly JudgedTable[],
): Finding[] {
  const roster = foreignRoster(table.model, tables);
  return [
    ...table.model.spec.checks.flatMap((check) =>
      check.check === "agrees" ? [...checkAgrees(table, check, tables)] : [],
    ),
    ...checkSameRows(table, siblings),
    ...(roster ? checkRoster(table, roster) : []),
  ];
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
