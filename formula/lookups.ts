import { groupBy, remember } from "../primitives/collections.js";
import type { LookupSpec } from "../schema/recipe.js";
import { Exact } from "./decimal.js";
import { isNumber, type Scope, type Value } from "./evaluate.js";

export type LookupRow = Readonly<Record<string, string | number | null | undefined>>;

/** Makes the published rows of other tables callable from formulas. A figure that they lack is unknown, never guessed. */
export function compileLookups(
  lookups: Readonly<Record<string, LookupSpec>>,
  rowsOf: (table: string) => readonly LookupRow[] | undefined,
): Scope["call"] {
  const tables = new Map<string, readonly LookupRow[] | undefined>();
  const answers = new Map<string, Value>();
  return (name, args) => {
    const spec = lookups[name];
    const find = (own: LookupSpec): LookupRow | undefined =>
      findRow(own, remember(tables, own.table, () => rowsOf(own.table)) ?? [], args);
    return spec && remember(answers, `${name} ${args.join(" ")}`, () => lookUp(spec, args, () => find(spec)));
  };
}

/** What a lookup gives, where `find` gives the row that its arguments name. */
export function lookUp(spec: LookupSpec, args: readonly Value[], find: () => LookupRow | undefined): Value {
  if (args.includes(undefined)) return undefined;
  if (spec.zeroFor !== undefined && args.includes(spec.zeroFor)) return new Exact(0);
  const row = find();
  const value = row ? (row[spec.value] ?? undefined) : spec.otherwise;
  return value === undefined || Number.isNaN(Number(value)) ? value?.toString() : new Exact(value);
}

export function findRow<Row extends LookupRow>(
  spec: LookupSpec,
  all: readonly Row[],
  args: readonly Value[],
): Row | undefined {
  const exact = spec.by.filter((by) => typeof by === "string");
  const wanted = args.filter((_, at) => typeof spec.by[at] === "string");
  const rows = rowsWith(all, exact[0], wanted[0]).filter((row) =>
    exact.every((name, at) => String(row[name]) === String(wanted[at])),
  );
  return rows.find((row) => spec.by.every((by, at) => covers(row, by, args[at], all)));
}

function covers(row: LookupRow, by: LookupSpec["by"][number], value: Value, all: readonly LookupRow[]): boolean {
  if (typeof by === "string") return true;
  if (!isNumber(value) || value.gt(row[by.upTo] ?? Number.NaN)) return false;
  const start = row["over" in by ? by.over : by.from] ?? Number.NaN;
  // The first range is printed as "from 1 to 1.4", and only the rest as "over".
  return (
    value.gt(start) ||
    (value.eq(start) && ("from" in by || all.every((other) => Number(other[by.over]) >= Number(start))))
  );
}

const indexes = new WeakMap<readonly LookupRow[], Map<string, Map<string, LookupRow[]>>>();

/** The rows that have a value in one column. A table is indexed by that column when it is first asked. */
export function rowsWith<Row extends LookupRow>(
  all: readonly Row[],
  column: string | undefined,
  value: unknown,
): readonly Row[] {
  if (column === undefined) return all;
  const own = indexes.get(all) ?? new Map();
  indexes.set(all, own);
  return remember(own, column, () => groupBy(all, (row) => String(row[column]))).get(String(value)) ?? [];
}
