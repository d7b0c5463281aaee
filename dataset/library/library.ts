import type { ReadOptions } from "../../extract/document.js";
import { callsIn } from "../../formula/parse.js";
import { badRecipe } from "../../messages/errors/recipes.js";
import { badRequest } from "../../messages/errors/requests.js";
import { once, remember, unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import type { Catalogue, Packed } from "../../threads/data/catalogue.js";
import { formulasOf } from "../../verify/check-recipe.js";
import { citeOtherStandards } from "../../verify/checks/other-standards.js";
import { isAboutCells } from "../../verify/core/verdict.js";
import type { JudgedStandard } from "../../verify/standard.js";
import { assembleDataset } from "../publish/dataset.js";
import { packCatalogue } from "../publish/pack-catalogue.js";
import { catalogueOf } from "./built-catalogue.js";
import type { OpenWitness } from "./judge.js";
import { judgeSource, openWitnesses } from "./judge.js";
import type { StandardSource } from "./sources.js";
import { linksOf, readSources, readVersion, sourceIn, standardOf } from "./sources.js";
import { RECIPE_FILE } from "./sources-folder.js";

/** The sources, loaded and judged in one way for every command. Nothing is read or judged twice. */
export interface Library {
  readonly folder: string;
  sources(): ReadonlyMap<string, StandardSource>;
  source(id: string): StandardSource;
  witnesses(id: string): Promise<OpenWitness[]>;
  /** A standard as a build publishes it. */
  judged(id: string): Promise<JudgedStandard>;
  /** The same with other witnesses or rulings. */
  judge(id: string, witnesses: OpenWitness[], rulings?: StandardSource["rulings"]): Promise<JudgedStandard>;
  /** The standards that one is compared with. */
  peers(id: string): Promise<JudgedStandard[]>;
  /** The standards that have a witness. */
  all(): Promise<JudgedStandard[]>;
  pack(): Promise<Packed>;
  /** The same, from the cache if the sources have not changed. */
  catalogue(): Promise<Catalogue>;
}

export function openLibrary(folder: string, options: ReadOptions): Library {
  const sources = once(() => readSources(folder));
  const source = (id: string): StandardSource => sourceIn(sources(), id, folder);
  const kept = <Value>(make: (id: string) => Promise<Value>): ((id: string) => Promise<Value>) => {
    const known = new Map<string, Promise<Value>>();
    return (id) => remember(known, id, () => make(id));
  };
  const witnesses = kept((id) => openWitnesses(source(id), options));
  const isBefore = (one: string, other: string): boolean =>
    [...sources().keys()].indexOf(one) < [...sources().keys()].indexOf(other);
  const compares = (one: string, other: string): boolean =>
    linksOf(source(one)).some((link) => link.comparedBy && standardOf(link) === other);
  /** The standards that it is compared with, whichever recipe says so. One may still wait for its first witness. */
  const peersOf = (id: string): string[] =>
    [...sources().keys()].filter(
      (other) =>
        other !== id && source(other).recipe.witnesses.length > 0 && (compares(id, other) || compares(other, id)),
    );
  const drafts = async (ids: readonly string[]): Promise<JudgedStandard[]> => {
    const judged: JudgedStandard[] = [];
    for (const id of unique(ids)) judged.push(await draft(id));
    return judged;
  };
  const laterPeers = (id: string): string[] => peersOf(id).filter((other) => isBefore(id, other));
  const earlier = (id: string): string[] =>
    [...needsOf(source(id)), ...peersOf(id)].filter((other) => isBefore(other, id));
  /** A standard judged with those before it. Those after it are compared with this draft, and then it with them. */
  const draft: (id: string) => Promise<JudgedStandard> = kept(async (id) => {
    requireWitness(source(id));
    return judgeSource(source(id), await witnesses(id), await drafts(earlier(id)), laterPeers(id).length > 0);
  });
  const cited = async (judged: JudgedStandard): Promise<JudgedStandard> => {
    const others = await drafts(judged.findings.some(isAboutCells) ? peersOf(judged.recipe.id) : []);
    return { ...judged, findings: judged.findings.map((finding) => citeOtherStandards(finding, judged, others)) };
  };
  const judge: Library["judge"] = async (id, own, rulings = source(id).rulings) => {
    // A file under check changes nothing that is published, so it need not wait for the later standards.
    const later = own.some(({ guest }) => guest) ? [] : laterPeers(id);
    return cited(await judgeSource({ ...source(id), rulings }, own, await drafts([...earlier(id), ...later])));
  };
  const library: Library = {
    folder,
    sources,
    source,
    witnesses,
    judged: kept(async (id) => (laterPeers(id).length > 0 ? judge(id, await witnesses(id)) : cited(await draft(id)))),
    judge,
    peers: (id) => drafts(peersOf(id)),
    async all() {
      const judged: JudgedStandard[] = [];
      for (const [id, { recipe }] of sources()) if (recipe.witnesses.length > 0) judged.push(await library.judged(id));
      return judged;
    },
    pack: async () => packCatalogue(assembleDataset(await library.all(), readVersion(folder))),
    catalogue: once(() => catalogueOf(folder, options, library.pack)),
  };
  return library;
}

/** Stops unless the sources have a standard, and each standard a witness. */
export function requireStandards({ folder, sources }: Library): void {
  if (sources().size === 0) throw new InputError(badRequest("no-standard-here", { folder, RECIPE_FILE }));
  for (const source of sources().values()) requireWitness(source);
}

function requireWitness({ recipe, locate }: StandardSource): void {
  if (recipe.witnesses.length === 0)
    throw new InputError(badRecipe("no-witness-yet", { place: locate(["witnesses"]), id: recipe.id }));
}

/** The standards that its own tables take figures from. A lookup that only a family's limits use is not needed yet. */
function needsOf(source: StandardSource): string[] {
  const { definitions, tables, statements, calculations } = source.recipe;
  const blocks = [...tables, ...statements.flatMap(({ calculation }) => calculations[calculation ?? ""] ?? [])];
  const called = callsIn([
    ...Object.values(definitions),
    ...statements.map(({ formula }) => formula),
    ...blocks.flatMap((block) => Object.values(block.definitions)),
    ...blocks.flatMap(({ columns }) =>
      Object.values(columns).flatMap(({ formula, slack, means }) => [formula, slack, means]),
    ),
    ...tables.flatMap(({ checks }) => checks.flatMap(formulasOf)),
  ]);
  return unique(
    linksOf(source)
      .filter(({ lookup = "" }) => called.has(lookup))
      .map(standardOf),
  );
}
