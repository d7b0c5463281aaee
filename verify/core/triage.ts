import { unique } from "../../primitives/collections.js";
import type { Erratum, Reading } from "../../schema/published.js";
import { SEVERITIES } from "../../schema/vocabulary.js";

/** A proved fault in one value, label or constant, as opposed to one in rows or layout. */
export function isWrongValue({ severity, kind }: Pick<Erratum, "severity" | "kind">): boolean {
  return severity === "error" && (kind === "value" || kind === "label" || kind === "constant");
}

/** A proved fault of the book itself, in a value or in a whole row. */
export function isMisprint({ severity, origin }: Pick<Erratum, "severity" | "origin">): boolean {
  return severity === "error" && origin === "print";
}

/** The order in which every listing gives errata: the books' misprints, wrong values of unknown origin, the copies' slips, doubts, and the rest. */
export function triage<Item extends Pick<Erratum, "severity" | "kind" | "origin">>(
  errata: readonly Item[],
): Record<"misprints" | "unsettled" | "slips" | "doubted" | "rest", Item[]> {
  const wrong = errata.filter((erratum) => isWrongValue(erratum) && !isMisprint(erratum));
  return {
    misprints: errata.filter(isMisprint),
    unsettled: wrong.filter(({ origin }) => origin !== "ocr"),
    slips: wrong.filter(({ origin }) => origin === "ocr"),
    doubted: errata.filter(({ severity }) => severity === "suspect"),
    rest: errata.filter((erratum) => !isWrongValue(erratum) && !isMisprint(erratum) && erratum.severity !== "suspect"),
  };
}

/** Proved before doubted, what may be in the book before what is not, and then the largest first. */
export function worstFirst(a: Pick<Erratum, "severity" | "origin" | "size">, b: typeof a): number {
  return (
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    Number(a.origin === "ocr") - Number(b.origin === "ocr") ||
    (b.size?.relative ?? 0) - (a.size?.relative ?? 0)
  );
}

/** Who made a ruling. A model's is never shown as a person's. */
export function authorOf({ by, modelLabelled }: NonNullable<Erratum["ruling"]>): string {
  return modelLabelled ? `${by} (model-labelled)` : by;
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

export function quoteReadings({ readings }: { readings: readonly Pick<Reading, "witness" | "text">[] }): string[] {
  return unique(readings.map(quote)).slice(0, MAX_QUOTES);
}
