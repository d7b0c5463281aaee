import { findTables } from "../../extract/table/find-tables.js";
import { plainWords, splitUnit } from "../../extract/table/heading.js";
import type { Table } from "../../extract/table/table.js";
import { NO_CELL } from "../../extract/table/table.js";
import { badRecipe } from "../../messages/errors/recipes.js";
import { ofRow } from "../../messages/rows.js";
import { groupBy, unique, uniqueBy } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import type { Phrase } from "../../primitives/phrase.js";
import { inTurn } from "../../primitives/phrase.js";
import type { DamageKind, Recipe } from "../../schema/recipe.js";
import type { Binder, BoundTables } from "../bind/bind-tables.js";
import { bindTables } from "../bind/bind-tables.js";
import type { Binding, Entry, Read } from "../bind/entry.js";
import { labelledKey, tally } from "../bind/entry.js";
import { describeNearMiss } from "../bind/near-miss.js";
import type { Keys } from "../bind/read-entries.js";
import { tryTable } from "../bind/trial.js";
import type { Model, Values } from "../core/model.js";
import { tableName } from "../core/model.js";
import type { Finding, Witness } from "../core/verdict.js";
import { tableFinding } from "../core/verdict.js";
import { damageOf, readCopy, repairOf } from "../damage/damage.js";
import { provenKey } from "./solve.js";
import { keysById } from "./support.js";

/** One table of the recipe as one witness shows it. */
export interface Copy extends Read {
  readonly model: Model;
  readonly witness: Witness;
  readonly bindings: readonly Binding[];
  readonly damage?: DamageKind;
  /** For each entry, its key if its own values prove it. */
  readonly proven: readonly (Values | undefined)[];
  /** The rows that it vouches for before any label is mended. */
  readonly keys: Keys;
}

export interface Copies {
  readonly copies: readonly Copy[];
  /** The tables of each witness that are none of the recipe's. */
  readonly unbound: ReadonlyMap<Witness, readonly Table[]>;
  /** Says why a witness has none of these tables. */
  explain(witness: Witness, models?: readonly Model[]): Phrase;
}

/** Finds the recipe's tables in each witness, and reads their entries. */
export function readCopies(recipe: Recipe, models: readonly Model[], witnesses: readonly Witness[]): Copies {
  const copies: Copy[] = [];
  const unbound = new Map<Witness, readonly Table[]>();
  const known = new Map<Model, Keys>(models.map((model) => [model, new Map()]));
  const binderOf = ({ id }: Witness): Binder => binderFor(recipe, models, id, (model) => known.get(model) as Keys);
  for (const witness of witnesses) {
    const bound = bindTables(binderOf(witness), findTables(witness.blocks).filter(witness.offers ?? (() => true)));
    unbound.set(witness, bound.unbound);
    for (const [model, found] of groupBy(bound.found, (one) => one.model)) {
      const bindings = found.map(({ binding }) => binding);
      const reader = { model, witness: witness.id, known: known.get(model) as Keys };
      const read = readCopy(reader, bindings, witness.guest, damageOf(recipe, model, witness.id));
      const proven = read.entries.map((entry) => provenKey(model, entry));
      const keys = keysById(
        model,
        witness.guest ? [] : read.entries.map((entry, at) => proven[at] ?? vouchedKey(model, entry)),
      );
      const findings = [
        ...read.findings,
        ...found.flatMap((one) => captionFinding(witness, one)).slice(0, 1),
        ...unitFindings(witness, model, bindings),
        ...(witness.guest ? wrongUnits(witness, model, bindings) : []),
      ];
      copies.push({ ...read, findings, model, witness, bindings, proven, keys });
      if (!witness.guest) known.set(model, new Map([...reader.known, ...keys]));
    }
  }
  return {
    copies,
    unbound,
    explain: (witness, wanted = models) =>
      describeNearMiss(binderOf(witness), wanted, witness.file, findTables(witness.blocks)),
  };
}

export function binderFor(
  recipe: Recipe,
  models: readonly Model[],
  witness: string,
  known: Binder["known"],
  minListed?: (table: Table) => number,
): Binder {
  return {
    models,
    known,
    attempt(model, table) {
      const reader = { model, witness, known: known(model) };
      const { kind } = damageOf(recipe, model, witness);
      return tryTable(reader, table, kind && ((binding) => repairOf(kind).sample(reader, binding)), minListed?.(table));
    },
  };
}

