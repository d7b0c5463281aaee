import { ofCell } from "../../messages/cells.js";
import { ofRow } from "../../messages/rows.js";
import { isDefined, remember } from "../../primitives/collections.js";
import type { Phrase } from "../../primitives/phrase.js";
import { word } from "../../primitives/phrase.js";
import type { Keys } from "../bind/read-entries.js";
import type { Model, Values } from "../core/model.js";
import { tableName } from "../core/model.js";

/** How firmly the other witnesses, the sibling tables and the roster say that a row exists. */
export interface Support {
  readonly key: Values;
  weight: number;
  /** "table 5", "witness b". */
  readonly sources: Phrase[];
  sameTable: boolean;
  /** The roster has it. */
  listed: boolean;
}

/** The rows that one witness of one table vouches for. */
export interface Testimony {
  readonly model: Model;
  readonly witness: string;
  readonly keys: Keys;
}

export interface Roster {
  readonly name: Phrase;
  readonly keys: Keys;
}

/** Votes that a row exists: 1 from a copy with no formulas, 1.25 if formulas confirm it, 2.5 from the roster. */
export const WEIGHT = { label: 1, proven: 1.25, roster: 2.5 } as const;

export function keysById(model: Model, keys: readonly (Values | undefined)[]): Keys {
  return new Map(keys.filter(isDefined).map((key) => [model.idOf(key), key]));
}

/** With a roster, only its rows have support. */
export function supportOf(
  model: Model,
  roster: Roster | undefined,
  others: readonly Testimony[],
): Map<string, Support> {
  const support = new Map<string, Support>();
  const add = (key: Values, weight: number, source: Phrase, sameTable: boolean): void => {
    const id = model.idOf(key);
    if (roster && !roster.keys.has(id)) return;
    const row = remember(support, id, () => ({
      key,
      weight: 0,
      sources: [],
      sameTable: false,
      listed: Boolean(roster),
    }));
    row.weight += weight;
    row.sameTable ||= sameTable;
    if (!row.sources.some((other) => other === source || word(other) === word(source))) row.sources.push(source);
  };
  for (const other of others) {
    const sameTable = other.model === model;
    const source = sameTable ? ofCell("witness", { id: other.witness }) : tableName(other.model);
    for (const key of other.keys.values())
      add(key, other.model.exact.length > 0 ? WEIGHT.proven : WEIGHT.label, source, sameTable);
  }
  for (const key of roster?.keys.values() ?? []) add(key, WEIGHT.roster, ofRow("roster"), true);
  return support;
}
