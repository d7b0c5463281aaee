import { expect, test } from "vitest";
import { judgeText } from "../../scripts/testing/judge-text.js";

const RODS = `tables:
  - id: 1
    title: Rods
    key: [d, l]
    printed: [l, { across: d, cells: m }]
    columns: { d: { title: d }, l: { title: l }, m: { title: m, decimals: 1, slack: 1 } }
    checks: [{ check: offset, column: m, formula: d * l / 10, within: [d] }]`;
const COPY = "l|2|4|6\n10|7,0|15,0|26\n20|9,0|19,1|32\n30|11,0|23,0|38\n40|13,0|27,0|44\n50|15,0|31,0|50";

test("each group has its own constant, and a value near its law is only plausible", async () => {
  const { found, cell } = await judgeText(RODS, [COPY]);
  expect([found, cell("2 10", "m").status, cell("4 20", "m").value]).toEqual([[], "plausible", 19.1]);
});

test("a value that misses is kept, and its erratum says what it should be near", async () => {
  const { errata, cell } = await judgeText(RODS, [COPY.replace("23,0", "28,0")]);
  expect(cell("4 30", "m")).toMatchObject({ value: 28, status: "suspect" });
  expect(errata).toMatchObject([
    { severity: "suspect", expected: "23.0", summary: expect.stringContaining("near 23.0") },
  ]);
});

test("under a wrong header even the row at the median is doubted", async () => {
  const { cell } = await judgeText(RODS, [COPY.replace("l|2|4", "l|2|5")]);
  expect([10, 20, 30, 40, 50].map((l) => cell(`5 ${l}`, "m").status)).toEqual(Array(5).fill("suspect"));
});

test.each(["×", "X", "х"])("the sign %s in the place of a figure is a mark", async (sign) => {
  const recipe = `tables:
  - id: 1
    title: Lengths
    key: [l]
    columns:
      l: { title: l }
      b: { title: b, optional: true }
      thread: { title: Thread, type: text, marks: { "×": full, "": partial } }`;
  const { rows } = await judgeText(recipe, [`l|b\n10|${sign}\n20|18\n30|18\n40|18`]);
  expect(rows.slice(0, 2)).toEqual([
    { l: 10, b: null, thread: "full" },
    { l: 20, b: 18, thread: "partial" },
  ]);
});
