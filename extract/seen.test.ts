import { createCanvas } from "@napi-rs/canvas";
import { PDFDocument } from "pdf-lib";
import sharp from "sharp";
import { expect, test } from "vitest";
import { extract } from "../dataset/api/extract.js";
import { verify } from "../dataset/check/verify.js";
import { workbook } from "../scripts/generators/forms.js";
import { SEEN_CASES } from "../scripts/generators/seen-cases.js";
import { bindPages, typeset } from "../scripts/generators/typeset.js";
import { workspace } from "../scripts/testing/workspace.js";
import { greyOf, remap } from "./scan/image/raster.js";

const space = workspace();
const gridsOf = async (name, content) =>
  (await extract(space.write(name, content), { russianModel: "none" })).tables.map(({ rows }) =>
    rows.map((row) => row.map(({ text }) => text)),
  );

test.each(SEEN_CASES)("$name shows $seen", async ({ name, make, seen }) => {
  const grids = await gridsOf(name, await make());
  expect([grids.length, grids[0].length, grids[0][4].length, grids[0][4][2]]).toEqual([1, 5, 3, seen]);
});

test("no cell spans beyond its group of rows, and the foot comes last", async () => {
  const page =
    "<table><tfoot><tr><td>5<td>6<thead><tr><td rowspan=0>d<td rowspan=9>P<tbody><tr><td rowspan=0>1<td>2<tr><td>4</table>";
  expect(await gridsOf("groups.html", page)).toEqual([
    [
      ["d", "P"],
      ["1", "2"],
      ["1", "4"],
      ["5", "6"],
    ],
  ]);
});

test("a formula with no stored result is unchecked, and says why", async () => {
  const row = (...values) => `<row>${values.map((value) => `<c><v>${value}</v></c>`).join("")}<c><f>A1-1</f></c></row>`;
  const { unchecked } = await verify(
    space.write("f.xlsx", workbook(row(10, 1.5, 9.026, 8.376) + row(12, 1.75, 10.863, 10.106))),
    { standard: "gost-24705-2004" },
  );
  expect(unchecked).toMatchObject([{ cells: 2, reason: expect.stringContaining("no stored result") }]);
});

const ROWS = [
  ["8", "1,25", "7,188"],
  ["10", "1,5", "9,026"],
  ["12", "1,75", "10,863"],
  ["14", "2", "12,701"],
  ["16", "2", "14,701"],
];
function picture(rows = ROWS) {
  const [page] = typeset({ caption: "1", header: ["d", "P", "d2"], rows }, { dpi: 220, face: "Sans", rules: "full" });
  const top = createCanvas(page.width, 700);
  top.getContext("2d").drawImage(page, 0, 0);
  return top;
}
const image = () => sharp(picture().toBuffer("image/png"));
const edited = async (edit, canvas = picture()) => {
  const pdf = await PDFDocument.load(await bindPages([canvas]));
  await edit(pdf.getPage(0), pdf);
  return pdf.save();
};

test.each([
  ["cmyk.tif", () => image().flatten().toColourspace("cmyk").tiff({ compression: "deflate" }).toBuffer()],
  [
    "four-bit.tif",
    () =>
      image().flatten().toColourspace("b-w").tiff({ compression: "lzw", predictor: "none", bitdepth: 4 }).toBuffer(),
  ],
  ["mirrored.tif", () => image().flip().withMetadata({ orientation: 4 }).tiff({ compression: "lzw" }).toBuffer()],
  [
    "trailer.jpg",
    async () => Buffer.concat([await image().jpeg().toBuffer(), Buffer.from("0000001866747970ffda0102", "hex")]),
  ],
  [
    "photograph.png",
    () => {
      const canvas = picture();
      const { width, height, data } = remap(greyOf(canvas.data(), canvas.width, 700), canvas.width, 700, (y) => [
        0,
        y,
        1,
        (y - 450) / 9000,
      ]);
      return sharp(data, { raw: { width, height, channels: 1 } })
        .linear(0.8, 20)
        .png()
        .toBuffer();
    },
  ],
  [
    "patched.pdf",
    () =>
      edited(
        async (page, pdf) => {
          const patch = await image().extract({ left: 1000, top: 388, width: 500, height: 36 }).png().toBuffer();
          const scale = 595 / 1819;
          page.drawImage(await pdf.embedPng(patch), {
            x: 1000 * scale,
            y: (700 - 424) * scale,
            width: 500 * scale,
            height: 36 * scale,
          });
        },
        picture(ROWS.with(1, ["10", "1,5", "7,777"])),
      ),
  ],
  [
    "cropped.pdf",
    () => {
      const spread = createCanvas(2 * 1819, 700);
      for (const [at, rows] of [ROWS, ROWS.toReversed()].entries())
        spread.getContext("2d").drawImage(picture(rows), 1819 * at, 0);
      return edited((page) => page.setCropBox(0, 0, 297, page.getHeight()), spread);
    },
  ],
])("the picture of %s is the page as shown", async (name, make) => {
  expect((await gridsOf(name, await make())).map((rows) => rows.slice(1))).toEqual([ROWS]);
});
