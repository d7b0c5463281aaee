import type { Translator } from "../../messages/translate.js";
import type { Language, Words } from "../../primitives/phrase.js";
import { word } from "../../primitives/phrase.js";

const ENGLISH: Translator = { message: (text) => text, part: (text) => text };

let spoken: { language: Language; translator: Translator } = { language: "en", translator: ENGLISH };

/** The last --lang. It is read ahead of the parser, whose own complaints have to be in that language. */
export function languageAsked(args: readonly string[]): Language | undefined {
  const options = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  return options
    .map((arg, at) => (options[at - 1] === "--lang" ? arg : /^--lang=(.*)/.exec(arg)?.[1]))
    .findLast((name) => name === "en" || name === "ru");
}

/** Sets the language of the run. Only Russian pays for loading the catalogue. */
export async function speak(language: Language): Promise<void> {
  const translator = language === "ru" ? (await import("../../messages/russian/catalogue.js")).RUSSIAN : ENGLISH;
  spoken = { language, translator };
}

export function say(words: Words): string {
  return word(words, spoken.language);
}

/** An error or a warning, which the stages word in English. */
export function translate(message: string): string {
  return spoken.translator.message(message);
}

export function translateHelp(text: string): string {
  return spoken.translator.part(text);
}
