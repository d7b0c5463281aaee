import { distance } from "fastest-levenshtein";
import { readBounds, readDeviations, readStack } from "../../extract/notation/compounds.js";
import {
  type Figure,
  type Flaw,
  isBlank,
  readAngle,
  readBareSize,
  readFractionText,
  readNumber,
  readSize,
} from "../../extract/notation/figures.js";
import { compact, fold, unmark } from "../../extract/notation/markup.js";
import { firstReadOf, isDoubtful, layerOf, needsSupport, secondLooksOf } from "../../extract/sightings.js";
import type { Words } from "../../primitives/phrase.js";
import type { Cell } from "../../schema/grid.js";
import type { Reading } from "../../schema/published.js";
import type { ColumnSpec, Printed, Slot } from "../../schema/recipe.js";
import { readTerm } from "./terms.js";

/** What one witness says for one cell. Several readings share a grid cell when it holds several values. */
export interface CellReading {
  witness: string;
  cell: Cell;
  /** A number with a decimal point and no needless zeros, or a term. Absent if the text is neither. */
  value?: string;
  decimals?: number;
  flaw?: Flaw;
  /** It stands for what a ruling says while the checks run, and gives way to the witness's own reading afterwards. */
  ruled?: { own?: CellReading };
  /** Why the layout leaves it open whether this reading belongs here. */
  doubt?: Words;
}

export type Notation = Pick<ColumnSpec, "type" | "pattern" | "wordings" | "parts">;

const NUMBER: Notation = { type: "number" };

type Notations = Readonly<Record<string, Notation>>;

export function namesOf(slot: Printed): string[] {
  if (slot === null) return [];
  if (typeof slot === "string") return [slot];
  return "across" in slot ? slotsOf(slot).flatMap(namesOf) : Object.values(slot).flat();
}

function figuresOf(
  text: string,
  slot: Exclude<Slot, null>,
  notations: Notations,
): readonly (Figure | undefined)[] | undefined {
  if (typeof slot === "string" || "parts" in slot)
    return namesOf(slot).map((name) => readValue(text, notations[name] ?? NUMBER));
  if ("size" in slot) return readSize(text) ?? [readBareSize(text)];
  return "range" in slot ? readBounds(text) : "stack" in slot ? readStack(text) : readDeviations(text);
}

/**
 * The readings that one printed cell gives, by column. A blank cell gives none, unless a dash is one of its terms, and
 * neither does the open end of a range.
 */
export function readSlot(witness: string, cell: Cell, slot: Slot, notations: Notations): [string, CellReading][] {
  if (slot === null || cell.text === "") return [];
  if (typeof slot === "string" && !isBlank(cell.text))
    return [[slot, readingOf(witness, cell, readCell(cell, notations[slot] ?? NUMBER))]];
  const names = namesOf(slot);
  if (isBlank(cell.text) && !notations[names[0] ?? ""]?.wordings) return [];
  const figures = figuresOf(cell.text, slot, notations);
  const open = figures && !figures[1] && typeof slot === "object" && "range" in slot;
  return (open ? names.slice(0, 1) : names).map((name, at) => [name, readingOf(witness, cell, figures?.[at])]);
}

export function readingOf(witness: string, cell: Cell, figure: Figure | undefined): CellReading {
  return { witness, cell, value: figure?.value, decimals: figure?.decimals, flaw: figure ? figure.flaw : "unreadable" };
}

/** OCR may get this share of the letters of a phrase wrong. */
const MAX_WORDING_SLIPS = 0.25;

function readCell({ text, scanned }: Cell, notation: Notation): Figure | undefined {
  const figure = readValue(text, notation);
  if (figure || !scanned) return figure;
  const [near, other] = Object.entries(notation.wordings ?? {}).filter(
    ([printed]) => distance(bare(printed), bare(text)) <= MAX_WORDING_SLIPS * bare(printed).length,
  );
  return near && !other ? { value: near[1], decimals: 0 } : undefined;
}

