import { isDefined } from "../../primitives/collections.js";
import type { DamageKind, Recipe, TableSpec } from "../../schema/recipe.js";
import type { Binding, Entry, Placed, Read } from "../bind/entry.js";
import { labelledKey, tally } from "../bind/entry.js";
import type { Reader } from "../bind/read-entries.js";
import type { Model } from "../core/model.js";
import type { Finding } from "../core/verdict.js";
import { readSeries } from "./series-blocks.js";
import { readUnshifted } from "./shifted-cells.js";
import { readMerged, sampleMerged, spreadMergedCells } from "./slid-merges.js";
import { readStrayed } from "./strayed-cells.js";

/** How a copy with one kind of damage is read. */
export interface Repair {
  read(reader: Reader, bindings: readonly Binding[], guest: boolean): Read;
  /** Reads a few lines, only to see which table they are. */
  sample(reader: Reader, binding: Binding): readonly Entry[];
  /** Puts cells on their rows, once the rows are known. */
  settle?(model: Model, witness: string, rows: readonly Placed[]): { rows: readonly Placed[]; findings: Finding[] };
  /** Its rows no longer stand in the order of print. */
  scrambled?: boolean;
  /** The damage runs all through, so its repeats and wrong labels are one finding each. */
  throughout?: boolean;
}

const samplerOf =
  (read: Repair["read"]): Repair["sample"] =>
  (reader, binding) =>
    read(reader, [binding], false).entries;
const SOUND: Repair = { read: readUnshifted, sample: samplerOf(readUnshifted) };
const REPAIRS: Readonly<Record<DamageKind, Repair>> = {
  "strayed-cells": { read: readStrayed, sample: samplerOf(readStrayed), scrambled: true, throughout: true },
  "slid-merges": { read: readMerged, sample: sampleMerged, settle: spreadMergedCells },
  "drifted-labels": { read: readSeries, sample: samplerOf(readSeries), scrambled: true },
};
const BY_LAYOUT: Readonly<Record<TableSpec["layout"], DamageKind | undefined>> = {
  rows: undefined,
  "by-values": "strayed-cells",
  merged: "slid-merges",
  series: "drifted-labels",
};
/** A file that the recipe does not list is repaired only if over this share of its rows (2 or more) look damaged. */
const MIN_MENDED_SHARE = 0.05;

export function repairOf(kind: DamageKind | undefined): Repair {
  return kind ? REPAIRS[kind] : SOUND;
}

/**
 * The damage that a witness declares for a table. A file that the recipe does not list may be a copy of any witness, and
 * so may have the damage of any.
 */
export function damageOf(recipe: Recipe, { spec }: Model, witness: string): { kind?: DamageKind; declared: boolean } {
  const own = recipe.witnesses.find(({ id }) => id === witness);
  const kinds = (own ? [own] : recipe.witnesses).map(({ damage }) => damage[spec.id]);
  return { kind: kinds.find(isDefined) ?? BY_LAYOUT[spec.layout], declared: own !== undefined };
}

/** Reads a copy as a sound one unless it is declared to be damaged, or shows that it is. */
export function readCopy(
  reader: Reader,
  bindings: readonly Binding[],
  guest: boolean,
  { kind, declared }: ReturnType<typeof damageOf>,
): Read & { damage?: DamageKind } {
  const repairable = kind === "slid-merges" || bindings.every(({ asPrinted }) => asPrinted);
  const repaired = (): Read & { damage?: DamageKind } => ({
    ...repairOf(kind).read(reader, bindings, guest),
    damage: kind,
  });
  if (kind && repairable && declared) return repaired();
  const sound = SOUND.read(reader, bindings, guest);
  if (!kind || !repairable) return sound;
  const faulty = sound.entries.filter((entry) => looksDamaged(reader.model, entry, kind));
  return faulty.length > Math.max(1, MIN_MENDED_SHARE * sound.entries.length) ? repaired() : sound;
}

function looksDamaged(model: Model, entry: Entry, kind: DamageKind): boolean {
  const key = labelledKey(model, entry);
  if (kind === "slid-merges")
    return model.exact.some(({ name }) => !entry.readings[name] || entry.readings[name][0]?.cell.centred);
  const { fit, misfit } = tally(
    model,
    entry,
    key,
    model.columns.filter(({ formula }) => formula !== undefined),
  );
  return !key || (fit === 0 && (misfit > 0 || kind === "drifted-labels"));
}
