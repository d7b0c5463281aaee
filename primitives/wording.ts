import { closest, distance } from "fastest-levenshtein";
import { some, word } from "./phrase.js";

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

/** "a, b, c and 4 more" */
export function listSome(items: readonly string[], most = 12): string {
  return word(some(items, most));
}

/** ` Did you mean "x"?`, or nothing when no known name is near. */
export function didYouMean(name: string, known: readonly string[]): string {
  if (known.length === 0) return "";
  const nearest = closest(name, known);
  return distance(name, nearest) <= Math.max(2, name.length / 3) ? ` Did you mean "${nearest}"?` : "";
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function clip(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / 2 ** 20)} MB`;
}

/** A value of an erratum for a reader with the book open: minutes as degrees and minutes where the book has them so. */
export function asInPrint(value: string | null, { printed }: { printed: string | null }): string {
  if (printed?.startsWith("+") && /^[1-9]|^0\./.test(value ?? "")) return `+${value}`;
  if (value === null || !printed?.includes("°") || !/^\d+$/.test(value)) return value ?? "";
  return `${Math.floor(Number(value) / 60)}°${Number(value) % 60}′`;
}
