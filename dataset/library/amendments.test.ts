import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { importWitness } from "../api/index.js";

const RECIPE = `format: 1
id: heads
name: Heads
title: Heads
witnesses:
  - { id: a, file: a.csv }
  - { id: b, file: b.csv, partial: true }
tables:
  - id: 1
    title: Heads
    key: [d]
    columns:
      d: { title: Diameter }
      S: { title: Width }
      e: { title: Corners, decimals: 1, formula: "1.1 * S" }
      m: { title: Mass }
`;
const AMENDMENTS = `format: 1
amendments:
  - name: Изменение № 5
    date: 1990-01-01
    witness: b
    changes:
      - { table: 1, row: { d: 10 }, column: S, printed: 17, value: 16 }
      - { table: 1, row: { d: 10 }, column: e, printed: "18,7", value: "17,6" }
  - name: Изменение № 6
    date: 1996-01-01
    changes:
      - { table: 1, remove: { d: 7 } }
      - { table: 1, add: { d: 16, S: 24, e: "26,4", m: 90 } }
`;
const HEAD = "d;S;e;m\n";
const BOOK = `${HEAD}6;10;11,0;11\n7;11;12,1;15\n8;13;14,3;21\n10;17;18,7;37\n12;19;20,9;53\n14;22;24,2;74\n`;

function amended() {
  const space = workspace();
  space.write("sources/heads/recipe.yaml", RECIPE);
  space.write("sources/heads/amendments.yaml", AMENDMENTS);
  space.write("sources/heads/a.csv", BOOK);
  space.write("sources/heads/b.csv", `${HEAD}12;19;20,9;50\n14;21;23,1;71\n`);
  return space;
}

function build(space) {
  const { status, stderr } = space.run("build", "--out", "out");
  expect(status, stderr).toBe(0);
  const read = (name) => JSON.parse(space.read(`out/${name}.json`));
  const { cells } = read("heads/table-1.cells");
  const cell = (d, name) => cells.find(({ row, column }) => row.d === d && column === name);
  return { table: read("heads/table-1"), cell, errata: read("errata").errata };
}

test("the table is published as amended, and a superseded figure is no erratum", () => {
  const { table, cell, errata } = build(amended());
  expect(table.amendedTo).toEqual({ name: "Изменение № 6", date: "1996-01-01" });
  expect(table.rows.map(({ d, S, m }) => [d, S, m])).toEqual([
    [6, 10, 11],
    [8, 13, 21],
    [10, 16, 37],
    [12, 19, 50],
    [14, 21, 71],
    [16, 24, 90],
  ]);
  expect(cell(10, "e")).toMatchObject({
    value: 17.6,
    status: "confirmed",
    amendment: "Изменение № 5",
    superseded: 18.7,
  });
  expect(cell(14, "m")).toMatchObject({ value: 71, amendment: "Изменение № 5", superseded: 74 });
  expect(cell(12, "S").amendment).toBeUndefined();
  expect(cell(16, "S")).toMatchObject({ status: "transcribed", amendment: "Изменение № 6" });
  expect(errata.map(({ id, severity }) => [id, severity])).toEqual([["heads/1/7/withdrawn", "note"]]);
});

test("a misprint in a reprinted table is found like any other", () => {
  const space = amended();
  space.edit("sources/heads/b.csv", "23,1", "28,1");
  expect(build(space).errata.find(({ id }) => id === "heads/1/14/e")).toMatchObject({ expected: "23.1" });
  expect(space.run("verify", space.write("old.csv", BOOK), "--standard", "heads").stdout).not.toContain("now has 28.1");
});

test("a reviewer who reads the old table cannot bring a superseded figure back", () => {
  const { status, stderr } = amended().run("review", "read", "heads/1/10/S", "17", "--by", "A", "--reason", "Page 5");
  expect([status, stderr]).toEqual([2, expect.stringContaining("Изменение № 5 has superseded")]);
});

test("a second amendment of a cell starts from the first", () => {
  const space = amended();
  space.write(
    "sources/heads/amendments.yaml",
    `${AMENDMENTS}      - { table: 1, row: { d: 12 }, column: m, printed: 50, value: 49 }\n`,
  );
  expect(build(space).cell(12, "m")).toMatchObject({ value: 49, amendment: "Изменение № 6", superseded: 50 });
});

test("verify tells an old figure from a wrong one, and accepts the new one", () => {
  const space = amended();
  const verify = (text) =>
    space.run("verify", space.write("mine.csv", text), "--standard", "heads", "--sources", "sources");
  const old = verify(BOOK);
  expect(old.stdout).toMatch(/17 was right until the amendment Изменение № 5\. This table now has 16/);
  expect([old.status, /\b0 errors, 0 suspect/.test(old.stdout)], old.stdout).toEqual([0, true]);
  const current = verify(`${HEAD}8;13;14,3;21\n10;16;17,6;37\n14;21;23,1;71\n16;24;26,4;90\n`);
  expect(current.stdout).toContain("0 errors, 0 suspect, 0 notes");
  expect(verify(BOOK.replace("10;17;18,7", "10;18;17,6")).stdout).toMatch(/read 18, expected 16/);
});

test.each([
  ["printed: 17", "printed: 18", /amendments.yaml:7: .*printed as 18, but the witnesses have 17/],
  ["remove: { d: 7 }", "remove: { d: 9 }", /amendments.yaml:12: /],
  ["column: S, printed: 17", "column: d, printed: 10", /amendments.yaml:7: .*part of the key/],
  ["add: { d: 16", "add: { d: 8", /amendments.yaml:13: .*the table has that row/],
  ["1996-01-01", "1986-01-01", /amendments.yaml:9: .*oldest first/],
  ["witness: b", "witness: a", /amendments.yaml:3: .*partial/],
])("the slip %s → %s is refused with its line", (from, to, message) => {
  const space = amended();
  space.edit("sources/heads/amendments.yaml", from, to);
  const { status, stderr } = space.run("build", "--out", "out");
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test("import names the amendments in a file that are not on record", () => {
  const space = amended();
  const text = `${BOOK.replaceAll(";", "\t")}\n(Измененная редакция, Изм. № 2)\n\nИзменение № 5 ГОСТ 1-70\n\nИзменение № 7 ГОСТ 1-70\n`;
  const { stderr } = space.run("import", space.write("copy.txt", text), "--standard", "heads");
  expect(stderr.match(/copy.txt:\d+: amendment \d+/g)).toEqual(["copy.txt:13: amendment 7"]);
});

test("a row that one amendment changed can be removed by the next", () => {
  const space = amended();
  space.edit("sources/heads/amendments.yaml", "remove: { d: 7 }", "remove: { d: 10 }");
  expect(build(space).table.rows.map(({ d }) => d)).toEqual([6, 7, 8, 12, 14, 16]);
});

test("a table and its first witness can be added together, from code", async () => {
  const space = amended();
  const table = "  - { id: 2, title: Annex, key: [d], columns: { d: { title: Diameter }, k: { title: Height } } }\n";
  space.write("sources/heads/recipe.yaml", RECIPE.replace("a.csv }", "a.csv, partial: true }") + table);
  const file = space.write("annex.csv", "Таблица 2\nd;k\n10;6,4\n12;7,5\n14;8,8\n");
  const result = await importWitness(file, { standard: "heads", sources: space.path("sources"), witness: "annex" });
  expect([result.outcome, result.witness, result.tables.length]).toEqual(["added", "annex", 1]);
});
