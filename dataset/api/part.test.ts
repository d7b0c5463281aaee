import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { lookUpPart } from "../../threads/part.js";
import { catalogueOf } from "../library/built-catalogue.js";
import { show } from "./show.js";

const published = (name) => JSON.parse(readFileSync(`dataset/v1/${name}.json`, "utf8"));
const bolt = (text) => show(`Болт ${text} ГОСТ 7798-70`);

describe("the bolts of GOST 7798-70", () => {
  test.each([
    ["М12-6g×60.58 (S18)", { d: 12, l: 60, S: 18, k: 7.5, e: 19.9, dw: 16.5, b: 30, mass: 67.55 }],
    ["М12-6g×60.58 (S19)", { d: 12, l: 60, S: 19, k: 7.5, e: 20.9, dw: 17.2, b: 30, mass: 69.41 }],
    ["М48х300", { d: 48, l: 300, S: 75, k: 30, e: 82.6, dw: 69.4, b: 121, mass: 5319 }],
    ["М8х8", { d: 8, l: 8, S: 13, k: 5.3, e: 14.2, dw: 11.5, mass: 8.668 }],
    ["М20", { d: 20, S: 30, k: 12.5, e: 33, dw: 27.7 }],
    ["2М16×1,5—6g×60.109.40Х.016", { d: 16, l: 60, S: 24, k: 10, e: 26.2, dw: 22, b: 38, mass: 129.4, d3: 4, l1: 54 }],
  ])("%s", async (text, values) => {
    expect((await bolt(text)).part.values).toEqual(values);
  });

  test.each([
    ["М12х62", "Nearest l: 60, 65"],
    ["М12х60,5", "Nearest l: 60, 65"],
    ["М5х20", "Nearest d: 6"],
    ["М12х1,5х60", "no P = 1.5. It has 1.75, 1.25"],
    ["М12х60 (S17)", "no S = 17. It has 18, 19"],
    ["М16х60 (S22)", "no S = 22. It has 24"],
    ["5М12х60", "no part of GOST 7798-70"],
  ])("%s gets its thread, and why there is no part", async (text, cause) => {
    const { part, warnings, values } = await bolt(text);
    expect([part, warnings[0], values.d2]).toEqual([undefined, expect.stringContaining(cause), expect.any(Number)]);
  });

  test.each(["Гайка М12 ГОСТ 7798-70", "Болт М12х60 ГОСТ 7798-62", "Болт М12х60 ГОСТ 7805-70", "M12x60"])(
    "%s is not one of them",
    async (text) => {
      expect((await show(text)).part).toBeUndefined();
    },
  );

  test("every bolt of table 2 is answered with its own row", async () => {
    const catalogue = await catalogueOf("sources", {}, () => Promise.reject(new Error("Run npm run compile")));
    for (const { d, l, b, use } of published("gost-7798-70/table-2").rows) {
      const { values, notes } = lookUpPart(catalogue, `Болт М${d}-6gх${l}.58 ГОСТ 7798-70`).part;
      // Table 1 has M18 in brackets, and page 7 of table 2 has not.
      const isAvoided = notes.some((note) => note.includes("advises against"));
      expect([values.d, values.l, values.b ?? null, isAvoided]).toEqual([d, l, b, use === "avoid" || d === 18]);
    }
  });

  test.each(["М12-8gх60.32.Л63", "М12-8gх60.32.ЛС59-1", "М12х60 Л63", "М12-6gх60.88.С.019", "исп. 2 М12х60"])(
    "%s is a right-hand bolt 60 mm long",
    async (text) => {
      const { leftHand, part } = await bolt(text);
      expect([leftHand, part.values.l, part.values.l1]).toEqual([false, 60, text.includes("исп") ? 55 : undefined]);
    },
  );

  test("verify notes a superseded figure and one of annex 2, and takes no other bolt for this one", () => {
    const space = workspace();
    const table = (e) =>
      `d;S;k;e\n6;10;4;${e[0]}\n8;13;5,3;${e[1]}\n10;17;6,4;${e[2]}\n14;22;8,8;${e[3]}\n16;24;10;${e[4]}\n20;30;12,5;${e[5]}\n`;
    space.write("old.csv", table(["10,9", "14,2", "18,7", "23,9", "26,2", "33,0"]));
    const { status, stdout } = space.run("verify", "old.csv");
    expect([status, stdout]).toEqual([0, expect.stringMatching(/17 was right until.*№ 5.*23\.9 is the figure of/s)]);
    space.write("other.csv", table(["11,05", "14,38", "18,90", "24,49", "26,75", "33,53"]));
    expect(space.run("verify", "other.csv").stdout).not.toContain("gost-7798-70");
  });

  test("the masses that are doubted as printed are the misprints of the page", () => {
    const kept = published("errata").errata.filter(
      ({ standard, column, printed, published: value }) =>
        standard === "gost-7798-70" && column === "mass" && Number(printed.replace(",", ".")) === Number(value),
    );
    expect(kept.map(({ row, printed }) => `${row.d}×${row.l} ${printed}`).join("; ")).toBe(
      "8×22 13,520; 10×30 28,52; 10×38 33,18; 12×14 27,89; 14×220 228,90; 14×260 337,60; 16×190 333,80; " +
        "20×80 265,0; 27×45 373,0; 27×150 850,1; 12×14 29,75; 14×20 50,09",
    );
  });

  test("a reprinted mass names its amendment and keeps the older figure", () => {
    const { cells } = published("gost-7798-70/table-a1.cells");
    expect(cells.find(({ row, column }) => row.d === 36 && row.l === 50 && column === "mass")).toMatchObject({
      value: 834.5,
      amendment: "Изменение № 5",
      superseded: 844.8,
    });
  });
});

describe("other parts need only a recipe", () => {
  const recipe = (id, part) => `format: 1
id: gost-${id}
name: GOST ${id}
title: Parts
witnesses: [{ id: a, file: a.csv }]
tables: [{ id: 1, title: Sizes, key: [d], columns: { d: { title: Thread }, h: { title: Height } } }]
part: { family: M, variants: [[1]], columns: [h], ${part} }
`;
  const space = workspace().withReleased("gost-24705-2004", "gost-16093");
  space.write("sources/gost-1-70/recipe.yaml", recipe("1-70", 'designation: "Гайка {thread}", side: internal'));
  space.write("sources/gost-2-78/recipe.yaml", recipe("2-78", 'designation: "Шайба {design}.{d}", designs: { 2: [] }'));
  for (const id of ["1-70", "2-78"]) space.write(`sources/gost-${id}/a.csv`, "d;h\n2;1,6\n10;8\n12;10\n");

  test.each([
    ["Гайка М12-6Н.5 ГОСТ 1-70", 10],
    ["Шайба 10.01.08кп.016 ГОСТ 2-78", 8],
    ["Шайба 2.12.01.08кп ГОСТ 2-78", 10],
    ["Шайба 2.01.08кп ГОСТ 2-78", 1.6],
  ])("%s", async (text, h) => {
    expect((await show(text, { sources: space.path("sources") })).part.values).toEqual({ h });
  });

  test("a column that is not there is refused with its line", () => {
    space.edit("sources/gost-1-70/recipe.yaml", "columns: [h]", "columns: [hh]");
    expect(space.run("show", "M12").stderr).toMatch(/recipe\.yaml:7: .*"hh", which is not defined/);
  });
});
