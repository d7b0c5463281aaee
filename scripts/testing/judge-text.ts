import { judgeSource } from "../../dataset/library/judge.js";
import { parseYaml } from "../../dataset/library/yaml-file.js";
import { assembleDataset } from "../../dataset/publish/dataset.js";
import { readDocument } from "../../extract/read-document.js";
import type { Erratum, PublishedCell, PublishedRow } from "../../schema/published.js";
import { recipeSchema } from "../../schema/recipe.js";
import type { Ruling } from "../../schema/rulings.js";
import { checkRecipe } from "../../verify/check-recipe.js";

export interface Outcome {
  rows: PublishedRow[];
  errata: Erratum[];
  /** Each erratum as "id severity origin", without the standard. */
  found: string[];
  cell(key: string, column: string): PublishedCell | undefined;
}

/** Judges witnesses, written with | for a tab, by the `tables` of a recipe. `rows` and `cell` are of the last table. */
export async function judgeText(
  tables: string,
  texts: readonly string[],
  rulings: readonly Partial<Ruling>[] = [],
): Promise<Outcome> {
  const { value: recipe, locate } = parseYaml(
    `format: 1\nid: s\nname: S\ntitle: S\nwitnesses: [{ id: a, file: a }]\n${tables}`,
    "recipe.yaml",
    recipeSchema,
  );
  checkRecipe(recipe, locate);
  const witnesses = texts.map(async (text, at) => {
    const id = "abc".charAt(at);
    const document = await readDocument(Buffer.from(text.replaceAll("|", "\t")), id);
    return { id, file: id, hash: id, partial: false, guest: false, document, blocks: document.blocks };
  });
  const placed = rulings.map(
    (ruling, at) =>
      ({ by: "Tester", reason: "Seen on the page", ...ruling, place: `rulings.yaml:${at + 1}` }) as Ruling & {
        place: string;
      },
  );
  const { tables: published, errata } = assembleDataset(
    [await judgeSource({ recipe, rulings: placed }, await Promise.all(witnesses), [])],
    "1.0.0",
  );
  const last = published.at(-1);
  return {
    rows: last?.table.rows ?? [],
    errata,
    found: errata.map(({ id, severity, origin }) => `${id.slice(2)} ${severity} ${origin}`),
    cell: (key, column) =>
      last?.cells.cells.find((cell) => Object.values(cell.row).join(" ") === key && cell.column === column),
  };
}
