import { range, splitRuns } from "../../../primitives/collections.js";
import type { Words } from "../../../primitives/phrase.js";
import type { CheckSpec } from "../../../schema/recipe.js";
import type { CellReading } from "../../core/readings.js";
import type { Field, Sheet } from "../sheets.js";

/** A cell that breaks the way in which its table is built. */
export interface Break {
  row: number;
  field: Field;
  reason: Words;
  expected?: string;
  /** The cells that it is at odds with. */
  against?: CellReading[];
}

/** Something that a table does throughout, with the check that says so in a recipe, and the cells that do not. */
export interface Pattern {
  check?: CheckSpec;
  breaks: Break[];
}

export function numberAt({ readings }: Field, row: number): number {
  const reading = readings[row];
  return reading?.flaw ? Number.NaN : Number(reading?.value);
}

/** The rows in which a column has a cell of its own, in stretches between which the labels to its left change. */
export function stretchesOf({ fields, rows }: Sheet, field: Field): number[][] {
  const above = fields.filter(
    (other) =>
      other.label &&
      other.at < field.at &&
      other.readings.some((reading, row) => reading?.cell === other.readings[row - 1]?.cell),
  );
  const own = range(rows).filter(
    (row) => field.readings[row] && field.readings[row].cell !== field.readings[row - 1]?.cell,
  );
  return splitRuns(own, (a, b) => above.some(({ readings }) => readings[a]?.value !== readings[b]?.value));
}
