import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { startPaddle } from "../../extract/ocr/paddle.js";
import { bindPages, typeset } from "../../scripts/generators/typeset.js";
import { workspace } from "../../scripts/testing/workspace.js";
import { build } from "../api/build.js";
import { importWitness } from "./import.js";

const RECIPE = `format: 1
id: s
name: S
title: Squares
witnesses: []
tables:
  - id: 1
    title: T
    key: [a]
    columns:
      a: { title: Side }
      S: { title: Area, decimals: 2, formula: a ^ 2 }
      L: { title: Edge, decimals: 1, formula: 4 * a }
`;
const rows = [1.5, 2.5, 3.5, 4.5, 6.5, 7.5].map((a) =>
  [`${a}`, a === 4.5 ? "26.25" : (a * a).toFixed(2), (4 * a).toFixed(1)].map((text) => text.replace(".", ",")),
);
const scan = () =>
  bindPages(typeset({ caption: "1", header: ["a", "S", "L"], rows }, { dpi: 220, face: "Sans", rules: "full" }));

test("a scan is kept as its reading, builds without the file, and is known when it comes again", async () => {
  const space = workspace();
  space.write("sources/s/recipe.yaml", RECIPE);
  const options = { standard: "s", sources: space.path("sources"), russianModel: "none" };
  const file = space.write("scan.pdf", await scan());
  expect((await importWitness(file, options)).outcome).toBe("added");
  expect(readdirSync(space.path("sources/s"))).toEqual(["a.reading.json", "recipe.yaml"]);
  const { errata } = await build({ sources: options.sources, out: space.path("out") });
  expect(errata).toMatchObject([
    { printed: "26,25", published: "20.25", origin: "print", readings: [{ crop: expect.stringMatching(/^data:/) }] },
  ]);
  expect((await importWitness(file, options)).outcome).toBe("duplicate");
  space.edit("sources/s/a.reading.json", "42,25", "42,26");
  expect(await importWitness(file, options)).toMatchObject({
    outcome: "refreshed",
    reread: [{ old: "42,26", new: "42,25" }],
  });
});

test("a PDF that an earlier release copied into the sources still builds", async () => {
  const space = workspace();
  space.write("sources/s/recipe.yaml", RECIPE.replace("[]", "[{ id: a, file: a.pdf, pages: '1' }]"));
  space.write("sources/s/a.pdf", await scan());
  const { errata } = await build({ sources: space.path("sources"), out: space.path("out"), russianModel: "none" });
  expect(errata).toMatchObject([{ printed: "26,25", published: "20.25" }]);
});

test("a damaged Russian model is named", async () => {
  const space = workspace();
  space.write("scan.pdf", await scan());
  space.write("rus.traineddata", "not a model");
  expect(space.run("extract", "scan.pdf", "--russian-model", "rus.traineddata")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: rus\.traineddata: /),
  });
});

test("a second engine that cannot start says why, and takes nothing down with it", async () => {
  const script = workspace().write("engine.js", 'throw new Error("no library for this processor");');
  await expect(startPaddle(script)).rejects.toThrow("no library for this processor");
});
