import { ofLaw } from "../../messages/laws.js";
import { isDefined, sum } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import { digitsOf, type Series, unitsOf } from "../precision.js";
import { fitLaw, type Shape } from "./fit-law.js";
import type { Toleranced } from "./forms.js";
import { likelyForms, shapesOfForm } from "./forms.js";
import { describeLaw } from "./law.js";
import type { Grouping, Regime } from "./regimes.js";
import { coverWithBoxes, groupsOf, restrict } from "./regimes.js";
import { findRoughLaw } from "./rough-law.js";
import { type Holding, weighLaw } from "./weigh-law.js";

export interface Explained {
  column: number;
  holding: Holding;
  /** Other routes to the same values, such as from a column that is already rounded. */
  routes: Holding[];
  /** Where it holds, if the column has several laws. */
  regime?: Regime;
}

/** What the layout of a table says about its columns. */
export interface Hints {
  toleranced: readonly Toleranced[];
  groupings: readonly Grouping[];
  /** The printed columns of a matrix. */
  matrix?: Grouping;
}

export function describeExplained({ column, holding, regime }: Explained, names: readonly string[]): Words {
  const law = describeLaw(holding, column, names);
  const condition = regime?.condition(names).replaceAll("<=", "≤").replaceAll("==", "=").replaceAll(" &&", ",");
  return condition === undefined ? law : ofLaw("when", { law, condition });
}

/** A column is taken before those on its left only when it has this many fewer digits. */
const ROUNDER_BY = 1.5;
/** A law from computed columns wins only if this much more of the column is exactly its result. */
const BETTER_BY = { share: 0.04, rows: 2.5 } as const;
/** Pairs grow with the square of the width, so only so many columns are offered as inputs. */
const MAX_INPUTS = 12;

/** With fewer digits than this, a slight change of law cannot be told from rounding. */
const MIN_DIGITS_FOR_REGIMES = 2.5;
/** Laws for parts of a column are believed only if together they reach this share of it. */
const MIN_COVERED = 0.7;
/** Of the forms that a column is near, only the nearest few are fitted. */
const MAX_FORMS = 4;

