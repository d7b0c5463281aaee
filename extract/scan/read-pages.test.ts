import { readdirSync, readFileSync } from "node:fs";
import { createCanvas } from "@napi-rs/canvas";
import { degrees, PDFDocument, StandardFonts } from "pdf-lib";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { extract } from "../../dataset/api/extract.js";
import { verify } from "../../dataset/check/verify.js";
import { seeded } from "../../primitives/random.js";
import { scoreCells, truthOfIcdar, truthOfTsv } from "../../scripts/benchmarks/score-cells.js";
import { bindPages, degrade, typeset } from "../../scripts/generators/typeset.js";
import { shared, workspace } from "../../scripts/testing/workspace.js";
import { choosePages } from "../page/pages.js";
import { isJunk, menderFor } from "../pdf/text-layer.js";

const ROWS = [
  ["8", "1,25", "7,188", "6,647", "6,466"],
  ["8", "1", "7,350", "7,917", "6,773"],
  ["8", "0,75", "7,513", "7,188", "7,080"],
  ["10", "1,5", "9,026", "8,376", "8,160"],
  ["10", "1,25", "9,188", "8,647", "8,466"],
  ["12", "1,75", "10,863", "10,106", "9,853"],
];
const space = workspace();
const options = { russianModel: "none" };
const bodyOf = async (file, more = {}) =>
  (await extract(file, { ...options, ...more })).tables.map(({ rows }) =>
    rows.slice(1).map((row) => row.map(({ text }) => text)),
  );

function page(rules) {
  const [whole] = typeset(
    { caption: "1", header: ["d", "P", "d2", "d1", "d3"], rows: ROWS, merged: [0] },
    { dpi: 220, face: "Sans", rules },
  );
  const top = createCanvas(whole.width, 760);
  top.getContext("2d").drawImage(whole, 0, 0);
  return degrade(top, { skew: 1.2, blur: 0.6, specks: 200 }, seeded(1));
}

function turned(source, quarters) {
  const canvas = quarters % 2 ? createCanvas(source.height, source.width) : createCanvas(source.width, source.height);
  const pen = canvas.getContext("2d");
  pen.translate(canvas.width / 2, canvas.height / 2);
  pen.rotate((quarters * Math.PI) / 2);
  pen.drawImage(source, -source.width / 2, -source.height / 2);
  return canvas;
}

test.each([
  ["grid.png", () => page("full").toBuffer("image/png")],
  ["columns.jpg", () => page("columns").toBuffer("image/jpeg")],
  ["groups.tif", () => sharp(page("groups").toBuffer("image/png")).tiff({ compression: "lzw" }).toBuffer()],
  ["sideways.png", () => turned(page("groups"), 3).toBuffer("image/png")],
  ["other-way.png", () => turned(page("groups"), 1).toBuffer("image/png")],
  ["upside-down.png", () => turned(page("full"), 2).toBuffer("image/png")],
])("reads %s with real OCR", async (name, make) => {
  expect(await bodyOf(space.write(name, await make()))).toEqual([ROWS]);
});

test("sizes are read with their × and without doubt", async () => {
  const sizes = ["M10×0,75", "M12×1", "M95×2", "M140×2", "M170×3", "M235×4"];
  const rows = sizes.map((size, at) => [size, ...ROWS[at].slice(2)]);
  const [sheet] = typeset(
    { caption: "1", header: ["Size", "a", "b", "c"], rows },
    { dpi: 250, face: "Serif", rules: "full" },
  );
  const { tables } = await extract(space.write("sizes.png", sheet.toBuffer("image/png")), options);
  expect(tables[0].rows.slice(1).map(([{ text, doubtful }]) => (doubtful ? `${text}?` : text))).toEqual(sizes);
});

test("a misprint survives the second look, and is reported as print with its crop", async () => {
  const file = space.write("scan.pdf", await bindPages([page("full")]));
  const { errata } = await verify(file, { ...options, standard: "gost-24705-2004" });
  expect(errata).toMatchObject([{ printed: "7,917", expected: "6.917", severity: "error" }]);
  expect(errata[0].origin).toBe("print");
  expect(errata[0].readings[0]).toMatchObject({
    page: 1,
    box: expect.any(Array),
    looks: Array(5).fill("7,917"),
    crop: expect.stringMatching(/^data:image\/png/),
  });
});

test("a repeated run is answered from the cache, and a damaged cache only costs time", async () => {
  const [file, cache] = [space.write("cached.png", page("full").toBuffer("image/png")), space.path("cache")];
  await bodyOf(file, { cache });
  for (const name of readdirSync(cache))
    space.write(`cache/${name}`, space.read(`cache/${name}`).replace("9,853", "9,999"));
  expect((await bodyOf(file, { cache }))[0][5][4]).toBe("9,999");
  for (const name of readdirSync(cache)) space.write(`cache/${name}`, "{");
  expect(await bodyOf(file, { cache, pictures: space.path("pictures") })).toEqual([ROWS]);
  expect(readdirSync(space.path("pictures"))).toEqual(["cached.page-1.png"]);
});

