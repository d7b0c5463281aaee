import { range, remember } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import { readNumber } from "../notation/figures.js";
import { disputed, isDoubtful } from "../sightings.js";
import type { Line } from "./table.js";
import { madeLine } from "./table.js";

const DITTO = /^(?:[-–—]? ?(?:["»«„“”〃]{1,2}|\/\/|'') ?[-–—]?|то ?же)$/i;
const GROUPED = /^[1-9]\d{0,2}(?:,\d{3})+$/;
/** Neighbours in a column seldom differ more than this many times. */
const MAX_STEP = 10;

const derivedCells = new WeakMap<Cell, Map<string, Cell>>();

/** Later steps know a cell by its identity, so one that is made from another is the same object each time its table is found. */
function derived(from: Cell, key: string, make: () => Cell): Cell {
  return remember(
    remember(derivedCells, from, () => new Map()),
    key,
    make,
  );
}

/** A body as if it were written out in full, for what a cell means only in its place. */
export function spellOut(body: readonly Line[]): readonly Line[] {
  let above: Line | undefined;
  const lines = unfoldLists(body).map((line) => {
    // A ditto mark is a merged cell by other means.
    const cells = above?.cells;
    above =
      cells && line.cells.some(({ text }) => DITTO.test(text))
        ? { ...line, cells: line.cells.map((cell, at) => (DITTO.test(cell.text) ? (cells[at] ?? cell) : cell)) }
        : line;
    return above;
  });
  if (!lines.some(({ cells }) => cells.some(({ text }) => /\d\.\d/.test(text)))) return lines;
  const grouped = (lines[0]?.cells ?? []).map((_, at) =>
    groupsThousands(lines.map(({ cells }) => cells[at]?.text ?? "")),
  );
  if (!grouped.includes(true)) return lines;
  return lines.map((line) => ({
    ...line,
    cells: line.cells.map((cell, at) =>
      grouped[at] && GROUPED.test(cell.text)
        ? derived(cell, cell.text, () => ({ ...cell, text: cell.text.replaceAll(",", " ") }))
        : cell,
    ),
  }));
}

/** In a table with decimal points, 1,208 after 888 is a thousand and more. */
function groupsThousands(texts: readonly string[]): boolean {
  if (texts.some((text) => /\d,\d+$/.test(text) && !GROUPED.test(text))) return false;
  const fits = texts.flatMap((text, at) =>
    [texts[at - 1], texts[at + 1]].flatMap((other = ",") => {
      const plain = GROUPED.test(text) && !GROUPED.test(other) ? readNumber(other) : undefined;
      return plain ? [Number(text.replaceAll(",", "")) < MAX_STEP * Number(plain.value)] : [];
    }),
  );
  return fits.length > 0 && fits.every(Boolean);
}

/** A line that stands for several rows: its label lists sizes, as in "102; 108", or its cells each hold a value for every row. */
function unfoldLists(body: readonly Line[]): readonly Line[] {
  const partsOf = ({ text }: Cell): string[] =>
    /^\d[\d.,]*(?: \d[\d.,]*)+$/.test(text) && !readNumber(text) ? text.split(" ") : [text];
  const depths = body.map(({ cells }) => {
    const counts = cells.filter(({ text }) => text.includes(" ")).map((cell) => partsOf(cell).length);
    return counts.length > 1 && counts.length * 2 >= cells.length && counts.every((count) => count === counts[0])
      ? (counts[0] as number)
      : 1;
  });
  // Two figures in every cell may as well be an upper and a lower limit.
  const areRows =
    depths.some((depth) => depth > 2) ||
    (depths.includes(2) &&
      depths.includes(1) &&
      body.length > 3 &&
      depths.filter((depth) => depth === 1).length * 3 > body.length);
  if (!areRows && !body.some(({ cells }) => cells[0]?.text.includes(";"))) return body;
  return body.flatMap((line, at) => {
    const sizes = (line.cells[0]?.text ?? "").split(/ ?; ?/).filter(Boolean);
    const listed = sizes.length > 1 && sizes.every(readNumber);
    const count = listed ? sizes.length : areRows ? (depths[at] as number) : 1;
    if (count === 1) return [line];
    const parts = line.cells.map((cell, column) => (listed ? (column === 0 ? sizes : []) : partsOf(cell)));
    return range(count).map((row) => {
      const cells = line.cells.map((cell, column) =>
        parts[column]?.length === count
          ? derived(cell, `${row} ${cell.text}`, () => partOf(cell, row, parts[column] ?? []))
          : cell,
      );
      return madeLine(cells, range(cells.length), line.section);
    });
  });
}

/** One of the values in a cell. It has no pixels of its own to look at again, and keeps any doubt about the whole. */
function partOf({ sightings, box: _, ...cell }: Cell, at: number, parts: readonly string[]): Cell {
  const part = { ...cell, text: parts[at] as string };
  return isDoubtful({ text: cell.text, sightings }) ? { ...part, ...disputed(part) } : part;
}
