import { ofLaw } from "../../messages/laws.js";
import { groupBy, largest, quantile, range, splitRuns, uniqueBy } from "../../primitives/collections.js";
import type { CheckOf } from "../../schema/recipe.js";
import { leadingExpectation } from "../core/decide.js";
import type { CellReading } from "../core/readings.js";
import type { Remark } from "../core/remarks.js";
import { doubt } from "../core/remarks.js";
import { slipsOf } from "../core/slips.js";
import type { JudgedTable, Verdict } from "../core/verdict.js";
import { cellOf, inPrintOrder, publishedReading } from "../core/verdict.js";

/** With fewer cells than this for each one that breaks it, a column has no habit to speak of. */
export const CELLS_PER_BREAK = 8;
/** A series has a different value in at least this share of its cells. One that repeats itself is a list of steps. */
export const MIN_DISTINCT = 0.7;
/** In typical steps of the series: a cell nearer than this to its place may be a size that was put in out of turn. */
const MIN_STEPS_AWAY = 3;
/** A figure that has lost its decimal sign is at least this many times the largest of its column. */
const MIN_EXCESS = 5;

/** Doubts the cells that one slip of the pen puts out of their column, where no formula and no other check reaches them. */
export function checkSlips(
  { model, rows: byKey }: JudgedTable,
  { columns, across, within = [] }: CheckOf<"slips">,
): Remark[] {
  const rows = inPrintOrder(byKey);
  const names = model.columns.map(({ name }) => name);
  const isReached = ({ row, column, fault, expectations }: Verdict): boolean =>
    fault !== undefined ||
    expectations.some(({ source }) => source !== "label") ||
    model.exact.some(({ name, restsOn }) => restsOn.includes(column.name) && leadingExpectation(cellOf(row, name)));
  return columns.flatMap((name) => {
    const all = rows
      .map((row) => cellOf(row, name))
      .filter((cell) => publishedReading(cell) && !publishedReading(cell)?.flaw);
    const cells = uniqueBy(all, (cell) => publishedReading(cell)?.cell);
    const labels = within.filter((label) => names.indexOf(label) < names.indexOf(name));
    const labelsOf = ({ row }: Verdict): string => labels.map((label) => cellOf(row, label).value).join("|");
    const inMatrix = across !== undefined && names.indexOf(name) === names.indexOf(across) + 1;
    const stretches = inMatrix
      ? [
          ...groupBy(cells, ({ row }) => row.place).values(),
          ...groupBy(cells, ({ row }) => cellOf(row, across).value).values(),
        ]
      : splitRuns(cells, (a, b) => labelsOf(a) !== labelsOf(b));
    return [...stretches.flatMap(outOfSeries), ...lostComma(cells)].filter(({ cell }) => !isReached(cell));
  });
}

/** In 18, 20, 82, 25, 28 the 82 is out of order, and one changed digit would put it back. */
function outOfSeries(cells: readonly Verdict[]): Remark[] {
  const values = cells.map(({ value }) => Number(value));
  const falls = range(values.length).filter((at) => (values[at] as number) < (values[at - 1] ?? -Infinity));
  if (falls.length * CELLS_PER_BREAK > values.length || new Set(values).size < MIN_DISTINCT * values.length) return [];
  const suspects = falls.map((fall) =>
    [fall - 1, fall].flatMap((at): Remark[] => {
      const [before, own, after] = [values[at - 1], values[at] as number, values[at + 1]];
      if (before === undefined || after === undefined || before >= after) return [];
      if (Math.abs(own - (before + after) / 2) < (MIN_STEPS_AWAY * (after - before)) / 2) return [];
      const readingAt = (index: number): CellReading => publishedReading(cells[index] as Verdict) as CellReading;
      const [above, below] = [readingAt(at - 1), readingAt(at + 1)];
      const [meant, other] = slipsOf(own.toFixed(readingAt(at).decimals)).filter(
        (value) => value > before && value < after,
      );
      const reason = ofLaw("out-of-series", { before: above.cell.text, after: below.cell.text });
      const fault = { against: [above, below], expected: other === undefined ? String(meant) : undefined };
      return meant === undefined ? [] : [doubt(cells[at] as Verdict, reason, fault)];
    }),
  );
  // In 18, 20, 22, 8, 10 no single cell explains the fall. The sizes start again there, so the column is no series.
  return suspects.every(({ length }) => length === 1) ? suspects.flat() : [];
}

/** Among 0.12, 0.18 and 0.63, the only whole number 35 is 0.35. */
function lostComma(cells: readonly Verdict[]): Remark[] {
  const byPlaces = groupBy(cells, (cell) => publishedReading(cell)?.decimals ?? 0);
  const [whole, more] = byPlaces.get(0) ?? [];
  if (!whole || more || byPlaces.size !== 2 || cells.length <= CELLS_PER_BREAK) return [];
  const values = cells.filter((cell) => cell !== whole).map(({ value }) => Number(value));
  const [low, high, mended] = [
    quantile(values, 0),
    quantile(values, 1),
    Number(`${whole.value}e-${largest(byPlaces.keys())}`),
  ];
  return Number(whole.value) >= MIN_EXCESS * high && mended >= low && mended <= high
    ? [doubt(whole, ofLaw("lost-comma", { low, high }), { expected: String(mended) })]
    : [];
}
