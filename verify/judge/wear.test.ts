import fc from "fast-check";
import { expect, test } from "vitest";
import { disputed, withSightings } from "../../extract/sightings.js";
import { recipeSchema } from "../../schema/recipe.js";
import { judgeStandard } from "../standard.js";

const SIZES = [11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22];
const title = { title: "T", titleRu: "Т" };
const recipe = recipeSchema.parse({
  format: 1,
  id: "x",
  name: "X",
  ...title,
  witnesses: [],
  tables: [
    {
      id: 1,
      ...title,
      key: ["d"],
      columns: { d: { ...title, decimals: 0 }, m: { ...title, decimals: 0, formula: "7 * d" } },
    },
  ],
});
const LOOKS = ["paddle", "paddle", "tesseract"];

/** A copy of a table that prints 99 for 98. In worn type, 8 and 9 are alike. */
function copy(id, kind) {
  const texts = [["d", "m"], ...SIZES.map((d) => [String(d), d === 14 ? "99" : String(7 * d)])];
  const rows = texts.map((row, line) =>
    row.map((text) => {
      if (kind === "text") return { text, line: line + 1 };
      const first =
        kind !== "clean" && line === 9
          ? disputed({ text }, "order")
          : kind === "unsure" && text === "99"
            ? disputed({ text })
            : { text };
      const looks = kind === "unsure" ? [] : LOOKS.map((by) => ({ by, text, again: true }));
      return { page: 1, scanned: true, ...withSightings(first, looks) };
    }),
  );
  return { id, file: id, hash: id, partial: false, guest: false, blocks: [{ rows }] };
}

function strengthOf(kinds) {
  const { findings } = judgeStandard(
    recipe,
    kinds.map((kind, at) => copy(`w${at}`, kind)),
    [],
    [],
  );
  const { severity, origin } = findings.find(({ name }) => name === "14/m");
  return [Number(severity === "error"), Number(origin === "print")];
}

test("a clean scan proves a misprint, and a worn one does not", () => {
  expect([strengthOf(["clean"]), strengthOf(["worn"])]).toEqual([
    [1, 1],
    [1, 0],
  ]);
});

test("one more witness with the same misprint never weakens its finding", () => {
  const kind = fc.constantFrom("text", "clean", "worn", "unsure");
  fc.assert(
    fc.property(fc.array(kind, { minLength: 1, maxLength: 3 }), kind, fc.nat(3), (kinds, more, at) => {
      const [before, after] = [strengthOf(kinds), strengthOf(kinds.toSpliced(at, 0, more))];
      expect(after.every((one, index) => one >= before[index])).toBe(true);
    }),
  );
});
