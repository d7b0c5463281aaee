import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { verify } from "./verify.js";

const standard = "gost-24705-2004";
const GOOD = [
  "3;0,5;2,675;2,459;2,387",
  "4;0,7;3,545;3,242;3,141",
  "5;0,8;4,480;4,134;4,019",
  "10;1,5;9,026;8,376;8,160",
];
const run = (lines, ...flags) => {
  const space = workspace();
  space.write("t.csv", lines.join("\n"));
  const { status, stdout } = space.run("verify", "t.csv", "--standard", standard, "--format", "json", ...flags);
  return { status, ...JSON.parse(stdout) };
};

test.each([
  [
    "a column that repeats another",
    [
      "Size;Pitch;Pitch diameter;Minor diameter;Root diameter",
      ...GOOD.map((line) => line.replace(/;([\d,]+);[\d,]+(;[\d,]+)$/, ";$1;$1$2")),
    ],
    4,
  ],
  ["labels ten times too large", ["d;P;d2;d1;d3", ...GOOD.map((line) => line.replace(/^(\d);/, "$10;"))], 3],
  ["a size of its own that fits nothing", ["d;P;d2;d1;d3", ...GOOD, "13;1,75;1,1;1,2;1,3"], 1],
])("%s: errors", (_, lines, count) => {
  const { status, errata } = run(lines);
  expect([status, errata.filter(({ severity }) => severity === "error").length]).toEqual([1, count]);
});

test.each([
  [
    "a column of its own",
    ["d;P;d2;d1;d3;Сверло", ...GOOD.map((line) => `${line};7,7`)],
    'column "Сверло" is none of table 1',
  ],
  [
    "an empty column",
    ["d;P;d2;d1;d3", ...GOOD.map((line) => line.replace(/[\d,]+$/, ""))],
    'nothing could be read in column "d3"',
  ],
])("%s is unchecked, and fails --strict", (_, lines, reason) => {
  expect(run(lines)).toMatchObject({
    status: 0,
    unchecked: [{ file: "t.csv", place: { line: 2 }, cells: 4, reason: expect.stringContaining(reason) }],
  });
  expect(run(lines, "--strict").status).toBe(1);
});

test("another table in the file is unchecked, and does not fail --strict", () => {
  expect(run(["d;P;d2;d1;d3", ...GOOD, "", "Таблица 7", "Партия;Выборка", "8;2", "15;3"], "--strict")).toMatchObject({
    status: 0,
    checked: 20,
    unchecked: [{ cells: 4, reason: "table 7 is no table of GOST 24705-2004" }],
  });
});

test("thousands of sizes that the standard lacks are one finding, and a wrong one among them is still an error", async () => {
  const rows = Array.from({ length: 2000 }, (_, at) => `${700 + at};1;${699 + at},${at === 5 ? 530 : 350}`);
  const { errata, checked } = await verify(workspace().write("t.csv", ["d;P;d2", ...rows].join("\n")), { standard });
  expect(errata.filter(({ severity }) => severity === "error").map(({ printed }) => printed)).toEqual(["704,530"]);
  expect([errata.length, checked]).toEqual([3, 6000]);
});

test("the 1981 edition has 17 faulty rows by the recipe of 2004", async () => {
  const { errata, unchecked } = await verify("sources/gost-24705-81/a.html", { standard });
  expect(errata.map(({ printed }) => printed)).toEqual(expect.arrayContaining(["в", "3!6,103", "630", "38,000"]));
  expect([errata.length, unchecked]).toEqual([17, []]);
});

test("the 1981 edition is evidence on the errata of 2004, and no witness", () => {
  const errata = JSON.parse(readFileSync("dataset/v1/errata.json", "utf8")).errata.filter(
    ({ standard: id, kind }) => id === standard && kind === "value",
  );
  expect(
    errata.map(
      ({ evidence, origin }) => `${/GOST 24705-81, table 1, prints (\S+)/.exec(evidence.join())[1]} ${origin}`,
    ),
  ).toEqual(["50,670", "118,505", "117,639", "225,670", "286,752"].map((text) => `${text} print`));
});

const WRONG = "10;1,25;9,188;8,674;8,466";

test.each([
  ["lines with another separator", ["d;P;d2;d1;d3", ...GOOD, WRONG.replaceAll(",", ".").replaceAll(";", ",")]],
  ["tabs after semicolons", ["d;P;d2;d1;d3", ...GOOD, WRONG.replaceAll(";", "\t")]],
  ["values with their unit", ["d;P;d2;d1;d3", ...[...GOOD, WRONG].map((line) => `${line} мм`)]],
  [
    "coarse and fine pitches apart",
    [
      "d;Шаг крупный;Шаг мелкий;d2;d1;d3",
      ...GOOD.map((line) => line.replace(/^[^;]*;[^;]*;/, "$&;")),
      WRONG.replace(";", ";;"),
    ],
  ],
])("%s are read whole", (_, lines) => {
  const { checked, errata, unchecked } = run(lines);
  expect([checked, errata.map(({ expected }) => expected), unchecked]).toEqual([25, ["8.647"], []]);
});

test("a column of dashes is unchecked, and one that fits only as micrometres is noted", () => {
  const lastAs = (change) => run(["d;P;d2;d1;d3", ...GOOD.map((line) => line.replace(/[^;]*$/, change))]);
  expect(lastAs("—").unchecked).toMatchObject([{ cells: 4 }]);
  expect(lastAs((text) => text.replace(",", "")).errata).toMatchObject([{ summary: expect.stringMatching(/microm/) }]);
});
