import { ofCheck } from "../../messages/checks.js";
import { groupBy } from "../../primitives/collections.js";
import { tableName, type Values } from "../core/model.js";
import type { Finding } from "../core/verdict.js";
import { doubtedLabel, type JudgedTable, tableFinding } from "../core/verdict.js";

/** Tables that should list the same rows. A row that one lacks is reported and never added. */
export function* checkSameRows(table: JudgedTable, others: readonly JudgedTable[]): Generator<Finding> {
  const { model } = table;
  const own = new Set(table.rows.map((row) => row.id));
  const absent = others.flatMap((other) =>
    other.rows
      .filter(
        (row) => !own.has(model.idOf(row.key)) && !doubtedLabel(row) && (row.attested || other.model.exact.length > 0),
      )
      .map((row) => ({ row, other })),
  );
  for (const [id, holders] of groupBy(absent, ({ row }) => model.idOf(row.key))) {
    const key = holders[0]?.row.key as Values;
    yield tableFinding(model, {
      name: `${id}/missing-row`,
      subject: model.labelOf(key),
      kind: "missing-row",
      severity: "suspect",
      keys: [key],
      summary: ofCheck("row-elsewhere"),
      evidence: holders.map(({ other }) => ofCheck("has-row", { table: tableName(other.model) })),
    });
  }
}
