import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isGrid } from "../../extract/blocks.js";
import type { ReadOptions } from "../../extract/document.js";
import { choosePages } from "../../extract/page/pages.js";
import { readDocument } from "../../extract/read-document.js";
import { readBytes } from "../../extract/read-file.js";
import { badRequest } from "../../messages/errors/requests.js";
import { assembleSheet } from "../../pages/sheet/assemble.js";
import { countDoubts, gridOf } from "../../pages/sheet/lines.js";
import { renderSheet } from "../../pages/sheet/render.js";
import { largest, unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { some } from "../../primitives/phrase.js";
import type { Witness } from "../../verify/core/verdict.js";
import { PACKAGE_FILE, sha256 } from "../files/files.js";
import { realPath, writeWhole } from "../files/staging.js";
import { guardFile } from "../library/guard-output.js";
import { openLibrary } from "../library/library.js";
import { listStandards, sourcesFolder } from "../library/sources-folder.js";
import { standardId } from "../library/standard-id.js";
import type { SourceOptions } from "./build.js";

export interface SheetOptions extends SourceOptions, Pick<ReadOptions, "pages"> {
  /** The file that was imported. */
  scan: string;
  out: string;
}

export interface SheetResult {
  out: string;
  pages: number[];
  doubts: number;
}

/** Writes the proofreading page. It holds whole pages of the standard, so it is never a part of a dataset. */
export async function sheet(standard: string, options: SheetOptions): Promise<SheetResult> {
  const { scan, out } = options;
  const folder = sourcesFolder(options.sources);
  guardFile(out, folder, [scan]);
  for (let holder = dirname(realPath(out)); holder !== dirname(holder); holder = dirname(holder))
    if (existsSync(join(holder, PACKAGE_FILE))) throw new InputError(badRequest("sheet-in-dataset", { out }));
  const library = openLibrary(folder, options);
  const id = standardId(standard, listStandards(folder));
  const [bytes, scans] = [
    readBytes(scan),
    (await library.witnesses(id)).filter(({ document }) => document.source ?? document.paged),
  ];
  const own = scans.find(({ document, hash }) => (document.source?.hash ?? hash) === sha256(bytes));
  if (!own) {
    const names = scans.map(({ document, file }) => document.source?.name ?? basename(file));
    throw new InputError(
      badRequest("other-scan", { scan, id, names: names.length > 0 ? ` (${names.join(", ")})` : "" }),
    );
  }
  const judged = await library.judged(id);
  const witness = judged.witnesses.find((other) => other.id === own.id) as Witness;
  const read = unique(witness.blocks.filter(isGrid).flatMap(({ rows }) => rows[0]?.[0]?.page ?? []));
  const asked =
    options.pages === undefined
      ? read
      : choosePages(options.pages, Math.max(largest(read), ...(options.pages.match(/\d+/g) ?? []).map(Number)), scan);
  const pages = read.filter((page) => asked.includes(page));
  if (pages.length === 0)
    throw new InputError(badRequest("no-table-read", { scan, id, names: some(read.map(String)) }));
  const document = await readDocument(bytes, scan, { ...options, pages: pages.join(), ocr: own.document.source?.ocr });
  const pictures = (await document.picturesOf?.(pages)) ?? [];
  const data = assembleSheet(judged, witness, basename(scan), pictures, library.source(id));
  writeWhole(out, renderSheet(data, pictures));
  const answers = new Map(data.answers);
  return {
    out,
    pages,
    doubts: countDoubts(
      gridOf(data, answers).filter(({ row }) => pages.includes(row.page)),
      answers,
    ),
  };
}
