import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Document, ReadOptions } from "../../extract/document.js";
import { readDocument } from "../../extract/read-document.js";
import { readBytes } from "../../extract/read-file.js";
import { firstReadOf } from "../../extract/sightings.js";
import { InputError } from "../../primitives/input-error.js";
import { citeOtherStandards } from "../../verify/checks/other-standards.js";
import { cellsToLookAt } from "../../verify/second-look.js";
import { type JudgedStandard, judgeStandard } from "../../verify/standard.js";
import type { JudgedTable, Witness } from "../../verify/verdict.js";
import { sha256 } from "../publish/files.js";
import { readSources, type Source } from "./sources.js";

/** A witness with the means to look at it again. */
export interface OpenWitness extends Witness {
  document: Document;
}

export interface OpenStandard {
  source: Source;
  witnesses: OpenWitness[];
  earlier: JudgedStandard[];
}

/** A mended label can expose values that passed under the wrong one, so the second look may need a second round. */
const LOOK_ROUNDS = 3;

export async function openWitness(
  file: string,
  about: Pick<Witness, "id" | "partial" | "guest">,
  options: ReadOptions,
): Promise<OpenWitness> {
  const bytes = readBytes(file);
  const document = await readDocument(bytes, file, options);
  return { ...about, file, blocks: document.blocks, document, hash: sha256(bytes) };
}

export async function openWitnesses({ folder, recipe, locate }: Source, options: ReadOptions): Promise<OpenWitness[]> {
  const witnesses: OpenWitness[] = [];
  for (const [at, { id, file, partial, pages, ocr }] of recipe.witnesses.entries()) {
    const [path, place] = [join(folder, file), locate(["witnesses", at])];
    if (!existsSync(path)) throw new InputError(`${place}: witness ${id} is missing: there is no file ${path}.`);
    const witness = await openWitness(path, { id, partial, guest: false }, { ...options, pages, ocr });
    const twin = witnesses.find(
      (other) => (other.document.source?.hash ?? other.hash) === (witness.document.source?.hash ?? witness.hash),
    );
    if (twin && pages === undefined)
      throw new InputError(`${place}: witness ${id} is the same file as witness ${twin.id}, and cannot vote twice.`);
    witnesses.push(witness);
  }
  return witnesses;
}

/** Has every scanned cell that a draft judgement doubts read again, and mends the readings that were OCR's fault. */
export async function lookAgain(witnesses: readonly OpenWitness[], judge: () => JudgedTable[]): Promise<void> {
  const scans = witnesses.filter(({ document }) => document.lookAgain);
  for (let round = 0; round < LOOK_ROUNDS && scans.length > 0; round++) {
    const wanted = cellsToLookAt(judge());
    for (const { id, document } of scans) await document.lookAgain?.(wanted.get(id) ?? []);
    if (![...wanted.values()].flat().some((cell) => firstReadOf(cell) !== undefined)) break;
  }
}

export async function judgeSource(
  source: Pick<Source, "recipe" | "rulings">,
  witnesses: OpenWitness[],
  earlier: readonly JudgedStandard[],
): Promise<JudgedStandard> {
  const { recipe, rulings } = source;
  await lookAgain(witnesses, () => judgeStandard(recipe, witnesses, [], earlier).tables);
  return judgeStandard(recipe, witnesses, rulings, earlier);
}

/** One standard of the sources, with those that it takes figures from already judged. */
export async function openStandard(folder: string, id: string, options: ReadOptions): Promise<OpenStandard> {
  const sources = readSources(folder, [id]);
  const source = sources.pop() as Source;
  return { source, earlier: await judgeSources(sources, options), witnesses: await openWitnesses(source, options) };
}

export async function judgeSources(sources: readonly Source[], options: ReadOptions): Promise<JudgedStandard[]> {
  const judged: JudgedStandard[] = [];
  for (const { recipe, locate } of sources) {
    if (recipe.witnesses.length === 0)
      throw new InputError(
        `${locate(["witnesses"])}: ${recipe.id} has no witness yet. Add one with "gost-tables import FILE --standard ${recipe.id}".`,
      );
  }
  for (const source of sources) judged.push(await judgeSource(source, await openWitnesses(source, options), judged));
  citeOtherStandards(judged);
  return judged;
}
