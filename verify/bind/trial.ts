import type { Table } from "../../extract/table/table.js";
import { isScanned } from "../../extract/table/table.js";
import { isDefined } from "../../primitives/collections.js";
import { LIMITS } from "../../schema/limits.js";
import type { Printed, Slot } from "../../schema/recipe.js";
import type { Model, Values } from "../core/model.js";
import { namesOf } from "../core/readings.js";
import { nameValues, sampleOf, tallyAll } from "./columns.js";
import type { Binding, Entry, Tally } from "./entry.js";
import { labelledKey, ownReadings } from "./entry.js";
import type { LabelLayout } from "./frames.js";
import { framesAsPrinted, framingsOf, isLabel } from "./frames.js";
import type { Named } from "./headers.js";
import { nameColumn } from "./headers.js";
import { bindMatrix, isTermed } from "./matrix.js";
import type { Reader } from "./read-entries.js";
import { readEntries } from "./read-entries.js";

/** How well a table suits one table of the recipe. */
export interface Trial extends Tally {
  readonly model: Model;
  readonly binding: Binding;
  /** The share of the sampled cells that are what the recipe's table would have there. */
  readonly share: number;
  /** The share was measured against formulas or known rows. If not, it only says that the table has the right shape. */
  readonly tested: boolean;
  /** Every bound column of values has a header that names it beyond doubt (see `Named.firm`). */
  readonly headed: boolean;
  readonly keys: readonly Values[];
}

/** Reads a copy whose cells may have left their columns. Its headers, which were wrecked with it, then say nothing. */
export type ReadWrecked = (binding: Binding) => readonly Entry[];

export const GOOD_FIT = 0.9;

/** The best way to read a table as one table of the recipe. Ways in which under `minListed` of the labels are known rows are not tried. */
export function tryTable(reader: Reader, table: Table, readWrecked?: ReadWrecked, minListed = 0): Trial | undefined {
  let best: Trial | undefined;
  for (const trial of trialsOf(reader, table, readWrecked, minListed)) {
    // Compare counts, not shares: 20 right cells of 24 must beat the 12 of 12 got by leaving out the faulty column.
    if (!best || trial.fit > best.fit || (trial.fit === best.fit && trial.fit === 0 && trial.share > best.share))
      best = trial;
    if (best.share >= GOOD_FIT && isComplete(best)) break;
  }
  return best;
}

/** Binding d2 twice in one block suggests that two blocks were taken for one, so the share is multiplied by this. */
const REPEAT_SHARE = 0.8;

function repeatsColumn(model: Model, { blocks }: Binding): boolean {
  const count = (slots: readonly Printed[], name: string): number =>
    slots.flatMap(namesOf).filter((other) => other === name).length;
  return blocks.some((block) =>
    model.columns.some(
      ({ name, isKey }) =>
        !isKey &&
        count(
          block.map(({ slot }) => slot),
          name,
        ) > Math.max(1, count(model.printed, name)),
    ),
  );
}

function isComplete({ model, binding: { blocks, table } }: Trial): boolean {
  const bound = new Set(blocks.flat().map(({ at }) => at));
  return bound.size === table.columns.length || (blocks[0]?.length ?? 0) >= model.printed.length;
}

