import { ofCell } from "../../messages/cells.js";
import { ofCheck } from "../../messages/checks.js";
import { unique } from "../../primitives/collections.js";
import { INHERITED_DOUBT } from "../core/expectation.js";
import type { Model, Values } from "../core/model.js";
import { tableName } from "../core/model.js";
import type { Finding, JudgedTable } from "../core/verdict.js";
import { cellOf, doubtedLabel, expectOf, tableFinding } from "../core/verdict.js";

/** The table of another standard that lists this one's rows, if it is in the sources. */
export function foreignRoster({ spec }: Model, tables: readonly JudgedTable[]): JudgedTable | undefined {
  return tables.find(({ model }) => `${model.standard}/${model.spec.id}` === spec.roster);
}

/** Another book can be wrong too, so where the two differ nothing is added or dropped. */
export function checkRoster(table: JudgedTable, roster: JudgedTable): void {
  const { model, rows, findings } = table;
  const name = ofCell("of-standard", { standard: roster.model.standard, table: tableName(roster.model) });
  const [listed, own] = [roster.rows, rows].map((some) => new Set(some.map(({ key }) => model.idOf(key))));
  const report = (key: Values, kind: "missing-row" | "extra-row", more: Partial<Finding> = {}): void => {
    const summary = ofCheck(kind === "extra-row" ? "not-in-roster" : "only-in-roster", { roster: name });
    findings.push(
      tableFinding(model, {
        name: `${model.idOf(key)}/${kind}`,
        subject: model.labelOf(key),
        keys: [key],
        kind,
        severity: "suspect",
        summary,
        ...more,
      }),
    );
  };
  for (const [some, others] of [
    [rows, listed],
    [roster.rows, own],
  ] as const)
    for (const row of some.filter(({ key }) => others?.has(model.idOf(key))))
      for (const name of model.spec.key) cellOf(row, name).backing = "table";
  for (const row of roster.rows)
    if (!own?.has(model.idOf(row.key)) && !doubtedLabel(row)) report(row.key, "missing-row");
  for (const row of rows.filter(({ id, foreign }) => !listed?.has(id) && !foreign)) {
    const cells = [...row.cells.values()];
    const readings = cells.flatMap((cell) => cell.readings.filter(cell.votes));
    // A row that two copies have is in the book, whatever the roster says.
    const shadowed = unique(readings.map(({ witness }) => witness)).length > 1 ? [] : cells;
    for (const cell of shadowed) expectOf(cell, INHERITED_DOUBT);
    report(row.key, "extra-row", { readings, wrong: [], shadowed });
  }
}
