import { expect, test } from "vitest";
import { verify } from "../../dataset/check/verify.js";
import { seeded } from "../../primitives/random.js";
import { lawfulTable } from "../../scripts/generators/lawful-table.js";
import { workspace } from "../../scripts/testing/workspace.js";

const SIZES = [3, 3.5, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40];
const lengthOf = (at) => [20, 35, 50, 80, 125][at % 5];

async function check(header, rows) {
  const text = typeof rows === "string" ? rows : [header.split(" "), ...rows].map((row) => row.join("\t")).join("\n");
  const { files, errata } = await verify(workspace().write("t.txt", text), { recognise: false });
  return {
    laws: files[0].tables.flatMap(({ laws }) => laws.map(({ law }) => law)),
    unchecked: files[0].tables.flatMap(({ unchecked }) => unchecked),
    found: errata.map(({ kind, printed, expected }) => `${kind} ${printed} ${expected}`),
  };
}
const spoil = (rows, at, column, text) => rows.with(at, rows[at].with(column, text));
const circles = SIZES.map((d) => [d, ((Math.PI * d * d) / 4).toFixed(3), (Math.PI * d).toFixed(2)]);

test.each([
  ["D m", SIZES.map((d) => [d, (0.00411 * d ** 3).toPrecision(3)]), ["m = 0.00411·D^3"]],
  ["m D", SIZES.map((d) => [(0.00411 * d ** 3).toPrecision(3), d]), ["m = 0.00411·D^3"]],
  [
    "D L m",
    SIZES.map((d, at) => [d, lengthOf(at), (0.00617 * d * d * lengthOf(at)).toFixed(2)]),
    ["m = 0.00617·D^2·L"],
  ],
  ["d S C", circles, ["S = 0.7854·d^2, where 0.7854 = π/4", "C = 3.1416·d, where 3.1416 = π"]],
  [
    "max min T",
    SIZES.map((d, at) => [
      d + 0.137,
      (d + 0.137 - at * at * 0.003 - 0.041).toFixed(3),
      (at * at * 0.003 + 0.041).toFixed(3),
    ]).map(([a, ...rest]) => [a.toFixed(3), ...rest]),
    ["min = max − T"],
  ],
])("finds the laws of %s", async (header, rows, laws) => {
  expect(await check(header, rows)).toEqual({ laws, unchecked: [], found: [] });
});

test("a wrong key breaks every law in its row, and is one finding", async () => {
  expect((await check("d S C", spoil(circles, 9, 0, 13))).found).toEqual(["label 13 12"]);
});

test("a wrong value is blamed alone, and a padded zero is not", async () => {
  expect((await check("d S C", spoil(spoil(circles, 9, 1, "118.097"), 3, 2, "15.70"))).found).toEqual([
    "value 118.097 113.097",
  ]);
  expect((await check("d S C", spoil(circles, 4, 1, "28.270"))).found).toEqual([]);
});

test("a value computed from a rounded column is right", async () => {
  const rows = SIZES.map((d) => [d, ((Math.PI * d * d) / 4).toFixed(1)]).map(([d, area]) => [
    d,
    area,
    (area * 7.85).toFixed(2),
  ]);
  expect(await check("d S m", rows)).toMatchObject({
    laws: ["S = 0.7854·d^2, where 0.7854 = π/4", "m = 7.85·S"],
    found: [],
  });
});

test("halves side by side are one table", async () => {
  const rows = spoil(circles, 15, 1, "409.874");
  expect(
    (
      await check(
        "d S C d S C",
        rows.slice(0, 10).map((row, at) => [...row, ...rows[at + 10]]),
      )
    ).found,
  ).toEqual(["value 409.874 490.874"]);
});

test("too few rows prove nothing", async () => {
  expect(await check("d S C", circles.slice(0, 4))).toEqual({ laws: [], unchecked: ["d", "S", "C"], found: [] });
});

test("a curve that is nearly a line gives no false alarm", async () => {
  const rows = Array.from({ length: 40 }, (_, at) => [20 + at, (10 * Math.log(20 + at) + 7).toFixed(1)]);
  expect((await check("x y", rows)).found).toEqual([]);
});

