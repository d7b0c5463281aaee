import { expect, test } from "vitest";
import { findTables } from "./find-tables.js";

const grid = (page, ...rows) => ({ rows: rows.map((row) => row.split("|").map((text) => ({ text, page }))) });
const LEFT = grid(4, "Длина|6|8|10", "20|1,1|2,1|3,1", "25|1,2|2,2|3,2", "30|1,3|2,3|3,3");
const RIGHT = ["12|14|16", "4,1|5,1|6,1", "4,2|5,2|6,2", "4,3|5,3|6,3"];
const widths = (...blocks) => findTables(blocks).map(({ columns }) => columns.length);

test("a matrix across two facing pages is one table, under the caption of the right page", () => {
  const [table, other] = findTables([LEFT, { text: "Таблица 2", page: 5 }, grid(5, ...RIGHT)]);
  expect([table.caption.number, other]).toEqual(["2", undefined]);
  expect(table.body[1].cells.map(({ text }) => text).join(" ")).toBe("25 1,2 2,2 3,2 4,2 5,2 6,2");
});

test.each([
  ["has a row less", grid(5, ...RIGHT.slice(0, -1))],
  ["has a row more", grid(5, ...RIGHT, "4,4|5,4|6,4")],
  ["is not the next", grid(6, ...RIGHT)],
  ["starts its keys again", grid(5, "6|8|10", ...RIGHT.slice(1))],
])("a page that %s is not joined", (_, right) => {
  expect(widths(LEFT, right)).not.toContain(7);
});
