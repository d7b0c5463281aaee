import { Exact } from "../../../formula/decimal.js";
import { ofLaw } from "../../../messages/laws.js";
import type { Cell } from "../../../schema/grid.js";
import type { CheckOf } from "../../../schema/recipe.js";
import { leadingExpectation } from "../../core/decide.js";
import type { Expectation } from "../../core/expectation.js";
import { around } from "../../core/expectation.js";
import type { Remark } from "../../core/remarks.js";
import type { JudgedTable, Verdict } from "../../core/verdict.js";
import { cellOf, inPrintOrder, publishedReading } from "../../core/verdict.js";
import { askNeighbours } from "./ask.js";
import type { Opinion } from "./spot.js";

/** What the neighbours of a cell say that it should be, if they can tell. */
export type Opinions = (cell: Verdict) => Opinion | undefined;

/** The opinions that a table's checks by neighbours ask for. */
export function opinionsIn({ model, rows: byKey }: JudgedTable): Opinions {
  const all = model.spec.checks.flatMap((check) => {
    if (check.check !== "neighbours") return [];
    const rows = inPrintOrder(byKey);
    const columns = model.columns
      .filter(
        ({ name, type, counter }) =>
          name === check.across || check.within?.includes(name) || (type === "number" && !counter),
      )
      .map(({ name }) => [name, rows.map((row) => publishedReading(cellOf(row, name)))] as const);
    return askNeighbours(new Map(columns), check);
  });
  // A cell beside a matrix is repeated in several rows. Keying by the printed cell gives them all one opinion.
  const byReading = new Map(all.map((one) => [one.spot.reading.cell, one]));
  return (cell) => byReading.get(publishedReading(cell)?.cell as Cell);
}

/** Holds the cells that no formula gives against the cells around them. */
export function checkNeighbours({ rows }: JudgedTable, check: CheckOf<"neighbours">, opinionOn: Opinions): Remark[] {
  return rows.flatMap((row) =>
    check.columns.flatMap((name) => {
      const cell = cellOf(row, name);
      const opinion = opinionOn(cell);
      return opinion && !leadingExpectation(cell) ? [{ cell, expectation: expectationFrom(opinion) }] : [];
    }),
  );
}

function expectationFrom({ centre, unit, reach, by, from }: Opinion): Expectation {
  const expected = new Exact(centre).toNearest(`1e${Math.round(Math.log10(unit))}`).toFixed();
  const against = from.toSorted((a, b) => a.row - b.row).map(({ reading }) => reading);
  return {
    source: "neighbours",
    authority: "doubts",
    accepts: around(centre, reach),
    evidence: () => [ofLaw(by, { expected, cells: against.map(({ cell }) => cell.text).join("; ") })],
    fault: { expected, against },
  };
}
