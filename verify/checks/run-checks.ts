import { compileFormula } from "../../formula/evaluate.js";
import { parseFormula } from "../../formula/parse.js";
import { ofCheck } from "../../messages/checks.js";
import type { CheckOf, CheckSpec } from "../../schema/recipe.js";
import type { Remark } from "../core/remarks.js";
import { doubt, withRemarks } from "../core/remarks.js";
import type { Finding, JudgedTable } from "../core/verdict.js";
import { cellOf } from "../core/verdict.js";
import { agreementsFrom, checkAgrees } from "./agrees.js";
import { blameInputs } from "./blame.js";
import { checkDepends } from "./depends.js";
import { checkEqual, publishedScope } from "./equal.js";
import { checkForm } from "./form.js";
import { checkHolds } from "./holds.js";
import type { Opinions } from "./neighbours/check.js";
import { checkNeighbours, opinionsIn } from "./neighbours/check.js";
import { checkOffset } from "./offset.js";
import { checkRanges } from "./ranges.js";
import { checkRises } from "./rises.js";
import { checkRoster, listingOf } from "./roster.js";
import { checkSameRows } from "./same-rows.js";
import { checkSeries } from "./series.js";
import { checkSlips } from "./slips.js";
import { checkUnique } from "./unique.js";

type Runners = {
  [Kind in CheckSpec["check"]]: (table: JudgedTable, check: CheckOf<Kind>, opinions: Opinions) => Iterable<Remark>;
};

/** In the order in which they run. Checks that doubt labels go first, since a row under a wrong label would fail all the others. */
const RUNNERS: Runners = {
  form: checkForm,
  unique: checkUnique,
  depends: checkDepends,
  holds: (table, check) => binding(checkHolds(table, check)),
  ranges: checkRanges,
  equal: (table, check) => binding(checkEqual(table, check)),
  offset: checkOffset,
  neighbours: checkNeighbours,
  slips: checkSlips,
  rises: checkRises,
  // These two need other tables, and run in `judgeByConsensus` and `compareTables`.
  consensus: () => [],
  agrees: () => [],
};
const ORDER = Object.keys(RUNNERS);

function binding(remarks: Iterable<Remark>): Remark[] {
  return [...remarks].map((remark) =>
    remark.expectation ? { ...remark, expectation: { ...remark.expectation, isBinding: true } } : remark,
  );
}

/** The table after its own checks, whether a steward wrote them or inference proposed them. */
export function runChecks(table: JudgedTable): JudgedTable {
  const { checks, series } = table.model.spec;
  const opinions = opinionsIn(table);
  const blamed = withRemarks(table, blameInputs(table, opinions));
  const checked = checks
    .toSorted((a, b) => ORDER.indexOf(a.check) - ORDER.indexOf(b.check))
    .reduce(
      (judged, check) => withRemarks(judged, [...runCheck(judged, check, opinions)]),
      withRemarks(blamed, series ? [...checkSeries(blamed, series)] : []),
    );
  return withRemarks(checked, binding(checkBounds(checked)));
}

export function runCheck(table: JudgedTable, check: CheckSpec, opinions: Opinions = () => undefined): Iterable<Remark> {
  return (RUNNERS[check.check] as (...given: Parameters<typeof runCheck>) => Iterable<Remark>)(table, check, opinions);
}

/** Columns such as d2_min and d2_max are held to their order with no check being written. Either may be the wrong one. */
function* checkBounds({ model, rows }: JudgedTable): Generator<Remark> {
  for (const { name, unit } of model.columns.filter((column) => column.name.endsWith("_min"))) {
    const most = name.replace(/min$/, "max");
    for (const row of model.column(most)?.unit === unit ? rows : []) {
      const [low, high] = [cellOf(row, name), row.cells.get(most)];
      if (!high || !(Number(low.value) > Number(high.value))) continue;
      const reason = ofCheck("min-above-max", { min: `${name} = ${low.value}`, max: `${most} = ${high.value}` });
      if (low.status !== "suspect" && high.status !== "suspect") yield* [doubt(low, reason), doubt(high, reason)];
    }
  }
}

/** Where a table differs from others that should have the same values or the same rows. */
export function compareTables(
  table: JudgedTable,
  tables: readonly JudgedTable[],
  siblings: readonly JudgedTable[],
): Finding[] {
  const roster = listingOf(table, tables);
  return [
    ...[...table.model.spec.checks, ...agreementsFrom(table, tables)].flatMap((check) =>
      check.check === "agrees" ? [...checkAgrees(table, check, tables)] : [],
    ),
    ...checkSameRows(table, siblings),
    ...(roster ? checkRoster(table, roster) : []),
  ];
}

/** The conditions and identities that give no result in any row, and so pass whatever the table holds. */
export function idleChecks({ model, rows }: JudgedTable): string[] {
  return model.spec.checks.flatMap((check) => {
    const text =
      check.check === "holds"
        ? check.condition
        : check.check === "equal"
          ? `${check.left} == ${check.right}`
          : undefined;
    const evaluate =
      text && compileFormula(parseFormula(check.check === "equal" ? `(${check.left}) == (${check.right})` : text));
    return text && evaluate && rows.every((row) => evaluate(publishedScope(row)) === undefined) ? [text] : [];
  });
}
