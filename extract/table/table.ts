import { remember } from "../../primitives/collections.js";
import type { Cell, TextLine } from "../../schema/grid.js";
import { holdsFigures, rankOf } from "../notation/compounds.js";

export interface Caption {
  /** As printed after the word "Table": "2", "А.1". */
  readonly number: string;
  readonly title: string;
  /** The line that holds it. */
  readonly line: TextLine;
}

/** One row of a table, or of one half of it. */
export interface Line {
  /** One for each column, with merged labels and ditto marks filled in. */
  readonly cells: readonly Cell[];
  /** The heading across the body that it stands under. */
  readonly section?: Cell;
  /** Where its label stands in one of several columns, such as the series of a size: the header of that column. */
  readonly choice?: Cell;
  /** The row as the file has it, for a copy whose cells have left their columns. */
  readonly printed: readonly Cell[];
  /** Where each column stands in `printed`. The lines of one half of one piece share this list. */
  readonly places: readonly number[];
}

/** One stretch of a table under one header. */
export interface Fragment {
  readonly caption?: Caption;
  /** The text between the table before and this one. */
  readonly lead: readonly TextLine[];
  /** For each column, the cells above it from top to bottom. A cell over several columns stands in each. */
  readonly headers: readonly (readonly Cell[])[];
  readonly body: readonly Line[];
  readonly notes: readonly Cell[];
  /** The rows of the file that it was made from, headers included. */
  readonly rows: readonly (readonly Cell[])[];
}

export interface Heading {
  readonly header: readonly Cell[];
  /** The header as one phrase, without markup or the hyphens of broken words. */
  readonly title: string;
  /** The title as it was read over this table, where another table's better reading stands for it. */
  readonly read?: string;
  readonly symbol?: string;
  readonly unit?: string;
}

/** A table as its author meant it, with every habit of print undone. It knows no recipe and no formula. */
export interface Table extends Omit<Fragment, "headers"> {
  readonly columns: readonly Heading[];
  /** The unit that a line such as "В миллиметрах" gives to the whole table. */
  readonly unit?: string;
  /** Tables that are printed under the same header have the same number here. */
  readonly family?: number;
  /** How many columns on the left name the rows. */
  readonly stubWidth: number;
  /** The columns, from the first to one past the last, whose header holds a value of a second key. */
  readonly matrix?: readonly [number, number];
}

export const NO_CELL: Cell = Object.freeze({ text: "" });

/** A line that the file does not hold in this shape, so that no shift of its cells can be traced. */
export function madeLine(cells: readonly Cell[], places: readonly number[], section?: Cell): Line {
  return { cells, printed: cells, places, section };
}

/** The same piece with only these columns, in this order. */
export function pickColumns(piece: Fragment, columns: readonly number[]): Fragment {
  const picked = new Map<Line["places"], number[]>();
  const body = piece.body.map((line) => ({
    ...line,
    cells: columns.map((at) => line.cells[at] ?? NO_CELL),
    places: remember(picked, line.places, () => columns.map((at) => line.places[at] ?? -1)),
  }));
  return { ...piece, headers: columns.map((at) => piece.headers[at] ?? []), body };
}

export function isScanned({ body }: Pick<Fragment, "body">): boolean {
  return body[0]?.cells.some(({ scanned }) => scanned) ?? false;
}

/** The rank of each figure in a column, with a merged cell counted once. */
export function ranksIn(body: readonly Line[], at: number): number[] {
  return body.flatMap(({ cells }, row) =>
    cells[at] === body[row - 1]?.cells[at] ? [] : (rankOf(cells[at]?.text ?? "") ?? []),
  );
}

/** A misprint or a restart in this share of a column does not stop it from counting as rising. */
const MAX_FALLS = 1 / 8;

export function mostlyRises(ranks: readonly number[]): boolean {
  return ranks.filter((rank, at) => rank < (ranks[at - 1] ?? rank)).length <= ranks.length * MAX_FALLS;
}

/** "7.760 min" or "12,5 кг": no number that we read, but a figure to whoever counts what went unchecked. */
const WITH_A_WORD = /^\d+[.,]\d+ \p{L}\S{0,7}$/u;

/** The cells of a body that hold figures, or should: each once, however many rows it covers. */
export function figuresIn(body: readonly Line[], columns?: readonly number[]): Set<Cell> {
  const figures = new Set<Cell>();
  for (const { cells } of body) {
    for (const cell of columns ? columns.map((at) => cells[at] ?? NO_CELL) : cells)
      if (cell.unread !== undefined || holdsFigures(cell.text) || WITH_A_WORD.test(cell.text)) figures.add(cell);
  }
  return figures;
}
