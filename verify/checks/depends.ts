import { ofCheck } from "../../messages/checks.js";
import { groupBy, uniqueBy } from "../../primitives/collections.js";
import type { CheckOf } from "../../schema/recipe.js";
import type { Remark } from "../core/remarks.js";
import { doubt } from "../core/remarks.js";
import { cellOf, type JudgedTable, type Verdict } from "../core/verdict.js";

/** One column is a function of another. A stray that is the usual value for another label casts doubt on its label. */
export function* checkDepends({ rows }: JudgedTable, check: CheckOf<"depends">): Generator<Remark> {
  const cells = rows.map((row) => cellOf(row, check.column)).filter((cell) => cell.value !== undefined);
  const groups = groupBy(cells, ({ row }) => cellOf(row, check.on).value);
  const usual = new Map([...groups].map(([label, group]) => [label, usualValue(group)]));
  for (const [label, group] of groups) {
    for (const cell of group) {
      const expected = usual.get(label);
      if (cell.value === expected) continue;
      const owner = [...usual].find(([other, value]) => other !== label && value === cell.value)?.[0];
      const about = { column: check.column, on: check.on, label: label ?? "", usual: expected ?? "" };
      const reason = ofCheck(expected === undefined ? "depends-unevenly" : "depends", about);
      if (owner === undefined || expected === undefined) yield doubt(cell, reason);
      else
        yield doubt(
          cellOf(cell.row, check.on),
          ofCheck("belongs-to", { reason, value: cell.value ?? "", on: check.on, owner }),
        );
    }
  }
}

/** A merged cell counts once, however many rows it covers. A tie has no winner. */
function usualValue(cells: readonly Verdict[]): string | undefined {
  const printed = uniqueBy(cells, (cell) => cell.readings[0]?.cell).map(({ value }) => value);
  const [first, second] = [...groupBy(printed, (value) => value).values()].sort((a, b) => b.length - a.length);
  return first?.length === second?.length ? undefined : first?.[0];
}
