import { distance } from "fastest-levenshtein";
import { readNumber } from "../../extract/notation/figures.js";
import { fold, unmark } from "../../extract/notation/markup.js";
import { isSameNumber } from "../../extract/table/caption.js";
import type { Table } from "../../extract/table/table.js";
import { isScanned } from "../../extract/table/table.js";
import { isDefined, minBy, remember, unique } from "../../primitives/collections.js";
import type { Model } from "../core/model.js";
import { sampleOf } from "./columns.js";
import type { Keys } from "./read-entries.js";
import { hasHeading, mistagged, splitByTag } from "./tags.js";
import type { Trial } from "./trial.js";
import { GOOD_FIT } from "./trial.js";

/** The tables of one witness, each matched to a table of the recipe or left unbound. */
export interface BoundTables {
  readonly found: readonly (Trial & { miscaptioned?: Model })[];
  /** The tables that are none of the recipe's. */
  readonly unbound: readonly Table[];
}

export interface Binder {
  readonly models: readonly Model[];
  known(model: Model): Keys;
  attempt(model: Model, table: Table): Trial | undefined;
}

/** Another table overrules a caption only if this much more of the sample fits it. */
const CLEARLY_BETTER = 0.3;
/** The share of sampled cells that must fit: 25% if the caption or headers name the table, 55% if nothing does. */
const MIN_FIT = { named: 0.25, unnamed: 0.55 } as const;
/** Added to a trial's share of fitting cells, to choose among recipe tables that have the same shape. */
const BONUS = {
  knownRows: 0.3,
  coverage: 0.2,
  continues: 0.35,
  nextInRecipe: 0.1,
  untested: -0.3,
  headingAbsent: -0.25,
  headed: 0.15,
  proved: 0.3,
} as const;
/** A heading stands within this many lines of its table. */
const HEADING_LINES = 6;

/** Finds which table of the recipe each table of a witness is: by caption and headers, or else by arithmetic. */
export function bindTables(binder: Binder, tables: readonly Table[]): BoundTables {
  const { models } = binder;
  const found: BoundTables["found"][number][] = [];
  const unbound: Table[] = [];
  let previous: Trial | undefined;
  for (const table of tables.flatMap((whole) => splitByTag(models, whole))) {
    const begun = models.filter((model) => beginsWith(table, model.spec.firstRow));
    const named = begun.length > 0 ? begun : models.filter((model) => isNamed(model, table));
    const trial = choose(binder, table, named, previous);
    if (!trial) unbound.push(table);
    else {
      const misnamed = named.length > 0 && !named.includes(trial.model) && !isScanned(table);
      found.push({
        ...trial,
        miscaptioned: misnamed ? named[0] : mistagged(models, trial.model, table),
      });
    }
    previous = trial ?? (table.caption ? undefined : previous);
  }
  return { found, unbound };
}

export function firstRowOf({ body }: Table): string {
  return unique(body[0]?.cells ?? [])
    .flatMap(({ text }) => unmark(text) || [])
    .join(" ");
}

/** Another reading of a row may differ in this share of its characters. */
const MAX_ROW_SLIPS = 0.06;

function beginsWith(table: Table, firstRow: string | undefined): boolean {
  if (firstRow === undefined) return false;
  const [own, wanted] = [firstRowOf(table), firstRow].map((text) => fold(text).replaceAll(",", ".")) as [
    string,
    string,
  ];
  return distance(own, wanted) <= MAX_ROW_SLIPS * wanted.length;
}

export function isNamed(model: Model, { caption, lead, columns }: Table): boolean {
  const { spec } = model;
  if (spec.heading !== undefined) {
    const above = [...lead.slice(-HEADING_LINES), ...unique(columns.flatMap(({ header }) => header))];
    if (hasHeading(model, above.map(({ text }) => text.slice(0, 200)).join(" "))) return true;
  }
  return caption !== undefined && isSameNumber(caption.number, spec.caption ?? spec.id);
}

