import { expect, test } from "vitest";
import { judgeText } from "../../scripts/testing/judge-text.js";

import { caseAgainst } from "./unfounded.js";

const recipe = (formula) => `tables:
  - id: 1
    title: T
    key: [a]
    columns:
      a: { title: Side }
      area: { title: Area, decimals: 0, formula: ${formula} }
      edge: { title: Edge, decimals: 0, formula: 4 * a }`;
const TEXT = "a|area|edge\n2|4|8\n3|19|12\n4|16|16\n5|25|20\n6|36|24\n7|49|28";

test("a formula corrects values only if its column bears it out", async () => {
  expect((await judgeText(recipe("a ^ 2"), [TEXT])).cell("3", "area")).toMatchObject({ value: 9, status: "corrected" });
  const { cell } = await judgeText(recipe("1.5 * a ^ 2"), [TEXT]);
  expect(cell("6", "area")).toMatchObject({ value: 36, status: "suspect" });
});

test.each([
  ["scattered misprints", [3, -40, 100, 7, -2, 900, -5, 12], undefined],
  ["misses all one way", [3, 40, 100, 7, 2, 900, 5, 12], "one-way"],
  ["a constant that is cut short", [1, 1, 1, -1000], "one-way"],
])("%s", (_, misses, kind) => {
  expect(caseAgainst(misses.flatMap((miss) => [miss, 0, 0, 0, 0]))?.kind).toBe(kind);
});

test("a run of misses", () => {
  expect(caseAgainst([...Array(30).fill(0), 3, -40, 100, 7, -2, 900]).kind).toBe("run-of-misses");
});
