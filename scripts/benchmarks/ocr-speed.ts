import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { PDFDocument } from "pdf-lib";
import { range, sum } from "../../primitives/collections.js";
import { CLI, measureNode, SCRATCH, sharedFile, target } from "./bench.js";
import { hasNativeTesseract } from "./pages.js";

const run = promisify(execFile);
const PEER_SHARE = 0.5;

async function timePeer(pdf: string, first: number, last: number): Promise<number> {
  const start = performance.now();
  const waiting = range(last - first + 1, first).map(String);
  const lane = async (): Promise<void> => {
    for (let page = waiting.shift(); page; page = waiting.shift()) {
      const image = join(SCRATCH, `page-${page}`);
      await run("pdftoppm", ["-r", "300", "-gray", "-f", page, "-l", page, "-singlefile", pdf, image]);
      await run("tesseract", [`${image}.pgm`, image, "-l", "rus+eng"], {
        env: { ...process.env, OMP_THREAD_LIMIT: "1" },
      });
    }
  };
  await Promise.all([lane(), lane()]);
  return performance.now() - start;
}

const SAMPLE_MS = 500;

/** The most resident memory of a reading and its child processes together, as `ps` samples it. */
async function measureTree(pdf: string): Promise<{ megabytes: number; time: number }> {
  const start = performance.now();
  const reading = run(process.execPath, [CLI, "extract", pdf, "--ocr", "always", "--no-cache"], { maxBuffer: 1e8 });
  let kilobytes = 0;
  const timer = setInterval(async () => {
    const rows = (await run("ps", ["-A", "-o", "pid=,ppid=,rss="])).stdout
      .split("\n")
      .map((line) => line.trim().split(/ +/).map(Number));
    const own = rows.filter((row) => row.slice(0, 2).includes(reading.child.pid ?? -1));
    kilobytes = Math.max(kilobytes, sum(own.map(([, , resident = 0]) => resident)));
  }, SAMPLE_MS);
  await reading.finally(() => clearInterval(timer));
  return { megabytes: Math.round(kilobytes / 1024), time: performance.now() - start };
}

export async function benchOcrSpeed(): Promise<void> {
  const pdf = sharedFile("scans/gost-3722-2014.pdf");
  if (!pdf) return;
  const seconds = (time: number): string => `${(time / 1000).toFixed(1)} s`;
  const read = (file: string, ...flags: string[]): ReturnType<typeof measureNode> =>
    measureNode([CLI, "extract", file, "--ocr", "always", ...flags]);
  const source = await PDFDocument.load(readFileSync(pdf));
  const [cold, warm] = [read(pdf, "--cache", join(SCRATCH, "cache")), read(pdf, "--cache", join(SCRATCH, "cache"))];
  const race = async (file: string, first: number, last: number, time: number): Promise<void> => {
    if (!hasNativeTesseract()) return;
    const peer = await timePeer(file, first, last);
    target(
      `${basename(file)} within ${PEER_SHARE} of the time of native Tesseract`,
      `${seconds(time)} against ${seconds(peer)}, ${(time / peer).toFixed(2)}`,
      time <= PEER_SHARE * peer,
    );
  };
  await race(pdf, 1, source.getPageCount(), cold.time);
  const dense = sharedFile("threads/gost-16093-2004.pdf");
  if (dense) await race(dense, 25, 43, read(dense, "--pages", "25-43", "--no-cache").time);
  target(
    "a repeated run in a tenth of the time",
    `${seconds(warm.time)} against ${seconds(cold.time)}`,
    warm.time <= cold.time / 10,
  );
  const long = await PDFDocument.create();
  for (let copy = 0; copy < 10; copy++)
    for (const page of await long.copyPages(source, source.getPageIndices())) long.addPage(page);
  writeFileSync(join(SCRATCH, "long.pdf"), await long.save());
  const [short, { megabytes, time }] = [await measureTree(pdf), await measureTree(join(SCRATCH, "long.pdf"))];
  target(
    "memory flat and under 1 GB at 180 pages",
    `${megabytes} MB in ${seconds(time)}, against ${short.megabytes} MB at 18`,
    megabytes < 1024 && megabytes < 1.5 * short.megabytes,
  );
}
