import { placeOf } from "../../extract/blocks.js";
import { readNominal } from "../../extract/notation/compounds.js";
import type { Line } from "../../extract/table/table.js";
import { Exact } from "../../formula/decimal.js";
import { commonest, splitRuns, uniqueBy } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import type { SeriesSpec } from "../../schema/recipe.js";
import type { Model, Values } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import { namesOf, readingOf, readSlot } from "../core/readings.js";
import type { Binding, Entry, Spot } from "./entry.js";
import { NONE, valueIn } from "./entry.js";
import { withImplied } from "./implied.js";

/** The rows that earlier witnesses have shown a table to hold, by id. */
export type Keys = ReadonlyMap<string, Values>;

export interface Reader {
  readonly model: Model;
  readonly witness: string;
  readonly known: Keys;
}

type Cells = readonly (Cell | undefined)[];

/** Gives a line's cells in other columns, where that explains them better. */
export type Realign = (
  line: Line,
  binding: Binding,
  read: (cells: Cells) => Entry | undefined,
  straight: Entry,
) => Entry;

/** One entry for each line and block, in the order of print. A label stands for the rows under it. */
export function readEntries(reader: Reader, bindings: readonly Binding[], realign?: Realign): Entry[] {
  const entries: Entry[] = [];
  const { columns, spec } = reader.model;
  const counter = columns.find((column) => column.counter)?.name;
  for (const binding of bindings) {
    const isMatrix = binding.blocks.some((block) => block.some(({ header }) => header));
    // Blocks side by side are read down each page in turn.
    const stretches = isMatrix ? [binding.table.body] : splitRuns(binding.table.body, (a, b) => a.places !== b.places);
    for (const lines of stretches) {
      const first = entries.length;
      for (const block of binding.blocks) {
        const start = entries.length;
        let above = isMatrix ? undefined : entries.at(-1);
        const inBody = block.slice(block.findIndex(({ header }) => header) + 1).flatMap(({ slot }) => namesOf(slot));
        for (const [at, line] of lines.entries()) {
          const read = (cells: Cells): Entry | undefined => {
            const given = (["section", "choice"] as const).flatMap((kind) =>
              line[kind] ? readSlot(reader.witness, line[kind], spec[kind] ?? null, spec.columns) : [],
            );
            const cell = counter && cells.find((one) => one?.text);
            if (cell)
              given.push([
                counter,
                { witness: reader.witness, cell: { text: "", ...placeOf(cell) }, value: String(entries.length + 1) },
              ]);
            const entry = readLine(reader, cells, block, above, given);
            return entry && { ...entry, place: isMatrix ? first + at : entries.length };
          };
          const straight = read(line.cells);
          if (!straight) continue;
          above = realign && binding.blocks.length === 1 ? realign(line, binding, read, straight) : straight;
          if (
            !isMatrix ||
            inBody.some((name) => straight.readings[name]?.some(({ cell }) => line.cells.includes(cell)))
          )
            entries.push(isMatrix && inBody.length > 1 ? withDashes(reader, above, block, line) : above);
        }
        const across = block.find(({ header }) => header)?.slot;
        if (typeof across === "string" && inBody.includes(across))
          entries.push(...outvoteHeader(entries.splice(start), across));
      }
    }
  }
  return withImplied(reader.model, spec.series ? shareInBlocks(reader.model, spec.series, entries) : entries);
}

/** Where the cells of a column repeat its header, the header is one vote among them: 29 over 20, 20 and 20 is 20. */
function outvoteHeader(entries: readonly Entry[], name: string): Entry[] {
  const all = uniqueBy(
    entries.flatMap(({ readings }) => readings[name] ?? []),
    ({ cell }) => cell,
  );
  const value = commonest(all.flatMap((reading) => reading.value ?? []));
  return entries.map((entry) => {
    const [header, own] = entry.readings[name] ?? [];
    const isOutvoted = header && own && own.value === value && header.value !== value;
    return isOutvoted ? { ...entry, readings: { ...entry.readings, [name]: [own, header] } } : entry;
  });
}

