import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";

const HEADER = "Таблица 1\nd;b;m";
const ROWS = ["10;2,5;1,100", "12;3,0;2,210", "14;3,5;1,475", "16;4,0;1,800"];
const recipe = (more = "") => `format: 1
id: rings
name: Rings
title: Rings
witnesses:
  - { id: a, file: a.csv }
tables:
  - id: "1"
    title: Rings
    key: [d]
    label: "{d}"
    columns:
      d: { title: Diameter, unit: mm, decimals: 0 }
      b: { title: Width, unit: mm, decimals: 1 }
      m: { title: Mass, unit: kg, decimals: 3 }
${more}`;

/** A steward's own sources, with one table that follows no formula. */
function steward(lines = [HEADER, ...ROWS], more = "") {
  const space = workspace();
  const run = (...args) => {
    const { status, stdout, stderr } = space.run(...args);
    expect(status, stderr).toBe(0);
    return stdout;
  };
  space.write("sources/dataset.yaml", "format: 1\nversion: 1.0.0\n");
  space.write("sources/rings/a.csv", `${lines.join("\n")}\n`);
  space.write("sources/rings/recipe.yaml", recipe(more));
  return {
    space,
    run,
    review: (...args) => run("review", ...args, "--by", "Tester", "--reason", "Page 3"),
    build() {
      run("build");
      const read = (name) => JSON.parse(space.read(`dataset/v1/${name}.json`));
      return { ...read("rings/table-1"), cells: read("rings/table-1.cells"), errata: read("errata").errata };
    },
  };
}

const cellOf = ({ cells }, d, column) => cells.cells.find((cell) => cell.row.d === d && cell.column === column);

test("init starts a folder with no standard, and refuses one that is in use", () => {
  const space = workspace();
  expect(space.run("init", "own").status).toBe(0);
  expect(readdirSync(space.path("own"))).toEqual(["dataset.yaml"]);
  space.write("t.csv", [HEADER, ...ROWS].join("\n"));
  expect(space.run("import", "t.csv", "--standard", "rings", "--sources", "own").status).toBe(0);
  expect(readdirSync(space.path("own")).sort()).toEqual(["dataset.yaml", "rings"]);
  expect(space.run("init", "own")).toMatchObject({ status: 2, stderr: expect.stringContaining("not an empty folder") });
});

test("a cell with no erratum takes a ruling, and a reviewer then vouches for it", () => {
  const { space, review, build } = steward();
  const witness = space.read("sources/rings/a.csv");
  review("read", "rings/1/12/m", "1,210");
  const table = build();
  expect(table.rows.map(({ m }) => m)).toEqual([1.1, 1.21, 1.475, 1.8]);
  expect([cellOf(table, 12, "m").vouchedBy, cellOf(table, 14, "m").vouchedBy]).toEqual([["reviewer"], []]);
  expect(table.errata).toMatchObject([{ id: "rings/1/12/m", origin: "ocr", status: "verified" }]);
  expect(table.reliability.level).toBe("transcribed");
  expect(space.read("sources/rings/a.csv")).toBe(witness);
});

test("a ruling on a key moves its row", () => {
  const { review, build } = steward();
  review("read", "rings/1/16/d", "18");
  expect(build().rows.slice(2)).toEqual([
    { d: 14, b: 3.5, m: 1.475 },
    { d: 18, b: 4, m: 1.8 },
  ]);
});

test("a lost row is added and an invented one dropped, and both can be taken back", () => {
  const { run, review, build } = steward();
  review("add", "rings/1", "d=18", "b=4,5", "m=2,150");
  review("drop", "rings/1/12");
  const { rows, errata } = build();
  expect(rows.map(({ d }) => d)).toEqual([10, 14, 16, 18]);
  expect(rows.at(-1)).toEqual({ d: 18, b: 4.5, m: 2.15 });
  for (const { id } of errata) run("review", "withdraw", id);
  expect(build().rows.map(({ d }) => d)).toEqual([10, 12, 14, 16]);
});

