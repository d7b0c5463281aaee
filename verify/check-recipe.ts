import { CONSTANTS, compileFormula, FUNCTIONS, NO_VALUE } from "../formula/evaluate.js";
import type { ValueKind } from "../formula/kinds.js";
import { requireKind } from "../formula/kinds.js";
import { namesIn, parseFormula, partsOf } from "../formula/parse.js";
import { causeOf } from "../messages/errors/libraries.js";
import { badRecipe } from "../messages/errors/recipes.js";
import { InputError } from "../primitives/input-error.js";
import type { Phrase, Words } from "../primitives/phrase.js";
import { placed } from "../primitives/phrase.js";
import { didYouMean } from "../primitives/wording.js";
import { LIMITS } from "../schema/limits.js";
import type { CheckSpec, ColumnSpec, Locate, Recipe, TableSpec } from "../schema/recipe.js";
import { isAcross } from "./bind/frames.js";
import { sizeRulesOf } from "./checks/form.js";
import { LOWERCASE } from "./consensus/claims.js";
import { isTerm, namesOf } from "./core/readings.js";

type Path = readonly PropertyKey[];
/** Every name that a formula may use, with its own formula if it has one. */
type Names = ReadonlyMap<string, string | undefined>;

type Callable = Readonly<Record<string, { by: readonly unknown[] }>>;