export function readValue(text: string, { type, pattern, wordings, parts }: Notation): Figure | undefined {
  const made = parts && readTerm(text, parts);
  if (made !== undefined || (parts && !wordings)) return made === undefined ? undefined : { value: made, decimals: 0 };
  if (wordings) {
    const [term, ...more] = splitWordings(text, wordings) ?? [];
    return term === undefined || more.length > 0 ? undefined : { value: term, decimals: 0 };
  }
  const part =
    pattern === undefined ? text : new RegExp(pattern, "u").exec(compact(text).replaceAll("\u2044", "/"))?.at(-1);
  if (part === undefined) return undefined;
  if (type === "fraction") return readFractionText(part);
  if (type === "text") return { value: pattern === undefined ? part.replace(/^'(?=[-=+@])/, "") : part, decimals: 0 };
  return (type === "angle" ? readAngle(part) : undefined) ?? readNumber(part);
}

const foldedWordings = new WeakMap<object, [string, string][]>();

/** The terms that a cell holds, in order, or nothing if any part of it is not a known wording. */
export function splitWordings(text: string, wordings: Readonly<Record<string, string>>): string[] | undefined {
  let known = foldedWordings.get(wordings);
  if (!known) {
    known = Object.entries(wordings)
      .flatMap(([printed, term]): [string, string][] => [
        [bare(printed), term],
        [bare(term), term],
      ])
      .filter(([printed]) => printed !== "")
      .sort((a, b) => b[0].length - a[0].length);
    foldedWordings.set(wordings, known);
  }
  const terms: string[] = [];
  for (let rest = isBlank(text) ? "-" : bare(text); rest !== ""; ) {
    const match = known.find(([printed]) => rest.startsWith(printed));
    if (!match) return undefined;
    terms.push(match[1]);
    rest = rest.slice(match[0].length);
  }
  return terms;
}

function bare(text: string): string {
  return fold(text).replace(/[.,]/g, "");
}

/** The values of a cell that holds a whole series: "60 75 95". */
export function splitTokens(text: string): string[] {
  return unmark(text)
    .split(/;? /)
    .filter((token) => !isBlank(token));
}

export function publishReading({ witness, cell }: CellReading): Reading {
  const { text, line, sheet, page, box, crop } = cell;
  if (page === undefined) return { witness, text, line, ...(sheet !== undefined && { sheet }) };
  const looks = secondLooksOf(cell).map((look) => look.text);
  const all = {
    witness,
    text,
    page,
    box: box?.map(Math.round),
    doubtful: isDoubtful(cell) || undefined,
    layer: layerOf(cell),
    looks: looks.length > 0 ? looks : undefined,
    firstRead: firstReadOf(cell),
    crop,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)) as Reading;
}

/** The cells that one item of `printed` stands for: a matrix has a header and a body. */
export function slotsOf(printed: Printed): Slot[] {
  return typeof printed === "object" && printed !== null && "across" in printed
    ? [printed.across, printed.cells].flat()
    : [printed];
}

/** Whether our OCR's reading of a cell needs something else to bear it out. */
export function isUnsure({ cell }: CellReading): boolean {
  return needsSupport(cell);
}

/** The reading that the witness has, if any, where this one may stand for a ruling. */
export function ownReading(reading: CellReading): CellReading[] {
  return reading.ruled ? (reading.ruled.own ? ownReading(reading.ruled.own) : []) : [reading];
}

/** Whether a ruling has given a cell a value that no witness has. */
export function isChanged({ readings }: { readings: readonly CellReading[] }): boolean {
  return (
    readings[0]?.ruled !== undefined && readings.flatMap(ownReading).every(({ value }) => value !== readings[0]?.value)
  );
}

/** Its values are published as text. A fraction is, though it has the order of its size. */
export function isTerm(notation: Pick<Notation, "type"> | undefined): boolean {
  return notation?.type === "text" || notation?.type === "fraction";
}

/** A label that is no number, such as "6.6; 6.8" among the keys of a matrix, still names its row. */
export function labelIn(reading: CellReading | undefined): string | undefined {
  return reading?.value ?? reading?.cell.text;
}