test.each([
  [["--wrong"], 2.21, "suspect"],
  [["--should-be", "1,210"], 1.21, "corrected"],
  [["--wrong", "--should-be", "1,210"], 1.21, "corrected"],
])("%j keeps a misprint that has no formula in sight", (flags, value, status) => {
  const { review, build } = steward();
  review("read", "rings/1/12/m", "2,210", ...flags);
  const table = build();
  expect(cellOf(table, 12, "m")).toMatchObject({ value, status });
  expect(table.errata).toMatchObject([{ printed: "2,210", severity: "error", origin: "print", status: "verified" }]);
});

test.each([
  [[], [2.8, 2.8, 3.5]],
  [["--only"], [2.5, 2.8, 3.5]],
])("a ruling with %j on a cell that covers two rows gives %j", (flags, widths) => {
  const { space, review, build } = steward();
  space.edit("sources/rings/recipe.yaml", "a.csv", "a.html");
  space.write(
    "sources/rings/a.html",
    `<p>Таблица 1</p><table><tr><th>d<th>b<th>m
<tr><td>10<td rowspan="2">2,5<td>1,100<tr><td>12<td>1,210<tr><td>14<td>3,5<td>1,475</table>`,
  );
  review("read", "rings/1/12/b", "2,8", ...flags);
  expect(build().rows.map(({ b }) => b)).toEqual(widths);
});

test("rulings survive importing the witness again, and importing another", () => {
  const { space, run, review, build } = steward();
  review("read", "rings/1/12/m", "2,210", "--should-be", "1,210");
  review("add", "rings/1", "d=18", "b=4,5", "m=2,150");
  review("drop", "rings/1/16");
  space.write("same.csv", space.read("sources/rings/a.csv"));
  space.write("other.csv", [HEADER, ...ROWS.slice(0, 3)].join("\n"));
  for (const file of ["same.csv", "other.csv"]) run("import", file, "--standard", "rings");
  expect(build().rows.map(({ d, m }) => [d, m])).toEqual([
    [10, 1.1],
    [12, 1.21],
    [14, 1.475],
    [18, 2.15],
  ]);
});

test.each([
  [["read", "rings/1/13/m", "1,300"]],
  [["read", "rings/1/12/x", "1,300"]],
  [["read", "rings/1/12/m", "1210"]],
  [["read", "rings/1/16/d", "14"]],
  [["add", "rings/1", "d=12", "b=3,0", "m=1,210"]],
  [["add", "rings/1", "b=3,0", "m=1,210"]],
  [["add", "rings/1", "d=18", "x=1"]],
  [["add", "rings/1", "d=18", "b=4,5", "m=2150"]],
  [["drop", "rings/1/13"]],
])("refuses %j, and writes nothing", (args) => {
  const { space } = steward();
  expect(space.run("review", ...args, "--by", "Tester", "--reason", "Page 3").status).toBe(2);
  expect(readdirSync(space.path("sources/rings")).sort()).toEqual(["a.csv", "recipe.yaml"]);
});

test("a column that is blank on the page, and null in the recipe, shifts no other", () => {
  const lines = ["Таблица 1", "d;Применяемость;b;m", ...ROWS.map((line) => line.replace(";", ";;"))];
  const { rows, errata } = steward(lines, "    printed: [d, null, b, m]\n").build();
  expect([rows.length, rows[0], errata]).toEqual([4, { d: 10, b: 2.5, m: 1.1 }, []]);
});

test("a line whose key is unreadable is published once it is given one", () => {
  const { space, run, review, build } = steward([HEADER, ...ROWS, "ПО;4,5;1,900"]);
  expect(run("review", "show", "rings/1/layout/a-nameless")).toContain("a-ПО: ПО  4,5  1,900");
  review("read", "rings/1/a-ПО/d", "110", "--confirm");
  review("read", "rings/1/110/m", "1,950");
  const { rows, errata } = build();
  expect(rows.at(-1)).toEqual({ d: 110, b: 4.5, m: 1.95 });
  expect(errata.map(({ id, status }) => `${id} ${status}`)).toEqual([
    "rings/1/a-ПО/d verified",
    "rings/1/a-ПО/m verified",
  ]);
  expect(space.read("sources/rings/a.csv")).toContain("ПО");
});

