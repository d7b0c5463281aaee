import { badRecipe } from "../../messages/errors/recipes.js";
import type { Phrase } from "../../primitives/phrase.js";
import { idleChecks } from "../../verify/checks/run-checks.js";
import { describeUnchecked } from "../../verify/core/gaps.js";
import { outsideTables } from "../../verify/guest/unchecked.js";
import type { JudgedStandard } from "../../verify/standard.js";

/** A stray grid of fewer figures than this is a title block or a legend. */
const MIN_FIGURES = 6;

/** What a witness holds that no recipe covers, and what a recipe looks for in vain. */
export function warningsOf(judged: JudgedStandard, all: readonly JudgedStandard[]): Phrase[] {
  const { recipe, witnesses, statements, tables, findings, unfounded = [] } = judged;
  const unchecked = witnesses
    .flatMap((witness) => outsideTables(judged, witness))
    .filter(({ cells }) => cells >= MIN_FIGURES)
    .map((item) => describeUnchecked(item));
  const unfound = statements.filter(({ readings }) => readings.length === 0);
  const compared = recipe.tables.flatMap(({ checks, roster }) => [
    roster ?? "",
    ...checks.flatMap((check) => (check.check === "agrees" ? check.tables : [])),
  ]);
  const absent = compared.filter(
    (name) => name.includes("/") && !all.some((other) => name.startsWith(`${other.recipe.id}/`)),
  );
  return [
    ...unfounded.map(({ table, column, why }) => badRecipe("unfounded", { id: recipe.id, column, table, why })),
    ...tables.flatMap((table) =>
      idleChecks(table).map((text) => badRecipe("idle-check", { id: recipe.id, text, table: table.model.spec.id })),
    ),
    ...findings.flatMap(({ ruling }) => ruling?.unconfirmed ?? []),
    ...unchecked,
    ...unfound.map(({ spec }) => badRecipe("unfound-statement", { id: recipe.id, statement: spec.id })),
    ...absent.map((name) => badRecipe("not-compared", { id: recipe.id, name })),
  ];
}
