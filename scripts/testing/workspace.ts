import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll } from "vitest";

const ROOT = mkdtempSync(join(tmpdir(), "gost-tables-test-"));
process.env.GOST_TABLES_CACHE = join(ROOT, "cache");
afterAll(() => rmSync(ROOT, { recursive: true, force: true }));

const RELEASED = "scripts/testing/released/1.1.0/sources";

export interface Run {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** An empty folder for one test, and the compiled command run inside it. */
export interface Workspace {
  path(...parts: string[]): string;
  write(name: string, content: string | Uint8Array): string;
  read(name: string): string;
  edit(name: string, from: string | RegExp, to: string): void;
  /** Copies all the bundled sources into ./sources. A build of them takes ten seconds, so prefer `withReleased`. */
  withSources(): Workspace;
  /** Copies these standards as dataset 1.1.0 had them: small, with texts for witnesses. */
  withReleased(...ids: string[]): Workspace;
  run(...args: string[]): Run;
}

export function workspace(): Workspace {
  const folder = mkdtempSync(join(ROOT, "w-"));
  const space: Workspace = {
    path: (...parts) => join(folder, ...parts),
    write(name, content) {
      mkdirSync(dirname(space.path(name)), { recursive: true });
      writeFileSync(space.path(name), content);
      return space.path(name);
    },
    read: (name) => readFileSync(space.path(name), "utf8"),
    edit(name, from, to) {
      const edited = space.read(name).replace(from, to);
      if (edited === space.read(name)) throw new Error(`${name} does not hold ${from}`);
      space.write(name, edited);
    },
    withSources(...ids: unknown[]) {
      if (ids.length > 0) throw new Error("withSources copies every standard. Use withReleased for some.");
      cpSync("sources", space.path("sources"), { recursive: true });
      return space;
    },
    withReleased(...ids) {
      space.write("sources/dataset.yaml", "format: 1\nversion: 1.1.0\n");
      for (const id of ids)
        for (const from of [join("sources", id), join(RELEASED, id)].filter(existsSync))
          cpSync(from, space.path("sources", id), {
            recursive: true,
            filter: (path) => !path.endsWith(".reading.json"),
          });
      return space;
    },
    run: (...args) =>
      spawnSync(process.execPath, [resolve("dist/cli.js"), ...args], { cwd: folder, encoding: "utf8", maxBuffer: 1e8 }),
  };
  return space;
}

/** A third-party file that is not part of the repository. A test that needs it is skipped, with a notice, without it. */
export function shared(path: string): string {
  const full = resolve(process.env.GOST_TABLES_SHARED ?? "../shared", path);
  if (!existsSync(full)) console.warn(`Skipping the tests that need ${path} from the shared folder.`);
  return existsSync(full) ? full : "";
}
