import type { Measurement } from "../../threads/thread.js";

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const PER_INCH = String.raw`(tpi|t\.p\.i\.?|threads?(?: per inch)?|(?:нит|вит)\S*(?: на дюйм)?)`;
const BETWEEN = `(?: ?[xх×*;@] ?|,? (?:(?:at|with|by|при|и|на) )?)`;
/** "20,9", "9.85 x 1.5", "20.8 mm at 14 tpi" or "20,8 мм, шаг 1,8". */
const MEASUREMENT = new RegExp(
  `^[Ø⌀]? ?${NUMBER}(?: ?(?:mm|мм))?(?:${BETWEEN}((?:pitch|шаг|P) ?=? ?)?${NUMBER} ?(?:${PER_INCH}|(mm|мм)(?: pitch)?)?)?$`,
  "i",
);

/** The ways to read a text as a measurement, likeliest first. With no unit, "20.8x14" may give a pitch or threads per inch. */
export function measurementsIn(text: string): Measurement[] {
  const [, first, named, second, perInch, metric] = MEASUREMENT.exec(text.replace(/\s+/g, " ")) ?? [];
  const [diameter, number] = [first, second].map((typed) => (typed ? Number(typed.replace(",", ".")) : undefined));
  if (diameter === undefined) return [];
  const ways = [
    { diameter, pitch: number },
    { diameter, tpi: number },
  ];
  return perInch ? ways.slice(1) : named || metric || number === undefined ? ways.slice(0, 1) : ways;
}
