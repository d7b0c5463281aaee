import fc from "fast-check";
import { expect, test } from "vitest";
import { readDocument } from "../../../extract/read-document.js";
import { findTables } from "../../../extract/table/find-tables.js";
import { seriesOf } from "../precision.js";
import { sheetOf } from "../sheets.js";
import { findNeighbourPatterns } from "./neighbours.js";

async function check(header, rows) {
  const text = [header, ...rows].map((row) => row.join(";")).join("\n");
  const { blocks } = await readDocument(new TextEncoder().encode(text), "table.csv");
  const sheet = sheetOf(findTables(blocks)[0], "a");
  const series = sheet.fields.map(({ readings }) => seriesOf(readings));
  const [{ breaks = [], supports = [] } = {}] = findNeighbourPatterns(sheet, series, new Set());
  return {
    found: breaks.map(({ field, row, expected }) => [field.readings[row].cell.text, expected]),
    checked: supports.length,
  };
}

const SIZES = [3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30];
const AREAS = [5.03, 8.78, 14.2, 20.1, 36.6, 58, 84.3, 115, 157, 192, 245, 303, 353, 459, 561];
const HEADER = ["d", "A", "B", "C", "E"];

function loads() {
  return SIZES.map((d, at) => [
    d,
    ...[330, 400, d > 12 ? 830 : 800, 1040].map((stress) => Number((AREAS[at] * stress).toPrecision(3))),
  ]);
}

test("a product table is checked whole, and a factor that changes part of the way down is no fault", async () => {
  expect(await check(HEADER, loads())).toEqual({ found: [], checked: 60 });
});

test("a slip in a product table is found in its own cell, at the edge too", async () => {
  const rows = loads();
  [rows[8][2], rows[14][4]] = [52800, 58300];
  const { found } = await check(HEADER, rows);
  expect(found.map(([text]) => text).sort()).toEqual(["52800", "58300"]);
  expect(Number(found.find(([text]) => text === "52800")[1]) / 62800).toBeCloseTo(1, 2);
});

function masses(step = 0) {
  return Array.from({ length: 24 }, (_, at) => [
    20 + at,
    (0.0123 * (20.3 + at) ** 2 + 0.37 * at + (at > 12 ? step : 0)).toFixed(2),
  ]);
}

test("a cell off the curve of its neighbours is found, and a step is not", async () => {
  const rows = masses(0.4);
  expect((await check(["d", "m"], rows)).found).toEqual([]);
  const right = rows[6][1];
  rows[6][1] = (Number(right) + 0.1).toFixed(2);
  const { found } = await check(["d", "m"], rows);
  expect(found.map(([text]) => text)).toEqual([rows[6][1]]);
  expect(Number(found[0][1])).toBeCloseTo(Number(right), 1);
});

test("two neighbours that have changed places are one finding", async () => {
  const rows = masses();
  [rows[9][1], rows[10][1]] = [rows[10][1], rows[9][1]];
  expect((await check(["d", "m"], rows)).found).toEqual([[rows[9][1], rows[10][1]]]);
});

test("chosen sizes with an exception give no finding, and nothing is checked", async () => {
  const rows = Array.from({ length: 20 }, (_, at) => [10 + at, at === 9 ? 285 : 100 + 20 * at]);
  expect(await check(["d", "L"], rows)).toEqual({ found: [], checked: 0 });
});

test("noise gives no finding, and nothing is checked", async () => {
  const noise = fc.uniqueArray(fc.noBias(fc.integer({ min: 1000, max: 9999 })), { minLength: 60, maxLength: 60 });
  await fc.assert(
    fc.asyncProperty(noise, async (figures) => {
      const rows = SIZES.map((d, at) => [d, ...figures.slice(4 * at, 4 * at + 4)]);
      expect(await check(HEADER, rows)).toEqual({ found: [], checked: 0 });
    }),
    { seed: 1, numRuns: 25 },
  );
});
