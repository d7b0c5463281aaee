import { badRuling } from "../../messages/errors/rulings.js";
import { groupBy } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { placed } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import type { Erratum } from "../../schema/published.js";
import type { PlacedRuling } from "../../schema/rulings.js";
import { answersSchema } from "../../schema/rulings.js";
import { toErratum } from "../../verify/core/erratum.js";
import { isAboutRows } from "../../verify/rulings/rows.js";
import type { JudgedStandard } from "../../verify/standard.js";
import { compute, type SourceOptions } from "../api/build.js";
import { openLibrary } from "../library/library.js";
import { readSource } from "../library/sources.js";
import { listStandards, sourcesFolder } from "../library/sources-folder.js";
import { readYaml } from "../library/yaml-file.js";
import type { CompleteRuling, NewRuling, RuleOptions } from "./complete-rulings.js";
import { completeRulings, gist, unknownErratum } from "./complete-rulings.js";
import type { FileEdit, Folders } from "./edit-sources.js";
import { editSources, editSourcesSync, saveEdits } from "./edit-sources.js";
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

/** Reads the file of marks that the report page saves. */
export function readMarks(path: string): NewRuling[] {
  const { value, locate } = readYaml(path, answersSchema);
  if (!value.rulings?.length) throw new InputError(badRuling("no-rulings", { path }));
  return value.rulings.map((ruling, at) => ({ ...ruling, place: locate(["rulings", at]) }));
}

/** Records rulings in the standards' rulings.yaml. If any one is refused, nothing is written. */
export async function rule(rulings: readonly NewRuling[], options: RuleOptions = {}): Promise<RuleResult> {
  return editSources(options, (folders) => record(folders, rulings, options));
}

async function record(folders: Folders, rulings: readonly NewRuling[], options: RuleOptions): Promise<RuleResult> {
  const edits: FileEdit[] = [];
  const errata: Erratum[] = [];
  const library = openLibrary(folders.from, options);
  for (const [standard, group] of groupBy(rulings, ({ erratum }) => erratum.split("/")[0] ?? "")) {
    const first = group[0] as NewRuling;
    if (!listStandards(folders.from).includes(standard))
      throw new InputError(placed(first.place, unknownErratum(first.erratum, [])));
    const [source, witnesses] = [library.source(standard), await library.witnesses(standard)];
    const judge = (some: PlacedRuling[]): Promise<JudgedStandard> => library.judge(standard, witnesses, some);
    const others = source.rulings.filter(
      ({ erratum, action }) => isAboutRows({ action }) || group.every((one) => one.erratum !== erratum),
    );
    const retired = new Map<string, string>();
    const added = completeRulings(await judge(others), group, options);
    const fresh = added.flatMap((ruling) => {
      const old = source.rulings.find(({ erratum }) => erratum === ruling.erratum);
      const next = old ? succeed(old, ruling, options) : ruling;
      if (old && next) retired.set(old.erratum, `Replaced by a ruling of ${ruling.by.replace(/\s+/g, " ")}:`);
      return next ?? [];
    });
    const all = [
      ...source.rulings.filter(({ erratum }) => !retired.has(erratum)),
      ...fresh.map((ruling) => ({ ...ruling, place: ruling.place ?? "review" })),
    ];
    const { findings } = await judge(all);
    errata.push(
      ...findings
        .map((finding) => toErratum(standard, finding, options.lang))
        .filter(({ id }) => added.some(({ erratum }) => erratum === id)),
    );
    if (fresh.length > 0)
      edits.push(
        editRulings(
          source,
          fresh.map(({ place: _, overrules: __, ...ruling }) => ruling),
          retired,
        ),
      );
  }
  return { errata, ...saveEdits(folders, edits) };
}

/** What takes the place of an earlier ruling on the same thing; nothing, if the new one only repeats it. */
function succeed(old: PlacedRuling, ruling: CompleteRuling, { replace }: RuleOptions): CompleteRuling | undefined {
  const isSame = gist(old) === gist(ruling);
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
  if (replace || ruling.overrules || isSame || (!ruling.modelLabelled && old.modelLabelled) || old.action === "hold")
    return ruling;
  throw new InputError(
    placed(
      ruling.place,
      badRuling("conflicts-with-earlier", {
        erratum: ruling.erratum,
        action: old.action,
        by: old.by,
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
