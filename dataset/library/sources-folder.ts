import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { badRecipe } from "../../messages/errors/recipes.js";
import { InputError } from "../../primitives/input-error.js";
import { packagePath } from "../../primitives/package-path.js";

export const RECIPE_FILE = "recipe.yaml";

export const RULINGS_FILE = "rulings.yaml";

export const AMENDMENTS_FILE = "amendments.yaml";
export const CORRIGENDA_FILE = "corrigenda.yaml";
export const LOCAL_SOURCES = "sources";

export function bundledSources(): string {
  return packagePath("sources");
}

/** The folder named, else ./sources, else the sources that come with the package. */
export function sourcesFolder(named: string | undefined): string {
  if (named === undefined) return existsSync(LOCAL_SOURCES) ? LOCAL_SOURCES : bundledSources();
  if (!existsSync(named) || !statSync(named).isDirectory())
    throw new InputError(badRecipe("no-such-folder", { named }));
  return named;
}

export function listStandards(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !name.startsWith(".") && statSync(join(folder, name)).isDirectory())
    .sort();
}