test("a watermark over a scan does not pass for its text", async () => {
  const pdf = await PDFDocument.load(await bindPages([page("full")]));
  pdf.getPage(0).drawText("Downloaded from a library", { x: 100, y: 30, size: 14 });
  expect(await bodyOf(space.write("stamped.pdf", await pdf.save()))).toEqual([ROWS]);
});

test.each([0, 90])("reads a text layer with drawn rules and merged cells, turned by %i°", async (angle) => {
  const pdf = await PDFDocument.create();
  const [sheet, font] = [pdf.addPage([400, 300]), await pdf.embedFont(StandardFonts.Helvetica)];
  const line = (x, y, toX, toY) => sheet.drawLine({ start: { x, y }, end: { x: toX, y: toY }, thickness: 0.5 });
  for (const x of [50, 120, 190, 260]) line(x, 250, x, 190);
  for (const [x, y] of [
    [50, 250],
    [50, 230],
    [120, 210],
    [50, 190],
  ])
    line(x, y, 260, y);
  for (const [text, x, y] of [
    ["d", 80, 236],
    ["P", 150, 236],
    ["d2", 215, 236],
    ["8", 80, 206],
    ["1,25", 140, 216],
    ["7,188", 210, 216],
    ["1", 150, 196],
    ["7,350", 210, 196],
  ])
    sheet.drawText(text, { x, y, font, size: 10 });
  sheet.setRotation(degrees(angle));
  expect(await bodyOf(space.write("text.pdf", await pdf.save()), { ocr: "never" })).toEqual([
    [
      ["8", "1,25", "7,188"],
      ["8", "1", "7,350"],
    ],
  ]);
});

test("centred labels keep their rows when groups run over from other pages", async () => {
  const pdf = await PDFDocument.create();
  const [sheet, font] = [pdf.addPage([400, 400]), await pdf.embedFont(StandardFonts.Helvetica)];
  const write = (text, column, row) => sheet.drawText(text, { x: 60 + 60 * column, y: 370 - 18 * row, font, size: 10 });
  const groups = { "": [1], 8: [1.25, 1, 0.75], 9: [1.25, 1, 0.75, 0.5], 10: [1.5, 1.25, 1], 12: [1.75, 1.5] };
  const rows = ["", 8, 9, 10, 12].flatMap((d) =>
    groups[d].map((P) => [`${d}`, `${P}`, ((d || 7) - 0.6495 * P).toFixed(3)]),
  );
  for (const [row, cells] of rows.entries()) for (const column of [1, 2]) write(cells[column], column, row + 1);
  for (const [column, text] of ["d", "P", "d2"].entries()) write(text, column, 0);
  for (const [text, row] of [
    ["8", 3],
    ["9", 6.5],
    ["10", 10],
    ["12", 13],
  ])
    write(text, 0, row);
  expect(await bodyOf(space.write("over.pdf", await pdf.save()), { ocr: "never" })).toEqual([rows]);
});

test("columns of a scan may stand close with no rule between them", async () => {
  const canvas = createCanvas(1000, 420);
  const pen = canvas.getContext("2d");
  page("full");
  Object.assign(pen, { fillStyle: "#fff", font: "30px Sans", textAlign: "right" }).fillRect(0, 0, 1000, 420);
  pen.fillStyle = "#000";
  const rows = ROWS.map((row) => [...row.slice(2), ...row.slice(2)].map((text) => text.slice(-5)));
  for (const [row, cells] of rows.entries())
    for (const [column, text] of cells.entries()) pen.fillText(text, 200 + 102 * column, 80 + 50 * row);
  const { tables } = await extract(space.write("tight.png", canvas.toBuffer("image/png")), options);
  expect(tables[0].rows.map((row) => row.map(({ text }) => text))).toEqual(rows);
});

test.each([false, true])("reads centred labels with no column rules; row rules: %s", async (ruled) => {
  const pdf = await PDFDocument.create();
  const [sheet, font] = [pdf.addPage([400, 300]), await pdf.embedFont(StandardFonts.Helvetica)];
  const write = (text, column, row) => sheet.drawText(text, { x: 60 + 60 * column, y: 250 - 18 * row, font, size: 10 });
  for (const [row, cells] of [["d", "P", "d2", "d1", "d3"], ...ROWS].entries()) {
    for (const [column, text] of cells.entries()) if (column > 0 || row === 0) write(text, column, row);
    const y = 244.5 - 18 * row;
    if (ruled) sheet.drawLine({ start: { x: [1, 2, 4].includes(row) ? 105 : 50, y }, end: { x: 350, y } });
  }
  if (ruled) sheet.drawLine({ start: { x: 50, y: 262 }, end: { x: 350, y: 262 } });
  for (const [text, row] of [
    ["8", 2],
    ["10", 4.5],
    ["12", 6],
  ])
    write(text, 0, row);
  expect(await bodyOf(space.write("open.pdf", await pdf.save()))).toEqual([ROWS]);
});

