import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { diffReleases, nextVersion, stepBetween } from "./diff.js";
import { readRelease } from "./release.js";

const release = readRelease("dataset/v1");

test.each([
  ["nothing", () => {}, "none"],
  ["the order of rows", ({ tables }) => tables[0].rows.reverse(), "none"],
  ["a value", ({ tables }) => Object.assign(tables[0].rows[0], { es: -1 }), "patch"],
  ["an erratum", ({ errata }) => errata.pop(), "patch"],
  ["a new row", ({ tables }) => tables[0].rows.push({ ...tables[0].rows[0], P: 99 }), "minor"],
  ["a new column", ({ tables }) => tables[0].columns.push({ ...tables[0].columns[0], name: "x" }), "minor"],
  ["a lost row", ({ tables }) => tables[0].rows.pop(), "major"],
  ["a renamed column", ({ tables }) => Object.assign(tables[0].columns[2], { name: "x" }), "major"],
  ["a unit", ({ tables }) => Object.assign(tables[0].columns[2], { unit: "mm" }), "major"],
  ["a lost table", ({ tables }) => tables.pop(), "major"],
])("a change of %s needs the step %#", (_, change, step) => {
  const changed = structuredClone(release);
  change(changed);
  expect(diffReleases(release, changed).step).toBe(step);
});

test("version steps", () => {
  expect([
    stepBetween("1.9.3", "1.10.0"),
    stepBetween("1.2.3", "1.2.3"),
    stepBetween("2.0.0", "1.9.9"),
    nextVersion("1.2.3", "major"),
  ]).toEqual(["minor", "none", "none", "2.0.0"]);
});

test("diff names a changed cell, and pack refuses to release it under the old version", () => {
  const space = workspace().withReleased("gost-16093");
  space.run("build", "--out", "old");
  space.edit("sources/gost-16093/a.txt", "0.2\tG\t17", "0.2\tG\t16");
  space.run("build", "--out", "new");
  expect(space.run("diff", "old", "new", "--format", "markdown").stdout).toContain(
    "| patch | cell | gost-16093/nut-ei P=0.2 position=G EI | 17 → 16 |",
  );
  expect(space.run("pack", "--previous", "old")).toMatchObject({ status: 2, stderr: expect.stringContaining("1.1.1") });
  space.edit("sources/dataset.yaml", "1.1.0", "1.1.1");
  expect(space.run("pack", "--previous", "old").stdout).toContain("gost-threads-1.1.1.tgz");
});
