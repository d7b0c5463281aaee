import { Exact, placesOf, roundTo } from "../../formula/decimal.js";
import { compileFormula, isNumber } from "../../formula/evaluate.js";
import { showFigure, workOut } from "../../formula/explain.js";
import { parseFormula } from "../../formula/parse.js";
import { ofCheck } from "../../messages/checks.js";
import { groupBy, median } from "../../primitives/collections.js";
import type { Phrase } from "../../primitives/phrase.js";
import type { CheckOf } from "../../schema/recipe.js";
import { around, standingOf } from "../core/expectation.js";
import { sayValue, sumFor } from "../core/model.js";
import type { Remark } from "../core/remarks.js";
import { doubt } from "../core/remarks.js";
import { cellOf, doubtedLabel, type JudgedTable } from "../core/verdict.js";
import { publishedScope } from "./equal.js";

/** The median of fewer figures than this may be the misprint itself. */
const MIN_GROUP = 3;
/** Misprints never take so many rows of one group. */
const MAX_MISS_SHARE = 0.4;

const APPROXIMATE = { source: "formula", authority: "doubts", isApproximate: true } as const;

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
    const remarks = group.map(({ cell, scope, part }) => {
      const { column } = cell;
      const near = roundTo(part.plus(constant), column);
      const [centre, value] = [Number(near), near.toString()];
      const slack = Number(column.slackOf(scope) ?? 0) * 10 ** -(placesOf(near, column) ?? 0);
      const accepts = around(centre, Math.max(slack, Math.abs(centre) * column.relativeSlack));
      const evidence = (): Phrase[] => {
        const { symbols, figures, notes } = workOut(formula, scope, model.terms);
        const sum = { symbols: `${symbols} + C`, figures: `${figures} + ${showFigure(constant)}`, notes };
        return [ofCheck("offset", { sum: sumFor(column, sum, near), count: left.length })];
      };
      const fault = { summary: ofCheck("should-be-about", { value: sayValue(near, column) }) };
      return { cell, expectation: { ...APPROXIMATE, value, centre, accepts, evidence, fault } };
    });
    // Under a wrong header, or a wrong formula, only the rows near the median fit, and they fit by chance.
    const misses = remarks.filter(({ cell, expectation }) => standingOf(cell.value, expectation) === "wrong").length;
    const reason = ofCheck("group-misses", { misses, count: remarks.length });
    yield* misses > MAX_MISS_SHARE * remarks.length ? remarks.map(({ cell }) => doubt(cell, reason)) : remarks;
  }
}
