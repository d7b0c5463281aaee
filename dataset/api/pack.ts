import { join } from "node:path";
import { badRequest } from "../../messages/errors/requests.js";
import { InputError } from "../../primitives/input-error.js";
import { PACKAGE_NAME } from "../files/datapackage.js";
import { sha256 } from "../files/files.js";
import { writeWhole } from "../files/staging.js";
import { guardFolder } from "../library/guard-output.js";
import { sourcesFolder } from "../library/sources-folder.js";
import { diffReleases, nextVersion, STEPS, stepBetween } from "../publish/diff.js";
import { forLookups } from "../publish/pack-catalogue.js";
import { type Release, readRelease, releaseOf } from "../publish/release.js";
import { compute, type SourceOptions } from "./build.js";

export interface PackOptions extends SourceOptions {
  /** Default: ./release */
  out?: string;
  /** Folder of the last released dataset. A version that is too small a step from it is refused. */
  previous?: string;
}

export interface PackResult {
  version: string;
  files: { path: string; bytes: number; hash: string }[];
}

/** Builds the npm tarball, the zip and the SQLite file from the sources. The same sources give the same bytes. */
export async function pack(options: PackOptions = {}): Promise<PackResult> {
  const { out = "release", previous } = options;
  guardFolder(out, sourcesFolder(options.sources));
  const earlier = previous === undefined ? undefined : readRelease(previous);
  const { dataset, render, packed, limits } = await compute(options);
  if (earlier) checkStep(earlier, releaseOf(dataset), `${previous}`);
  const [{ npmPackage }, { tarball, zip, zipFiles }, { sqlite }] = await Promise.all([
    import("../package/npm-package.js"),
    import("../package/archives.js"),
    import("../package/sqlite.js"),
  ]);
  const built = render();
  const archives = {
    tgz: tarball(await npmPackage(dataset, built, forLookups(dataset, { ...packed(), products: [] }), limits())),
    zip: zip(zipFiles(dataset, built, limits())),
    sqlite: await sqlite(dataset, limits()),
  };
  const files = Object.entries(archives).map(([ending, bytes]) => {
    const path = join(out, `${PACKAGE_NAME}-${dataset.version}.${ending}`);
    writeWhole(path, bytes);
    return { path, bytes: bytes.length, hash: sha256(bytes) };
  });
  return { version: dataset.version, files };
}

function checkStep(earlier: Release, next: Release, folder: string): void {
  const { step, changes } = diffReleases(earlier, next);
  const taken = stepBetween(earlier.version, next.version);
  const backwards = stepBetween(next.version, earlier.version) !== "none";
  if (!backwards && STEPS.indexOf(taken) >= STEPS.indexOf(step)) return;
  throw new InputError(
    badRequest("small-step", {
      next: next.version,
      earlier: earlier.version,
      folder,
      count: changes.length,
      step,
      needed: nextVersion(earlier.version, step),
    }),
  );
}
