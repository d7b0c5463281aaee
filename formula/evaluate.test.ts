import fc from "fast-check";
import { expect, test } from "vitest";
import { Exact, formatIn, roundTo } from "./decimal.js";
import { compileFormula } from "./evaluate.js";
import { workOut } from "./explain.js";
import { parseFormula } from "./parse.js";
import { compileRow } from "./row.js";

const scopeOf = (values) => ({
  get: (name) => (name in values ? new Exact(values[name]) : undefined),
  call: () => undefined,
});
const evaluate = (source, values = {}) => compileFormula(parseFormula(source))(scopeOf(values));

test.each([
  ["0.1 + 0.2", "0.3"],
  ["2 ^ 3 ^ 2", "512"],
  ["1 - 2 - 3", "-4"],
  ["cbrt(27) * abs(0 - 2)", "6"],
  ["2 < 3 ? 6 : 5", "6"],
  ["-(2 ^ 2)", "-4"],
])("%s is %s", (source, value) => {
  expect(String(evaluate(source))).toBe(value);
});

test("nothing is computed from an unknown, and nothing is divided by zero", () => {
  expect([evaluate("x * 0"), evaluate("1 / 0"), evaluate("sqrt(0 - 1)")]).toEqual([undefined, undefined, undefined]);
});

test.each([
  ["process.exit(1)", /not plain arithmetic/],
  ["0,5 * x", /decimal point/],
  ["-x ^ 2", /ambiguous/],
  ["2 ^ 1000", /exponent/],
  [`${"-".repeat(70)}1`, /nests deeper/],
])("refuses %s", (source, message) => {
  expect(() => evaluate(source)).toThrow(message);
});

test("sums and products agree with integer arithmetic", () => {
  const integer = fc.bigInt({ min: -(10n ** 9n), max: 10n ** 9n });
  fc.assert(
    fc.property(integer, integer, integer, (a, b, c) => {
      expect(
        evaluate("(a / 1000 * (b / 1000) - c / 1000) * 1000000", { a: `${a}`, b: `${b}`, c: `${c}` }).toFixed(),
      ).toBe(String(a * b - c * 1000n));
    }),
  );
});

test("rounds half up, to decimals or to figures", () => {
  expect(
    [roundTo(new Exact("0.140625"), { decimals: 5 }), roundTo(new Exact("13872"), { figures: 3 })].map(String),
  ).toEqual(["0.14063", "13900"]);
  expect([formatIn("7.35", { decimals: 3 }), formatIn("0.075", { decimals: 2 })]).toEqual(["7.350", "0.075"]);
});

test("a column counts as rounded in the next formula, and a definition does not", () => {
  const scope = compileRow(
    { third: "1 / 3" },
    [
      { name: "a", formula: "third", decimals: 1 },
      { name: "b", formula: "3 * a + 3 * third", decimals: 2 },
    ],
    () => undefined,
  )({});
  expect(String(scope.get("b"))).toBe("1.9");
});

test.each([
  ["d - 0.64952 * (P + 0)", "d − 0.64952 × (P + 0)", "16 − 0.64952 × (1.5 + 0)"],
  ["P > 2 ? d : -floor(d / P) - sqrt(P)^2", "−⌊d / P⌋ − √P²", "−⌊16 / 1.5⌋ − √1.5²"],
  ["d + es - deviation", "d + es − (−0.5)", "16 + (−0.03) − (−0.5)"],
])("writes %s in symbols and in figures", (formula, symbols, figures) => {
  expect(workOut(parseFormula(formula), scopeOf({ d: 16, P: 1.5, es: -0.03, deviation: -0.5 }))).toMatchObject({
    symbols,
    figures,
  });
});
