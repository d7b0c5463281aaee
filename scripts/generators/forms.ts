import { stringify } from "csv-stringify/sync";
import { strToU8, zipSync } from "fflate";

type Rows = readonly (readonly string[])[];

function escapeXml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function wrap(
  rows: Rows,
  row: (cells: string, at: number) => string,
  cell: (text: string, column: number, at: number) => string,
): string {
  return rows
    .map((cells, at) => row(cells.map((text, column) => cell(escapeXml(text), column, at)).join(""), at))
    .join("\n");
}

export function officeFile(parts: Readonly<Record<string, string>>): Uint8Array {
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

/** A workbook of one sheet, from the XML of its rows. */
export function workbook(sheetData: string, more: { after?: string; styles?: string } = {}): Uint8Array {
  return officeFile({
    "xl/workbook.xml":
      '<workbook xmlns:r="r"><sheets><sheet name="Лист1" sheetId="1" r:id="rId1"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.xml"/></Relationships>',
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData>${sheetData}</sheetData>${more.after ?? ""}</worksheet>`,
    ...(more.styles && { "xl/styles.xml": `<styleSheet>${more.styles}</styleSheet>` }),
  });
}

export function wordFile(body: string): Uint8Array {
  return officeFile({ "word/document.xml": `<w:document xmlns:w="w"><w:body>${body}</w:body></w:document>` });
}

/** One table in each form that can be read, by the name of a file of that form. */
export const FORMS: Readonly<Record<string, (rows: Rows) => string | Uint8Array>> = {
  "table.txt": (rows) => rows.map((row) => row.join("\t")).join("\n"),
  "table.md": (rows) =>
    rows
      .map(
        (row, at) =>
          `| ${row.map((text) => text.replaceAll("|", "\\|")).join(" | ")} |${at === 0 ? `\n|${"---|".repeat(row.length)}` : ""}`,
      )
      .join("\n"),
  "commas.csv": (rows) => stringify(rows as string[][]),
  "semicolons.csv": (rows) => stringify(rows as string[][], { delimiter: ";", bom: true, record_delimiter: "\r\n" }),
  "table.html": (rows) =>
    `<table>\n${wrap(
      rows,
      (cells) => `<tr>${cells}</tr>`,
      (text) => `<td>${text}</td>`,
    )}\n</table>`,
  "table.xlsx": (rows) =>
    workbook(
      wrap(
        rows,
        (cells, at) => `<row r="${at + 1}">${cells}</row>`,
        (text, column, at) =>
          text === ""
            ? ""
            : `<c r="${String.fromCharCode(65 + column)}${at + 1}" t="inlineStr"><is><t>${text}</t></is></c>`,
      ),
    ),
  "table.docx": (rows) =>
    wordFile(
      `<w:tbl>${wrap(
        rows,
        (cells) => `<w:tr>${cells}</w:tr>`,
        (text) => `<w:tc><w:p><w:r><w:t>${text}</w:t></w:r></w:p></w:tc>`,
      )}</w:tbl>`,
    ),
};
