import fc from "fast-check";
import { expect, test } from "vitest";
import { readDocument } from "../../../extract/read-document.js";
import { findTables } from "../../../extract/table/find-tables.js";
import { proposeNeighbours } from "../../infer/propose-neighbours.js";
import { sketchOf } from "../../infer/sketch.js";
import { askNeighbours } from "./ask.js";
import { crossingOf } from "./curve.js";
import { allows } from "./spot.js";

async function check(header, rows) {
  const text = [header, ...rows].map((row) => row.join(";")).join("\n");
  const { blocks } = await readDocument(new TextEncoder().encode(text), "table.csv");
  const sketch = sketchOf(findTables(blocks)[0], "a");
  const columns = new Map(sketch.fields.map(({ name, readings }) => [name, readings]));
  const opinions = askNeighbours(columns, proposeNeighbours(sketch));
  return {
    found: opinions
      .filter((one) => !allows(one, one.spot.value))
      .map((one) => [one.spot.reading.cell.text, one.centre]),
    checked: opinions.length,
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
  expect(found.find(([text]) => text === "52800")[1] / 62800).toBeCloseTo(1, 2);
});

function masses(step = 0) {
  return Array.from({ length: 24 }, (_, at) => [
    20 + at,
    (0.0123 * (20.3 + at) ** 2 + 0.37 * at + (at > 12 ? step : 0)).toFixed(2),
  ]);
}

test("the last row before a change of factor is not convicted by the curve that the change bends", async () => {
  const areas = [5.03, 8.78, 14.2, 20.1, 28.9, 36.6, 58, 84.3, 115, 157, 192, 245, 303, 353, 459, 561, 694, 817, 976];
  const sizes = [3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39];
  const rows = sizes.map((d, at) => [
    d,
    areas[at],
    ...[d > 16 ? 830 : 800, 900, 1040].map((stress) => Number((areas[at] * stress).toPrecision(3))),
  ]);
  expect((await check(["d", "Area", "8.8", "9.8", "10.9"], rows)).found).toEqual([]);
});

test("a cell off the curve of its neighbours is found, and a step is not", async () => {
  const rows = masses(0.4);
  expect((await check(["d", "m"], rows)).found).toEqual([]);
  const right = rows[6][1];
  rows[6][1] = (Number(right) + 0.1).toFixed(2);
  const { found } = await check(["d", "m"], rows);
  expect(found.map(([text]) => text)).toEqual([rows[6][1]]);
  expect(found[0][1]).toBeCloseTo(Number(right), 1);
});

test("a step is no fault, wherever it falls and whatever its size", async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 3, max: 20 }), fc.integer({ min: -40, max: 200 }), async (from, step) => {
      const rows = masses().map(([d, m], at) => [d, (Number(m) + (at >= from ? step / 100 : 0)).toFixed(2)]);
      expect((await check(["d", "m"], rows)).found).toEqual([]);
    }),
    { seed: 1, numRuns: 60 },
  );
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

test("rounded points of a parabola give its value within the blur that is stated", () => {
  const factor = fc.integer({ min: -5000, max: 5000 }).map((whole) => whole / 37);
  fc.assert(
    fc.property(factor, factor, factor, (a, b, c) => {
      const points = [-4, -2, -1, 1, 3, 5].map((x) => ({ x, y: Math.round(a * x * x + b * x + c), unit: 1 }));
      const crossing = crossingOf(points, 2);
      fc.pre(crossing !== undefined);
      expect(Math.abs(crossing.y - c)).toBeLessThanOrEqual(crossing.blur + 1e-9);
    }),
  );
});

test("points with one off the line have no crossing", () => {
  const points = (last) => [10, 20, 40, last].map((y, at) => ({ x: [-2, -1, 1, 2][at], y, unit: 1 }));
  expect(crossingOf(points(50), 1).y).toBeCloseTo(30, 9);
  expect(crossingOf(points(54), 1)).toBeUndefined();
});