test("fractions of an inch give the other columns, and so the right one is blamed", async () => {
  const rows = Array.from({ length: 15 }, (_, at) => [
    `${at + 1}/16`,
    ((at + 1) / 16).toFixed(4),
    (((at + 1) * 25.4) / 16).toFixed(3),
  ]);
  expect(await check("inch x y", spoil(rows, 3, 2, "6.390"))).toMatchObject({
    laws: ["x = inch", "y = 25.4·inch"],
    found: ["value 6.390 6.350"],
  });
});

test.each([
  [
    "bolt heads",
    "3 2|4 2.8|5 3.5|6 4|8 5.3|10 6.4|12 7.5|14 8.8|16 10|18 12|20 12.5|22 14|24 15|27 17|30 18.7|36 22.5|42 26|48 30",
  ],
  [
    "bearings",
    "10 30|12 32|15 35|17 40|20 47|25 52|30 62|35 72|40 80|45 85|50 90|55 100|60 110|65 120|70 125|75 130|80 140|85 150|90 160|95 170|100 180",
  ],
])("chosen sizes of %s rise together by no law", async (_, text) => {
  expect(
    await check(
      "a b",
      text.split("|").map((row) => row.split(" ")),
    ),
  ).toMatchObject({ laws: [], found: [] });
});

test.each([
  ["commas between thousands", SIZES.map((d) => [d, Math.round(6.17 * d * d).toLocaleString("en")]), "m = 6.17·d^2"],
  [
    "every digit of a spreadsheet",
    SIZES.map((d) => [d, (d * 17 * Math.sqrt(3)) / 24]),
    "m = 1.2269·d, where 1.2269 = 17√3/24",
  ],
])("reads %s", async (_, rows, law) => {
  expect(await check("d m", rows)).toEqual({ laws: [law], unchecked: [], found: [] });
});

test("sizes may run across the table", async () => {
  const rows = [["d", "S", "C"], ...spoil(circles, 9, 1, "118.097")];
  const text = [0, 1, 2].map((at) => rows.map((row) => row[at]).join("\t")).join("\n");
  expect((await check("", text)).found).toEqual(["value 118.097 113.097"]);
});

const rollers = SIZES.flatMap((d) => [12, 20, 35].map((length) => [d, length]));
const scatterOf = (at) => 1 + (((at * 37) % 21) - 10) / 1200;

test("a column that scatters around a law has only its gross errors doubted", async () => {
  const rows = rollers.map(([d, l], at) => [d, l, (0.00617 * d * d * l * scatterOf(at)).toFixed(3)]);
  expect(await check("D L m", spoil(rows, 25, 2, "15.340"))).toMatchObject({
    laws: ["m ≈ 0.00617·D^2·L to within 3%"],
    found: ["value 15.340 12.340"],
  });
});

test("thin tubes get their own law, and not the product that is near it", async () => {
  const rows = rollers.map(([d, l]) => [d * 30, l / 10, (0.02466 * (l / 10) * (d * 30 - l / 10)).toFixed(3)]);
  expect(await check("a b m", rows)).toMatchObject({ laws: ["m = 0.02466·b·(a − b)"], found: [] });
});

test("bolts with heads are near a product, which is not claimed", async () => {
  const rows = rollers.map(([d, l]) => [d, l * 20, (0.00617 * d * d * (l * 20 + d / 2)).toFixed(2)]);
  expect(await check("a b m", rows)).toMatchObject({ laws: [], found: [] });
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])("random table %i has no law", async (seed) => {
  expect(await check("", lawfulTable(seeded(seed), { rows: 6 * seed, laws: 0, wrongShare: 0 }).text)).toMatchObject({
    laws: [],
    found: [],
  });
});

test("a tenth of the cells being wrong does not bend the laws", async () => {
  const { text, planted } = lawfulTable(seeded(3), { rows: 120, laws: 4, wrongShare: 0.1 });
  const { errata } = await verify(workspace().write("t.txt", text), { recognise: false });
  expect(new Set(errata.map(({ readings, column }) => `${readings[0].line} ${column.slice(1)}`))).toEqual(planted);
});
