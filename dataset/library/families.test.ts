import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";

const mm = (formula) => `{ title: T, unit: mm, decimals: 3, formula: "${formula}" }`;
const RECIPE = `format: 1
id: lamp
name: Lamp 1
title: A made-up thread
witnesses: [{ id: a, file: a.csv }]
tables:
  - id: 2
    title: Sizes
    key: [size]
    columns:
      size: { title: Size, type: text }
      d: { title: Major diameter, unit: mm, decimals: 3 }
      P: { title: Pitch, unit: mm, decimals: 3 }
      d2: ${mm("d - P / 2")}
      d1: ${mm("d - P")}
calculations:
  bolt:
    inputs: [d, d2, class]
    columns: { d_max: ${mm("d")}, d_min: ${mm("d - 0.2")}, d2_max: ${mm("d2")}, d2_min: ${mm("d2 - (class == 'A' ? 0.1 : 0.3)")} }
  nut:
    inputs: [d1, d2, class]
    columns: { D1_min: ${mm("d1")}, D1_max: ${mm("d1 + 0.4")}, D2_min: ${mm("d2")}, D2_max: ${mm("d2 + (class == 'A' ? 0.1 : 0.3)")} }
threads:
  - family: Q
    title: Lamp thread
    aliases: [Ламп]
    angle: 47
    designation: "Q {size}"
    sizes: "2"
    classes: [A, B]
    limits: { external: bolt, internal: nut }
`;

function lampSources() {
  const space = workspace();
  space.write("sources/lamp/recipe.yaml", RECIPE);
  space.write(
    "sources/lamp/a.csv",
    "size;d;P;d2;d1\n1/2;20;2;19;18\n3/4;26;2;25;24\n1;33;3;31,5;30\n1 1/2;47;3;45,5;44\n",
  );
  return space;
}

test("a made-up family is looked up and drawn with no code", () => {
  const space = lampSources();
  expect(JSON.parse(space.run("show", "Ламп. 1½-B", "--format", "json", "--svg", "q.svg").stdout)).toMatchObject({
    designation: "Q 1 1/2-B",
    internal: { class: "B", values: { D2_max: 45.8 } },
    external: { class: "B", values: { d2_min: 45.2 } },
  });
  expect(space.read("q.svg")).toContain("d2 min 45.200");
  expect(space.run("show", "Q 7/8").stderr).toMatch(/not a size of Lamp 1.*Q 1, Q 3\/4/);
});

test("it is exported, and its export is audited", () => {
  const space = lampSources();
  expect(space.run("export", "--to", "fusion", "--out", "cad").status).toBe(0);
  expect(space.read("cad/gost-q.xml")).toContain("<Angle>47</Angle>");
  expect(space.run("verify", "cad/gost-q.xml").status).toBe(0);
  space.edit("cad/gost-q.xml", "<PitchDia>24.95<", "<PitchDia>24.59<");
  expect(space.run("verify", "cad/gost-q.xml").stdout).toContain("Q 3/4-A, PitchDia: read 24.59, expected 24.95");
});

test("an answer follows an edit of the sources", () => {
  const space = lampSources();
  expect(space.run("show", "Q1-A").stdout).toContain("32.800");
  space.edit("sources/lamp/recipe.yaml", "d - 0.2", "d - 0.5");
  expect(space.run("show", "Q1-A").stdout).toContain("32.500");
});

test.each([
  ["external: bolt", "external: blot", /recipe.yaml:\d+: family Q has its limits from the calculation "blot".*"bolt"/],
  ['sizes: "2"', "sizes: 3", /lamp has no table "3"/],
  ["Q {size}", "Q {nom}", /key column "nom"/],
])("a wrong description is refused: %s", (from, to, message) => {
  const space = lampSources();
  space.edit("sources/lamp/recipe.yaml", from, to);
  expect(space.run("show", "Q1").stderr).toMatch(message);
});