test("mends Windows-1251 that was read as Latin-1, and knows junk", () => {
  expect(menderFor("ÃÎÑÒ 4727 Òàáëèöà")("ÃÎÑÒ 8×1")).toBe("ГОСТ 8×1");
  expect(menderFor("ÃÎÑÒ")("\u00970,04")).toBe("—0,04");
  expect(menderFor("Größe café")("Größe")).toBe("Größe");
  expect([isJunk("\u0001\u0002\u0003#$"), isJunk("Таблица 1,5×2")]).toEqual([true, false]);
});

describe("refusals", () => {
  const png = page("full").toBuffer("image/png");
  const LOCKED_PDF = `%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[]/Count 0>>endobj\n3 0 obj<</Filter/Standard/V 1/R 2/P -4/O(${"o".repeat(32)})/U(${"u".repeat(32)})>>endobj\ntrailer<</Root 1 0 R/Encrypt 3 0 R/ID[(a)(a)]>>`;
  const huge = Buffer.from(png);
  huge.writeUInt32BE(900_000, 16);
  test.each([
    ["cut.png", png.subarray(0, png.length / 2), /cut.png: page 1 cannot be decoded: the file is cut short/],
    ["huge.png", huge, /900000 × 760 pixels, and the limit is 80 million/],
    ["locked.pdf", LOCKED_PDF, /locked.pdf: the PDF is encrypted with a password/],
    ["loop.tif", Buffer.from("49492a0008000000000008000000", "hex"), /go in a circle/],
  ])("%s", async (name, bytes, message) => {
    await expect(extract(space.write(name, bytes))).rejects.toThrow(message);
  });

  test("a page whose image is damaged is named", async () => {
    const bytes = Buffer.from(await bindPages([page("full"), page("groups")]));
    const start = bytes.lastIndexOf("ffd8ff", -1, "hex");
    await expect(extract(space.write("spoilt.pdf", bytes.fill(0, start, start + 2000)), options)).rejects.toThrow(
      /spoilt.pdf: page 2 cannot be decoded/,
    );
  });

  test("pages", () => {
    expect(choosePages("3-4,1,9-", 10, "f")).toEqual([1, 3, 4, 9, 10]);
    for (const ranges of ["0", "4-2", "x", "11"]) expect(() => choosePages(ranges, 10, "f")).toThrow(/^f: /);
    expect(() => choosePages(undefined, 2001, "f")).toThrow(/2000 pages/);
  });
});

const scans = shared("scans");
describe.skipIf(!scans)("real files", () => {
  test("labels centred on merged rows, in halves that do not line up", async () => {
    const { tables } = await extract(`${scans}/gost-6870-81.pdf`, { ...options, pages: "3" });
    const cells = scoreCells(
      truthOfTsv(readFileSync(`${scans}/gost-6870-81.page-3.tsv`, "utf8")),
      tables.map(({ rows }) => rows),
    );
    expect(cells.filter(({ exact }) => exact)).toHaveLength(312);
  });

  test.each([
    ["gost-4727-83", "2", "повышенной точности"],
    ["gost-808-70", "2", "12"],
    ["gost-808-70", "1", "±0,13"],
    ["gost-8530-90", "6", "HM 42"],
    ["gost-8530-90", "4", "0,845"],
  ])("%s, page %s", async (name, pages, text) => {
    expect(
      (await extract(`${scans}/${name}.pdf`, { ...options, pages })).tables.flatMap(({ rows }) =>
        rows.flat().map((cell) => cell.text),
      ),
    ).toContain(text);
  });

  test("a text layer of the ICDAR competition", async () => {
    const { tables } = await extract(shared("icdar2013/eu-025.pdf"));
    const cells = truthOfIcdar(readFileSync(shared("icdar2013/eu-025-str.xml"), "utf8")).flatMap((table) =>
      scoreCells(
        table.cells,
        tables.map(({ rows }) => rows),
      ),
    );
    expect(cells.filter(({ exact }) => exact)).toHaveLength(168);
  });
});

const PIPES = shared("threads/gost-6357-81.pdf");
test.skipIf(!PIPES)("fractions that are cast as one piece of type are read", async () => {
  const sizes = (await bodyOf(PIPES, { pages: "6" }))[0].map(([size]) => size);
  expect(sizes.slice(-19).join("; ")).toBe(
    "1; 1 1/8; 1 1/4; 1 3/8; 1 1/2; 1 3/4; 2; 2 1/4; 2 1/2; 2 3/4; 3; 3 1/4; 3 1/2; 3 3/4; 4; 4 1/2; 5; 5 1/2; 6",
  );
});

const BOLTS = shared("fasteners/gost-7798-70.djvu");
test.skipIf(!BOLTS)("a smudge before a label is no minus", async () => {
  const labels = (await bodyOf(BOLTS, { pages: "14" }))[0].map(([label]) => label);
  expect(labels.slice(1, 4)).toEqual(["45", "50", "55"]);
});
