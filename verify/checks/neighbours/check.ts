import { ofLaw } from "../../../messages/laws.js";
import type { CheckOf } from "../../../schema/recipe.js";
import type { Expectation } from "../../expectation.js";
import { around } from "../../expectation.js";
import { Exact } from "../../formula/decimal.js";
import { lawOf } from "../../judge/decide.js";
import type { CellReading } from "../../readings.js";
import type { JudgedTable, Row, Verdict } from "../../verdict.js";
import { cellOf, expectOf } from "../../verdict.js";
import { askNeighbours } from "./ask.js";
import type { Opinion } from "./spot.js";

/** Holds the cells that no formula gives against the cells around them. */
export function checkNeighbours({ model, rows }: JudgedTable, check: CheckOf<"neighbours">): void {
  const published = (cell: Verdict): CellReading | undefined => cell.readings.find(({ value }) => value === cell.value);
  const columns = model.columns
    .filter(({ name, type, counter }) => name === check.across || (type === "number" && !counter))
    .map(({ name }) => [name, rows.map((row) => published(cellOf(row, name)))] as const);
  for (const opinion of askNeighbours(new Map(columns), check)) {
    const cell = cellOf(rows[opinion.spot.row] as Row, opinion.spot.column);
    if (!lawOf(cell)) expectOf(cell, expectationFrom(opinion));
  }
}

export function expectationFrom({ centre, unit, reach, by, from }: Opinion): Expectation {
  const expected = new Exact(centre).toNearest(`1e${Math.round(Math.log10(unit))}`).toFixed();
  const against = from.toSorted((a, b) => a.row - b.row).map(({ reading }) => reading);
  return {
    source: "law",
    authority: "doubts",
    accepts: around(centre, reach),
    evidence: () => [ofLaw(by, { expected, cells: against.map(({ cell }) => cell.text).join("; ") })],
    fault: { expected, against },
  };
}
