import { ofLimits } from "../../messages/limits.js";
import { groupBy, unique } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import { some } from "../../primitives/phrase.js";
import type { Taken } from "../../threads/data/calculate.js";
import { calculate } from "../../threads/data/calculate.js";
import { standingOf } from "../core/expectation.js";
import type { Finding } from "../core/verdict.js";
import { joinFindings } from "../judge/findings.js";
import type { Compared } from "./causes.js";
import type { Reference } from "./compare.js";
import { MICROMETRE } from "./precision.js";
import { limitNames } from "./quantities.js";

/** One tabulated figure, and how far from it the figure is that a file was computed with. */
export interface WrongFigure {
  taken: Taken;
  /** In millimetres, with the last digit of the values that show it. */
  error: number;
  unit: number;
}

/** The tolerance that would explain one wrong value. A bolt's maximum and a nut's minimum depend on none. */
export function wrongTolerance(reference: Reference, { item, plan, error }: Compared): WrongFigure | undefined {
  const { side, role } = plan;
  const far = side === "external" ? ["min", "lower"] : ["max", "upper"];
  const factor =
    role.bound === "tolerance"
      ? 1
      : (role.bound === "middle" ? 2 : Number(far.includes(role.bound))) * (side === "external" ? -1 : 1);
  if (factor === 0 || Number.isNaN(error)) return undefined;
  const [most = [], least = []] = (["most", "least"] as const).map((metal) =>
    reference.takes(item.size, item.tolerance, limitNames(side, role.diameter, metal)),
  );
  const taken = least.find(({ row }) => row && !most.some((other) => other.row === row));
  // An error as large as the tolerance itself (0.2 mm against 118 µm) is taken for a typo, not a wrong tolerance.
  const isTolerance = taken && Math.abs(error * factor) < Number(taken.row?.[taken.column]) * MICROMETRE;
  return isTolerance ? { taken, error: error * factor, unit: item.unit * role.scale * Math.abs(factor) } : undefined;
}

/** Whether the standard's counterpart has the figures too, since a file may follow that and not the GOST. */
export function describeScope(all: readonly Taken[]): Words[] {
  const known = all.filter(({ table, row }) => row && table.counterpart);
  const own = known.find(({ table: { counterpart }, row }) => {
    const variables = Object.fromEntries(Object.entries(row ?? {}).map(([name, value]) => [name, value ?? undefined]));
    return (
      counterpart?.when !== undefined &&
      calculate({ definitions: { "": counterpart.when }, columns: [] }, variables)("") !== true
    );
  });
  const { table, column = "", given = "" } = own ?? known[0] ?? {};
  if (!table?.counterpart) return [];
  return [
    ofLimits(own ? "only-here" : "also-there", {
      standard: table.standardName,
      other: table.counterpart.name,
      name: column,
      given,
    }),
  ];
}

/** A finding, with the one tabulated figure that explains it, if there is one. */
export type CausedFinding = Finding & { cause?: WrongFigure };

/** One wrong tolerance is one finding, however many rows or tables were computed with it. */
export function joinRepeats(findings: readonly CausedFinding[]): Finding[] {
  const causes = findings.flatMap(({ cause }) => cause ?? []);
  const firstLike = (own: WrongFigure): WrongFigure | undefined =>
    causes.find(
      ({ taken, error, unit }) =>
        taken.row === own.taken.row &&
        standingOf(own.error, { centre: error, unit: 2 * Math.max(unit, own.unit) }) === "equal",
    );
  return [...groupBy(findings, (finding) => (finding.cause ? firstLike(finding.cause) : finding)).values()].map(
    (all) => {
      const first = all[0] as Finding;
      const threads = some(
        unique(all.flatMap(({ model, keys }) => keys.map((key) => model?.labelOf(key) ?? ""))),
        MAX_NAMED_THREADS,
      );
      return all.length === 1
        ? first
        : joinFindings(all, {
            wrong: first.wrong,
            evidence: [...first.evidence, ofLimits("repeated", { count: all.length, threads })],
          });
    },
  );
}

const MAX_NAMED_THREADS = 40;
