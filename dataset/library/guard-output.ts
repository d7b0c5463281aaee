import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { badRequest } from "../../messages/errors/requests.js";
import { InputError } from "../../primitives/input-error.js";
import { isInside } from "../files/output-folder.js";
import { realPath } from "../files/staging.js";
import { bundledSources } from "./sources-folder.js";

function isSameFile(a: string, b: string): boolean {
  const [one, other] = [a, b].map((path) => (existsSync(path) ? statSync(path, { bigint: true }) : undefined));
  return realPath(a) === realPath(b) || Boolean(one?.ino && one.ino === other?.ino && one.dev === other.dev);
}

/** In "verify --report a.csv b.csv", the first file was meant as an input. */
function holdsOtherData(path: string): boolean {
  if (/\.(?:html?|svg)$/i.test(path) || !statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  return !/^(?:$|<!doctype html|<svg)/i.test(readFileSync(path, "latin1"));
}

/** Refuses a file that would replace an input or other data, or lie among the sources. */
export function guardFile(output: string, sources: string, inputs: readonly (string | undefined)[] = []): void {
  const input = inputs.find((path) => path !== undefined && isSameFile(path, output));
  if (input !== undefined) throw new InputError(badRequest("replaces-input", { output, input }));
  if (realPath(dirname(output)) !== realPath(sources) || isSameFile(output, join(sources, "dataset.yaml")))
    guardFolder(output, sources);
  if (holdsOtherData(output)) throw new InputError(badRequest("replaces-data", { output }));
}

/** Any folder inside the sources would be taken for a standard. */
export function guardFolder(output: string, sources: string): void {
  const holder = [sources, bundledSources()].find((folder) => isInside(realPath(folder), realPath(output)));
  if (holder !== undefined) throw new InputError(badRequest("inside-sources", { output, holder }));
}
