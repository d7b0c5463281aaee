import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { russianModel } from "../../extract/ocr/tesseract.js";
import type { Table } from "../../extract/table/table.js";
import { isScanned } from "../../extract/table/table.js";
import { badRequest } from "../../messages/errors/requests.js";
import { groupBy } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { warn } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import type { Recipe, TableSpec } from "../../schema/recipe.js";
import { recipeSchema } from "../../schema/recipe.js";
import { firstRowOf } from "../../verify/bind/bind-tables.js";
import { checkRecipe } from "../../verify/check-recipe.js";
import { compileModel } from "../../verify/core/model.js";
import type { Witness } from "../../verify/core/verdict.js";
import { coverageOf } from "../../verify/guest/guest.js";
import { draftSpecs } from "../../verify/infer/draft-specs.js";
import { readCopies } from "../../verify/rows/copies.js";
import type { JudgedStandard } from "../../verify/standard.js";
import { listUnchecked, wordUnchecked } from "../../verify/unchecked.js";
import { checkByLaws } from "../check/infer.js";
import { stage } from "../files/staging.js";
import type { OpenWitness } from "../library/judge.js";
import { judgeSource, openWitness } from "../library/judge.js";
import { RECIPE_FILE } from "../library/sources-folder.js";
import { parseYaml } from "../library/yaml-file.js";
import type { DraftTable } from "./draft-text.js";
import { draftText } from "./draft-text.js";
import type { Folders } from "./edit-sources.js";
import { startSources } from "./edit-sources.js";
import type { ImportOptions, ImportResult } from "./import-result.js";
import { keepWitness } from "./witness-text.js";

const WITNESS = "a";

/** Starts a new standard: the file as its first witness, and a recipe of its tables and the laws that they follow. */
export async function draftStandard(
  file: string,
  folders: Folders,
  known: readonly string[],
  options: ImportOptions,
): Promise<ImportResult> {
  const { standard } = options;
  const similar = known.find((id) => id.startsWith(`${standard}-`));
  if (similar) warn(options, badRequest("new-standard", { standard, hint: didYouMean(similar, known) }));
  const witness = await openWitness(file, { id: WITNESS, partial: false, guest: false }, options);
  const { inferences, tables } = await checkByLaws(witness);
  if (inferences.some(({ sheet }) => isScanned(sheet.table)) && !options.russianModel && !russianModel(undefined))
    warn(options, badRequest("no-russian-ocr", { file }));
  const stored = { id: WITNESS, file: WITNESS };
  const folder = join(folders.to, standard);
  const parse = (drafts: readonly DraftTable[]): Recipe => {
    const { value, locate } = parseYaml(draftText(standard, stored, drafts), join(folder, RECIPE_FILE), recipeSchema);
    checkRecipe(value, locate);
    return value;
  };
  const specs = new Map(
    [...groupBy(inferences, ({ sheet }) => sheet.table.family ?? sheet).values()]
      .flatMap((siblings) => draftSpecs(siblings, WITNESS))
      .map((spec) => [spec.id, spec]),
  );
  const numbered = groupBy(inferences, ({ sheet }) => sheet.table.caption?.number);
  const anchorOf = (table: Table): string | undefined =>
    inferences.length > 1 && (!table.caption || numbered.get(table.caption.number)?.length !== 1)
      ? firstRowOf(table)
      : undefined;
  const all = inferences.map((inference, at) => ({
    spec: { ...(specs.get(inference.spec.id) as TableSpec), firstRow: anchorOf(inference.sheet.table) },
    rows: inference.sheet.rows,
    laws: tables[at]?.laws ?? [],
  }));
  const chosen = readBack(all, parse, witness);
  if (chosen.length === 0) throw new InputError(badRequest("tables-too-irregular", { file }));
  const judge = (one: OpenWitness): Promise<JudgedStandard> =>
    judgeSource({ recipe: parse(chosen), rulings: [] }, [one], []);
  const judged = await judge(witness);
  const kept = await keepWitness(witness, judged, judge, options);
  stored.file = kept.file;
  const started = startSources(folders);
  stage(folder, (staged) => {
    mkdirSync(staged);
    writeFileSync(join(staged, kept.file), kept.content);
    writeFileSync(join(staged, RECIPE_FILE), draftText(standard, stored, chosen));
  });
  return {
    standard,
    outcome: "drafted",
    witness: WITNESS,
    started,
    written: [stored.file, RECIPE_FILE].map((name) => join(folder, name)),
    tables: coverageOf(judged.tables, WITNESS),
    unchecked: wordUnchecked(listUnchecked(judged, witness)),
    changes: [],
    reread: [],
    lapsed: [],
  };
}

/** The tables that the draft reads back with their own rows, no more and no fewer. */
function readBack(
  drafts: readonly DraftTable[],
  parse: (drafts: readonly DraftTable[]) => Recipe,
  witness: Witness,
): readonly DraftTable[] {
  if (drafts.length === 0) return drafts;
  const recipe = parse(drafts);
  const { copies } = readCopies(
    recipe,
    recipe.tables.map((spec) => compileModel(recipe, spec, () => undefined)),
    [witness],
  );
  const sound = drafts.filter(
    ({ spec, rows }) => copies.find(({ model }) => model.spec.id === spec.id)?.entries.length === rows,
  );
  return sound.length === drafts.length ? drafts : readBack(sound, parse, witness);
}
