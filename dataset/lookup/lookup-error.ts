/** A designation that cannot be read, or a thread that the data has no figures for. */
export class LookupError extends Error {
  override readonly name = "LookupError";
  /** The nearest standard sizes, where the size is at fault. */
  readonly suggestions: string[];

  constructor(message: string, suggestions: string[] = []) {
    super(suggestions.length > 0 ? `${message} Nearest standard sizes: ${suggestions.join(", ")}.` : message);
    this.suggestions = suggestions;
  }
}
