import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { shared, workspace } from "../../scripts/testing/workspace.js";
import { build } from "./build.js";

const published = (path) => JSON.parse(readFileSync(`dataset/v1/${path}.json`, "utf8"));
const { errata } = published("errata");
const SMALL = ["gost-16093", "gost-24705-2004"];

test("the committed dataset is what the sources build", async () => {
  const warnings = [];
  expect((await build({ check: true, onWarning: (text) => warnings.push(text) })).drift).toEqual([]);
  expect(warnings).toEqual([]);
});

test("these are the wrong values of the printed standards, and there are no others", () => {
  const wrong = errata.filter(
    ({ severity, printed, standard }) =>
      severity === "error" && printed !== null && !/24705-81|24737|9562/.test(standard),
  );
  expect(
    wrong
      .map(
        ({ id, printed, expected, origin }) => `${id.replace(/^gost-|-200\d/g, "")} ${printed} ${expected} ${origin}`,
      )
      .sort(),
  ).toEqual(
    [
      "24705/constant/formula-5 1,2267 1.2269 print",
      "24705/1/55x4/d1 51,670 50.670 print",
      "24705/1/125x6/d1 128,505 118.505 print",
      "24705/1/125x6/d3 127,639 117.639 print",
      "24705/1/230x4/d1 205,670 225.670 print",
      "16093/a1/1.4-2.8x0.2-5h6h/d2_ei -38 -40 print",
      "16093/a1/2.8-5.6x0.25-4h/d_ei -52 -42 print",
      "16093/a1/2.8-5.6x0.35-8h6h/d1_es — 0 print",
      "16093/a1/2.8-5.6x0.35-8h6h/d2_es — 0 print",
      "16093/a1/2.8-5.6x0.35-8h6h/d_es — 0 print",
      "16093/a1/2.8-5.6x0.8-8h/d_ei -150 -236 print",
      "16093/a1/355-600x2-6d/d2_ei -334 -324 print",
      "16093/a1/355-600x4-6f/d2_ei -311 -375 print",
      "16093/a1/355-600x6-6f/d2_ei -395 -430 print",
      "16093/a1/355-600x8-6f/d2_ei -453 -493 print",
      "16093/a1/45-90x6-3h4h/d2_ei 140 -140 print",
      "16093/a1/5.6-11.2x0.25-7g6g/d2_ei (-99) -98 print",
      "16093/a1/5.6-11.2x1-9g8g/d2_ei -256 -250 print",
      "16093/a1/90-180x4-7e6e/d_ei -510 -570 print",
      "16093/a2/1.4-2.8x0.4-5G/D1_ES +100 109 print",
      "16093/a2/11.2-22.4x2-7H/D1_ES +455 475 print",
      "16093/a2/180-355x1.5-6G/P 0,75 1.5 print",
      "16093/a2/180-355x4-6G/D2_ES +485 435 print",
      "16093/a2/5.6-11.2x0.5-5G/D2_ES +100 110 print",
      "16093/a2/90-180x3-5H/D2_ES +235 236 print",
      "24705/1/290x3/d1 206,752 286.752 print",
      "6357-81/3/3-1-4/TD2_A 214 217 print",
      // Worn type: the page has the right figure, and only a model has said so.
      "7798-70/2/12x95/b 20 30 undetermined",
      "7798-70/2/14x35/l1 20 30 undetermined",
      "7798-70/2/14x40/b 24 34 undetermined",
      "7798-70/2/14x75/b 31 34 undetermined",
      "7798-70/2/24x40/l1 23 33 undetermined",
      "7798-70/2/30x100/b 65 66 undetermined",
      "30892/1/0.8/H_0125 0,08666 0.08660 print",
      "30892/2/82x1.5/d 80-1,5 82 print",
      "30892/2/88x1.5/d 85-1,5 88 print",
      "30892/3/33x2/d 3 33 print",
      "30892/5/39x1.5/P 2 1.5 ocr",
      "30892/a2/24x2/D1_max 22,775 22.351 print",
      "30892/a2/27x2/D1_max 25,775 25.351 print",
      "30892/a2/30x2/D1_max 28,775 28.351 print",
      "30892/a3/8x1/d3_min 7,713 6.713 print",
      "30892/a3/10x1/d2_min 9,729 9.279 print",
      "30892/a3/42x2/d3_max 39,268 39.691 print",
      "30892/a5/16x1.5/D2_min 17,026 15.026 ocr",
      "30892/a5/18x1.5/D2_min 21,026 17.026 ocr",
      "30892/a5/20x1.5/D2_min 23,026 19.026 ocr",
      "30892/a5/22x1.5/D2_min 26,026 21.026 ocr",
      "30892/a5/48x2/D2_max 46,841 46.851 print",
      "30892/a5/50x2/D2_max 48,841 48.851 print",
      "30892/a7/8x1/dalpha_external 1°2' 65 print",
      "30892/a7/12x1.25/dalpha_internal 1°2' 82 undetermined",
    ].sort(),
  );
});

