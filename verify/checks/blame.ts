import { Exact } from "../../formula/decimal.js";
import type { Scope, Value } from "../../formula/evaluate.js";
import { isNumber } from "../../formula/evaluate.js";
import { namesIn, parseFormula } from "../../formula/parse.js";
import { solve } from "../../formula/solve.js";
import { ofCell } from "../../messages/cells.js";
import { ofLaw } from "../../messages/laws.js";
import { memoise, range } from "../../primitives/collections.js";
import { leadingExpectation } from "../core/decide.js";
import type { Expectation } from "../core/expectation.js";
import { INHERITED_DOUBT, standingOf } from "../core/expectation.js";
import type { Model, Values } from "../core/model.js";
import { derivationOf, expectationOf, scopeOfInputs } from "../core/model.js";
import type { Series } from "../core/precision.js";
import { looksChosen, seriesOf } from "../core/precision.js";
import { isTerm } from "../core/readings.js";
import type { Remark } from "../core/remarks.js";
import { doubt } from "../core/remarks.js";
import { bearsOut, breaksFormula } from "../core/support.js";
import type { JudgedTable, Row, Verdict } from "../core/verdict.js";
import { cellOf, inPrintOrder, publishedReading, valuesOf } from "../core/verdict.js";
import { isOneSlipOff } from "./inputs.js";
import { TOLERANCE_STEP } from "./neighbours/ask.js";
import type { Opinions } from "./neighbours/check.js";
import { allows } from "./neighbours/spot.js";

/** With one formula, a wrong input is believed only if a wrong result would imitate it less often than this. */
const MAX_COINCIDENCE = 0.02;

/** One column, as the rest of the table shows it. */
interface Surroundings {
  /** Its figures in the order of print. */
  series: Series;
  /** Its printed cells that stand in a row which obeys every formula. */
  sound: ReadonlySet<unknown>;
}

/** One row that breaks a formula. */
interface Inquiry {
  model: Model;
  row: Row;
  /** Its place in the order of print. */
  at: number;
  around(name: string): Surroundings;
  /** Whether the rest of the table shows that a cell is right as it stands, or that it should be `instead`. */
  isRight(cell: Verdict, instead: number): boolean | undefined;
}

/**
 * Finds the one cell that explains all the misses of its row. If d = 13 is printed for 12, both the area and the mass
 * miss their formulas: the 13 is then doubted, and they are not.
 */
export function blameInputs({ model, rows: byKey }: JudgedTable, opinionOn: Opinions): Remark[] {
  const brokenIn = (row: Row): Verdict[] =>
    model.exact
      .map(({ name }) => cellOf(row, name))
      .filter((cell) => cell.column.inferred && cell.value !== undefined && breaksFormula(cell));
  if (!byKey.some((row) => brokenIn(row).length > 0)) return [];
  const rows = inPrintOrder(byKey);
  const obeys = (row: Row): boolean =>
    brokenIn(row).length === 0 && model.exact.some(({ name }) => cellOf(row, name).value);
  const around = memoise(
    (name): Surroundings => ({
      series: seriesOf(rows.map((row) => publishedReading(cellOf(row, name)))),
      sound: new Set(rows.filter(obeys).map((row) => publishedReading(cellOf(row, name))?.cell)),
    }),
  );
  const isRight: Inquiry["isRight"] = (cell, instead) => {
    // If one merged d = 12 also heads a row that obeys the formulas, the 12 is right.
    if (!cell.column.exact && around(cell.column.name).sound.has(publishedReading(cell)?.cell)) return true;
    const opinion = opinionOn(cell);
    if (!opinion || !allows(opinion, opinion.spot.value)) return opinion && false;
    // A curve through cells that keep the formula exactly cannot speak for one that breaks it.
    const keeping = opinion.from.filter(({ row }) => cellOf(rows[row] as Row, cell.column.name).status === "confirmed");
    return allows(opinion, instead) || (opinion.by !== "product" && keeping.length * 2 > opinion.from.length)
      ? undefined
      : true;
  };
  return rows.flatMap((row, at) => {
    const broken = brokenIn(row);
    const following = broken.flatMap((cell) => followsPrinted(model, cell, broken));
    const own = broken.filter((cell) => !following.some((remark) => remark.cell === cell && remark.expectation?.value));
    const inquiry = { model, row, at, around, isRight };
    return (
      findCulprit(inquiry, own) ?? [
        ...following,
        ...own.flatMap((cell) => weighResult(inquiry, cell, own.length === 1)),
      ]
    );
  });
}

/** A row in which one column is computed from the others as they are printed, and not as their own formulas give them. */
function printedScope(model: Model, { row, column }: Verdict, changed: Values = {}): Scope {
  const { [column.name]: _, ...others } = valuesOf(row);
  return model.freshScope({ ...others, ...changed });
}

