import { stackedParts } from "../../extract/notation/compounds.js";
import { isDoubtful, isSteady, layerOf, rivalsOf } from "../../extract/sightings.js";
import { ofCell } from "../../messages/cells.js";
import { groupBy, unique, uniqueBy } from "../../primitives/collections.js";
import type { Phrase } from "../../primitives/phrase.js";
import { word } from "../../primitives/phrase.js";
import type { Origin, Severity } from "../../schema/vocabulary.js";
import { type CellReading, isUnsure, type Notation, readValue } from "./readings.js";

/** Whether a reading has a say in what is published. A file under check has none. */
export type Votes = (reading: CellReading) => boolean;

export interface Cause {
  origin: Origin;
  summary: Phrase;
  /** Only suspect, where nothing but our own OCR says the wrong thing, and does not say so steadily. */
  severity: Severity;
}

export function digitsOfValue(value: string | undefined): string | undefined {
  return value?.replace(/\D/g, "").replace(/^0+|0+$/g, "");
}

function wasSeen({ cell }: CellReading, notation: Notation, value: string | undefined): boolean {
  const parts = rivalsOf(cell).flatMap((text) => stackedParts(text) ?? text);
  return value !== undefined && parts.some((text) => readValue(text, notation)?.value === value);
}

/** Whether the page itself says this: both engines clearly read it again, and no reader ever saw the right value. */
export function isOnThePage(reading: CellReading, notation: Notation, right: string | undefined): boolean {
  const { cell, value } = reading;
  // A comma or a sign is the smallest mark on a page, and every look of ours can miss it alike.
  const isClear =
    digitsOfValue(value) !== digitsOfValue(right) || layerOf(cell) === cell.text || Boolean(cell.proofread);
  // The small type of a fraction is dropped by every look alike.
  if (notation.type === "fraction" && !cell.proofread) return false;
  if (reading.flaw === "dash") return Boolean(cell.scanned) && !isDoubtful(cell);
  return value !== undefined && isSteady(cell) && (cell.proofread || !wasSeen(reading, notation, right)) && isClear;
}

/** Says no more about the origin of wrong readings than the other readings prove. */
export function findCause(
  wrong: readonly CellReading[],
  right: readonly CellReading[],
  notation: Notation,
  votes: Votes,
  value?: string,
): Cause {
  const steady = wrong.filter((reading) => isOnThePage(reading, notation, value));
  const firm = wrong.filter((reading) => !reading.cell.scanned || steady.includes(reading));
  const severity = firm.length === 0 ? "suspect" : "error";
  const names = (readings: readonly CellReading[]): string[] => unique(readings.map(({ witness }) => witness));
  if (steady.length > 0)
    return { origin: "print", severity, summary: ofCell(steady[0]?.cell.proofread ? "proofread" : "on-the-page") };
  const agreeing = [
    ...groupBy(
      (firm.length > 0 ? wrong : []).filter((reading) => votes(reading) && !reading.flaw && !isUnsure(reading)),
      (reading) => reading.value,
    ).values(),
  ].find((group) => unique(group.map(({ witness }) => witness)).length > 1);
  const sides = { wrong: names(agreeing ?? []), right: names(right), count: names(right).length };
  if (right.length > 0 && agreeing)
    return { origin: "undetermined", severity, summary: ofCell("maybe-corrected", sides) };
  if (right.length > 0) return { origin: "ocr", severity, summary: ofCell("in-digitisation", sides) };
  if (agreeing) return { origin: "print", severity, summary: ofCell("probably-printed", sides) };
  return { origin: "undetermined", severity, summary: ofCell(firm.length === 0 ? "ocr-unsure" : "no-second-reading") };
}

export function describeFlaws(readings: readonly CellReading[]): Phrase[] {
  return uniqueBy(
    readings.flatMap(({ flaw, cell: { text } }) => (flaw ? [ofCell(flaw, { text })] : [])),
    word,
  );
}
