import { type CellObject, CFB, read, set_cptable, utils, type WorkBook } from "@e965/xlsx";
import * as codePages from "@e965/xlsx/dist/cpexcel.full.mjs";
import { badFile } from "../../messages/errors/files.js";
import { causeOf } from "../../messages/errors/libraries.js";
import { InputError, messageOf } from "../../primitives/input-error.js";
import type { BlockWriter } from "../text/block-writer.js";
import { hidesText, openSheet, shownNumber, warnOfHiddenSheet } from "./sheet.js";
import { readStyledCells } from "./xls-styles.js";

function workbookStream(data: Buffer, file: string): Buffer {
  const container = CFB.read(data, { type: "buffer" });
  const stream = CFB.find(container, "Workbook") ?? CFB.find(container, "Book");
  if (!stream) throw new InputError(badFile("old-doc-file", { file }));
  return Buffer.from(stream.content);
}

/** Reads an old workbook, binary or in the XML of 2003, as Excel shows it. */
export function readXls(bytes: Uint8Array, writer: BlockWriter, isXml = false): void {
  const { file } = writer;
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let book: WorkBook;
  let styled: Map<string, string>;
  // SheetJS writes to the console about records that it does not know, which would spoil our own output.
  const { log, error: complain } = console;
  console.log = console.error = () => undefined;
  try {
    styled = isXml ? new Map() : readStyledCells(workbookStream(data, file), writer);
    set_cptable(codePages);
    book = read(data, {
      cellNF: true,
      cellStyles: true,
      cellFormula: false,
      cellText: false,
      cellHTML: false,
      dense: true,
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    const locked = /password/i.test(messageOf(error));
    throw new InputError(
      locked ? badFile("workbook-locked", { file }) : badFile("xls-damaged", { file, cause: causeOf(error) }),
    );
  } finally {
    Object.assign(console, { log, error: complain });
  }
  for (const [index, name] of book.SheetNames.entries()) {
    const source = book.Sheets[name];
    if (!source || book.Workbook?.Sheets?.[index]?.Hidden) {
      warnOfHiddenSheet(name, writer);
      continue;
    }
    const sheet = openSheet(name, writer);
    for (const [row, cells] of ((source["!data"] ?? []) as (CellObject | undefined)[][]).entries()) {
      for (const [column, cell] of (cells ?? []).entries()) {
        if (cell?.v === undefined) continue;
        const format = String(cell.z ?? "General");
        const plain =
          typeof cell.v === "number" && cell.t === "n"
            ? shownNumber(cell.v, format, book.Workbook?.WBProps?.date1904)
            : hidesText(format)
              ? ""
              : utils.format_cell(cell);
        sheet.put(row + 1, column, { text: styled.get(`${index} ${row} ${column}`) ?? plain });
      }
    }
    for (const { s, e } of source["!merges"] ?? [])
      sheet.merge({ line: s.r + 1, column: s.c }, { line: e.r + 1, column: e.c });
    source["!rows"]?.forEach((row, at) => void (row?.hidden && sheet.hiddenRows.add(at + 1)));
    source["!cols"]?.forEach((column, at) => void (column?.hidden && sheet.hiddenColumns.add(at)));
    sheet.finish();
  }
}