/** An entry's key, if it counts as evidence that the row exists. Where there are formulas, one value must fit. */
function vouchedKey(model: Model, entry: Entry): Values | undefined {
  const key = labelledKey(model, entry);
  return model.exact.length === 0 || tally(model, { ...entry, adrift: undefined }, key).fit > 0 ? key : undefined;
}

function captionFinding({ id }: Witness, { model, binding, miscaptioned }: BoundTables["found"][number]): Finding[] {
  if (!miscaptioned) return [];
  const nameOf = (table: Model): Phrase =>
    table.spec.tag ? ofRow("tagged", { table: tableName(table), tag: table.spec.tag }) : tableName(table);
  return [
    tableFinding(model, {
      name: `layout/${id}-caption`,
      subject: ofRow("caption-in", { id }),
      severity: "suspect",
      summary: ofRow("miscaptioned", { named: nameOf(miscaptioned), held: nameOf(model) }),
      readings: binding.table.body[0]?.cells.slice(0, 1).map((cell) => ({ witness: id, cell })),
    }),
  ];
}

/** Reports a column read as µm with no header to say so: its 9026 may also be 9,026 mm that lost the comma. */
function unitFindings({ id }: Witness, model: Model, bindings: readonly Binding[]): Finding[] {
  const guessed = bindings.flatMap(({ table, blocks }) =>
    blocks
      .flat()
      .filter(({ micrometres, at }) => micrometres && (table.columns[at]?.unit ?? table.unit) !== "µm")
      .map(({ slot, at }) => ({ name: String(slot), cell: table.body[0]?.cells[at] ?? NO_CELL })),
  );
  if (guessed.length === 0) return [];
  return [
    tableFinding(model, {
      name: `layout/${id}-unit`,
      subject: ofRow("unit-in", { id }),
      summary: ofRow("taken-as-micrometres", { columns: unique(guessed.map(({ name }) => name)) }),
      readings: guessed.slice(0, 1).map(({ cell }) => ({ witness: id, cell })),
    }),
  ];
}

const LENGTHS = ["µm", "mm", "cm", "m", "in"];

/** A header that gives another unit of length than the one that its figures are in. */
function wrongUnits({ id }: Witness, model: Model, bindings: readonly Binding[]): Finding[] {
  const wrong = bindings.flatMap(({ table, blocks }) =>
    blocks.flat().flatMap(({ slot, at, micrometres, header }) => {
      const cell = table.columns[at]?.header.at(-1);
      const { unit: said = "" } = splitUnit(plainWords(cell?.text ?? ""), true);
      const { name, unit = "" } =
        typeof slot === "string" && !header && !micrometres && !table.matrix ? model.column(slot) : {};

      return name && cell && said !== unit && LENGTHS.includes(said) && LENGTHS.includes(unit) && !cell.scanned
        ? [{ name, said, unit, cell }]
        : [];
    }),
  );
  return uniqueBy(wrong, ({ name }) => name).map(({ name, said, unit, cell }) =>
    tableFinding(model, {
      name: `layout/${id}-unit-${name}`,
      subject: ofRow("unit-in", { id }),
      severity: "error",
      summary: ofRow("wrong-unit", { column: name, said, unit }),
      readings: [{ witness: id, cell }],
    }),
  );
}

/** Stops where a table is in no witness, or a witness that claims to be whole lacks one. */
export function requireTables(
  models: readonly Model[],
  witnesses: readonly Witness[],
  { copies, explain }: Copies,
): void {
  const voters = witnesses.filter(({ guest }) => !guest);
  for (const model of models) {
    const holders = copies.filter((copy) => copy.model === model).map(({ witness }) => witness);
    const lacking = voters.find((witness) => !holders.includes(witness) && (!witness.partial || holders.length === 0));
    if (!lacking) continue;
    const fault = badRecipe("table-not-found", {
      file: lacking.file,
      table: tableName(model),
      nearest: explain(lacking, [model]),
    });
    throw new InputError(lacking.partial ? fault : inTurn(fault, badRecipe("mark-partial")));
  }
}