function choose(binder: Binder, table: Table, named: readonly Model[], previous: Trial | undefined): Trial | undefined {
  const { models } = binder;
  const tried = new Map<Model, Trial | undefined>();
  const attempt = (some: readonly Model[]): Trial[] =>
    some.map((model) => remember(tried, model, () => binder.attempt(model, table))).filter(isDefined);
  const likeliest = (trials: readonly Trial[]): Trial | undefined =>
    minBy(trials, (trial) => -scoreOf(binder, trial, previous));
  const own = likeliest(attempt(named));
  const [sequel] = attempt(named.length === 0 && !table.caption && previous ? [previous.model] : []);
  if (own && own.share + CLEARLY_BETTER > 1) return own;
  if (sequel && sequel.share >= GOOD_FIT && continues(previous, sequel)) return sequel;
  const believed = own && isBelieved(own, true) ? own : undefined;
  // A "Table 9" that the recipe lacks is normally some other table. Formulas or known rows can show it is renumbered.
  const mayBe = (trial: Trial): boolean =>
    trial.tested
      ? !table.caption || trial.model.exact.some(({ inferred }) => !inferred) || binder.known(trial.model).size > 0
      : (!table.caption || isScanned(table) || (models.length === 1 && trial.headed)) &&
        (trial.headed || models.length === 1 || continues(previous, trial));
  // Only a table of the same shape can be mistaken for the one in the caption.
  const isRival = (model: Model): boolean =>
    !named.includes(model) && (!believed || model.printed.length === believed.model.printed.length);
  const rivals = attempt(models.filter(isRival)).filter(
    (trial) =>
      mayBe(trial) &&
      (believed
        ? trial.fit > believed.fit && trial.share >= Math.max(GOOD_FIT, believed.share + CLEARLY_BETTER)
        : trial.share >= MIN_FIT.unnamed || (trial.headed && isBelieved(trial, models.length === 1))),
  );
  // Any figures can pass for a list of sizes, so a match by shape alone loses to one by headers and formulas.
  const proved = rivals.some(({ headed, fit }) => headed && fit > 0);
  return likeliest(rivals.filter(({ fit }) => fit > 0 || !proved)) ?? believed;
}

/** If caption and headers both say "table 2", it is table 2 even if few values fit: those are then its errors. */
function isBelieved(trial: Trial, surelyThis: boolean): boolean {
  return (
    !isRoundedOtherwise(trial) &&
    (trial.share >= MIN_FIT.named || (surelyThis && trial.headed && trial.keys.length > 0))
  );
}

/** A table with 9.03 for 9.026, and so on in every value, is a different table and not a copy full of errors. */
export function isRoundedOtherwise({ model, binding, share }: Trial): boolean {
  const cells = binding.blocks.flat().flatMap(({ slot, at }) => {
    const column = typeof slot === "string" ? model.column(slot) : undefined;
    const figures = column?.exact
      ? sampleOf(binding.table).body.flatMap((line) => readNumber(line.cells[at]?.text ?? "") ?? [])
      : [];
    return figures.map(({ decimals }) => decimals < (column?.decimals ?? 0));
  });
  return share < MIN_FIT.unnamed && cells.length > 0 && cells.every(Boolean);
}

function continues(previous: Trial | undefined, { model, keys }: Trial): boolean {
  if (previous?.model !== model) return false;
  const [from, to] = [previous.keys.at(-1), keys.at(-1)];
  const repeats = keys.some((key) => previous.keys.some((other) => model.compareKeys(key, other) === 0));
  return !from || !to || (model.comparePrinted(from, to) < 0 && !repeats);
}

function scoreOf({ models, known }: Binder, trial: Trial, previous: Trial | undefined): number {
  const { model, keys } = trial;
  const rows = known(model);
  const shared = keys.filter((key) => rows.has(model.idOf(key))).length;
  return (
    trial.share * (new Set(trial.binding.blocks.flat().map(({ at }) => at)).size / trial.binding.table.columns.length) +
    (BONUS.knownRows * shared) / Math.max(1, keys.length) +
    (BONUS.coverage * shared) / Math.max(1, rows.size) +
    (continues(previous, trial) && (trial.tested || !trial.headed)
      ? BONUS.continues
      : model.spec.heading
        ? BONUS.headingAbsent
        : 0) +
    (models.indexOf(model) === (previous ? models.indexOf(previous.model) + 1 : 0) ? BONUS.nextInRecipe : 0) +
    (trial.fit > 0 ? BONUS.proved : 0) +
    (trial.tested ? 0 : BONUS.untested) +
    (trial.headed ? BONUS.headed : 0)
  );
}
