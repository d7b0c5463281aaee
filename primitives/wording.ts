import { closest, distance } from "fastest-levenshtein";
import type { Words } from "./phrase.js";
import { phrasebook } from "./phrase.js";

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

const hints = phrasebook({ nearest: [' Did you mean "{nearest}"?', " Может быть, «{nearest}»?"] });

/** ` Did you mean "x"?`, or nothing when no known name is near. */
export function didYouMean(name: string, known: readonly string[]): Words {
  if (known.length === 0) return "";
  const nearest = closest(name, known);
  return distance(name, nearest) <= Math.max(2, name.length / 3) ? hints("nearest", { nearest }) : "";
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function clip(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

/** A value of an erratum for a reader with the book open: minutes as degrees and minutes where the book has them so. */
export function asInPrint(value: string | null, { printed }: { printed: string | null }): string {
  if (printed?.startsWith("+") && /^[1-9]|^0\./.test(value ?? "")) return `+${value}`;
  if (value === null || !printed?.includes("°") || !/^\d+$/.test(value)) return value ?? "";
  return `${Math.floor(Number(value) / 60)}°${Number(value) % 60}′`;
}

export function megabytes(bytes: number): number {
  return Math.ceil(bytes / 2 ** 20);
}