test.each([
  ["gost-24705-2004/table-1", 488, { d: 230, P: 4, d2: 227.402, d1: 225.67, d3: 225.093 }],
  ["gost-30892-2002/table-2", 347, { d: 88, P: 1.5 }],
  ["gost-30892-2002/table-4", 16, { d: 50, P: 2 }],
  ["gost-30892-2002/table-5", 347, { d: 8, P: 1, D1: 7.026, d3: 6.846 }],
  ["gost-30892-2002/table-5", 347, { d: 48, P: 5, D1: 43.129, d3: 42.226 }],
  ["gost-30892-2002/table-a1", 23, { d: 2.5, d3_max: 1.98, Td3: 0.072 }],
  ["gost-30892-2002/table-a3", 17, { d: 8, d3_max: 6.845, d3_min: 6.713 }],
  [
    "gost-30892-2002/table-a6",
    23,
    { d: 6, P: 1, dP_external: 16.4, dalpha_external: 65, dP_internal: 21.9, dalpha_internal: 87 },
  ],
  [
    "gost-30892-2002/table-a7",
    17,
    { d: 24, P: 1.5, dP_external: 21.9, dalpha_external: 58, dP_internal: 28.9, dalpha_internal: 76 },
  ],
  ["gost-16093/table-nut-td1", 106, { P: 0.5, grade: 6, TD1: 140 }],
  [
    "ost-nktp-1256/table-aviation",
    12,
    { d_from: 18, d_to: 22, s: 2, grade: "K", b: 310, bolt_major_lower: -300, nut_minor_lower: 218 },
  ],
])("%s has %i rows, among them %j", (path, count, row) => {
  expect(published(path).rows).toHaveLength(count);
  expect(published(path).rows).toContainEqual(expect.objectContaining(row));
});

test("table 5 derives one row, and has one conflict with annex A", () => {
  const derived = published("gost-30892-2002/table-5").flagged.filter(({ status }) => status === "derived");
  expect([...new Set(derived.map(({ row }) => `${row.d}x${row.P}`))]).toEqual(["58x4"]);
  expect(errata.filter(({ kind, table }) => kind === "conflict" && table === "5").map(({ column }) => column)).toEqual([
    "d3",
  ]);
});

test("every coefficient and worked example was found, and only two numbers differ", () => {
  const statements = ["gost-24705-2004", "gost-30892-2002", "ost-nktp-1256"].flatMap(
    (id) => published(`${id}/formulas`).statements,
  );
  expect(statements).toHaveLength(28);
  expect(statements.filter(({ agrees }) => !agrees).map(({ id }) => id)).toEqual(["formula-5", "page-heading"]);
});

describe("OST NKTP 1256", () => {
  const table = published("ost-nktp-1256/table-1");
  test.each([
    [36, 3, [120, 150, 190, 230, 310, 380]],
    [85, 2, [130, 160, 200, 250, 330, 400]],
    [265, 3, [175, 220, 270, 340, 450, 540]],
    [125, 4, [160, 200, 250, 310, 410, 500]],
    [10, 1, [70, 90, 110, 140, 185, null]],
    [1, 0.2, [29, 36, 45, 56]],
  ])("the block from %d with pitch %d", (from, s, values) => {
    expect(table.rows.filter((row) => row.d_from === from && row.s === s).map(({ b }) => b)).toEqual(values);
  });
  test("says of itself that it is less sure, and has no grade G", () => {
    expect(table.reliability.level).toBe("approximate");
    expect(table.statuses.confirmed ?? table.statuses.corrected ?? table.statuses.derived).toBeUndefined();
    expect(table.rows.filter(({ grade }) => grade === "G")).toEqual([]);
    const ruled = errata.flatMap(({ status, ruling }) => (ruling ? `${status} ${ruling.modelLabelled}` : []));
    expect(new Set(ruled)).toEqual(new Set(["reported true"]));
  });
});

