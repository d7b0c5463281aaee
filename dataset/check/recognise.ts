import { holdsFigures } from "../../extract/notation/compounds.js";
import type { Table } from "../../extract/table/table.js";
import { figuresIn } from "../../extract/table/table.js";
import { minBy, range, remember, sum, unique } from "../../primitives/collections.js";
import { lookupsIn } from "../../threads/data/calculate.js";
import type { Catalogue, Family } from "../../threads/data/catalogue.js";
import { bindTables, isNamed } from "../../verify/bind/bind-tables.js";
import type { Entry } from "../../verify/bind/entry.js";
import { labelledKey, valueIn } from "../../verify/bind/entry.js";
import { isLabel } from "../../verify/bind/frames.js";
import type { Keys } from "../../verify/bind/read-entries.js";
import { readEntries } from "../../verify/bind/read-entries.js";
import type { Trial } from "../../verify/bind/trial.js";
import type { Column, Model, Values } from "../../verify/core/model.js";
import { compileModel } from "../../verify/core/model.js";
import { namesOf } from "../../verify/core/readings.js";
import { binderFor } from "../../verify/rows/copies.js";
import { keysById } from "../../verify/rows/support.js";
import type { ThreadTable } from "../../verify/threads/thread-table.js";
import { isOfOtherSystem } from "../../verify/threads/thread-table.js";
import type { Library } from "../library/library.js";
import { namesStandard } from "../library/standard-id.js";

/** The share of a table's rows that a standard must list: to be worth any arithmetic, where its values obey the formulas, and where they do not. */
const MIN_LISTED = { toTry: 0.25, obeying: 0.5, otherwise: 0.75 } as const;
/** Without headers, this many values must obey a table's formulas to show what the columns are. */
const MIN_OBEYING = 6;
/** Many tables list the same sizes, so a table of sizes alone is a copy only if it has little else. */
const MIN_SHARE_OF_LABELS = 0.8;
/** In characters. A longer line that names a standard only cites it. */
const MAX_TITLE_LENGTH = 120;

/** A table of the file, with the threads that its rows name. */
export interface Found {
  table: Table;
  threads?: ThreadTable;
}

/**
 * The tables of a file that are copies of a recipe's, by standard. That goes by a table's title, its headers and its keys.
 * Right values can stand in for headers, but wrong ones never make it another table.
 */
export async function recognise(
  found: readonly Found[],
  witness: string,
  library: Library,
  named?: string,
): Promise<Map<string, Table[]>> {
  const catalogue = await library.catalogue();
  const open = found.filter(
    ({ table }) => !isOfOtherSystem(table, catalogue.families) || (named !== undefined && isTitled(table, named)),
  );
  const candidates = [...library.sources().values()].filter(({ recipe }) =>
    named === undefined ? recipe.witnesses.length > 0 : recipe.id === named,
  );
  const claims = candidates.map(({ recipe }) => {
    const call = recipe.witnesses.length > 0 ? lookupsIn(catalogue, recipe.id) : () => undefined;
    const models = recipe.tables.map((spec) => compileModel(recipe, spec, call));
    const keys = new Map<Model, Keys>();
    const known = (model: Model): Keys =>
      remember(keys, model, () => (recipe.witnesses.length > 0 ? publishedKeys(catalogue, model) : new Map()));
    const isOwn = (table: Table): boolean => named !== undefined || isTitled(table, recipe.id);
    const tables = (named === undefined ? found.filter((one) => open.includes(one) || isOwn(one.table)) : open).map(
      ({ table }) => table,
    );
    const binder = binderFor(recipe, models, witness, known, (table) => (isOwn(table) ? 0 : MIN_LISTED.toTry));
    const weights = new Map<Table, number>();
    for (const trial of bindTables(binder, tables).found) {
      const { table, threads } = found.find((one) => one.table.rows === trial.binding.table.rows) as Found;
      if (threads && !mayCopy(threads, trial)) continue;
      // Sizes in inches are the same in every system, so a table of such threads is known by its values or not at all.
      const isInch = trial.model.spec.key.some((name) => trial.model.column(name).type === "fraction");
      const isOurs = threads?.sizes.some((size) => size?.family.standard === recipe.id);
      const listsThreads = trial.model.exact.length > 0 || trial.binding.blocks.flat().length <= 2;
      if (isInch && listsThreads && !isOurs && !isOwn(table)) continue;
      if (recipe.hasLookAlikes && !isOwn(table) && !hasItsFigures(trial, catalogue)) continue;
      const weight = weightOf(trial, known(trial.model), isTitled(table, recipe.id));
      if (
        weight > 0 ||
        named !== undefined ||
        (table.caption && isNamed(trial.model, table)) ||
        found.some((one) => isTitled(one.table, recipe.id))
      )
        weights.set(table, (weights.get(table) ?? 0) + weight);
    }
    return { standard: recipe.id, weights };
  });
  const copies = new Map<string, Table[]>();
  for (const taken = new Set<Table>(); ; ) {
    const left = claims.map(({ standard, weights }) => ({
      standard,
      own: [...weights].filter(([table]) => !taken.has(table)),
    }));
    const weigh = ({ own }: (typeof left)[number]): number => sum(own.map(([, weight]) => weight));
    const best = minBy(
      left.filter((one) => weigh(one) > 0 || (named !== undefined && one.own.length > 0)),
      (one) => -weigh(one),
    );
    if (!best) return copies;
    copies.set(
      best.standard,
      best.own.map(([table]) => table),
    );
    for (const [table] of best.own) taken.add(table);
  }
}

