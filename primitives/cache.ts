import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { messageOf } from "./input-error.js";
import { packagePath } from "./package-path.js";
import type { Listener } from "./phrase.js";
import { phrasebook, warn } from "./phrase.js";

const ofCache = phrasebook({
  unwritable: [
    "{folder}: the OCR cache cannot be written ({cause}), so it is not used.",
    "{folder}: кеш распознавания не записывается ({cause}) и не используется.",
  ],
});

export interface Cache {
  get<Value>(key: string): Value | undefined;
  set(key: string, value: unknown): void;
}

/** The bundle's files are named by their content, so no reading outlives the code that made it. */
function codeVersion(): string {
  return readdirSync(packagePath("dist", "chunks")).sort().join();
}

export function digest(...parts: (Uint8Array | string)[]): string {
  return parts.reduce((hash, part) => hash.update(part).update("\n"), createHash("sha256")).digest("hex");
}

function defaultFolder(): string {
  const { GOST_TABLES_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return GOST_TABLES_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "gost-tables");
}

/** One small file for each entry, written whole. An entry that is absent or damaged only means reading again. */
export function openCache({ cache, ...listener }: Listener & { cache?: string | false }, settings: string): Cache {
  let folder = cache === false ? undefined : (cache ?? defaultFolder());
  const salt = digest(codeVersion(), settings);
  const pathOf = (key: string): string => join(folder ?? "", `${digest(salt, key).slice(0, 40)}.json`);
  return {
    get(key) {
      try {
        return folder === undefined ? undefined : JSON.parse(readFileSync(pathOf(key), "utf8"));
      } catch {
        return undefined;
      }
    },
    set(key, value) {
      if (folder === undefined) return;
      try {
        mkdirSync(folder, { recursive: true });
        writeFileSync(`${pathOf(key)}.${process.pid}`, JSON.stringify(value));
        renameSync(`${pathOf(key)}.${process.pid}`, pathOf(key));
      } catch (error) {
        warn(listener, ofCache("unwritable", { folder, cause: messageOf(error) }));
        folder = undefined;
      }
    },
  };
}
