import { expect, test } from "vitest";
import { officeFile, wordFile, workbook } from "../../scripts/generators/forms.js";
import { isGrid } from "../blocks.js";
import { readDocument } from "../read-document.js";

async function read(content, file) {
  const warnings = [];
  const { blocks } = await readDocument(Buffer.from(content), file, { onWarning: (warning) => warnings.push(warning) });
  return { grids: blocks.filter(isGrid).map(({ rows }) => rows.map((row) => row.map(({ text }) => text))), warnings };
}

const paragraph = (text, properties = "") => `<w:p>${properties}<w:r><w:t>${text}</w:t></w:r></w:p>`;
const cell = (content, span = 1) => `<w:tc><w:tcPr><w:gridSpan w:val="${span}"/></w:tcPr>${content}</w:tc>`;
const row = (...cells) => `<w:tr>${cells.join("")}</w:tr>`;
const plainRow = (...texts) => row(...texts.map((text) => cell(paragraph(text))));
const ROWS = [
  ["d", "P"],
  ["8", "1,25"],
];

function withChunk(name, content) {
  return officeFile({
    "word/document.xml": '<w:document xmlns:w="w" xmlns:r="r"><w:body><w:altChunk r:id="c"/></w:body></w:document>',
    "word/_rels/document.xml.rels": `<Relationships><Relationship Id="c" Target="${name}"/></Relationships>`,
    [`word/${name}`]: content,
  });
}

test("a web page inside a Word file is read in its place", async () => {
  const page = "<table><tr><td>d<td>P<tr><td>8<td>1,25</table>";
  expect(await read(withChunk("part.html", page), "a.docx")).toEqual({ grids: [ROWS], warnings: [] });
});

test("an embedded file that cannot be read is named", async () => {
  const { warnings } = await read(withChunk("part.rtf", "{\\rtf1 8}"), "a.docx");
  expect(JSON.stringify(warnings)).toContain("word/part.rtf");
});

test("a deleted paragraph mark joins the halves of a number", async () => {
  const broken = paragraph("1,", "<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>") + paragraph("25");
  const table = `<w:tbl>${plainRow("d", "P")}${row(cell(paragraph("8")), cell(broken))}</w:tbl>`;
  expect((await read(wordFile(table), "a.docx")).grids).toEqual([ROWS]);
});

test("the sliver columns of an uneven Word table are not columns", async () => {
  const grid = [2000, 12, 2000].map((width) => `<w:gridCol w:w="${width}"/>`).join("");
  const rows =
    row(cell(paragraph("d"), 2), cell(paragraph("P"))) + row(cell(paragraph("8")), cell(paragraph("1,25"), 2));
  expect((await read(wordFile(`<w:tbl><w:tblGrid>${grid}</w:tblGrid>${rows}</w:tbl>`), "a.docx")).grids).toEqual([
    ROWS,
  ]);
});

test("a workbook's cell is read in its format: a fraction with a hyphen, or a regional date", async () => {
  const styles =
    '<numFmts><numFmt numFmtId="170" formatCode="#\\-?/?"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="170"/><xf numFmtId="31"/></cellXfs>';
  const rows = [1, 2].map(
    (at) => `<row r="${at}"><c r="A${at}" s="1"><v>${at}.375</v></c><c r="B${at}" s="2"><v>45413</v></c></row>`,
  );
  const { grids } = await read(workbook(rows.join(""), { styles }), "a.xlsx");
  expect(grids[0][0]).toEqual(["1-3/8", "2024-05-01"]);
});