test("a part of a column moves down, and back up", () => {
  const { review, build } = steward([HEADER, "10;2,5;1,100", "12;3,0;1,475", "14;3,5;1,800", "16;4,0;—"]);
  review("move", "rings/1/12/m", "down", "--to", "14");
  expect(build().rows.map(({ m }) => m)).toEqual([1.1, null, 1.475, 1.8]);
  review("move", "rings/1/14/m", "up", "--to", "16");
  expect(build().rows.map(({ m }) => m)).toEqual([1.1, 1.475, 1.8, null]);
});

test("a row that was ruled on or added can be dropped, and comes back with its mends", () => {
  const { run, review, build } = steward();
  review("read", "rings/1/12/m", "1,210");
  review("add", "rings/1", "d=18", "b=4,5", "m=2,150");
  for (const row of ["12", "18"]) review("drop", `rings/1/${row}`);
  expect(build().rows.map(({ d }) => d)).toEqual([10, 14, 16]);
  for (const row of ["12", "18"]) run("review", "withdraw", `rings/1/${row}/extra-row`);
  expect(build().rows.map(({ m }) => m)).toEqual([1.1, 1.21, 1.475, 1.8, 2.15]);
});

test("the checks see the ruled values", () => {
  const rises = "    checks: [{ check: rises, column: m, with: d, within: [] }]\n";
  const { review, build } = steward(
    [HEADER, "10;2,5;1,1", "12;3,0;7,2", "14;3,5;7,3", "16;4,0;1,4", "18;4,5;7,5", "20;5,0;7,6"],
    rises,
  );
  expect(cellOf(build(), 16, "m").status).toBe("suspect");
  for (const [d, m] of [
    [12, "1,2"],
    [14, "1,3"],
  ])
    review("read", `rings/1/${d}/m`, m, "--confirm");
  expect(build().flagged.filter(({ status }) => status === "suspect")).toEqual([]);
});

test("two spellings of one value are no conflict", () => {
  const { space, review } = steward([HEADER, "10;2,5;-1,100", ...ROWS.slice(1)]);
  review("read", "rings/1/10/m", "—1,200");
  expect(space.run("review", "read", "--by", "Other", "--reason", "Page 3", "rings/1/10/m", "--", "-1.2").status).toBe(
    0,
  );
});

test("rows that go by number take added ones where they stand", () => {
  const { space, review, build } = steward();
  space.edit(
    "sources/rings/recipe.yaml",
    /key: \[d\].*columns:/s,
    "key: [n]\n    columns:\n      n: { title: n, counter: true }",
  );
  review("add", "rings/1", "d=11", "b=2,7", "m=1,150", "--after", "1");
  review("add", "rings/1", "d=15", "b=3,7", "m=1,600", "--after", "4");
  expect(build().rows.map(({ n, d }) => `${n}:${d}`)).toEqual(["1:10", "2:11", "3:12", "4:14", "5:15", "6:16"]);
});

test("mending a roster's key gives a listed table its own key back", () => {
  const second = '  - { id: "2", title: T, key: [d], roster: "1", columns: { d: { title: d }, z: { title: z } } }\n';
  const lines = [
    HEADER,
    ROWS[0],
    "13;3,0;1,210",
    ...ROWS.slice(2),
    "",
    "Таблица 2",
    "d;z",
    "10;7,1",
    "12;7,2",
    "14;7,3",
    "16;7,4",
  ];
  const { space, review, build } = steward(lines, second);
  review("read", "rings/1/13/d", "12");
  build();
  expect(space.read("dataset/v1/rings/table-2.csv")).toBe("d,z\n10,7.1\n12,7.2\n14,7.3\n16,7.4\n");
});
