import { range } from "../../primitives/collections.js";
import { TOLERANCE_STEP } from "../checks/neighbours/ask.js";
import type { Opinion } from "../checks/neighbours/spot.js";
import { allows } from "../checks/neighbours/spot.js";
import type { Standing } from "../core/expectation.js";
import { standingOf } from "../core/expectation.js";
import type { Series } from "../core/precision.js";
import { looksChosen } from "../core/precision.js";
import type { Explained } from "./find-laws.js";
import type { Prediction } from "./law.js";
import { invert, predict } from "./law.js";
import type { Holding } from "./weigh-law.js";

export interface Judged extends Prediction {
  standing: Standing;
  /** For an input that is blamed: the columns whose laws it breaks. */
  broken?: number[];
  /** The wrong cell that it was computed from, so that it is wrong too. */
  source?: number;
  /** Another route gives its value exactly. */
  vouched?: boolean;
  /** The computed inputs that nothing else checks, any of which may be the wrong cell instead. */
  rivals?: number[];
}

/** With one law, a wrong label is believed only if a wrong value would imitate it less often than this. */
const MAX_COINCIDENCE = 0.02;

/** In units: how far apart rounding can put two routes to one value. */
const MAX_ROUTE_GAP = 10;

/** How each cell stands to the laws, row by row. `opinionOn` gives what the neighbours of a cell say. */
export function judgeByLaws(
  laws: readonly Explained[],
  columns: readonly Series[],
  rows: number,
  opinionOn: (column: number, row: number) => Opinion | undefined,
): Map<number, Judged>[] {
  const first = range(rows).map((row) => applyLaws(laws, columns, row, new Map()));
  // A label that serves a sound row as well is right.
  const sound = columns.map(
    ({ cells }) =>
      new Set(
        cells.filter(
          (_, row) => first[row]?.size && ![...first[row].values()].some(({ standing }) => standing === "wrong"),
        ),
      ),
  );
  return first.map((judged, row) =>
    blameInput(laws, columns, row, judged, (column, instead) => {
      if (!judged.has(column) && sound[column]?.has(columns[column]?.cells[row])) return true;
      const opinion = opinionOn(column, row);
      const [own, other] = [opinion?.spot.value ?? 0, instead].map((value) => opinion && allows(opinion, value));
      // A curve through neighbours that keep a law exactly cannot speak for a cell that breaks it.
      const keeping = opinion?.from.filter((spot) => first[spot.row]?.get(column)?.standing === "equal") ?? [];
      const keepLaw = opinion?.by !== "product" && keeping.length * 2 > (opinion?.from.length ?? 0);
      return own && (other || keepLaw) ? undefined : own;
    }),
  );
}

