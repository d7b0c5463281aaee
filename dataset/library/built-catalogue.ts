import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { ReadOptions } from "../../extract/document.js";
import { readBytes } from "../../extract/read-file.js";
import { digest, openCache } from "../../primitives/cache.js";
import { packagePath } from "../../primitives/package-path.js";
import type { Catalogue, Packed } from "../../threads/data/catalogue.js";
import { openCatalogue } from "../../threads/data/catalogue.js";
import { listStandards } from "./sources-folder.js";

/** Where the compiler leaves the catalogue of the bundled sources. */
export const BUNDLED_CACHE = packagePath("dist", "catalogue");

function keyOf(folder: string): string {
  const files = ["", ...listStandards(folder)].flatMap((id) =>
    readdirSync(join(folder, id), { withFileTypes: true })
      .filter((entry) => !entry.isDirectory() && !entry.name.startsWith("."))
      .map(({ name }) => join(id, name))
      .sort(),
  );
  return digest(...files.flatMap((file) => [file, readBytes(join(folder, file))]));
}

/** The catalogue of these sources. It is kept under a hash of their bytes, and `build` is called only if they have changed. */
export async function catalogueOf(
  folder: string,
  options: ReadOptions,
  build: () => Promise<Packed>,
): Promise<Catalogue> {
  const [key, cache] = [keyOf(folder), openCache({ cache: options.cache }, "catalogue")];
  const known = openCache({ cache: BUNDLED_CACHE }, "catalogue").get<Packed>(key) ?? cache.get<Packed>(key);
  const packed = known ?? (await build());
  if (!known) cache.set(key, packed);
  return openCatalogue(packed);
}
