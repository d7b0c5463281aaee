import type { Words } from "../../primitives/phrase.js";
import type { ColumnSpec } from "../../schema/recipe.js";
import type { Series } from "../core/precision.js";
import { seriesOf } from "../core/precision.js";
import { findLaws } from "./laws/find-laws.js";
import { describeLaw, formulaOf } from "./laws/law.js";
import { nounIn, resultIn } from "./names.js";
import type { Field, Sketch } from "./sketch.js";
import { isCode } from "./sketch.js";

/** The columns as numbers. */
export function seriesIn({ fields }: Sketch): Series[] {
  return fields.map((field) => ({
    ...seriesOf(field.numeric ? field.readings : []),
    label: field.label,
    result: resultIn(field.title),
    given: holdsFractions(field),
  }));
}

/** A law as a recipe states it, and as a reader would. */
export interface ProposedLaw {
  column: string;
  inputs: string[];
  /** Absent where some rows break it on purpose. No check is then fit for the column, since each would doubt those rows. */
  spec?: Partial<ColumnSpec>;
  text: Words;
}

/** A formula for each of the asked columns that follows a law. */
export function proposeLaws(sketch: Sketch, isAsked: (field: Field) => boolean): ProposedLaw[] {
  const { fields } = sketch;
  const [columns, names] = [seriesIn(sketch), fields.map(({ name }) => name)];
  const isWeighed = fields.some(({ title }) => /^(?:area|mass)$/.test(nounIn(title) ?? ""));
  // Fractions that fill only some rows are equivalents of another size, and OCR misreads their small figures.
  const isUsable = (field: Field): boolean =>
    field.numeric &&
    !isCode(field) &&
    (field.part?.of ?? "size") === "size" &&
    !(isWeighed && isDeviation(field)) &&
    (!holdsFractions(field) || field.readings.every((reading) => reading && !reading.cell.scanned));
  const laws = findLaws(
    columns.map((series, at) => ({ ...series, known: !isAsked(fields[at] as Field) })),
    fields.flatMap((field, at) => (isUsable(field) ? [at] : [])),
  );
  return laws.map(({ column, obeyed }) => {
    const { law, rounding, slack, padded, band, partial } = obeyed;
    const isMixed = rounding.decimals === undefined;
    return {
      column: names[column] as string,
      inputs: law.inputs.map((at) => names[at] as string),
      text: describeLaw(obeyed, column, names),
      spec: partial
        ? undefined
        : {
            ...(isMixed ? { decimals: columns[column]?.roundings[1]?.decimals, mixed: true } : rounding),
            formula: formulaOf(law, names),
            slack: String(slack),
            padded,
            inferred: true,
            ...(band && { band: bandOf(band) }),
          },
    };
  });
}

/** Signed figures under a header that calls them deviations. Beside a mass they rise with it in steps, and follow no law. */
function isDeviation({ part, title, readings }: Field): boolean {
  return (
    part?.of === "deviations" ||
    (nounIn(title) === "deviation" &&
      readings.every((reading) => !reading?.value || /^[-+±−–—0]/.test(reading.cell.text)) &&
      readings.some((reading) => reading?.value))
  );
}

function bandOf(share: number): [number, number] {
  return [Number((1 - share).toFixed(3)), Number((1 + share).toFixed(3))];
}

function holdsFractions({ readings }: Field): boolean {
  return readings.filter((reading) => reading?.cell.text.includes("/")).length * 3 > readings.filter(Boolean).length;
}
