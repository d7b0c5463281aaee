import { ofCheck } from "../../messages/checks.js";
import { commonest, groupBy, range, splitRuns, unique } from "../../primitives/collections.js";
import type { CheckOf } from "../../schema/recipe.js";
import type { Remark } from "../core/remarks.js";
import { doubt } from "../core/remarks.js";
import type { JudgedTable, Row, Verdict } from "../core/verdict.js";
import { cellOf, doubtedLabel } from "../core/verdict.js";
import { longestRising, outOfOrder } from "../rows/order.js";
import { digitGroupsOf } from "./form.js";

/** The rows that one printed cell is merged over. */
type Printed = [Verdict, ...Verdict[]];

export function groupRows(rows: readonly Row[], by: readonly string[]): Row[][] {
  return [...groupBy(rows, (row) => by.map((name) => cellOf(row, name).value).join("|")).values()];
}

/**
 * Each group of digits in a designation rises by itself, so 012-015-13 is out of order between 011-014-19 and
 * 013-016-19. Designations with another count of groups, such as 60/22, are left out.
 */
function findUnorderedNames<Item>(items: readonly Item[], textOf: (item: Item) => string): Item[] {
  const all = items.map((item) => ({ item, figures: digitGroupsOf(textOf(item)) }));
  const count = commonest(all.map(({ figures }) => figures.length)) ?? 0;
  const alike = all.filter(({ figures }) => figures.length === count);
  const found = range(count).flatMap((at) => {
    const figureOf = ({ figures }: (typeof alike)[number]): number => figures[at] as number;
    const rising = longestRising(alike, figureOf);
    const odd = alike.filter((one) => !rising.has(one));
    // Of two neighbours in the wrong order, either may be at fault.
    return [...odd, ...outOfOrder(alike, (a, b) => figureOf(a) <= figureOf(b))];
  });
  return unique(found).map(({ item }) => item);
}

/** Among rows that are otherwise alike, one column never falls as another grows; or with `falls`, never rises. */
export function* checkRises({ rows, model }: JudgedTable, check: CheckOf<"rises">): Generator<Remark> {
  const isSound = (row: Row, name: string): boolean => !["suspect", "missing"].includes(cellOf(row, name).status);
  const sound = rows.filter((row) => !doubtedLabel(row) && isSound(row, check.column) && isSound(row, check.with));
  const inOrder = ([a]: Printed, [b]: Printed): boolean =>
    (Number(b.value) - Number(a.value)) * (check.falls ? -1 : 1) >= 0;
  const isNamed = model.column(check.column).type === "text" && !check.falls;
  for (const group of groupRows(sound, check.within)) {
    const along = (row: Row): number => Number(cellOf(row, check.with).value);
    const cells = splitRuns(
      group.sort((a, b) => along(a) - along(b)).map((row) => cellOf(row, check.column)),
      (a, b) => a.value !== b.value || a.readings[0]?.cell !== b.readings[0]?.cell,
    ) as Printed[];
    for (const odd of isNamed ? findUnorderedNames(cells, ([{ value = "" }]) => value) : outOfOrder(cells, inOrder)) {
      const at = cells.indexOf(odd);
      const around = [cells[at - 1]?.at(-1), cells[at + 1]?.[0]].flatMap((other?: Verdict) =>
        other ? [ofCheck("has", { row: model.labelOf(other.row.key), value: other.value ?? "" })] : [],
      );
      for (const cell of odd)
        yield doubt(
          cell,
          ofCheck(check.falls ? "falls" : "rises", { column: check.column, along: check.with, around }),
        );
    }
  }
}
