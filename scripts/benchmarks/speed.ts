import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pack } from "../../dataset/api/pack.js";
import { CLI, measureNode, SCRATCH, target, timeInTurns } from "./bench.js";

const STANDARD = "gost-24705-2004";

/** The basic dimensions with each further copy of the rows moved up by 1,000 mm, misprints and all. */
export function longerTable(times: number): string {
  const lines = readFileSync(`sources/${STANDARD}/a.txt`, "utf8").split("\n");
  const rows = lines.filter((line) => /^[\d,]*\t[\d,]+\t/.test(line));
  const moved = (line: string, copy: number): string =>
    line
      .split("\t")
      .map((text, at) =>
        at === 1 || text === "" ? text : text.replace(/^\d+/, (whole) => String(Number(whole) + 1000 * copy)),
      )
      .join("\t");
  return [
    ...lines,
    ...Array.from({ length: times - 1 }, (_, copy) => rows.map((line) => moved(line, copy + 1))).flat(),
  ].join("\n");
}

/** Its recipes need no other standard and no scan, so a build of them times one table. */
const SMALL_RECIPES = "scripts/testing/released/1.1.0/sources";

export function sourcesWith(times: number): string {
  const folder = join(SCRATCH, `sources-${times}`);
  for (const id of [STANDARD, "gost-16093"])
    for (const from of [join("sources", id), join(SMALL_RECIPES, id)].filter(existsSync))
      cpSync(from, join(folder, id), { recursive: true });
  writeFileSync(join(folder, STANDARD, "a.txt"), longerTable(times));
  return folder;
}

export function buildCommand(sources = "sources"): string[] {
  return [CLI, "build", "--sources", sources, "--out", join(SCRATCH, "out")];
}

export async function benchSpeed(): Promise<void> {
  const [once = 0, tenfold = 0] = timeInTurns(7, buildCommand(sourcesWith(1)), buildCommand(sourcesWith(10)));
  const { megabytes } = measureNode(buildCommand());
  target("build under 400 MB", `${megabytes} MB`, megabytes < 400);
  target("ten times the rows at most 12 times as long", `${(tenfold / once).toFixed(1)} times`, tenfold <= 12 * once);

  const [bare = 0, show = 0] = timeInTurns(11, ["-e", "0"], [CLI, "show", "M10x1.25-6g"]);
  target("show within 4 bare Nodes", `${(show / bare).toFixed(1)} times`, show <= 4 * bare);

  const [tarball] = (await pack({ out: SCRATCH })).files;
  target("package at most 600 kB", `${Math.ceil((tarball?.bytes ?? 0) / 1000)} kB`, (tarball?.bytes ?? 0) <= 600_000);
  const installed = join(SCRATCH, "node_modules", "gost-threads");
  mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", tarball?.path ?? "", "-C", installed, "--strip-components=1"]);
  for (const [name, start] of Object.entries({
    "use.mjs": 'import { lookup } from "gost-threads";',
    "use.cjs": 'const { lookup } = require("gost-threads");',
  })) {
    writeFileSync(join(SCRATCH, name), `${start} lookup("M10x1.25-6g");`);
    const [node = 0, lookup = 0] = timeInTurns(31, ["-e", "0"], [join(SCRATCH, name)]);
    target(
      `import and one lookup (${name}) at most 1.5 times a bare node`,
      `${lookup.toFixed(0)} ms against ${node.toFixed(0)} ms, ${(lookup / node).toFixed(2)} times`,
      lookup <= 1.5 * node,
    );
  }
}
