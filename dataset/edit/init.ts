import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { badRequest } from "../../messages/errors/requests.js";
import { InputError } from "../../primitives/input-error.js";
import { isFolder } from "../check/list-files.js";
import { writeWhole } from "../files/staging.js";

const DATASET = "format: 1\n# `gost-tables diff` tells which step a change needs.\nversion: 1.0.0\n";

/** Starts a sources folder with no standard in it. */
export function init(folder: string): { written: string[] } {
  if (existsSync(folder) && (!isFolder(folder) || readdirSync(folder).some((name) => !name.startsWith("."))))
    throw new InputError(badRequest("exists-not-empty", { folder }));
  const path = join(folder, "dataset.yaml");
  writeWhole(path, DATASET);
  return { written: [path] };
}
