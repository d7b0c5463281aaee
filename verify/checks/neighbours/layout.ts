import { range, splitRuns, unique } from "../../../primitives/collections.js";
import type { CheckOf } from "../../../schema/recipe.js";
import type { CellReading } from "../../core/readings.js";
import { labelIn } from "../../core/readings.js";
import type { Strip } from "./spot.js";
import { sharpened, spotsOf } from "./spot.js";

/** The readings of each numeric column, and of the labels, row by row. A matrix is in long form, with a row for each of its cells. */
export type Columns = ReadonlyMap<string, readonly (CellReading | undefined)[]>;

/** A table's figures as they are printed. */
export interface Layout {
  /** Each printed column. */
  down: Strip[];
  /** Each printed row of a matrix. */
  across: Strip[];
  /** What a cell says, whether or not it is a number. */
  textAt(column: string, row: number): string | undefined;
  sizeAt(column: string, row: number): number;
}

export function layOut(columns: Columns, { along, across }: CheckOf<"neighbours">): Layout {
  const sizeAt = (name: string, row: number): number => Number(columns.get(name)?.[row]?.value);
  const textAt = (name: string, row: number): string | undefined => labelIn(columns.get(name)?.[row]);
  if (across === undefined)
    return {
      down: [...columns].map(([name, readings]) => sharpened(spotsOf(name, readings))),
      across: [],
      sizeAt,
      textAt,
    };
  const rows = range(columns.get(across)?.length ?? 0);
  const keyIn = (row: number): string | undefined => textAt(across, row);
  const keys = unique(rows.map(keyIn)).sort((a = "", b = "") => Number.parseFloat(a) - Number.parseFloat(b) || 0);
  const lines = splitRuns(
    rows,
    (a, b) => sizeAt(across, b) <= sizeAt(across, a) || along.some((name) => textAt(name, a) !== textAt(name, b)),
  );
  const rowsByKey = lines.map((line) => new Map(line.map((row) => [keyIn(row), row])));
  const [down, body] = [[] as Strip[], [] as Strip[]];
  for (const [name, readings] of columns) {
    if (name === across) continue;
    const spots = spotsOf(name, readings);
    const isBody = lines.some(
      ([first = 0, second]) => second !== undefined && readings[first]?.cell !== readings[second]?.cell,
    );
    const strips = isBody
      ? keys.map((key) => rowsByKey.map((line) => spots[line.get(key) ?? -1]))
      : [lines.map(([row = 0]) => spots[row])];
    (isBody ? body : down).push(...strips.map(sharpened));
  }
  return { down: [...down, ...body], across: lines.map((_, line) => body.map((strip) => strip[line])), sizeAt, textAt };
}
