const LOWERED = "₀₁₂₃₄₅₆₇₈₉";
const GREEK: Readonly<Record<string, string>> = { alpha: "α", beta: "β", gamma: "γ" };

/** A column's name as a book would print it: d3_min is d₃ min, and dalpha_external is dα external. */
export function symbolOf(name: string): string {
  const [symbol = "", ...words] = name.split("_");
  const lettered = symbol.replace(/alpha|beta|gamma/, (letter) => GREEK[letter] ?? letter);
  const lowered = lettered.replace(/(?<=^\p{L}{1,2})\d$/u, (digit) => LOWERED.charAt(Number(digit)));
  return [lowered, ...words].join(" ");
}

/** Gives a text with the names of these columns as symbols. A name inside the id of an erratum stays as it is. */
export function symboliser(columns: readonly { name: string; type: string }[]): (text: string) => string {
  const names = new Set(columns.map(({ name }) => name));
  return (text) => text.replace(/(?<![\w/])[A-Za-z]\w+(?![\w/])/g, (name) => (names.has(name) ? symbolOf(name) : name));
}

const SYMBOL =
  /^(?:d?(?:alpha|beta|gamma)|[A-Za-z]{1,2}|[A-Za-z]?[A-Z][A-Za-z]?)\d?(?:_(?:min|max|es|ei|ES|EI|[A-Za-z]|\d+))*$/;

/** Whether a name is a symbol, as d2_min and TD1 are, and not a word of a recipe, such as "deviation" or "d_upto". */
export function isSymbol(name: string): boolean {
  return SYMBOL.test(name);
}
