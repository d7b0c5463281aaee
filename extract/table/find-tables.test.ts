import { expect, test } from "vitest";
import { readDocument } from "../read-document.js";
import { findTables } from "./find-tables.js";

const tablesOf = async (text) => findTables((await readDocument(Buffer.from(text.replaceAll("|", "\t")), "t")).blocks);
const rowsOf = ({ body }) =>
  body.map(({ cells, section }) => (section ? `${section.text}: ` : "") + cells.map(({ text }) => text).join("|"));
const summary = async (text) =>
  (await tablesOf(text)).map((table) => [
    table.caption?.number,
    table.columns.map(({ title }) => title).join("|"),
    ...rowsOf(table),
  ]);

test.each([
  [
    "a matrix whose keys stand above the words that name its cells",
    "<table><tr><td>Diameter<td>10<td>12<td>14<tr><td>Length<td colspan=3>Mass<tr><td>20<td>2,4<td>3,5<td>5,1<tr><td>25<td>2,7<td>3,9<td>5,7</table>",
    [[undefined, "Diameter Length|10 Mass|12 Mass|14 Mass", "20|2,4|3,5|5,1", "25|2,7|3,9|5,7"]],
  ],
  [
    "a piece that adds rows",
    "Таблица 2\nd|m\n1|5\n2|6\nПродолжение табл. 2\nd|m\n3|7",
    [["2", "d|m", "1|5", "2|6", "3|7"]],
  ],
  [
    "a piece that adds columns",
    "Таблица 2\nd|m\n1|5\n2|6\nОкончание таблицы 2\nd|L\n1|8\n2|9",
    [["2", "d|m|L", "1|5|8", "2|6|9"]],
  ],
  [
    "other headers",
    "d|m\n1|5\n2|6\n\nd|L\n3|7\n4|8",
    [
      [undefined, "d|m", "1|5", "2|6"],
      [undefined, "d|L", "3|7", "4|8"],
    ],
  ],
  [
    "another number",
    "Т а б л и ц а А.1 — Массы\nd|m\n1|5\nTable A.2\nd|m\n3|7",
    [
      ["А.1", "d|m", "1|5"],
      ["A.2", "d|m", "3|7"],
    ],
  ],
  [
    "halves out of step",
    "d|P|d|P\n1|0,2|3|0,5\n|0,1|4|0,7\n2|0,4||",
    [[undefined, "d|P", "1|0,2", "1|0,1", "2|0,4", "3|0,5", "4|0,7"]],
  ],
  ["sizes across", "d|1|2|3\nm|5|6|7", [[undefined, "d|m", "1|5", "2|6", "3|7"]]],
  [
    "ditto marks, and a blank that stays",
    "d|P|m\n1|0,2|5\n2|»|\n3|То же|—",
    [[undefined, "d|P|m", "1|0,2|5", "2|0,2|", "3|0,2|—"]],
  ],
  [
    "sections, column numbers and a note",
    "d|m|L\n1|2|3\nСталь||\n5|6|7\nМедь||\n5|8|9\n* Не применять||",
    [[undefined, "d|m|L", "Сталь: 5|6|7", "Медь: 5|8|9"]],
  ],
  [
    "a header of two tiers",
    "d|Масса||\n|круг|квадрат|шестигранник\n5|1|3|2",
    [[undefined, "d|Масса круг|Масса квадрат|Масса шестигранник", "5|1|3|2"]],
  ],
  [
    "series of sizes",
    "Ряд 1|Ряд 2|P|m\n10||1,5|7\n|11|1,5|8\n12||1,75|9",
    [[undefined, "Ряд 1|P|m", "10|1,5|7", "11|1,5|8", "12|1,75|9"]],
  ],
  [
    "ranges and stacked figures",
    'D|Отклонение\nДо 10|+0,018 +0,007\nСв. 10 " 18|+0,023 +0,012',
    [[undefined, "D|Отклонение", "До 10|+0,018 +0,007", 'Св. 10 " 18|+0,023 +0,012']],
  ],
])("%s", async (_, text, tables) => {
  expect(await summary(text)).toEqual(tables);
});

test("a matrix has its keys in the header, and its unit and title in the caption", async () => {
  const [table] = await tablesOf(
    "Таблица 3 — Трубы\nВ миллиметрах\nD|Масса, кг, при толщине||\n|0,5|1,0 ±0,1|2\n10|1,1|2,2|—\n12|1,3|2,5|4,1",
  );
  expect(table).toMatchObject({ caption: { number: "3", title: "Трубы" }, unit: "mm", stubWidth: 1, matrix: [1, 4] });
  expect(rowsOf(table)).toEqual(["10|1,1|2,2|—", "12|1,3|2,5|4,1"]);
});

test("a row whose label lists several sizes belongs to each of them", async () => {
  expect(await summary("d|m\n95|180\n102; 108|200 (195)\n115|220")).toEqual([
    [undefined, "d|m", "95|180", "102|200 (195)", "108|200 (195)", "115|220"],
  ]);
});
