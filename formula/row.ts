import { remember } from "../primitives/collections.js";
import { type Precision, roundTo } from "./decimal.js";
import { compileFormula, type Evaluator, isNumber, type Scope, type Value } from "./evaluate.js";
import { parseFormula } from "./parse.js";

export interface FormulaColumn extends Precision {
  name: string;
  formula?: string | null;
}

export type Inputs = Readonly<Record<string, Value>>;
export type RowFormulas = (inputs: Inputs) => Scope;

/**
 * The formulas of one row. A column that another formula names counts as rounded, as it did for the people who
 * computed the table; a definition keeps every digit. An input overrides a formula of the same name.
 */
export function compileRow(
  definitions: Readonly<Record<string, string>>,
  columns: readonly FormulaColumn[],
  call: Scope["call"],
): RowFormulas {
  const evaluators = new Map<string, Evaluator>(
    Object.entries(definitions).map(([name, source]) => [name, compileFormula(parseFormula(source))]),
  );
  for (const column of columns) {
    if (!column.formula) continue;
    const evaluate = compileFormula(parseFormula(column.formula));
    evaluators.set(column.name, (scope) => {
      const value = evaluate(scope);
      return isNumber(value) ? roundTo(value, column) : undefined;
    });
  }
  return (inputs) => {
    const known = new Map<string, Value>(Object.entries(inputs));
    const scope: Scope = { call, get: (name) => remember(known, name, () => evaluators.get(name)?.(scope)) };
    return scope;
  };
}
