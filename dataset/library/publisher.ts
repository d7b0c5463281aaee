import { existsSync } from "node:fs";
import { badRecipe } from "../../messages/errors/recipes.js";
import { badRuling } from "../../messages/errors/rulings.js";
import { InputError } from "../../primitives/input-error.js";
import type { Amendment } from "../../schema/amendments.js";
import { amendmentsSchema } from "../../schema/amendments.js";
import type { Correction } from "../../schema/corrigenda.js";
import { corrigendaSchema } from "../../schema/corrigenda.js";
import type { Recipe } from "../../schema/recipe.js";
import { readYaml } from "./yaml-file.js";

/** A correction or a change with its place, once its table is known to be one of the recipe's. */
function placedIn<Item extends { table: string }>(recipe: Recipe, item: Item, place: string): Item & { place: string } {
  if (!recipe.tables.some(({ id }) => id === item.table))
    throw new InputError(badRecipe("recipe-no-table", { place, table: item.table }));
  return { ...item, place };
}

export function readCorrections(path: string, recipe: Recipe): Correction[] {
  if (!existsSync(path)) return [];
  const { value, locate } = readYaml(path, corrigendaSchema);
  return value.corrigenda.flatMap(({ name, corrections }, index) =>
    corrections.map((one, at) =>
      placedIn(recipe, { ...one, corrigendum: name }, locate(["corrigenda", index, "corrections", at])),
    ),
  );
}

export function readAmendments(path: string, recipe: Recipe): Amendment[] | undefined {
  if (!existsSync(path)) return undefined;
  const { value, locate } = readYaml(path, amendmentsSchema);
  return value.amendments.map((amendment, index, all) => {
    const { name, date, witness, changes } = amendment;
    const place = locate(["amendments", index]);
    const before = all.slice(0, index).find((other) => other.date > date || other.name === name);
    if (before) throw new InputError(badRuling("amendment-order", { place, name, before: before.name }));
    if (witness !== undefined && !recipe.witnesses.some(({ id, partial }) => id === witness && partial))
      throw new InputError(badRuling("amendment-witness", { place, id: witness }));
    const placed = changes.map((one, at) => placedIn(recipe, one, locate(["amendments", index, "changes", at])));
    return { ...amendment, changes: placed };
  });
}
