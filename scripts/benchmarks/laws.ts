import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { verify } from "../../dataset/check/verify.js";
import { seeded } from "../../primitives/random.js";
import { lawfulTable } from "../generators/lawful-table.js";
import { CLI, percent, SCRATCH, target, timeInTurns } from "./bench.js";
import { buildCommand } from "./speed.js";

const TABLES = { lawful: 300, random: 100 } as const;

export async function benchLaws(): Promise<void> {
  const file = join(SCRATCH, "generated.txt");
  const counts = { planted: 0, found: 0, alarms: 0, cells: 0, claimed: 0 };
  for (let seed = 0; seed < TABLES.lawful + TABLES.random; seed++) {
    const random = seeded(seed);
    const laws = seed < TABLES.lawful ? random.integer(1, 4) : 0;
    const { text, planted, cells } = lawfulTable(random, {
      rows: random.integer(laws > 0 ? 25 : 5, 150),
      laws,
      wrongShare: random.pick([0.01, 0.03, 0.1]),
    });
    writeFileSync(file, text);
    const { errata, files } = await verify(file, { recognise: false });
    const flagged = errata.map(({ readings, column }) => `${readings[0]?.line} ${column?.slice(1)}`);
    const found = flagged.filter((cell) => planted.has(cell)).length;
    counts.planted += planted.size;
    counts.found += found;
    counts.alarms += flagged.length - found;
    counts.cells += cells;
    if (laws === 0) counts.claimed += files[0]?.tables.flatMap((table) => table.laws ?? []).length ?? 0;
  }
  target(
    "at least 95% of errors of three units or more found",
    percent(counts.found, counts.planted),
    counts.found >= 0.95 * counts.planted,
  );
  target(
    "at most 1 false alarm in 1,000 cells",
    `${counts.alarms} in ${counts.cells}`,
    counts.alarms * 1000 <= counts.cells,
  );
  target(`no law claimed in ${TABLES.random} random tables`, String(counts.claimed), counts.claimed === 0);
  writeFileSync(file, lawfulTable(seeded(1), { rows: 500, laws: 10, wrongShare: 0.02 }).text);
  const [build = 0, inferred = 0] = timeInTurns(5, buildCommand(), [CLI, "verify", file]);
  target(
    "500 rows by 12 columns in at most two builds",
    `${inferred.toFixed(0)} ms against ${build.toFixed(0)} ms a build`,
    inferred <= 2 * build,
  );
}
