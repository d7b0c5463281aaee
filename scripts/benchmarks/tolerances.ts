import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listErrata } from "../../dataset/edit/review.js";
import { range } from "../../primitives/collections.js";
import { seeded } from "../generators/random.js";
import { print } from "../terminal/output.js";
import { percent, SCRATCH, target } from "./bench.js";

const STANDARD = "gost-16093";
const SLIPS = [0.02, 0.04, 0.06, 0.08, 0.1, 0.15];
const TRIALS = 100;

/** How large a slip in the second-hand tolerances their checks catch. One figure is changed at a time. */
export async function benchTolerances(): Promise<void> {
  const sources = join(SCRATCH, "tolerances");
  cpSync(join("sources", STANDARD), join(sources, STANDARD), { recursive: true });
  const file = join(sources, STANDARD, "a.txt");
  const lines = readFileSync(file, "utf8").split("\n");
  const rows = range(lines.length).filter((at) => /^\d/.test(lines[at] ?? ""));
  const doubted = async (): Promise<(number | undefined)[]> =>
    (await listErrata({ sources })).map(({ readings }) => readings[0]?.line);
  const alarms = (await doubted()).length;
  target("no doubt on the figures as they are", String(alarms), alarms === 0);
  const random = seeded(16093);
  for (const slip of SLIPS) {
    let [found, others] = [0, 0];
    for (let trial = 0; trial < TRIALS; trial++) {
      const at = random.pick(rows);
      const cells = (lines[at] ?? "").split("\t");
      // The last two columns count the transcriptions.
      const value = Number(cells.at(-3));
      const changed = value + random.pick([-1, 1]) * Math.max(1, Math.round(Math.abs(value) * slip));
      writeFileSync(file, lines.with(at, cells.with(-3, String(changed)).join("\t")).join("\n"));
      const places = await doubted();
      found += Number(places.includes(at + 1));
      others += places.filter((line) => line !== at + 1).length;
    }
    print([
      `  a slip of ${Math.round(slip * 100)}%: ${percent(found, TRIALS)} found; ${others} right figures doubted with them`,
    ]);
  }
}
