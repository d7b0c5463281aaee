import { expect, test } from "vitest";
import { readNumber } from "../../notation/figures.js";
import { withStockWords } from "./stock-words.js";
import { isWellFormed, tidyFigure } from "./tidy-figure.js";

test.each(["12°57'10", "12°57'10'", "12°57°10''", "12°5710", '12°57′10"'])("%s is an angle to the second", (read) => {
  expect(tidyFigure(read)).toBe(`12°57'10"`);
  expect(isWellFormed(tidyFigure(read))).toBe(true);
});

test("a figure that has lost its comma is no group of thousands", () => {
  expect([readNumber("0 062"), readNumber("1 062")?.value]).toEqual([undefined, "1062"]);
});

test.each([
  ["Ta6auna6", "Таблица 6"],
  ["IIpodoascerue Taba. 5", "Продолжение табл. 5"],
  ["Pa3Mepbl B MM", "Размеры, мм"],
  ["P a 3 Mepb, MKM", "Размеры, мкм"],
  ["Table 3", "Table 3"],
  ["Parameters, MM", "Parameters, MM"],
])("%s is %s", (read, meant) => {
  expect(withStockWords(read)).toBe(meant);
});