/** A law for each column that has one, in an order in which each rests only on free columns and earlier ones. */
export function findLaws(columns: readonly Series[], numeric: readonly number[], hints: Hints): Explained[] {
  const order: number[] = [];
  const digits = columns.map(digitsOf);
  const isFiner = (column: number, other: number): boolean =>
    (digits[column] as number) >= (digits[other] as number) + ROUNDER_BY;
  for (const column of numeric.filter((at) => new Set(columns[at]?.values).size > 2)) {
    order.splice(order.findLastIndex((other) => !isFiner(other, column)) + 1, 0, column);
  }
  const explained: Explained[] = [];
  const isFree = (column: number): boolean => !explained.some((other) => other.column === column);
  const isUsed = (column: number): boolean => explained.some(({ holding }) => holding.law.inputs.includes(column));
  const explain = (column: number, inputs: readonly number[], whole: boolean): void => {
    if (columns[column]?.given) return;
    const found = explainColumn(
      columns,
      column,
      inputs.filter(isFree).slice(0, MAX_INPUTS),
      inputs.filter((input) => !isFree(input)).slice(-MAX_INPUTS),
      whole,
      hints.toleranced,
    );
    // A round size is any nearby finer value once that is rounded, which is no law.
    const { kind, inputs: used = [], terms } = found?.holding.law ?? {};
    const trivial =
      (columns[column]?.label || (kind === "linear" && !terms && used.length === 1)) &&
      used.some((input) => isFiner(input, column));
    if (found && !trivial) explained.push(found);
  };
  for (const [at, column] of order.entries()) explain(column, order.slice(0, at), true);
  const lawless = (): number[] =>
    order.toReversed().filter((column) => isFree(column) && !isUsed(column) && !columns[column]?.given);
  const tryEach = (attempt: (column: number, others: number[]) => void): void => {
    for (const column of lawless())
      if (!isUsed(column))
        attempt(
          column,
          order.filter((other) => other !== column),
        );
  };
  tryEach((column, others) => explain(column, others, true));
  for (const column of order.filter(
    (at) => isFree(at) && !columns[at]?.label && (digits[at] as number) >= MIN_DIGITS_FOR_REGIMES,
  )) {
    const inputs = order.filter((other) => other < column && isFree(other)).slice(0, MAX_INPUTS);
    const user = explained.findIndex(({ holding }) => holding.law.inputs.includes(column));
    const sound = inputs.filter((input) => user < 0 || columns[input]?.label);
    explained.splice(user < 0 ? explained.length : user, 0, ...explainInParts(columns, column, sound, hints));
  }
  tryEach((column, others) => {
    const free = others.filter(isFree).slice(0, MAX_INPUTS);
    const sets = [...free.map((input) => [input]), ...pairsOf(free, free)];
    const [holding] = sets.flatMap((inputs) => findRoughLaw(columns, column, inputs) ?? []);
    if (holding) explained.push({ column, holding, routes: [] });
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

/** Laws for the parts of a column that has no one law: for each section, between thresholds, or down a matrix. */
function explainInParts(
  columns: readonly Series[],
  column: number,
  inputs: readonly number[],
  hints: Hints,
): Explained[] {
  const cells = columns[column]?.values.filter((value) => !Number.isNaN(value)).length ?? 0;
  const covers = (parts: readonly Explained[]): boolean =>
    parts.length > 1 && sum(parts.map(({ regime }) => regime?.rows.size ?? 0)) >= MIN_COVERED * cells;
  const within = (regime: Regime): Explained | undefined => {
    const found = explainColumn(restrict(columns, column, regime.rows), column, inputs, [], true, hints.toleranced);
    return found && { ...found, regime };
  };
  for (const grouping of hints.groupings) {
    const parts = groupsOf(grouping).map(within).filter(isDefined);
    if (covers(parts)) return parts;
  }
  for (const form of likelyForms(columns, column, inputs, hints.toleranced).slice(0, MAX_FORMS)) {
    const axes = form.inputs.filter((input) => inputs.includes(input)).slice(0, 2);
    const parts = coverWithBoxes(
      columns,
      column,
      shapesOfForm(form).filter(({ terms = [] }) => terms.length < 3),
      axes,
      within,
    );
    if (covers(parts)) return parts;
  }
  // Each printed column of a matrix is as good as the column of any table, so its law needs no support from the others.
  const { matrix } = hints;
  return matrix && column > matrix.column ? groupsOf(matrix).map(within).filter(isDefined) : [];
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
  toleranced: readonly Toleranced[],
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
  // A mass that is added to a size, to give something other than a mass, only bends a line to fit.
  const addsUnlike = ({ kind, inputs }: Shape): boolean =>
    kind === "linear" &&
    series.result !== "mass" &&
    new Set(inputs.map((input) => columns[input]?.result === "mass")).size > 1;
  const attempt = (sets: readonly number[][]): Holding[] =>
    attemptShapes(shapesOf(sets).filter((shape) => !addsUnlike(shape)));
  const attemptShapes = (shapes: readonly Shape[]): Holding[] =>
    shapes.flatMap((shape) => {
      const law = fitLaw(shape, columns, column, units, rows);
      const rooted = law?.kind === "power" && law.constants.slice(0, -1).some(({ value }) => !Number.isInteger(value));
      return (law && !(whole && rooted) && weighLaw(law, columns, column)) || [];
    });
  const best = (holdings: readonly Holding[]): Holding | undefined =>
    holdings.reduce<Holding | undefined>(
      (simpler, other) =>
        simpler && other.exactness <= simpler.exactness + Math.max(BETTER_BY.share, BETTER_BY.rows / rows.length)
          ? simpler
          : other,
      undefined,
    );
  const singles = attempt(free.map((input) => [input]));
  const routes = attempt(computed.map((input) => [input]));
  const found = [...singles];
  const sure = (): boolean => (best(found)?.exactness ?? 0) > 0.85;
  if (!sure()) found.push(...attempt(pairsOf(free, free)));
  found.push(...routes);
  if (!sure() && whole)
    found.push(
      ...attemptShapes(likelyForms(columns, column, free, toleranced).slice(0, MAX_FORMS).flatMap(shapesOfForm)),
    );
  if (!sure()) found.push(...attempt(pairsOf(computed, [...free, ...computed])));
  const holding = best(found);
  return holding && { column, holding, routes: found.filter((other) => other !== holding) };
}
