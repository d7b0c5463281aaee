import { unique } from "../../primitives/collections.js";
import type { Model } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import { ownReading } from "../core/readings.js";
import type { Finding, JudgedTable, Verdict } from "../core/verdict.js";
import { cellOf, findingId, isAboutCells } from "../core/verdict.js";
import type { RuledTable } from "./amend.js";
import { applyRulings } from "./apply.js";
import type { AsRead } from "./as-read.js";
import type { Given } from "./cells-named.js";
import { hasLapsed } from "./lapse.js";
import type { Resolution, Resolved } from "./resolve.js";
import { resolveOne } from "./resolve.js";
import { isAboutRows } from "./rows.js";
import { findingsById, targetsIn } from "./targets.js";

/** Gives the published cell that a cell as it was read has become. A dropped row has none. */
export type Published = (cell: Verdict) => Verdict | undefined;

export function publishedIn(tables: readonly JudgedTable[], ruledTables: ReadonlyMap<Model, RuledTable>): Published {
  const rows = new Map(tables.map(({ model, rows }) => [model, new Map(rows.map((row) => [row.gatheredAs, row]))]));
  return ({ row, column }) => {
    const model = [...rows.keys()].find(({ columns }) => columns.includes(column)) as Model;
    return rows
      .get(model)
      ?.get(ruledTables.get(model)?.idOf(row) ?? "")
      ?.cells.get(column.name);
  };
}

/**
 * The findings of a standard whose checks have run on the ruled values, with the rulings applied. A draft passes over a
 * ruling that has lapsed. So does a file under check, whose own faults must stay in the findings.
 */
export function withRulings(
  standard: string,
  asRead: AsRead,
  { tables, findings: found }: AsRead,
  { resolved, pending }: Resolution,
  published: Published,
  stage: "final" | "draft" | "guest",
): Finding[] {
  const isGuest = stage === "guest";
  const early = carryRulings(standard, isGuest ? [] : resolved, restoreReadings(tables, found), published);
  const late = isGuest
    ? [...resolved.map(({ ruling }) => ruling).filter((one) => !isAboutRows(one)), ...pending]
    : pending;
  const targets = targetsIn(standard, early.findings, tables, late);
  const more = late
    .filter((ruling) => stage === "final" || !hasLapsed(ruling, targets))
    .map((ruling) => resolveOne(standard, ruling, targets(ruling), early.findings, tables));
  const byId = findingsById(
    standard,
    more.map(({ finding }) => finding),
  );
  const findings = unique([
    ...early.findings.map((one) => byId.get(findingId(standard, one)) ?? one),
    ...byId.values(),
  ]);
  applyRulings(standard, findings, [...early.resolved, ...more]);
  return inFirstOrder(standard, findings, asRead.findings);
}

/** A ruling leaves its erratum where it stood in the list. A new one follows the one before it. */
function inFirstOrder(standard: string, findings: readonly Finding[], first: readonly Finding[]): Finding[] {
  const places = new Map(first.map((finding, at) => [findingId(standard, finding), at]));
  let place = -1;
  const placed = findings.map((finding) => {
    place = places.get(findingId(standard, finding)) ?? (finding.ruling ? first.length : place);
    return { finding, place };
  });
  return placed.sort((a, b) => a.place - b.place).map(({ finding }) => finding);
}

/** Gives the cells that held ruled values while the checks ran their witnesses' readings back, and the findings too. */
function restoreReadings(tables: readonly JudgedTable[], findings: readonly Finding[]): Finding[] {
  for (const row of tables.flatMap(({ rows }) => rows))
    for (const [name, readings] of row.overruled ?? []) Object.assign(cellOf(row, name), { readings });
  const own = (readings: readonly CellReading[]): CellReading[] => readings.flatMap(ownReading);
  return findings.map((finding) => ({ ...finding, readings: own(finding.readings), wrong: own(finding.wrong) }));
}

/**
 * Moves each ruling's finding onto the cells that are published. Mending a cell removes the doubt that a reviewer was
 * answering, and the erratum must still tell of it. It takes the place of what the checks now say of that cell.
 */
function carryRulings(
  standard: string,
  resolved: readonly Resolved[],
  findings: readonly Finding[],
  published: Published,
): { findings: Finding[]; resolved: Resolved[] } {
  const fresh = findingsById(standard, findings);
  const moved = (cells: readonly Verdict[] = []): Verdict[] => cells.flatMap((cell) => published(cell) ?? []);
  const carried = resolved.flatMap((one): Resolved[] => {
    const { finding } = one;
    const cells = one.cells.flatMap(([cell, value]) => moved([cell]).map((own): Given => [own, value]));
    const verdicts = moved(finding.verdicts);
    // The rulings on a row that is dropped, or that has no key yet, wait until it comes back.
    if (finding.verdicts.length > 0 && verdicts.length === 0) return [];
    const same = cells.length === 0 && !one.row ? fresh.get(findingId(standard, finding)) : undefined;
    const isKeyless = finding.keys.some((key) => finding.model?.spec.key.some((name) => !(name in key)));
    const keys = isKeyless ? unique(verdicts.map(({ row }) => row.key)) : finding.keys;
    const subject = isKeyless
      ? [finding.model?.labelOf(keys[0] ?? {}), finding.column].filter(Boolean).join(", ")
      : finding.subject;
    const parts = { keys, subject, verdicts, shadowed: moved(finding.shadowed), doubts: moved(finding.doubts) };
    return [{ ...one, cells, finding: same ?? { ...finding, ...parts } }];
  });
  const ruled = new Set(carried.flatMap(({ cells }) => cells.map(([cell]) => cell)));
  const byId = findingsById(
    standard,
    carried.map(({ finding }) => finding),
  );
  const rest = findings.flatMap((finding) => {
    const own = byId.get(findingId(standard, finding));
    const verdicts = finding.verdicts.filter((cell) => !ruled.has(cell));
    const isAnswered =
      verdicts.length < finding.verdicts.length && (isAboutCells(finding) || finding.kind === "layout");
    if (
      own &&
      verdicts.length > 0 &&
      own !== finding &&
      isAboutCells(finding) &&
      verdicts.every((cell) => !own.verdicts.includes(cell))
    )
      return [own, { ...finding, verdicts }];
    return own ?? (!isAnswered ? finding : verdicts.length > 0 ? { ...finding, verdicts } : []);
  });
  return { findings: unique([...rest, ...byId.values()]), resolved: carried };
}
