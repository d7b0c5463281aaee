import { expect, test, vi } from "vitest";
import { build } from "../dataset/api/build.js";
import { createProgram } from "./program.js";
import { languageAsked } from "./terminal/language.js";
import { workspace } from "./testing/workspace.js";

const withChildren = (command) => [command, ...command.commands.flatMap(withChildren)];
const commands = withChildren(createProgram());

test("every command has --lang", () => {
  const lacking = commands.filter(
    ({ commands, options }) => commands.length === 0 && !options.some(({ long }) => long === "--lang"),
  );
  expect(lacking.map((command) => command.name())).toEqual([]);
});

test("all of the help has its Russian", async () => {
  vi.resetModules();
  vi.spyOn(process, "argv", "get").mockReturnValue(["node", "cli", "--lang", "ru"]);
  const helps = withChildren((await import("./program.js")).createProgram()).map((command) =>
    command.helpInformation(),
  );
  vi.restoreAllMocks();
  // Of English words, the help keeps the names of commands and of options, and never two in a row in a description.
  const descriptions = helps.flatMap((help) =>
    help
      .split("\n")
      .slice(1)
      .map((line) => line.replace(/^ {2}\S.*?(?: {2}|$)/, "")),
  );
  expect(descriptions.filter((text) => /\b(?:the|of|a|to|and|for) [a-z]{2}/.test(text))).toEqual([]);
});

test.each([
  [["show", "--lang", "ru"], "ru"],
  [["show", "--lang=ru", "--lang", "en"], "en"],
  [["show", "--", "--lang", "ru"], undefined],
])("%j asks for %s", (args, language) => {
  expect(languageAsked(args)).toBe(language);
});

test.each([
  [["extract", "the table 1.csv"], "the table 1.csv: нет такого файла."],
  [["init", "sources"], "sources: этот путь занят, и это не пустая папка. Укажите новую."],
  [["build", "--sources", "sources"], "dataset.yaml:2: version — неверное значение: нужны три числа, например 1.0.0."],
  [["export", "--out", "x"], "не указан обязательный ключ «--to <program>»\nСправку покажет ключ --help."],
])("%j is refused in Russian", (args, answer) => {
  const space = workspace();
  space.write("sources/dataset.yaml", "format: 1\nversion: one\n");

  const { status, stderr } = space.run(...args, "--lang", "ru");
  expect(status).toBe(2);
  expect(stderr).toMatch(/^ошибка: /);
  expect(stderr).toContain(answer);
});

test.each([
  ["formula: d *", "формула (столбец area): не разбирается"],
  ["formula: side * sied", "столбец area использует «sied», но такое имя не определено. Может быть, «side»?"],
  ["formula: side, decimals: many", "area.decimals — неверное значение: Неверный ввод: ожидалось число"],
])("a recipe with %s is refused in Russian, and in English by the API", async (fields, answer) => {
  const space = workspace();
  const columns = `{ side: { title: S }, area: { title: A, figures: 3, ${fields} } }`;
  space.write(
    "sources/s/recipe.yaml",
    `format: 1\nid: s\nname: S\ntitle: S\nwitnesses: []\ntables: [{ id: 1, title: T, key: [side], columns: ${columns} }]`,
  );
  expect(space.run("build", "--lang", "ru").stderr).toContain(answer);
  await expect(build({ sources: space.path("sources"), lang: "ru" })).rejects.toThrow(/recipe.yaml:6: [ -~]+$/);
});
