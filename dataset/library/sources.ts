import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { distance } from "fastest-levenshtein";
import { badRecipe } from "../../messages/errors/recipes.js";
import { once, uniqueBy } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { packagePath } from "../../primitives/package-path.js";
import { didYouMean } from "../../primitives/wording.js";
import type { Correction } from "../../schema/corrigenda.js";
import type { TableSpec } from "../../schema/recipe.js";
import { datasetSchema, type Locate, type Recipe, recipeSchema } from "../../schema/recipe.js";
import type { PlacedRuling } from "../../schema/rulings.js";
import { rulingsSchema } from "../../schema/rulings.js";
import { releasedFamiliesSchema } from "../../schema/threads.js";
import { checkFamilies } from "../../threads/family.js";
import { checkProduct } from "../../threads/product.js";
import { checkRecipe } from "../../verify/check-recipe.js";
import { checkFormulas } from "./check-formulas.js";
import { readAmendments, readCorrections } from "./publisher.js";
import { AMENDMENTS_FILE, CORRIGENDA_FILE, listStandards, RECIPE_FILE, RULINGS_FILE } from "./sources-folder.js";
import { parseYaml, readYaml } from "./yaml-file.js";

/** One folder of `sources/`. */
export interface StandardSource {
  folder: string;
  recipe: Recipe;
  locate: Locate;
  rulings: PlacedRuling[];
  /** The saves of proofreading sheets that are among the rulings. */
  saves?: string[];
  corrections: Correction[];
}

const FIRST_VERSION = "1.0.0";

export function readVersion(folder: string): string {
  const path = join(folder, "dataset.yaml");
  return existsSync(path) ? readYaml(path, datasetSchema).value.version : FIRST_VERSION;
}

const RELEASED_FAMILIES = packagePath("schema", "released-families.yaml");
const releasedText = once(() => readFileSync(RELEASED_FAMILIES, "utf8"));
const releasedFamilies = once(() => parseYaml(releasedText(), RELEASED_FAMILIES, releasedFamiliesSchema).value);

/** Rulings in a file with a slightly wrong name would be passed over, and their values never published. */
function requireKnownNames(folder: string, { witnesses }: Recipe): void {
  const known = [RECIPE_FILE, RULINGS_FILE, CORRIGENDA_FILE, AMENDMENTS_FILE];
  for (const name of readdirSync(folder)) {
    const meant = known.find((one) => distance(name.toLowerCase().replace(/\.txt$/, ""), one) <= MAX_NAME_SLIPS);
    if (meant && name !== meant && /\.(?:ya?ml|txt)$/i.test(name) && !witnesses.some(({ file }) => file === name))
      throw new InputError(badRecipe("misnamed-file", { names: join(folder, name), meant }));
  }
}

const MAX_NAME_SLIPS = 2;

export function readSource(folder: string, id: string): StandardSource {
  const own = join(folder, id);
  const { value: recipe, locate } = readYaml(join(own, RECIPE_FILE), recipeSchema);
  if (recipe.id !== id)
    throw new InputError(badRecipe("id-differs", { place: locate(["id"]), id: recipe.id, id2: id }));
  checkRecipe(recipe, locate);
  requireKnownNames(own, recipe);
  if (!recipe.threads && releasedText().includes(`\n${id}:`)) recipe.threads = releasedFamilies()[id];
  const path = join(own, RULINGS_FILE);
  const file = existsSync(path) ? readYaml(path, rulingsSchema) : undefined;
  const rulings = file?.value.rulings.map((ruling, at) => ({ ...ruling, place: file.locate(["rulings", at]) })) ?? [];
  return {
    folder: own,
    recipe: { ...recipe, amendments: readAmendments(join(own, AMENDMENTS_FILE), recipe) },
    locate,
    rulings,
    saves: file?.value.saves,
    corrections: readCorrections(join(own, CORRIGENDA_FILE), recipe),
  };
}

/** A table of another standard that a recipe names, with the columns that it takes. */
interface Link {
  table: string;
  /** The name by which formulas call it. */
  lookup?: string;
  place: string;
  columns: string[];
  /** For a table that is only compared, and so may be absent: the key that it must have. */
  comparedBy?: string[];
}

