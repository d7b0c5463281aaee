import { fold } from "../../extract/notation/markup.js";
import { ofCheck } from "../../messages/checks.js";
import { groupBy } from "../../primitives/collections.js";
import type { CheckOf } from "../../schema/recipe.js";
import type { JudgedTable } from "../core/verdict.js";
import { cellOf, doubt } from "../core/verdict.js";

/** No two rows have the same designation. Either may be the wrong one, so both are doubted. */
export function checkUnique({ rows, model }: JudgedTable, { column }: CheckOf<"unique">): void {
  const cells = rows.map((row) => cellOf(row, column)).filter(({ value }) => value !== undefined);
  for (const same of groupBy(cells, ({ value = "" }) => fold(value)).values()) {
    for (const cell of same) {
      // A merged cell stands in several rows by right.
      const twin = same.find((other) => other !== cell && other.readings[0]?.cell !== cell.readings[0]?.cell);
      if (twin) doubt(cell, ofCheck("repeated", { column, row: model.labelOf(twin.row.key) }));
    }
  }
}
