import type { PublishedColumn, PublishedRow } from "../../schema/published.js";
import { Exact } from "../../verify/formula/decimal.js";
import { isNumber, type Scope } from "../../verify/formula/evaluate.js";
import { compileLookups } from "../../verify/formula/lookups.js";
import { compileSheet } from "../../verify/formula/sheet.js";
import { type Catalogue, cellIn, type Table } from "./catalogue.js";
import { type Designation, writeDesignation } from "./designation.js";
import { LookupError } from "./lookup-error.js";
import type { Thread } from "./thread.js";

export function startAnswer(catalogue: Catalogue, standard: string, designation: Designation, P: number): Thread {
  const { leftHand } = designation;
  return {
    designation: writeDesignation(designation, P),
    standard,
    version: catalogue.version,
    leftHand,
    computed: false,
    values: {},
    sources: {},
    differences: [],
    errata: [],
    warnings: [],
  };
}

export function warn(thread: Thread, warning: string): void {
  if (!thread.warnings.includes(warning)) thread.warnings.push(warning);
}

export function takeErrata(thread: Thread, table: Table, ids: readonly string[]): void {
  const fresh = table.errata.filter(({ id }) => ids.includes(id) && !thread.errata.some((other) => other.id === id));
  thread.errata.push(...fresh.map((erratum) => ({ ...erratum })));
}

/** Copies published cells into the answer with their status and errata. Returns the values that it took. */
export function takeCells(
  thread: Thread,
  table: Table,
  row: PublishedRow,
  names: readonly string[],
  rename = (name: string): string => name,
): Record<string, number> {
  const taken: Record<string, number> = {};
  for (const { name, title, unit, decimals } of table.columns.filter((column) => names.includes(column.name))) {
    const [value, as] = [row[name], rename(name)];
    const { status, errata } = cellIn(table, row, name);
    thread.sources[as] = { title, unit, decimals, status, table: table.id, errata: [...errata] };
    takeErrata(thread, table, errata);
    const see = errata.length > 0 ? ` See erratum ${errata[0]}.` : "";
    if (status === "suspect") warn(thread, `${as} = ${value} is suspect: check it against the printed standard.${see}`);
    if (status === "missing") warn(thread, `${as} is missing: no witness has it, and it is not guessed.${see}`);
    if (typeof value === "number") [thread.values[as], taken[name]] = [value, value];
  }
  return taken;
}

export interface Calculation {
  definitions: Record<string, string>;
  columns: readonly PublishedColumn[];
}

/** The recipe's own formulas, applied to one thread. A tolerance figure that the data lacks stops the calculation. */
export function scopeFor(
  catalogue: Catalogue,
  thread: Thread,
  { definitions, columns }: Calculation,
  inputs: Readonly<Record<string, number | string>>,
): Scope {
  const { lookups } = catalogue.formulas(thread.standard);
  const find = compileLookups(lookups, (id) => catalogue.table(id).rows);
  const call: Scope["call"] = (name, args) => {
    const [spec, value] = [lookups[name], find(name, args)];
    if (!spec || args.includes(spec.zeroFor ?? "")) return value;
    const table = catalogue.table(spec.table);
    const given = spec.by.map((by, at) => `${typeof by === "string" ? by : "d"} = ${args[at]}`).join(", ");
    if (value === undefined)
      throw new LookupError(
        `${thread.designation}: the data has no ${table.standardName} figure ${spec.value} for ${given}, and none is extrapolated.`,
      );
    if (table.reliability.level !== "recomputed")
      warn(thread, `Computed limits rest on ${table.reliability.level} figures of ${table.standardName}.`);
    if (table.errata.some(({ severity }) => severity === "suspect"))
      warn(thread, `Table ${table.id} has suspect figures: see the errata.`);
    return value;
  };
  const exact = Object.entries(inputs).map(([name, value]) => [
    name,
    typeof value === "number" ? new Exact(value) : value,
  ]);
  return compileSheet(definitions, columns, call)(Object.fromEntries(exact));
}

/** Adds the columns that have a formula to the answer, marked as computed. Returns their values. */
export function compute(
  catalogue: Catalogue,
  thread: Thread,
  calculation: Calculation,
  inputs: Readonly<Record<string, number | string>>,
  only?: readonly string[],
): Record<string, number> {
  const scope = scopeFor(catalogue, thread, calculation, inputs);
  const values: Record<string, number> = {};
  for (const { name, title, unit, decimals, formula } of calculation.columns) {
    if (formula === null || (only && !only.includes(name))) continue;
    const value = scope.get(name);
    if (!isNumber(value) || !value.gt(0))
      throw new LookupError(
        `${thread.designation}: the formula gives no usable ${name}; the pitch is too coarse for this diameter.`,
      );
    [thread.values[name], values[name]] = [value.toNumber(), value.toNumber()];
    thread.sources[name] = { title, unit, decimals, status: "computed", formula, errata: [] };
    thread.computed = true;
  }
  return values;
}

export function calculationOf(catalogue: Catalogue, standard: string, name: string): Calculation {
  const calculation = catalogue.formulas(standard).calculations[name];
  if (!calculation) throw new LookupError(`The recipe of ${standard} has no calculation "${name}".`);
  return calculation;
}

const CLEARANCES = {
  pitch_min: ["D2_min", "d2_max"],
  pitch_max: ["D2_max", "d2_min"],
  major_min: ["D_min", "d_max"],
  minor_min: ["D1_min", "d3_max"],
} as const;

/** Nut minus bolt, for each pair of limits that the fit has. */
export function addClearances(thread: Thread): void {
  const { internal, external } = thread;
  if (!internal || !external) return;
  const [nut, bolt] = [
    internal.values,
    { d3_max: external.values.d1_max, ...external.values } as Record<string, number | undefined>,
  ];
  thread.clearances = {};
  for (const [name, [inner, outer]] of Object.entries(CLEARANCES)) {
    const [a, b] = [nut[inner], bolt[outer]];
    if (a !== undefined && b !== undefined) thread.clearances[name] = new Exact(a).minus(b).toNumber();
  }
}
