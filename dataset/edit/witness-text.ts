import { basename, extname } from "node:path";
import { isGrid } from "../../extract/blocks.js";
import { isInside } from "../../extract/page/geometry.js";
import { readDocument } from "../../extract/read-document.js";
import { readBytes } from "../../extract/read-file.js";
import { writeStored } from "../../extract/stored-reading.js";
import { groupBy, unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import type { Cell } from "../../schema/grid.js";
import type { Witness } from "../../verify/core/verdict.js";
import type { JudgedStandard } from "../../verify/standard.js";
import type { OpenWitness } from "../library/judge.js";
import { assembleDataset } from "../publish/dataset.js";
import type { Release } from "../publish/release.js";
import { releaseOf } from "../publish/release.js";
import { htmlExcerpt, pagesExcerpt, textExcerpt } from "./excerpt.js";
import type { ImportOptions, Reread } from "./import-result.js";

/** What is kept of a file in the sources. */
export interface Kept {
  /** The name of its file there. */
  file: string;
  content: string | Uint8Array;
  /** It as a build will read it. */
  witness: OpenWitness;
}

type Judge = (witness: OpenWitness) => Promise<JudgedStandard>;

export function release(judged: readonly JudgedStandard[]): Release {
  return releaseOf(assembleDataset(judged, ""));
}

/**
 * Of a PDF or a picture, the reading of its tables. Of a text or a web page, an excerpt without the prose. The shorter
 * form is taken only if it gives the same values and errata as the whole file.
 */
export async function keepWitness(
  fresh: OpenWitness,
  whole: JudgedStandard,
  judge: Judge,
  { pages, ocr }: ImportOptions,
): Promise<Kept> {
  const { id, file, hash, document } = fresh;
  const reopen = async (name: string, content: string): Promise<Kept> => {
    const read = await readDocument(Buffer.from(content), file);
    return { file: name, content, witness: { ...fresh, document: read, blocks: read.blocks } };
  };
  const ifFaithful = async (name: string, content: string): Promise<Kept | undefined> => {
    try {
      const kept = await reopen(name, content);
      return JSON.stringify(release([await judge(kept.witness)])) === JSON.stringify(release([whole]))
        ? kept
        : undefined;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  if (document.paged) {
    const source = { name: basename(file), hash, pages, ocr: ocr === "auto" ? undefined : ocr };
    const cropped = new Set(whole.findings.flatMap(({ readings }) => readings.map(({ cell }) => cell)));
    const stored = (everyGrid: boolean): string => writeStored(source, pagesExcerpt(whole, fresh, everyGrid), cropped);
    return (await ifFaithful(`${id}.reading.json`, stored(false))) ?? reopen(`${id}.reading.json`, stored(true));
  }
  const name = `${id}${/^\.[a-z0-9]{1,8}$/i.test(extname(file)) ? extname(file).toLowerCase() : ".txt"}`;
  const excerpt = document.isHtml
    ? htmlExcerpt(whole, fresh)
    : document.text && textExcerpt(document.text, whole, fresh);
  return (excerpt && (await ifFaithful(name, excerpt))) || { file: name, content: readBytes(file), witness: fresh };
}

/** The cells that two readings of one scan have in the same place with another text. */
export function compareReadings(old: Witness, fresh: Witness): Reread[] {
  const cellsOf = ({ blocks }: Witness): Cell[] => unique(blocks.filter(isGrid).flatMap(({ rows }) => rows.flat()));
  const before = groupBy(cellsOf(old), ({ page }) => page);
  return cellsOf(fresh).flatMap(({ page, box, text }) => {
    const same = box && text && before.get(page)?.find((cell) => cell.text && cell.box && isInside({ box }, cell.box));
    return same && same.text !== text ? [{ page, old: same.text, new: text }] : [];
  });
}
