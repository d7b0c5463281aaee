import { ofCheck } from "../../messages/checks.js";
import { largest, splitRuns, uniqueBy } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import type { Recipe } from "../../schema/recipe.js";
import { standingOf } from "../core/expectation.js";
import { expectationOf } from "../core/model.js";
import { isUnsure } from "../core/readings.js";
import type { JudgedTable, Verdict } from "../core/verdict.js";
import { cellOf } from "../core/verdict.js";

/** A few rows can all be misprinted, so it takes this many to put the blame on their formula. */
const MIN_ROWS = 5;
/** No copy is so bad that more of one column than this is wrong. */
const MAX_MISS_SHARE = 0.3;
/** Misprints fall either way and anywhere. So many in a run, or nine in ten of so many on one side, are no misprints. */
const PATTERN = { run: 6, misses: 8, oneWay: 0.9 } as const;
/** A constant that is cut short leaves a few values off by one last digit, all on one side. */
const MIN_SLIGHT_MISSES = 3;

/** A formula that its own column speaks against. */
export interface Unfounded {
  table: string;
  column: string;
  why: Words;
}

/** A formula is on trial too: a slip in a recipe's constant would otherwise "correct" right values. */
export function findUnfounded(tables: readonly JudgedTable[]): Unfounded[] {
  return tables.flatMap(({ model, rows }) =>
    model.exact.flatMap(({ name, inferred }) => {
      const printed = rows.map((row) => cellOf(row, name)).filter(({ readings, votes }) => readings.some(votes));
      const why = inferred
        ? undefined
        : caseAgainst(uniqueBy(printed, ({ readings }) => readings[0]?.cell).map(missOf));
      return why ? [{ table: model.spec.id, column: name, why }] : [];
    }),
  );
}

/** In units of the last digit; 0 where a witness obeys the formula, or only our own OCR may be at fault. */
function missOf({ column, row, readings, votes, fault }: Verdict): number {
  const formula = fault && expectationOf(column, row.scope);
  const own = readings.filter((reading) => votes(reading) && !reading.flaw && !isUnsure(reading));
  if (!formula || own.length === 0 || own.some(({ value }) => standingOf(value, formula) !== "wrong")) return 0;
  return Math.round((Number(own[0]?.value) - Number(formula.centre)) / (formula.unit ?? 1));
}

export function caseAgainst(cells: readonly number[]): Words | undefined {
  const misses = cells.filter(Boolean);
  const onOneSide = (some: readonly number[]): number =>
    Math.max(...[1, -1].map((sign) => some.filter((miss) => miss * sign > 0).length));
  const run = largest(splitRuns(cells, (a, b) => !a || !b).map(({ length }) => length));
  const slight = misses.filter((miss) => Math.abs(miss) === 1);
  if (misses.length >= MIN_ROWS && misses.length > MAX_MISS_SHARE * cells.length)
    return ofCheck("many-misses", { misses: misses.length, count: cells.length });
  if (run >= PATTERN.run) return ofCheck("run-of-misses", { run });
  const leans = misses.length >= PATTERN.misses && onOneSide(misses) >= PATTERN.oneWay * misses.length;
  return leans || (slight.length >= MIN_SLIGHT_MISSES && onOneSide(slight) === slight.length)
    ? ofCheck("one-way", { misses: onOneSide(leans ? misses : slight) })
    : undefined;
}

/** The same recipe, in which those formulas only raise doubt. */
export function distrust(recipe: Recipe, unfounded: readonly Unfounded[]): Recipe {
  const tables = recipe.tables.map((spec) => {
    const columns = Object.entries(spec.columns).map(([name, column]) =>
      unfounded.some((one) => one.table === spec.id && one.column === name)
        ? [name, { ...column, inferred: true }]
        : [name, column],
    );
    return { ...spec, columns: Object.fromEntries(columns) };
  });
  return { ...recipe, tables };
}
