import { memoise } from "../../primitives/collections.js";
import { leadingExpectation } from "../../verify/core/decide.js";
import { standingOf } from "../../verify/core/expectation.js";
import type { Finding, Row, Verdict } from "../../verify/core/verdict.js";
import { findingId } from "../../verify/core/verdict.js";
import type { JudgedStandard } from "../../verify/standard.js";
import type { Misprint } from "./misprints.js";

/** From the best to the worst. `withinSlack` is a wrong value that the recipe accepts as a rounding. */
export const OUTCOMES = ["mended", "doubted", "withinSlack", "missed"] as const;
export type Outcome = (typeof OUTCOMES)[number];

const isFlagged = ({ status }: Verdict): boolean => status === "suspect" || status === "missing";

/**
 * What a build made of each misprint. It is missed if any wrong value or invented row is published as sure, even where an
 * erratum is filed elsewhere, or if a row is lost with no erratum.
 */
export function outcomesIn(before: JudgedStandard, after: JudgedStandard): (misprint: Misprint) => Outcome {
  const nameOf = (finding: Finding): string => findingId(finding.severity, finding);
  const known = new Set(before.findings.map(nameOf));
  const index = memoise((id) => {
    const [was, now] = [before, after].map(({ tables }) => tables.find(({ model }) => model.spec.id === id));
    const fresh = after.findings.filter((one) => one.model === now?.model && !known.has(nameOf(one)));
    return {
      old: new Set(was?.rows.map((row) => row.id)),
      rows: new Map(now?.rows.map((row) => [row.id, row])),
      quoted: new Set(
        fresh
          .filter(({ severity }) => severity !== "note")
          .flatMap(({ readings, shadowed = [] }) => [...readings, ...shadowed.flatMap((cell) => cell.readings)])
          .map(({ cell }) => cell),
      ),
      reported: new Set(fresh.flatMap(({ keys }) => keys.map((key) => now?.model.idOf(key)))),
    };
  });
  return ({ table: { model }, cells, value }) => {
    const { old, rows, reported, quoted } = index(model.spec.id);
    const each = cells.flatMap(({ row, column }): Outcome[] => {
      const id = column.isKey ? model.idOf({ ...row.key, [column.name]: value ?? "" }) : row.id;
      const [own, invented] = [rows.get(row.id), old.has(id) ? undefined : rows.get(id)];
      if (invented) return [[...invented.cells.values()].some(isFlagged) ? "doubted" : "missed"];
      if (own) return compareRows(row, own, column.name);
      const isQuoted = [...row.cells.values()].some(({ readings }) => readings.some(({ cell }) => quoted.has(cell)));
      return [reported.has(row.id) || reported.has(id) || isQuoted ? "doubted" : "missed"];
    });
    return OUTCOMES.findLast((outcome) => each.includes(outcome)) ?? "mended";
  };
}

function compareRows(before: Row, after: Row, planted: string): Outcome[] {
  return [...after.cells].flatMap(([name, cell]): Outcome[] => {
    const was = before.cells.get(name) as Verdict;
    if (isFlagged(cell)) return name === planted || !isFlagged(was) ? ["doubted"] : [];
    if (cell.value === was.value) return [];
    // A formula with slack corrects a misprint to its own value, which may be a unit from what the book printed.
    const law = leadingExpectation(cell);
    const isNear = (cell.status === "corrected" || law?.isApproximate) && standingOf(was.value, law ?? {}) !== "wrong";
    return [isNear || [cell.status, was.status].includes("rounding") ? "withinSlack" : "missed"];
  });
}
