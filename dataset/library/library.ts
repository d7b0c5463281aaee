import type { ReadOptions } from "../../extract/document.js";
import { callsIn } from "../../formula/parse.js";
import { badRecipe } from "../../messages/errors/recipes.js";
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
  const alone: (id: string) => Promise<JudgedStandard> = kept(async (id) => {
    requireWitness(source(id));
    return judgeAlone(id, await witnesses(id), source(id).rulings);
  });
  const judgeAlone = async (
    id: string,
    own: OpenWitness[],
    rulings: StandardSource["rulings"],
  ): Promise<JudgedStandard> => {
    const before = [...sources().keys()].slice(0, [...sources().keys()].indexOf(id));
    const earlier: JudgedStandard[] = [];
    // A standard that is only compared with this one may still wait for its first witness.
    const isReady = (other: string): boolean =>
      source(other).recipe.witnesses.length > 0 ||
      linksOf(source(id)).some((link) => !link.comparedBy && standardOf(link) === other);
    for (const other of needsOf(source(id)))
      if (before.includes(other) && isReady(other)) earlier.push(await alone(other));
    return judgeSource({ ...source(id), rulings }, own, earlier);
  };
  const cited = async (judged: JudgedStandard): Promise<JudgedStandard> => {
    const compares = (one: StandardSource, other: StandardSource): boolean =>
      linksOf(one).some((link) => link.comparedBy && standardOf(link) === other.recipe.id);
    const [own, others] = [source(judged.recipe.id), [] as JudgedStandard[]];
    for (const other of judged.findings.some(isAboutCells) ? sources().values() : [])
      if (other.recipe.witnesses.length > 0 && (compares(own, other) || compares(other, own)))
        others.push(await alone(other.recipe.id));
    return { ...judged, findings: judged.findings.map((finding) => citeOtherStandards(finding, judged, others)) };
  };
  const library: Library = {
    folder,
    sources,
    source,
    witnesses,
    judged: kept(async (id) => cited(await alone(id))),
    judge: async (id, own, rulings = source(id).rulings) => cited(await judgeAlone(id, own, rulings)),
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

export function requireWitness({ recipe, locate }: StandardSource): void {
  if (recipe.witnesses.length === 0)
    throw new InputError(badRecipe("no-witness-yet", { place: locate(["witnesses"]), id: recipe.id }));
}

/** The standards without which its own tables cannot be judged. A lookup that only a family's limits use is not needed yet. */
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
      .filter(({ lookup }) => lookup === undefined || called.has(lookup))
      .map(standardOf),
  );
}
