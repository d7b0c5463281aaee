import { placeOf } from "../../extract/blocks.js";
import { holdsFigures } from "../../extract/notation/compounds.js";
import { fold } from "../../extract/notation/markup.js";
import { compileFormula } from "../../formula/evaluate.js";
import { parseFormula } from "../../formula/parse.js";
import type { Model } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import type { Entry } from "./entry.js";
import { labelledKey, valueIn } from "./entry.js";

/** Applies a recipe's `marks` (a star on a pitch: not for new designs) and `means` (8h is 8h6h where P < 0.8). */
export function withImplied(model: Model, entries: Entry[]): Entry[] {
  return model.columns.reduce((own, column) => {
    const { marks, means } = column;
    if (marks) return withMarks(model, column.name, marks, own);
    return means === undefined ? own : own.map((entry) => withMeaning(model, column.name, means, entry));
  }, entries);
}

/** OCR and typists write the cross × as a Latin or a Cyrillic letter. */
const plain = (text: string): string => fold(text.replaceAll("×", "x"));

/**
 * Fills a column from footnote signs. A sign stands beside a figure, or alone in its place, and that cell then counts as
 * a dash. If no row has one, the copy has dropped them, and the column stays empty.
 */
function withMarks(model: Model, name: string, marks: Readonly<Record<string, string>>, entries: Entry[]): Entry[] {
  const signOf = ({ cell: { text } }: CellReading): string | undefined =>
    Object.keys(marks).find((sign) => sign && (holdsFigures(text) ? text.includes(sign) : plain(text) === plain(sign)));
  const found = entries.map(({ readings }) => {
    const own = model.columns.flatMap((column) =>
      column.marks ? [] : (readings[column.name] ?? []).map((reading) => ({ reading, column })),
    );
    return own.findLast(({ reading }) => signOf(reading)) ?? own.at(-1);
  });
  if (!found.some((one) => one && signOf(one.reading))) return entries;
  return entries.map((entry, at) => {
    const { reading, column } = found[at] ?? {};
    if (!reading || !column || entry.readings[name]) return entry;
    const sign = signOf(reading) ?? "";
    const { text, scanned, proofread } = reading.cell;
    const isAlone = sign !== "" && !holdsFigures(text);
    const cell = isAlone ? reading.cell : { text, ...placeOf(reading.cell), scanned, proofread };
    const readings = { ...entry.readings, [name]: [{ witness: reading.witness, cell, value: marks[sign] }] };
    if (!isAlone) return { ...entry, readings };
    const dashes = [...(entry.dashes ?? []), column.name];
    return { ...entry, readings: { ...readings, [column.name]: undefined }, dashes };
  });
}

function withMeaning(model: Model, name: string, means: string, entry: Entry): Entry {
  const key = labelledKey(model, entry);
  const value = key && compileFormula(parseFormula(means))(model.scopeOf(key))?.toString();
  if (value === undefined || value === valueIn(entry, name)) return entry;
  return {
    ...entry,
    readings: { ...entry.readings, [name]: entry.readings[name]?.map((reading) => ({ ...reading, value })) },
  };
}
