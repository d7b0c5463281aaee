import type { Extreme } from "../../../extract/notation/extremes.js";
import { extremeIn, spellExtremes } from "../../../extract/notation/extremes.js";
import { fold } from "../../../extract/notation/markup.js";
import { ofLaw } from "../../../messages/laws.js";
import { range } from "../../../primitives/collections.js";
import type { CheckSpec } from "../../../schema/recipe.js";
import type { CellReading } from "../../core/readings.js";
import type { Field, Sheet } from "../sheets.js";
import type { Break, Pattern } from "./pattern.js";
import { numberAt } from "./pattern.js";

/** So many rows in order, for each that is not, show that two columns are the two limits of one quantity. */
const MIN_IN_ORDER = 4;

/** A minimum and a maximum of one quantity, in two columns whose headers differ in that word alone. */
export function findBoundPatterns({ fields, rows }: Sheet): Pattern[] {
  const plain = fields.filter(({ numeric, part }) => numeric && !part);
  const rest = ({ title }: Field, extreme: Extreme): string | undefined =>
    extremeIn(title) === extreme ? fold(spellExtremes(title).replace(extreme, "")) : undefined;
  return plain.flatMap((low): Pattern[] => {
    const quantity = rest(low, "min");
    const high = plain.find(
      (other) => Math.abs(other.at - low.at) === 1 && quantity !== undefined && rest(other, "max") === quantity,
    );
    if (!high) return [];
    const filled = range(rows).filter((row) => Number.isFinite(numberAt(low, row) + numberAt(high, row)));
    const crossed = filled.filter((row) => numberAt(low, row) > numberAt(high, row));
    if (filled.length - crossed.length < MIN_IN_ORDER * Math.max(1, crossed.length)) return [];
    const check: CheckSpec = {
      check: "holds",
      column: low.name,
      condition: `${low.name} <= ${high.name}`,
      reason: "The minimum is above the maximum",
    };
    const breaks = crossed.map((row): Break => {
      const [own, other] = [low.readings[row], high.readings[row]] as [CellReading, CellReading];
      return {
        row,
        field: low,
        against: [other],
        reason: ofLaw("above-maximum", { low: own.cell.text, high: other.cell.text }),
      };
    });
    return [{ check, breaks }];
  });
}
