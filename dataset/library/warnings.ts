import { word } from "../../primitives/phrase.js";
import { idleChecks } from "../../verify/checks/run-checks.js";
import type { JudgedStandard } from "../../verify/standard.js";
import { describeUnchecked, outsideTables } from "../../verify/unchecked.js";

/** A stray grid of fewer figures than this is a title block or a legend. */
const MIN_FIGURES = 6;

/** What a witness holds that no recipe covers, and what a recipe looks for in vain. */
export function warningsOf(judged: JudgedStandard, all: readonly JudgedStandard[]): string[] {
  const { recipe, witnesses, statements, tables, findings, unfounded = [] } = judged;
  const unchecked = witnesses
    .flatMap((witness) => outsideTables(judged, witness))
    .filter(({ cells }) => cells >= MIN_FIGURES)
    .map((item) => word(describeUnchecked(item)));
  const unfound = statements.filter(({ readings }) => readings.length === 0);
  const compared = recipe.tables.flatMap(({ checks, roster }) => [
    roster ?? "",
    ...checks.flatMap((check) => (check.check === "agrees" ? check.tables : [])),
  ]);
  const absent = compared.filter(
    (name) => name.includes("/") && !all.some((other) => name.startsWith(`${other.recipe.id}/`)),
  );
  return [
    ...unfounded.map(
      ({ table, column, why }) =>
        `${recipe.id}: the formula of ${column} in table ${table} corrects nothing, since ${word(why)}. Check the formula.`,
    ),
    ...tables.flatMap((table) =>
      idleChecks(table).map(
        (text) =>
          `${recipe.id}: the check "${text}" of table ${table.model.spec.id} could be evaluated for no row, so it checked nothing.`,
      ),
    ),
    ...findings.flatMap(({ ruling }) => (ruling?.unconfirmed ? word(ruling.unconfirmed) : [])),
    ...unchecked,
    ...unfound.map(({ spec }) => `${recipe.id}: the statement ${spec.id} is in no witness.`),
    ...absent.map((name) => `${recipe.id}: ${name} is not in the sources, so it was not compared.`),
  ];
}
