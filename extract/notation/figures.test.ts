import fc from "fast-check";
import { expect, test } from "vitest";
import { isBlank, readAngle, readFractionText, readNumber, readRange, readSize } from "./figures.js";

test.each([
  ["7,713", "7.713"],
  ["7.7130", "7.713"],
  ["0,110", "0.11"],
  ["—230", "-230"],
  ["−0,04", "-0.04"],
  ["+ 84", "84"],
  ["13\u00a0872", "13872"],
  ["0,010\u20095", "0.0105"],
  ["(0,794)", "0.794"],
  ["1 3/32", "1.09375"],
  ["1½", "1.5"],
  ["１.５", "1.5"],
  ["2,5*", "2.5"],
  ["2,5¹⁾", "2.5"],
  ["**6,713**", "6.713"],
  ["1,5E-03", "0.0015"],
  ["1,234.5", "1234.5"],
])("reads %s as %s", (text, value) => {
  expect(readNumber(text)).toMatchObject({ value });
  expect(readNumber(text)?.flaw).toBeUndefined();
});

test.each([
  ["1О,5", "10.5", "letter"],
  ["l2,5", "12.5", "letter"],
  ["01.май", "1.5", "date"],
  ["1-May", "1.5", "date"],
  ["янв.75", "1.75", "date"],
  ["01.05.2024", "1.5", "date"],
])("reads %s as %s with a flaw", (text, value, flaw) => {
  expect(readNumber(text)).toMatchObject({ value, flaw });
});

test.each(["", "—", "мм", "4h6h", "1,2,3", "3/2"])("%j is no number", (text) => {
  expect(readNumber(text)).toBeUndefined();
});

test.each([
  ["MJ1,6-0,35", "1.6 0.35"],
  ["МJ8·1", "8 1"],
  ["М10х1,25", "10 1.25"],
  ["11-1", "11 1"],
  ["MJ8 -1", "8 1"],
  ["+0,3 -0,5", undefined],
  ["0 -0,5", undefined],
])("reads the size %s", (text, size) => {
  expect(
    readSize(text)
      ?.map(({ value }) => value)
      .join(" "),
  ).toBe(size);
});

test.each([
  ["1°45'", "105"],
  ["0°55′", "55"],
  ["2°8'", "128"],
])("reads the angle %s", (text, minutes) => {
  expect(readAngle(text)?.value).toBe(minutes);
});

test.each([
  ["10—16", "10 16"],
  ["18 20 22", "18 22"],
  ["3,5", "3.5 3.5"],
])("reads the range %s", (text, range) => {
  expect(
    readRange(text)
      ?.map(({ value }) => value)
      .join(" "),
  ).toBe(range);
});

test("a dash is blank and a negative number is not", () => {
  expect(["—", "", "-1"].map(isBlank)).toEqual([true, true, false]);
});

test("a number reads the same with either sign, any minus and any trailing zeros", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -1e9, max: 1e9 }),
      fc.integer({ min: 1, max: 6 }),
      fc.constantFrom(",", "."),
      fc.constantFrom("-", "−", "–", "—"),
      (units, places, sign, minus) => {
        const text = (units / 10 ** places).toFixed(places);
        expect(Number(readNumber(`${text}00`.replace(".", sign).replace("-", minus))?.value)).toBe(Number(text));
      },
    ),
  );
});

test("any text is a canonical number or none", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0123456789,.-+ ()/EО½*") }), (text) => {
      expect(readNumber(text)?.value ?? "0").toMatch(/^-?(?:0|[1-9]\d*)(?:\.\d*[1-9])?$/);
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ["1⅛", "1 1/8"],
  ["2¼", "2 1/4"],
  ["¹/16", "1/16"],
  ['1-1/2"', "1 1/2"],
  ["3", "3"],
  ["1,5", undefined],
  ["11/2", undefined],
])("reads the size %s as the fraction %s", (text, size) => {
  expect(readFractionText(text)?.value).toBe(size);
});
