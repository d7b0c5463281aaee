import { Exact } from "../../formula/decimal.js";
import type { Scope, Value } from "../../formula/evaluate.js";
import { findRow, lookUp } from "../../formula/lookups.js";
import { compileRow } from "../../formula/row.js";
import type { PublishedColumn, PublishedRow } from "../../schema/published.js";
import type { Catalogue, CatalogueTable, Family } from "./catalogue.js";

export type Variables = Readonly<Record<string, number | string | undefined>>;

export interface Calculation {
  definitions: Record<string, string>;
  columns: readonly PublishedColumn[];
}

/** A figure that a formula took from another table. `row` is absent where the data lacks it. */
export interface Taken {
  table: CatalogueTable;
  column: string;
  row?: PublishedRow;
  given: string;
}

/** The limits that follow the class of the crest, and not that of the pitch diameter. */
const OF_THE_CREST = ["d_max", "d_min", "Td", "D1_min", "D1_max", "TD1"];

/** The lookups of a recipe, on the published tables. `accept` sees each figure that they take, and may turn it down. */
export function lookupsIn(catalogue: Catalogue, standard: string, accept?: (taken: Taken) => boolean): Scope["call"] {
  return (name, args) => {
    const spec = catalogue.formulas(standard).lookups[name];
    return (
      spec &&
      lookUp(spec, args, () => {
        const table = catalogue.table(spec.table);
        const found = findRow(spec, table.rows, args);
        const row = (found?.[spec.value] ?? undefined) === undefined ? undefined : found;
        const given = spec.by.map((by, at) => `${typeof by === "string" ? by : "d"} = ${args[at]}`).join(", ");
        return accept?.({ table, column: spec.value, row, given }) === false ? undefined : row;
      })
    );
  };
}

/** The recipe's own formulas, applied to one thread. */
export function calculate(calculation: Calculation, variables: Variables, call?: Scope["call"]): Scope["get"] {
  const scopeFor = scopesOf(calculation, variables, call);
  return (name) => scopeFor(name).get(name);
}

/** Gives the scope in which each column is computed. */
export function scopesOf(
  { definitions, columns }: Calculation,
  variables: Variables,
  call: Scope["call"] = () => undefined,
): (name: string) => Scope {
  const formulas = compileRow(definitions, columns, call);
  const exact = Object.fromEntries(
    Object.entries(variables).map(([name, value]) => [name, typeof value === "number" ? new Exact(value) : value]),
  );
  const pitch = formulas(exact);
  const crest = exact.crestPosition === exact.position ? pitch : formulas({ ...exact, position: exact.crestPosition });
  return (name) => (OF_THE_CREST.includes(name) ? crest : pitch);
}

/** Whether a condition of a family's description holds. One that is left out always does. */
export function isTrue(
  catalogue: Catalogue,
  family: Family,
  condition: string | undefined,
  variables: Variables,
): boolean {
  return condition === undefined || evaluateIn(catalogue, family, condition, variables) === true;
}

/** A formula of a family's description, which may call the lookups of its recipe. */
export function evaluateIn(catalogue: Catalogue, family: Family, formula: string, variables: Variables): Value {
  return calculate({ definitions: { "": formula }, columns: [] }, variables, lookupsIn(catalogue, family.standard))("");
}
