import { readNominal } from "../../extract/notation/compounds.js";
import type { Table } from "../../extract/table/table.js";
import { range, splitRuns } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import type { Slot } from "../../schema/recipe.js";
import type { Model } from "../core/model.js";
import { readSlot } from "../core/readings.js";
import type { Binding, Spot } from "./entry.js";
import { isAcross } from "./frames.js";

/** Binds a matrix, such as P down the side and grades 4, 6, 8 across. Each grade is a block: P, grade and its cells. */
export function bindMatrix(model: Model, table: Table): Binding | undefined {
  const position = model.printed.findIndex(isAcross);
  const slot = model.printed[position];
  if (!slot || !isAcross(slot)) return undefined;
  const end = table.columns.length - (model.printed.length - position - 1);
  const stub = model.printed.flatMap((own, at): Spot[] =>
    at === position ? [] : [{ slot: own as Slot, at: at < position ? at : end + at - position - 1 }],
  );
  const isKey = (cell: Cell): boolean =>
    readSlot("", cell, slot.across, model.spec.columns).some(([, { value }]) => value !== undefined) ||
    (typeof slot.across === "string" &&
      model.column(slot.across).type === "number" &&
      readNominal(cell.text) !== undefined);
  const cells = [slot.cells].flat();
  // A key spans its group of columns. The symbols under it do not, though OCR may read l₁ as 11 and b as 6.
  const spans = (cell: Cell, at: number): boolean =>
    cells.length > 1 && [at - 1, at + 1].some((other) => table.columns[other]?.header.includes(cell));
  const keys = table.columns.map(({ header }, at) =>
    at < position || at >= end
      ? undefined
      : (header.findLast((cell) => isKey(cell) && spans(cell, at)) ?? header.findLast(isKey)),
  );
  const groups = splitRuns(range(keys.length), (a, b) => cells.length === 1 || keys[a]?.text !== keys[b]?.text);
  const blocks = groups.flatMap((group): Spot[][] => {
    const [at = 0] = group;
    if (!keys[at] || group.length !== cells.length) return [];
    return [
      [
        ...stub,
        { slot: slot.across, at, header: keys[at] },
        ...cells.map((own, part) => ({ slot: own, at: at + part })),
      ],
    ];
  });
  return blocks.length > 0 && !(blocks.length === 1 && end > position + cells.length) ? { table, blocks } : undefined;
}

/** The share of headers that must be the recipe's terms. One or two may be illegible; another table has far fewer. */
const MIN_TERMED_SHARE = 0.7;

/** Whether a matrix's headers are the recipe's terms ("крупный", "мелкий"). That identifies it as a caption would. */
export function isTermed(model: Model, { table, blocks }: Binding): boolean {
  const key = blocks[0]?.find(({ header }) => header)?.slot;
  const bound = new Set(blocks.flat().map(({ at }) => at)).size;
  return (
    typeof key === "string" &&
    Boolean(model.column(key).parts ?? model.column(key).wordings) &&
    bound - 1 >= MIN_TERMED_SHARE * (table.columns.length - 1)
  );
}
