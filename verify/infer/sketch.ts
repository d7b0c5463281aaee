import { isRange, readDeviations, readNominal, readStack } from "../../extract/notation/compounds.js";
import { hasSizeLetters, isBlank, readNumber, readSize } from "../../extract/notation/figures.js";
import { isDoubtful } from "../../extract/sightings.js";
import { headingOf, plainWords } from "../../extract/table/heading.js";
import { holdsType, keyIn } from "../../extract/table/matrix.js";
import type { Heading, Line, Table } from "../../extract/table/table.js";
import { figuresIn } from "../../extract/table/table.js";
import { range, unique } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import type { Printed, Slot } from "../../schema/recipe.js";
import type { CellReading } from "../core/readings.js";
import { readingOf, readSlot } from "../core/readings.js";
import { freeName, nameColumns, nounIn, sizeNames } from "./names.js";
import { patternsOf } from "./templates.js";

/** One column of a table that has no recipe. */
export interface Field {
  readonly name: string;
  readonly title: string;
  /** The same for a whole cell, where the title is that of a part of it. */
  readonly header: string;
  readonly read?: Heading["read"];
  readonly unit?: string;
  readonly numeric: boolean;
  /** It holds the designations of the type whose number heads it. */
  readonly typed?: boolean;
  /** Its place in the table, where a matrix takes two: its keys and its cells. The parts of a size, a range or a pair of deviations share one. */
  readonly at: number;
  /** What kind of cell it is a part of, and which part. */
  readonly part?: { of: Compound; index: number };
  /** How to find its figure among the words and other figures of its cell. */
  readonly pattern?: string;
  /** It stands in the stub, or along the header of a matrix. */
  readonly label: boolean;
  readonly readings: readonly (CellReading | undefined)[];
}

/** A table that has no recipe, as named columns of readings: one row for each line, or for each filled cell of a matrix. */
export interface Sketch {
  readonly table: Table;
  readonly rows: number;
  readonly fields: readonly Field[];
  /** For each row, the number of its line in the table. */
  readonly places: readonly number[];
  /** The same in a recipe's terms. */
  readonly printed: readonly Printed[];
  /** The field that holds the heading across the body. */
  readonly section?: string;
}

type Compound = keyof typeof PARTS;

const PARTS = {
  size: ["d", "P"],
  range: ["from", "to"],
  deviations: ["upper", "lower"],
  stack: ["first", "second"],
} as const;
/** A column is of a kind when this share of its filled cells are. */
const MIN_KIND_SHARE = 0.7;

interface PrintedColumn {
  heading: Heading;
  at: number;
  label: boolean;
  cells: (Cell | undefined)[];
  /** The cells that decide its kind, where those are more than its own. */
  pool?: (Cell | undefined)[];
}

/**
 * A column is of one kind in all the `siblings`, and those at the places `asText` are kept as they are printed. Gives
 * nothing for a table with no figures to speak of.
 */