/** What zod cannot see: names that are not defined, formulas that do not parse, and circles. */
export function checkRecipe(recipe: Recipe, locate: Locate): void {
  const fail = (path: Path, fault: Phrase): never => {
    throw new InputError(placed(locate(path), fault));
  };
  const need = (path: Path, field: Words, name: string, known: readonly string[]): void => {
    if (!known.includes(name)) fail(path, badRecipe("undefined", { field, name, hint: didYouMean(name, known) }));
  };
  const checkFormula = (
    path: Path,
    what: Words,
    source: string,
    names: Names,
    wanted?: ValueKind,
    callable: Callable = recipe.lookups,
  ): void => {
    let parts: ReturnType<typeof partsOf>;
    try {
      const formula = parseFormula(source);
      compileFormula(formula);
      parts = partsOf(formula);
    } catch (error) {
      fail(path, badRecipe("formula-of", { what, cause: causeOf(error) }));
      return;
    }
    for (const part of parts) {
      if (part.type === "name")
        need(path, badRecipe("uses", { what }), part.name, [...names.keys(), ...CONSTANTS.keys(), NO_VALUE]);
      if (part.type !== "call") continue;
      need(path, badRecipe("calls", { what }), part.name, [...FUNCTIONS.keys(), ...Object.keys(callable)]);
      const count = callable[part.name]?.by.length ?? FUNCTIONS.get(part.name)?.length ?? 1;
      if (part.args.length !== count) fail(path, badRecipe("arguments", { what, name: part.name, count }));
    }
    try {
      requireKind(parseFormula(source), wanted, (name) => names.get(name));
    } catch (error) {
      fail(path, badRecipe("formula-of", { what, cause: causeOf(error) }));
    }
  };
  const checkFormulas = (
    path: Path,
    block: Pick<TableSpec, "columns" | "definitions">,
    inputs: readonly string[],
  ): Names => {
    const own = Object.entries(block.columns).map(([name, column]): [string, string | undefined] => [
      name,
      column.formula,
    ]);
    const names: Names = new Map([
      ...Object.entries({ ...recipe.definitions, ...block.definitions }),
      ...inputs.map((name): [string, undefined] => [name, undefined]),
      ...own,
    ]);
    const done = new Set<string>();
    const visit = (name: string, trail: readonly string[]): void => {
      const source = names.get(name);
      if (source === undefined || done.has(name)) return;
      const at = block.columns[name]
        ? [...path, "columns", name, "formula"]
        : [...(name in block.definitions ? path : []), "definitions", name];
      if (trail.includes(name))
        fail(at, badRecipe("circular-definition", { name, names: [...trail, name].join(" → ") }));
      checkFormula(
        at,
        badRecipe(block.columns[name] ? "column" : "definition", { name }),
        source,
        names,
        block.columns[name] && "number",
      );
      for (const used of namesIn(parseFormula(source))) visit(used, [...trail, name]);
      done.add(name);
    };
    for (const name of Object.keys(block.definitions)) visit(name, []);
    for (const [name, column] of Object.entries(block.columns)) {
      const at = [...path, "columns", name];
      visit(name, []);
      checkFormula([...at, "slack"], badRecipe("slack", { name }), column.slack, names, "number");
      if (column.means !== undefined)
        checkFormula([...at, "means"], badRecipe("meaning", { name }), column.means, names);
      if (column.tolerance)
        need(
          [...at, "tolerance"],
          badRecipe("names", { field: `${name}.tolerance` }),
          column.tolerance,
          Object.keys(block.columns),
        );
      const fault = faultOfColumn(column, name);
      if (fault) fail(at, fault);
    }
    return names;
  };

  for (const list of ["witnesses", "tables", "statements"] as const) {
    const ids = recipe[list].map(({ id }) => id);
    const twice = ids.findIndex((id, at) => ids.indexOf(id) < at);
    if (twice >= 0) fail([list, twice, "id"], badRecipe("id-used-twice", { id: ids[twice] ?? "" }));
  }
  for (const [name, source] of Object.entries(recipe.definitions)) {
    try {
      parseFormula(source);
    } catch (error) {
      fail(
        ["definitions", name],
        badRecipe("formula-of", { what: badRecipe("definition", { name }), cause: causeOf(error) }),
      );
    }
  }
  const tableOf = (path: Path, id: string): TableSpec => {
    need(
      path,
      badRecipe("names-table"),
      id,
      recipe.tables.map((table) => table.id),
    );
    return recipe.tables.find((table) => table.id === id) as TableSpec;
  };
  for (const [index, { damage }] of recipe.witnesses.entries())
    for (const id of Object.keys(damage)) tableOf(["witnesses", index, "damage"], id);
  for (const [index, table] of recipe.tables.entries()) {
    const path = ["tables", index];
    const names = checkFormulas(path, table, []);
    const columns = Object.keys(table.columns);
    if (table.counterpart?.when)
      checkFormula([...path, "counterpart"], "counterpart", table.counterpart.when, names, "condition");
    for (const [field, used] of columnsNamedIn(table))
      for (const name of used)
        need([...path, ...field], badRecipe("names", { field: String(field[0]) }), name, columns);
    for (const name of table.key)
      if (table.columns[name]?.formula) fail([...path, "key"], badRecipe("formula-in-key", { name }));
    const drifted =
      table.layout === "series" || recipe.witnesses.some(({ damage }) => damage[table.id] === "drifted-labels");
    if (drifted && !table.series) fail(path, badRecipe("needs-series"));
    if ((table.printed?.filter(isAcross).length ?? 0) > 1) fail([...path, "printed"], badRecipe("two-matrices"));
    for (const [field, ids] of [
      ["roster", table.roster && !table.roster.includes("/") ? [table.roster] : []],
      ["sameRows", table.sameRows],
      ["alternative", table.alternative ? [table.alternative] : []],
    ] as const) {
      for (const id of ids)
        if (tableOf([...path, field], id).key.join() !== table.key.join())
          fail([...path, field], badRecipe("table-another-key", { id }));
    }
    for (
      let [next, steps] = [table.roster, 0];
      next && !next.includes("/");
      next = tableOf([...path, "roster"], next).roster
    ) {
      if (++steps > recipe.tables.length) fail([...path, "roster"], badRecipe("circular-rosters"));
    }
    for (const [at, check] of table.checks.entries()) {
      const place = [...path, "checks", at];
      for (const source of check.check === "consensus" ? [] : formulasOf(check))
        checkFormula(place, badRecipe("check"), source, names, check.check === "holds" ? "condition" : "number");
      if (check.check === "offset" && check.when)
        checkFormula(place, badRecipe("check"), check.when, names, "condition");
      if (check.check === "consensus") {
        const parts = Object.values(table.columns).flatMap((column) => Object.entries(column.parts ?? {}));
        const usable: Names = new Map([...names, ...parts.map(([name]): [string, undefined] => [name, undefined])]);
        for (const [name, choices] of Object.entries(check.where)) {
          need(place, badRecipe("chooses", { name: "where" }), name, [...columns, ...parts.map(([part]) => part)]);
          const known = parts.find(([part]) => part === name)?.[1];
          for (const choice of known ? choices : []) need(place, badRecipe("chooses", { name }), choice, known ?? []);
        }
        const callable = { ...recipe.lookups, ...recipe.quantities, [LOWERCASE]: { by: ["text"] } };
        for (const source of Object.values(check.columns))
          checkFormula(place, badRecipe("check"), source, usable, "number", callable);
      }
      if (check.check !== "agrees") continue;
      for (const id of check.tables.filter((name) => !name.includes("/")))
        for (const name of Object.values(check.columns))
          need(place, badRecipe("names-there", { id }), name, Object.keys(tableOf(place, id).columns));
    }
  }
  const calculations = new Map(
    Object.entries(recipe.calculations).map(([name, block]) => [
      name,
      checkFormulas(["calculations", name], block, block.inputs),
    ]),
  );
  for (const [index, { id, formula, calculation, inputs }] of recipe.statements.entries()) {
    if (calculation)
      need(["statements", index, "calculation"], badRecipe("names-calculation"), calculation, [...calculations.keys()]);
    const names = [...(calculations.get(calculation ?? "")?.keys() ?? []), ...Object.keys(inputs)];
    checkFormulas(
      ["statements", index],
      {
        columns: {},
        definitions: { ...recipe.calculations[calculation ?? ""]?.definitions, [`statement ${id}`]: formula },
      },
      names.filter((name) => !(name in recipe.definitions)),
    );
  }
}

