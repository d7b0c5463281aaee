import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { badRequest } from "../../messages/errors/requests.js";
import { REPORT_TITLE } from "../../pages/shared/document.js";
import { unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import type { Listener } from "../../primitives/phrase.js";
import { some, warn } from "../../primitives/phrase.js";
import { realPath } from "../files/staging.js";

const READABLE = /\.(?:txt|md|markdown|x?html?|[ct]sv|xlsx?|xlsm|docx|xml|pdf|djvu?|png|jpe?g|tiff?)$/i;
/** Hidden files, and those with which Office marks an open document. */
const HIDDEN = /^(?:\.|~\$)/;

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** The files named, and those in the folders named. A report that an earlier run left in a folder is no input. */
export function listFiles(paths: readonly string[], { report, ...listener }: Listener & { report?: string }): string[] {
  const isOldReport = (path: string): boolean =>
    report !== undefined &&
    existsSync(report) &&
    realPath(path) === realPath(report) &&
    readFileSync(path, "utf8").includes(REPORT_TITLE);
  return unique(
    paths.flatMap((path) => {
      if (!isFolder(path)) return [path];
      const all = walk(path).filter((file) => !isOldReport(file));
      const [files, others] = [all.filter((file) => READABLE.test(file)), all.filter((file) => !READABLE.test(file))];
      if (others.length > 0)
        warn(listener, badRequest("passed-over", { path, count: others.length, names: some(others, 5) }));
      if (files.length === 0) throw new InputError(badRequest("no-readable-file", { path }));
      return files;
    }),
  );
}

function walk(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !HIDDEN.test(name))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
    .flatMap((entry) => (entry.isDirectory() ? walk(join(folder, entry.name)) : [join(folder, entry.name)]));
}
