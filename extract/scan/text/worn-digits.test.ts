import { expect, test } from "vitest";
import { findWornDigits } from "./worn-digits.js";

test.each([
  ["18 22 25 28 82 38 45 52", [4]],
  ["d 9,5 7,5 — 5,7 6,5 5,2 4,5 4,0", [4, 5]],
  ["18 22 25 28 72 38 45 52", []],
  ["10 20 30 15 25 85 20 30 40", []],
  ["18 82 38", []],
  ["-2,8 -3,0 -3,2 -3,4 -2,6 -3,8", [4]],
  ["45,000 46,038 47625 49,212 50,000", [2]],
])("in %s, doubts the figures at %j", (column, places) => {
  expect(findWornDigits(column.split(" "))).toEqual(places);
});
