import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { causeOf } from "../../messages/errors/libraries.js";
import { badRequest } from "../../messages/errors/requests.js";
import { InputError } from "../../primitives/input-error.js";

/** On Windows a virus scanner or an indexer holds a new file for a moment. These waits add up to six seconds. */
const RETRY_WAITS_MS = [20, 50, 100, 200, 400, 800, 1500, 3000];
const HELD = ["EPERM", "EBUSY", "EACCES"];
const STOPS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}

export function renamePatiently(from: string, to: string): void {
  for (const wait of [...RETRY_WAITS_MS, undefined]) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (wait === undefined || !HELD.includes(codeOf(error))) throw error;
      pause(wait);
    }
  }
}

/** What cannot be removed now is only litter, and the next command sweeps it up. */
export function discard(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  } catch {}
}

/** The path with its links followed, as far as it exists. */
export function realPath(path: string): string {
  const whole = resolve(path);
  if (existsSync(whole)) return realpathSync.native(whole);
  return dirname(whole) === whole ? whole : join(realPath(dirname(whole)), basename(whole));
}

export function copyMode(from: string, to: string): void {
  if (existsSync(from)) chmodSync(to, statSync(from).mode & 0o7777);
}

/**
 * Has `fill` make a file or folder under a hidden name beside its target, on the same drive, and then puts it in place.
 * Nothing is left behind, whether it fails or is told to stop.
 */
export function stage(named: string, fill: (staged: string, target: string) => void, place = renamePatiently): void {
  const target = realPath(named);
  const prefix = `.${basename(target)}.new-`;
  const staged = join(dirname(target), prefix + process.pid);
  putOffStops();
  try {
    mkdirSync(dirname(target), { recursive: true });
    for (const name of readdirSync(dirname(target)))
      if (name.startsWith(prefix) && isAbandoned(name.slice(prefix.length))) discard(join(dirname(target), name));
    fill(staged, target);
    place(staged, target);
  } catch (error) {
    discard(staged);
    throw error instanceof InputError
      ? error
      : new InputError(badRequest("unwritable", { named, cause: causeOf(error) }));
  }
}

/** Writes one file whole or not at all. It keeps the permissions of the file that it replaces. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  stage(path, (staged, target) => {
    writeFileSync(staged, content);
    copyMode(target, staged);
  });
}

/** Whether the command that made it is gone. */
function isAbandoned(pid: string): boolean {
  if (!/^\d+$/.test(pid)) return false;
  try {
    process.kill(Number(pid), 0);
    return Number(pid) === process.pid;
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

/** A signal with a listener waits for the running code to end, so Ctrl+C takes effect after the writing, not in it. */
function putOffStops(): void {
  for (const signal of STOPS.filter((name) => process.listenerCount(name) === 0)) {
    const stop = (): void => void process.kill(process.pid, signal);
    process.once(signal, stop);
    // Signals are delivered between two rounds of immediates.
    setImmediate(() => setImmediate(() => process.off(signal, stop)));
  }
}
