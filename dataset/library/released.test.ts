import { cpSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";

/** A recipe, its rulings and the dataset that gost-tables 0.1.0 built from them. */
const FORMAT_1 = "scripts/testing/released/format-1";

function built() {
  const space = workspace();
  cpSync(`${FORMAT_1}/sources`, space.path("sources"), { recursive: true });
  cpSync(`${FORMAT_1}/dataset`, space.path("released"), { recursive: true });
  expect(space.run("build").status).toBe(0);
  return space;
}

test("a recipe and rulings of format 1 give the rows and the erratum ids that they gave when released", () => {
  const space = built();
  const json = (name) => JSON.parse(space.read(name));
  const rulings = (folder) => json(`${folder}/errata.json`).errata.map(({ id, status }) => [id, status]);
  expect(json("dataset/v1/squares/table-1.json").rows).toEqual(json("released/squares/table-1.json").rows);
  expect(rulings("dataset/v1").sort()).toEqual([
    ["squares/1/3/area", "verified"],
    ["squares/1/4/price", "verified"],
    ["squares/1/6/edge", "reported"],
  ]);
  expect(rulings("released").sort()).toEqual(rulings("dataset/v1").sort());
});

test("diff opens a dataset of format 1", () => {
  const { status, stdout } = built().run("diff", "released", "dataset/v1", "--format", "json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout).step).toBe("patch");
});

test("a stored reading of format 1 still proves its misprint", () => {
  const { stdout } = workspace().run(
    "build",
    "--sources",
    resolve("scripts/testing/released/1.1.0/scan"),
    "--format",
    "json",
  );
  expect(JSON.parse(stdout).errata).toMatchObject([
    { id: "s/1/4.5/S", published: "20.25", origin: "print", severity: "error" },
  ]);
});

test("a recipe that was released without a threads block still answers", () => {
  const space = workspace().withReleased("gost-16093", "gost-24705-2004");
  expect(JSON.parse(space.run("show", "M10-6g", "--format", "json").stdout).values).toMatchObject({
    P: 1.5,
    d2_min: 8.862,
  });
});
