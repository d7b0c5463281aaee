import fc from "fast-check";
import { expect, test } from "vitest";
import { judgeText } from "../../scripts/testing/judge-text.js";
import { longestRising } from "../rows/order.js";

const columns = "{ a: { title: A }, b: { title: B }, c: { title: C } }";
const table = (id, more) => `\n  - { id: ${id}, title: T, key: [a], columns: ${columns}, ${more} }`;
const rows = (text) => `a|b|c\n${text.replaceAll(" ", "|").replaceAll(",|", "\n")}`;

test.each([
  ["holds, column: b, condition: b < c, reason: R", "1 2 3, 2 3 4, 3 4 5", "1 2 3, 2 5 4, 3 4 5", ["2/b"]],
  ["equal, left: a + b, right: c, blame: [c]", "1 2 3, 2 3 5, 3 4 7", "1 2 3, 2 3 6, 3 4 7", ["2/c"]],
  ["equal, left: b, right: c, band: [0.9, 1.1], blame: [b]", "1 20 21, 2 30 29", "1 20 21, 2 39 29", ["2/b"]],
  [
    "rises, column: b, with: a, within: []",
    "1 2 0, 2 3 0, 3 4 0, 4 5 0, 5 6 0",
    "1 2 0, 2 3 0, 3 9 0, 4 5 0, 5 6 0",
    ["3/b"],
  ],
  ["unique, column: b", "1 2 0, 2 3 0, 3 4 0", "1 2 0, 2 3 0, 3 2 0", ["1/b", "3/b"]],
  ["depends, column: c, on: b", "1 5 7, 2 5 7, 3 5 7, 4 6 9", "1 5 7, 2 5 8, 3 5 7, 4 6 9", ["2/c"]],
  ["ranges, from: a, to: b, within: [], meet: true", "1 3 0, 3 6 0, 6 10 0", "1 3 0, 3 5 0, 6 10 0", ["3/b", "6/a"]],
])("check: %s", async (check, sound, broken, cells) => {
  const recipe = `tables:${table(1, `checks: [{ check: ${check} }]`)}`;
  expect((await judgeText(recipe, [rows(sound)])).found).toEqual([]);
  expect((await judgeText(recipe, [rows(broken)])).found).toEqual(
    cells.map((cell) => `1/${cell} suspect undetermined`),
  );
});

test.each([
  ["checks: [{ check: agrees, tables: [1], columns: { b: b } }]", "1 2 3, 2 9 5, 3 4 7", "2/conflict/b"],
  ["sameRows: [1]", "1 2 3, 3 4 7", "2/2/missing-row"],
])("two tables: %s", async (link, second, found) => {
  const first = "1 2 3, 2 3 5, 3 4 7";
  const judge = (text) =>
    judgeText(
      `tables:${table(1, "")}${table(2, link)}`,
      Array(2).fill(`Table 1\n${rows(first)}\nTable 2\n${rows(text)}`),
    );
  expect((await judge(first)).found).toEqual([]);
  expect((await judge(second)).found).toEqual([`${found} suspect undetermined`]);
});

test("a merged cell that is out of order is doubted in all its rows", async () => {
  const recipe = `tables:${table(1, "checks: [{ check: rises, column: b, with: a, within: [] }]")}`;
  const body = [2, 3, 9, 5, 6].map((b, at) => `<tr><td>${2 * at + 1}<td rowspan=2>${b}<td>0<tr><td>${2 * at + 2}<td>0`);
  const { cell } = await judgeText(recipe, [`<table><tr><td>a<td>b<td>c${body.join("")}</table>`]);
  const doubted = ["3", "4", "5", "6", "7", "8"].filter((key) => cell(key, "b").status === "suspect");
  expect(doubted).toEqual(["5", "6"]);
});

test("the longest rising series never falls, and no longer one exists", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 9 }), { maxLength: 30 }), (values) => {
      const kept = [...longestRising([...values.keys()], (at) => values[at])]
        .sort((a, b) => a - b)
        .map((at) => values[at]);
      const lengths = [];
      for (const value of values) lengths.push(1 + Math.max(0, ...lengths.filter((_, at) => values[at] <= value)));
      expect(kept).toEqual(kept.toSorted((a, b) => a - b));
      expect(kept).toHaveLength(Math.max(0, ...lengths));
    }),
  );
});

test("a step of a series is held against the rest of its block", async () => {
  const recipe = `tables:
  - id: 1
    title: T
    key: [a, b]
    series: { along: b, value: c, ratios: [[1, 1], [2, 2], [3, 4], [4, 8]], tolerance: 0.05 }
    columns: ${columns}`;
  expect((await judgeText(recipe, [rows("5 1 10, 5 2 20, 5 3 46, 5 4 80")])).found).toEqual([
    "1/5x3/c suspect undetermined",
  ]);
});

test("a key that does not tell the rows apart stops the build", async () => {
  const text = rows([1, 2, 3, 4, 5].map((a) => `${a} 1 ${a}, ${a} 2 ${a + 7}`).join(", "));
  await expect(judgeText(`tables:${table(1, "")}`, [text])).rejects.toThrow(/key \[a\].*5 of 10 would be dropped/);
});
