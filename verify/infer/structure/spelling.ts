import { ofLaw } from "../../../messages/laws.js";
import { quantile, unique, uniqueBy } from "../../../primitives/collections.js";
import { describeFlaws } from "../../core/cause.js";
import type { Sheet } from "../sheets.js";
import type { Break, Pattern } from "./pattern.js";
import { numberAt } from "./pattern.js";

/** A column has a habit when it has this many plain figures, and so many for each that is not. */
const MIN_PLAIN = 8;
/** A figure that has lost its decimal sign is at least this many times the largest of its column. */
const MIN_EXCESS = 5;

/** A letter or a date among figures, and a whole number among fractions that a decimal sign would put in their midst. */
export function findSpellingPatterns({ fields }: Sheet): Pattern[] {
  return fields
    .filter(({ numeric, part }) => numeric && !part)
    .map((field): Pattern => {
      const cells = uniqueBy(
        field.readings.flatMap((reading, row) => (reading ? [{ reading, row }] : [])),
        ({ reading }) => reading.cell,
      );
      const plain = cells.filter(({ reading }) => !reading.flaw);
      // A letter at the end of a number makes a designation, such as 20б.
      const misspelt = cells.filter(
        ({ reading: { flaw, cell } }) =>
          flaw === "date" || (flaw === "letter" && !/^\d+[бВBSl]$|^[ВBS]\d+$/.test(cell.text)),
      );
      if (plain.length < MIN_PLAIN * Math.max(1, cells.length - plain.length)) return { breaks: [] };
      const breaks: Break[] = misspelt.map(({ reading, row }) => ({
        row,
        field,
        reason: describeFlaws([reading]),
        expected: reading.value,
      }));
      const [whole, more] = plain.filter(({ reading }) => reading.decimals === 0);
      const others = plain.filter((cell) => cell !== whole);
      const [places, mixed] = unique(others.map(({ reading }) => reading.decimals ?? 0));
      if (!whole || more || mixed !== undefined || others.length < MIN_PLAIN) return { breaks };
      const values = others.map(({ row }) => numberAt(field, row));
      const [low, high, own] = [quantile(values, 0), quantile(values, 1), numberAt(field, whole.row)];
      const mended = Number(`${own}e-${places}`);
      const isLost = own >= MIN_EXCESS * high && mended >= low && mended <= high;
      return {
        breaks: isLost
          ? [...breaks, { row: whole.row, field, reason: ofLaw("lost-comma", { low, high }), expected: String(mended) }]
          : breaks,
      };
    });
}
