import { digitsOf, looksChosen, type Series, unitsOf } from "../../core/precision.js";
import { fitLaw, type Shape } from "./fit-law.js";
import { likelyForms, shapesOfForm } from "./forms.js";
import { findRoughLaw } from "./rough-law.js";
import { type ObeyedLaw, weighLaw } from "./weigh-law.js";

export interface Explained {
  column: number;
  obeyed: ObeyedLaw;
}

/** A column is taken before those on its left only when it has this many fewer digits. */
const ROUNDER_BY = 1.5;
/** A law from computed columns wins only if this much more of the column is exactly its result. */
const BETTER_BY = { share: 0.04, rows: 2.5 } as const;
/** Pairs grow with the square of the width, so only so many columns are offered as inputs. */
const MAX_INPUTS = 12;

/** Of the forms that a column is near, only the nearest few are fitted. */
const MAX_FORMS = 4;

/** A law for each column that has one, in an order in which each rests only on free columns and earlier ones. */
export function findLaws(columns: readonly Series[], numeric: readonly number[]): Explained[] {
  const order: number[] = [];
  const digits = columns.map(digitsOf);
  const isFiner = (column: number, other: number): boolean =>
    (digits[column] as number) >= (digits[other] as number) + ROUNDER_BY;
  for (const column of numeric.filter((at) => new Set(columns[at]?.values).size > 2)) {
    order.splice(order.findLastIndex((other) => !isFiner(other, column)) + 1, 0, column);
  }
  order.sort((a, b) => Number(columns[a]?.result === "mass") - Number(columns[b]?.result === "mass"));
  const explained: Explained[] = [];
  const mayHaveLaw = (column: number): boolean => !columns[column]?.given && !columns[column]?.known;
  const isFree = (column: number): boolean => !explained.some((other) => other.column === column);
  const isUsed = (column: number): boolean => explained.some(({ obeyed }) => obeyed.law.inputs.includes(column));
  const explain = (column: number, others: readonly number[], whole: boolean): void => {
    if (!mayHaveLaw(column)) return;
    // A mass follows from sizes and areas, and never they from it.
    const inputs = others.filter((input) => columns[column]?.result === "mass" || columns[input]?.result !== "mass");
    const found = explainColumn(
      columns,
      column,
      inputs.filter(isFree).slice(0, MAX_INPUTS),
      inputs.filter((input) => !isFree(input)).slice(-MAX_INPUTS),
      whole,
    );
    // A size of 10 beside a measured 10.02 equals it once rounded, but is not computed from it. Reject such a law.
    const { kind, inputs: used = [], terms } = found?.obeyed.law ?? {};
    const trivial =
      (columns[column]?.label || (kind === "linear" && !terms && used.length === 1)) &&
      used.some((input) => isFiner(input, column));
    if (found && !trivial) explained.push(found);
  };
  for (const [at, column] of order.entries()) explain(column, order.slice(0, at), true);
  const lawless = (): number[] =>
    order.toReversed().filter((column) => isFree(column) && !isUsed(column) && mayHaveLaw(column));
  const tryEach = (attempt: (column: number, others: number[]) => void): void => {
    for (const column of lawless())
      if (!isUsed(column))
        attempt(
          column,
          order.filter((other) => other !== column),
        );
  };
  tryEach((column, others) => explain(column, others, true));

  tryEach((column, others) => {
    // Computed columns are so like each other that some product of their powers is near any of them.
    const isSize = (series: Series): boolean => Boolean(series.label || series.result) || looksChosen(series);
    const free = others.filter((other) => isFree(other) && isSize(columns[other] as Series)).slice(0, MAX_INPUTS);
    const sets = [...free.map((input) => [input]), ...pairsOf(free, free)];
    const [obeyed] = sets.flatMap((inputs) => findRoughLaw(columns, column, inputs) ?? []);
    if (obeyed) explained.push({ column, obeyed });
  });
  // The cube of a diameter is a likelier law than the cube root of a mass, so roots come last. A round size would pass
  // for the root of any column after it that is only near a power of it.
  tryEach((column, others) =>
    explain(
      column,
      others.filter((other) => other < column),
      false,
    ),
  );
  return explained;
}

function shapesOf(sets: readonly number[][]): Shape[] {
  const forms = [
    { kind: "linear", offset: false },
    { kind: "power", offset: true },
    { kind: "linear", offset: true },
  ] as const;
  return forms.flatMap((form) => sets.map((inputs) => ({ ...form, inputs })));
}

function pairsOf(first: readonly number[], second: readonly number[]): number[][] {
  return first.flatMap((a) =>
    second.flatMap((b) => (a < b || (b < a && !first.includes(b)) ? [[Math.min(a, b), Math.max(a, b)]] : [])),
  );
}

function explainColumn(
  columns: readonly Series[],
  column: number,
  free: readonly number[],
  computed: readonly number[],
  whole: boolean,
): Explained | undefined {
  const series = columns[column] as Series;
  const rows = series.values.flatMap((value, row) => (Number.isNaN(value) ? [] : [row]));
  const [byDecimals = [], byFigures = []] = series.roundings.map((rounding) => unitsOf(series, rounding));
  // The fit takes the coarsest view of each cell; which rounding the column really has is settled with the law in hand.
  const units = series.printedUnits.map((unit, row) =>
    Math.max(
      unit,
      Math.min(series.coarseUnits[row] as number, Math.max(byDecimals[row] as number, byFigures[row] as number)),
    ),
  );

  const attempt = (sets: readonly number[][]): ObeyedLaw[] => attemptShapes(shapesOf(sets));
  const attemptShapes = (shapes: readonly Shape[]): ObeyedLaw[] =>
    shapes.flatMap((shape) => {
      const law = fitLaw(shape, columns, column, units, rows);
      const rooted = law?.kind === "power" && law.constants.slice(0, -1).some(({ value }) => !Number.isInteger(value));
      return (law && !(whole && rooted) && weighLaw(law, columns, column)) || [];
    });
  const best = (candidates: readonly ObeyedLaw[]): ObeyedLaw | undefined =>
    candidates.reduce<ObeyedLaw | undefined>(
      (simpler, other) =>
        simpler && other.exactness <= simpler.exactness + Math.max(BETTER_BY.share, BETTER_BY.rows / rows.length)
          ? simpler
          : other,
      undefined,
    );
  const found = attempt(free.map((input) => [input]));
  const sure = (): boolean => (best(found)?.exactness ?? 0) > 0.85;
  if (!sure()) found.push(...attempt(pairsOf(free, free)));
  found.push(...attempt(computed.map((input) => [input])));
  if (!sure() && whole)
    found.push(...attemptShapes(likelyForms(columns, column, free).slice(0, MAX_FORMS).flatMap(shapesOfForm)));
  if (!sure()) found.push(...attempt(pairsOf(computed, [...free, ...computed])));
  const obeyed = best(found);
  return obeyed && { column, obeyed };
}
