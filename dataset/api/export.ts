import { join } from "node:path";
import { badRequest } from "../../messages/errors/requests.js";
import { ofThread } from "../../messages/threads.js";
import { unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { word } from "../../primitives/phrase.js";
import type { LeftOut } from "../../threads/cad/export-family.js";
import { exportFamily } from "../../threads/cad/export-family.js";
import type { Program, ProgramId } from "../../threads/cad/programs.js";
import { PROGRAMS } from "../../threads/cad/programs.js";
import { threadFiles } from "../../threads/cad/thread-files.js";
import { isSymmetrical } from "../../threads/data/profile.js";
import { readClass } from "../../threads/data/tolerance-class.js";
import { plainDesignation } from "../../threads/designation/words.js";
import { writeWhole } from "../files/staging.js";
import { guardFolder } from "../library/guard-output.js";
import { openLibrary } from "../library/library.js";
import { sourcesFolder } from "../library/sources-folder.js";
import type { SourceOptions } from "./build.js";
export interface ExportOptions extends SourceOptions {
  to: ProgramId;
  out: string;
  /** Tolerance classes, such as "6g" and "6H". Default: the usual ones of each family. */
  classes?: readonly string[];
}

export interface ExportResult {
  version: string;
  files: { path: string; threads: number }[];
  /** The threads with a suspect or missing value. */
  leftOut: LeftOut[];
  /** The families that the program cannot make. */
  unsupported: { family: string; reason: string }[];
  /** What holds for every thread of a family, such as that its tolerances are second-hand. */
  warnings: string[];
}

/** Writes every family of threads as a CAD program keeps them. */
export async function exportThreads(options: ExportOptions): Promise<ExportResult> {
  const { to, out } = options;
  if (!Object.hasOwn(PROGRAMS, to))
    throw new InputError(badRequest("unknown-program", { to, names: Object.keys(PROGRAMS).join(" or ") }));
  const asked =
    options.classes &&
    unique(
      options.classes.flatMap((list) => plainDesignation(list.replaceAll(",", " ")).split(/[ /]+/)).filter(Boolean),
    );
  const folder = sourcesFolder(options.sources);
  guardFolder(out, folder);
  const catalogue = await openLibrary(folder, options).catalogue();
  const { title, angle }: Program = PROGRAMS[to];
  const unfit = catalogue.families.filter(
    (family) => family.taper || !isSymmetrical(family) || family.angle !== (angle ?? family.angle),
  );
  const families = catalogue.families.filter(
    (family) => (family.limits.internal ?? family.limits.external) && !unfit.includes(family),
  );
  const unsupported = unfit.map((one) => {
    const { family, taper, angle: own } = one;
    const cause = taper ? "no-taper" : isSymmetrical(one) ? "no-profile" : "no-flanks";
    return { family, reason: word(ofThread(cause, { title, family, angle: angle ?? own, own }), options.lang) };
  });
  if (families.length === 0) throw new InputError(badRequest("no-recipe-here", { folder }));
  const unknown = asked?.find((text) => families.every((family) => readClass(family, text).length === 0));
  if (unknown !== undefined) throw new InputError(badRequest("not-tolerance-class", { unknown }));
  const [leftOut, warnings] = [[] as LeftOut[], [] as string[]];
  const files = new Map<string, { text: string; threads: number }>();
  for (const family of families) {
    const exported = exportFamily(catalogue, family, PROGRAMS[to], asked, options.lang);
    leftOut.push(...exported.leftOut);
    warnings.push(...exported.warnings.map((warning) => `${family.family}: ${warning}`));
    for (const [file, content] of threadFiles(PROGRAMS[to], family, exported.threads))
      files.set(join(out, file), content);
  }
  if (files.size === 0)
    throw new InputError(
      badRequest("nothing-to-export", { thread: leftOut.at(-1)?.thread ?? "", reason: leftOut.at(-1)?.reason ?? "" }),
    );
  for (const [path, { text }] of files) writeWhole(path, text);
  return {
    version: catalogue.version,
    files: [...files].map(([path, { threads }]) => ({ path, threads })),
    leftOut,
    unsupported,
    warnings,
  };
}
