import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { russianModel } from "../../extract/ocr/tesseract.js";
import { findTables } from "../../extract/table/find-tables.js";
import type { Table } from "../../extract/table/table.js";
import { isScanned } from "../../extract/table/table.js";
import { badRequest } from "../../messages/errors/requests.js";
import { groupBy } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { warn } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import type { Recipe } from "../../schema/recipe.js";
import { recipeSchema } from "../../schema/recipe.js";
import { firstRowOf } from "../../verify/bind/bind-tables.js";
import { checkRecipe } from "../../verify/check-recipe.js";
import { runChecks } from "../../verify/checks/run-checks.js";
import { wordUnchecked } from "../../verify/core/gaps.js";
import { compileModel } from "../../verify/core/model.js";
import type { Witness } from "../../verify/core/verdict.js";
import { coverageOf } from "../../verify/guest/check-copy.js";
import { requireNarrow, summariseDraft } from "../../verify/guest/check-laws.js";
import { listUnchecked } from "../../verify/guest/unchecked.js";
import type { TableDraft } from "../../verify/infer/draft.js";
import { draftTables, readDraft } from "../../verify/infer/draft.js";
import { faultyRows } from "../../verify/judge/scanned.js";
import { readCopies } from "../../verify/rows/copies.js";
import type { JudgedStandard } from "../../verify/standard.js";
import { stage } from "../files/staging.js";
import type { OpenWitness } from "../library/judge.js";
import { judgeSource, lookAgain, openWitness } from "../library/judge.js";
import { RECIPE_FILE } from "../library/sources-folder.js";
import { parseYaml } from "../library/yaml-file.js";
import type { WrittenTable } from "./draft-text.js";
import { draftText } from "./draft-text.js";
import type { Folders } from "./edit-sources.js";
import { startSources } from "./edit-sources.js";
import type { ImportOptions, ImportResult } from "./import-result.js";
import { warnOfAmendments } from "./unrecorded-amendments.js";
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
  warnOfAmendments(witness, [], options);
  const infer = (): TableDraft[] => {
    const tables = findTables(witness.blocks);
    requireNarrow(file, tables);
    return draftTables(tables, WITNESS);
  };
  await lookAgain([witness], () => infer().map((draft) => faultyRows(runChecks(readDraft(draft)))));
  const inferred = infer();
  if (inferred.length === 0) throw new InputError(badRequest("no-figures", { file }));
  if (inferred.some(({ sketch }) => isScanned(sketch.table)) && !options.russianModel && !russianModel(undefined))
    warn(options, badRequest("no-russian-ocr", { file }));
  const stored = { id: WITNESS, file: WITNESS };
  const folder = join(folders.to, standard);
  const parse = (drafts: readonly WrittenTable[]): Recipe => {
    const { value, locate } = parseYaml(draftText(standard, stored, drafts), join(folder, RECIPE_FILE), recipeSchema);
    checkRecipe(value, locate);
    return value;
  };

  const numbered = groupBy(inferred, ({ sketch }) => sketch.table.caption?.number);
  const anchorOf = (table: Table): string | undefined =>
    inferred.length > 1 && (!table.caption || numbered.get(table.caption.number)?.length !== 1)
      ? firstRowOf(table)
      : undefined;
  const all = inferred.map((draft) => ({
    spec: { ...draft.spec, firstRow: anchorOf(draft.sketch.table) },
    rows: draft.sketch.rows,
    laws: summariseDraft(draft, runChecks(readDraft(draft))).laws,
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
  drafts: readonly WrittenTable[],
  parse: (drafts: readonly WrittenTable[]) => Recipe,
  witness: Witness,
): readonly WrittenTable[] {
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
