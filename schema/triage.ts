import { unique } from "./collections.js";
import type { Erratum, Reading } from "./published.js";

/** A proved fault in one value, label or constant, as opposed to one in rows or layout. */
export function isWrongValue({ severity, kind }: Pick<Erratum, "severity" | "kind">): boolean {
  return severity === "error" && (kind === "value" || kind === "label" || kind === "constant");
}

/** It waits for a person: nothing has moved it from `reported`, and it is more than a note. */
export function isOpen({ severity, status }: Pick<Erratum, "severity" | "status">): boolean {
  return severity !== "note" && (status === "reported" || status === "held");
}

/** A reading as a ruling quotes it. */
export function quote({ witness, text }: Pick<Reading, "witness" | "text">): string {
  return `${witness}: ${text}`;
}

/** Enough to notice that a long finding has changed, and few enough to read. */
const MAX_QUOTES = 24;

export function quoteReadings({ readings }: Pick<Erratum, "readings">): string[] {
  return unique(readings.map(quote)).slice(0, MAX_QUOTES);
}

/** A value of an erratum for a reader with the book open: minutes as degrees and minutes where the book has them so. */
export function asInPrint(value: string | null, { printed }: Pick<Erratum, "printed">): string {
  if (value === null || !printed?.includes("°") || !/^\d+$/.test(value)) return value ?? "";
  return `${Math.floor(Number(value) / 60)}°${Number(value) % 60}′`;
}
