import { expect, test } from "vitest";
import { withStandards } from "../../scripts/testing/small-sources.js";
import { probe } from "./probe.js";

test("no claim of the bundled sources is false in a seeded sample", async () => {
  const { falseClaims, total, limits } = await probe({ sources: "sources", sample: 1, seed: 7 });
  expect(falseClaims).toEqual([]);
  expect(total.planted).toBeGreaterThan(250);
  expect(limits.missed / limits.planted).toBeLessThan(0.04);
}, 400_000);

test("it names a column that nothing guards, changes no file, and repeats itself", () => {
  const space = withStandards("gost-6111-52");
  space.edit("sources/gost-6111-52/recipe.yaml", /^.*check: (?:rises, column|equal, left): l1.*\n/gm, "");
  const witness = space.read("sources/gost-6111-52/a.reading.json");
  const { status, stdout } = space.run("probe", "ГОСТ 6111-52", "--sample", "5");
  expect([status, stdout]).toEqual([0, expect.stringMatching(/l1 +5 +5\n/)]);
  expect(stdout).toMatch(/compare them with the page: gost-6111-52\/1 \(.*l1/);
  expect(space.run("probe", "--sample", "5").stdout).toBe(stdout);
  expect(space.read("sources/gost-6111-52/a.reading.json")).toBe(witness);
});

test.each([
  [["--sample", "0"], "whole number"],
  [["--seed", "x"], "whole number"],
  [["gost-6112"], "gost-6111-52"],
])("probe %s is refused", (args, cause) => {
  const { status, stderr } = withStandards("gost-6111-52").run("probe", ...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
