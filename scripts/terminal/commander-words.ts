import { LANGUAGE } from "./language.js";

/** Commander has no locales, and hands over only finished English. These are all its own words that our commands show. */
const IN_RUSSIAN: readonly [RegExp, string][] = [
  [/^Usage:/, "Вызов:"],
  [/^Arguments:/, "Аргументы:"],
  [/^Options:/, "Ключи:"],
  [/^Commands:/, "Команды:"],
  [/^display help for command/, "показать справку по команде"],
  [/^output the version number/, "показать номер версии"],
  [/choices:/, "варианты:"],
  [/default:/, "по умолчанию:"],
  [/^error:/, "ошибка:"],
  [/missing required argument '(.*)'/, "не указан обязательный аргумент «$1»"],
  [/option '(.*)' argument missing/, "у ключа «$1» не указано значение"],
  [/required option '(.*)' not specified/, "не указан обязательный ключ «$1»"],
  [/option '(.*)' argument '(.*)' is invalid/, "ключу «$1» не подходит значение «$2»"],
  [/Allowed choices are/, "Допустимо:"],
  [/unknown option '(.*)'/, "неизвестный ключ «$1»"],
  [/unknown command '(.*)'/, "неизвестная команда «$1»"],
  [/too many arguments for '(.*)'\. Expected (\d+) \w+ but got/, "у «$1» лишние аргументы: нужно $2, указано"],
  [/Did you mean(?: one of)?/, "Может быть,"],
];

export function inOurLanguage(text: string): string {
  return LANGUAGE === "ru" ? IN_RUSSIAN.reduce((own, [english, russian]) => own.replace(english, russian), text) : text;
}
