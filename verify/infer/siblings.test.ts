import { expect, test } from "vitest";
import { disputed } from "../../extract/sightings.js";
import { findTables } from "../../extract/table/find-tables.js";
import { nameColumns } from "./names.js";
import { withSiblings } from "./siblings.js";

/** A scanned table. A header that ends in ? is one that OCR doubts. */
function scanned(number, header, from = 0) {
  const cell = (text) => ({
    scanned: true,
    page: 1,
    ...(text.endsWith("?") ? disputed({ text: text.slice(0, -1) }) : { text }),
  });
  const body = [1, 2, 3, 4].map((row) => header.map((_, at) => cell(String(from + 10 * row + at))));
  return [{ text: `Таблица ${number}` }, { rows: [header.map(cell), ...body] }];
}

const columnsOf = (...tables) =>
  withSiblings(findTables(tables.flat())).map(({ columns }) =>
    nameColumns(columns).map((name, at) => [name, columns[at].unit].filter(Boolean).join(" ")),
  );

test("siblings take the best reading of each header, with its unit", () => {
  expect(
    columnsOf(
      scanned(1, ["Обозначение", "d", "C0", "Масса, кг"]),
      scanned(2, ["Обозначенне", "d", "Co", "Macca, Kr?"]),
      scanned(3, ["Обозначение", "d", "C", "Масса"]),
    ),
  ).toEqual(Array(3).fill(["designation", "d", "C0", "mass kg"]));
});

test("tables with other symbols are no siblings", () => {
  expect(columnsOf(scanned(1, ["d", "P", "d1"]), scanned(2, ["d", "P", "d2"])).map((names) => names[2])).toEqual([
    "d1",
    "d2",
  ]);
});

test("garbled words give placeholders and no symbols", () => {
  expect(columnsOf(scanned(1, ["Tutt?", "cy, MM?", "Масса 1000 mit, wr?"]))).toEqual([
    ["column1", "column2 mm", "mass"],
  ]);
});

test("halves are unfolded though OCR has read their headers in two ways", () => {
  const [table] = findTables(
    scanned(1, ["Обозначение корпуса", "Нагрузка, кН", "Обозначеине корпуса?", "Harpyзка, кН?"]),
  );
  expect([table.columns.length, table.body.length]).toEqual([2, 8]);
});