/** One wrong input that explains every broken law takes the blame alone. */
function blameInput(
  laws: readonly Explained[],
  columns: readonly Series[],
  row: number,
  judged: Map<number, Judged>,
  /** Whether a cell is known to be right as it stands, where `instead` would mend the law. */
  isRight: (column: number, instead: number) => boolean | undefined,
): Map<number, Judged> {
  const broken = [...judged].filter(([, { standing }]) => standing === "wrong").map(([column]) => column);
  const first = laws.find(({ column }) => column === broken[0]);
  if (!first) return judged;
  const { law } = first.holding;
  const valueAt = (column: number): number => columns[column]?.values[row] ?? Number.NaN;
  const solve = (input: number): number => invert(law, input, valueAt(first.column), valueAt);
  const result = judged.get(first.column) as Judged;
  const isResultRight = result.vouched || isRight(first.column, result.centre);
  const culprits = law.inputs.flatMap((input) => {
    const series = columns[input] as Series;
    const solved = solve(input);
    // Any term of a sum can mend it, so one is blamed only where something else points to it.
    const isAstray = isInPlace(series.values, row, solved) && !isInPlace(series.values, row, valueAt(input));
    if (judged.has(input) || isRight(input, solved) || (law.terms && !series.label && !isResultRight && !isAstray))
      return [];
    for (let places = 0; places <= (series.roundings[1]?.decimals ?? 0); places++) {
      const expected = Number(solved.toFixed(places));
      const mended = applyLaws(laws, columns, row, new Map([[input, expected]]));
      if (
        !Number.isFinite(expected) ||
        [...mended.values()].some(({ standing }) => standing === "wrong") ||
        mended.get(first.column)?.standing !== "equal"
      )
        continue;
      const step = Math.abs(
        predict(law, (column) => (column === input ? expected + 10 ** -places : valueAt(column))) -
          valueAt(first.column),
      );
      const rare =
        law.kind === "power" &&
        series.cells[row] !== series.cells[row + 1] &&
        (mended.get(first.column)?.unit ?? 1) / step < MAX_COINCIDENCE;
      const [fitted, fits] = [valueAt(input), expected].map((value) => isInPlace(series.values, row, value));
      if (broken.length > 1 || isRight(input, solved) === false || isResultRight || (fits && (!fitted || rare)))
        return [
          { input, mended, blamed: { standing: "wrong", centre: expected, unit: 10 ** -places, broken } as Judged },
        ];
      break;
    }
    return [];
  });

  const [culprit] = culprits;
  if (culprit) return culprit.mended.set(culprit.input, culprit.blamed);
  // A stretch that is smooth in itself and only just off the law has another tolerance.
  if (
    isResultRight &&
    !result.vouched &&
    broken.length === 1 &&
    Math.abs(valueAt(first.column) / result.centre - 1) < TOLERANCE_STEP
  ) {
    judged.delete(first.column);
    return judged;
  }
  const rivals = law.inputs.filter((input) => {
    const series = columns[input] as Series;
    const isInOtherLaw = laws.some(
      (other) => other !== first && judged.has(other.column) && other.holding.law.inputs.includes(input),
    );
    return (
      !series.label && !looksChosen(series) && !judged.has(input) && !isRight(input, solve(input)) && !isInOtherLaw
    );
  });
  return judged.set(first.column, { ...result, rivals });
}

/** Whether a value stands between its neighbours, in a column that is in order around it. */
function isInPlace(values: readonly number[], row: number, value: number): boolean {
  const around = [-3, -2, -1, 1, 2, 3].map((step) => values[row + step]).filter((other) => other !== undefined);
  const direction = Math.sign((around.at(-1) ?? 0) - (around[0] ?? 0));
  const sorted = around.every((other, at) => (other - (around[at - 1] ?? other)) * direction >= 0);
  return (
    sorted &&
    (value - (values[row - 1] ?? value)) * direction >= 0 &&
    ((values[row + 1] ?? value) - value) * direction >= 0
  );
}

/** A cell that was computed from a wrong one has no fault of its own. */
function applyLaws(
  laws: readonly Explained[],
  columns: readonly Series[],
  row: number,
  mended: Map<number, number>,
): Map<number, Judged> {
  const judged = new Map<number, Judged>();
  const printed = (column: number): number => columns[column]?.values[row] ?? Number.NaN;
  const current = (column: number): number => mended.get(column) ?? printed(column);
  for (const { column, holding, routes } of laws) {
    const expected = predict(holding.law, current);
    if (!Number.isFinite(expected)) continue;
    const own = holding.leeway(row, expected);
    if (!own) continue;
    const value = printed(column);
    const breaks = standingOf(value, own) === "wrong";
    // The figures as they are printed may give this one exactly, by this law or by another route.
    const byPrinted = ({ law }: Holding): Prediction | undefined =>
      holding.leeway(
        row,
        predict(law, (input) => (judged.has(input) ? printed(input) : current(input))),
      );
    const route = (breaks ? [holding, ...routes] : []).find((one) => {
      const other = byPrinted(one);
      return other && standingOf(value, other) === "equal";
    });
    const source =
      route &&
      [holding, ...routes].flatMap(({ law }) => law.inputs).find((input) => judged.get(input)?.standing === "wrong");
    // Where a route from other sizes is far from the law, this cell is right and an input of its law is not.
    const isChained = source !== undefined || route?.law.inputs.every((input) => judged.has(input));
    const asPrinted =
      route && (isChained || Math.abs(value - expected) <= MAX_ROUTE_GAP * own.unit) ? byPrinted(route) : undefined;
    if (breaks && !route) mended.set(column, Math.round(expected / own.unit) * own.unit);
    if (Number.isNaN(value)) continue;
    const leeway = asPrinted ? { ...own, accepts: asPrinted.accepts } : own;
    judged.set(column, { ...leeway, standing: standingOf(value, leeway), source, vouched: route !== undefined });
  }
  return judged;
}
