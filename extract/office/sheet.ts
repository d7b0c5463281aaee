import ssf from "ssf";
import { badFile } from "../../messages/errors/files.js";
import { largest, range, remember } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import type { BlockWriter } from "../text/block-writer.js";
import { tidy } from "../text/block-writer.js";
import { checkSpan } from "../text/flow.js";

/** One sheet of a workbook, of either format, while it is being read. Lines count from 1 and columns from 0. */
export interface SheetBuilder {
  put(line: number, column: number, content: Pick<Cell, "text" | "unread">): void;
  merge(from: Address, to: Address): void;
  readonly hiddenRows: Set<number>;
  readonly hiddenColumns: Set<number>;
  /** Writes what is shown of it. */
  finish(): void;
}

export interface Address {
  line: number;
  column: number;
}

/** A spreadsheet shows 15 significant digits; beyond them is the noise of binary arithmetic. */
const SHOWN_DIGITS = 15;

export function openSheet(sheet: string, writer: BlockWriter): SheetBuilder {
  const rows = new Map<number, Cell[]>();
  const [hiddenRows, hiddenColumns] = [new Set<number>(), new Set<number>()];
  let used = 0;
  const set = (line: number, column: number, cell: Cell): void => {
    const row = remember(rows, line, () => []);
    used += Math.max(0, column + 1 - row.length);
    writer.reserve(used);
    row[column] = cell;
  };
  return {
    hiddenRows,
    hiddenColumns,
    put: (line, column, content) => set(line, column, { ...content, text: tidy(content.text), line, sheet }),
    merge(from, to) {
      const cell = rows.get(from.line)?.[from.column];
      if (!cell) return;
      checkSpan(Math.max(to.line - from.line, to.column - from.column) + 1, cell, writer.file);
      for (let line = from.line; line <= to.line; line++)
        for (let column = from.column; column <= to.column; column++) set(line, column, cell);
    },
    finish() {
      writer.endGrid();
      const width = largest([...rows.values()].map((row) => row.length));
      const columns = range(width).filter((column) => !hiddenColumns.has(column));
      for (const [line, row] of [...rows].sort(([a], [b]) => a - b)) {
        if (hiddenRows.has(line)) continue;
        if (!rows.has(line - 1) && !hiddenRows.has(line - 1)) writer.gap();
        writer.reserve(width);
        writer.row(columns.map((column) => row[column] ?? { text: "", line, sheet }));
      }
      const [down, across] = [[...rows.keys()].filter((line) => hiddenRows.has(line)).length, width - columns.length];
      const left = [
        down > 0 ? badFile("hidden-rows", { count: down }) : [],
        across > 0 ? badFile("hidden-columns", { count: across }) : [],
      ].flat();
      if (left.length > 0) writer.warn(badFile("left-out", { file: writer.file, sheet, names: left }));
    },
  };
}

export function warnOfHiddenSheet(sheet: string, writer: BlockWriter): void {
  writer.warn(badFile("hidden-sheet", { file: writer.file, sheet }));
}

/** The built-in formats that differ from region to region, and are dates in all of them. */
const REGIONAL_DATE = /^(?:2[7-9]|3[0-6]|5[0-8]|7[1-9]|8[01])$/;
/** "#\-?/?" parts the whole inches from their fraction with a hyphen, and the formatter knows only a space. */
const FRACTION_JOINT = /(?<=[#0])(?:\\?-|"-")(?=[?#0]+\/)/;

export function builtInFormat(id: string): string | undefined {
  return REGIONAL_DATE.test(id) ? "yyyy-mm-dd" : (ssf.get_table() as Record<string, string>)[id];
}

/** A number as its format shows it. A date is written out whole, and thousands are parted by spaces, which cannot be misread. */
export function shownNumber(value: number, format = "General", date1904 = false): string {
  const general = (): string =>
    value.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: SHOWN_DIGITS });
  if (/^(?:general|@)?$/i.test(format)) return general();
  if (FRACTION_JOINT.test(format))
    return shownNumber(value, format.replace(FRACTION_JOINT, " "))
      .trim()
      .replace(/(?<=\d) +(?=\d+\/)/, "-");
  try {
    if (ssf.is_date(format)) return ssf.format("yyyy-mm-dd", value, { date1904 }) || general();
    // Excel rounds the decimal that it shows, and 1.0005 is a little less in binary.
    const text = ssf.format(format, Number((value * (1 + 2 ** -50)).toPrecision(SHOWN_DIGITS + 2)));
    return text
      .replace(/(?<=\d),(?=\d{3})/g, format.includes("#,#") ? " " : ",")
      .replace(/(?<=\d)\.(?!\d)/, "")
      .replace(/^\((.*)\)\s*$/, value < 0 ? "-$1" : "($1)");
  } catch {
    return general();
  }
}

/** A format whose fourth section is empty hides text as well. */
export function hidesText(format: string | undefined): boolean {
  return /^[^;]*;[^;]*;[^;]*;$/.test(format ?? "");
}
