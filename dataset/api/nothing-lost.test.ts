import { execFile } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { resolve, win32 } from "node:path";
import { promisify } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import { workspace } from "../../scripts/testing/workspace.js";
import { importWitness } from "../edit/import.js";
import { isInside } from "../files/output-folder.js";
import { build } from "./build.js";

const faults = vi.hoisted(() => ({ rename: () => undefined }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const renameSync = (from, to) => {
    const code = faults.rename(from, to);
    if (code) throw Object.assign(new Error(`${code}: rename`), { code });
    fs.renameSync(from, to);
  };
  return { ...fs, renameSync };
});
afterEach(() => {
  faults.rename = () => undefined;
});

const small = () => workspace().withReleased("gost-16093", "gost-24705-2004");
const TABLE = "d\tP\td2\td1\td3\n10\t1,5\t9,026\t8,376\t8,160\n";
const hidden = (folder) => readdirSync(folder).filter((name) => name.startsWith("."));

test.each([
  ["verify own.txt --report own.txt", "own.txt"],
  ["verify own.txt --report link.html", "own.txt"],
  ["verify . --report own.txt", "own.txt"],
  ["verify own.txt --report sources/gost-16093/a.txt", "sources/gost-16093/a.txt"],
  ["show M10 --svg sources/dataset.yaml", "sources/dataset.yaml"],
  ["build --out sources", "sources/dataset.yaml"],
  ["pack --out sources/gost-16093", "sources/dataset.yaml"],
])("%s is refused", (command, file) => {
  const space = small();
  symlinkSync(space.write("own.txt", TABLE), space.path("link.html"));
  const before = space.read(file);
  expect(space.run(...command.split(" "))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/replace the input|inside the sources/),
  });
  expect(space.read(file)).toBe(before);
});

test("six rulings at once all survive, past a stale lock, in sources that none of them found", async () => {
  const space = workspace();
  mkdirSync(space.path(".sources.lock"));
  utimesSync(space.path(".sources.lock"), new Date(0), new Date(0));
  const ids = JSON.parse(readFileSync("dataset/v1/errata.json", "utf8"))
    .errata.filter(({ standard, kind }) => standard === "gost-24705-81" && kind === "value")
    .slice(0, 6)
    .map(({ id }) => id);
  const run = (id) =>
    promisify(execFile)(
      process.execPath,
      [resolve("dist/cli.js"), "review", "hold", id, "--by", "T", "--reason", "R"],
      { cwd: space.path() },
    );
  await Promise.all(ids.map(run));
  for (const id of ids) expect(space.read("sources/gost-24705-81/rulings.yaml")).toContain(id);
  expect(hidden(space.path())).toEqual([]);
});

test("a build keeps permissions, and sweeps up after a killed one", async () => {
  const space = small();
  const options = { sources: space.path("sources"), out: space.path("out") };
  await build(options);
  const modes = { out: 0o700, "out/gost-16093": 0o750, "out/errata.json": 0o600 };
  for (const [path, mode] of Object.entries(modes)) chmodSync(space.path(path), mode);
  space.write(".out.new-4194000/errata.json", "{");
  await build(options);
  for (const [path, mode] of Object.entries(modes)) expect(statSync(space.path(path)).mode & 0o777).toBe(mode);
  expect(hidden(space.path())).toEqual([]);
});

test("a rename waits for a scanner to let go, and one that fails leaves the old dataset", async () => {
  const space = small();
  const options = { sources: space.path("sources"), out: space.path("out") };
  await build(options);
  space.edit("sources/dataset.yaml", /\d+\.\d+\.\d+/, "7.0.0");
  faults.rename = (from) => from.includes(".new-") && "EIO";
  await expect(build(options)).rejects.toThrow(/out: cannot be written/);
  expect([space.read("out/errata.json").includes("7.0.0"), hidden(space.path())]).toEqual([false, []]);
  const held = ["EPERM", "EBUSY", undefined, "EACCES"];
  faults.rename = () => held.shift();
  await build(options);
  expect([space.read("out/errata.json").includes("7.0.0"), held]).toEqual([true, []]);
});

test.each([
  ["D:\\data", "C:\\work", false],
  ["C:\\work", "C:\\work\\sub", true],
  ["C:\\work", "c:\\WORK", true],
  ["C:\\work", "C:\\work\\..data", true],
  ["C:\\work\\out", "C:\\work", false],
])("on Windows, whether %s holds %s", (folder, inner, inside) => {
  expect(isInside(folder, inner, win32)).toBe(inside);
});

test.each([
  ["ost-nktp-1256", "1", (text) => text],
  [
    "gost-24705-2004",
    "1",
    (text) => `\ufeff${text.replaceAll(",", ";").replaceAll(".", ",").replaceAll("\n", "\r\n")}`,
  ],
  ["gost-30892-2002", "a3", (text) => text.split("\n").slice(0, 4).join("\n")],
])("a published table of %s is no witness", async (standard, table, change) => {
  const space = workspace().withSources();
  const file = space.write("copy.csv", change(readFileSync(`dataset/v1/${standard}/table-${table}.csv`, "utf8")));
  await expect(importWitness(file, { standard, sources: space.path("sources") })).rejects.toThrow(
    /as gost-tables publishes it/,
  );
});

test("a published table is no witness of another edition either, and a copy with the book's own zeros is one", async () => {
  const space = workspace().withReleased("gost-16093", "gost-24705-2004", "gost-24705-81");
  const published = readFileSync("dataset/v1/gost-24705-2004/table-1.csv", "utf8");
  const add = (text, standard) =>
    importWitness(space.write("c.csv", text), { standard, sources: space.path("sources") });
  await expect(add(published, "gost-24705-81")).rejects.toThrow(/gost-24705-2004 table 1 as gost-tables publishes it/);
  const typed = published.replace(/^([\d.]+),([\d.]+),/gm, (_, d, P) => `${Number(d)},${Number(P)},`);
  expect((await add(typed, "gost-24705-2004")).witness).toBe("b");
});

test("a report does not replace a data file that was meant as an input", () => {
  const space = workspace();
  for (const name of ["a.csv", "b.csv"]) space.write(name, "d;P;d2\n10;1,5;9,026\n");
  expect(space.run("verify", "--standard", "gost-24705-2004", "--report", "a.csv", "b.csv").status).toBe(2);
  expect(space.read("a.csv")).toBe("d;P;d2\n10;1,5;9,026\n");
});