/** A mass that was worked out from the printed area has no fault of its own. If that area is wrong, the two are one finding. */
function followsPrinted(model: Model, cell: Verdict, broken: readonly Verdict[]): Remark[] {
  const expectation = expectationOf(cell.column, printedScope(model, cell), cell.readings[0]);
  if (!expectation || standingOf(cell.value, expectation) === "wrong") return [];
  const names = namesIn(parseFormula(cell.column.formula ?? ""));
  const source = broken.find(({ column }) => names.includes(column.name));
  const about = {
    column: cell.column.name,
    printed: cell.readings[0]?.cell.text ?? "",
    expected: leadingExpectation(cell)?.value ?? "",
  };
  if (!source) return [{ cell, expectation }];
  return [
    { cell, expectation },
    { cell, expectation: INHERITED_DOUBT },
    doubt(source, ofLaw("computed-from", about), { against: cell.readings }),
  ];
}

/** The input which, with one other value, would mend every formula of the row. Something must also point to it. */
function findCulprit(inquiry: Inquiry, broken: readonly Verdict[]): Remark[] | undefined {
  const { model, row, at, around, isRight } = inquiry;
  for (const result of broken)
    for (const name of result.column.restsOn) {
      const [cell, { series }] = [cellOf(row, name), around(name)];
      const resultAt = (input: Exact | number): Value =>
        result.column.unrounded?.(printedScope(model, result, { [name]: String(input) }));
      const missAt = (input: Exact | number): Exact | undefined => {
        const value = resultAt(input);
        return isNumber(value) ? value.minus(result.value ?? 0) : undefined;
      };
      const root = cell.value === undefined || isTerm(cell.column) ? undefined : solve(missAt, new Exact(cell.value));
      if (!root || isRight(cell, root.toNumber())) continue;
      const scopeAt = (places: number): Scope =>
        scopeOfInputs(model, { ...valuesOf(row), [name]: root.toFixed(places) });
      const places = range((series.roundings[1]?.decimals ?? 0) + 1).find((count) =>
        mends(model, result, scopeAt(count)),
      );
      if (places === undefined) continue;
      const [meant, formula] = [Number(root.toFixed(places)), leadingExpectation(result) as Expectation];
      // Few values of the result fit any round input, so one that does is no chance, unless it is itself one slip from right.
      const isRare =
        series.cells[at] !== series.cells[at + 1] &&
        (formula.unit ?? 1) < MAX_COINCIDENCE * Math.abs(Number(missAt(meant + 10 ** -places))) &&
        !isOneSlipOff(result);
      const isPointedTo =
        broken.length > 1 ||
        isRight(cell, meant) === false ||
        isRight(result, formula.centre ?? 0) ||
        (isInPlace(series.values, at, meant) && (isRare || !isInPlace(series.values, at, Number(cell.value))));
      if (!isPointedTo) continue;
      const scope = scopeAt(places);
      const sums = broken.map(({ column }) =>
        ofLaw("would-obey", { value: meant, law: derivationOf(column, scope) ?? "" }),
      );
      return [
        ...sums.map((sum) =>
          doubt(cell, sum, { kind: "label", expected: String(meant), summary: ofCell("breaks-law") }),
        ),
        ...model.exact.map((column) => ({
          cell: cellOf(row, column.name),
          expectation: expectationOf(column, scope, cellOf(row, column.name).readings[0]),
        })),
      ];
    }
  return undefined;
}

function mends(model: Model, { row, column: own }: Verdict, scope: Scope): boolean {
  return model.exact.every((column) => {
    const { value, readings } = cellOf(row, column.name);
    const expectation = value === undefined ? undefined : expectationOf(column, scope, readings[0]);
    const standing = expectation && standingOf(value, expectation);
    return column === own ? standing === "equal" : standing !== "wrong";
  });
}

/** What is left to say of a wrong result where no input is to blame. */
function weighResult({ model, row, around, isRight }: Inquiry, cell: Verdict, isAlone: boolean): Remark[] {
  const formula = leadingExpectation(cell) as Expectation;
  const centre = formula.centre ?? 0;
  // A stretch that is smooth in itself and under 1.5% off the formula was worked out for another tolerance.
  if (isAlone && isRight(cell, centre) && Math.abs(Number(cell.value) / centre - 1) < TOLERANCE_STEP)
    return [
      {
        cell,
        expectation: { ...formula, accepts: [centre, Number(cell.value)].sort((a, b) => a - b) as [number, number] },
      },
    ];
  // In max − min = tolerance, any of the three may be the wrong one.
  const rivals = cell.column.restsOn
    .map((name) => cellOf(row, name))
    .filter(
      ({ column: { name, isKey } }) =>
        !isKey &&
        !looksChosen(around(name).series) &&
        !model.exact.some((other) => other !== cell.column && bearsOut(row, other, name)),
    );
  const cells = rivals.map(({ column, readings }) => `${column.name} = ${readings[0]?.cell.text}`);
  return rivals.length > 0
    ? [doubt(cell, ofLaw("or-input", { cells }), { against: rivals.flatMap(({ readings }) => readings) })]
    : [];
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