const fullTexts = shared("standards");
test.skipIf(!fullTexts)("the full texts give the same values and errata as the excerpts", async () => {
  const space = workspace().withSources();
  for (const name of readdirSync(fullTexts))
    cpSync(`${fullTexts}/${name}`, space.path("sources", name.replace(/\.(?=[ab]\.txt)/, "/")));
  expect(
    (await build({ sources: space.path("sources"), check: true })).drift.filter((path) => path !== "report.html"),
  ).toEqual(["datapackage.json"]);
});

test.each([
  [
    "a missing witness",
    (space) => rmSync(space.path("sources/gost-24705-2004/a.txt")),
    /recipe.yaml:8: witness a is missing/,
  ],
  [
    "a table not found",
    (space) => space.write("sources/gost-24705-2004/a.txt", "No table here\n"),
    /a.txt: table 1 was not found/,
  ],
  [
    "a bad recipe",
    (space) => space.edit("sources/gost-24705-2004/recipe.yaml", "3/4 * H", "3/4 * Hh"),
    /recipe.yaml:\d+: column d2 uses "Hh"/,
  ],
  [
    "a stale ruling",
    (space) =>
      space.write(
        "sources/gost-24705-2004/rulings.yaml",
        'format: 1\nrulings:\n  - { erratum: gost-24705-2004/1/230x4/d1, action: verify, readings: ["a: 215,670"], by: T, reason: R }',
      ),
    /rulings.yaml:3: the ruling on gost-24705-2004\/1\/230x4\/d1 is stale/,
  ],
])("%s gives exit 2 and leaves the dataset as it was", async (_, spoil, message) => {
  const space = workspace().withReleased(...SMALL);
  await build({ sources: space.path("sources"), out: space.path("dataset/v1") });
  const before = space.read("dataset/v1/datapackage.json");
  spoil(space);
  expect(space.run("build")).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(space.read("dataset/v1/datapackage.json")).toBe(before);
  expect(readdirSync(space.path("dataset"))).toEqual(["v1"]);
});

test("a build removes its own old files, keeps everyone else's, and finishes an interrupted swap", async () => {
  const space = workspace().withReleased(...SMALL);
  const options = { sources: space.path("sources"), out: space.path("out") };
  await build(options);
  space.write("out/gost-24705-2004/notes.txt", "mine");
  renameSync(space.path("out"), space.path(".out.old"));
  rmSync(space.path("sources/gost-24705-2004"), { recursive: true });
  await build(options);
  expect(readdirSync(space.path("out/gost-24705-2004"))).toEqual(["notes.txt"]);
  expect(existsSync(space.path(".out.old"))).toBe(false);
});

test("it overwrites no file that it did not write", async () => {
  const space = workspace().withReleased("gost-16093");
  space.write("out/ERRATA.md", "mine");
  await expect(build({ sources: space.path("sources"), out: space.path("out") })).rejects.toThrow(
    /ERRATA.md was not written by a build/,
  );
  expect(space.read("out/ERRATA.md")).toBe("mine");
});

test("with no sources of its own it builds the bundled ones", () => {
  const space = workspace();
  expect(space.run("build")).toMatchObject({ status: 0, stdout: expect.stringContaining("7,713 → 6.713") });
  expect(space.read("dataset/v1/datapackage.json")).toBe(readFileSync("dataset/v1/datapackage.json", "utf8"));
});

test("--check finds an edit, and leaves it", () => {
  const space = workspace().withReleased("gost-16093", "gost-30892-2002");
  space.run("build");
  space.edit("dataset/v1/errata.csv", "7,713", "7,714");
  expect(space.run("build", "--check")).toMatchObject({ status: 1, stdout: expect.stringContaining("errata.csv") });
  expect(space.read("dataset/v1/errata.csv")).toContain("7,714");
});
