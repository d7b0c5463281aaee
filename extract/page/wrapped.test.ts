import { expect, test } from "vitest";
import { joinWrapped } from "./wrapped.js";

const GLYPH = 20;
const region = (column, ...lines) => ({
  columns: [column, column],
  box: [column * 100, 0, column * 100 + 100, 400],
  lines: lines.map(([text, y]) => [
    { text, y, columns: [column, column], marks: [], box: [column * 100, y - 10, column * 100 + 80, y + 10] },
  ]),
});
const textsOf = (...regions) => joinWrapped(regions, GLYPH).map(({ lines }) => lines.flat().map(({ text }) => text));

test.each([
  [["Св. 11,2", "до 22,4"], ["Св. 11,2 до 22,4"]],
  [["102;", "108"], ["102; 108"]],
  [
    ["Св. 1 до 3", "Св. 3 до 6"],
    ["Св. 1 до 3", "Св. 3 до 6"],
  ],
  [
    ["102", "108"],
    ["102", "108"],
  ],
])("a ruled cell with the lines %j holds %j", (lines, joined) => {
  expect(textsOf(region(0, ...lines.map((text, at) => [text, 20 + 30 * at])))).toEqual([joined]);
});

test("the last digit of a number that did not fit its column is no row", () => {
  const labels = region(0, ["1,5", 20], ["2,5", 80], ["3,5", 110]);
  expect(textsOf(labels, region(1, ["9,02", 20], ["6", 50], ["8,376", 80], ["8,160", 110]))[1]).toEqual([
    "9,026",
    "8,376",
    "8,160",
  ]);
});
