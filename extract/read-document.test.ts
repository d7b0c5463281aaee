import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { InputError } from "../primitives/input-error.js";
import { FORMS, officeFile, wordFile, workbook } from "../scripts/generators/forms.js";
import { isGrid } from "./blocks.js";
import { readDocument } from "./read-document.js";

async function grids(content, file = "file") {
  const { blocks } = await readDocument(Buffer.from(content), file);
  return blocks.filter(isGrid).map(({ rows }) => rows.map((row) => row.map(({ text }) => text)));
}

const ROWS = [
  ["Номинальный диаметр", "Шаг резьбы", "Средний диаметр"],
  ["8", "1,25", "7,188"],
  ["", "1", "7,350"],
  ["10", "1,5", "9,026"],
];

test.each(
  ["utf8", "utf16le", "utf16be", "win1251", "koi8-r", "cp866"].flatMap((encoding) =>
    ["\n", "\r\n", "\r"].map((end) => [encoding, end]),
  ),
)("reads %s with the line end %j", async (encoding, end) => {
  const text = ROWS.map((row) => row.join("\t")).join(end);
  for (const addBOM of [true, false]) expect(await grids(iconv.encode(text, encoding, { addBOM }))).toEqual([ROWS]);
});

test("a table written in any form reads back the same", async () => {
  const figure = fc.tuple(fc.integer({ min: -999, max: 999 }), fc.nat(999)).map(([whole, part]) => `${whole},${part}`);
  const table = fc
    .integer({ min: 2, max: 8 })
    .chain((width) =>
      fc.array(fc.array(figure, { minLength: width, maxLength: width }), { minLength: 2, maxLength: 12 }),
    );
  await fc.assert(
    fc.asyncProperty(table, fc.constantFrom(...Object.keys(FORMS)), async (body, name) => {
      const rows = [body[0].map((_, at) => `Столбец <${at}> & "x"`), ...body];
      expect(await grids(FORMS[name](rows), name)).toEqual([rows]);
    }),
  );
});

test("any input gives a result or an error that names the file", async () => {
  const pieces = [
    "<table>",
    "<tr>",
    "<td rowspan=2>",
    "<td colspan=3>",
    "</table>",
    "|",
    "---",
    '"',
    ";",
    ",",
    "\t",
    "\n",
    "1,5",
    "ё",
    " ",
    "sep=;\n",
  ];
  const input = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join("")),
    fc.uint8Array().map((bytes) => Buffer.from([0x50, 0x4b, 3, 4, ...bytes])),
    fc.uint8Array(),
  );
  await fc.assert(
    fc.asyncProperty(input, async (content) => {
      const outcome = await grids(content, "some-file").catch((error) => error);
      expect(Array.isArray(outcome) || (outcome instanceof InputError && outcome.message.startsWith("some-file"))).toBe(
        true,
      );
    }),
    { numRuns: 600 },
  );
});

describe("a merged cell stands in every position that it covers", () => {
  const merged = [
    [
      ["8", "1,25", "1,25"],
      ["8", "1", "7,35"],
    ],
  ];
  test("HTML", async () => {
    expect(await grids("<table><tr><td rowspan=2>8<td colspan=2>1,25<tr><td>1<td>7,35</table>")).toEqual(merged);
  });
  test("XLSX", async () => {
    const cell = (at, text) => `<c r="${at}" t="inlineStr"><is><t>${text}</t></is></c>`;
    const rows = `<row r="1">${cell("A1", "8")}${cell("B1", "1,25")}</row><row r="2">${cell("B2", "1")}${cell("C2", "7,35")}</row>`;
    expect(
      await grids(
        workbook(rows, { after: '<mergeCells><mergeCell ref="A1:A2"/><mergeCell ref="B1:C1"/></mergeCells>' }),
      ),
    ).toEqual(merged);
  });
  test("DOCX", async () => {
    const cell = (text, properties = "") =>
      `<w:tc><w:tcPr>${properties}</w:tcPr><w:p><w:r><w:t>${text}</w:t></w:r></w:p></w:tc>`;
    const first = cell("8", '<w:vMerge w:val="restart"/>') + cell("1,25", '<w:gridSpan w:val="2"/>');
    expect(
      await grids(
        wordFile(
          `<w:tbl><w:tr>${first}</w:tr><w:tr>${cell("", "<w:vMerge/>")}${cell("1")}${cell("7,35")}</w:tr></w:tbl>`,
        ),
      ),
    ).toEqual(merged);
  });
});

test("a spreadsheet's binary fractions and dates come out as it shows them", async () => {
  const styles = '<cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs>';
  const [[row]] = await grids(
    workbook('<row r="1"><c r="A1"><v>7.3499999999999996</v></c><c r="B1" s="1"><v>45413</v></c></row>', { styles }),
  );
  expect(row[0]).toBe("7.35");
  expect(row[1]).toMatch(/^(?:1-May|2024-05-01)$/);
});

test.each([
  ["", /empty/],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), /old \.doc.*Save it as/],
  [Buffer.from(Array.from({ length: 999 }, (_, at) => (at * at * 7) % 251)), /binary file/],
  [officeFile({ "a.txt": "x" }), /neither XLSX nor DOCX/],
  ["<table><tr><td colspan=20000>1</table>", /limit is 10000/],
  ["1\t2\n".repeat(300_000), /more than 500000 cells/],
  ["%PDF-1.4\nrubbish", /PDF is damaged/],
])("refuses bad input %#", async (content, message) => {
  await expect(grids(content)).rejects.toThrow(message);
});

test.each([
  ["a declared separator", "sep=~\nd~P\n8~1,25\n10~1,5\n"],
  ["values that are written as text formulas", 'd;P\n="8";="1,25"\n"=""10""";="1,5"\n'],
])("reads a CSV file with %s", async (_, text) => {
  expect(await grids(text, "a.csv")).toEqual([
    [
      ["d", "P"],
      ["8", "1,25"],
      ["10", "1,5"],
    ],
  ]);
});
