import { existsSync } from "node:fs";
import { join } from "node:path";
import { isGrid } from "../../extract/blocks.js";
import type { Document, ReadOptions } from "../../extract/document.js";
import { readDocument } from "../../extract/read-document.js";
import { readBytes } from "../../extract/read-file.js";
import { firstReadOf } from "../../extract/sightings.js";
import { badRecipe } from "../../messages/errors/recipes.js";
import { InputError } from "../../primitives/input-error.js";
import type { JudgedTable, Witness } from "../../verify/core/verdict.js";
import { cellsToLookAt } from "../../verify/judge/second-look.js";
import { type JudgedStandard, judgeStandard } from "../../verify/standard.js";
import { sha256 } from "../files/files.js";
import type { StandardSource } from "./sources.js";

/** A witness with the means to look at it again. */
export interface OpenWitness extends Witness {
  document: Document;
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

export async function openWitnesses(
  { folder, recipe, locate }: StandardSource,
  options: ReadOptions,
): Promise<OpenWitness[]> {
  const witnesses: OpenWitness[] = [];
  for (const [at, { id, file, partial, pages, ocr }] of recipe.witnesses.entries()) {
    const [path, place] = [join(folder, file), locate(["witnesses", at])];
    if (!existsSync(path)) throw new InputError(badRecipe("witness-missing", { place, id, path }));
    const witness = await openWitness(path, { id, partial, guest: false }, { ...options, pages, ocr });
    const twin = witnesses.find((other) => isSameCopy(witness, other));
    if (twin) throw new InputError(badRecipe("witness-same-file", { place, id, id2: twin.id }));
    witnesses.push(witness);
  }
  return witnesses;
}

/** Whether two witnesses are one file, and have a table from the same page of it. An amendment may be bound behind its book. */
export function isSameCopy(one: OpenWitness, other: OpenWitness): boolean {
  const origin = ({ hash, document }: OpenWitness): string => document.source?.hash ?? hash;
  const pagesOf = ({ blocks }: OpenWitness): (number | undefined)[] =>
    blocks.filter(isGrid).map(({ rows }) => rows[0]?.[0]?.page);
  return origin(one) === origin(other) && pagesOf(one).some((page) => pagesOf(other).includes(page));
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
  source: Pick<StandardSource, "recipe" | "rulings"> & Partial<StandardSource>,
  witnesses: OpenWitness[],
  others: readonly JudgedStandard[],
  isDraft = false,
): Promise<JudgedStandard> {
  const { recipe, rulings, corrections } = source;
  await lookAgain(witnesses, () => judgeStandard(recipe, witnesses, [], others).tables);
  return judgeStandard(recipe, witnesses, rulings, others, corrections, isDraft);
}
