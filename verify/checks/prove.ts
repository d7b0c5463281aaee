import { ofLaw } from "../../messages/laws.js";
import { unique } from "../../primitives/collections.js";
import { leadingExpectation } from "../core/decide.js";
import type { Expectation } from "../core/expectation.js";
import { standingOf } from "../core/expectation.js";
import type { Column } from "../core/model.js";
import { isChanged, isTerm } from "../core/readings.js";
import { rowWith } from "../core/remarks.js";
import { bearsOut, breaksFormula } from "../core/support.js";
import type { Verdict } from "../core/verdict.js";
import { cellOf, doubtedLabel, type JudgedTable, type Row } from "../core/verdict.js";
import { twinsOf } from "./agrees.js";
import { solveIdentity } from "./equal.js";
import { isOneSlipOff, valuesThatMend } from "./inputs.js";

/**
 * Lets a formula replace a value that breaks it, where the rest of the row is sure. With slack, a formula may miss the
 * printed digit, so the row's own identities and the same value in another table come first.
 */
export function proveFormulas(table: JudgedTable, tables: readonly JudgedTable[]): JudgedTable {
  const { model } = table;
  const prove = (row: Row, column: Column): Row => {
    const cell = cellOf(row, column.name);
    if (column.inferred || !breaksFormula(cell)) return row;
    const formula = leadingExpectation(cell) as Expectation;
    const other = [...solveIdentity(model, cell), ...twinsOf(cell, table, tables)].find(
      ({ value }) => standingOf(value, formula) !== "wrong",
    );
    const unsure = column.restsOn.map((name) => cellOf(row, name)).filter((input) => !isSure(table, input, cell));
    const sure = !doubtedLabel(row) && unsure.length === 0;
    const inputs = unsure.filter((input) => !input.column.isKey && input.value !== undefined && !input.fault);
    const rivals = inputs.filter((input) => !isOneSlipOff(cell) || valuesThatMend(model, input, [cell]).length > 0);
    const named = rivals.map((input) => `${input.column.name} = ${input.readings[0]?.cell.text}`);
    const expectation: Expectation = {
      ...formula,
      value: other?.value ?? formula.value,
      authority: sure ? "proves" : "doubts",
      evidence: () => [
        ...formula.evidence(),
        ...(other ? [other.evidence] : []),
        ...(rivals.length > 0 ? [ofLaw("or-input", { cells: named })] : []),
      ],
      fault: { ...formula.fault, ...(rivals.length > 0 && { orInputs: rivals.map((input) => input.column.name) }) },
    };
    return rowWith(row, [{ cell, expectation }]);
  };
  return { ...table, rows: table.rows.map((row) => model.exact.reduce(prove, row)) };
}

function isSure({ model }: JudgedTable, input: Verdict, result: Verdict): boolean {
  const { row, column, readings, status, votes } = input;
  if (status === "suspect") return false;
  // Nothing is published from such a row, and its values are wrong for its labels whichever is at fault.
  if (row.foreign) return true;
  if (model.exact.some((other) => bearsOut(row, other, column.name))) return true;
  // If a reviewer types 18 for 13 by mistake, the row must not be recomputed for 18.
  if (isChanged(input)) return false;
  // Two witnesses show that the input is on the page. It may be misprinted there, if one slip in it explains the result.
  if (!column.isKey)
    return (
      unique(readings.filter(votes).map(({ witness }) => witness)).length > 1 &&
      (isTerm(column) || input.value === undefined || valuesThatMend(model, input, [result]).length === 0)
    );
  // With one formula, a wrong label would have shown as a rival row.
  return row.attested || model.exact.length === 1;
}