function faultOfColumn(column: ColumnSpec, name: string): Phrase | undefined {
  if (column.band && column.formula === undefined) return badRecipe("band-alone", { name });
  if ((column.parts || column.marks) && column.type !== "text")
    return badRecipe("needs-text", { name, field: column.parts ? "parts" : "marks" });
  if (Object.values(column.parts ?? {}).reduce((count, { length }) => count * length, 1) > LIMITS.terms)
    return badRecipe("too-many-terms", { name, most: LIMITS.terms });
  if (isTerm(column) && column.formula !== undefined) return badRecipe("text-formula", { name });
  if (column.formula !== undefined && column.decimals === undefined && column.figures === undefined) {
    return badRecipe("needs-precision", { name });
  }
  try {
    new RegExp(column.pattern ?? "", "u");
  } catch (error) {
    return badRecipe("bad-pattern", { name, cause: causeOf(error) });
  }
  return undefined;
}

function columnsNamedIn(table: TableSpec): [Path, string[]][] {
  const inTemplate = (template = ""): string[] => [...template.matchAll(/\{(\w+)\}/g)].map((match) => match[1] ?? "");
  const { series } = table;
  return [
    [["key"], table.key],
    [["section"], table.section ? [table.section] : []],
    [["choice"], table.choice ? [table.choice] : []],
    [["printed"], table.printed?.flatMap(namesOf) ?? []],
    [["order"], table.order?.map((step) => step.replace(/^-/, "")) ?? []],
    [["label"], inTemplate(table.label)],
    [["rowId"], inTemplate(table.rowId)],
    [["series"], series ? [series.along, series.value, ...series.shared] : []],
    ...table.checks.map((check, at): [Path, string[]] => {
      const path = ["checks", at];
      if (check.check === "equal") return [path, check.blame ?? []];
      if (check.check === "agrees" || check.check === "consensus") return [path, Object.keys(check.columns)];
      if (check.check === "ranges") return [path, [check.from, check.to, ...check.within]];
      if (check.check === "form") return [path, [check.column, ...sizeRulesOf(check).map(({ column }) => column)]];
      if (check.check === "neighbours" || check.check === "slips")
        return [
          path,
          [
            ...check.columns,
            ...("along" in check ? check.along : []),
            ...(check.within ?? []),
            ...(check.across ? [check.across] : []),
          ],
        ];
      if (check.check === "offset") return [path, [check.column, ...check.within]];
      if (check.check === "rises") return [path, [check.column, check.with, ...check.within]];
      return [path, check.check === "depends" ? [check.column, check.on] : [check.column]];
    }),
  ];
}

export function formulasOf(check: CheckSpec): string[] {
  if (check.check === "consensus") return Object.values(check.columns);
  if (check.check === "offset") return [check.formula];
  return check.check === "equal" ? [check.left, check.right] : check.check === "holds" ? [check.condition] : [];
}
