import { Exact, placesOf, roundTo } from "../../formula/decimal.js";
import { compileFormula, isNumber } from "../../formula/evaluate.js";
import { showFigure, workOut } from "../../formula/explain.js";
import { parseFormula } from "../../formula/parse.js";
import { ofCheck } from "../../messages/checks.js";
import { groupBy, median } from "../../primitives/collections.js";
import type { Phrase } from "../../primitives/phrase.js";
import type { CheckOf } from "../../schema/recipe.js";
import { around } from "../core/expectation.js";
import { sayValue, sumFor } from "../core/model.js";
import type { Remark } from "../core/remarks.js";
import { cellOf, doubtedLabel, type JudgedTable } from "../core/verdict.js";
import { publishedScope } from "./equal.js";

/** The median of fewer figures than this may be the misprint itself. */
const MIN_GROUP = 3;

/**
 * A column that is a formula plus a constant which no one has printed, such as the mass of a rod plus that of its head.
 * Each group of rows gives its own constant, as the median of what the formula leaves over. The law only doubts.
 */
export function* checkOffset({ model, rows }: JudgedTable, check: CheckOf<"offset">): Generator<Remark> {
  const formula = parseFormula(check.formula);
  const [evaluate, applies] = [compileFormula(formula), check.when && compileFormula(parseFormula(check.when))];
  const parts = rows.flatMap((row) => {
    const [cell, scope] = [cellOf(row, check.column), publishedScope(row)];
    const part = !applies || applies(scope) === true ? evaluate(scope) : undefined;
    const group = check.within.map((name) => cellOf(row, name).value).join();
    return isNumber(part) && cell.readings.length > 0 && !doubtedLabel(row) ? [{ cell, scope, part, group }] : [];
  });
  for (const group of groupBy(parts, (one) => one.group).values()) {
    const left = group.flatMap(({ cell, part }) => (cell.value === undefined ? [] : Number(cell.value) - Number(part)));
    if (left.length < MIN_GROUP) continue;
    const constant = new Exact(median(left));
    for (const { cell, scope, part } of group) {
      const { column } = cell;
      const near = roundTo(part.plus(constant), column);
      const reach = Number(column.slackOf(scope) ?? 0) * 10 ** -(placesOf(near, column) ?? 0);
      const summary = ofCheck("should-be-about", { value: sayValue(near, column) });
      const evidence = (): Phrase[] => {
        const worked = workOut(formula, scope, model.terms);
        const sum = {
          ...worked,
          symbols: `${worked.symbols} + C`,
          figures: `${worked.figures} + ${showFigure(constant)}`,
        };
        return [ofCheck("offset", { sum: sumFor(column, sum, near), count: left.length })];
      };
      const [centre, value] = [Number(near), near.toString()];
      const accepts = around(centre, Math.max(reach, Math.abs(centre) * column.relativeSlack));
      const law = { source: "formula", authority: "doubts", isApproximate: true } as const;
      yield { cell, expectation: { ...law, value, centre, accepts, evidence, fault: { summary } } };
    }
  }
}
