import { cpSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { FORMS } from "../../scripts/generators/forms.js";
import { shared, workspace } from "../../scripts/testing/workspace.js";
import { build } from "../api/build.js";
import { verify } from "./verify.js";

const BASIC = "gost-24705-2004";
const rowsOf = (path, pattern) =>
  readFileSync(path, "utf8")
    .split("\n")
    .filter((line) => pattern.test(line))
    .map((line) => line.split("\t"));
const ROWS = rowsOf(`sources/${BASIC}/a.txt`, /\t/);
const WRONG = ["55x4/d1", "125x6/d1", "125x6/d3", "230x4/d1"].map((name) => `${BASIC}/1/${name}`);
const ids = ({ errata }) => errata.map(({ id }) => id);

test.each(Object.keys(FORMS))("%s gives the findings of the clean text", async (name) => {
  const result = await verify(workspace().write(name, FORMS[name](ROWS)), { standard: BASIC });
  expect(ids(result)).toEqual(WRONG);
  expect(result.files[0].tables).toMatchObject([{ rows: 488, lacking: 0 }]);
});

test("prints findings as a compiler does, and counts the rows that a partial file lacks", () => {
  const space = workspace();
  space.write(
    "part.csv",
    "d;P;d2;d1;d3\n10;1,5;9,026;8,376;8,16\n;1,25;9,188;8,674;8,466\n12;01.май;11,026;1О,376;10,16\n",
  );
  const { status, stdout } = space.run("verify", "part.csv", "--standard", BASIC);
  expect(status).toBe(1);
  expect(stdout).toContain("part.csv:3: error: table 1, M10×1.25, d1: read 8,674, expected 8.647");
  expect(stdout).toContain("a spreadsheet has converted the number");
  expect(stdout).toContain('"1О,376" has a letter in place of a digit');
  expect(stdout).toMatch(/checked 14 cells .*3 errors.*lacks 485 rows/);
});

test.each([
  ["right.txt", "10\t1,5\t9,026\t8,376\t8,160\n12\t1,75\t10,863\t10,106\t9,853\n", 0],
  ["other.txt", "1\t7\t3\n4\t5\t9\n", 2],
  ["prose.txt", "No table here.\n", 2],
])("%s exits with %#", (name, text, status) => {
  const space = workspace();
  space.write(name, text);
  expect(space.run("verify", name, "--standard", BASIC).status).toBe(status);
});

test("tables without captions are told apart by arithmetic", async () => {
  const rows = rowsOf("sources/gost-30892-2002/a.txt", /^MJ(?:8|10|12)-/).slice(6);
  const file = workspace().write(
    "bare.txt",
    [0, 3, 6].map((at) => `size\tvalues\n${FORMS["table.txt"](rows.slice(at, at + 3))}`).join("\n\n"),
  );
  const result = await verify(file, { standard: "gost-30892-2002" });
  expect(result.files[0].tables.map(({ table }) => table)).toEqual(["a3", "a4", "a5"]);
  expect(ids(result)).toEqual(["gost-30892-2002/a3/8x1/d3_min", "gost-30892-2002/a3/10x1/d2_min"]);
});

test("a column that is wrong throughout is reported, and not passed over", async () => {
  const file = workspace().write("t.txt", "10\t1,5\t9,026\t8,476\t8,160\n12\t1,75\t10,863\t10,206\t9,853\n");
  expect(ids(await verify(file, { standard: BASIC }))).toEqual([`${BASIC}/1/10x1.5/d1`, `${BASIC}/1/12x1.75/d1`]);
});

test("a wrong label in a table without formulas is held against the published rows", async () => {
  expect(ids(await verify("sources/gost-30892-2002/b.txt", { standard: "gost-30892-2002" }))).toContain(
    "gost-30892-2002/3/33x2/d",
  );
});

test.each([
  ["swapped headers", "d;P;d1;d2;d3\n10;1,5;9,026;8,376;8,160", ["10x1.5/d2", "10x1.5/d1"]],
  [
    "a column of something else",
    "d;P;d2;d1;Ключ\n10;1,5;9,026;8,376;16\n12;1,75;10,863;10,106;18",
    ["layout/t.csv-stray"],
  ],
  [
    "two columns under one title",
    "d;P;d2;Внутренний диаметр;Внутренний диаметр\n10;1,5;9,126;8,376;8,160",
    ["10x1.5/d2"],
  ],
  [
    "diameters in columns of choice",
    "Ряд 1;Ряд 2;P;d2;d1;d3\nМ10;;1,5;9,026;8,376;8,160\n;М14;2;12,701;11,835;11,546",
    [],
  ],
  ["swapped values", "d;P;d2;d1;d3\n10;1,5;9,026;8,160;8,376", ["10x1.5/d1", "10x1.5/d3"]],
  ["swapped titles", "Резьба;Шаг;Средний диаметр;Внутренний диаметр\nM10;1,5;8,376;9,026", ["10x1.5/d2", "10x1.5/d1"]],
  ["the bolt's minor diameter", "Size;Pitch;Pitch diameter;Minor diameter\nM10;1.5;9.026;8.160", []],
  ["a pitch beside the size", "Резьба;P;d2;d1\nM10x1,5;1,5;9,026;8,376\nM12x1,5;1,25;11,026;10,376", ["12x1.5/P"]],
  ["coarse sizes without a pitch", "Резьба;d2;d1\nМ8;7,188;6,647\nМ8х1;7,350;6,917\nМ10;9,062;8,376", ["10x1.5/d2"]],
  [
    "a coarse size with fine values",
    "M8;7,188;6,647;6,466\nM10;9,026;8,376;8,160\nM12;11,026;10,376;10,160",
    ["12x1.5/P"],
  ],
  [
    "two pitches in a row",
    "Size;Coarse pitch;d2;d1;Fine pitch;d2;d1\nM10;1.5;9.026;8.376;1.25;9.188;8.674",
    ["10x1.25/d1"],
  ],
  [
    "row numbers and drills",
    "№;Резьба;Шаг;Средний диаметр;Внутренний диаметр;Сверло\n7;M10;1,5;9,026;8,376;8,5\n8;M12;1,75;10,863;10,106;10,2",
    ["layout/t.csv-stray"],
  ],
  ["ditto marks", "d;P;d2;d1;d3\n10;1,5;9,026;8,376;8,160\n»;1,25;9,188;8,647;8,466\n12;»;11,188;10,647;10,466", []],
  [
    "unrounded values",
    "d;P;d2;d1\n10;1,5;9,02572142074;8,37620236790\n12;1,5;11,03572142074;10,37620236790",
    ["12x1.5/d2"],
  ],
  ["sizes across", "d;8;10;12;14;16\nP;1,25;1,5;1,75;2;2\nd2;7,188;9,062;10,863;12,701;14,701", ["10x1.5/d2"]],
  [
    "a row of rubbish",
    "10;1,5;9,026;8,376;8,160\n12;1,75;10,863;10,106;9,853\n14;2;1,111;2,222;3,333",
    ["14x2/d2", "14x2/d1", "14x2/d3"],
  ],
])("%s", async (_, text, found) => {
  expect(ids(await verify(workspace().write("t.csv", text), { standard: BASIC }))).toEqual(
    found.map((name) => `${BASIC}/1/${name}`),
  );
});

test.each([
  [
    "a merged cell that covers a row too many",
    "<table><tr><td>12<td>1,25<td rowspan=2>19,6<td>1°2'<td>25,9<td>1°22'<tr><td>14<td>1,5<td>0°55'<td>27,2<td>1°12'</table>",
    "a6/14x1.5/dP_external",
  ],
  ["one column of sizes", "Таблица 2\n1,6×0,35\n1,8×0,35\n2×0,6\n2,2×0,45\n2,5×0,35\n2,5×0,45", "2/2x0.4/P"],
  [
    "the class of another table",
    "Поле допуска 4h6h\nMJ8-1;7,974;7,794;0,180;7,324;7,253;0,071;6,819;6,687;0,132",
    "a4/layout/t.csv-caption",
  ],
  [
    "two classes in one sheet",
    "MJ10-1;4h6h;10;9,82;0,18;9,35;9,279;0,071;8,845;8,713;0,132\nMJ8-1;4g6g;7,974;7,749;0,18;7,324;7,253;0,071;6,819;6,687;0,132",
    "a4/8x1/d_min",
  ],
  [
    "tolerances in micrometres",
    "Резьба;d_max;d_min;Td, мкм;d2_max;d2_min;Td2\nMJ3-0,5;3;2,894;106;2,675;2,627;48\nMJ4-0,7;4;3,86;140;3,545;3,489;65\nMJ5-0,8;5;4,85;150;4,48;4,42;60",
    "a1/layout/t.csv-unit a1/4x0.7/Td2",
  ],
  [
    "the caption of another table",
    "Таблица А.3\nMJ8-1;7,974;7,794;0,180;7,324;7,253;0,071;6,819;6,687;0,132",
    "a4/layout/t.csv-caption",
  ],
])("%s", async (_, text, found) => {
  expect(ids(await verify(workspace().write("t.csv", text), { standard: "gost-30892-2002" }))).toEqual(
    found.split(" ").map((id) => `gost-30892-2002/${id}`),
  );
});

test.each(["gost-30892-2002/table-7", "gost-30892-2002/table-a7", "ost-nktp-1256/table-aviation"])(
  "the published %s.csv passes",
  async (path) => {
    expect(ids(await verify(`dataset/v1/${path}.csv`, { standard: path.split("/")[0] }))).toEqual([]);
  },
);

test("values under the wrong headers are an error in a file under check", async () => {
  const file = workspace().write("t.csv", "d;P;d2;d1;d3\n10;1,5;9,026;8,376;8,160\n12;1,75;;10,863;10,106;9,853");
  expect((await verify(file, { standard: BASIC })).errata).toMatchObject([{ kind: "layout", severity: "error" }]);
});

test("values that are near only because the label is nearly right do not bear it out", async () => {
  const file = workspace().write(
    "t.csv",
    "10;1,5;9,026;8,376;8,160\n200;6;196,103;193,505;192,639\n200,01;6;196,103;193,505;192,639\n12;1,75;10,863;10,106;9,853",
  );
  expect((await verify(file, { standard: BASIC })).errata.filter(({ kind }) => kind === "value")).toEqual([]);
});

test("limits exchanged under headers of two tiers are errors", async () => {
  const text =
    "Резьба;Наружный диаметр;Наружный диаметр;Средний диаметр;Средний диаметр\n;наиб.;наим.;наиб.;наим.\nMJ3-0,5;3,000;2,894;2,627;2,675";
  expect(ids(await verify(workspace().write("t.csv", text), { standard: "gost-30892-2002" }))).toEqual(
    ["d2_max", "d2_min"].map((name) => `gost-30892-2002/a1/3x0.5/${name}`),
  );
});

test("a row is checked under the label that a ruling gave it, in a copy with only some columns", async () => {
  const text = "Номинальный диаметр;Шаг;Степень точности;b\n9—9;0,35;C;48\n9—9;0,35;D;60\n9—9;0,35;E;78\n9—9;0,35;F;95";
  const { errata } = await verify(workspace().write("t.csv", text), { standard: "ost-nktp-1256" });
  expect(errata.map(({ column, printed }) => `${column} ${printed}`)).toEqual(["b 78"]);
});

test("a copy of a witness has no vote on the origin", async () => {
  const sources = workspace().withReleased("gost-16093", BASIC).path("sources");
  expect(
    new Set((await verify(`sources/${BASIC}/a.txt`, { standard: BASIC, sources })).errata.map(({ origin }) => origin)),
  ).toEqual(new Set(["undetermined"]));
});

test.each([BASIC, "gost-30892-2002", "ost-nktp-1256"])("recognises %s", async (id) => {
  expect((await verify(`sources/${id}/a.txt`)).files[0]).toMatchObject({ standard: id, recognised: true });
});

const wire = shared("tables/gost-1066-90.wire.html");
const WIRE_ERRORS = ["0,01707", "4,52369", "6,15732", "77,183", "106,614", "19,63485", "166,097", "272,056", "961,133"];

test.skipIf(!wire)("the recipe of the steward's guide finds the errors of the wire table", async () => {
  const space = workspace();
  cpSync("docs/examples", space.path("sources"), { recursive: true });
  cpSync(wire, space.path("sources/gost-1066-90/a.html"));
  const { errata } = await build({ sources: space.path("sources"), out: space.path("out") });
  expect(errata.filter(({ severity }) => severity === "error").map(({ printed }) => printed)).toEqual(WIRE_ERRORS);
  expect(errata.find(({ printed }) => printed === "272,056").published).toBe("282.056");
});

describe("with no recipe", () => {
  const lawsOf = ({ files }) => files[0].tables.flatMap(({ laws }) => laws.map(({ law }) => law));
  const printed = ({ errata }) => errata.map((erratum) => erratum.printed);

  test("finds the three laws of the basic dimensions, and the same wrong cells", async () => {
    const result = await verify(`sources/${BASIC}/a.txt`, { recognise: false });
    expect(lawsOf(result)).toEqual([
      "d2 = d − 0.64952·P, where 0.64952 = 3√3/8",
      "d1 = d − 1.0825·P, where 1.0825 = 5√3/8",
      "d3 = d − 1.2269·P, where 1.2269 = 17√3/24",
    ]);
    expect(result.errata.map(({ expected, severity, published }) => `${expected} ${severity} ${published}`)).toEqual([
      "50.670 suspect 51.670",
      "118.505 suspect 128.505",
      "117.639 suspect 127.639",
      "225.670 suspect 205.670",
    ]);
  });

  test.skipIf(!wire)("wire", async () => {
    expect(printed(await verify(wire))).toEqual(WIRE_ERRORS);
  });

  const bars = shared("tables/gost-2060-2006.bars.html");
  test.skipIf(!bars)("bars", async () => {
    const result = await verify(bars);
    expect(lawsOf(result)).toHaveLength(6);
    expect(printed(result)).toEqual(["145,4", "1319,6", "1661,1", "15,33", "2190,0", "68,70"]);
  });

  const beams = shared("tables/i-beams.excel.csv");
  test.skipIf(!beams)("beams follow no law, and that is no pass", () => {
    expect(workspace().run("verify", beams)).toMatchObject({
      status: 2,
      stdout: expect.stringContaining("868 figures unchecked: no law was found"),
    });
  });

  const balls = shared("scans/gost-3722-2014.pdf");
  test.skipIf(!balls)("a scan of ball masses follows a cube law", async () => {
    expect(lawsOf(await verify(balls, { pages: "6-7" })).join()).toMatch(/= 0\.00411\d*·\w+\^3/);
  });
});
