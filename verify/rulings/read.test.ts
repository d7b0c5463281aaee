import { expect, test } from "vitest";
import { judgeText } from "../../scripts/testing/judge-text.js";

const TABLE = `tables:
  - id: 1
    title: T
    key: [a]
    order: [a]
    columns:
      a: { title: Side }
      area: { title: Area, decimals: 0, formula: a ^ 2 }
      edge: { title: Edge, decimals: 0, formula: 4 * a }
      price: { title: Price, decimals: 0 }
    checks: [{ check: rises, column: price, with: a, within: [] }]`;
const TEXT = "a|area|edge|price\n2|4|8|10\n3|19|12|20\n4|16|16|90\n8|25|20|40\n6|36|24|50\n7|49|28|60";
const [AREA, PRICE, LABEL] = [
  ["3/area", "a: 19"],
  ["4/price", "a: 90"],
  ["5/a", "a: 8"],
];

async function ruled([id, reading], ruling) {
  const outcome = await judgeText(TABLE, [TEXT], [{ erratum: `s/1/${id}`, readings: [reading], ...ruling }]);
  return { ...outcome, erratum: outcome.errata.find((erratum) => erratum.id === `s/1/${id}`) };
}

test.each([
  ["the expected value", AREA, "9", "ocr error 9", "corrected"],
  ["the wrong value", AREA, "19", "print error 9", "corrected"],
  ["yet another wrong value", AREA, "10", "print error 9", "corrected"],
  ["a doubted value with no formula", PRICE, "90", "print note 90", "transcribed"],
  ["another value with no formula", PRICE, "30", "ocr error 30", "corrected"],
  ["the label that the row proves", LABEL, "5", "ocr error 5", "corrected"],
  ["a label that breaks the row", LABEL, "8", "print error 5", "corrected"],
])("the page has %s", async (_, about, value, outcome, status) => {
  const { erratum, cell } = await ruled(about, { action: "read", value });
  expect([erratum.origin, erratum.severity, erratum.published].join(" ")).toBe(outcome);
  expect([erratum.status, erratum.ruling.contradiction, cell(...about[0].split("/")).status]).toEqual([
    "verified",
    undefined,
    status,
  ]);
});

test.each([{ action: "reject" }, { action: "set", value: "19" }])(
  "$action cannot publish a contradiction as sure",
  async (ruling) => {
    const { erratum, cell } = await ruled(AREA, ruling);
    expect(cell("3", "area")).toMatchObject({ value: 19, status: "suspect" });
    expect(erratum).toMatchObject({ severity: "suspect", ruling: { contradiction: expect.stringContaining("= 9") } });
  },
);

test("a rejected label flags the values that it contradicts", async () => {
  const { cell } = await ruled(LABEL, { action: "reject" });
  for (const column of ["a", "area", "edge"])
    expect(cell("8", column)).toMatchObject({ status: "suspect", errata: ["s/1/5/a"] });
});

test("a model's reading settles nothing", async () => {
  const { erratum, cell } = await ruled(PRICE, { action: "read", value: "30", modelLabelled: true });
  expect([erratum.status, erratum.origin, cell("4", "price").status]).toEqual(["reported", "undetermined", "suspect"]);
});

test("a misprint cannot be mended to a value that a formula disproves", async () => {
  const { erratum, cell } = await ruled(AREA, { action: "read", value: "19", wrong: true, shouldBe: "10" });
  expect(cell("3", "area")).toMatchObject({ value: 10, status: "suspect" });
  expect(erratum).toMatchObject({ severity: "suspect", ruling: { contradiction: expect.stringContaining("= 9") } });
});

test.each([
  ["an identity", "checks: [{ check: equal, left: c, right: a + b }]", ""],
  [
    "another table",
    'checks: [{ check: agrees, tables: ["0"], columns: { c: c } }]',
    "Таблица 0\na|b|c\n1|2|3\n2|5|7\n4|5|9\n\n",
  ],
])("a ruled value that %s disproves is suspect", async (_, checks, before) => {
  const table = (id, more) =>
    `  - { id: ${id}, title: T, key: [a], columns: { a: { title: a }, b: { title: b }, c: { title: c } }, ${more} }\n`;
  const { cell } = await judgeText(
    `tables:\n${before && table(0, "")}${table(1, checks)}`,
    [`${before}Таблица 1\na|b|c\n1|2|3\n2|5|7\n4|5|9`],
    [{ erratum: "s/1/2/c", action: "read", value: "8", readings: ["a: 7"] }],
  );
  expect(cell("2", "c")).toMatchObject({ value: 8, status: "suspect" });
});

test("a slip in a key does not have the row recomputed for it", async () => {
  const { cell } = await ruled(["7/a", "a: 7"], { action: "read", value: "9" });
  expect([cell("9", "area"), cell("9", "edge")]).toMatchObject([
    { value: 49, status: "suspect" },
    { value: 28, status: "suspect" },
  ]);
});
