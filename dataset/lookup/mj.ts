import { addClearances, calculationOf, compute, scopeFor, startAnswer, takeCells, takeErrata, warn } from "./answer.js";
import { type Catalogue, cellIn, nearestSizes, rowOfSize, type Table } from "./catalogue.js";
import type { Designation, ToleranceClass } from "./designation.js";
import { LookupError } from "./lookup-error.js";
import { BASIC_TABLE } from "./metric.js";
import type { Thread } from "./thread.js";

const STANDARD = "gost-30892-2002";
const TABLES = {
  sizes: "2",
  basic: "5",
  radii: "6",
  external: ["a1", "a3", "a4"],
  internal: ["a2", "a5"],
  lead: ["a6", "a7"],
} as const;
/** The pitch and angle tolerances of annex A are those of this grade. */
const LEAD_GRADE = 4;
/** With no deviation, these limits are the nominal sizes of table 5. */
const NOMINAL = { d3_max: "d3", D1_min: "D1" } as const;

interface Context {
  catalogue: Catalogue;
  thread: Thread;
  size: { d: number; P: number };
  table(id: string): Table;
}

export function lookUpMj(catalogue: Catalogue, designation: Designation): Thread {
  const { d, family } = designation;
  const table = (id: string): Table => catalogue.table(`${STANDARD}/${id}`);
  const sizes = table(TABLES.sizes);
  const suggestions = (): string[] => nearestSizes("MJ", sizes.rows, d, designation.P);
  if (designation.P === undefined)
    throw new LookupError(`${family}${d} needs its pitch: an MJ designation always has one.`, suggestions());
  const size = { d, P: designation.P };
  const thread = startAnswer(catalogue, STANDARD, designation, size.P);
  const context = { catalogue, thread, size, table };
  const listed = rowOfSize(sizes, d, size.P);
  if (listed) takeCells(thread, sizes, listed, ["d", "P"]);
  else Object.assign(thread.values, size);
  try {
    for (const side of ["internal", "external"] as const) {
      const tolerance = designation[side];
      if (tolerance) thread[side] = { class: tolerance.text, values: limits(context, side, tolerance) };
    }
    if (!designation.internal && !designation.external) basics(context);
    if (designation.external || !designation.internal) takeOrCompute(context, table(TABLES.radii), ["R_max", "R_min"]);
  } catch (error) {
    throw error instanceof LookupError && !listed ? new LookupError(error.message, suggestions()) : error;
  }
  if (!listed && family === "MJ")
    warn(
      thread,
      `MJ${d}×${size.P} is not a standard size, so it is a special thread (MJS). Nearest standard sizes: ${suggestions().join(", ")}.`,
    );
  addClearances(thread);
  return thread;
}

function takeOrCompute({ catalogue, thread, size }: Context, table: Table, names: readonly string[]): void {
  const row = rowOfSize(table, size.d, size.P);
  if (row) takeCells(thread, table, row, names);
  else compute(catalogue, thread, table, size, names);
}

function basics(context: Context): void {
  const { catalogue, table } = context;
  takeOrCompute(context, catalogue.table(BASIC_TABLE), ["d2"]);
  takeOrCompute(context, table(TABLES.basic), Object.values(NOMINAL));
  for (const [limit, nominal] of Object.entries(NOMINAL)) {
    const side = nominal === "d3" ? "external" : "internal";
    compare(
      context,
      nominal,
      TABLES[side].map(table).filter((other) => other.definitions.position?.toLowerCase() === "'h'"),
      limit,
    );
  }
}

function limits(context: Context, side: "internal" | "external", tolerance: ToleranceClass): Record<string, number> {
  const { catalogue, thread, size, table } = context;
  const isOfClass = (candidate: Table): boolean => {
    const scope = scopeFor(catalogue, thread, { definitions: candidate.definitions, columns: [] }, size);
    return (["position", "pitchGrade", "crestGrade"] as const).every(
      (name) => String(scope.get(name)) === String(tolerance[name]),
    );
  };
  const printing = (ids: readonly string[]): Table[] =>
    ids.map(table).filter((candidate) => rowOfSize(candidate, size.d, size.P));
  const take = ([first, ...others]: readonly Table[], wanted: (name: string) => boolean): Record<string, number> => {
    const row = first && rowOfSize(first, size.d, size.P);
    if (!first || !row) return {};
    const names = Object.keys(row).filter((name) => !(name in size) && wanted(name));
    const values = takeCells(thread, first, row, names);
    for (const name of names) compare(context, name, others, name);
    // The reader may have the other table open.
    for (const other of others)
      takeErrata(
        thread,
        other,
        names.flatMap((name) => cellIn(other, rowOfSize(other, size.d, size.P) ?? {}, name).errata),
      );
    return values;
  };
  const tables = printing(TABLES[side]).filter(isOfClass);
  const values =
    tables.length > 0
      ? take(tables, () => true)
      : compute(catalogue, thread, calculationOf(catalogue, STANDARD, side), { ...size, ...tolerance });
  if (tolerance.position.toLowerCase() === "h") {
    for (const [limit, nominal] of Object.entries(NOMINAL))
      if (limit in values) compare(context, limit, [table(TABLES.basic)], nominal);
  }
  return tolerance.pitchGrade === LEAD_GRADE
    ? { ...values, ...take(printing(TABLES.lead), (name) => name.endsWith(side)) }
    : values;
}

/** Names the other tables that print another value for a dimension of the answer. */
function compare({ thread, size }: Context, column: string, others: readonly Table[], theirs: string): void {
  const value = thread.values[column];
  const differing = others.flatMap((other) => {
    const printed = rowOfSize(other, size.d, size.P)?.[theirs];
    return typeof printed === "number" && printed !== value ? [{ table: other.id, value: printed }] : [];
  });
  if (value === undefined || differing.length === 0) return;
  const known = thread.differences.find((difference) => difference.column === column);
  if (known) known.values.push(...differing);
  else
    thread.differences.push({
      column,
      values: [{ table: thread.sources[column]?.table ?? "computed", value }, ...differing],
    });
}
