import { Exact } from "../../../formula/decimal.js";
import { ofLaw } from "../../../messages/laws.js";
import type { Cell } from "../../../schema/grid.js";
import type { CheckOf } from "../../../schema/recipe.js";
import { lawOf } from "../../core/decide.js";
import type { Expectation } from "../../core/expectation.js";
import { around } from "../../core/expectation.js";
import type { JudgedTable } from "../../core/verdict.js";
import { cellOf, expectOf, publishedReading } from "../../core/verdict.js";
import { askNeighbours } from "./ask.js";
import type { Opinion } from "./spot.js";

/** Holds the cells that no formula gives against the cells around them. */
export function checkNeighbours({ model, rows }: JudgedTable, check: CheckOf<"neighbours">): void {
  const columns = model.columns
    .filter(
      ({ name, type, counter }) =>
        name === check.across || check.within?.includes(name) || (type === "number" && !counter),
    )
    .map(({ name }) => [name, rows.map((row) => publishedReading(cellOf(row, name)))] as const);
  const opinions = new Map(askNeighbours(new Map(columns), check).map((one) => [one.spot.reading.cell, one]));
  // A cell beside a matrix stands in several rows.
  for (const cell of rows.flatMap((row) => check.columns.map((name) => cellOf(row, name)))) {
    const opinion = opinions.get(publishedReading(cell)?.cell as Cell);
    if (opinion && !lawOf(cell)) expectOf(cell, expectationFrom(opinion));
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
