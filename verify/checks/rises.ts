import { ofCheck } from "../../messages/checks.js";
import { commonest, groupBy, range, unique } from "../../primitives/collections.js";
import type { CheckOf } from "../../schema/recipe.js";
import type { JudgedTable, Row, Verdict } from "../verdict.js";
import { cellOf, doubt, doubtedLabel } from "../verdict.js";
import { digitGroupsOf } from "./form.js";
import { outOfOrder } from "./order.js";

export function groupRows(rows: readonly Row[], by: readonly string[]): Row[][] {
  return [...groupBy(rows, (row) => by.map((name) => cellOf(row, name).value).join("|")).values()];
}

/**
 * The items that are out of order. Each group of digits in a designation rises by itself, so 012-015-13 is out of order
 * between 011-014-19 and 013-016-19. Designations with another count of groups, such as 60/22, are left out.
 */
export function findUnordered<Item>(
  items: readonly Item[],
  figuresOf: (item: Item) => number[],
  falls = false,
): Item[] {
  const all = items.map((item) => ({ item, figures: figuresOf(item) }));
  const count = commonest(all.map(({ figures }) => figures.length)) ?? 0;
  const alike = all.filter(({ figures }) => figures.length === count);
  const sign = falls ? -1 : 1;
  const found = range(count).flatMap((at) =>
    outOfOrder(alike, (a, b) => sign * ((b.figures[at] as number) - (a.figures[at] as number)) >= 0),
  );
  return unique(found).map(({ item }) => item);
}

/** Among rows that are otherwise alike, one column never falls as another grows; or with `falls`, never rises. */
export function checkRises({ rows, model }: JudgedTable, check: CheckOf<"rises">): void {
  const isSound = (row: Row, name: string): boolean => !["suspect", "missing"].includes(cellOf(row, name).status);
  const sound = rows.filter((row) => !doubtedLabel(row) && isSound(row, check.column) && isSound(row, check.with));
  const figuresOf = ({ value = "", column }: Verdict): number[] =>
    column.type === "text" ? digitGroupsOf(value) : [Number(value)];
  for (const group of groupRows(sound, check.within)) {
    const along = (row: Row): number => Number(cellOf(row, check.with).value);
    const cells = group.sort((a, b) => along(a) - along(b)).map((row) => cellOf(row, check.column));
    for (const cell of findUnordered(cells, figuresOf, check.falls)) {
      const at = cells.indexOf(cell);
      const around = [cells[at - 1], cells[at + 1]].flatMap((other?: Verdict) =>
        other ? [ofCheck("has", { row: model.labelOf(other.row.key), value: other.value ?? "" })] : [],
      );
      doubt(cell, ofCheck(check.falls ? "falls" : "rises", { column: check.column, along: check.with, around }));
    }
  }
}
