import { describePlace } from "../../extract/blocks.js";
import type { Table } from "../../extract/table/table.js";
import { figuresIn } from "../../extract/table/table.js";
import { ofCell } from "../../messages/cells.js";
import { badRecipe } from "../../messages/errors/recipes.js";
import { minBy } from "../../primitives/collections.js";
import type { Phrase } from "../../primitives/phrase.js";
import { some } from "../../primitives/phrase.js";
import { clip } from "../../primitives/wording.js";
import type { Model } from "../core/model.js";
import { expectedIn, fits, showValue, tableName } from "../core/model.js";
import type { Binder } from "./bind-tables.js";
import { isNamed, isRoundedOtherwise } from "./bind-tables.js";
import { sampleOf } from "./columns.js";
import { labelledKey, valueIn, withInputs } from "./entry.js";
import { SAMPLE_LINES } from "./frames.js";
import { readEntries } from "./read-entries.js";
import type { Trial } from "./trial.js";

/** Says which table of a file came nearest to one of these, and what did not fit. */
export function describeNearMiss(
  binder: Binder,
  models: readonly Model[],
  file: string,
  tables: readonly Table[],
): Phrase {
  const options = tables
    .filter(({ body }) => figuresIn(body.slice(0, SAMPLE_LINES)).size > 0)
    .flatMap((table) => models.map((model) => ({ model, table, trial: binder.attempt(model, table) })));
  const nearest = minBy(
    options,
    ({ model, table, trial }) =>
      -(Number(isNamed(model, table)) + (trial?.share ?? -1) + Math.min(table.body.length, SAMPLE_LINES) / 1000),
  );
  if (!nearest) return badRecipe("no-figures");
  const { model, table, trial } = nearest;
  const place = describePlace(
    file,
    table.body[0]?.cells.find(({ text }) => text !== ""),
  );
  const about = {
    table: table.caption ? ofCell("table", { number: table.caption.number }) : badRecipe("the-table"),
    place,
    cause: trial ? misfitOf(binder, trial) : lackOf(model, table),
  };
  return models.length > 1
    ? badRecipe("nearest-to", { ...about, wanted: tableName(model) })
    : badRecipe("nearest", about);
}

function lackOf(model: Model, { columns }: Table): Phrase {
  const titles = some(
    columns.map(({ title }) => clip(title, 30)),
    6,
  );
  return badRecipe("unmatched", {
    count: columns.length,
    headers: columns.some(({ title }) => title) ? badRecipe("headers", { titles }) : "",
    names: some(model.columns.map(({ name }) => name)),
  });
}

function misfitOf({ known }: Binder, trial: Trial): Phrase {
  const { model, binding, fit, misfit } = trial;
  if (isRoundedOtherwise(trial)) return badRecipe("fewer-decimals");
  for (const entry of readEntries({ model, witness: "", known: known(model) }, [
    { ...binding, table: sampleOf(binding.table) },
  ])) {
    const key = labelledKey(model, entry);
    const scope = key && model.scopeOf(withInputs(model, entry, key));
    const column =
      scope && model.exact.find((one) => entry.readings[one.name] && !fits(valueIn(entry, one.name), one, scope));
    if (!key || !column) continue;
    const expected = expectedIn(scope, column);
    return badRecipe("misfit", {
      fit,
      count: fit + misfit,
      row: model.labelOf(key),
      column: column.name,
      text: entry.readings[column.name]?.[0]?.cell.text ?? "",
      value: expected ? showValue(expected, column) : badRecipe("no-value"),
    });
  }
  return trial.keys.length === 0 ? badRecipe("no-key", { key: model.spec.key }) : lackOf(model, binding.table);
}
