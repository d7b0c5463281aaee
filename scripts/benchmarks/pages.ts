import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { extract } from "../../dataset/api/extract.js";
import { print } from "../terminal/output.js";
import { percent, SCRATCH, sharedFile, target } from "./bench.js";
import { type Scored, scoreCells, type TrueCell, truthOfIcdar, truthOfTsv } from "./score-cells.js";

const PAGES = [
  { name: "gost-3722-2014", page: 7, tinyFractions: false },
  { name: "gost-3722-81.pages-3-4", page: 2, tinyFractions: true },
  { name: "gost-6870-81", page: 3, tinyFractions: false },
] as const;

export function hasNativeTesseract(): boolean {
  const present =
    String(spawnSync("tesseract", ["--list-langs"]).stdout).includes("rus") &&
    spawnSync("pdftoppm", ["-v"]).status === 0;
  if (!present) print(["  skipped: the peer needs tesseract with its Russian model, and pdftoppm"]);
  return present;
}

/** How many of the figures native Tesseract reads anywhere on the page, in the better of two modes. */
function foundByPeer(pdf: string, page: number, truth: readonly TrueCell[]): number {
  const image = join(SCRATCH, "peer");
  execFileSync(
    "pdftoppm",
    ["-scale-to", "3500", "-gray", "-f", `${page}`, "-l", `${page}`, "-singlefile", pdf, image],
    { stdio: "ignore" },
  );
  const found = ["3", "6"].map((mode) => {
    const text = execFileSync("tesseract", [`${image}.pgm`, "-", "-l", "rus+eng", "--psm", mode], {
      env: { ...process.env, OMP_THREAD_LIMIT: "1" },
      stdio: ["ignore", "pipe", "ignore"],
    });
    const words = new Set(
      String(text)
        .replaceAll(".", ",")
        .match(/\d+(?:,\d+)?/g),
    );
    return truth.filter((cell) => words.has(cell.text.replace(/[()]/g, ""))).length;
  });
  return Math.max(...found);
}

export async function benchPages(): Promise<void> {
  const all: (Scored & { tiny: boolean })[] = [];
  const peer = { present: hasNativeTesseract(), found: 0, figures: 0 };
  for (const { name, page, tinyFractions } of PAGES) {
    const [pdf, tsv] = [sharedFile(`scans/${name}.pdf`), sharedFile(`scans/${name}.page-${page}.tsv`)];
    if (!pdf || !tsv) continue;
    const truth = truthOfTsv(readFileSync(tsv, "utf8"));
    const { tables } = await extract(pdf, { pages: String(page), ocr: "always", cache: false });
    all.push(
      ...scoreCells(
        truth,
        tables.map(({ rows }) => rows),
      ).map((cell) => ({ ...cell, tiny: tinyFractions && cell.text.includes("/") })),
    );
    const figures = truth.filter(({ text }) => /^[\d,()]+$/.test(text));
    peer.figures += figures.length;
    if (peer.present) peer.found += foundByPeer(pdf, page, figures);
  }
  if (all.length > 0) {
    const counted = all.filter(({ tiny }) => !tiny);
    const [exact, unmarked, doubtful] = [
      counted.filter((cell) => cell.exact),
      all.filter((cell) => !cell.exact && !cell.read?.doubtful),
      all.filter((cell) => cell.read?.doubtful),
    ];
    target(
      "at least 99% of the cells exact, without the tiny fractions",
      percent(exact.length, counted.length),
      exact.length >= 0.99 * counted.length,
    );
    target(
      "at most 1 cell in 250 wrong and not doubtful",
      percent(unmarked.length, all.length),
      unmarked.length * 250 <= all.length,
    );
    target("at most 5% doubtful", percent(doubtful.length, all.length), doubtful.length <= 0.05 * all.length);
    if (peer.present)
      print([
        `  peer    native Tesseract finds ${percent(peer.found, peer.figures)} of the plain figures, anywhere on the page`,
      ]);
  }
  const cells: Scored[] = [];
  for (const name of ["eu-021", "eu-025", "us-033"]) {
    const [pdf, xml] = [sharedFile(`icdar2013/${name}.pdf`), sharedFile(`icdar2013/${name}-str.xml`)];
    if (!pdf || !xml) continue;
    const { tables } = await extract(pdf, { cache: false });
    for (const table of truthOfIcdar(readFileSync(xml, "utf8")))
      cells.push(
        ...scoreCells(
          table.cells,
          tables.filter(({ page }) => page === table.page).map(({ rows }) => rows),
        ),
      );
  }
  const exact = cells.filter((cell) => cell.exact).length;
  if (cells.length > 0)
    target("at least 98% of the ICDAR 2013 cells exact", percent(exact, cells.length), exact >= 0.98 * cells.length);
}
