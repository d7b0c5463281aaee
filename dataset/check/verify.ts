import { basename } from "node:path";
import type { ReadOptions } from "../../extract/document.js";
import type { CheckedFile } from "../../pages/report/assemble.js";
import { sum } from "../../primitives/collections.js";
import { InputError, messageOf } from "../../primitives/input-error.js";
import { word } from "../../primitives/phrase.js";
import type { Erratum } from "../../schema/published.js";
import { FORMAT } from "../../schema/vocabulary.js";
import { toErratum } from "../../verify/core/erratum.js";
import type { Unchecked } from "../../verify/core/gaps.js";
import { wordUnchecked } from "../../verify/core/gaps.js";
import type { InferredTable } from "../../verify/guest/check-laws.js";
import type { Checked, Coverage } from "../../verify/guest/checked.js";
import type { JudgedStandard } from "../../verify/standard.js";
import type { SourceOptions } from "../api/build.js";
import { writeWhole } from "../files/staging.js";
import { guardFile } from "../library/guard-output.js";
import { type OpenWitness, openWitness } from "../library/judge.js";
import { openLibrary } from "../library/library.js";
import { readVersion } from "../library/sources.js";
import { listStandards, sourcesFolder } from "../library/sources-folder.js";
import { standardId } from "../library/standard-id.js";
import { assembleDataset } from "../publish/dataset.js";
import type { CheckedGuest } from "./check-guest.js";
import { checkGuest } from "./check-guest.js";
import { isFolder, listFiles } from "./list-files.js";

export interface VerifyOptions extends SourceOptions, Pick<ReadOptions, "pages" | "ocr"> {
  /** The recipe to check against. Without it, a known standard is recognised, or else laws are inferred. */
  standard?: string;
  /** False infers laws even for a known standard. */
  recognise?: boolean;
  /** Path of an HTML report to write. */
  report?: string;
  /** Called before each of several files. */
  onFile?: (done: number, total: number, file: string) => void;
}

export interface VerifiedFile {
  file: string;
  /** Its name in the readings of the errata. */
  witness: string;
  /** Null where laws were inferred. */
  standard: string | null;
  recognised: boolean;
  /** Where rows were compared with the threads that they name: the standards of those. */
  limits?: string[];
  /** Cells that were held against a formula, a law or the published value. */
  checked: number;
  /** All its figures, checked or not. */
  figures: number;
  unchecked: Unchecked[];
  tables: (Coverage & Partial<InferredTable>)[];
  errata: Erratum[];
}

export interface VerifyResult {
  format: number;
  version: string;
  checked: number;
  /** The figures that nothing vouched for. */
  unchecked: Unchecked[];
  files: VerifiedFile[];
  /** Of several files, those that could not be read or held no table to check. */
  failed: { file: string; error: string }[];
  errata: Erratum[];
}

/** A finding about a whole file lists this many of its rows and readings. */
const MAX_LISTED = 2000;

/**
 * Checks the user's own files, and those in the folders named. It throws if the only file has no table to check. Where
 * no law is found, `checked` is 0: that is no pass.
 */
export async function verify(files: string | readonly string[], options: VerifyOptions = {}): Promise<VerifyResult> {
  const folder = sourcesFolder(options.sources);
  const version = readVersion(folder);
  const paths = listFiles([files].flat(), options);
  if (options.report !== undefined) guardFile(options.report, folder, [...paths, options.russianModel]);
  const library = openLibrary(folder, options);
  const standard = options.standard === undefined ? undefined : standardId(options.standard, listStandards(folder));
  if (standard !== undefined) library.source(standard);
  const several = paths.length > 1 || [files].flat().some(isFolder);
  const results: VerifiedFile[] = [];
  const failed: VerifyResult["failed"] = [];
  const views: JudgedStandard[] = [];
  const reported: CheckedFile[] = [];
  for (const [at, file] of paths.entries()) {
    if (several) options.onFile?.(at, paths.length, file);
    try {
      const guest = await openWitness(file, { id: guestId(paths, at), partial: true, guest: true }, options);
      const checked = await checkGuest(guest, library, { ...options, standard });
      results.push(resultOf(guest, checked, options));
      for (const [index, { view, tables }] of options.report === undefined ? [] : checked.parts.entries()) {
        views.push(view);
        reported.push({
          file,
          checked: sum(tables.map(({ cells }) => cells)),
          unchecked: index === 0 ? checked.unchecked : [],
        });
      }
    } catch (error) {
      if (!several) throw error;
      failed.push({
        file,
        error: error instanceof InputError ? word(error.phrase, options.lang) : `${file}: ${messageOf(error)}`,
      });
    }
  }
  if (options.report !== undefined && views.length > 0) {
    const { renderReport } = await import("../../pages/report/render.js");
    const datasets = views.map((view) => assembleDataset([view], version));
    writeWhole(options.report, renderReport(datasets, views, { files: reported, failed }));
  }
  return {
    format: FORMAT,
    version,
    checked: sum(results.map(({ checked }) => checked)),
    unchecked: results.flatMap(({ unchecked }) => unchecked),
    files: results,
    failed,
    errata: results.flatMap(({ errata }) => errata),
  };
}

/** A witness of the sources has a name without a dot, and so can never have this one. */
function guestId(paths: readonly string[], at: number): string {
  const own = basename(paths[at] as string);
  const name = own.replace(/[\s#/]+/g, "-");
  const shared = paths.some((other, index) => index !== at && basename(other) === own);
  return `${shared ? `${at + 1}-` : ""}${name.includes(".") ? name : `${name}.file`}`;
}

function resultOf(
  guest: OpenWitness,
  { parts, unchecked, standard, limits }: CheckedGuest,
  options: VerifyOptions,
): VerifiedFile {
  const cellsIn = ({ tables }: Checked): number => sum(tables.map(({ cells }) => cells));
  return {
    file: guest.file,
    witness: guest.id,
    standard: standard ?? null,
    recognised: standard !== undefined && options.standard === undefined,
    limits,
    checked: sum(parts.map(cellsIn)),
    figures: sum(parts.map((part) => part.vouched ?? cellsIn(part))) + sum(unchecked.map(({ cells }) => cells)),
    unchecked: wordUnchecked(unchecked, options.lang),
    tables: parts.flatMap(({ tables }) => tables),
    errata: parts.flatMap(({ view }) =>
      view.findings.map((finding) => toErratum(view.recipe.id, finding, options.lang, MAX_LISTED)),
    ),
  };
}
