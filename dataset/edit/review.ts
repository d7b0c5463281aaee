import { z } from "zod";
import { badRuling } from "../../messages/errors/rulings.js";
import { groupBy, unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { placed } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import type { Erratum } from "../../schema/published.js";
import type { PlacedRuling } from "../../schema/rulings.js";
import { answersSchema } from "../../schema/rulings.js";
import { savedSheetSchema } from "../../schema/sheet.js";
import { toErratum } from "../../verify/core/erratum.js";
import { findingId } from "../../verify/core/verdict.js";
import { gistOf } from "../../verify/rulings/changes.js";
import { isAboutRows } from "../../verify/rulings/rows.js";
import type { JudgedStandard } from "../../verify/standard.js";
import { compute, type SourceOptions } from "../api/build.js";
import { openLibrary } from "../library/library.js";
import { readSource } from "../library/sources.js";
import { listStandards, sourcesFolder } from "../library/sources-folder.js";
import { readYaml } from "../library/yaml-file.js";
import type { MoveOptions, SheetFile } from "./apply-sheet.js";
import { applySheets, moveColumn } from "./apply-sheet.js";
import type { CompleteRuling, NewRuling, RuleOptions } from "./complete-rulings.js";
import { completeRulings, unknownErratum } from "./complete-rulings.js";
import type { FileEdit, Folders } from "./edit-sources.js";
import { editSources, editSourcesSync, saveEdits } from "./edit-sources.js";
import type { RulingsState } from "./rulings-file.js";
import { editRulings } from "./rulings-file.js";

export interface RuleResult {
  /** The errata as the next build will publish them. */
  errata: Erratum[];
  written: string[];
  started: boolean;
}

export async function listErrata(options: SourceOptions = {}): Promise<Erratum[]> {
  const { judged } = await compute(options);
  return judged
    .toSorted((a, b) => (a.recipe.id < b.recipe.id ? -1 : 1))
    .flatMap((standard) => errataOf(standard, options));
}

/** The errata that an id may name. If it begins with a standard, only that one is judged. */
export async function errataUnder(prefix: string | undefined, options: SourceOptions): Promise<Erratum[]> {
  const [standard = "", table] = prefix?.split("/") ?? [];
  if (table === undefined || !isStandard(standard, options)) return listErrata(options);
  return errataOf(await openLibrary(sourcesFolder(options.sources), options).judged(standard), options);
}

function errataOf({ recipe, findings }: JudgedStandard, { lang }: SourceOptions): Erratum[] {
  return findings.map((finding) => toErratum(recipe.id, finding, lang));
}

/** The number of an erratum's table as the standard prints it. */
export function captionOf({ standard, table }: Erratum, { sources }: SourceOptions): string | null {
  return readSource(sourcesFolder(sources), standard).recipe.tables.find(({ id }) => id === table)?.caption ?? table;
}

export function isStandard(id: string, { sources }: SourceOptions): boolean {
  return listStandards(sourcesFolder(sources)).includes(id);
}

/** One thing that a command does to the rulings of a standard. `id` begins with that standard. */
interface Step {
  readonly id: string;
  readonly place?: string;
  readonly by?: string;
  run(state: RulingsState): Promise<RulingsState>;
}

function stepsOf(rulings: readonly NewRuling[], options: RuleOptions): Step[] {
  return [...groupBy(rulings, ({ erratum }) => erratum.split("/")[0]).values()].map((group) => {
    const { erratum: id, place, by } = group[0] as NewRuling;
    return { id, place, by, run: (state) => addRulings(state, group, options) };
  });
}

/** Records rulings in the standards' rulings.yaml. If any one is refused, nothing is written. */
export async function rule(rulings: readonly NewRuling[], options: RuleOptions = {}): Promise<RuleResult> {
  return record(stepsOf(rulings, options), options);
}

/** The same for the files that the report and the proofreading sheet save. */
export async function applyFiles(paths: readonly string[], options: RuleOptions = {}): Promise<RuleResult> {
  const [marks, sheets] = [[] as NewRuling[], [] as SheetFile[]];
  for (const path of paths) {
    if (readYaml(path, z.looseObject({})).value.base !== undefined) {
      sheets.push({ ...readYaml(path, savedSheetSchema).value, path });
      continue;
    }
    const { value, locate } = readYaml(path, answersSchema);
    if (!value.rulings?.length) throw new InputError(badRuling("no-rulings", { path }));
    marks.push(...value.rulings.map((ruling, at) => ({ ...ruling, place: locate(["rulings", at]) })));
  }
  const steps = [...groupBy(sheets, ({ base }) => base.standard)].map(
    ([id, files]): Step => ({
      id,
      place: files[0]?.path,
      by: unique(files.flatMap(({ saves }) => saves.at(-1)?.by ?? [])).join(", "),
      run: (state) => applySheets(state, files, options),
    }),
  );
  return record([...stepsOf(marks, options), ...steps], options);
}

/** Moves a run of cells in one column up or down by a row. `cell` is the first of them. */
export async function move(cell: string, options: MoveOptions): Promise<RuleResult> {
  return record([{ id: cell, by: options.by, run: (state) => moveColumn(state, cell, options) }], options);
}

function record(steps: readonly Step[], options: RuleOptions): Promise<RuleResult> {
  return editSources(options, async (folders) => {
    const [edits, errata] = [[] as FileEdit[], [] as Erratum[]];
    const library = openLibrary(folders.from, options);
    for (const [standard, own] of groupBy(steps, ({ id }) => id.split("/")[0] ?? "")) {
      const { id, place, by = "" } = own[0] as Step;
      if (!listStandards(folders.from).includes(standard)) throw new InputError(placed(place, unknownErratum(id, [])));
      const [source, witnesses] = [library.source(standard), await library.witnesses(standard)];
      let state: RulingsState = {
        rulings: source.rulings,
        saves: source.saves ?? [],
        judge: (rulings) => library.judge(standard, witnesses, [...rulings]),
      };
      for (const step of own) state = await step.run(state);
      const { rulings, saves, repeated = [], judged = await state.judge(rulings) } = state;
      const fresh = rulings.filter((ruling) => !source.rulings.includes(ruling));
      const told = new Set([...repeated, ...fresh.map(({ erratum }) => erratum)]);
      const answered = judged.rulings?.resolved.filter(({ ruling }) => told.has(ruling.erratum)) ?? [];
      for (const { finding } of answered) told.add(findingId(standard, finding));
      for (const finding of judged.findings)
        if (finding.ruling && told.has(findingId(standard, finding)))
          errata.push(toErratum(standard, finding, options.lang));
      const why = (erratum: string): string => {
        const next = fresh.find((ruling) => ruling.erratum === erratum);
        return (next ? `Replaced by a ruling of ${next.by}:` : `Withdrawn by ${by}:`).replace(/\s+/g, " ");
      };
      const retired = new Map(
        source.rulings.filter((ruling) => !rulings.includes(ruling)).map(({ erratum }) => [erratum, why(erratum)]),
      );
      if (fresh.length > 0 || retired.size > 0 || saves.length > (source.saves?.length ?? 0))
        edits.push(
          editRulings(
            source,
            fresh.map(({ place: _, ...ruling }) => ruling),
            retired,
            saves,
          ),
        );
    }
    return { errata, ...saveEdits(folders, edits) };
  });
}

async function addRulings(
  state: RulingsState,
  group: readonly NewRuling[],
  options: RuleOptions,
): Promise<RulingsState> {
  const others = state.rulings.filter(
    (old) => isAboutRows(old) || group.every(({ erratum }) => erratum !== old.erratum),
  );
  // A stale ruling can be replaced, so the standard is judged without those that the new ones name.
  const judged = await state.judge(state.rulings).catch(() => state.judge(others));
  const added = completeRulings(judged, group, options);
  let { rulings } = state;
  for (const ruling of added) {
    const old = rulings.find(({ erratum }) => erratum === ruling.erratum);
    const next = old ? succeed(old, ruling, options) : ruling;
    if (!next) continue;
    const { overrules: _, place = "review", ...kept } = next;
    rulings = [...rulings.filter((one) => one !== old), { ...kept, place }];
  }
  return { ...state, rulings, judged: undefined, repeated: added.map(({ erratum }) => erratum) };
}

/** What takes the place of an earlier ruling on the same thing; nothing, if the new one only repeats it. */
function succeed(old: PlacedRuling, ruling: CompleteRuling, { replace }: RuleOptions): CompleteRuling | undefined {
  const isSame = gistOf(old) === gistOf(ruling);
  if (
    isSame &&
    old.by === ruling.by &&
    old.confirmed === ruling.confirmed &&
    old.reason === ruling.reason &&
    String(old.readings) === String(ruling.readings)
  )
    return undefined;
  const { values } = ruling;
  const goesOn =
    values &&
    old.values &&
    old.action === ruling.action &&
    old.modelLabelled === ruling.modelLabelled &&
    Object.entries(old.values).every(([name, text]) => (values[name] ?? text) === text);
  if (goesOn && !replace)
    return { ...ruling, values: { ...old.values, ...values }, confirmed: ruling.confirmed ?? old.confirmed };
  const wasSeen = ruling.overrules === true || ruling.overrules === gistOf(old);
  if (replace || wasSeen || isSame || (!ruling.modelLabelled && old.modelLabelled) || old.action === "hold")
    return ruling;
  throw new InputError(
    placed(
      ruling.place,
      badRuling("conflicts-with-earlier", {
        erratum: ruling.erratum,
        action: old.action,
        by: old.by,
        by2: ruling.by,
        place2: old.place,
      }),
    ),
  );
}

/** Takes a ruling back. This needs no build, so it also serves for a ruling that has gone stale. */
export function withdraw(erratum: string, options: SourceOptions = {}): Omit<RuleResult, "errata"> {
  return editSourcesSync(options, (folders) => retire(folders, erratum));
}

function retire(folders: Folders, erratum: string): Omit<RuleResult, "errata"> {
  const standard = erratum.split("/")[0] ?? "";
  const source = listStandards(folders.from).includes(standard) ? readSource(folders.from, standard) : undefined;
  const ruled = source?.rulings.map((ruling) => ruling.erratum) ?? [];
  if (!source || !ruled.includes(erratum))
    throw new InputError(badRuling("no-ruling", { erratum, hint: didYouMean(erratum, ruled) }));
  return saveEdits(folders, [editRulings(source, [], new Map([[erratum, "Withdrawn:"]]))]);
}
