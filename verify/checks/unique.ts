import { fold } from "../../extract/notation/markup.js";
import { ofCheck } from "../../messages/checks.js";
import { groupBy, uniqueBy } from "../../primitives/collections.js";
import { some } from "../../primitives/phrase.js";
import type { CheckOf } from "../../schema/recipe.js";
import type { Remark } from "../core/remarks.js";
import { doubt } from "../core/remarks.js";
import type { JudgedTable } from "../core/verdict.js";
import { cellOf } from "../core/verdict.js";

/** No two rows have the same designation. Either may be the wrong one, so both are doubted. */
export function* checkUnique({ rows, model }: JudgedTable, { column }: CheckOf<"unique">): Generator<Remark> {
  const cells = rows.map((row) => cellOf(row, column)).filter(({ value }) => value !== undefined);
  for (const same of groupBy(cells, ({ value = "" }) => fold(value)).values()) {
    // A merged cell stands in several rows by right.
    const printed = uniqueBy(same, (cell) => cell.readings[0]?.cell ?? cell);
    if (printed.length < 2) continue;
    const reason = ofCheck("repeated", { column, rows: some(printed.map(({ row }) => model.labelOf(row.key))) });
    for (const cell of same) yield doubt(cell, reason);
  }
}
