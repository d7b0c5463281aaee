import { Exact } from "../../formula/decimal.js";
import type { Scope } from "../../formula/evaluate.js";
import { isNumber } from "../../formula/evaluate.js";
import { solve } from "../../formula/solve.js";
import { ofCell } from "../../messages/cells.js";
import { ofLaw } from "../../messages/laws.js";
import { unique } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import { fitting, leadingExpectation } from "../core/decide.js";
import type { Expectation } from "../core/expectation.js";
import { standingOf } from "../core/expectation.js";
import type { Model } from "../core/model.js";
import { derivationOf, expectationOf, scopeOfInputs, showValue } from "../core/model.js";
import { isTerm } from "../core/readings.js";
import { makeRow } from "../core/remarks.js";
import { slipsOf } from "../core/slips.js";
import { breaksFormula } from "../core/support.js";
import type { JudgedTable, Row, Verdict } from "../core/verdict.js";
import { cellOf, doubtedLabel, valuesOf } from "../core/verdict.js";

/**
 * Puts the inputs of a recipe's formulas on trial. If d, d1 and dT all miss, and all would be right with d2 = 46.287
 * for the printed 46.237, then d2 is corrected and they are confirmed. Where only one result misses, the input is
 * doubted if a slip in it would explain the miss and no slip in the result would.
 */
export function tryInputs(table: JudgedTable): JudgedTable {
  const { model } = table;
  if (model.inputs.length === 0) return table;
  const rows = table.rows.map((row) => {
    const broken = model.exact
      .map(({ name }) => cellOf(row, name))
      .filter((cell) => !cell.column.inferred && cell.value !== undefined && breaksFormula(cell));
    if (broken.length === 0 || doubtedLabel(row)) return row;
    const culprits = model.inputs
      .map((name) => cellOf(row, name))
      .filter(({ column, value }) => value !== undefined && !isTerm(column))
      .filter((input) => broken.every(({ column }) => column.restsOn.includes(input.column.name)))
      .map((input) => ({ input, values: valuesThatMend(model, input, broken) }))
      .filter(({ values }) => values.length > 0);
    const [culprit, rival] = culprits;
    const isResultsSlip = broken.length === 1 && broken.every(isOneSlipOff);
    return culprit && !rival && !isResultsSlip ? withInput(model, culprit.input, culprit.values, broken) : row;
  });
  return { ...table, rows };
}

export function isOneSlipOff(cell: Verdict): boolean {
  const formula = leadingExpectation(cell) as Expectation;
  return slipsOf(showValue(cell.value ?? "", cell.column)).some((value) => standingOf(value, formula) !== "wrong");
}

/** The values of an input with which its whole row obeys. Any value can suit one result, so then only a slip counts. */
export function valuesThatMend(model: Model, input: Verdict, broken: readonly Verdict[]): string[] {
  const { row, column, readings, value = "" } = input;
  const scopeWith = (trial: Exact | string): Scope =>
    scopeOfInputs(model, { ...valuesOf(row), [column.name]: String(trial) });
  const mends = (trial: string): boolean => {
    const scope = scopeWith(trial);
    return model.exact.every((other) => {
      const cell = cellOf(row, other.name);
      return (
        !other.restsOn.includes(column.name) ||
        cell.readings.length === 0 ||
        fitting(cell, expectationOf(other, scope) ?? {}).length > 0
      );
    });
  };
  const decimals = Math.max(column.decimals ?? 0, readings[0]?.decimals ?? 0);
  const sign = value.startsWith("-") ? -1 : 1;
  const slips = slipsOf(new Exact(value).abs().toFixed(readings[0]?.decimals))
    .map((slip) => new Exact(sign * slip))
    .filter((slip) => slip.decimalPlaces() <= decimals);
  const found = [...readings.flatMap((reading) => reading.value ?? []), ...slips.map(String)].filter(mends);
  if (found.length > 0 || broken.length < 2) return unique(found);
  const roots = broken.flatMap((result) => {
    const root = solve((trial) => {
      const computed = result.column.unrounded?.(scopeWith(trial));
      return isNumber(computed) ? computed.minus(result.value ?? 0) : undefined;
    }, new Exact(value));
    return root ? root.toDecimalPlaces(decimals).toString() : [];
  });
  return unique(roots).filter(mends);
}

/** The row judged again with the input that its results give. It takes two results, and one value, to prove that. */
function withInput(model: Model, input: Verdict, values: readonly string[], broken: readonly Verdict[]): Row {
  const { row, column } = input;
  const [value = "", other] = values;
  const scope = scopeOfInputs(model, { ...valuesOf(row), [column.name]: value });
  const evidence = (): Words[] =>
    broken.map((result) => ofLaw("would-obey", { value, law: derivationOf(result.column, scope) ?? "" }));
  const expectation: Expectation = {
    source: "results",
    authority: broken.length > 1 && other === undefined ? "proves" : "doubts",
    value,
    centre: Number(value),
    evidence,
    fault: { summary: ofCell("input-breaks"), ...(other !== undefined && { expected: undefined }) },
  };
  const cells = [...row.cells.values()].map((cell) => {
    if (cell === input) return { ...cell, expectations: [...cell.expectations, expectation] };
    if (!cell.column.restsOn.includes(column.name)) return cell;
    const again = (one: Expectation): Expectation =>
      one.source === "formula" ? (expectationOf(cell.column, scope, cell.readings[0]) ?? one) : one;
    return { ...cell, expectations: cell.expectations.map(again) };
  });
  return makeRow({ ...row, scope }, cells);
}
