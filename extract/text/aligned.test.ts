import { expect, test } from "vitest";
import { readDocument } from "../read-document.js";

const rowsOf = async (...lines) =>
  (await readDocument(Buffer.from(lines.join("\n")), "t.txt")).blocks[0].rows.map((row) =>
    row.map(({ text }) => text).join("|"),
  );

test("in a table that is lined up with spaces, an empty cell keeps the others in their columns", async () => {
  expect(
    await rowsOf(
      "Диаметр, мм   2      2,5    3      4",
      "20            0,89   1,08   1,26",
      "57            2,71   3,36   4,00   5,23",
      "108                         7,77   10,26",
    ),
  ).toEqual(["Диаметр, мм|2|2,5|3|4", "20|0,89|1,08|1,26", "57|2,71|3,36|4,00|5,23", "108|||7,77|10,26"]);
});

test("figures that single spaces part are taken in turn", async () => {
  expect(await rowsOf("8 1,25 7,188 6,647", "1 7,350 6,917", "10 1,5 9,026 8,376")).toEqual([
    "8|1,25|7,188|6,647",
    "1|7,350|6,917",
    "10|1,5|9,026|8,376",
  ]);
});
