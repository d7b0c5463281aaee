import { ofLaw } from "../../../messages/laws.js";
import { commonest } from "../../../primitives/collections.js";
import type { CheckSpec } from "../../../schema/recipe.js";
import type { CellReading } from "../../core/readings.js";
import type { Sheet } from "../sheets.js";
import type { Break, Pattern } from "./pattern.js";
import { numberAt, stretchesOf } from "./pattern.js";

/** This many joints, and no fewer than so many for each that fails, show how the ranges of a column follow on. */
const MIN_JOINTS = 4;

/** Ranges that begin where the one above ends ("over 10 to 18"), or one unit later ("16–25"). */
export function findRangePatterns(sheet: Sheet): Pattern[] {
  return sheet.fields.flatMap((from, at): Pattern[] => {
    const to = sheet.fields[at + 1];
    if (
      from.part?.of !== "range" ||
      from.part.index !== 0 ||
      !to ||
      (sheet.table.matrix && from.at >= sheet.table.matrix[0])
    )
      return [];
    const stretches = stretchesOf(sheet, from);
    const joints = stretches.flatMap((rows) =>
      rows.slice(1).flatMap((row, index) => {
        const above = rows[index] as number;
        const [start, end, before, last] = [
          numberAt(from, row),
          numberAt(to, row),
          numberAt(from, above),
          numberAt(to, above),
        ];
        // A range that starts again from below opens another group, and a single size is no range.
        if (!(start > before) || end <= last || start === end || !(last > before)) return [];
        const unit = 10 ** -Math.max(from.readings[row]?.decimals ?? 0, to.readings[above]?.decimals ?? 0);
        return [{ row, above, last, unit, steps: Math.round((start - last) / unit) }];
      }),
    );
    const usual = commonest(joints.map(({ steps }) => steps)) ?? -1;
    const odd = joints.filter(({ steps }) => steps !== usual);
    if ((usual !== 0 && usual !== 1) || joints.length - odd.length < MIN_JOINTS * Math.max(1, odd.length)) return [];
    const breaks = odd.flatMap(({ row, above, last, unit, steps }): Break[] => {
      const [own, other] = [from.readings[row], to.readings[above]] as [CellReading, CellReading];
      // "From 55" after "to 50" skips sizes that are not made. "Over 55" skips sizes that are.
      if (steps > usual && usual === 0 && /^(?:от|from|\d)/iu.test(own.cell.text)) return [];
      const reason = ofLaw(steps > usual ? "ranges-gap" : "ranges-overlap", { other: other.cell.text });
      return [
        { row, field: from, reason, against: [other], expected: String(Number((last + usual * unit).toPrecision(12))) },
      ];
    });
    const whole =
      stretches.length === 1 && joints.length === (stretches[0]?.length ?? 0) - 1 && breaks.length === odd.length;
    const check: CheckSpec = {
      check: "ranges",
      from: from.name,
      to: to.name,
      within: [],
      ...(usual === 0 && { meet: true }),
    };
    return [{ breaks, check: whole ? check : undefined }];
  });
}
