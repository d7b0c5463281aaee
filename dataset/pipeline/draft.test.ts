import { expect, test } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { build } from "./build.js";
import { importWitness } from "./import.js";

test("a draft doubts a designation that breaks its column's form, or does not follow its size", async () => {
  const three = (size) => String(size).padStart(3, "0");
  const sizes = [10, 11, 13, 14, 16, 19, 20, 22, 25, 28, 30, 32, 36, 37, 40, 45, 48, 50, 56, 60];
  const text = sizes.map((d) => `${three(d)}-${three(d + 3)}-19;${d - 1},${d % 3 ? 6 : 5}`).join("\n");
  const space = workspace();
  space.run("init", "own");
  const file = space.write(
    "rings.csv",
    `Обозначение;d\n${text.replace("016-019", "016-19").replace("036-", "086-")}\n`,
  );
  const sources = space.path("own");
  await importWitness(file, { standard: "rings", sources });
  await build({ sources, out: space.path("out") });
  const { errata } = JSON.parse(space.read("out/errata.json"));
  expect(errata.map(({ printed }) => printed).sort()).toEqual(["016-19-19", "086-039-19"]);
});
