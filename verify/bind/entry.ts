import type { Table } from "../../extract/table/table.js";
import type { Scope } from "../../formula/evaluate.js";
import type { Phrase } from "../../primitives/phrase.js";
import type { Cell } from "../../schema/grid.js";
import type { Slot } from "../../schema/recipe.js";
import type { Model, Values } from "../core/model.js";
import { fits } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import type { Finding } from "../core/verdict.js";

export type Readings = Readonly<Record<string, readonly CellReading[] | undefined>>;

/** One row as one witness shows it. */
export interface Entry {
  readonly readings: Readings;
  /** Its place in the order of print. The entries of one line of a matrix share one. */
  readonly place?: number;
  /** Key columns whose label was taken from a row above. */
  readonly inherited: readonly string[];
  /** Columns in which the standard gives no value for this row. */
  readonly dashes?: readonly string[];
  /** For a column without a reading, the name of the finding that explains why. */
  readonly gaps?: ReadonlyMap<string, string>;
  /** The row that the repair of a damaged copy takes it for. */
  readonly proposed?: Values;
  /** Columns whose cells may belong to another row, and so say little about this one. */
  readonly adrift?: readonly string[];
}

/** Where one printed column of the recipe stands in a table. */
export interface Spot {
  readonly slot: Slot;
  readonly at: number;
  /** In a matrix, the cell of the header that stands for every row. */
  readonly header?: Cell;
  readonly micrometres?: boolean;
}

/** Which column of a table is which of the recipe. Each line gives one entry for each block. */
export interface Binding {
  readonly table: Table;
  readonly blocks: readonly (readonly Spot[])[];
  /** The columns stand as the recipe prints them, so that none should be empty and nothing should follow them. */
  readonly asPrinted?: boolean;
}

/** What is read from one witness's copy of one table. */
export interface Read {
  readonly entries: readonly Entry[];
  readonly findings: readonly Finding[];
  /** Labels that stand beside no row. */
  readonly looseLabels?: readonly CellReading[];
}

export const NONE: readonly string[] = [];

export function valueIn(entry: Entry, column: string): string | undefined {
  return entry.readings[column]?.[0]?.value;
}

export function ownReadings({ readings, inherited }: Entry): CellReading[] {
  return Object.entries(readings).flatMap(([name, own = []]) => own.slice(Number(inherited.includes(name))));
}

/** The key that the labels spell, if they are all there. */
export function labelledKey(model: Model, entry: Entry): Values | undefined {
  const key: Record<string, string> = {};
  for (const name of model.spec.key) {
    const value = valueIn(entry, name);
    if (value === undefined) return undefined;
    key[name] = value;
  }
  return key;
}

export function withInputs(model: Model, entry: Entry, key: Values): Values {
  if (model.inputs.length === 0) return key;
  const values = { ...key };
  for (const name of model.inputs) {
    const value = valueIn(entry, name);
    if (value !== undefined) values[name] = value;
  }
  return values;
}

export interface Tally {
  fit: number;
  misfit: number;
}

/** How many of the row's values obey their formulas if it is the row with this key. */
export function tally(model: Model, entry: Entry, key: Values | undefined, columns = model.exact): Tally {
  const result = { fit: 0, misfit: 0 };
  let scope: Scope | undefined;
  for (const column of columns) {
    const lacksInput =
      model.inputs.length > 0 && column.restsOn.some((name) => !model.column(name).isKey && !entry.readings[name]);
    if (!entry.readings[column.name] || lacksInput || entry.adrift?.includes(column.name)) continue;
    scope ??= key && model.scopeOf(withInputs(model, entry, key));
    result[scope && fits(valueIn(entry, column.name), column, scope) ? "fit" : "misfit"]++;
  }
  return result;
}

/** An entry with the key of the row that it was identified as. */
export interface Placed {
  readonly entry: Entry;
  readonly key?: Values;
  /** Another row that it could be just as well. */
  readonly rival?: Values;
  /** A ruling says that the page has this row, so it is published even if no roster lists it. */
  readonly vouched?: boolean;
  /** It repeated the key of a row that a ruling has since moved or dropped, and does not take that row's place. */
  readonly isRepeat?: boolean;
  /** Why the key is not what the labels say, where no formula shows it. */
  readonly relabelled?: { evidence: Phrase; sure: boolean };
}
