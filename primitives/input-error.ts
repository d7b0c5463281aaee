import { type Phrase, word } from "./phrase.js";

/** A fault in what the user gave us. The phrase names the file, the place and the cause; commands exit 2. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The message, ready for either language. `message` is its English. */
  declare readonly phrase: Phrase;

  constructor(phrase: Phrase, options?: ErrorOptions) {
    super(word(phrase), options);
    Object.defineProperty(this, "phrase", { value: phrase });
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
