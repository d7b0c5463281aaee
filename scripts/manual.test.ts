import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "./testing/workspace.js";

const PAGES = [
  "README.md",
  "README.ru.md",
  "examples/limits-and-fits/README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
].map((page) => [page, readFileSync(page, "utf8")]);

/** The commands of a page's console blocks, each with the output that is shown under it. */
function shownIn(text) {
  return [...text.matchAll(/```console\n(.*?)```/gs)]
    .flatMap(([, block]) => block.split(/^\$ (?:npx )?gost-tables /m).slice(1))
    .map((step) => {
      const [command, ...output] = step.trimEnd().split("\n");
      return { args: [...command.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word), output };
    });
}

/** An ellipsis stands for anything, whole lines included. */
function patternOf(lines) {
  const escaped = lines.join("\n").replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return new RegExp(`^${escaped.replaceAll("…", "[^]*")}$`);
}

test.each(PAGES.filter(([, text]) => shownIn(text).length > 0))("the commands of %s print what it shows", (_, text) => {
  const space = workspace();
  for (const name of readdirSync("docs/examples").filter((one) => one.endsWith(".csv")))
    cpSync(join("docs/examples", name), space.path(name));
  if (text.includes("--sources examples/")) cpSync("examples", space.path("examples"), { recursive: true });
  for (const { args, output } of shownIn(text)) {
    const { stdout, stderr } = space.run(...args);
    expect((stdout || stderr).trimEnd(), args.join(" ")).toMatch(patternOf(output));
  }
});

test("every other command in the manual exists, with the flags that it is given", () => {
  const space = workspace();
  const named = PAGES.flatMap(([, text]) => [
    ...text.matchAll(/(?:`|^npx |^)gost-tables ([a-z]+ [^`\n#]*--[^`\n#]*)/gm),
  ]);
  expect(named.length).toBeGreaterThan(0);
  for (const command of new Set(named.map(([, words]) => words))) {
    const path = command.split(" ").slice(0, command.startsWith("review ") ? 2 : 1);
    const { status, stdout } = space.run(...path, "--help");
    expect(status, command).toBe(0);
    for (const [flag] of command.matchAll(/--[a-z-]+/g)) expect(stdout, command).toContain(flag);
  }
});

test.each(PAGES)("the links of %s lead somewhere", (page, text) => {
  const anchorsOf = (file) =>
    [...readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...text.matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
