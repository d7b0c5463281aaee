import { Exact, roundTo } from "../../formula/decimal.js";
import { compare, compileFormula, isNumber, type Scope } from "../../formula/evaluate.js";
import type { Worked } from "../../formula/explain.js";
import { showFigure, workOut } from "../../formula/explain.js";
import { namesIn, parseFormula } from "../../formula/parse.js";
import { solve } from "../../formula/solve.js";
import { ofCell } from "../../messages/cells.js";
import { ofCheck } from "../../messages/checks.js";
import { unique } from "../../primitives/collections.js";
import type { Phrase } from "../../primitives/phrase.js";
import type { CheckOf } from "../../schema/recipe.js";
import type { Model } from "../core/model.js";
import { isTerm } from "../core/readings.js";
import type { Remark } from "../core/remarks.js";
import { doubt } from "../core/remarks.js";
import { cellOf, doubtedLabel, type JudgedTable, type Row, type Verdict } from "../core/verdict.js";

/** A value for a cell, from somewhere other than its own formula. */
export interface OtherValue {
  value: string;
  evidence: Phrase;
}

interface Identity {
  names: string[];
  sides(scope: Scope): [Exact, Exact] | undefined;
  explain(scope: Scope): [Worked, Worked];
}

function compileIdentity(model: Model, check: CheckOf<"equal">): Identity {
  const formulas = [parseFormula(check.left), parseFormula(check.right)] as const;
  const [left, right] = [compileFormula(formulas[0]), compileFormula(formulas[1])];
  return {
    names: unique(formulas.flatMap(namesIn)).filter((name) => model.spec.columns[name]),
    sides(scope) {
      const [a, b] = [left(scope), right(scope)];
      return isNumber(a) && isNumber(b) ? [a, b] : undefined;
    },
    explain: (scope) => [workOut(formulas[0], scope, model.terms), workOut(formulas[1], scope, model.terms)],
  };
}

/** Columns as they are published, and never as their formulas would have them. */
export function publishedScope(row: Row, trial?: { name: string; value: Exact }): Scope {
  return {
    call: row.scope.call,
    get(name) {
      const verdict = row.cells.get(name);
      if (name === trial?.name) return trial.value;
      if (!verdict) return row.scope.get(name);
      return verdict.value === undefined || isTerm(verdict.column) ? verdict.value : new Exact(verdict.value);
    },
  };
}

/** Two sides that must be equal in every row, such as max − min and the tolerance. */
export function* checkEqual({ model, rows }: JudgedTable, check: CheckOf<"equal">): Generator<Remark> {
  const identity = compileIdentity(model, check);
  for (const row of rows) {
    const scope = publishedScope(row);
    const [a, b] = identity.sides(scope) ?? [];
    if (!a || !b || compare(a, b) === 0 || doubtedLabel(row)) continue;
    if (check.band && a.div(b).gte(check.band[0]) && a.div(b).lte(check.band[1])) continue;
    const cells = (check.blame ?? identity.names).map((name) => cellOf(row, name));
    const weak = (["suspect", "rounding"] as const)
      .map((status) => cells.filter((cell) => cell.status === status))
      .find((group) => group.length > 0);
    const [left, right] = identity.explain(scope);
    const reason = ofCheck(check.band ? "should-be-near" : "should-equal", {
      left: left.symbols,
      right: right.symbols,
      one: ofCheck("is", { sum: left.figures, value: showFigure(a) }),
      other: ofCheck(right.figures === showFigure(b) ? "other-is" : "is", { sum: right.figures, value: showFigure(b) }),
    });
    for (const verdict of weak ?? cells) yield doubt(verdict, reason);
  }
}

/** What each exact identity makes of a cell, given the rest of its row. */
export function solveIdentity(model: Model, { row, column }: Verdict): OtherValue[] {
  return model.spec.checks.flatMap((check) => {
    if (check.check !== "equal" || check.band) return [];
    const identity = compileIdentity(model, check);
    if (!identity.names.includes(column.name)) return [];
    const root = solve((value) => {
      const [a, b] = identity.sides(publishedScope(row, { name: column.name, value })) ?? [];
      return a && b && a.minus(b);
    }, new Exact(1));
    if (!root) return [];
    const value = roundTo(root, column);
    const [left, right] = identity.explain(publishedScope(row, { name: column.name, value }));
    return [
      {
        value: value.toString(),
        evidence: ofCell("row-agrees", { sum: unique([left.symbols, left.figures, right.figures]).join(" = ") }),
      },
    ];
  });
}