export function linksOf({ recipe, locate }: StandardSource): Link[] {
  const lookups = Object.entries(recipe.lookups).map(([name, { table, value, by }]) => ({
    table,
    lookup: name,
    place: locate(["lookups", name]),
    columns: [value, ...by.flatMap((one) => (typeof one === "string" ? one : Object.values(one)))],
  }));
  const compared = recipe.tables.flatMap(({ checks, key }, index) =>
    checks.flatMap((check, at) =>
      check.check !== "agrees"
        ? []
        : check.tables
            .filter((table) => table.includes("/"))
            .map((table) => ({
              table,
              place: locate(["tables", index, "checks", at]),
              columns: Object.values(check.columns),
              comparedBy: key,
            })),
    ),
  );
  const rosters = recipe.tables.flatMap(({ roster, key }, index) =>
    roster?.includes("/")
      ? [{ table: roster, place: locate(["tables", index, "roster"]), columns: [], comparedBy: key }]
      : [],
  );
  return [...lookups, ...compared, ...rosters];
}

export function standardOf({ table }: Pick<Link, "table">): string {
  return table.split("/")[0] as string;
}

/** Every standard of the sources, each after those that it takes figures from. */
export function readSources(folder: string): Map<string, StandardSource> {
  const parsed = new Map(listStandards(folder).map((id) => [id, readSource(folder, id)]));
  const tableOf = (name: string, place: string, optional = false): TableSpec | undefined => {
    const [standard = "", id = ""] = name.split("/");
    if (optional && !parsed.has(standard)) return undefined;
    const table = sourceIn(parsed, standard, place).recipe.tables.find((spec) => spec.id === id);
    if (!table) throw new InputError(badRecipe("no-table", { place, standard, id }));
    return table;
  };
  const ordered = new Map<string, StandardSource>();
  const visit = (id: string, trail: readonly string[]): void => {
    const source = parsed.get(id);
    if (!source || ordered.has(id)) return;
    for (const link of linksOf(source)) {
      const { table: name, place, columns, comparedBy } = link;
      const table = tableOf(name, place, comparedBy !== undefined);
      const absent = table && columns.find((column) => !table.columns[column]);
      if (absent)
        throw new InputError(
          badRecipe("no-column", { place, name, absent, hint: didYouMean(absent, Object.keys(table.columns)) }),
        );
      if (
        table &&
        comparedBy &&
        table.key.join() !== comparedBy.slice(0, columns.length > 0 ? undefined : table.key.length).join()
      )
        throw new InputError(badRecipe("another-key", { place, name }));
      const other = standardOf(link);
      // Two standards may be compared with each other, but neither can be computed from the other in turn.
      if (trail.includes(other) && !comparedBy)
        throw new InputError(badRecipe("circular-lookups", { place, names: [...trail, id, other].join(" → ") }));
      const needsThis = (): boolean =>
        linksOf(parsed.get(other) ?? source).some((back) => !back.comparedBy && standardOf(back) === id);
      if (other !== id && !trail.includes(other) && !(comparedBy && needsThis())) visit(other, [...trail, id]);
    }
    checkFamilies(source.recipe, source.locate, (name, place) => tableOf(name, place, true));
    checkFormulas(source.recipe, source.locate, (name) => tableOf(name, source.folder, true));
    ordered.set(id, source);
  };
  for (const id of parsed.keys()) visit(id, []);
  requireDistinctFamilies([...ordered.values()]);
  const families = [...ordered.values()].flatMap(({ recipe }) => recipe.threads?.map(({ family }) => family) ?? []);
  for (const { recipe, locate } of ordered.values()) checkProduct(recipe, locate, families);
  return ordered;
}

/** Two families of one name would share one file of limits, and an alias of both would mean only the first. */
function requireDistinctFamilies(sources: readonly StandardSource[]): void {
  const places = new Map<string, string>();
  for (const { recipe, locate } of sources)
    for (const [at, { family, aliases }] of (recipe.threads ?? []).entries())
      for (const name of uniqueBy([family, ...aliases], (one) => one.toLowerCase())) {
        const [place, other] = [locate(["threads", at]), places.get(name.toLowerCase())];
        if (other) throw new InputError(badRecipe("family-twice", { place, name, other }));
        places.set(name.toLowerCase(), place);
      }
}

export function sourceIn(sources: ReadonlyMap<string, StandardSource>, id: string, place: string): StandardSource {
  const [source, known] = [sources.get(id), [...sources.keys()].sort()];
  if (!source)
    throw new InputError(badRecipe("no-standard", { place, id, hint: didYouMean(id, known), names: known.join(", ") }));
  return source;
}
