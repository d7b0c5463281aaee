import type { Erratum, PublishedKey, PublishedRow, TableFile } from "../../schema/published.js";
import type { Release } from "./release.js";

export const STEPS = ["none", "patch", "minor", "major"] as const;
export type Step = (typeof STEPS)[number];

export interface Change {
  what: "table" | "column" | "row" | "cell" | "erratum" | "formulas";
  change: "added" | "removed" | "changed" | "retyped";
  /** "standard/table", or the id of an erratum. */
  where: string;
  row?: PublishedKey;
  column?: string;
  /** The property that changed, where it is not a cell's value. */
  field?: string;
  old?: unknown;
  new?: unknown;
  step: Step;
}

export interface Diff {
  oldVersion: string;
  newVersion: string;
  step: Step;
  changes: Change[];
}

const STEP_OF = { added: "minor", removed: "major", retyped: "major", changed: "patch" } as const;
const ERRATUM_FIELDS = [
  "kind",
  "severity",
  "origin",
  "status",
  "expected",
  "published",
  "ruling",
  "corrigendum",
] as const;

/** Compares by key, never by position. */
export function diffReleases(before: Release, after: Release): Diff {
  const changes = [
    ...pair(
      before.tables,
      after.tables,
      ({ standard, table }) => `${standard}/${table}`,
      (where) => ({ what: "table", where }),
      diffTables,
    ),
    ...pair(
      before.formulas,
      after.formulas,
      ({ standard }) => standard,
      (where) => ({ what: "formulas", where }),
      (a, b, where) => fields(a, b, ["lookups", "calculations"], { what: "formulas", where }),
    ),
    // An erratum comes or goes with a correction, and breaks no consumer.
    ...pair(
      before.errata,
      after.errata,
      ({ id }) => id,
      (where) => ({ what: "erratum", where }),
      diffErrata,
    ).map((change): Change => ({ ...change, step: "patch" })),
  ];
  const step = STEPS.findLast((candidate) => changes.some((change) => change.step === candidate)) ?? "none";
  return { oldVersion: before.version, newVersion: after.version, step, changes };
}

type About = Pick<Change, "what" | "where" | "row" | "column">;

function pair<Item>(
  before: readonly Item[],
  after: readonly Item[],
  idOf: (item: Item) => string,
  about: (id: string, item: Item) => About,
  compare: (a: Item, b: Item, id: string) => Change[],
): Change[] {
  const [old, now] = [before, after].map((items) => new Map(items.map((item) => [idOf(item), item]))) as [
    Map<string, Item>,
    Map<string, Item>,
  ];
  const removed = [...old]
    .filter(([id]) => !now.has(id))
    .map(([id, item]): Change => ({ ...about(id, item), change: "removed", step: STEP_OF.removed }));
  const rest = [...now].flatMap(([id, item]): Change[] => {
    const was = old.get(id);
    return was ? compare(was, item, id) : [{ ...about(id, item), change: "added", step: STEP_OF.added }];
  });
  return [...removed, ...rest];
}

function fields<Item>(
  a: Item,
  b: Item,
  names: readonly (keyof Item & string)[],
  about: About,
  change: "changed" | "retyped" = "changed",
): Change[] {
  return names
    .filter((field) => JSON.stringify(a[field]) !== JSON.stringify(b[field]))
    .map((field) => ({ ...about, change, field, old: a[field] ?? null, new: b[field] ?? null, step: STEP_OF[change] }));
}

function diffErrata(a: Erratum, b: Erratum, where: string): Change[] {
  return fields(a, b, ERRATUM_FIELDS, { what: "erratum", where });
}

function diffTables(a: TableFile, b: TableFile, where: string): Change[] {
  const rekeyed = fields(a, b, ["key"], { what: "table", where }, "retyped");
  const columns = pair(
    a.columns,
    b.columns,
    ({ name }) => name,
    (column) => ({ what: "column", where, column }),
    (x, y, column) => [
      ...fields(x, y, ["type", "unit"], { what: "column", where, column }, "retyped"),
      ...fields(x, y, ["title", "decimals", "figures", "formula", "slack", "band"], { what: "column", where, column }),
    ],
  );
  const about = [...rekeyed, ...fields(a, b, ["title", "reliability"], { what: "table", where }), ...columns];
  if (rekeyed.length > 0) return about;
  const keyOf = (row: PublishedRow): PublishedKey => Object.fromEntries(b.key.map((name) => [name, row[name] ?? ""]));
  const idOf = (row: PublishedRow): string => JSON.stringify(keyOf(row));
  const [was, is] = [a, b].map(
    ({ flagged }) => new Map(flagged.map(({ row, column, status }) => [idOf(row) + column, status])),
  );
  const shared = b.columns.map(({ name }) => name).filter((name) => a.columns.some((column) => column.name === name));
  const rows = pair(
    a.rows,
    b.rows,
    idOf,
    (_, row) => ({ what: "row", where, row: keyOf(row) }),
    (x, y, id) =>
      shared.flatMap((column): Change[] => {
        const cell = { what: "cell", where, row: keyOf(y), column, change: "changed", step: STEP_OF.changed } as const;
        if (x[column] !== y[column]) return [{ ...cell, old: x[column] ?? null, new: y[column] ?? null }];
        const [from, to] = [was?.get(id + column), is?.get(id + column)];
        return from === to ? [] : [{ ...cell, field: "status", old: from ?? "unflagged", new: to ?? "unflagged" }];
      }),
  );
  return [...about, ...rows];
}

/** The step that leads from one version to another; "none" if the second is not later. */
export function stepBetween(from: string, to: string): Step {
  const [a, b] = [from, to].map((version) => version.split(".").map(Number)) as [number[], number[]];
  const at = a.findIndex((part, index) => part !== b[index]);
  return at < 0 || (b[at] ?? 0) < (a[at] ?? 0) ? "none" : (STEPS[3 - at] ?? "none");
}

export function nextVersion(version: string, step: Step): string {
  const at = 3 - STEPS.indexOf(step);
  return version
    .split(".")
    .map((part, index) => (index < at ? part : index === at ? Number(part) + 1 : 0))
    .join(".");
}
