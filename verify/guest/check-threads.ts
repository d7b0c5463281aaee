import type { Table } from "../../extract/table/table.js";
import { figuresIn } from "../../extract/table/table.js";
import { callsIn } from "../../formula/parse.js";
import { ofLimits } from "../../messages/limits.js";
import { isDefined, sample, sum, unique, uniqueBy } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import { LIMITS } from "../../schema/limits.js";
import type { Catalogue, CatalogueTable, Family } from "../../threads/data/catalogue.js";
import { sizesOf } from "../../threads/data/sizes.js";
import type { Witness } from "../core/verdict.js";
import { isOurs, unsureGap } from "../judge/scanned.js";
import { checkChart } from "../threads/check-chart.js";
import { checkLimits } from "../threads/check-limits.js";
import { readColumns } from "../threads/columns.js";
import type { Reference } from "../threads/compare.js";
import { planTable } from "../threads/plan.js";
import type { ThreadTable } from "../threads/thread-table.js";
import { isComment, isOfOtherSystem, readThreadTables } from "../threads/thread-table.js";
import { joinRepeats } from "../threads/tolerances.js";
import type { Checked } from "./checked.js";
import { viewOf } from "./checked.js";

/** Sizes without letters are taken for a family only if this many of their figures are right for it. */
const MIN_RIGHT = 6;

/** The threads that the rows of a table name. Where its sizes have no letters, the family is the one that most figures are right for. */
export function threadsOf(
  table: Table,
  file: string,
  catalogue: Catalogue,
  reference: Reference,
): ThreadTable | undefined {
  if (table.columns.length > LIMITS.columns || isOfOtherSystem(table, catalogue.families)) return undefined;
  const all = readThreadTables(table, file, catalogue.families);
  if (all[0]?.lettered) return all[0];
  const isListed = ({ sizes }: ThreadTable): boolean =>
    sample(sizes, MIN_RIGHT * 2).filter((one) => one && sizesOf(catalogue, one.family, one.size).length > 0).length *
      2 >
    Math.min(sizes.length, MIN_RIGHT * 2);
  const rightIn = (threads: ThreadTable): number => {
    const figures = [...threads.meanings.keys()].filter((at) => !threads.labels.includes(at));
    const columns = [
      ...planTable(threads, reference).plans,
      ...readColumns(threads, figures, reference, false).filter(({ isLoose, name }) => !isLoose && name !== "d"),
    ];
    return sum(columns.map(({ right }) => right));
  };
  const [best] = all
    .filter(isListed)
    .map((threads) => ({ threads, right: rightIn(threads) }))
    .sort((a, b) => b.right - a.right);
  // With too few right figures, still take the first family if the table has columns of limits.
  return best && best.right >= MIN_RIGHT
    ? best.threads
    : all.slice(0, 1).find(({ measures, sizes }) => measures.length > 0 && sizes.some((one) => one?.size.d));
}

/**
 * Holds the columns that no recipe has taken against what `lookup` gives for each row. The ids of the findings begin with
 * `standard`, or with that of the first family. Nothing if no column is known.
 */
