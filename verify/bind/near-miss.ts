import { describePlace } from "../../extract/blocks.js";
import type { Table } from "../../extract/table/table.js";
import { figuresIn } from "../../extract/table/table.js";
import { minBy } from "../../primitives/collections.js";
import { word } from "../../primitives/phrase.js";
import { clip, listSome, plural } from "../../primitives/wording.js";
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
): string {
  const options = tables
    .filter(({ body }) => figuresIn(body.slice(0, SAMPLE_LINES)).size > 0)
    .flatMap((table) => models.map((model) => ({ model, table, trial: binder.attempt(model, table) })));
  const nearest = minBy(
    options,
    ({ model, table, trial }) =>
      -(Number(isNamed(model, table)) + (trial?.share ?? -1) + Math.min(table.body.length, SAMPLE_LINES) / 1000),
  );
  if (!nearest) return "The file has no table of figures.";
  const { model, table, trial } = nearest;
  const place = describePlace(
    file,
    table.body[0]?.cells.find(({ text }) => text !== ""),
  );
  const name = `${table.caption ? `table ${table.caption.number}` : "the table"} at ${place}`;
  return `Nearest${models.length > 1 ? ` to ${word(tableName(model))}` : ""} is ${name}: ${trial ? misfitOf(binder, trial) : lackOf(model, table)}.`;
}

function lackOf(model: Model, { columns }: Table): string {
  const headers = columns.some(({ title }) => title)
    ? ` (${listSome(
        columns.map(({ title }) => clip(title, 30)),
        6,
      )})`
    : "";
  return `its ${plural(columns.length, "column")}${headers} could not be matched to ${listSome(model.columns.map(({ name }) => name))}`;
}

function misfitOf({ known }: Binder, trial: Trial): string {
  const { model, binding, fit, misfit } = trial;
  if (isRoundedOtherwise(trial)) return "its values have fewer decimals than the standard's";
  for (const entry of readEntries({ model, witness: "", known: known(model) }, [
    { ...binding, table: sampleOf(binding.table) },
  ])) {
    const key = labelledKey(model, entry);
    const scope = key && model.scopeOf(withInputs(model, entry, key));
    const column =
      scope && model.exact.find((one) => entry.readings[one.name] && !fits(valueIn(entry, one.name), one, scope));
    if (!key || !column) continue;
    const expected = expectedIn(scope, column);
    const formula = expected ? `gives ${showValue(expected, column)}` : "gives no value";
    return `${fit} of ${fit + misfit} sampled values obey their formulas. For ${model.labelOf(key)}, ${column.name} reads ${entry.readings[column.name]?.[0]?.cell.text} and its formula ${formula}`;
  }
  return trial.keys.length === 0
    ? `no row has a readable ${model.spec.key.join(" and ")}`
    : lackOf(model, binding.table);
}
