import fc from "fast-check";
import { expect, test } from "vitest";
import { judgeText } from "../../scripts/testing/judge-text.js";

const RODS = `
tables:
  - id: 4
    title: Rods
    key: [d, L]
    columns:
      d: { title: Diameter }
      L: { title: Length }
      S: { title: Section, decimals: 2, formula: pi / 4 * d^2 }
      m: { title: Mass, decimals: 3, formula: 0.00617 * d^2 * L }
`;
const HEADER = ["d", "L", "S", "m"];
const lines = (rows) => rows.map((row) => row.join("|")).join("\n");
const sizes = fc
  .uniqueArray(fc.tuple(fc.integer({ min: 3, max: 40 }), fc.constantFrom(20, 50, 125)), {
    minLength: 8,
    maxLength: 30,
    selector: String,
  })
  .map((pairs) => pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]))
  .map((pairs) =>
    pairs.map(([d, L]) => [
      d,
      L,
      ((Math.PI * d * d) / 4).toFixed(2),
      (Math.round((617 * d * d * L) / 100) / 1000).toFixed(3),
    ]),
  );
const HABITS = {
  "labels printed once": (rows) =>
    rows.map((row, at) => (at > 1 && row[0] === rows[at - 1][0] ? row.with(0, "") : row)),
  "an extra column": (rows) => rows.map((row, at) => [...row, at === 0 ? "Price" : 7 + ((at * at) % 11)]),
  "columns in another order": (rows) => rows.map((row) => [row[0], row[1], ...row.slice(2).reverse()]),
};
const SHAPES = {
  plain: lines,
  turned: (rows) => lines(rows[0].map((_, column) => rows.map((row) => row[column]))),
  halves: ([header, ...rows]) => {
    const half = Math.ceil(rows.length / 2);
    return lines([
      [...header, ...header],
      ...rows.slice(0, half).map((row, at) => [...row, ...(rows[half + at] ?? header.map(() => ""))]),
    ]);
  },
  pages: ([header, ...rows], cut) =>
    `${lines([header, ...rows.slice(0, cut)])}\n\nПродолжение таблицы 4\n${lines([header, ...rows.slice(cut)])}`,
  "pages of columns": (rows) =>
    `${lines(rows.map((row) => row.slice(0, 3)))}\n\nОкончание таблицы 4\n${lines(rows.map((row) => row.toSpliced(2, 1)))}`,
};

test("one table gives the same rows however it is printed", async () => {
  await fc.assert(
    fc.asyncProperty(
      sizes,
      fc.subarray(Object.keys(HABITS)),
      fc.constantFrom(...Object.keys(SHAPES)),
      fc.integer({ min: 1, max: 7 }),
      fc.boolean(),
      async (rows, habits, shape, cut, among) => {
        const table = `Таблица 4\n${SHAPES[shape](
          habits.reduce((printed, habit) => HABITS[habit](printed), [HEADER, ...rows]),
          cut,
        )}`;
        const others = among
          ? ["Таблица 3\nd|L|a|b\n1|2|30|4\n5|6|70|8\n\n", "\n\nТаблица 5\nПартия|Выборка\n2-8|2\n9-15|3"]
          : ["", ""];
        const outcome = await judgeText(RODS, [others.join(table)]);
        expect(outcome.rows.map(Object.values)).toEqual(rows.map((row) => row.map(Number)));
        // A column that binds to nothing is a doubt of its own.
        expect(outcome.errata.filter(({ id, severity }) => severity !== "note" && !id.endsWith("-stray"))).toEqual([]);
      },
    ),
    { numRuns: 300 },
  );
});

const TUBES = `
tables:
  - id: 1
    title: Tubes
    key: [D, s]
    printed: [D, { across: s, cells: m }]
    columns:
      D: { title: Diameter }
      s: { title: Wall }
      m: { title: Mass, decimals: 2, formula: 0.03 * s * (D - s) }
`;

test("each filled cell of a matrix is a row", async () => {
  const { rows, found } = await judgeText(TUBES, [
    "D|Масса при толщине||\n|1 ±0,1|2|3\n10|0,27|0,48|—\n20|0,57|1,80|1,53\n30||1,68|2,43",
  ]);
  expect(rows.map(({ D, s, m }) => `${D}×${s}=${m}`).join(" ")).toBe(
    "10×1=0.27 10×2=0.48 20×1=0.57 20×2=1.08 20×3=1.53 30×2=1.68 30×3=2.43",
  );
  expect(found).toEqual(["1/20x2/m error undetermined"]);
});

test("a range is a key, and an open end is null", async () => {
  const recipe =
    "tables:\n  - { id: 1, title: T, key: [over], printed: [{ range: [over, upto] }, { deviations: [es, ei] }], columns: { over: { title: a }, upto: { title: b }, es: { title: c }, ei: { title: d } } }";
  const { rows } = await judgeText(recipe, [
    "Таблица 1\nРазмер|Отклонение\nДо 10|-0,1\nСв. 10 до 18|±0,2\nСв. 18|+0,5 +0,1",
  ]);
  expect(rows.map(Object.values)).toEqual([
    [0, 10, 0, -0.1],
    [10, 18, 0.2, -0.2],
    [18, null, 0.5, 0.1],
  ]);
});

test("a table that is not found names the nearest, and what did not fit", async () => {
  await expect(judgeText(RODS, ["Rods\n10|20|1,11|2,222\n12|20|3,33|4,444"])).rejects.toThrow(
    /table 4 was not found\. Nearest is the table at a:2: 0 of 4 sampled values obey their formulas\. For d = 10, L = 20, S reads 1,11 and its formula gives 78\.54/,
  );
});

const thirds = (formula) =>
  `tables:\n  - { id: 1, title: T, key: [d], columns: { d: { title: d }, t: { title: t, decimals: 1, formula: "${formula}" } } }`;

test.each([
  "1/3 * d",
  "d / 3",
  "d * sqrt(3) / sqrt(27)",
  "1000 + d / 3 - 1000",
  "1 < d < 100 ? d / 3 : 0",
  "1/3 * d >= 0.95 ? d / 3 : 0",
])("a tie rounds up under %s", async (formula) => {
  expect((await judgeText(thirds(formula), ["d|t\n2,85|1,0\n3|1,0\n6|2,0"])).found).toEqual([]);
});

test.each([
  ["(d > 1) + 2", "has a condition where a number is needed"],
  ["d + 1 ? 1 : 2", "has a number where a condition is needed"],
  ["d > 1", "has a condition where a number is needed"],
  ["d == 1 == 2 ? 1 : 2", "has a condition where a value is needed"],
])("%s is refused at its line", async (formula, message) => {
  await expect(judgeText(thirds(formula), ["d|t\n3|1,0"])).rejects.toThrow(
    `recipe.yaml:7: the formula of column t ${message}`,
  );
});
