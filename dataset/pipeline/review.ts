import { ofRuling } from "../../messages/rulings.js";
import { groupBy } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { word } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import type { Erratum } from "../../schema/published.js";
import { type Ruling, rulingSchema, rulingsSchema } from "../../schema/rulings.js";
import { toErratum } from "../../verify/erratum.js";
import type { PlacedRuling } from "../../verify/rulings/apply.js";
import { findWild } from "../../verify/rulings/cells-named.js";
import type { JudgedStandard } from "../../verify/standard.js";
import { quoteReadings } from "../../verify/triage.js";
import type { Finding } from "../../verify/verdict.js";
import { findingId } from "../../verify/verdict.js";
import { compute, type SourceOptions } from "./build.js";
import type { FileEdit, Folders } from "./edit-sources.js";
import { editSources, editSourcesSync, saveEdits } from "./edit-sources.js";
import { openLibrary } from "./library.js";
import { editRulings } from "./rulings-file.js";
import { readSource } from "./sources.js";
import { listStandards, sourcesFolder } from "./sources-folder.js";
import { readYaml } from "./yaml-file.js";

/** A ruling to record. Its readings are quoted from the erratum unless it brings its own. */
export type NewRuling = Omit<Ruling, "readings"> & Partial<Pick<PlacedRuling, "readings" | "place">>;

export interface RuleOptions extends SourceOptions {
  /** Replace an earlier ruling of a person on the same erratum. A model-labelled one gives way without this. */
  replace?: boolean;
  /** Accept a value that is wildly out of range. */
  confirm?: boolean;
}

export interface RuleResult {
  /** The errata as the next build will publish them. */
  errata: Erratum[];
  written: string[];
  started: boolean;
}

export async function listErrata(options: SourceOptions = {}): Promise<Erratum[]> {
  const { judged, dataset } = await compute(options);
  const worded = new Map(
    judged.flatMap(({ recipe: { id }, findings }) =>
      findings.map((finding) => [findingId(id, finding), toErratum(id, finding, options.lang)]),
    ),
  );
  return dataset.errata.map((erratum) => worded.get(erratum.id) ?? erratum);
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
  const { value, locate } = readYaml(path, rulingsSchema);
  if (value.rulings.length === 0) throw new InputError(`${path}: the file holds no ruling.`);
  return value.rulings.map((ruling, at) => ({ ...ruling, place: locate(["rulings", at]) }));
}

export function unknownErratum(id: string, known: readonly string[]): string {
  return `there is no erratum "${id}".${didYouMean(id, known)} "gost-tables review" lists them.`;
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
      throw new InputError(`${placeOf(first)}${unknownErratum(first.erratum, [])}`);
    const [source, witnesses] = [library.source(standard), await library.witnesses(standard)];
    const added = complete(await library.judge(standard, witnesses, []), group, options);
    const retired = new Map<string, string>();
    const fresh = added.filter((ruling) => {
      const old = source.rulings.find(({ erratum }) => erratum === ruling.erratum);
      if (!old) return true;
      if (
        gist(old) === gist(ruling) &&
        old.by === ruling.by &&
        old.confirmed === ruling.confirmed &&
        old.reason === ruling.reason &&
        String(old.readings) === String(ruling.readings)
      )
        return false;
      const givesWay =
        options.replace ||
        gist(old) === gist(ruling) ||
        (!ruling.modelLabelled && old.modelLabelled) ||
        old.action === "hold";
      if (!givesWay)
        throw new InputError(
          `${placeOf(ruling)}the ruling on ${ruling.erratum} conflicts with the "${old.action}" by ${old.by} at ${old.place}. Use --replace to overrule it.`,
        );
      retired.set(old.erratum, `Replaced by a ruling of ${ruling.by.replace(/\s+/g, " ")}:`);
      return true;
    });
    const all = [
      ...source.rulings.filter(({ erratum }) => !retired.has(erratum)),
      ...fresh.map((ruling) => ({ ...ruling, place: ruling.place ?? "review" })),
    ];
    const { findings } = await library.judge(standard, witnesses, all);
    errata.push(
      ...findings
        .map((finding) => toErratum(standard, finding, options.lang))
        .filter(({ id }) => group.some(({ erratum }) => erratum === id)),
    );
    if (fresh.length > 0)
      edits.push(
        editRulings(
          source,
          fresh.map(({ place: _, ...ruling }) => ruling),
          retired,
        ),
      );
  }
  return { errata, ...saveEdits(folders, edits) };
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
    throw new InputError(`There is no ruling on "${erratum}".${didYouMean(erratum, ruled)}`);
  return saveEdits(folders, [editRulings(source, [], new Map([[erratum, "Withdrawn:"]]))]);
}

function complete(
  { recipe, findings, tables }: JudgedStandard,
  rulings: readonly NewRuling[],
  { confirm, lang }: RuleOptions,
): (Ruling & { place?: string })[] {
  const errata = findings.map((finding) => toErratum(recipe.id, finding));
  return [...groupBy(rulings, ({ erratum }) => erratum).values()].map((same) => {
    const { place, ...ruling } = same[0] as NewRuling;
    const other = same.find((one) => gist(one) !== gist(ruling));
    if (other)
      throw new InputError(
        `${placeOf(other)}two rulings on ${ruling.erratum} conflict: "${ruling.action}" by ${ruling.by} and "${other.action}" by ${other.by}.`,
      );
    const erratum = errata.find(({ id }) => id === ruling.erratum);
    if (!erratum)
      throw new InputError(
        `${placeOf({ place })}${unknownErratum(
          ruling.erratum,
          errata.map(({ id }) => id),
        )}`,
      );
    const parsed = rulingSchema.safeParse({ ...ruling, readings: ruling.readings ?? quoteReadings(erratum) });
    if (parsed.success) {
      const finding = findings[errata.indexOf(erratum)] as Finding;
      const wild = findWild(finding, parsed.data, tables, (cause) => {
        throw new InputError(`${placeOf({ place })}the ruling on ${ruling.erratum} ${cause}`);
      });
      if (wild && !confirm && !ruling.confirmed)
        throw new InputError(
          word(ofRuling("wild-value", { ...wild, place: placeOf({ place }), subject: finding.subject }), lang),
        );
      return { ...parsed.data, ...(wild && { confirmed: true }), place };
    }
    const [issue] = parsed.error.issues;
    throw new InputError(
      `${placeOf({ place })}the ruling on ${ruling.erratum} is not valid: ${[...(issue?.path ?? []), issue?.message].join(" ")}.`,
    );
  });
}

function gist({ action, value, values }: NewRuling): string {
  return JSON.stringify([action, value, values]);
}

function placeOf({ place }: { place?: string }): string {
  return place === undefined ? "" : `${place}: `;
}
