import { distance } from "fastest-levenshtein";
import type { Formula } from "../../formula/parse.js";
import { parseFormula, partsOf } from "../../formula/parse.js";
import type { PowerOf } from "../../formula/units.js";
import { powerIn, powerOfUnit, unitOfPower } from "../../formula/units.js";
import { causeOf } from "../../messages/errors/libraries.js";
import { badRecipe } from "../../messages/errors/recipes.js";
import { isDefined, unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { toLatin } from "../../primitives/look-alikes.js";
import type { Words } from "../../primitives/phrase.js";
import { placed } from "../../primitives/phrase.js";
import type { ColumnSpec, Recipe, TableSpec } from "../../schema/recipe.js";
import type { Family } from "../../threads/data/catalogue.js";
import { lettersOf } from "../../threads/data/sizes.js";
import { readClass, SIDES } from "../../threads/data/tolerance-class.js";
import { familiesOf } from "../../threads/family.js";
import { formulasOf } from "../../verify/check-recipe.js";
import { termsOf } from "../../verify/core/terms.js";

type Path = readonly PropertyKey[];
type Side = (typeof SIDES)[number];

/** What a recipe says of a name that a formula may use. */
interface Meaning {
  unit?: string;
  formula?: string;
  /** The texts that it can hold. */
  texts?: readonly string[];
  /** It can also hold texts that are not listed, so only a near miss of a listed one is refused. */
  isOpen?: boolean;
}

type Meanings = Readonly<Record<string, Meaning | undefined>>;

/** One formula of a recipe, with the meanings of the names around it. */
interface Site {
  path: Path;
  source: string;
  names: Meanings;
  /** The unit that its result is declared to have. */
  unit?: string;
}

/**
 * Refuses formulas that parse and are wrong: a text that nothing can equal, as in `class == 'a'` where the classes are A
 * and B, and units that do not add up, as in `d2 - Td2` where the tolerance is still in µm.
 */
export function checkFormulas(
  recipe: Recipe,
  locate: (path: Path) => string,
  tableOf: (id: string) => TableSpec | undefined,
): void {
  const lookups: Meanings = Object.fromEntries(
    Object.entries(recipe.lookups).map(([name, { table, value }]) => {
      const column = tableOf(table)?.columns[value];
      return [name, column && meaningOf(column)];
    }),
  );
  const families = familiesOf(recipe).map((family, at) => ({
    family,
    at,
    sites: [...sitesOfFamily(recipe, family, at, tableOf)],
  }));
  for (const site of [...sitesOfTables(recipe), ...families.flatMap(({ sites }) => sites)]) {
    const cause = strayText(site, lookups) ?? wrongUnit(site, lookups);
    if (cause) throw new InputError(badRecipe("formula", { place: locate(site.path), source: site.source, cause }));
  }
  for (const { family, at, sites } of families)
    for (const side of SIDES) {
      const names = unknownClasses(family, side, sites);
      if (names.length > 1)
        throw new InputError(
          placed(locate(["threads", at, "classes"]), badRecipe("classes-alike", { family: family.family, names })),
        );
    }
}

function meaningOf({ unit, parts, marks, wordings }: ColumnSpec): Meaning {
  if (parts) return { texts: [...termsOf(parts).keys()] };
  return marks ? { texts: Object.values(marks) } : { unit, texts: Object.values(wordings ?? {}), isOpen: true };
}

function meaningsOf(columns: Readonly<Record<string, ColumnSpec>>, definitions: Record<string, string> = {}): Meanings {
  const parts = Object.values(columns).flatMap((column) => Object.entries(column.parts ?? {}));
  return Object.fromEntries([
    ...Object.entries(definitions).map(([name, formula]) => [name, { formula }]),
    ...parts.map(([name, texts]) => [name, { texts }]),
    ...Object.entries(columns).map(([name, column]) => [name, meaningOf(column)]),
  ]);
}

/** The formulas of a table or of a calculation. */
function* sitesOfBlock(
  path: Path,
  block: Pick<TableSpec, "columns" | "definitions">,
  names: Meanings,
): Generator<Site> {
  for (const [name, source] of Object.entries(block.definitions))
    yield { path: [...path, "definitions", name], source, names };
  for (const [name, { formula, unit, band, inferred }] of Object.entries(block.columns))
    if (formula !== undefined && !inferred)
      yield { path: [...path, "columns", name, "formula"], source: formula, names, unit: band ? undefined : unit };
}

function* sitesOfTables({ tables, definitions }: Recipe): Generator<Site> {
  for (const [index, table] of tables.entries()) {
    const [path, names] = [["tables", index], meaningsOf(table.columns, { ...definitions, ...table.definitions })];
    yield* sitesOfBlock(path, table, names);
    if (table.counterpart?.when) yield { path: [...path, "counterpart"], source: table.counterpart.when, names };
    for (const [at, check] of table.checks.entries())
      for (const source of formulasOf(check)) yield { path: [...path, "checks", at], source, names };
  }
}

/** A class that is written as grades and positions, such as 4g6g, is on no list. These are all that can be read. */
function classesOf(family: Family, side: Side): readonly string[] {
  const fields = [..."3456789"].flatMap((grade) => [...positionsOf(side)].map((letter) => grade + letter));
  const written = (): string[] => [...fields, ...fields.flatMap((pitch) => fields.map((crest) => pitch + crest))];
  return family.classes?.[side] ?? written().filter((text) => readClass(family, text).length > 0);
}

const positionsOf = (side: Side): string => (side === "internal" ? "ABCDEFGH" : "abcdefgh");

function* sitesOfFamily(
  recipe: Recipe,
  family: Family,
  index: number,
  tableOf: (id: string) => TableSpec | undefined,
): Generator<Site> {
  const tables = [...family.sizes, ...(family.tables ?? []).flatMap(({ table }) => table)].toReversed();
  const printed: Meanings = Object.assign({}, ...tables.map((id) => meaningsOf(tableOf(id)?.columns ?? {})));
  const namesOn = (sides: readonly Side[]): Meanings => ({
    ...printed,
    letters: { texts: [lettersOf(family), ...family.variants] },
    class: { texts: sides.flatMap((side) => classesOf(family, side)) },
    position: { texts: sides.flatMap((side) => [...positionsOf(side)]) },
    ...Object.fromEntries(SIDES.map((side) => [side, { texts: ["", ...classesOf(family, side)] }])),
  });
  const [path, names] = [["threads", index], namesOn(SIDES)];
  for (const name of unique([...Object.values(family.limits), family.workshop].filter(isDefined))) {
    const { columns = {}, definitions = {} } = recipe.calculations[name] ?? {};
    const own = meaningsOf(columns, { ...recipe.definitions, ...definitions });
    yield* sitesOfBlock(["calculations", name], { columns, definitions }, { ...names, ...own });
  }
  for (const [at, { when, part }] of (family.tables ?? []).entries())
    if (when) yield { path: [...path, "tables", at], source: when, names: part ? namesOn([part]) : names };
  for (const [at, { when }] of family.notes.entries())
    if (when) yield { path: [...path, "notes", at], source: when, names };
  if (family.coarse) yield { path: [...path, "coarse"], source: family.coarse, names };
  for (const [name, source] of Object.entries(family.reference))
    yield { path: [...path, "reference", name], source, names, unit: "mm" };
}

/** Each text that a formula compares a name or a lookup with. */
function comparisonsIn(source: string): { name: string; isCall: boolean; text: string }[] {
  const textsOf = (part: Formula): string[] =>
    part.type === "text" ? [part.text] : part.type === "choice" ? [part.yes, part.no].flatMap(textsOf) : [];
  return partsOf(parseFormula(source)).flatMap((part) =>
    part.type === "binary" && (part.operator === "==" || part.operator === "!=")
      ? [part.left, part.right].flatMap((one) =>
          one.type === "name" || one.type === "call"
            ? [part.left, part.right]
                .flatMap(textsOf)
                .map((text) => ({ name: one.name, isCall: one.type === "call", text }))
            : [],
        )
      : [],
  );
}

/** Shorter words than this differ by one letter without any slip. */
const MIN_MISSPELT = 4;
const MAX_TEXTS_SHOWN = 12;

function strayText({ source, names }: Site, lookups: Meanings): Words | undefined {
  const fold = (text: string): string => toLatin(text).toLowerCase();
  for (const { name, isCall, text } of comparisonsIn(source)) {
    const { texts, isOpen } = (isCall ? lookups : names)[name] ?? {};
    if (!texts || texts.includes(text)) continue;
    const meant = texts.find((one) => distance(fold(one), fold(text)) <= Number(text.length >= MIN_MISSPELT));
    if (!meant && isOpen) continue;
    const hint = meant
      ? badRecipe(toLatin(text) === meant ? "latin-meant" : "text-meant", { meant })
      : badRecipe("texts-known", { texts: unique(texts).slice(0, MAX_TEXTS_SHOWN).join(", ") });
    return badRecipe("stray-text", { name, text, hint });
  }
  return undefined;
}

function wrongUnit({ source, names, unit }: Site, lookups: Meanings): Words | undefined {
  const powerOf: PowerOf = (name, isCall) => {
    const { unit: own, formula } = (isCall ? lookups : names)[name] ?? {};
    return formula === undefined ? powerOfUnit(own) : powerIn(parseFormula(formula), powerOf);
  };
  try {
    const [found, declared] = [powerIn(parseFormula(source), powerOf), powerOfUnit(unit)];
    if (found === undefined || declared === undefined || found === declared) return undefined;
    return badRecipe("wrong-unit", { found: unitOfPower(found), unit: unit ?? "" });
  } catch (error) {
    return causeOf(error);
  }
}

/** `class == 'A' ? a : b` has room for one class that it does not name. With B and C, one of them gets the other's limits. */
function unknownClasses(family: Family, side: Side, sites: readonly Site[]): string[] {
  const named = (some: readonly Site[]): string[] =>
    some.flatMap(({ source }) => comparisonsIn(source)).flatMap(({ name, text }) => (name === "class" ? text : []));
  const own = sites.filter(({ path }) => path[0] === "calculations" && path[1] === family.limits[side]);
  const isLookedUp = own
    .flatMap(({ source }) => partsOf(parseFormula(source)))
    .some((part) => part.type === "call" && part.args.some((one) => one.type === "name" && one.name === "class"));
  if (named(own).length === 0 || isLookedUp) return [];
  return (family.classes?.[side] ?? []).filter((name) => !named(sites).includes(name));
}
