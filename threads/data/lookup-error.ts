import { ofThread } from "../../messages/threads.js";
import type { Language, Phrase } from "../../primitives/phrase.js";
import { inTurn, word } from "../../primitives/phrase.js";
/** A designation that cannot be read, or a thread that the data has no figures for. */
export class LookupError extends Error {
  override readonly name = "LookupError";
  /** The nearest standard sizes, where the size is at fault. */
  readonly suggestions: string[];
  /** The message without the suggestions, ready for either language. */
  declare readonly reason: Phrase;
  /** The same with them. */
  declare readonly phrase: Phrase;

  constructor(reason: Phrase, suggestions: string[] = [], language?: Language) {
    const phrase = suggestions.length > 0 ? inTurn(reason, ofThread("nearest", { sizes: suggestions })) : reason;
    super(word(phrase, language));
    this.suggestions = suggestions;
    Object.defineProperties(this, { reason: { value: reason }, phrase: { value: phrase } });
  }
}
