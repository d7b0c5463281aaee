import { escapeRegExp } from "../primitives/escapes.js";

/**
 * An English text as the source words it, then its Russian. `{name}` is kept as it is, so a file's name or a quoted
 * cell never changes. `{+name}` is a cause or a part of a sentence, and is translated in its turn.
 */
export type Translation = readonly [string, string];

export const SLOT = /\{(\+?)(\w+)\}/g;

/** In characters. A longer message is mostly quoted text, and matching it would be slow. */
const MAX_LENGTH = 3000;

interface Pattern {
  english: RegExp;
  russian: string;
  nested: ReadonlySet<string>;
}

/** A sentence may be followed by others. A part of a sentence has to be the whole text. */
function compile([english, russian]: Translation, isSentence: boolean): Pattern {
  const nested = new Set<string>();
  const source = english.split(/(\{\+?\w+\})/).map((part, at, parts) => {
    if (at % 2 === 0) return escapeRegExp(part);
    const name = part.replace(/\W/g, "");
    if (part.includes("+")) nested.add(name);
    // In "a.yaml:3: id is missing." the opening slot takes "id", and leaves the place alone.
    return at === 1 && parts[0] === "" ? `(?<${name}>(?:(?![:.?] ).)+?)` : `(?<${name}>.*?)`;
  });
  return { english: new RegExp(`^${source.join("")}${isSentence ? "(?= |$)" : "$"}`, "s"), russian, nested };
}

/** The template with the most words of its own is tried first. */
function compileAll(book: readonly Translation[], areSentences: boolean): Pattern[] {
  const weight = ([english]: Translation): number => english.replace(SLOT, "").length;
  return book.toSorted((a, b) => weight(b) - weight(a)).map((entry) => compile(entry, areSentences));
}

export interface Translator {
  /** Places and sentences, as in "a.csv: no such file." What is not known stays English. */
  message(text: string): string;
  part(text: string): string;
}

export function translator(sentences: readonly Translation[], parts: readonly Translation[]): Translator {
  const [ofSentences, ofParts] = [compileAll(sentences, true), compileAll(parts, false)];

  function translateStart(text: string, patterns: readonly Pattern[]): string | undefined {
    for (const { english, russian, nested } of patterns) {
      const match = english.exec(text);
      if (!match) continue;
      const filled = russian.replace(SLOT, (_slot, _mark, name: string) => {
        const value = match.groups?.[name] ?? "";
        return nested.has(name) ? part(value) : value;
      });
      const rest = text.slice(match[0].length);
      return rest === "" ? filled : `${filled} ${message(rest.slice(1))}`;
    }
    return undefined;
  }

  function message(text: string): string {
    if (text.length > MAX_LENGTH) return text;
    const known = translateStart(text, ofSentences);
    if (known !== undefined) return known;
    const skipped = /^.*?[:.?] /s.exec(text)?.[0];
    return skipped === undefined ? text : skipped + message(text.slice(skipped.length));
  }

  function part(text: string): string {
    return translateStart(text, ofParts) ?? message(text);
  }

  return { message, part };
}
