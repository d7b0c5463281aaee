import type { core } from "zod";
import russian from "zod/v4/locales/ru.js";
import { inBoth, type Words } from "../../primitives/phrase.js";

/** What a schema says of a field, where zod's own words would not help. */
const HINTS = {
  change: [
    'a change needs "table", and then "row", "column", "printed" and "value", or "add", or "remove"',
    "в записи нужно поле «table», а затем «row», «column», «printed» и «value», либо «add», либо «remove»",
  ],
  date: ["write the date as 1990-01-31", "запишите дату в виде 1990-01-31"],
  correction: [
    "write {table, row, column, printed, value}, or {table, add}",
    "пишите {table, row, column, printed, value} или {table, add}",
  ],
  format: ["this release reads format 1", "эта версия читает формат 1"],
  name: ["use Latin letters, digits and _, starting with a letter", "нужны латинские буквы, цифры и _, первой — буква"],
  reserved: ["choose another name", "выберите другое имя"],
  table: ["write a table's id, or standard/table", "укажите идентификатор таблицы или стандарт/таблица"],
  crop: ["must be a PNG data URL", "нужен PNG в виде data URL"],
  formats: ["this release reads formats 1 and 2", "эта версия читает форматы 1 и 2"],
  id: ["use lower-case Latin letters, digits and hyphens", "нужны строчные латинские буквы, цифры и дефисы"],
  fullTable: ["write standard/table", "пишите стандарт/таблица"],
  find: ["mark the place of the number with one #", "отметьте место числа одним знаком #"],
  file: ["name a file in the recipe's own folder", "укажите файл в папке самого описания"],
  version: ["write three numbers, such as 1.0.0", "нужны три числа, например 1.0.0"],
  empty: ["must not be empty", "не должно быть пустым"],
  value: [
    "the actions read, set and add need a value, and no other action takes one",
    "значение нужно действиям read, set и add, и только им",
  ],
  wrong: [
    "wrong and shouldBe go with the action read and one value",
    "wrong и shouldBe допустимы только при действии read с одним значением",
  ],
  designation: ['write it as "M{d}×{P}" or "G {size}"', "пишите «M{d}×{P}» или «G {size}»"],
  callback: ["expected a function", "ожидается функция"],
  paths: ["expected a path or a list of paths", "ожидается путь или список путей"],
} as const satisfies Record<string, readonly [string, string]>;

/** A message for zod, which takes only a string. `describeIssue` finds its Russian again. */
export function hint(name: keyof typeof HINTS): string {
  return HINTS[name][0];
}

/** The issue must have been parsed with `reportInput`, since the Russian names what was found. */
export function describeIssue(issue: core.$ZodIssue): Words {
  const own = Object.values(HINTS).find(([english]) => english === issue.message)?.[1];
  return inBoth(issue.message, own ?? (russian().localeError(issue as core.$ZodRawIssue) as string));
}
