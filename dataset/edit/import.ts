import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { isNode, isSeq, parseDocument, stringify } from "yaml";
import { readBytes } from "../../extract/read-file.js";
import { figuresIn } from "../../extract/table/table.js";
import { decodeText } from "../../extract/text/decode.js";
import { badRequest } from "../../messages/errors/requests.js";
import { sum, unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { warn } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import type { StoredReading } from "../../schema/reading.js";
import { ID_PATTERN } from "../../schema/recipe.js";
import { wordUnchecked } from "../../verify/core/gaps.js";
import { tableName } from "../../verify/core/model.js";
import type { Witness } from "../../verify/core/verdict.js";
import { coverageOf } from "../../verify/guest/check-copy.js";
import { listUnchecked } from "../../verify/guest/unchecked.js";
import { hasLapsed } from "../../verify/rulings/lapse.js";
import { isAboutRows } from "../../verify/rulings/rows.js";
import type { JudgedStandard } from "../../verify/standard.js";
import { targetsOf } from "../../verify/standard.js";
import { sha256 } from "../files/files.js";
import { isSameCopy, type OpenWitness, openWitness } from "../library/judge.js";
import { openLibrary } from "../library/library.js";
import { listStandards, RECIPE_FILE } from "../library/sources-folder.js";
import { standardId } from "../library/standard-id.js";
import { diffReleases } from "../publish/diff.js";
import type { FileEdit, Folders } from "./edit-sources.js";
import { editSources, saveEdits } from "./edit-sources.js";
import type { ImportOptions, ImportResult } from "./import-result.js";
import { publishedAs } from "./own-table.js";
import { editRulings } from "./rulings-file.js";
import { warnOfAmendments } from "./unrecorded-amendments.js";
import { compareReadings, keepWitness, release } from "./witness-text.js";

/** A witness that holds less than this share of a table's rows is an extract, and what it lacks is no evidence. */
const MIN_FULL_SHARE = 0.9;

/** Adds a witness to the sources. Nothing is written until the sources are known to build with it. */
export async function importWitness(file: string, options: ImportOptions): Promise<ImportResult> {
  return editSources(options, (folders) =>
    importInto(folders, file, { ...options, standard: standardId(options.standard, listStandards(folders.from)) }),
  );
}

async function importInto(folders: Folders, file: string, options: ImportOptions): Promise<ImportResult> {
  const { standard } = options;
  const known = listStandards(folders.from);
  if (!ID_PATTERN.test(standard)) {
    throw new InputError(badRequest("bad-id", { standard, hint: didYouMean(standard.toLowerCase(), known) }));
  }
  if (!known.includes(standard)) return (await import("./draft.js")).draftStandard(file, folders, known, options);
  const library = openLibrary(folders.from, options);
  const [source, all] = [library.source(standard), await library.witnesses(standard)];
  const hash = sha256(readBytes(file));
  const named = options.witness;
  const old = all.find(({ id, document }) => document.source?.hash === hash && id === (named ?? id));
  if (named !== undefined && !old && (!ID_PATTERN.test(named) || all.some(({ id }) => id === named)))
    throw new InputError(badRequest("bad-witness", { id: named, standard }));
  const witnesses = all.filter((witness) => witness !== old);
  const id = old?.id ?? named ?? freeId(source.folder, all);
  const reading = old?.document.source ? readAsBefore(old.document.source, options) : options;

  const fresh = await openWitness(file, { id, partial: true, guest: false }, reading);
  warnOfAmendments(fresh, source.recipe.amendments, options);
  // The recipe may have a table that only this file holds. Any other fault stops the trial below as well.
  const before = all.length > 0 ? await library.judged(standard).then(Array.of<JudgedStandard>, noneIfRefused) : [];
  const isBuilt = before.length > 0 || all.length === 0;
  const own = isBuilt && !all.some((witness) => witness.hash === hash) && (await publishedAs(fresh, library));
  if (own)
    throw new InputError(badRequest("own-table", { file, standard: own.model.standard, table: tableName(own.model) }));
  const judge = (...more: OpenWitness[]): Promise<JudgedStandard> =>
    library.judge(standard, [...witnesses, ...more], source.rulings.filter(isAboutRows));
  let trial = await judge(fresh);
  const tables = coverageOf(trial.tables, id);
  const result = {
    standard,
    tables,
    unchecked: wordUnchecked(listUnchecked(trial, fresh)),
    started: false,
    written: [],
    changes: [],
    reread: [],
    lapsed: [],
  };
  if (tables.length === 0)
    throw new InputError(
      badRequest("nothing-to-import", { file, standard: source.recipe.name, nearest: trial.explain?.(fresh) ?? "" }),
    );
  const twin = witnesses.find((other) =>
    named === undefined ? isCopy(trial, fresh, other, options) : isSameCopy(fresh, other),
  );
  if (twin) return { ...result, outcome: "duplicate", witness: twin.id };
  fresh.partial =
    tables.length < trial.tables.length ||
    sum(tables.map(({ rows }) => rows)) < MIN_FULL_SHARE * sum(tables.map(({ rows, lacking }) => rows + lacking));
  if (old) fresh.partial = old.partial;
  if (!fresh.partial && witnesses.length > 0) trial = await judge(fresh);
  const kept = await keepWitness(fresh, trial, judge, reading);
  if (old && sha256(Buffer.from(kept.content)) === old.hash) return { ...result, outcome: "duplicate", witness: id };

  const targets = targetsOf(trial, source.rulings);
  const lapsed = source.rulings.filter((ruling) => hasLapsed(ruling, targets));
  const rulings = source.rulings.filter((ruling) => !lapsed.includes(ruling));
  const now = old ? all.map((witness) => (witness === old ? kept.witness : witness)) : [...all, kept.witness];
  const after = await library.judge(standard, now, rulings);
  const damage = trial.copies.flatMap(({ witness, model, damage }) =>
    witness === fresh && damage && model.spec.layout === "rows" ? [[model.spec.id, damage]] : [],
  );
  const spec = {
    id,
    file: old ? basename(old.file) : kept.file,
    ...(fresh.partial && { partial: true }),
    ...(damage.length > 0 && { damage: Object.fromEntries(damage) }),
  };
  const recipePath = join(source.folder, RECIPE_FILE);
  const edits: FileEdit[] = [
    { path: join(source.folder, spec.file), text: kept.content },
    ...(lapsed.length > 0
      ? [
          editRulings(
            source,
            [],
            new Map(
              lapsed.map(({ erratum }) => [erratum, `Lapsed when witness ${id} was ${old ? "read again" : "added"}:`]),
            ),
          ),
        ]
      : []),
    ...(old ? [] : [{ path: recipePath, text: withWitness(decodeText(readBytes(recipePath), recipePath), spec) }]),
  ];
  const saved = saveEdits(folders, edits);
  const { changes } = diffReleases(release(before), release([after]));
  return {
    ...result,
    outcome: old ? "refreshed" : "added",
    reread: old ? compareReadings(old, kept.witness) : [],
    witness: id,
    ...saved,
    changes,
    lapsed: lapsed.map(({ erratum }) => erratum),
  };
}

function noneIfRefused(error: unknown): never[] {
  if (error instanceof InputError) return [];
  throw error;
}

/** A scan that is imported again is read as it was, with any pages that are named now added. */
function readAsBefore({ pages, ocr }: StoredReading["source"], options: ImportOptions): ImportOptions {
  const more = pages && unique([pages, options.pages ?? pages].flatMap((list) => list.split(","))).join();
  return { ...options, pages: more, ocr: options.ocr ?? ocr };
}

function freeId(folder: string, witnesses: readonly Witness[]): string {
  for (let count = 0; ; count++) {
    const id = count < 26 ? String.fromCharCode(97 + count) : `w${count + 1}`;
    if (!witnesses.some((witness) => witness.id === id) && !existsSync(join(folder, `${id}.txt`))) return id;
  }
}

/**
 * The same bytes, the same cells on the same lines, or the same cells with the same wrecked layout. The same cells
 * alone prove nothing: two faultless digitisations of one page have them too.
 */
function isCopy(
  { copies, findings }: JudgedStandard,
  fresh: OpenWitness,
  other: OpenWitness,
  options: ImportOptions,
): boolean {
  if (isSameCopy(fresh, other)) return true;
  const [mine = [], theirs = []] = [fresh, other].map((witness) =>
    copies
      .flatMap((copy) => (copy.witness === witness ? copy.bindings : []))
      .flatMap(({ table }) => [...figuresIn(table.body)]),
  );
  const figures = (text = ""): string => text.replace(/\D/g, "");
  if (mine.length !== theirs.length || mine.some(({ text }, at) => figures(text) !== figures(theirs[at]?.text)))
    return false;
  if (
    mine.every(({ line }, at) => line !== undefined && line === theirs[at]?.line) ||
    findings.some(({ kind, witness }) => kind === "extra-row" && witness === fresh.id)
  )
    return true;
  warn(options, badRequest("every-figure-same", { file: fresh.file, id: other.id }));
  return false;
}

/** Inserts one line, so that the rest of the recipe stays byte for byte as its author wrote it. */
function withWitness(text: string, spec: object): string {
  const document = parseDocument(text);
  const list = document.get("witnesses", true);
  const last = isSeq(list) && !list.flow ? list.items.at(-1) : undefined;
  if (!isSeq(list) || !isNode(last) || !last.range || !list.range) {
    if (isSeq(list) && list.items.length === 0)
      return `${text.slice(0, list.range?.[0]).trimEnd()}\n  - ${stringify(spec, { collectionStyle: "flow", lineWidth: 0 }).trim()}${text.slice(list.range?.[1])}`;
    document.addIn(["witnesses"], document.createNode(spec));
    return document.toString({ lineWidth: 0 });
  }
  const indent = " ".repeat(list.range[0] - text.lastIndexOf("\n", list.range[0]) - 1);
  const lineEnd = `${text}\n`.indexOf("\n", last.range[1] - 1);
  return `${text.slice(0, lineEnd)}\n${indent}- ${stringify(spec, { collectionStyle: "flow", lineWidth: 0 }).trim()}${text.slice(lineEnd)}`;
}
