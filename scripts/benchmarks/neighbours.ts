import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { verify } from "../../dataset/check/verify.js";
import { sum } from "../../primitives/collections.js";
import { seeded } from "../../primitives/random.js";
import { chosenTable, steppedTable } from "../generators/lawless-table.js";
import { percent, SCRATCH, target } from "./bench.js";

const TABLES = 200;
const WRONG_SHARE = 0.02;

/** Tables that no named law gives: masses whose tolerances change in steps, and sizes that were chosen. */
export async function benchNeighbours(): Promise<void> {
  const file = join(SCRATCH, "generated.txt");
  const counts = { planted: 0, found: 0, alarms: 0, cells: 0, chosenFindings: 0, chosenChecked: 0 };
  for (let seed = 0; seed < TABLES; seed++) {
    const { text, planted, cells } = steppedTable(seeded(seed), WRONG_SHARE);
    writeFileSync(file, text);
    const { errata } = await verify(file, { recognise: false });
    const flagged = errata.map(({ readings }) => `${readings[0]?.line} ${readings[0]?.text}`);
    const found = flagged.filter((cell) => planted.has(cell)).length;

    writeFileSync(file, chosenTable(seeded(seed)));
    const chosen = await verify(file, { recognise: false });

    counts.planted += planted.size;
    counts.found += found;
    counts.alarms += flagged.length - found;
    counts.cells += cells;
    counts.chosenFindings += chosen.errata.length;
    counts.chosenChecked += sum(chosen.files.flatMap(({ tables }) => tables.map((table) => table.cells)));
  }
  const { planted, found, alarms, cells, chosenFindings, chosenChecked } = counts;
  target("at least 90% of wrong digits found in stepped masses", percent(found, planted), found >= 0.9 * planted);
  target("at least 95% of the findings true", `${alarms} false in ${cells} cells`, found >= 0.95 * (found + alarms));
  target(
    `no finding and nothing checked in ${TABLES} tables of chosen sizes`,
    `${chosenFindings} findings, ${chosenChecked} cells`,
    chosenFindings + chosenChecked === 0,
  );
}
