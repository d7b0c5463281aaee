import { existsSync, readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { build } from "../api/build.js";
import { importWitness } from "./import.js";

const standard = "gost-24705-2004";
const TEXT = readFileSync(`sources/${standard}/a.txt`, "utf8");

test("a second witness settles origins, keeps no prose, and is not taken twice", () => {
  const space = workspace().withReleased("gost-16093", standard);
  const before = space.read(`sources/${standard}/recipe.yaml`);
  space.write("copy.txt", `Этот абзац не входит в выдержку.\n${TEXT.replace("227,402\t205,670", "227,402\t225,670")}`);
  const { status, stdout } = space.run("import", "copy.txt", "--standard", standard);
  expect(status).toBe(0);
  expect(stdout).toMatch(/230x4\/d1 +origin undetermined → ocr/);
  expect(stdout).toMatch(/55x4\/d1 +origin undetermined → print/);
  expect(space.read(`sources/${standard}/b.txt`)).not.toContain("абзац");
  const recipe = before.replace("file: a.txt }", "$&\n  - { id: b, file: b.txt }");
  expect(space.run("import", "copy.txt", "--standard", standard).stdout).toContain("already witness b");
  expect(space.read(`sources/${standard}/recipe.yaml`)).toBe(recipe);
});

test("a witness saved in another encoding is still the same witness", async () => {
  const space = workspace();
  const file = space.write("copy.txt", iconv.encode(TEXT.replaceAll("\n", "\r\n"), "win1251"));
  expect(await importWitness(file, { standard, sources: space.path("sources") })).toMatchObject({
    outcome: "duplicate",
    witness: "a",
  });
  expect(existsSync(space.path("sources"))).toBe(false);
});

test("an extract is marked partial, and a file of something else is refused", async () => {
  const space = workspace().withReleased("gost-16093", standard);
  const options = { standard, sources: space.path("sources") };
  await expect(importWitness(space.write("x.csv", "1;7;3\n4;5;9\n"), options)).rejects.toThrow(
    /no table of GOST 24705-2004/,
  );
  await importWitness(space.write("part.csv", "230;6;226,103;223,505;222,639\n;4;227,402;225,670;225,093\n"), options);
  expect(space.read(`sources/${standard}/recipe.yaml`)).toContain("{ id: b, file: b.csv, partial: true }");
  expect(
    (await build({ ...options, out: space.path("out") })).errata
      .map(({ origin }) => origin)
      .filter((origin) => origin !== "undetermined"),
  ).toEqual(["ocr"]);
});

test("a row that only an extract has is reported and left out", async () => {
  const space = workspace().withReleased("gost-16093", standard);
  const { changes } = await importWitness(space.write("part.csv", "10;2;8,701;7,835;7,546\n;1,5;9,026;8,376;8,160\n"), {
    standard,
    sources: space.path("sources"),
  });
  expect(changes).toMatchObject([{ what: "erratum", change: "added", where: `${standard}/1/10x2/extra-row` }]);
});

test("a ruling lapses when a new witness has the cells that it set", async () => {
  const space = workspace().withReleased("ost-nktp-1256");
  const options = { standard: "ost-nktp-1256", sources: space.path("sources") };
  const rows = Object.entries({ C: 140, D: 170, E: 220, F: 270, H: 360, K: 440 }).map(
    ([grade, b]) => `125—180;2;${grade};${b}`,
  );
  const file = space.write("part.csv", ["Номинальный диаметр;Шаг;Степень точности;b", ...rows].join("\n"));
  expect((await importWitness(file, options)).lapsed).toEqual(["ost-nktp-1256/1/125-180x2-C/a-unplaced"]);
  await build({ ...options, out: space.path("out") });
  expect(space.read("out/ost-nktp-1256/table-1.csv")).toContain("125.0,180.0,2.00,H,360,");
});

test("a new standard gets a draft that doubts, and corrects once its law is confirmed", async () => {
  const space = workspace().withReleased("gost-16093");
  const rows = [2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32].map(
    (d) => `${d};${d === 10 ? "87.540" : ((Math.PI * d * d) / 4).toFixed(3)}`,
  );
  const options = { standard: "rods-1", sources: space.path("sources"), out: space.path("out") };
  expect((await importWitness(space.write("rods.csv", `d;S\n${rows.join("\n")}`), options)).outcome).toBe("drafted");
  expect((await build(options)).errata).toMatchObject([
    { severity: "suspect", expected: "78.540", published: "87.540" },
  ]);
  expect(JSON.parse(space.read("out/rods-1/table-1.json")).reliability.level).toBe("inferred");
  space.edit("sources/rods-1/recipe.yaml", / +inferred: true\n/, "");
  expect((await build(options)).errata).toMatchObject([{ severity: "error", published: "78.540" }]);
});

test("a draft keeps unlike tables apart, under their printed numbers, and derives nothing", async () => {
  const space = workspace().withReleased("gost-16093");
  const text = [
    "Таблица 2\nМарка;Железо;Медь\nНП1;0,04;\nНП2;0,10;Остальное",
    "Таблица 5\nДиаметр, мм;Масса, кг, при толщине стенки, мм;;\n;1;2;3\n10;0,27;0,48;\n20;;1,08;1,53",
    "Таблица 7\nДиаметр;Отклонение\nДо 10;-0,1\nСв. 10 до 18;±0,2",
  ].join("\n\n");
  const options = { standard: "alloys", sources: space.path("sources"), out: space.path("out") };
  await importWitness(space.write("page.csv", text), options);
  const { tables } = await build(options);
  expect(tables.flatMap(({ statuses }) => statuses.derived ?? [])).toEqual([]);
  expect([2, 5, 7].map((id) => space.read(`out/alloys/table-${id}.csv`))).toEqual([
    "grade,column2,column3\nНП1,0.04,\nНП2,0.1,Остальное\n",
    "diameter,thickness,mass\n10,1,0.27\n10,2,0.48\n20,2,1.08\n20,3,1.53\n",
    "diameter_from,diameter_to,deviation_upper,deviation_lower\n0,10,0,-0.1\n10,18,0.2,-0.2\n",
  ]);
});

test("a web page is stored without its prose", async () => {
  const space = workspace().withReleased("gost-16093", standard);
  const page =
    "<html><p>Этот абзац не входит.\n<p>Таблица 1\n<table><tr><td rowspan=2>230<td>6<td>226,103<td>223,505<td>222,639\n<tr><td>4<td>227,402<td>225,670<td>225,093</table>";
  await importWitness(space.write("copy.html", page), { standard, sources: space.path("sources") });
  expect(space.read(`sources/${standard}/b.html`)).toMatch(/^[^\nЭ]*\n<p>Таблица 1<table><tr>\n<td rowspan=2>230/);
});

test("a wrecked copy has its damage declared", async () => {
  const space = workspace().withReleased("gost-16093", "gost-30892-2002");
  space.edit("sources/gost-30892-2002/recipe.yaml", /.*id: b, file.*\n/, "");
  await importWitness("sources/gost-30892-2002/b.txt", { standard: "gost-30892-2002", sources: space.path("sources") });
  expect(space.read("sources/gost-30892-2002/recipe.yaml")).toMatch(
    /id: c, .*damage: \{ "5": strayed-cells,.* a7: slid-merges/,
  );
});
