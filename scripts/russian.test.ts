import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FILE_PARTS, FILE_SENTENCES } from "../messages/russian/bad-files.js";
import { SOURCE_PARTS, SOURCE_SENTENCES } from "../messages/russian/bad-sources.js";
import { RUSSIAN } from "../messages/russian/catalogue.js";
import { LIBRARY_PARTS, LIBRARY_SENTENCES } from "../messages/russian/library-errors.js";
import { USAGE_PARTS, USAGE_SENTENCES } from "../messages/russian/usage.js";
import { SLOT } from "../messages/translate.js";
import { createProgram } from "./program.js";
import { languageAsked } from "./terminal/language.js";
import { workspace } from "./testing/workspace.js";

const OWN = [...FILE_SENTENCES, ...FILE_PARTS, ...SOURCE_SENTENCES, ...SOURCE_PARTS];
const USAGE = [...USAGE_SENTENCES, ...USAGE_PARTS];
const withChildren = (command) => [command, ...command.commands.flatMap(withChildren)];
const commands = withChildren(createProgram());

test("every command has --lang", () => {
  const lacking = commands.filter(
    ({ commands, options }) => commands.length === 0 && !options.some(({ long }) => long === "--lang"),
  );
  expect(lacking.map((command) => command.name())).toEqual([]);
});

test("all of the help has its Russian", () => {
  const texts = commands.flatMap((command) => [
    command.description(),
    ...[...command.options, ...command.registeredArguments].map(({ description }) => description),
  ]);
  expect(texts.filter((text) => text !== "" && RUSSIAN.part(text) === text)).toEqual([]);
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
  const cli = ["node_modules/tsx/dist/cli.mjs", "scripts/cli.ts"].map((path) => join(process.cwd(), path));
  const { status, stderr } = spawnSync(process.execPath, [...cli, ...args, "--lang", "ru"], {
    cwd: space.path(),
    encoding: "utf8",
  });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^ошибка: /);
  expect(stderr).toContain(answer);
});

test.each([
  [
    'recipe.yaml:84: column d3_min uses "no such file", which is not defined. Did you mean "Td2"?',
    "recipe.yaml:84: столбец d3_min использует «no such file», но такое имя не определено. Может быть, «Td2»?",
  ],
  [
    "a.xlsx: the archive is damaged (it lacks xl/workbook.xml). Save the document again.",
    "a.xlsx: архив повреждён (нет xl/workbook.xml). Сохраните документ заново.",
  ],
  ["a.csv: something unheard of. Split the file.", "a.csv: something unheard of. Разделите файл на части."],
])("translates %s", (english, russian) => {
  expect(RUSSIAN.message(english)).toBe(russian);
});

test("a Russian template names only the slots of its English", () => {
  const slots = (template) => [...template.matchAll(SLOT)].map(([, , name]) => name);
  const all = [...OWN, ...USAGE, ...LIBRARY_SENTENCES, ...LIBRARY_PARTS];
  expect(all.filter(([english, russian]) => slots(russian).some((name) => !slots(english).includes(name)))).toEqual([]);
});

test("the English of every template is still in the source", () => {
  const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
  const wordsOf = (text) => (text.match(/[a-z]+/gi) ?? []).join(" ");
  const source = [
    ...["primitives", "messages", "schema", "extract", "verify", "threads", "dataset", "scripts"]
      .flatMap(filesIn)
      .filter((path) => /(?<!\.test)\.ts$/.test(path) && !path.startsWith(join("messages", "russian"))),
    ...filesIn("node_modules/commander/lib"),
  ]
    .map((path) => wordsOf(readFileSync(path, "utf8").replaceAll("\\n", " ")))
    .join(" ");
  // The source may put a message together from two pieces, as in `${what} is ${cut ? "cut short" : …}`.
  const occurs = (words) =>
    source.includes(words.join(" ")) ||
    words.some((_, at) => source.includes(words.slice(0, at).join(" ")) && source.includes(words.slice(at).join(" ")));
  const stale = [...OWN, ...USAGE, ...LIBRARY_SENTENCES].filter(([english]) =>
    english.split(/\{\+?\w+\}/).some((fixed) => !occurs(wordsOf(fixed).split(" "))),
  );
  expect(stale.map(([english]) => english)).toEqual([]);
});
