import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { importWitness } from "../../dataset/api/index.js";
import { readSources } from "../../dataset/library/sources.js";
import type { StoredReading } from "../../schema/reading.js";
import { SCRATCH, SHARED, sharedFile, target } from "./bench.js";

const FOLDERS = ["sources", "examples/limits-and-fits"];
/** Where the third-party files may be, in the shared folder. */
const SHELVES = ["threads", "standards", "fasteners"];

/** Imports every scan of the sources and the examples afresh, and compares the values with those of the stored readings. */
export async function benchReimport(): Promise<void> {
  for (const folder of FOLDERS)
    for (const [standard, { recipe }] of readSources(folder))
      for (const { id, file } of recipe.witnesses.filter((witness) => witness.file.endsWith(".reading.json"))) {
        const { name, pages } = (JSON.parse(readFileSync(join(folder, standard, file), "utf8")) as StoredReading)
          .source;
        const shelf = SHELVES.find((one) => existsSync(join(SHARED, one, name))) ?? "";
        const scan = sharedFile(join(shelf, name));
        if (!scan) continue;
        const sources = join(SCRATCH, `${standard}-${file}`);
        cpSync(folder, sources, { recursive: true });
        const { changes } = await importWitness(scan, { standard, sources, pages, witness: id });
        const lost = changes.filter(
          ({ what, field }) => what === "row" || what === "column" || (what === "cell" && !field),
        );
        target(`${standard}/${file} gives the same rows and values`, `${lost.length} differ`, lost.length === 0);
      }
}
