import { withOneTwin } from "../../extract/scan/text/worn-digits.js";
import { ofCell } from "../../messages/cells.js";
import { remember, unique } from "../../primitives/collections.js";
import { digitsOfValue } from "../core/cause.js";
import type { CellReading } from "../core/readings.js";
import type { JudgedTable } from "../core/verdict.js";

/** Our readers differ over one digit in this share of the figures of worn type. In clean type it is ten times rarer. */
const WORN_SHARE = 0.002;

function isWornCopy({ rows }: JudgedTable, witness: string): boolean {
  const cells = unique(
    rows.flatMap((row) =>
      [...row.cells.values()].flatMap(({ readings }) =>
        readings.flatMap((reading) => (reading.witness === witness ? reading.cell : [])),
      ),
    ),
  );
  const disputed = cells.filter(({ text, sightings = [] }) =>
    sightings.some(
      (one) => !one.again && one.by !== "layer" && one.text !== text && withOneTwin(text).includes(one.text),
    ),
  );
  return disputed.length > 1 && disputed.length >= WORN_SHARE * cells.length;
}

/** In worn type a 3 can look like an 8 to every reader, and a comma may be gone, so neither is blamed on the book. */
export function excuseWear(table: JudgedTable): void {
  const worn = new Map<string, boolean>();
  for (const finding of table.findings.filter(({ origin }) => origin === "print")) {
    const isWorn = ({ cell, value = "", witness }: CellReading): boolean =>
      Boolean(cell.scanned && !cell.proofread) &&
      (withOneTwin(value).some((twin) => Number(twin) === Number(finding.expected)) ||
        digitsOfValue(value) === digitsOfValue(finding.expected)) &&
      remember(worn, witness, () => isWornCopy(table, witness));
    if (finding.wrong.some(isWorn)) Object.assign(finding, { origin: "undetermined", summary: ofCell("worn") });
  }
}
