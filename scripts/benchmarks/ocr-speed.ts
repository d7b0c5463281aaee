import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { PDFDocument } from "pdf-lib";
import { CLI, measureNode, SCRATCH, sharedFile, target } from "./bench.js";
import { hasNativeTesseract } from "./pages.js";

const run = promisify(execFile);

async function timePeer(pdf: string, pages: number): Promise<number> {
  const start = performance.now();
  const waiting = Array.from({ length: pages }, (_, at) => String(at + 1));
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

export async function benchOcrSpeed(): Promise<void> {
  const pdf = sharedFile("scans/gost-3722-2014.pdf");
  if (!pdf) return;
  const seconds = (time: number): string => `${(time / 1000).toFixed(1)} s`;
  const read = (file: string, ...flags: string[]): ReturnType<typeof measureNode> =>
    measureNode([CLI, "extract", file, "--ocr", "always", ...flags]);
  const source = await PDFDocument.load(readFileSync(pdf));
  const [cold, warm] = [read(pdf, "--cache", join(SCRATCH, "cache")), read(pdf, "--cache", join(SCRATCH, "cache"))];
  if (hasNativeTesseract()) {
    const peer = await timePeer(pdf, source.getPageCount());
    target(
      "at most half the time of native Tesseract",
      `${seconds(cold.time)} against ${seconds(peer)}, ${(cold.time / peer).toFixed(2)}`,
      cold.time <= peer / 2,
    );
  }
  target(
    "a repeated run in a tenth of the time",
    `${seconds(warm.time)} against ${seconds(cold.time)}`,
    warm.time <= cold.time / 10,
  );
  const long = await PDFDocument.create();
  for (let copy = 0; copy < 10; copy++)
    for (const page of await long.copyPages(source, source.getPageIndices())) long.addPage(page);
  writeFileSync(join(SCRATCH, "long.pdf"), await long.save());
  const { megabytes, status, time } = read(join(SCRATCH, "long.pdf"), "--no-cache");
  target(
    "memory flat and under 1 GB at 180 pages",
    `${megabytes} MB in ${seconds(time)}, against ${cold.megabytes} MB at 18`,
    status === 0 && megabytes < 1024 && megabytes < 1.5 * cold.megabytes,
  );
}
