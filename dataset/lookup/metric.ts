import { addClearances, calculationOf, compute, startAnswer, takeCells } from "./answer.js";
import { type Catalogue, nearestSizes, rowOfSize } from "./catalogue.js";
import type { Designation } from "./designation.js";
import { LookupError } from "./lookup-error.js";
import type { Thread } from "./thread.js";

const STANDARD = "gost-24705-2004";
export const BASIC_TABLE = `${STANDARD}/1`;

/** GOST 24705 does not mark coarse pitches. By GOST 8724 it is a diameter's largest, except for these and above 68 mm. */
const FINE_ONLY = [5.5, 15, 17, 25, 26, 28, 32, 35, 38, 40, 50, 55, 58, 62, 65];
const LARGEST_COARSE = 68;

export function lookUpMetric(catalogue: Catalogue, designation: Designation): Thread {
  const { d } = designation;
  const table = catalogue.table(BASIC_TABLE);
  const pitches = table.rows.filter((row) => row.d === d).map((row) => Number(row.P));
  if (designation.P === undefined && pitches.length > 0 && (d > LARGEST_COARSE || FINE_ONLY.includes(d))) {
    throw new LookupError(
      `M${d} has no coarse pitch, so its pitch must be given.`,
      pitches.map((pitch) => `M${d}×${pitch}`),
    );
  }
  const P = designation.P ?? Math.max(...pitches);
  const row = rowOfSize(table, d, P);
  if (!row)
    throw new LookupError(
      `M${d}${designation.P ? `×${P}` : ""} is not a size of ${table.standardName}.`,
      nearestSizes("M", table.rows, d, designation.P),
    );
  const thread = startAnswer(catalogue, STANDARD, designation, P);
  const basic = takeCells(thread, table, row, Object.keys(row));
  for (const side of ["internal", "external"] as const) {
    const tolerance = designation[side];
    if (tolerance)
      thread[side] = {
        class: tolerance.text,
        values: compute(catalogue, thread, calculationOf(catalogue, STANDARD, side), { ...basic, ...tolerance }),
      };
  }
  addClearances(thread);
  return thread;
}
