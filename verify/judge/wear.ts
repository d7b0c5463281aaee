import { firstReadOf, isDoubtful } from "../../extract/sightings.js";
import { ofCell } from "../../messages/cells.js";
import { memoise, unique } from "../../primitives/collections.js";
import { withOneTwin } from "../../primitives/look-alikes.js";
import type { Cell } from "../../schema/grid.js";
import { digitsOfValue, findCause } from "../core/cause.js";
import { causedBy } from "../core/expectation.js";
import { scopeOfInputs, standingIn } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import type { Remark } from "../core/remarks.js";
import type { JudgedTable, Verdict } from "../core/verdict.js";
import { cellOf, valuesOf } from "../core/verdict.js";

/**
 * Type is worn where our readers differ over one digit in `disputed` of its figures, or are unsure of `doubted` of them,
 * and very worn at `bad`. In a clean scan they differ over next to none, and are unsure of up to 2%.
 */
const WEAR = { disputed: 0.002, doubted: 0.03, bad: 0.05 } as const;

function wearOf({ rows }: JudgedTable, witness: string): "clean" | "worn" | "bad" {
  const readings = rows.flatMap((row) => [...row.cells.values()].flatMap((cell) => cell.readings));
  const cells = unique(readings.flatMap((reading) => (reading.witness === witness ? reading.cell : [])));
  const rivalsIn = ({ text, sightings = [] }: Cell): string[] =>
    sightings.flatMap((one) => (!one.again && one.by !== "layer" && one.text !== text ? one.text : []));
  const doubted = cells.filter((cell) => rivalsIn(cell).length > 0 && (isDoubtful(cell) || firstReadOf(cell)));
  const disputed = cells.filter((cell) => rivalsIn(cell).some((rival) => withOneTwin(cell.text).includes(rival)));
  // One cell may be a speck.
  const exceeds = ({ length }: readonly Cell[], share: number): boolean => length > 1 && length >= share * cells.length;
  return exceeds(doubted, WEAR.bad)
    ? "bad"
    : exceeds(doubted, WEAR.doubted) || exceeds(disputed, WEAR.disputed)
      ? "worn"
      : "clean";
}

/**
 * In worn type a 3 can look like an 8 to every reader, and a comma may be gone. Where such a slip would explain a fault,
 * in its own cell or in one that it is computed from, the book is not blamed.
 */
export function allowForWear(table: JudgedTable): Remark[] {
  const wearIn = memoise((witness) => wearOf(table, witness));
  const isWorn = ({ cell, witness }: CellReading): boolean =>
    Boolean(cell.scanned && !cell.proofread) && wearIn(witness) !== "clean";
  const twinsOf = (reading: CellReading): number[] =>
    isWorn(reading) ? withOneTwin(Number(reading.value).toFixed(reading.decimals)).map(Number) : [];
  const isExplained = ({ row, column, value, votes, fault }: Verdict): boolean => {
    const { wrong = [], expected } = fault ?? {};
    const mayBeOurs = (one: CellReading): boolean =>
      twinsOf(one).includes(Number(expected)) || (isWorn(one) && digitsOfValue(one.value) === digitsOfValue(expected));
    // If the other copies show the misprint without the worn ones, a worn copy that has it too takes nothing away.
    const clean = wrong.filter((one) => !mayBeOurs(one));
    if (clean.length < wrong.length && findCause(clean, [], column, votes, expected).origin !== "print") return true;
    // Nothing bears out the inputs of an inferred law, and in very worn type two of them may be misread at once.
    if (!column.inferred) return false;
    if (column.restsOn.length > 1 && wrong.every((one) => isWorn(one) && wearIn(one.witness) === "bad")) return true;
    return column.restsOn.some((name) =>
      cellOf(row, name)
        .readings.flatMap(twinsOf)
        .some(
          (twin) =>
            standingIn(value, column, scopeOfInputs(table.model, { ...valuesOf(row), [name]: String(twin) })) ===
            "equal",
        ),
    );
  };
  return table.rows
    .flatMap((row) => [...row.cells.values()].filter((cell) => cell.fault?.origin === "print" && isExplained(cell)))
    .map((cell) => ({ cell, expectation: causedBy("undetermined", ofCell("worn")) }));
}