export function sketchOf(
  table: Table,
  witness: string,
  siblings: readonly Table[] = [table],
  asText: readonly number[] = [],
): Sketch | undefined {
  const { columns, body, matrix, stubWidth } = table;
  const isMatrix = matrix !== undefined;
  const [width, end] = matrix ?? [columns.length, columns.length];
  const keyed = range(end - width, width);
  const rows = isMatrix
    ? body.flatMap((line) => keyed.filter((at) => !isBlank(line.cells[at]?.text ?? "")).map((at) => ({ line, at })))
    : body.filter((line, at) => addsTo(body[at - 1], line)).map((line) => ({ line, at: -1 }));
  if (rows.length < 2) return undefined;
  const sourceAt = (column: number, at: number): PrintedColumn => ({
    heading: columns[column] as Heading,
    at,
    label: column < Math.min(stubWidth, width),
    cells: rows.map(({ line }) => line.cells[column]),
    pool: siblings.length > 1 ? siblings.flatMap((one) => one.body.map(({ cells }) => cells[column])) : undefined,
  });
  const sources = range(width).map(sourceAt);
  if (isMatrix) {
    const [key, value] = matrixHeadings(columns[width] as Heading, table);
    sources.push(
      { heading: key, at: width, label: true, cells: rows.map(({ at }) => keyIn(columns[at]?.header ?? [])) },
      { heading: value, at: width + 1, label: false, cells: rows.map(({ line, at }) => line.cells[at]) },
      ...range(columns.length - end, end).map((column, after) => sourceAt(column, width + 2 + after)),
    );
  }
  const sectioned =
    body.every(({ section }) => section) && body.some(({ section }) => section?.text !== body[0]?.section?.text);
  const names = nameColumns(sources.map(({ heading }) => heading));
  const taken = new Set(names);
  const groups = sources.map((source, index) =>
    fieldsOf(
      source,
      names[index] as string,
      taken,
      witness,
      table.unit,
      asText.includes(index) ? "text" : isMatrix && index === width ? "key" : undefined,
    ),
  );
  const slots = groups.map(slotOf);
  const section: Field[] = sectioned
    ? [
        {
          name: freeName("section", taken),
          title: "Section",
          header: "Section",
          numeric: false,
          at: -1,
          label: true,
          readings: rows.map(({ line }) => readSlot(witness, line.section as Cell, "", TEXT)[0]?.[1]),
        },
      ]
    : [];
  const numbers = new Map(body.map((line, at) => [line, at]));
  const fields = [...section, ...groups.flat()];
  const printed = isMatrix
    ? [
        ...slots.slice(0, width),
        { across: slots[width] ?? null, cells: slots[width + 1] ?? null },
        ...slots.slice(width + 2),
      ]
    : slots;
  return asText.length > 0 || (table.caption && figuresIn(body).size > 1) || fields.some(({ numeric }) => numeric)
    ? {
        table,
        rows: rows.length,
        places: rows.map(({ line }) => numbers.get(line) as number),
        fields,
        printed,
        section: section[0]?.name,
      }
    : undefined;
}

/** A line of dashes and of cells merged from above is no row, to a recipe either. */
function addsTo(above: Line | undefined, { cells }: Line): boolean {
  return cells.some((cell, at) => cell !== above?.cells[at] && !isBlank(cell.text));
}

function slotOf(fields: readonly Field[]): Slot {
  const [first] = fields;
  const names = fields.map(({ name }) => name);
  if (!first?.part) return first?.name ?? null;
  return { [first.pattern ? "parts" : first.part.of]: names } as Slot;
}

const TEXT = { "": { type: "text" } } as const;

/** "Mass of 1 m, kg, at a wall thickness of, mm" names both the cells of a matrix and its keys. */
function matrixHeadings({ header }: Heading, { caption }: Table): [Heading, Heading] {
  const tier = header.indexOf(keyIn(header) as Cell);
  // Words under the keys name the cells, and so go before the words that name the keys.
  const words = [...header.slice(tier + 1), ...header.slice(0, tier)].map(({ text }) => plainWords(text));
  const parts =
    words.length > 1
      ? [words.slice(0, -1).join(" "), words.at(-1)]
      : (words[0] ?? "").split(/,? (?:при|для|at|for) (?!.* (?:при|для|at|for) )/iu);
  const [value = "", key = ""] =
    parts.length > 1 || /масс|mass|отклон/iu.test(parts[0] ?? "") ? parts : [caption?.title, parts[0]];
  const heading = (text: string, symbol: string): Heading =>
    text ? headingOf([{ text }]) : { header: [], title: symbol, symbol };
  return [heading(key, "key"), heading(value, "value")];
}

