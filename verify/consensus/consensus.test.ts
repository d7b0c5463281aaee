import { expect, test } from "vitest";
import { build } from "../../dataset/api/build.js";
import { judgeText } from "../../scripts/testing/judge-text.js";
import { workspace } from "../../scripts/testing/workspace.js";

const RECIPE = `quantities:
  T: { title: Tolerance, by: [size] }
  F: { title: Offset, by: [letter] }
tables:
  - id: 1
    title: T
    key: [size, letter]
    printed: [size, { across: letter, cells: { stack: [upper, lower] } }]
    columns:
      size: { title: Size }
      letter: { title: Letter, type: text, parts: { name: [e, f, g, h] } }
      upper: { title: Upper }
      lower: { title: Lower }
    checks:
      - { check: consensus, where: { letter: e, size: 40 }, reason: An exception, columns: { upper: -31, lower: -31 - T(size) } }
      - { check: consensus, columns: { upper: F(letter), lower: F(letter) - T(size) } }`;
const MATRIX = `Size|e|f|g|h
10|-30 -39|-20 -29|-10 -19|-1 -10
20|-30 -43|-20 -33|-10 -23|-1 -14
30|-30 -46|-20 -36|-10 -26|-1 -17
40|-31 -50|-20 -39|-10 -29|-1 -20`;

test("a matrix that agrees with itself is confirmed, exception and all", async () => {
  const { found, cell, rows } = await judgeText(RECIPE, [MATRIX]);
  expect([found, rows.length, cell("20 f", "lower").status]).toEqual([[], 16, "confirmed"]);
});

test("the majority convicts one cell and gives its value", async () => {
  const { errata, cell } = await judgeText(RECIPE, [MATRIX.replace("-33", "-38")]);
  expect(errata).toMatchObject([{ id: "s/1/20xf/lower", severity: "error", printed: "-38", expected: "-33" }]);
  expect(cell("20 f", "lower")).toMatchObject({ value: -33, status: "corrected" });
});

test("a ruling against the consensus is flagged", async () => {
  const ruling = { erratum: "s/1/20xf/lower", action: "reject", readings: ["a: -20 -38"] };
  expect((await judgeText(RECIPE, [MATRIX.replace("-33", "-38")], [ruling])).cell("20 f", "lower")).toMatchObject({
    value: -38,
    status: "suspect",
  });
});

test("the example builds from its stored reading, with four misprints and the values of ISO 286", async () => {
  const space = workspace();
  const { errata, tables } = await build({ sources: "examples/limits-and-fits", out: space.path("out") });
  expect(tables.map(({ rows }) => rows)).toEqual([2066, 1841]);
  expect(errata.map(({ printed, expected, origin }) => `${printed} ${expected} ${origin}`).sort()).toEqual([
    "+45 46 print",
    "-120 -200 print",
    "-4 -14 print",
    "-530 -630 print",
  ]);
  for (const line of ["18,24,h7,0,-21", "30,40,g6,-9,-25", "50,65,k6,21,2", "6,10,js7,7,-7"])
    expect(space.read("out/gost-25347-82/table-7.csv")).toContain(`\n${line}\n`);
  for (const line of ["18,24,H7,21,0", "80,100,K7,10,-25", "250,280,M6,-9,-41"])
    expect(space.read("out/gost-25347-82/table-8.csv")).toContain(`\n${line}\n`);
});
