import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "./testing/workspace.js";

const HOSTILE = ["<script>x</script>", "a|b", "=SUM(1)", "\u001b[31mred"];

test.each([
  [["frobnicate"]],
  [["verify"]],
  [["extract", "absent.txt"]],
  [["extract", "."]],
  [["build", "--format", "xml"]],
  [["show", "M13"]],
])("%j exits with 2 and no stack", (args) => {
  const { status, stderr } = workspace().run(...args);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: (?!.*\n +at )/s);
});

test("extract prints a merged cell in every position", () => {
  const space = workspace();
  space.write("t.html", "<table><tr><td rowspan=2>8<td>-1<tr><td>=SUM(1)</table>");
  expect(
    JSON.parse(space.run("extract", "t.html", "--format", "json").stdout).tables[0].rows.map((row) =>
      row.map(({ text }) => text),
    ),
  ).toEqual([
    ["8", "-1"],
    ["8", "=SUM(1)"],
  ]);
  expect(space.run("extract", "t.html", "--format", "csv").stdout).toBe("8,-1\n8,'=SUM(1)\n");
});

test("text from a source stays text in the terminal, the page, the Markdown and the CSV", () => {
  const space = workspace().withReleased("gost-16093", "gost-24705-2004");
  for (const [at, text] of ["9,026", "8,647", "10,863", "12,701"].entries())
    space.edit("sources/gost-24705-2004/a.txt", `\t${text}\t`, `\t${HOSTILE[at]}\t`);
  const { stdout } = space.run("build");
  expect(stdout).toContain("\\u001b[31mred");
  expect(space.read("dataset/v1/ERRATA.md")).toContain("| &lt;script>x&lt;/script> |");
  expect(space.read("dataset/v1/ERRATA.md")).toContain("| a\\|b |");
  expect(space.read("dataset/v1/errata.csv")).toContain(",'=SUM(1),");
  for (const text of [
    stdout,
    ...["ERRATA.md", "errata.csv", "report.html"].map((name) => space.read(`dataset/v1/${name}`)),
  ])
    expect(text).not.toContain("\u001b");
  expect(space.read("dataset/v1/report.html")).not.toContain("<script>x");
});

test("a build from texts loads neither pdf.js nor tesseract.js", () => {
  const space = workspace().withReleased("gost-16093");
  execFileSync(process.execPath, [resolve("dist/cli.js"), "build"], {
    cwd: space.path(),
    env: { ...process.env, NODE_V8_COVERAGE: space.path("loaded") },
  });
  const loaded = JSON.parse(space.read(`loaded/${readdirSync(space.path("loaded"))[0]}`)).result.map(({ url }) => url);
  expect(loaded.filter((url) => url.endsWith("dist/cli.js"))).toHaveLength(1);
  expect(loaded.filter((url) => /pdfjs|tesseract|canvas/.test(url))).toEqual([]);
});
