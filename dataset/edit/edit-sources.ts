import { accessSync, constants, cpSync, existsSync, mkdirSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import lockfile from "proper-lockfile";
import { causeOf } from "../../messages/errors/libraries.js";
import { badRequest } from "../../messages/errors/requests.js";
import { InputError } from "../../primitives/input-error.js";
import { warn } from "../../primitives/phrase.js";
import type { SourceOptions } from "../api/build.js";
import { codeOf, pause, realPath, stage, writeWhole } from "../files/staging.js";
import { bundledSources, LOCAL_SOURCES, sourcesFolder } from "../library/sources-folder.js";

/** Where a command that edits the sources reads them from, and where it writes. The bundled ones are never edited. */
export interface Folders {
  from: string;
  to: string;
}

/** The new content of a file, under its path in the sources that were read. */
export interface FileEdit {
  path: string;
  text: string | Uint8Array;
}

/** A running command renews its lock, so one that has not been renewed for this long was left by a killed one. */
const STALE_MS = 10_000;
const RENEW_MS = 1000;
const POLL_MS = 100;
/** After this many polls, the wait is long enough to be explained. */
const POLLS_IN_SILENCE = 30;

interface Lock {
  folders: Folders;
  release(): void;
}

/** The folders whose lock another command took over, because this one seemed dead. */
const lost = new Set<string>();

function tryLock({ sources: to = LOCAL_SOURCES, ...listener }: SourceOptions, polls: number): Lock | undefined {
  const folder = realPath(to);
  try {
    mkdirSync(dirname(folder), { recursive: true });
    const release = lockfile.lockSync(folder, {
      lockfilePath: isWritable(dirname(folder))
        ? join(dirname(folder), `.${basename(folder)}.lock`)
        : join(folder, ".lock"),
      realpath: false,
      stale: STALE_MS,
      update: RENEW_MS,
      onCompromised: () => lost.add(to),
    });
    return {
      folders: { from: existsSync(to) ? to : bundledSources(), to },
      release: () => (lost.delete(to) ? undefined : release()),
    };
  } catch (error) {
    if (codeOf(error) !== "ELOCKED")
      throw new InputError(badRequest("unwritable", { named: to, cause: causeOf(error) }));
    if (polls === POLLS_IN_SILENCE) warn(listener, badRequest("waiting-for-lock", { to }));
    return undefined;
  }
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Runs an edit while no other command can make one, so that neither writes over the other. */
export async function editSources<Result>(
  options: SourceOptions,
  edit: (folders: Folders) => Promise<Result>,
): Promise<Result> {
  for (let polls = 0; ; polls++) {
    const lock = tryLock(options, polls);
    if (lock) {
      try {
        sourcesFolder(lock.folders.from);
        return await edit(lock.folders);
      } finally {
        lock.release();
      }
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

export function editSourcesSync<Result>(options: SourceOptions, edit: (folders: Folders) => Result): Result {
  for (let polls = 0; ; polls++) {
    const lock = tryLock(options, polls);
    if (lock) {
      try {
        sourcesFolder(lock.folders.from);
        return edit(lock.folders);
      } finally {
        lock.release();
      }
    }
    pause(POLL_MS);
  }
}

/** Starts the user's own sources from the bundled ones, unless they exist. Returns whether it did. */
export function startSources({ from, to }: Folders): boolean {
  if (lost.has(to)) throw new InputError(badRequest("lock-lost", { to }));
  if (from !== to) stage(to, (staged) => cpSync(from, staged, { recursive: true }));
  return from !== to;
}

/** Writes edits to the user's own sources, starting those if need be. */
export function saveEdits(folders: Folders, edits: readonly FileEdit[]): { started: boolean; written: string[] } {
  const started = edits.length > 0 && startSources(folders);
  const written = edits.map(({ path, text }) => {
    const target = join(folders.to, relative(folders.from, path));
    writeWhole(target, text);
    return target;
  });
  return { written, started };
}
