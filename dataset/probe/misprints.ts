import { isGrid } from "../../extract/blocks.js";
import { respelt } from "../../extract/sightings.js";
import { addTo, groupBy, uniqueBy } from "../../primitives/collections.js";
import type { Random } from "../../primitives/random.js";
import type { Cell } from "../../schema/grid.js";
import type { CellReading } from "../../verify/core/readings.js";
import { isTerm, readValue } from "../../verify/core/readings.js";
import type { JudgedTable, Row, Verdict, Witness } from "../../verify/core/verdict.js";
import type { OpenWitness } from "../library/judge.js";

/** One wrong digit in one printed figure. */
export interface Misprint {
  table: JudgedTable;
  /** The cells that the figure stands for. A merged one stands for several. */
  cells: [Verdict, ...Verdict[]];
  /** The figure as it would be read. */
  value: string | undefined;
  /** The new text of a cell of each witness that gets the misprint. */
  texts: Map<Cell, string>;
}

/** The figures of one column that were read without fault, each with all the cells that it stands for. */
export function figuresOf({ rows }: JudgedTable, column: string): Misprint["cells"][] {
  const cells = rows.flatMap((row) => row.cells.get(column) ?? []);
  // A ruling or a corrigendum finds its row by the label, so a misprint there would only stop the build.
  const isAddressed = (row: Row): boolean =>
    [...row.cells.values()].some(
      ({ ruling, expectations }) => ruling ?? expectations.some(({ source }) => source === "corrigendum"),
    );
  const isSound = ({ row, column: { isKey }, fault, ruling, status, value, readings }: Verdict): boolean =>
    !fault &&
    !ruling &&
    !(isKey && isAddressed(row)) &&
    status !== "suspect" &&
    readings.every((reading) => reading.value === value);
  const printed = cells.filter(({ readings: [first], column }) => !column.marks && /\d/.test(first?.cell.text ?? ""));
  const groups = [...groupBy(printed, ({ readings }) => readings[0]?.cell).values()] as Misprint["cells"][];
  return groups.filter((group) => group.every(isSound));
}

/** Finds the cell of a witness's file that a reading comes from. A reading may be of one line of a cell, or of one part. */
export function sourcesIn(witnesses: readonly Witness[]): (reading: CellReading) => Cell | undefined {
  const placeOf = (witness: string, { page, line, sheet }: Cell): string => `${witness} ${page} ${line} ${sheet}`;
  const [all, byPlace] = [new Set<Cell>(), new Map<string, Cell[]>()];
  for (const { id, blocks } of witnesses)
    for (const cell of blocks.filter(isGrid).flatMap(({ rows }) => rows.flat()))
      if (all.size < all.add(cell).size) addTo(byPlace, placeOf(id, cell), cell);
  const covers = ({ box = [0, 0, 0, 0] }: Cell, { box: [left, top, right, bottom] = [0, 0, 0, 0] }: Cell): boolean =>
    box[0] <= (left + right) / 2 &&
    box[2] >= (left + right) / 2 &&
    box[1] <= (top + bottom) / 2 &&
    box[3] >= (top + bottom) / 2;
  return ({ witness, cell }) => {
    if (all.has(cell)) return cell;
    const [only, other] = (byPlace.get(placeOf(witness, cell)) ?? []).filter(
      (one) => one.text.includes(cell.text) && covers(one, cell),
    );
    return other ? undefined : only;
  };
}

/** Where the digits of a value stand in a text that may hold other figures too, as "Св. 5,6 до 11,2" does. */
function digitsIn(text: string, { value, column }: Verdict): number[] {
  const figures = [...text.matchAll(/\d+(?:[.,]\d+)?/g)];
  const own = figures.filter(([figure]) => Number(figure.replace(",", ".")) === Math.abs(Number(value)));
  const isWhole = isTerm(column) || column.type === "angle";
  const chosen = isWhole ? figures : own.length === 1 ? own : column.pattern ? own.slice(-1) : [];
  return chosen.flatMap(({ 0: figure, index }) => [...figure.matchAll(/\d/g)].map((digit) => index + digit.index));
}

/**
 * Changes one digit of a figure. With `inEvery` witness it is a misprint of the book, and otherwise a slip of one copy.
 * Nothing if the figure cannot be found in the witness's text.
 */
export function misprintOf(
  table: JudgedTable,
  cells: Misprint["cells"],
  inEvery: boolean,
  sourceOf: ReturnType<typeof sourcesIn>,
  random: Random,
): Misprint | undefined {
  const [cell] = cells;
  const readings = uniqueBy(cell.readings, ({ witness }) => witness).slice(0, inEvery ? undefined : 1);
  const places = readings.map(({ cell: { text } }) => digitsIn(text, cell));
  const shared = Math.min(...places.map(({ length }) => length));
  const [nth, step] = [random.integer(0, shared - 1), random.integer(1, 9)];
  const texts = new Map<Cell, string>();
  let value: string | undefined;
  for (const [at, reading] of readings.entries()) {
    const [source, place, { text }] = [sourceOf(reading), places[at]?.[nth], reading.cell];
    if (!source || place === undefined) return undefined;
    const wrong = `${text.slice(0, place)}${(Number(text[place]) + step) % 10}${text.slice(place + 1)}`;
    const figure = [...wrong.matchAll(/\d+(?:[.,]\d+)?/g)].findLast(({ index }) => index <= place)?.[0] ?? "";
    const signed = `${cell.value?.startsWith("-") ? "-" : ""}${figure}`;
    value ??= (
      isTerm(cell.column) || cell.column.type === "angle"
        ? readValue(wrong, cell.column)
        : readValue(signed, { type: "number" })
    )?.value;
    texts.set(
      source,
      source.text.replace(text, () => wrong),
    );
  }
  return { table, cells, value, texts };
}

/** Copies of the witnesses with these misprints. Every reader of a scan sees the misprint, and no pixels are read again. */
export function withMisprints(witnesses: readonly OpenWitness[], misprints: readonly Misprint[]): OpenWitness[] {
  const changed = new Map(
    misprints.flatMap(({ texts }) =>
      [...texts].map(([cell, text]) => [
        cell,
        { ...cell, ...respelt(cell, (seen) => (seen === cell.text ? text : seen)) },
      ]),
    ),
  );
  return witnesses.map((witness) => ({
    ...witness,
    document: { ...witness.document, lookAgain: undefined },
    blocks: witness.blocks.map((block) =>
      isGrid(block) ? { ...block, rows: block.rows.map((row) => row.map((cell) => changed.get(cell) ?? cell)) } : block,
    ),
  }));
}