function* trialsOf(
  reader: Reader,
  table: Table,
  readWrecked: ReadWrecked | undefined,
  minListed: number,
): Generator<Trial> {
  const { model } = reader;
  const read = (binding: Binding): readonly Entry[] => readEntries(reader, [binding]);
  const weighEither = (binding: Binding, named: readonly (Named | undefined)[]): Trial => {
    const sound = weigh(reader, binding, read, named);
    if (!readWrecked || !binding.asPrinted || sound.share >= GOOD_FIT) return sound;
    const wrecked = weigh(reader, binding, readWrecked, named);
    return wrecked.share > sound.share ? wrecked : sound;
  };
  const matrix = bindMatrix(model, table);
  if (matrix) yield weigh(reader, matrix, read, []);
  if (table.columns.length > LIMITS.columns) return;
  // OCR loses the subscripts that tell one symbol from another.
  const scanned = isScanned(table);
  const named = table.columns.map((heading) => {
    const header = nameColumn(model, heading);
    return header && scanned ? { ...header, firm: false } : header;
  });
  const legible =
    named.length <= model.printed.length + 1 &&
    model.printed.every(
      (slot) =>
        namesOf(slot).length === 0 ||
        named.some((header) => header?.firm && header.names.some((name) => namesOf(slot).includes(name))),
    );
  const blind = readWrecked && !legible ? framesAsPrinted(model, table, model.printed as Slot[]) : undefined;
  if (blind && readWrecked) {
    const blocks = blind.frames.map(({ labels, others }) =>
      [...labels, ...others.flatMap(({ at, printed }) => (printed === undefined ? [] : [{ slot: printed, at }]))].sort(
        (a, b) => a.at - b.at,
      ),
    );
    yield weighEither({ table, blocks, asPrinted: true }, []);
  }
  for (const { frames, asPrinted } of framingsOf(model, table, named)) {
    if (minListed > 0 && listedShare(reader, table, frames) < minListed) continue;
    const blocks = frames.map((frame) => nameValues(reader, table, frame, named));
    const inOrder =
      asPrinted &&
      blocks.every(
        (block) => block.length === model.printed.length && block.every(({ slot }, at) => slot === model.printed[at]),
      );
    const hasValues =
      model.columns.every(({ isKey }) => isKey) ||
      blocks.flat().some(({ slot }) => slot !== null && !isLabel(model, slot));
    if (hasValues) yield weighEither({ table, blocks, asPrinted: inOrder }, named);
  }
}

function listedShare(reader: Reader, table: Table, frames: readonly LabelLayout[]): number {
  const { model, known } = reader;
  const entries = readEntries(reader, [{ table: sampleOf(table), blocks: frames.map(({ labels }) => [...labels]) }]);
  const keys = entries.map((entry) => labelledKey(model, entry)).filter(isDefined);
  // If half of the labels or more are unreadable, the layout is still tried: the values may give the rows.
  return keys.length * 2 > entries.length
    ? keys.filter((key) => known.has(model.idOf(key))).length / entries.length
    : 1;
}

function weigh(
  { model, known }: Reader,
  binding: Binding,
  read: ReadWrecked,
  named: readonly (Named | undefined)[],
): Trial {
  const { table, blocks } = binding;
  const entries = read({ ...binding, table: sampleOf(table) });
  const keys = entries.map((entry) => entry.proposed ?? labelledKey(model, entry)).filter(isDefined);
  const values = blocks.flat().filter(({ slot }) => slot !== null && !isLabel(model, slot));
  const headed =
    (values.length > 0 ? values : blocks.flat()).every(({ at }) => named[at]?.firm) || isTermed(model, binding);
  const { fit, misfit } = tallyAll(
    model,
    entries,
    model.columns.filter(({ formula }) => formula !== undefined),
  );
  const trial = { model, binding, keys, headed, fit, misfit };
  const labels = blocks.flat().length - values.length;
  const wanted = Math.min(table.columns.length, blocks.length * model.printed.length) - labels;
  const covered =
    (headed ? 1 : Math.min(1, values.length / Math.max(1, wanted))) *
    (repeatsColumn(model, binding) ? REPEAT_SHARE : 1);
  if (fit + misfit > 0) return { ...trial, tested: true, share: (covered * fit) / (fit + misfit) };
  const readings = entries.flatMap(ownReadings);
  const readable = readings.filter(({ value }) => value !== undefined).length / Math.max(1, readings.length);
  const filled = Math.min(1, new Set(blocks.flat().map(({ at }) => at)).size / Math.max(1, table.columns.length - 1));
  const shape =
    model.exact.some(({ inferred }) => !inferred) && !headed
      ? 0
      : ((repeatsColumn(model, binding) ? REPEAT_SHARE : 1) *
          readable *
          (headed && values.length > 0 ? 1 : filled) *
          keys.length) /
        Math.max(1, entries.length);
  const listed = keys.filter((key) => known.has(model.idOf(key))).length / Math.max(1, entries.length);
  return listed > 0.5
    ? { ...trial, tested: true, share: shape * (0.5 + listed / 2) }
    : { ...trial, tested: false, share: shape * (known.size > 0 && !headed ? 0.5 : 1) };
}
