import { range } from "../../primitives/collections.js";
import type { CheckSpec } from "../../schema/recipe.js";
import { digitGroupsOf } from "../checks/form.js";
import { findUnordered } from "../checks/rises.js";
import { isUnsure } from "../readings.js";
import type { Inference } from "./infer-table.js";
import type { Field } from "./sheets.js";
import { isCode } from "./sheets.js";
import { numberAt } from "./structure/pattern.js";
import { judgeSeries } from "./structure/series.js";

/** A check holds when the column has this many cells, and so many for each that breaks it. */
const HOLDS = { cells: 8, cellsPerBreak: 8 } as const;
/** A size that rows run along has a different value in at least this share of them. */
const MIN_DISTINCT = 0.7;

/** The checks of order and uniqueness that a table keeps. They guard a draft against misreadings, and later copies too. */
export function proposeChecks({ sheet, spec }: Pick<Inference, "sheet" | "spec">, key: readonly string[]): CheckSpec[] {
  const fields = sheet.table.matrix ? [] : sheet.fields.filter(({ name }) => !spec.columns[name]?.formula);
  const rowsOf = ({ readings }: Field): number[] =>
    range(sheet.rows).filter((row) => readings[row]?.value !== undefined);
  const distinct = (field: Field): number => new Set(rowsOf(field).map((row) => field.readings[row]?.value)).size;
  const holds = (cells: number, breaks: number): boolean =>
    cells >= HOLDS.cells && breaks * HOLDS.cellsPerBreak <= cells;
  const unique = fields
    .filter((field) => isCode(field) && key.join() !== field.name)
    .filter((field) => holds(rowsOf(field).length, rowsOf(field).length - distinct(field)))
    .map(({ name }): CheckSpec => ({ check: "unique", column: name }));
  const size = fields.find((field) => field.numeric && !isCode(field) && distinct(field) >= MIN_DISTINCT * sheet.rows);
  const rising = fields
    .filter((field) => size && field !== size && (field.numeric || isCode(field)) && distinct(field) > 1)
    .flatMap((field): CheckSpec[] => {
      const along = (row: number): number => numberAt(size as Field, row);
      const isSure = (row: number): boolean =>
        [field, size].every((one) => one?.readings[row] && !isUnsure(one.readings[row]));
      const rows = rowsOf(field)
        .filter((row) => isSure(row) && Number.isFinite(along(row)))
        .sort((a, b) => along(a) - along(b));
      const figuresOf = (row: number): number[] =>
        field.numeric ? [numberAt(field, row)] : digitGroupsOf(field.readings[row]?.value ?? "");
      const falls = field.numeric && numberAt(field, rows.at(-1) ?? 0) < numberAt(field, rows[0] ?? 0);
      const odd = new Set(findUnordered(rows, figuresOf, falls));
      const rest = rows.filter((row) => !odd.has(row)).map(figuresOf);
      const isOrderly = rest.every(
        (own, at) =>
          own.length !== rest[at - 1]?.length ||
          own.every((figure, part) => (falls ? -1 : 1) * (figure - (rest[at - 1]?.[part] ?? 0)) >= 0),
      );
      // A size may dip by right, so a figure counts as out of order only where the series says that it is a slip.
      const mayBreak = !field.numeric || odd.size === 0 || judgeSeries(field, rows) !== undefined;
      return holds(rows.length, odd.size) && isOrderly && mayBreak
        ? [{ check: "rises", column: field.name, with: (size as Field).name, within: [], ...(falls && { falls }) }]
        : [];
    });
  return [...unique, ...rising];
}
