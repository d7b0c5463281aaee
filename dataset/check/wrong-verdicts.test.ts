import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { build, show, verify } from "../api/index.js";

const BASIC = ["8;1.25;7.188;6.647", "10;1.5;9.026;8.376", "12;1.75;10.863;10.106", "16;2;14.701;13.835"].join("\n");
const BOLTS =
  "Thread;Class;Major max;Major min;Pitch dia max\nM8;6g;7.972;7.760;7.160\nM10;6g;9.968;9.732;8.994\nM12;6g;11.966;11.701;10.829";
const withColumn = (title, ...cells) =>
  BOLTS.split("\n")
    .map((line, at) => `${line};${[title, ...cells][at]}`)
    .join("\n");

test.each([
  ["every value under the wrong header", `d;P;d1;d2\n${BASIC}`, Array(8).fill(/\/d[12]$/)],
  ["a header in inches over millimetres", `d;P;d2, in;d1\n${BASIC}`, [/unit-d2$/]],
  ["more decimals than the standard has", `d;P;d2;d1\n${BASIC.replace("9.026", "9.0257")}`, []],
  ["a left-hand thread", "Thread;d2;d1\nM8x1.25 LH;7.188;6.647\nM10x1.5-LH;9.026;8.376\nM12;10.863;10.106", []],
  ["a size stated twice", withColumn("Nominal diameter", 8, 11, 12), [/10x1.5-6g\/d$/]],
  ["a class stated twice", `Bolts of class 6h\n${BOLTS}`, [/class$/]],
  ["an angle that is not the family's", `Profile angle 55\n${BOLTS}`, [/angle$/]],
  ["a tap drill that has lost its point", withColumn("Tap drill", 6.8, 85, 10.2), [/M10×1.5\/drill$/]],
  ["an impossible root", withColumn("Minor min", 6.272, 3.938, 9.602), [/M10×1.5\/minor$/]],
  ["a thread of another system", `${BOLTS}\nS12x1.5;6g;12;11.85;11.183`, []],
  [
    "diameters out of order in an unknown class",
    "Thread;Class;Major dia;Pitch dia;Minor dia\nM20x1.5;loose;19.8;18.8;18.2\nM24x1.5;loose;23.8;21.8;22.2",
    [/M24×1.5\/pitch$/],
  ],
])("%s", async (_, text, ids) => {
  const { errata, files } = await verify(workspace().write("t.csv", text));
  expect(files[0].standard).toMatch(/^gost-24705/);
  expect(errata.filter(({ severity }) => severity !== "note").map(({ id }) => id)).toEqual(
    ids.map((id) => expect.stringMatching(id)),
  );
});

test("limits that hold no figure are listed", async () => {
  const { unchecked } = await verify(workspace().write("t.csv", BOLTS.replace("9.968;9.732", "n/a;")));
  expect(unchecked).toMatchObject([{ cells: 2, reason: expect.stringContaining("M10×1.5-6g") }]);
});

const RELEASED = "scripts/testing/released/format-1/sources";

test("a rounded constant in a recipe corrects nothing", () => {
  const space = workspace().withReleased("gost-16093", "gost-24705-2004");
  space.edit("sources/gost-24705-2004/recipe.yaml", "H: sqrt(3) / 2 * P", "H: 0.866 * P");
  expect(space.run("build").stderr).toMatch(/formula of d1 in table 1 corrects nothing/);
  expect(JSON.parse(space.read("dataset/v1/gost-24705-2004/table-1.json")).rows).toContainEqual({
    d: 64,
    P: 6,
    d2: 60.103,
    d1: 57.505,
    d3: 56.639,
  });
  expect(JSON.parse(space.read("dataset/v1/gost-24705-2004/table-1.json")).statuses.corrected ?? 0).toBeLessThan(6);
});

test.each([
  [
    "a check that no row can meet",
    (space) =>
      space.edit(
        "sources/squares/recipe.yaml",
        "checks:",
        "checks:\n      - { check: holds, column: area, condition: area > none, reason: R }",
      ),
    /could be evaluated for no row/,
  ],
  [
    "rulings under a wrong name",
    (space) => space.write("sources/squares/rulings.yml", ""),
    /Rename it to rulings.yaml/,
  ],
  [
    "a slip in a ruling that was edited by hand",
    (space) => space.edit("sources/squares/rulings.yaml", /value: .*/, "value: 99999"),
    /rulings.yaml:\d+: 99999 is far from/,
  ],
])("%s is not passed over", (_, spoil, message) => {
  const space = workspace();
  cpSync(RELEASED, space.path("sources"), { recursive: true });
  spoil(space);
  expect(space.run("build").stderr).toMatch(message);
});

test.each([
  [() => verify("a.csv", { standart: "x" }), 'verify: there is no option "standart". Did you mean "standard"?'],
  [() => build({ output: "x" }), 'build: there is no option "output"'],
  [() => build({ out: 5 }), "build: options.out is not valid"],
  [() => show(), "show: designation is not valid"],
])("the API refuses bad arguments %#", async (call, message) => {
  await expect(call()).rejects.toMatchObject({ name: "InputError", message: expect.stringContaining(message) });
});