/** Rows that name threads are a copy only of a table that has those very names for its labels, or that prints their limits. */
function mayCopy(threads: ThreadTable, { model, binding }: Trial): boolean {
  const isOwnInch =
    !threads.lettered && threads.sizes.some((one) => one?.family.standard === model.standard && !one.size.d);
  if (threads.measures.length > 0 && !isOwnInch) return printsLimitsOf(threads, model);
  const [at] = threads.stated.designations;
  const isKeyed = at === undefined || binding.blocks.flat().some((spot) => spot.at === at && isLabel(model, spot.slot));
  const isRead = at === undefined || threads.table.body.some(({ cells }) => holdsFigures(cells[at]?.text ?? ""));
  // GOST 24705 labels its rows M8×1, so it has no row for MJ8×1.
  const letters = /^(\p{Lu}\p{L}*) ?\{/u.exec(model.spec.label ?? "")?.[1];
  const isOtherFamily = threads.lettered && !threads.sizes.some((one) => !letters || one?.family.family === letters);
  return isKeyed && isRead && !isOtherFamily;
}

/** An older edition may differ in half of a column. Another product differs in all of one. */
const MIN_SAME_SHARE = 0.4;

/** Whether a table names no standard, and each of its columns has enough of the published figures. */
function hasItsFigures({ model, binding }: Trial, catalogue: Catalogue): boolean {
  if (binding.table.lead.some(({ text }) => /(?:ГОСТ|GOST|ISO|ИСО|DIN|ОСТ) ?\d/i.test(text))) return false;
  const { rows } = catalogue.table(`${model.standard}/${model.spec.id}`);
  const published = new Map(rows.map((row) => [model.idOf(row as Values), row]));
  const entries = readEntries({ model, witness: "", known: new Map() }, [binding]);
  // Pitches and widths are in any chart of threads, so it takes a column that the recipe itself computes.
  const isComputed = ({ name, exact, lookedUp }: Column): boolean =>
    (exact && !lookedUp) || model.spec.checks.some((check) => check.check === "offset" && check.column === name);
  if (!model.columns.some((column) => isComputed(column) && entries.some(({ readings }) => readings[column.name])))
    return false;
  return model.columns.every(({ name, type }) => {
    const read = entries.filter((entry) => type === "number" && valueIn(entry, name) !== undefined);
    const isSame = (entry: Entry): boolean =>
      published.get(model.idOf(labelledKey(model, entry) ?? {}))?.[name] === Number(valueIn(entry, name));
    return read.filter(isSame).length >= MIN_SAME_SHARE * read.length;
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
function printsLimitsOf({ sizes, measures }: ThreadTable, { standard, spec }: Model): boolean {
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
  // "Series" over a column of L and S is not the series of GOST 8724, which is 1, 2 or 3.
  const entries = readEntries({ model, witness: "", known }, [binding]);
  const isOtherKind = (name: string): boolean => {
    const readings = entries.flatMap((entry) => entry.readings[name] ?? []);
    return readings.length > 1 && readings.every(({ value }) => value === undefined);
  };
  if (!titled && values.some(isOtherKind)) return 0;
  if (!(titled && values.length > 0) && !(isCopy && listedShare >= MIN_LISTED[obeys ? "obeying" : "otherwise"]))
    return 0;
  const rows = listed(entries.map((entry) => labelledKey(model, entry)));
  // Of two editions that both list its rows, a copy is of the one that it names, or else of the one that it is all of.
  return (Math.max(1, rows) + (rows >= known.size ? 0.5 : 0)) * (1 + values.length) * (1 + share) * (titled ? 2 : 1);
}
