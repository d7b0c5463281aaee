import { describePlace } from "../../extract/blocks.js";
import { isBlank } from "../../extract/notation/figures.js";
import { figuresIn } from "../../extract/table/table.js";
import { badRecipe } from "../../messages/errors/recipes.js";
import { ofRow } from "../../messages/rows.js";
import { range, unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import type { Cell } from "../../schema/grid.js";
import { tableName } from "../core/model.js";
import type { Finding, JudgedTable } from "../core/verdict.js";
import { tableFinding } from "../core/verdict.js";
import type { Copy } from "../rows/copies.js";
import type { Identified } from "../rows/identify.js";

/** The figures of a copy's body, apart from columns that the recipe leaves out on purpose. */
function bodyOf({ bindings }: Copy): Set<Cell> {
  const each = bindings.map(({ table, blocks }) => {
    const skipped = blocks
      .flat()
      .filter(({ slot }) => slot === null)
      .map(({ at }) => at);
    const under = blocks.flatMap((block) => block.slice(block.findIndex(({ header }) => header) + 1));
    // A line of a matrix that is all dashes gives no row, and its labels label nothing.
    const lines = blocks[0]?.some(({ header }) => header)
      ? table.body.filter(({ cells }) => under.some(({ at }) => !isBlank(cells[at]?.text ?? "")))
      : table.body;
    return figuresIn(
      lines,
      range(table.columns.length).filter((at) => !skipped.includes(at)),
    );
  });
  return each.length === 1 ? (each[0] as Set<Cell>) : new Set(each.flatMap((cells) => [...cells]));
}

/** Fewer stray figures than this are specks, or a note beside the table. */
const MIN_LOST_COLUMN = 5;

/** Reports the figures of a copy that its reading gave to no row. */
export function findStrays(copy: Identified): Finding[] {
  const {
    model,
    witness: { id },
    rows,
    findings,
    bindings,
  } = copy;
  const strays = bodyOf(copy);
  for (const { entry } of rows)
    for (const name in entry.readings) for (const { cell } of entry.readings[name] ?? []) strays.delete(cell);
  for (const { cell } of [...findings.flatMap(({ readings }) => readings), ...(copy.looseLabels ?? [])])
    strays.delete(cell);
  if (strays.size === 0) return [];
  const titles = bindings.flatMap(({ table: { columns, body } }) =>
    columns
      .filter((_, at) => body.filter(({ cells }) => strays.has(cells[at] as Cell)).length * 2 > body.length)
      .map(({ title }) => title)
      .filter(Boolean),
  );
  return [
    tableFinding(model, {
      name: `layout/${id}-stray`,
      subject: ofRow("stray-in", { id }),
      // A column that no column of the recipe takes may be lost values, or in a matrix a whole set of rows.
      severity: !copy.witness.guest && strays.size >= MIN_LOST_COLUMN ? "suspect" : "note",
      summary: ofRow("stray", { count: strays.size }),
      evidence: titles.length > 0 ? [ofRow("stray-columns", { titles: unique(titles).join("; ") })] : [],
      readings: [...strays].map((cell) => ({ witness: id, cell })),
    }),
  ];
}

/** Every figure in a table's body is a reading of a published cell or is listed in an erratum; else the work stops. */
export function account({ model, rows, findings }: JudgedTable, copies: readonly Copy[]): JudgedTable["accounting"] {
  return copies.map((copy) => {
    const unread = bodyOf(copy);
    const bodyCells = unread.size;
    for (const row of rows)
      for (const { readings } of [...row.cells.values(), ...[...(row.amended?.values() ?? [])].flat()])
        for (const { cell } of readings) unread.delete(cell);
    const inErrata = unread.size;
    for (const { readings } of findings) for (const { cell } of readings) unread.delete(cell);
    for (const lost of unread) {
      throw new InputError(
        badRecipe("unaccounted", {
          place: describePlace(copy.witness.file, lost),
          text: lost.text,
          table: tableName(model),
        }),
      );
    }
    return { witness: copy.witness.id, bodyCells, read: bodyCells - inErrata, inErrata };
  });
}
