import { availableParallelism, cpus } from "node:os";
import { print } from "../terminal/output.js";
import { benchDamaged } from "./damaged.js";
import { benchLaws } from "./laws.js";
import { benchNeighbours } from "./neighbours.js";
import { benchOcrSpeed } from "./ocr-speed.js";
import { benchPages } from "./pages.js";
import { benchReaders } from "./readers.js";
import { benchReimport } from "./reimport.js";
import { benchReport } from "./report.js";
import { benchSpeed } from "./speed.js";
import { benchTypeset } from "./typeset-standards.js";

const BENCHMARKS: Readonly<Record<string, () => Promise<void>>> = {
  speed: benchSpeed,
  report: benchReport,
  readers: benchReaders,
  damaged: benchDamaged,
  laws: benchLaws,
  neighbours: benchNeighbours,
  pages: benchPages,
  typeset: benchTypeset,
  reimport: benchReimport,
  "ocr-speed": benchOcrSpeed,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
print([`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}`]);
for (const name of chosen) {
  const run = BENCHMARKS[name];
  if (!run) throw new Error(`There is no benchmark "${name}". Choose from ${Object.keys(BENCHMARKS).join(", ")}.`);
  print(["", name]);
  await run();
}
