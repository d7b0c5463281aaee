import { placeOf } from "../../extract/blocks.js";
import { holdsFigures } from "../../extract/notation/compounds.js";
import { compileFormula } from "../../formula/evaluate.js";
import { parseFormula } from "../../formula/parse.js";
import type { Model } from "../core/model.js";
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

/** Fills a column from footnote signs. If no row has one, the copy has dropped them, and the column stays empty. */
function withMarks(model: Model, name: string, marks: Readonly<Record<string, string>>, entries: Entry[]): Entry[] {
  const signs = Object.keys(marks).filter(Boolean);
  const found = entries.map(({ readings }) => {
    const own = model.columns.flatMap((column) => readings[column.name] ?? []);
    const marked = own.findLast(
      ({ cell }) => signs.some((sign) => cell.text.includes(sign)) && holdsFigures(cell.text),
    );
    return { reading: marked ?? own.at(-1), sign: signs.find((sign) => marked?.cell.text.includes(sign)) ?? "" };
  });
  if (found.every(({ sign }) => sign === "")) return entries;
  return entries.map((entry, at) => {
    const { reading, sign = "" } = found[at] ?? {};
    if (!reading || entry.readings[name]) return entry;
    const cell = {
      text: reading.cell.text,
      ...placeOf(reading.cell),
      scanned: reading.cell.scanned,
      proofread: reading.cell.proofread,
    };
    return {
      ...entry,
      readings: { ...entry.readings, [name]: [{ witness: reading.witness, cell, value: marks[sign] }] },
    };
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
