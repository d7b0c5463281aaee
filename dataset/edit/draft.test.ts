import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { build } from "../api/build.js";
import { importWitness } from "./import.js";

/** The untouched draft of a text, built. */
async function drafted(text, name = "t.txt") {
  const space = workspace();
  space.run("init", "own");
  const sources = space.path("own");
  const { tables } = await importWitness(space.write(name, text), { standard: "s", sources });
  await build({ sources, out: space.path("out") });
  const { errata } = JSON.parse(space.read("out/errata.json"));
  return {
    recipe: space.read("own/s/recipe.yaml"),
    found: errata.flatMap(({ severity, printed }) => (severity === "note" ? [] : [printed])).sort(),
    rows: tables.map(({ table }) => JSON.parse(space.read(`out/s/table-${table}.json`)).rows),
  };
}

const lines = (...rows) => `${rows.map((row) => [row].flat().join("\t")).join("\n")}\n`;
const BORES = [20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 100];
const OUTER = [47, 52, 62, 72, 80, 85, 90, 100, 110, 120, 125, 130, 140, 150, 160, 180];
const code = (type, d) => `${type}${String(d / 5).padStart(2, "0")}`;

test("a draft doubts a designation that breaks its column's form, or does not follow its size", async () => {
  const three = (size) => String(size).padStart(3, "0");
  const sizes = [10, 11, 13, 14, 16, 19, 20, 22, 25, 28, 30, 32, 36, 37, 40, 45, 48, 50, 56, 60];
  const text = lines(
    ["Обозначение", "d"],
    ...sizes.map((d) => [`${three(d)}-${three(d + 3)}-19`, `${d - 1},${d % 3 ? 6 : 5}`]),
  );
  const { found } = await drafted(
    text.replace("016-019", "016-19").replace("036-", "086-").replace("053-19", "053-13"),
  );
  expect(found).toEqual(["016-19-19", "050-053-13", "086-039-19"]);
});

test("type numbers are a header, and the designations under them are no matrix", async () => {
  const text = lines(
    ["Обозначение подшипников типа", "Обозначение подшипников типа", "d", "D"],
    ["36000", "46000", "", ""],
    ...BORES.map((d, at) => [code(362, d), code(462, d), d, OUTER[at]]),
  );
  const { rows, recipe, found } = await drafted(text.replace("46211", "46217"));
  expect(rows[0]).toHaveLength(BORES.length);
  expect(rows[0][0]).toEqual({ designation_36000: "36204", designation_46000: "46204", d: 20, D: 47 });
  expect(recipe).toMatch(/check: unique, column: designation_46000/);
  expect(recipe).toMatch(/last: 2, times: 5, column: d/);
  expect(found).toContain("46217");
  expect(found).not.toContain("55");
  expect((await drafted(text.replace("\t55\t", "\t54\t"))).found).toContain("54");
});

test("columns that share a number in their header are no matrix", async () => {
  const mass = "Масса подшипников серии ширин 4, кг";
  const text = `<table><tr><td rowspan=3>d<td colspan=4>${mass}<tr><td colspan=2>8<td colspan=2>9<tr>${"<td>с кольцом<td>без кольца".repeat(2)}
    ${BORES.map((d, at) => `<tr><td>${d}${[3, 2, 5, 4].map((by) => `<td>${by * OUTER[at] + ((at * by) % 7)}`).join("")}`).join("")}</table>`;
  const { rows } = await drafted(text, "t.html");
  expect(rows[0].map((row) => Object.keys(row).length)).toEqual(BORES.map(() => 5));
});

test("sibling tables get one set of columns, though one of them leaves a column empty", async () => {
  const header = ["Обозначение", "d, мм", "D, мм", "Масса, кг"];
  const table = (number, type, mass) =>
    lines(`Таблица ${number}`, header, ...BORES.map((d, at) => [code(type, d), d, OUTER[at], mass(at)]));
  const { rows } = await drafted(table(1, 2, (at) => `0,${11 + ((at * 37) % 80)}`) + table(2, 3, () => "—"));
  expect(rows.map(([row]) => Object.keys(row))).toEqual(Array(2).fill(["designation", "d", "D", "mass"]));
});

test("tables with no caption and one header's worth of columns each keep their own rows", async () => {
  const table = (last, from) => lines(["d", last], ...BORES.map((d, at) => [d + from, OUTER[at] + from]), "");
  const { rows } = await drafted(table("D", 0) + table("L", 1) + table("D", 2));
  expect(rows.map((own) => [own.length, own[0].d])).toEqual([
    [16, 20],
    [16, 21],
    [16, 22],
  ]);
});

test("a line of nothing but dashes does not cost a draft its table", async () => {
  const text = lines(
    ["Обозначение", "d", "D"],
    ...BORES.map((d, at) => (at === 5 ? ["—", "—", "—"] : [code(2, d), d, OUTER[at]])),
  );
  expect((await drafted(text)).rows[0]).toHaveLength(BORES.length - 1);
});

test("a deviation that grows in steps with the mass is no law of it", async () => {
  const rows = Array.from({ length: 40 }, (_, at) => [
    6 + at,
    -(Math.round((0.11 + at * 0.012) * 10) / 10),
    (0.11 + at * 0.012).toFixed(2),
  ]);
  const { recipe, found } = await drafted(lines(["d", "Пред. откл.", "Масса, кг"], ...rows));
  expect(recipe).not.toMatch(/deviation = /);
  expect(found).toEqual([]);
});

test("a draft checks a product table by its neighbours", async () => {
  const areas = [5.03, 8.78, 14.2, 20.1, 36.6, 58, 84.3, 115, 157, 192, 245, 303, 353, 459, 561];
  const load = (area, at) => Number((area * (at > 7 ? 830 : 800)).toPrecision(3));
  const rows = areas.map((area, at) => [
    at + 3,
    area,
    ...[330, 420, 1040].map((stress) => Number((area * stress).toPrecision(3))),
    load(area, at),
  ]);
  const { recipe, found } = await drafted(lines(["n", "A", "B", "C", "E", "F"], ...rows).replace("203000", "230000"));
  expect(recipe).toMatch(/check: neighbours/);
  expect(found).toEqual(["230000"]);
});
