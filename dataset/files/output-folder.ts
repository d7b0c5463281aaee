import {
  cpSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import nodePath, { basename, dirname, join } from "node:path";
import { badRequest } from "../../messages/errors/requests.js";
import { InputError } from "../../primitives/input-error.js";
import { some } from "../../primitives/phrase.js";
import { PACKAGE_NAME } from "./datapackage.js";
import { type Files, PACKAGE_FILE } from "./files.js";
import { copyMode, discard, realPath, renamePatiently, stage } from "./staging.js";

/** Whether a path is a folder or lies in it. Between two drives, Windows gives a relative path that is absolute. */
export function isInside(
  folder: string,
  inner: string,
  paths: Pick<typeof nodePath, "relative" | "isAbsolute" | "sep"> = nodePath,
): boolean {
  const way = paths.relative(folder, inner);
  return way.split(paths.sep)[0] !== ".." && !paths.isAbsolute(way);
}

/** The files that an earlier build wrote: those that its datapackage.json lists. */
function ownFiles(folder: string): Set<string> {
  try {
    const { name, resources } = JSON.parse(readFileSync(join(folder, PACKAGE_FILE), "utf8")) as {
      name: string;
      resources: { path: string }[];
    };
    return new Set(name === PACKAGE_NAME ? [PACKAGE_FILE, ...resources.map(({ path }) => path)] : []);
  } catch {
    return new Set();
  }
}

/** The files that differ from what a build would leave. */
export function findDrift(folder: string, files: Files): string[] {
  const present = (path: string): boolean => existsSync(join(folder, path)) && statSync(join(folder, path)).isFile();
  const changed = [...files].filter(
    ([path, content]) => !present(path) || readFileSync(join(folder, path), "utf8") !== content,
  );
  return [
    ...changed.map(([path]) => path),
    ...[...ownFiles(folder)].filter((path) => !files.has(path) && present(path)),
  ].sort();
}

/**
 * Builds the new folder beside the old one and swaps them by renaming, so that no reader sees a mixture. Files that
 * no build wrote are carried over.
 */
export function replaceFolder(named: string, files: Files): void {
  const folder = realPath(named);
  const retired = join(dirname(folder), `.${basename(folder)}.old`);
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new InputError(badRequest("not-a-folder", { named }));
  if (isInside(folder, realPath("."))) throw new InputError(badRequest("current-folder", { named }));
  // A build that is stopped between the two renames leaves the old dataset under its retired name.
  const restore = (): void => {
    if (existsSync(retired) && !existsSync(folder)) renamePatiently(retired, folder);
  };
  const fill = (staged: string): void => {
    restore();
    for (const [path, content] of files) {
      mkdirSync(dirname(join(staged, path)), { recursive: true });
      writeFileSync(join(staged, path), content);
    }
    if (existsSync(folder)) carryOver(named, folder, staged, files);
  };
  stage(named, fill, (staged) => {
    discard(retired);
    if (existsSync(folder)) renamePatiently(folder, retired);
    try {
      renamePatiently(staged, folder);
    } finally {
      restore();
    }
    discard(retired);
  });
}

/** Keeps the files that no build wrote, and the permissions of all that was there. */
function carryOver(named: string, folder: string, staged: string, files: Files): void {
  const own = ownFiles(folder);
  const ours = own.size > 0 || existsSync(join(folder, "schemas", "cells.schema.json"));
  const clashes: string[] = [];
  const walk = (inside: string): void => {
    const names = readdirSync(join(folder, inside));
    if (names.length === 0) mkdirSync(join(staged, inside), { recursive: true });
    for (const name of names) {
      const path = inside === "" ? name : `${inside}/${name}`;
      const [from, to] = [join(folder, path), join(staged, path)];
      const stats = lstatSync(from);
      if (stats.isDirectory()) walk(path);
      else if (files.has(path) && !ours) clashes.push(path);
      else if (files.has(path)) copyMode(from, to);
      else if (!own.has(path)) {
        mkdirSync(dirname(to), { recursive: true });
        keepFile(from, to, stats.isFile());
      }
    }
    if (existsSync(join(staged, inside))) copyMode(join(folder, inside), join(staged, inside));
  };
  walk("");
  if (clashes.length > 0) throw new InputError(badRequest("foreign-files", { named, names: some(clashes, 3) }));
}

function keepFile(from: string, to: string, regular: boolean): void {
  const copy = (): void => cpSync(from, to, { preserveTimestamps: true, verbatimSymlinks: true });
  try {
    if (regular) linkSync(from, to);
    else copy();
  } catch {
    // Not every file system has hard links.
    copy();
  }
}