export function checkThreads(
  guest: Witness,
  found: readonly ThreadTable[],
  copies: readonly Checked[],
  catalogue: Catalogue,
  reference: Reference,
  standard?: string,
): (Checked & { standards: string[] }) | undefined {
  const familiesIn = (some: readonly ThreadTable[]): Family[] =>
    unique(some.flatMap(({ sizes }) => sizes.flatMap((size) => size?.family ?? [])));
  const foundations = foundationsOf(catalogue, familiesIn(found.filter(({ measures }) => measures.length > 0)));
  const names = foundations.map(({ standardName }) => standardName);
  const caveat = ofLimits(
    foundations.some(({ reliability }) => reliability.level === "second-hand") ? "second-hand" : "first-hand",
    { standards: names.length > 0 ? names : familiesIn(found).map(({ standardName }) => standardName) },
  );
  const id = standard ?? familiesIn(found)[0]?.standard ?? "";
  // A row whose label a recipe has found wrong names the wrong thread.
  const mislabelled = new Set(
    copies.flatMap(({ view }) =>
      view.findings.flatMap(({ kind, wrong }) => (kind === "label" ? wrong.map(({ cell }) => cell) : [])),
    ),
  );
  const audits = found.flatMap((threads, index) => {
    const { table, measures, meanings, labels } = threads;
    const number = String(index + 1);
    const isHeld = (at: number): boolean =>
      table.body.some(({ cells }) => copies.some(({ held }) => held.has(cells[at] as Cell)));
    const isCopy = [...meanings.keys()].some(isHeld);
    const limits =
      measures.length > 0 && !isCopy ? checkLimits(threads, number, id, guest, reference, caveat) : undefined;
    const open = [...meanings.keys()].filter((at) =>
      limits ? !labels.includes(at) && !(limits.adrift && meanings.get(at)?.diameter) : !isHeld(at),
    );
    const isSound = (at: number, line: number): boolean =>
      !limits?.held.has(table.body[line]?.cells[at] as Cell) &&
      !table.body[line]?.cells.some((cell) => mislabelled.has(cell));
    const sound = {
      ...threads,
      sizesFor: (at: number) => threads.sizesFor(at).map((size, line) => (isSound(at, line) ? size : undefined)),
    };
    const columns = readColumns(sound, open, reference, isCopy);
    if (!limits && columns.every(({ name }) => name === "d" && !isCopy)) return [];
    const chart = checkChart(threads, columns, number, id, guest, reference);
    return [limits, chart].filter(isDefined).map((audit) => ({ ...audit, threads, number }));
  });
  if (audits.length === 0) return undefined;
  const unsure = audits.map(({ number, findings }) => unsureGap(number, findings));
  const figures = new Set(audits.flatMap(({ held }) => [...held]));
  for (const cell of unsure.flatMap(({ cells }) => cells)) figures.delete(cell);
  const tables = audits.flatMap((audit) => audit.tables);
  const findings = joinRepeats(audits.flatMap((audit) => audit.findings).filter((finding) => !isOurs(finding)));
  // Sizes and classes say which thread a row is, and need no check of their own. Nor does a comment.
  const labels = audits.flatMap(({ threads: { table, labels, stated, measures, meanings } }) => [
    ...figuresIn(table.body, [...labels.filter((at) => measures.length > 0 || !meanings.has(at)), ...stated.classes]),
    ...figuresIn(measures.length > 0 ? table.body.filter(isComment) : []),
  ]);
  return {
    view: viewOf(id, "Threads", guest, tables, findings),
    tables: tables.map(({ model, rows }) => ({
      table: model.spec.id,
      caption: model.spec.caption ?? null,
      rows: rows.length,
      cells: rows
        .flatMap((row) => [...row.cells.values()])
        .filter(({ readings }) => figures.has(readings[0]?.cell as Cell)).length,
      lacking: 0,
      lackingRows: [],
    })),
    held: new Set([...figures, ...labels]),
    gaps: [...unsure, ...audits.flatMap(({ gaps }) => gaps)],
    standards: unique([
      ...familiesIn(audits.map(({ threads }) => threads)).map(({ standardName }) => standardName),
      ...names,
    ]),
  };
}

/** One table of each standard that the limits of these families take figures from. */
function foundationsOf(catalogue: Catalogue, families: readonly Family[]): CatalogueTable[] {
  const tables = families.flatMap(({ standard }) => {
    const { lookups, calculations } = catalogue.formulas(standard);
    const called = callsIn(
      Object.values(calculations).flatMap(({ definitions, columns }) => [
        ...Object.values(definitions),
        ...columns.map(({ formula }) => formula),
      ]),
    );
    return Object.entries(lookups).flatMap(([name, { table }]) => (called.has(name) ? catalogue.table(table) : []));
  });
  return uniqueBy(tables, ({ standardName }) => standardName);
}
