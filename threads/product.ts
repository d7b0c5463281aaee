import { namesIn, parseFormula } from "../formula/parse.js";
import { causeOf } from "../messages/errors/libraries.js";
import { badRecipe } from "../messages/errors/recipes.js";
import { InputError } from "../primitives/input-error.js";
import { placed } from "../primitives/phrase.js";
import { didYouMean } from "../primitives/wording.js";
import type { Locate, Recipe } from "../schema/recipe.js";
import type { Product } from "./data/catalogue.js";

/** The part that a recipe describes, with its tables named in full. */
export function productsOf({ id, name, title, titleRu, part, amendments }: Recipe): Product[] {
  if (!part) return [];
  const variants = part.variants.map((tables) => tables.map((table) => `${id}/${table}`));
  return [{ ...part, variants, standard: id, standardName: name, title, titleRu, amendedTo: amendments?.at(-1)?.name }];
}

/** Refuses a `part` that names a family, a table or a column that is not there. */
export function checkProduct({ part, tables }: Recipe, locate: Locate, families: readonly string[]): void {
  if (!part) return;
  const need = (field: string, names: readonly string[], known: readonly string[]): void => {
    const name = names.find((one) => !known.includes(one));
    if (name === undefined) return;
    const fault = badRecipe("undefined", { field: badRecipe("names", { field }), name, hint: didYouMean(name, known) });
    throw new InputError(placed(locate(["part", field]), fault));
  };
  need("family", [part.family], families);
  need(
    "variants",
    part.variants.flat(),
    tables.map(({ id }) => id),
  );
  const columns = tables.flatMap(({ id, columns }) => (part.variants.flat().includes(id) ? Object.keys(columns) : []));
  const inTemplate = [...part.designation.matchAll(/\{(\w+)\}/g)].map(([, name = ""]) => name);
  need("designation", inTemplate, [...columns, "thread", "design"]);
  need("columns", part.columns, columns);
  need("pitches", part.pitches, columns);
  need("designs", Object.values(part.designs).flat(), columns);
  for (const { when: source = "1" } of part.notes) {
    try {
      parseFormula(source);
    } catch (error) {
      throw new InputError(badRecipe("formula", { place: locate(["part", "notes"]), source, cause: causeOf(error) }));
    }
    need("notes", namesIn(parseFormula(source)), [...columns, "design", "stated", "P"]);
  }
}
