import { readNumber } from "../../extract/notation/figures.js";
import { Exact, formatIn, placesOf } from "../../formula/decimal.js";
import { compileFormula, type Evaluator, FUNCTIONS, isNumber, type Scope } from "../../formula/evaluate.js";
import type { Terms, Worked } from "../../formula/explain.js";
import { termsOfRecipe, workOut, writeSum } from "../../formula/explain.js";
import { namesIn, parseFormula, partsOf } from "../../formula/parse.js";
import { compileRow } from "../../formula/row.js";
import { ofCell } from "../../messages/cells.js";
import { remember, unique } from "../../primitives/collections.js";
import type { Phrase, Words } from "../../primitives/phrase.js";
import { inBoth, inRussian } from "../../primitives/phrase.js";
import { asInPrint } from "../../primitives/wording.js";
import type { PublishedKey } from "../../schema/published.js";
import type { ColumnSpec, Printed, Recipe, TableSpec } from "../../schema/recipe.js";
import type { Expectation, Standing } from "./expectation.js";
import { around, standingOf } from "./expectation.js";
import type { CellReading } from "./readings.js";
import { isTerm } from "./readings.js";

/** Values by column, each a number in canonical form or a term. */
export type Values = Readonly<Record<string, string>>;

export interface Column extends ColumnSpec {
  name: string;
  isKey: boolean;
  /** It has a formula that gives the value, not merely its neighbourhood. */
  exact: boolean;
  /** Its formula takes a figure straight from another table. */
  lookedUp: boolean;
  /** The printed columns without a formula that its formula rests on. */
  restsOn: string[];
  slackOf: Evaluator;
  unrounded?: Evaluator;
  explain?: (scope: Scope) => Worked;
}

/** A table of a recipe, ready to compute with. */
export interface Model {
  standard: string;
  spec: TableSpec;
  columns: Column[];
  exact: Column[];
  printed: Printed[];
  definitions: Record<string, string>;
  terms: Terms;
  /** Columns outside the key that have no formula and feed one. */
  inputs: string[];
  column(name: string): Column;
  scopeOf(values: Values): Scope;
  /** As `scopeOf`, for trial values that are not worth remembering. */
  freshScope(values: Values): Scope;
  idOf(key: Values): string;
  labelOf(key: Values): string;
  /** The order in which the standard prints its rows. */
  comparePrinted(a: Values, b: Values): number;
  compareKeys(a: Values, b: Values): number;
}

/** Each stage asks for the arithmetic of a row again, and this many rows cost about 30 MB to remember. */
const MAX_SCOPES = 20_000;