/** The cells under one class of a matrix are all figures or all dashes, unless `optional`: the dash in "-26 — -138" is a misreading. */
function withDashes({ witness, model }: Reader, entry: Entry, block: readonly Spot[], { cells }: Line): Entry {
  const dashes = block.flatMap(({ slot, at }) =>
    typeof slot === "string" && entry.dashes?.includes(slot) && !model.column(slot).optional
      ? [[slot, [{ witness, cell: cells[at], flaw: "dash" }]]]
      : [],
  );
  return dashes.length > 0 ? { ...entry, readings: { ...entry.readings, ...Object.fromEntries(dashes) } } : entry;
}

function readLine(
  reader: Reader,
  cells: Cells,
  block: readonly Spot[],
  above: Entry | undefined,
  given: readonly [string, CellReading][],
): Entry | undefined {
  const { model } = reader;
  const readings: Record<string, readonly CellReading[] | undefined> = {};
  let [dashes, inherited, fresh] = [NONE, NONE, false];
  for (const place of block) {
    const cell = place.header ?? cells[place.at];
    if (!cell) continue;
    const found = readPlace(reader, place, cell);
    for (const pair of found) {
      const name = pair[0];
      const reading = pair[1];
      const earlier = readings[name];
      readings[name] = earlier ? [...earlier, reading] : [reading];
      fresh ||= reading.cell !== above?.readings[name]?.[0]?.cell;
    }
    if (
      cell.text !== "" &&
      (found.length === 0 || typeof place.slot !== "string") &&
      found.length < namesOf(place.slot).length
    )
      dashes = [...dashes, ...namesOf(place.slot).slice(found.length)];
  }
  // Under a short block there may be nothing but merged cells that run on to the foot of the table.
  if (!fresh) return undefined;
  for (const [name, reading] of given) readings[name] = [reading];
  for (const name of model.spec.key) {
    const [label, own] = [above?.readings[name], readings[name]];
    if (!label || (own && own[0]?.cell !== label[0]?.cell)) continue;
    readings[name] = own ?? label.slice(0, 1);
    inherited = [...inherited, name];
  }
  return dashes === NONE ? { readings, inherited } : { readings, inherited, dashes };
}

function readPlace(
  { model, witness, known }: Reader,
  { slot, header, micrometres }: Spot,
  cell: Cell,
): [string, CellReading][] {
  const found = readSlot(witness, cell, slot, model.spec.columns);
  if (micrometres) return found.map(([name, reading]) => [name, inMillimetres(reading)]);
  if (typeof slot === "string" && !header) return found;
  const [[first = "", size] = [], [second = "", pitch] = []] = found;
  if (header && size?.value === undefined && found.length === 1)
    return [[first, readingOf(witness, cell, readNominal(cell.text))]];
  if (size?.value !== undefined && pitch?.value === undefined && typeof slot === "object" && slot && "size" in slot) {
    const value = firstPrinted(model, known, first).get(size.value)?.[second];
    if (value !== undefined)
      return [
        [first, size],
        [second, { witness, cell, value }],
      ];
  }
  return found;
}

const firstRows = new WeakMap<Keys, Map<string | undefined, Values | undefined>>();

/** A size with no pitch, such as M6, names the row that the standard prints first for that diameter: the coarse one. */
function firstPrinted(model: Model, known: Keys, name: string): ReadonlyMap<string | undefined, Values | undefined> {
  const rows =
    firstRows.get(known) ??
    new Map([...known.values()].sort((a, b) => model.comparePrinted(b, a)).map((key) => [key[name], key]));
  firstRows.set(known, rows);
  return rows;
}

function inMillimetres(reading: CellReading): CellReading {
  return reading.value === undefined ? reading : { ...reading, value: new Exact(reading.value).div(1000).toString() };
}

/** A `shared` column is printed once for a block of a series (say grades C to K), so copy it to each of its rows. */
function shareInBlocks(model: Model, { along, shared }: SeriesSpec, entries: readonly Entry[]): Entry[] {
  const labels = model.spec.key.filter((name) => name !== along);
  return splitRuns(entries, (a, b) => labels.some((name) => valueIn(a, name) !== valueIn(b, name))).flatMap((block) => {
    const common = Object.fromEntries(
      shared.flatMap((name) =>
        block.flatMap(({ readings }) => (readings[name] ? [[name, readings[name]]] : [])).slice(0, 1),
      ),
    );
    return block.map((entry) => ({ ...entry, readings: { ...common, ...entry.readings } }));
  });
}
