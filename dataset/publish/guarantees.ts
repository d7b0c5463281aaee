import { badRecipe } from "../../messages/errors/recipes.js";
import { InputError } from "../../primitives/input-error.js";
import type { Words } from "../../primitives/phrase.js";
import type { Model } from "../../verify/core/model.js";
import type { JudgedStandard } from "../../verify/standard.js";
import type { Dataset } from "./dataset.js";
import type { PublishedTable } from "./tables.js";

/** Refuses a dataset that breaks a guarantee of docs/dataset.md. `placeOf` gives the line of a table in its recipe. */
export function checkGuarantees(
  { tables, errata }: Dataset,
  judged: readonly JudgedStandard[],
  placeOf: (standard: string, table: string) => string,
): void {
  const ids = new Set(errata.map(({ id }) => id));
  for (const published of tables) {
    const { standard, table } = published.table;
    const own = errata.filter(({ id }) => id.startsWith(`${standard}/${table}/`)).map(({ id }) => id);
    const model = judged
      .flatMap((one) => one.tables)
      .find((one) => one.model.standard === standard && one.model.spec.id === table)?.model;
    const twice = own.length > new Set(own).size && own.find((id, at) => own.indexOf(id) < at);
    const cause = twice ? badRecipe("id-used-twice", { id: twice }) : breachIn(published, model as Model, ids);
    if (cause) throw new InputError(badRecipe("guarantee", { place: placeOf(standard, table), table, cause }));
  }
}

function breachIn({ table, cells }: PublishedTable, model: Model, errata: ReadonlySet<string>): Words | undefined {
  const keyOf = (row: Readonly<Record<string, unknown>>): Record<string, string> =>
    Object.fromEntries(table.key.map((name) => [name, String(row[name])]));
  const keys = table.rows.map(keyOf);
  const seen = new Set<string>();
  for (const [at, key] of keys.entries()) {
    const row = model.labelOf(key);
    if (seen.size === seen.add(JSON.stringify(key)).size) return badRecipe("key-twice", { row });
    if (model.compareKeys(keys[at - 1] ?? key, key) > 0) return badRecipe("key-unsorted", { row });
  }
  const bare =
    cells.cells.find(({ value, status }) => value === null && status !== "missing") ??
    table.flagged.find((cell) => cell.errata.length === 0 || cell.errata.some((id) => !errata.has(id)));
  return bare && badRecipe("unexplained", { row: model.labelOf(keyOf(bare.row)), column: bare.column });
}
