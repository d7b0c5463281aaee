import { expect, test } from "vitest";
import { judgeSource } from "../../dataset/library/judge.js";
import { disputed, majorityOf, withSightings } from "../../extract/sightings.js";
import { recipeSchema } from "../../schema/recipe.js";

const recipe = recipeSchema.parse({
  format: 1,
  id: "s",
  name: "S",
  title: "S",
  witnesses: [{ id: "a", file: "a" }],
  tables: [
    {
      id: 1,
      title: "T",
      key: ["a"],
      columns: {
        a: { title: "Side" },
        area: { title: "Area", decimals: 2, formula: "a ^ 2" },
        edge: { title: "Edge", decimals: 0, formula: "4 * a" },
      },
    },
  ],
});

/** Judges a scan whose one questioned cell gives these looks. */
async function judge(row, looks, doubtful = undefined) {
  const rows = [["1", "1,00", "4"], row, ["2", "4,00", "8"]].map((texts) =>
    texts.map((text) => ({
      text,
      page: 1,
      scanned: true,
      box: [0, 0, 1, 1],
      ...(text === doubtful && disputed({ text })),
    })),
  );
  const lookAgain = async (cells) =>
    cells.map((cell) => {
      const again = looks.map((text, at) => ({ by: at % 4 === 0 ? "paddle" : "tesseract", text, again: true }));
      Object.assign(cell, withSightings(cell, again), { crop: "" });
      return Object.assign(cell, { text: majorityOf(cell) ?? cell.text });
    });
  const blocks = [{ rows }];
  const { findings } = await judgeSource(
    { recipe, rulings: [] },
    [{ id: "a", file: "a", hash: "", partial: false, guest: false, blocks, document: { blocks, lookAgain } }],
    [],
  );
  return findings.map(({ name, severity, origin }) => `${name} ${severity} ${origin}`);
}

test.each([
  ["the looks give the expected value", "7,25", ["2,25", "2,25", "7,25", "2,25", "2,25"], "layout/a-mended note ocr"],
  ["every look repeats the wrong value", "7,25", Array(5).fill("7,25"), "1.5/area error print"],
  ["the looks waver", "7,25", ["7,25", "7,25", "7,25", "7,25", "1,25"], "1.5/area suspect undetermined"],
  ["one look in five is right", "7,25", ["7,25", "7,25", "7,25", "2,25", "7,25"], "1.5/area suspect undetermined"],
  ["every look misses only the comma", "225", Array(5).fill("225"), "1.5/area suspect undetermined"],
])("%s", async (_, read, looks, finding) => {
  expect(await judge(["1,5", read, "6"], looks)).toEqual([finding]);
});

test("looks do not overrule a doubtful label that the arithmetic bears out", async () => {
  expect(await judge(["1,5", "2,25", "6"], Array(5).fill("15"), "1,5")).toEqual([]);
});
