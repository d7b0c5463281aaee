import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "../../schema/limits.js";
import { FORMS, workbook } from "../generators/forms.js";
import { CLI, measureNode, SCRATCH, target } from "./bench.js";
import { longerTable } from "./speed.js";

const PAST_LIMITS: Readonly<Record<string, () => string | Uint8Array>> = {
  "long.txt": () => "1\t2\n".repeat(LIMITS.textBytes / 4 + 1),
  "many-cells.txt": () => "1\t2\n".repeat(LIMITS.textBytes / 4 - 1),
  "many-cells.csv": () => '"1",2\n'.repeat(LIMITS.textBytes / 8),
  "many-cells.html": () => `<table>${"<tr><td>1<td>2".repeat(LIMITS.textBytes / 16)}`,
  "spans.html": () => `<table>${`<tr><td rowspan=${LIMITS.span} colspan=${LIMITS.span}>1`.repeat(1000)}`,
  "unpacks.xlsx": () => workbook(" ".repeat(LIMITS.unpackedBytes + 1)),
};

export async function benchReaders(): Promise<void> {
  const run = (name: string, content: string | Uint8Array): ReturnType<typeof measureNode> => {
    writeFileSync(join(SCRATCH, name), content);
    return measureNode([CLI, "verify", join(SCRATCH, name), "--standard", "gost-24705-2004"]);
  };
  const rowsOf = (times: number): string[][] =>
    longerTable(times)
      .split("\n")
      .filter((line) => line.includes("\t"))
      .map((line) => line.split("\t"));
  for (const [name, write] of Object.entries(FORMS)) {
    const [once, tenfold] = [run(name, write(rowsOf(1))), run(name, write(rowsOf(10)))];
    const measured = `${once.time.toFixed(0)} → ${tenfold.time.toFixed(0)} ms, ${once.megabytes} → ${tenfold.megabytes} MB`;
    target(
      `${name} at ten times the rows grows at most linearly`,
      measured,
      tenfold.status === 1 && tenfold.time <= 10 * once.time && tenfold.megabytes <= 10 * once.megabytes,
    );
  }
  for (const [name, make] of Object.entries(PAST_LIMITS)) {
    const { time, megabytes, status } = run(name, make());
    target(
      `${name} is refused within 500 MB`,
      `${time.toFixed(0)} ms, ${megabytes} MB`,
      status === 2 && megabytes < 500,
    );
  }
}
