import { ofCell } from "../../messages/cells.js";
import { ofCheck } from "../../messages/checks.js";
import { unique } from "../../primitives/collections.js";
import { INHERITED_DOUBT } from "../core/expectation.js";
import type { Model } from "../core/model.js";
import { tableName } from "../core/model.js";
import type { Remark } from "../core/remarks.js";
import type { Finding, JudgedTable, Row, Verdict } from "../core/verdict.js";
import { doubtedLabel, tableFinding } from "../core/verdict.js";

/** The table of another standard that lists this one's rows, if it is in the sources. */
export function foreignRoster({ spec }: Model, tables: readonly JudgedTable[]): JudgedTable | undefined {
  return tables.find(({ model }) => `${model.standard}/${model.spec.id}` === spec.roster);
}

/** A table that lacks more of its roster's rows than this is of only some of the sizes, and says nothing against the rest. */
const MAX_LACKING = 0.25;

/** The table of another standard that should have the same rows: its roster, or one whose roster it is. */
export function listingOf(table: JudgedTable, tables: readonly JudgedTable[]): JudgedTable | undefined {
  const isListed = (other: JudgedTable): boolean =>
    foreignRoster(other.model, [table]) !== undefined &&
    hasSameKey(table, other) &&
    rowsBeyond(table, other, table.model).length <= MAX_LACKING * table.rows.length;
  return foreignRoster(table.model, tables) ?? tables.find(isListed);
}

/** A roster may list only the sizes of a table that has a row for each size and class. */
function hasSameKey(one: JudgedTable, other: JudgedTable): boolean {
  return one.model.spec.key.length === other.model.spec.key.length;
}

/** The rows of a table that the other's keys do not have. */
function rowsBeyond({ rows }: JudgedTable, other: JudgedTable, { idOf }: Model): Row[] {
  const listed = new Set(other.rows.map(({ key }) => idOf(key)));
  return rows.filter(({ key, foreign }) => !listed.has(idOf(key)) && !foreign);
}

/** The cells of an unlisted row are in doubt, unless two copies have the row: then it is in the book, whatever the roster says. */
function cellsInDoubt({ cells }: Row): Verdict[] {
  const witnesses = unique(
    [...cells.values()].flatMap(({ readings, votes }) => readings.filter(votes).map(({ witness }) => witness)),
  );
  return witnesses.length > 1 ? [] : [...cells.values()];
}

export function doubtUnlisted(table: JudgedTable, roster: JudgedTable): Remark[] {
  return rowsBeyond(table, roster, roster.model)
    .flatMap(cellsInDoubt)
    .map((cell) => ({ cell, expectation: INHERITED_DOUBT }));
}

/** Another book can be wrong too, so where the two differ nothing is added or dropped. */
export function checkRoster(table: JudgedTable, roster: JudgedTable): Finding[] {
  const { model } = table;
  const name = ofCell("of-standard", { standard: roster.model.standard, table: tableName(roster.model) });
  const report = ({ key }: Row, kind: "missing-row" | "extra-row"): Finding =>
    tableFinding(model, {
      name: `${model.idOf(key)}/${kind}`,
      subject: model.labelOf(key),
      keys: [key],
      kind,
      severity: "suspect",
      summary: ofCheck(kind === "extra-row" ? "not-in-roster" : "only-in-roster", { roster: name }),
    });
  return [
    ...(hasSameKey(table, roster) ? rowsBeyond(roster, table, model) : []).flatMap((row) =>
      doubtedLabel(row) ? [] : report(row, "missing-row"),
    ),
    ...rowsBeyond(table, roster, roster.model).map((row) => ({
      ...report(row, "extra-row"),
      readings: [...row.cells.values()].flatMap((cell) => cell.readings.filter(cell.votes)),
      shadowed: cellsInDoubt(row),
    })),
  ];
}