export function compileModel(
  recipe: Pick<Recipe, "id" | "definitions"> & Partial<Pick<Recipe, "lookups">>,
  spec: TableSpec,
  call: Scope["call"],
): Model {
  const definitions = { ...recipe.definitions, ...spec.definitions };
  const terms = termsOfRecipe(definitions, recipe.lookups ?? {}, recipe.id);
  const columns = Object.entries(spec.columns).map(([name, column]) => compileColumn(name, column, spec, terms));
  const byName = new Map(columns.map((column) => [column.name, column]));
  const isText = (name: string): boolean => isTerm(byName.get(name));
  const sizeOf = (value: string): number => Number(value.includes("/") ? readNumber(value)?.value : value);
  const formulas = compileRow(definitions, columns, call);
  const scopes = new Map<string, Scope>();
  const given = columns.map(({ name }) => name);
  const freshScope = (values: Values): Scope =>
    formulas(
      Object.fromEntries(
        Object.entries(values).map(([name, value]) => [name, isText(name) ? value : new Exact(value)]),
      ),
    );
  const filler = (template: string): ((key: Values) => string) => {
    const parts = template.split(/\{(\w+)\}/);
    return (key) => parts.reduce((text, part, at) => text + (at % 2 === 0 ? part : (key[part] ?? "?")), "");
  };
  const fillId = filler(spec.rowId ?? spec.key.map((name) => `{${name}}`).join("x"));
  const comparer = (order: readonly string[]): Model["compareKeys"] => {
    const steps = order.map((step) => ({ name: step.replace(/^-/, ""), sign: step.startsWith("-") ? -1 : 1 }));
    return (a, b) => {
      for (const { name, sign } of steps) {
        const [x = "", y = ""] = [a[name], b[name]];
        if (x !== y) return sign * (byName.get(name)?.type === "text" ? compareTexts(x, y) : sizeOf(x) - sizeOf(y));
      }
      return 0;
    };
  };
  return {
    standard: recipe.id,
    spec,
    columns,
    exact: columns.filter((column) => column.exact),
    printed:
      spec.printed ??
      columns
        .filter(({ name, counter, marks }) => !counter && !marks && name !== spec.section && name !== spec.choice)
        .map(({ name }) => name),
    definitions,
    terms,
    inputs: unique(columns.flatMap((column) => column.restsOn)).filter((name) => !spec.key.includes(name)),
    column: (name) => byName.get(name) as Column,
    scopeOf(values) {
      if (scopes.size > MAX_SCOPES) scopes.clear();
      let id = "";
      for (const name of given) id += `|${values[name] ?? ""}`;
      return remember(scopes, id, () => freshScope(values));
    },
    freshScope,
    idOf: (key) => fillId(key).replace(/[\s/#]+/g, "-"),
    labelOf: filler(spec.label ?? spec.key.map((name) => `${name} = {${name}}`).join(", ")),
    comparePrinted: comparer(spec.order ?? spec.key),
    compareKeys: comparer(spec.key),
  };
}

function compileColumn(name: string, column: ColumnSpec, spec: TableSpec, terms: Terms): Column {
  const formula = column.formula === undefined ? undefined : parseFormula(column.formula);
  const reached = new Set(formula && namesIn(formula));
  for (const used of reached) {
    const source = spec.columns[used] ? spec.columns[used].formula : terms.definitions?.[used];
    for (const next of source === undefined ? [] : namesIn(parseFormula(source))) reached.add(next);
  }
  return {
    ...column,
    name,
    isKey: spec.key.includes(name),
    exact: formula !== undefined && !column.band,
    lookedUp:
      formula !== undefined && partsOf(formula).some((part) => part.type === "call" && !FUNCTIONS.has(part.name)),
    restsOn: [...reached].filter((used) => spec.columns[used] && spec.columns[used].formula === undefined),
    slackOf: compileFormula(parseFormula(column.slack)),
    unrounded: formula && compileFormula(formula),
    explain: formula && ((scope) => workOut(formula, scope, terms, name)),
  };
}

export function expectedIn(scope: Scope, column: Column): Exact | undefined {
  const value = column.formula === undefined ? undefined : scope.get(column.name);
  return isNumber(value) ? value : undefined;
}

/** A scope of its own for a row's values, in which the columns that have an exact formula are computed and not read. */
export function scopeOfInputs(model: Model, values: Values): Scope {
  return model.freshScope(Object.fromEntries(Object.entries(values).filter(([name]) => !model.column(name).exact)));
}

/** A padded value may be off by ten units or by this share: 12,570 may be 12.566 filled out with a zero, and 12,000 may not. */
const MAX_PADDING_SHARE = 0.01;

/** What a column's formula expects of one row. It only doubts, until the rest of the row is known to be sound. */
export function expectationOf(column: Column, scope: Scope, printed?: CellReading): Expectation | undefined {
  const exact = expectedIn(scope, column);
  if (!exact) return undefined;
  const { band } = column;
  const value = exact.toString();
  const [centre, finest] = [Number(value), 10 ** -(placesOf(exact, column) ?? 0)];
  const unit = column.mixed && printed?.decimals !== undefined ? Math.max(finest, 10 ** -printed.decimals) : finest;
  // The centre is not rounded to a coarser digit, which leaves it up to half a unit from any printed value.
  const units = (column.slack === "0" ? 0 : Number(column.slackOf(scope) ?? 0)) + (unit > finest ? 0.5 : 0);
  const accepts = around(centre, Math.max(units * unit, Math.abs(centre) * column.relativeSlack));
  const derivation = (): Words => derivationOf(column, scope) ?? "";
  if (band) {
    const ends = [...accepts, band[0] * centre, band[1] * centre];
    const evidence = (): Words[] => [ofCell("outside-band", { derivation: derivation(), low: band[0], high: band[1] })];
    const fault = column.inferred ? { ...BREAKS_LAW, expected: value } : undefined;
    return { source: "formula", authority: "doubts", accepts: [Math.min(...ends), Math.max(...ends)], evidence, fault };
  }
  return {
    source: "formula",
    authority: "doubts",
    value,
    centre,
    unit,
    accepts,
    padding: column.padded ? Math.max(10 * unit, MAX_PADDING_SHARE * Math.abs(centre)) : undefined,
    evidence: () => [derivation()],
    fault: column.inferred ? BREAKS_LAW : BREAKS_FORMULA,
  };
}

const [BREAKS_LAW, BREAKS_FORMULA] = [{ summary: ofCell("breaks-law") }, { summary: ofCell("breaks-formula") }];

/** How a value stands to its formula, if that gives one. */
export function standingIn(value: string | undefined, column: Column, scope: Scope): Standing | undefined {
  // Nearly every value is simply right, and each is asked about several times.
  if (column.exact && value !== undefined && expectedIn(scope, column)?.toString() === value) return "equal";
  const expectation = expectationOf(column, scope);
  return expectation && standingOf(value, expectation);
}

export function fits(value: string | undefined, column: Column, scope: Scope): boolean {
  return (standingIn(value, column, scope) ?? "wrong") !== "wrong";
}

/** A value as its column prints it. */
export function showValue(value: Exact | string, column: ColumnSpec): string {
  return isTerm(column) ? String(value) : formatIn(value, column);
}

/** A value in a sentence. An angle is kept in minutes, which a bare number would not say. */
export function sayValue(value: Exact | string, column: ColumnSpec): string {
  const shown = showValue(value, column);
  if (column.type !== "angle") return shown;
  return Number(value) < 60 ? `${shown}′` : `${shown}′ = ${asInPrint(shown, { printed: "°" })}`;
}

export function tableName({ spec }: Model): Phrase {
  return ofCell("table", { number: spec.caption ?? spec.id });
}

/** "Formula (9): D₂ min = d − 0.64952 × P = 16 − 0.64952 × 1.5 = 15.026 mm" */
export function derivationOf(column: Column, scope: Scope): Phrase | undefined {
  const expected = expectedIn(scope, column);
  if (!expected || !column.explain) return undefined;

  const source = column.inferred ? "inferred-law" : column.band ? "approximate-formula" : "formula";
  const sum = sumFor(column, column.explain(scope), expected);
  return ofCell(source, {
    // The number of a clause, as in "4.2", keeps its point in Russian.
    clause: column.clause
      ? inBoth(` ${column.clause}`, ` ${column.clause}`.replace(/\D+/g, inRussian).replace(/ (?:and|with) /g, ", "))
      : "",
    sum,
  });
}

/** A sum that ends in a value of this column. */
export function sumFor(column: Column, worked: Worked, value: Exact | string): Words {
  return writeSum(column.name, worked, sayValue(value, column), column.type === "angle" ? undefined : column.unit);
}

export function publishKey(model: Model, key: Values): PublishedKey {
  const published: PublishedKey = {};
  for (const name of model.spec.key) published[name] = isTerm(model.column(name)) ? `${key[name]}` : Number(key[name]);
  return published;
}

/** Designations go by the number that they begin with, so that 17 stands before 105. */
function compareTexts(a: string, b: string): number {
  return Number.parseInt(a, 10) - Number.parseInt(b, 10) || (a < b ? -1 : 1);
}

/** Whether some exact formula rests on a label, and so can tell a wrong one. */
export function usesKey({ exact, spec }: Model): boolean {
  return exact.some(({ restsOn }) => restsOn.some((name) => spec.key.includes(name)));
}