function fieldsOf(
  { heading, at, label, cells, pool = cells }: PrintedColumn,
  name: string,
  taken: Set<string>,
  witness: string,
  tableUnit: string | undefined,
  kind: "text" | "key" | undefined,
): Field[] {
  const all = unique(pool).filter((cell): cell is Cell => cell !== undefined && !isBlank(cell.text));
  if (all.length === 0) return [];
  // A speck beside one figure must not change the kind of its column.
  const filled = all.every(isDoubtful) ? all : all.filter((cell) => !isDoubtful(cell));
  const count = (read: (text: string) => unknown): number => filled.filter(({ text }) => read(text)).length;
  const mostly = (read: (text: string) => unknown): boolean => count(read) >= filled.length * MIN_KIND_SHARE;
  const title = heading.title || `Column ${at + 1}`;
  const field = {
    name,
    title,
    header: title,
    read: heading.read,
    typed: holdsType(heading.header, cells),
    at,
    label,
    unit: heading.unit ?? (LENGTHS.has(nounIn(title) ?? "size") ? tableUnit : undefined),
  };
  const compound = kind === "text" ? undefined : compoundOf(count, mostly, label);
  if (kind === "key" && mostly(readNominal))
    return [
      {
        ...field,
        numeric: true,
        readings: cells.map((cell) => cell && readingOf(witness, cell, readNominal(cell.text))),
      },
    ];
  const texts = filled.map(({ text }) => text);
  const patterns = compound || kind === "text" || mostly(readNumber) ? undefined : patternsOf(texts, MIN_KIND_SHARE);
  if (patterns) {
    const names = patterns.length === 1 ? [name] : sizeNames(name, title, patterns.length, taken);
    return patterns.map((pattern, index) => {
      const own = names[index] as string;
      const notations = { [own]: { type: "number", pattern } } as const;
      return {
        ...field,
        name: own,
        numeric: true,
        pattern,
        ...(patterns.length > 1 && { title: `${title}, ${own}`, part: { of: "size", index } }),
        readings: cells.map((cell) => cell && readSlot(witness, cell, own, notations)[0]?.[1]),
      };
    });
  }
  if (!compound) {
    const numeric = kind !== "text" && mostly(readNumber);
    const notations = { [name]: { type: numeric ? "number" : "text" } } as const;
    return [
      {
        ...field,
        numeric,
        unit: numeric ? field.unit : undefined,
        readings: cells.map((cell) => cell && readSlot(witness, cell, name, notations)[0]?.[1]),
      },
    ];
  }
  const names =
    compound === "size" && !mostly(hasSizeLetters)
      ? sizeNames(name, title, 2, taken)
      : PARTS[compound].map((part) => freeName(compound === "size" ? part : `${name}_${part}`, taken));
  const found = cells.map((cell) => (cell ? readSlot(witness, cell, { [compound]: names } as Slot, {}) : []));
  return names.map((own, index) => ({
    ...field,
    name: own,
    title: `${title}, ${compound === "size" ? own : PARTS[compound][index]}`,
    numeric: true,
    part: { of: compound, index },
    readings: found.map((pair) => pair[index]?.[1]),
  }));
}

const LENGTHS = new Set([
  "size",
  "diameter",
  "thickness",
  "width",
  "length",
  "height",
  "radius",
  "pitch",
  "deviation",
  "tolerance",
]);

function compoundOf(
  count: (read: (text: string) => unknown) => number,
  mostly: (read: (text: string) => unknown) => boolean,
  label: boolean,
): Compound | undefined {
  const signed = (text: string): boolean => /^[+±−–—-]/.test(text) && readDeviations(text) !== undefined;
  if (mostly(signed) && count((text) => signed(text) && readStack(text)) > 0) return "deviations";
  if (mostly(readNumber)) return undefined;
  // In "10-16" the second figure is the larger, and in the size "10-1,5" it is the smaller.
  const isSize = (text: string): boolean => {
    const [d, P] = readSize(text) ?? [];
    return d !== undefined && !d.flaw && !(isRange(text) && Number(P?.value) > Number(d.value));
  };
  if (mostly(isSize)) return "size";
  if (mostly(isRange) || (label && mostly((text) => isRange(text) || readNumber(text)))) return "range";
  return mostly(readStack) ? "stack" : undefined;
}

/** A few codes in a column may look like sizes by a slip. */
const MAX_SIZES_AMONG_CODES = 0.1;

/** A designation such as 160205 is a name. It may encode a size, but by conventions that have their exceptions. */
export function isCode({ title, readings, typed }: Field): boolean {
  const statesSize = (text: string): boolean =>
    hasSizeLetters(text) || /\d ?[×xх] ?\d|^[^-–—/]*\d[.,]\d[^-–—/]*$/.test(text);
  return (
    (typed || ["designation", "number"].includes(nounIn(title) ?? "")) &&
    readings.filter((reading) => statesSize(reading?.cell.text ?? "")).length < MAX_SIZES_AMONG_CODES * readings.length
  );
}

/**
 * A few numbered columns among many others are no matrix: to unfold them would repeat all the rest. Nor are columns
 * that share a number, since the words that tell them apart would be lost.
 */
export function withoutFalseMatrix(table: Table): Table {
  const { matrix: [start, end] = [0, 0], columns, stubWidth } = table;
  const others = columns.length - (end - start) - Math.min(stubWidth, start);
  const keys = unique(columns.slice(start, end).map(({ header }) => keyIn(header)));
  return end - start > others && keys.length === end - start ? table : { ...table, matrix: undefined };
}

export function numberAt({ readings }: Field, row: number): number {
  const reading = readings[row];
  return reading?.flaw ? Number.NaN : Number(reading?.value);
}
