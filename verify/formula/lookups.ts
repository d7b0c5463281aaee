import { groupBy, remember } from "../../schema/collections.js";
import type { LookupSpec } from "../../schema/recipe.js";
import { Exact } from "./decimal.js";
import { isNumber, type Scope, type Value } from "./evaluate.js";

export type LookupRow = Readonly<Record<string, string | number | null | undefined>>;

/** Makes the published rows of other tables callable from formulas. A figure that they lack is unknown, never guessed. */
export function compileLookups(
  lookups: Readonly<Record<string, LookupSpec>>,
  rowsOf: (table: string) => readonly LookupRow[] | undefined,
): Scope["call"] {
  const indexes = new Map<string, Map<string, LookupRow[]>>();
  return (name, args) => {
    const spec = lookups[name];
    if (!spec || args.includes(undefined)) return undefined;
    if (spec.zeroFor !== undefined && args.includes(spec.zeroFor)) return new Exact(0);
    const rows = indexes.has(name) ? [] : rowsOf(spec.table);
    if (!rows) return undefined;
    const index = remember(indexes, name, () =>
      groupBy(rows, (row) => spec.by.map((by) => (typeof by === "string" ? row[by] : "")).join("|")),
    );
    const exact = spec.by.map((by, position) => (typeof by === "string" ? String(args[position]) : "")).join("|");
    const row = index.get(exact)?.find((candidate) => spec.by.every((by, at) => covers(candidate, by, args[at])));
    const value = row?.[spec.value];
    return value === null || value === undefined ? undefined : new Exact(value);
  };
}

function covers(row: LookupRow, by: LookupSpec["by"][number], value: Value): boolean {
  if (typeof by === "string") return true;
  if (!isNumber(value) || value.gt(row[by.upTo] ?? Number.NaN)) return false;
  return "over" in by ? value.gt(row[by.over] ?? Number.NaN) : value.gte(row[by.from] ?? Number.NaN);
}
