import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { badFile } from "../messages/errors/files.js";
import { causeOf } from "../messages/errors/libraries.js";
import { InputError } from "../primitives/input-error.js";
import { megabytes } from "../primitives/wording.js";
import { LIMITS } from "../schema/limits.js";
import { kindOf } from "./file-kind.js";

/** Reads a whole file, but refuses one past the limit for its kind before loading it. */
export function readBytes(path: string, limit?: number): Buffer {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new InputError(badFile("is-folder", { path }));
    const most = limit ?? (stats.size > LIMITS.textBytes && isText(path) ? LIMITS.textBytes : LIMITS.fileBytes);
    if (stats.size > most) {
      throw new InputError(badFile("too-large", { path, size: megabytes(stats.size), most: megabytes(most) }));
    }
    return readFileSync(path);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const missing = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new InputError(
      missing ? badFile("missing", { path }) : badFile("unreadable", { path, cause: causeOf(error) }),
    );
  }
}

function isText(path: string): boolean {
  const start = Buffer.alloc(1024);
  const descriptor = openSync(path, "r");
  readSync(descriptor, start);
  closeSync(descriptor);
  return kindOf(start, path) === "text";
}
