import type { Library } from "../../dataset/library/library.js";
import { namesStandard } from "../../dataset/library/standard-id.js";
import { findTables } from "../../extract/table/find-tables.js";
import type { Table } from "../../extract/table/table.js";
import { figuresIn } from "../../extract/table/table.js";
import { isDefined, minBy, range, remember, sum, unique } from "../../primitives/collections.js";
import { lookupsIn } from "../../threads/data/calculate.js";
import type { Catalogue, Family } from "../../threads/data/catalogue.js";
import { bindTables } from "../bind/bind-tables.js";
import { labelledKey } from "../bind/entry.js";
import { isLabel } from "../bind/frames.js";
import type { Keys } from "../bind/read-entries.js";
import { readEntries } from "../bind/read-entries.js";
import type { Trial } from "../bind/trial.js";
import type { Model, Values } from "../core/model.js";
import { compileModel } from "../core/model.js";
import { namesOf } from "../core/readings.js";
import type { Witness } from "../core/verdict.js";
import { binderFor } from "../rows/copies.js";
import { keysById } from "../rows/support.js";
import type { LimitsTable } from "../threads/limits-table.js";
import { asLimitsTable } from "../threads/limits-table.js";

export type Classified = { table: Table } & (
  | { kind: "copy"; standard: string }
  | { kind: "limits"; limits: LimitsTable }
  | { kind: "unknown" }
);

/** The share of a table's rows that a standard must list: to be worth any arithmetic, where its values obey the formulas, and where they do not. */
const MIN_LISTED = { toTry: 0.25, obeying: 0.5, otherwise: 0.75 } as const;
/** Without headers, this many values must obey a table's formulas to show what the columns are. */
const MIN_OBEYING = 6;
/** Many tables list the same sizes, so a table of sizes alone is a copy only if it has little else. */
const MIN_SHARE_OF_LABELS = 0.8;
/** In characters. A longer line that names a standard only cites it. */
const MAX_TITLE_LENGTH = 120;

/**
 * What each table of a file is: a table of a recipe, a table of thread limits, or unknown. That goes by its title, its
 * headers and its keys. Right values can stand in for headers, but wrong ones never make it another table.
 */
export async function classify({ blocks, file, id }: Witness, library: Library, named?: string): Promise<Classified[]> {
  const [tables, catalogue] = [findTables(blocks), await library.catalogue()];
  const limits = new Map(tables.map((table) => [table, asLimitsTable(table, file, catalogue.families)]));
  const candidates = [...library.sources().values()].filter(({ recipe }) =>
    named === undefined ? recipe.witnesses.length > 0 : recipe.id === named,
  );
  const claims = candidates.map(({ recipe }) => {
    const call = recipe.witnesses.length > 0 ? lookupsIn(catalogue, recipe.id) : () => undefined;
    const models = recipe.tables.map((spec) => compileModel(recipe, spec, call));
    const keys = new Map<Model, Keys>();
    const known = (model: Model): Keys =>
      remember(keys, model, () => (recipe.witnesses.length > 0 ? publishedKeys(catalogue, model) : new Map()));
    const wanted = named !== undefined && ![...limits.values()].some(isDefined) ? [] : tables;
    const minListed = (table: Table): number =>
      named !== undefined || isTitled(table, recipe.id) ? 0 : MIN_LISTED.toTry;
    const found = bindTables(binderFor(recipe, models, id, known, minListed), wanted).found.flatMap((trial) => {
      const table = tables.find(({ rows }) => rows === trial.binding.table.rows) as Table;
      const audited = limits.get(table);
      if (audited && !printsLimitsOf(audited, trial.model)) return [];
      return [{ table, weight: weightOf(trial, known(trial.model), isTitled(table, recipe.id)) }];
    });
    return { standard: recipe.id, found, weight: sum(found.map(({ weight }) => weight)) };
  });
  const best = minBy(
    claims.filter(({ weight }) => weight > 0 || named !== undefined),
    ({ weight }) => -weight,
  );
  return tables.map((table): Classified => {
    const own = limits.get(table);
    if (own && !best?.found.some((one) => one.table === table)) return { table, kind: "limits", limits: own };
    // The standard's recipe says which of its tables this is, or lists it as unchecked.
    return best ? { table, kind: "copy", standard: best.standard } : { table, kind: "unknown" };
  });
}

function publishedKeys(catalogue: Catalogue, model: Model): Keys {
  const { rows } = catalogue.table(`${model.standard}/${model.spec.id}`);
  return keysById(
    model,
    rows.map((row) => Object.fromEntries(model.spec.key.map((name) => [name, String(row[name])]))),
  );
}

function isTitled({ lead }: Table, standard: string): boolean {
  return lead.some(({ text }) => text.length <= MAX_TITLE_LENGTH && namesStandard(text, standard));
}

/** A standard may print limits itself, a table for each class, and its recipe knows their rows and their rulings. */
function printsLimitsOf({ sizes, measures }: LimitsTable, { standard, spec }: Model): boolean {
  const isPrinted = (family: Family): boolean =>
    family.tables?.some(({ table, part, compare }) => part && !compare && table.includes(`${standard}/${spec.id}`)) ??
    false;
  const classInEachRow = measures.some(({ source }) => source.cells.some((cell) => cell && !cell.text.includes(" ")));
  return !classInEachRow && sizes.some((size) => size && isPrinted(size.family));
}

/** How strongly a table claims to be the recipe's: about as many as the cells that the recipe would check, or 0. */
function weightOf({ model, binding, keys, headed, fit, share }: Trial, known: Keys, titled: boolean): number {
  const { table, blocks } = binding;
  const listed = (some: readonly (Values | undefined)[]): number =>
    some.filter((key) => key && known.has(model.idOf(key))).length;
  const values = unique(blocks.flat().flatMap(({ slot }) => (isLabel(model, slot) ? [] : namesOf(slot))));
  const bound =
    figuresIn(
      table.body,
      blocks.flat().map(({ at }) => at),
    ).size / Math.max(1, figuresIn(table.body).size);
  const [listedShare, obeys] = [listed(keys) / Math.max(1, keys.length), fit >= MIN_OBEYING];
  // Keys that only count the rows are sizes of inch threads by chance.
  const isNumbered = range(keys.length, 1).every((count) =>
    keys.some((key) => key && model.idOf(key) === String(count)),
  );
  const isCopy =
    values.length === 0 ? bound >= MIN_SHARE_OF_LABELS && keys.length >= MIN_OBEYING : (headed && !isNumbered) || obeys;
  if (!(titled && values.length > 0) && !(isCopy && listedShare >= MIN_LISTED[obeys ? "obeying" : "otherwise"]))
    return 0;
  const rows = listed(readEntries({ model, witness: "", known }, [binding]).map((entry) => labelledKey(model, entry)));
  // Of two editions that both list its rows, a copy is of the one that it names, or else of the one that it is all of.
  return (Math.max(1, rows) + (rows >= known.size ? 0.5 : 0)) * (1 + values.length) * (1 + share) * (titled ? 2 : 1);
}
