import { expect, test } from "vitest";
import { withStandards } from "../../scripts/testing/small-sources.js";
import { build } from "./build.js";

const [G, R] = ["gost-6357-81", "gost-6211-81"];
const buildIn = (space) => build({ sources: space.path("sources"), out: space.path("out") });
const lineOf = (space, file, text) => space.read(file).split(text)[0].split("\n").length;

test.each([
  ["a Cyrillic class", G, "class == 'A' ? ext", "class == 'А' ? ext", /Cyrillic letters: type "A"/],
  ["a class in the wrong case", G, "class == 'A' ? int", "class == 'a' ? int", /compares class with "a".*Write "A"/],
  ["a class that the family lacks", R, "class == 'Rp'", "class == 'Rq'", /one of Rc, Rp/],
  ["the same in a condition", R, "when: class == 'Rc'", "when: class == 'RC'", /Write "Rc"/],
  ["a class that no formula knows", G, "classes: [A, B]", "classes: [A, B, C]", /names the classes B, C/],
  ["a wrong sign", G, '"d2 - Td2"', '"d2 + Td2"', /d2_min = 7.249, which is not below d2_max = 7.142/],
  ["a wrong sign in a maximum", G, '"d1 + TD1"', '"d1 - TD1"', /not below D1_max/],
  ["another diameter's tolerance", G, '"d2 - Td2"', '"d2 - Td"', /do not differ by Td2/],
  ["another diameter", G, 'formula: "d1"', 'formula: "d2 + 0"', /d1_max = 7.142, which is not below d2_max/],
  ["a lost division", G, "majorTolerance(size) / 1000", "majorTolerance(size) + 0 * 1", /no external limits|gives µm/],
  ["a division by 100", G, "minorTolerance(size) / 1000", "minorTolerance(size) / 100", /gives 0.1 mm/],
  [
    "µm declared for mm",
    G,
    'formula: "d - Td"',
    'formula: "d - Td"\n        unit: µm',
    /gives mm, but its column is declared in µm/,
  ],
  [
    "swapped calculations",
    G,
    "{ external: external, internal: internal }",
    "{ external: internal, internal: external }",
    /a limit of the other part/,
  ],
  ["the bolt's calculation for both", R, "internal: internal }", "internal: external }", /a limit of the other part/],
  ["a Cyrillic class in the list", G, "classes: [A, B]", "classes: [A, В]", /Cyrillic letters among Latin/],
])("a build refuses %s", async (_, id, from, to, cause) => {
  const [space, file] = [withStandards(id), `sources/${id}/recipe.yaml`];
  const line = lineOf(space, file, from);
  space.edit(file, from, to);
  const { message } = await buildIn(space).catch((error) => error);
  expect(message).toMatch(cause);
  expect(message).toContain(/no external/.test(message) ? "recipe.yaml:" : `recipe.yaml:${line}:`);
});

test("a build refuses one family in two recipes", async () => {
  const space = withStandards(G, R);
  space.edit(`sources/${R}/recipe.yaml`, "family: R", "family: G");
  await expect(buildIn(space)).rejects.toThrow(
    /recipe.yaml:\d+: the name "G" already stands for a family at .*recipe.yaml:\d+/,
  );
});

const withCorrections = (...corrections) => {
  const space = withStandards(G);
  const lines = corrections.map((one) => `      - { table: 4, ${one} }\n`).join("");
  space.write(`sources/${G}/corrigenda.yaml`, `format: 1\ncorrigenda:\n  - name: X\n    corrections:\n${lines}`);
  return space;
};
const change = (printed, value) => `row: { size: 1/2 }, column: N_over, printed: "${printed}", value: "${value}"`;

test.each([
  [change(9, 8), /corrigenda.yaml:5: .*printed as 9, but the witnesses have 7/],
  ["add: { size: 1/2, N_over: 8 }", /corrigenda.yaml:5: .*the table has that row, with 7/],
])("a build refuses the correction %s", async (correction, cause) => {
  await expect(buildIn(withCorrections(correction))).rejects.toThrow(cause);
});

test.each([
  ["that the witness already has", [change(9, 7)], 7],
  ["of an earlier correction", [change(7, 8), change(8, 6)], 6],
])("a correction %s is taken", async (_, corrections, value) => {
  const space = withCorrections(...corrections);
  await buildIn(space);
  expect(JSON.parse(space.read(`out/${G}/table-4.json`)).rows.find(({ size }) => size === "1/2").N_over).toBe(value);
});

test("a lookup is found however its call is spaced", async () => {
  const space = withStandards(G, R);
  const file = `sources/${G}/recipe.yaml`;
  space.edit(file, "lookups:\n", `lookups:\n  taper: { table: ${R}/2, by: [size], value: l1 }\n`);
  space.edit(
    file,
    "      - { check: agrees, tables: [gost-6211-81/2], columns: { P: P, d: d, d2: d2, d1: d1 } }",
    '      - { check: holds, column: series, condition: "taper (size) < 40", reason: Too long }',
  );
  expect((await buildIn(space)).errata.filter(({ id }) => id.endsWith("/series")).length).toBeGreaterThan(0);
});

test("a build refuses classes that all get the same limits, and two corrections of one figure", async () => {
  const space = withStandards(G);
  space.edit(`sources/${G}/recipe.yaml`, "value: Td2_B }", "value: Td2_A }");
  await expect(buildIn(space)).rejects.toThrow(/recipe.yaml:\d+: the external limits of family G go by class/);
  await expect(buildIn(withCorrections(change(7, 8), change(7, 6)))).rejects.toThrow(/corrigenda.yaml:6: .*have 8/);
});

test.each([
  ["d2", "19,793", "19,739", 19.793],
  ["d", "20,955", "20,956", 20.955],
])("a correction of %s that breaks a formula is doubted, and not applied", async (column, printed, value, kept) => {
  const space = withStandards(G);
  const correction = `{ table: 2, row: { size: 1/2 }, column: ${column}, printed: "${printed}", value: "${value}" }`;
  space.write(
    `sources/${G}/corrigenda.yaml`,
    `format: 1\ncorrigenda:\n  - { name: X, corrections: [${correction}] }\n`,
  );
  await buildIn(space);
  const { rows, flagged } = JSON.parse(space.read(`out/${G}/table-2.json`));
  expect(rows.find(({ size }) => size === "1/2")[column]).toBe(kept);
  expect(flagged).toMatchObject([{ column, status: "suspect" }]);
});

test.each([
  [G, "Td2_B: 2 * T(size)", "Td2_B: T(size)", 1],
  [R, "floor(12.5 *", "floor(12 *", 0],
  [R, "[2 1/2, 3,", "[3,", 0],
])("a mistyped rule of consensus in %s corrects nothing: %s", async (id, from, to, corrected) => {
  const space = withStandards(id);
  space.edit(`sources/${id}/recipe.yaml`, from, to);
  const { statuses } = (await buildIn(space)).tables.find(({ table }) => table === "3");
  expect([statuses.corrected ?? 0, statuses.suspect > 0]).toEqual([corrected, true]);
});
