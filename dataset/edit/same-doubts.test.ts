import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../primitives/random.js";
import { lawfulTable } from "../../scripts/generators/lawful-table.js";
import { chosenTable, steppedTable } from "../../scripts/generators/lawless-table.js";
import { workspace } from "../../scripts/testing/workspace.js";
import { verify } from "../check/verify.js";
import { importWitness } from "./import.js";
import { init } from "./init.js";
import { listErrata } from "./review.js";

const KINDS = {
  laws: (random) =>
    lawfulTable(random, { rows: random.integer(8, 40), laws: random.integer(1, 3), wrongShare: 0.03 }).text,
  "stepped masses": (random) => steppedTable(random, 0.02).text,
  "chosen sizes": chosenTable,
};

/** Changes one digit anywhere in the body, the labels included. */
function spoil(text, random) {
  const digits = [...text.matchAll(/\d/g)].filter(({ index }) => index > text.indexOf("\n"));
  const { index } = random.pick(digits);
  return text.slice(0, index) + ((Number(text[index]) + random.integer(1, 9)) % 10) + text.slice(index + 1);
}

const cited = (errata) =>
  new Set(
    errata.flatMap(({ severity, readings }) =>
      severity === "note" ? [] : readings.map(({ line, text }) => `${line}: ${text}`),
    ),
  );

test.each(Object.keys(KINDS))("verify and the untouched draft doubt the same cells, in tables of %s", async (kind) => {
  let doubted = 0;
  await fc.assert(
    fc.asyncProperty(fc.noShrink(fc.nat()), async (seed) => {
      const [random, space] = [seeded(seed), workspace()];
      const file = space.write("t.txt", spoil(spoil(KINDS[kind](random), random), random));
      const sources = space.path("own");
      init(sources);
      await importWitness(file, { standard: "s", sources });
      const { errata } = await verify(file, { recognise: false });
      expect(cited(await listErrata({ sources }))).toEqual(cited(errata));
      doubted += errata.length;
    }),
    { seed: 7, numRuns: 25 },
  );
  expect(doubted).toBeGreaterThan(0);
});
