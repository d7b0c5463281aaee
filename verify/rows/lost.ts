import { ofRow } from "../../messages/rows.js";
import { unique } from "../../primitives/collections.js";
import { some } from "../../primitives/phrase.js";
import type { Model, Values } from "../core/model.js";
import { type Finding, tableFinding, type Witness } from "../core/verdict.js";
import type { Keyed } from "./extra-rows.js";

interface Held {
  readonly key: Values;
  readonly entries: ReadonlyMap<Witness, Keyed>;
  readonly lost?: string;
}

export function findLostRows(model: Model, witness: Witness, rows: readonly Held[]): Finding[] {
  if (witness.partial || witness.guest) return [];
  const lost = rows.filter(
    (row) => !row.lost && !row.entries.has(witness) && [...row.entries.keys()].some((other) => !other.guest),
  );
  if (lost.length === 0) return [];
  const keys = lost.map((row) => row.key);
  return [
    tableFinding(model, {
      name: `missing-row/${witness.id}`,
      subject: ofRow("lost-in", { id: witness.id }),
      kind: "missing-row",
      origin: "ocr",
      witness: witness.id,
      keys,
      summary: ofRow("lacks", { id: witness.id, count: lost.length }),
      evidence: [some(keys.map(model.labelOf), 60)],
    }),
  ];
}

/** A cell that one witness leaves empty where another has a value. A column that it lacks altogether is no loss. */
export function findEmptyCells(model: Model, witness: Witness, rows: readonly Held[]): Finding[] {
  const own = rows.filter((row) => row.entries.has(witness));
  const has = (row: Keyed | undefined, name: string): boolean => row?.entry.readings[name] !== undefined;
  const empty = model.columns.flatMap(({ name, isKey }) => {
    if (isKey || !own.some((row) => has(row.entries.get(witness), name))) return [];
    const gaps = own.filter(
      (row) =>
        !has(row.entries.get(witness), name) &&
        [...row.entries].some(([other, entry]) => !other.guest && has(entry, name)),
    );
    return gaps.map((row) => ({ row, name }));
  });
  if (empty.length === 0) return [];
  return [
    tableFinding(model, {
      name: `layout/${witness.id}-empty`,
      subject: ofRow("empty-in", { id: witness.id }),
      origin: "ocr",
      severity: witness.guest ? "suspect" : "note",
      witness: witness.id,
      keys: unique(empty.map(({ row }) => row.key)),
      summary: ofRow("leaves-empty", { id: witness.id, count: empty.length }),
      evidence: [
        some(
          empty.map(({ row, name }) => `${model.labelOf(row.key)} ${name}`),
          30,
        ),
      ],
    }),
  ];
}
