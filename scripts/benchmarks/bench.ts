import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { median } from "../../primitives/collections.js";
import { print } from "../terminal/output.js";

export const CLI = resolve("dist/cli.js");
export const SCRATCH = mkdtempSync(join(tmpdir(), "gost-tables-bench-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

export const SHARED = process.env.GOST_TABLES_SHARED ?? "../shared";

/** A third-party file that is not part of the repository, or nothing, with a notice. */
export function sharedFile(path: string): string | undefined {
  const full = resolve(SHARED, path);
  if (!existsSync(full)) print([`  skipped: ${path} is not in the shared folder`]);
  return existsSync(full) ? full : undefined;
}

export function target(what: string, measured: string, met: boolean): void {
  print([`  ${met ? "met   " : "MISSED"}  ${what}: ${measured}`]);
  if (!met) process.exitCode = 1;
}

export function percent(part: number, whole: number): string {
  return `${part} of ${whole} (${((100 * part) / Math.max(1, whole)).toFixed(1)}%)`;
}

/** Extra certificates would double the time of a bare Node and flatter every ratio. */
const { NODE_EXTRA_CA_CERTS: _, ...ENVIRONMENT } = process.env;

/** Milliseconds of one run of Node. */
function timeNode(args: readonly string[]): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    env: ENVIRONMENT,
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (status !== 0 && status !== 1) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return performance.now() - start;
}

/** The median time of each command. They take turns, so that a busy moment falls on all of them alike. */
export function timeInTurns(rounds: number, ...commands: readonly string[][]): number[] {
  const times = Array.from({ length: rounds }, () => commands.map(timeNode));
  return commands.map((_, at) => median(times.map((round) => round[at] ?? 0)));
}

/** Time, and the most resident memory in megabytes. The command may fail. */
export function measureNode(args: readonly string[]): { time: number; megabytes: number; status: number | null } {
  const [probe, result] = [join(SCRATCH, "probe.cjs"), join(SCRATCH, "peak.txt")];
  writeFileSync(
    probe,
    // On Linux a child starts with its parent's maxRSS, so the kernel's own high-water mark comes first.
    `const fs = require("fs");
const mark = () => fs.existsSync("/proc/self/status") && /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"))?.[1];
process.on("exit", () => fs.writeFileSync(${JSON.stringify(result)}, String(mark() || process.resourceUsage().maxRSS)));`,
  );
  const start = performance.now();
  const { status } = spawnSync(process.execPath, ["--require", probe, ...args], { env: ENVIRONMENT, stdio: "ignore" });
  return {
    time: performance.now() - start,
    megabytes: Math.round(Number(readFileSync(result, "utf8")) / 1024),
    status,
  };
}
