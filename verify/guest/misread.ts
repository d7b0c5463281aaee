import { withOneTwin } from "../../extract/scan/text/worn-digits.js";
import { firstReadOf, isDoubtful } from "../../extract/sightings.js";
import { unique } from "../../primitives/collections.js";
import type { Standing } from "../core/expectation.js";
import { type Column, scopeOfInputs, standingIn } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import { cellOf, type JudgedTable, type Verdict, valuesOf } from "../core/verdict.js";

/** The shares of a table's cells that OCR doubts in worn type, and in very worn. In clean print it doubts next to none. */
const WEAR = { worn: 0.02, bad: 0.05 } as const;

export function wearOf({ rows }: JudgedTable): number {
  const cells = unique(
    rows.flatMap((row) => [...row.cells.values()].flatMap(({ readings }) => readings[0]?.cell ?? [])),
  );
  return cells.filter((cell) => isDoubtful(cell) || firstReadOf(cell)).length / cells.length;
}

/** What the page may have where every look gave this reading: another sign or a speck for a point, or a worn digit. */
function lookalikesOf(reading: CellReading | undefined, wear: number): { value: string; likely: boolean }[] {
  if (!reading || !Number(reading.value)) return [];
  const text = Number(reading.value).toFixed(reading.decimals);
  const marks = [-Number(text), text.replace(/^0\./, "")].map((value) => ({ value, likely: true }));
  const twins = wear < WEAR.worn ? [] : withOneTwin(text);
  return [...marks, ...twins.map((value) => ({ value, likely: isDoubtful(reading.cell) }))]
    .map(({ value, likely }) => ({ value: String(Number(value)), likely }))
    .filter(({ value }) => value !== reading.value);
}

/**
 * Whether a slip that both engines make alike, in the cell or in a figure that it is computed from, would explain a fault.
 * In very worn type that cannot be ruled out for any inferred law of several figures.
 */
export function mayBeMisread(
  { model }: JudgedTable,
  { row, column: own, readings, fault }: Verdict,
  wear: number,
): boolean {
  if (lookalikesOf(readings[0], wear).some(({ value }) => Number(value) === Number(fault?.expected))) return true;
  const values = valuesOf(row);
  const stands = (column: Column, read: typeof values): Standing | undefined =>
    standingIn(read[column.name], column, scopeOfInputs(model, read));
  const broken = model.exact.filter(
    (column) => column === own || (column.name in values && stands(column, values) === "wrong"),
  );
  if (wear >= WEAR.bad && broken.some(({ inferred, restsOn }) => inferred && restsOn.length > 1)) return true;
  return unique(broken.flatMap(({ name, restsOn }) => [name, ...restsOn])).some((name) =>
    lookalikesOf(cellOf(row, name).readings[0], wear).some(({ value, likely }) =>
      broken.every((column) => {
        const result = stands(column, { ...values, [name]: value });
        return result === "equal" || (likely && result === "near" && stands(column, values) === "wrong");
      }),
    ),
  );
}
