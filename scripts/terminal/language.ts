import { inBoth, type Language, type Words, word } from "../../primitives/phrase.js";

/** The last --lang. It is read ahead of the parser, whose own complaints have to be in that language. */
export function languageAsked(args: readonly string[]): Language | undefined {
  const options = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  return options
    .map((arg, at) => (options[at - 1] === "--lang" ? arg : /^--lang=(.*)/.exec(arg)?.[1]))
    .findLast((name) => name === "en" || name === "ru");
}

/** A script must get the same words on every machine, so the locale counts only on a terminal. */
export function defaultLanguage({ LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv, isTerminal: boolean): Language {
  if (!isTerminal) return "en";
  return /^ru(?![a-z])/i.test(LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale)
    ? "ru"
    : "en";
}

export const LANGUAGE = languageAsked(process.argv.slice(2)) ?? defaultLanguage(process.env, process.stdout.isTTY);

export function say(words: Words): string {
  return word(words, LANGUAGE);
}

export function inHelp(english: string, russian: string): string {
  return say(inBoth(english, russian));
}
