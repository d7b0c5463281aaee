import { median, range } from "../../primitives/collections.js";
import type { CheckSpec } from "../../schema/recipe.js";
import { findUnorderedNames } from "../checks/rises.js";
import type { CellReading } from "../core/readings.js";
import { isUnsure } from "../core/readings.js";
import type { Inference } from "./infer-table.js";
import type { Field } from "./sheets.js";
import { isCode } from "./sheets.js";
import { numberAt } from "./structure/pattern.js";
import { judgeSeries } from "./structure/series.js";

/** A check holds in a column of this many cells. It takes more to call some of them wrong, and so many for each. */
const HOLDS = { cells: 8, toDoubt: 12, cellsPerBreak: 8 } as const;
/** A size that rows run along has a different value in at least this share of them. */
const MIN_DISTINCT = 0.7;

function holds(cells: number, breaks: number): boolean {
  return cells >= (breaks > 0 ? HOLDS.toDoubt : HOLDS.cells) && breaks * HOLDS.cellsPerBreak <= cells;
}

function valuesIn({ readings }: Field): string[] {
  return readings.flatMap((reading) => reading?.value ?? []);
}

/** The checks of order and uniqueness that a table keeps. They guard a draft against misreadings, and later copies too. */
export function proposeChecks({ sheet, spec, patterns }: Inference, key: readonly string[]): CheckSpec[] {
  const fields = sheet.table.matrix ? [] : sheet.fields.filter(({ name }) => !spec.columns[name]?.formula);
  const distinct = (field: Field): number => new Set(valuesIn(field)).size;
  const unique = fields
    .filter((field) => isCode(field) && key.join() !== field.name)
    .filter((field) => holds(valuesIn(field).length, valuesIn(field).length - distinct(field)))
    .map(({ name }): CheckSpec => ({ check: "unique", column: name }));
  const size = fields.find((field) => field.numeric && !isCode(field) && distinct(field) >= MIN_DISTINCT * sheet.rows);
  if (!size) return unique;
  const misformed = new Set(
    patterns.flatMap(({ breaks }) => breaks.flatMap(({ field, row }) => (field.numeric ? [] : [field.readings[row]]))),
  );
  const isSound = (reading: CellReading | undefined): boolean =>
    reading?.value !== undefined && !isUnsure(reading) && !misformed.has(reading);
  const rising = fields
    .filter((field) => field !== size && (field.numeric || isCode(field)) && distinct(field) > 1)
    .flatMap((field): CheckSpec[] => {
      const rows = range(sheet.rows)
        .filter((row) => isSound(field.readings[row]) && isSound(size.readings[row]))
        .sort((a, b) => numberAt(size, a) - numberAt(size, b));
      const falls = field.numeric && numberAt(field, rows.at(-1) ?? 0) < numberAt(field, rows[0] ?? 0);
      const isKept = field.numeric ? figuresKeepOrder(field, rows, falls) : namesKeepOrder(field, rows);
      return isKept
        ? [{ check: "rises", column: field.name, with: size.name, within: [], ...(falls && { falls }) }]
        : [];
    });
  return [...unique, ...rising];
}

/** A size may dip by right, so a figure may be out of order only where the series says that it is a slip. */
function figuresKeepOrder(field: Field, rows: readonly number[], falls: boolean): boolean {
  const steps = rows.slice(1).map((row, at) => numberAt(field, row) - numberAt(field, rows[at] as number));
  const breaks = steps.filter((step) => (falls ? step > 0 : step < 0)).length;
  return holds(rows.length, breaks) && (breaks === 0 || judgeSeries(field, rows) !== undefined);
}

/** Faded print loses the digits of many designations running, so those that are too short count for nothing against the order. */
function namesKeepOrder({ readings }: Field, rows: readonly number[]): boolean {
  const textAt = (row: number): string => readings[row]?.value ?? "";
  const usual = median(rows.map((row) => textAt(row).length));
  const odd = findUnorderedNames(rows, textAt).filter(
    (row) => !readings[row]?.cell.scanned || textAt(row).length >= usual,
  );
  return holds(rows.length, odd.length);
}
