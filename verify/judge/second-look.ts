import { firstReadOf } from "../../extract/sightings.js";
import { ofCell } from "../../messages/cells.js";
import { addTo, groupBy, uniqueBy } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import { leadingExpectation } from "../core/decide.js";
import type { Model } from "../core/model.js";
import { type CellReading, isUnsure } from "../core/readings.js";
import { bearsOut } from "../core/support.js";
import { type Finding, type JudgedTable, tableFinding, type Verdict } from "../core/verdict.js";

/** Arithmetic that bears a reading out is worth more than any number of looks, so such a reading needs none. */
function isQuestioned({ exact }: Model, verdict: Verdict, reading: CellReading): boolean {
  const { row, column, status, fault } = verdict;
  if (fault?.wrong.includes(reading) || status === "rounding" || isOverruled(verdict, reading)) return true;
  const law = leadingExpectation(verdict);
  const borneOut = (): boolean =>
    status === "confirmed" || law?.authority === "proves" || exact.some((other) => bearsOut(row, other, column.name));
  return isUnsure(reading) && !borneOut();
}

function isOverruled({ value, fault }: Verdict, reading: CellReading): boolean {
  return Boolean(reading.cell.scanned) && reading.value !== value && !fault?.wrong.includes(reading);
}

/** The cells of pages whose pixels should be read again, by witness. Only the cells are listed, never what they should say. */
export function cellsToLookAt(tables: readonly JudgedTable[]): Map<string, Cell[]> {
  const readings = tables.flatMap(({ model, rows, findings }) => [
    ...rows.flatMap((row) =>
      [...row.cells.values()].flatMap((verdict) =>
        verdict.readings.filter((reading) => reading.cell.box && isQuestioned(model, verdict, reading)),
      ),
    ),
    // These belong to no published cell.
    ...rows.flatMap(({ amended }) =>
      [...(amended?.values() ?? [])].flat().flatMap((step) => step.readings.filter(isUnsure)),
    ),
    ...findings.flatMap(({ kind, wrong }) =>
      kind === "layout" || kind === "extra-row" ? wrong.filter(({ cell }) => cell.scanned) : [],
    ),
  ]);
  const wanted = new Map<string, Cell[]>();
  for (const { witness, cell } of uniqueBy(readings, ({ cell }) => cell))
    if (cell.box && cell.crop === undefined) addTo(wanted, witness, cell);
  return wanted;
}

/** Mended readings are no errata of the standard, but a reviewer should be able to see them. */
export function noteMended({ model, rows }: JudgedTable): Finding[] {
  const readings = rows.flatMap((row) =>
    [...row.cells.values()].flatMap((verdict) =>
      // What a ruling mends has an erratum of its own.
      verdict.readings.filter(
        (reading) => !reading.ruled && (firstReadOf(reading.cell) !== undefined || isOverruled(verdict, reading)),
      ),
    ),
  );
  return [...groupBy(readings, ({ witness }) => witness)].map(([witness, mended]) =>
    tableFinding(model, {
      name: `layout/${witness}-mended`,
      subject: ofCell("second-look-at", { id: witness }),
      origin: "ocr",
      summary: ofCell("mended", { count: new Set(mended.map(({ cell }) => cell)).size }),
      readings: mended,
    }),
  );
}
