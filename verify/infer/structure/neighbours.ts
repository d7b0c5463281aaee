import { ofLaw } from "../../../messages/laws.js";
import { groupBy, range, uniqueBy } from "../../../primitives/collections.js";
import { Exact } from "../../formula/decimal.js";
import { magnitude, type Series } from "../precision.js";
import type { Field, Sheet } from "../sheets.js";
import type { Break, Pattern, Support } from "./pattern.js";

import { byProduct } from "./product.js";
import { bySmoothness } from "./smoothness.js";
import type { Opinion, Spot, Strip } from "./spot.js";

/** Zeros at the end of a figure may be rounding, but no table of computed values has fewer digits than this. */
const MIN_FIGURES = 3;

/** Checks the cells that no law gives by the cells around them. */
export function findNeighbourPatterns(sheet: Sheet, series: readonly Series[], lawful: ReadonlySet<number>): Pattern[] {
  const { fields, places, table } = sheet;
  const lines = [...groupBy(places.keys(), (row) => places[row]?.line).values()];
  const bodyAt = table.matrix && table.matrix[0] + 1;
  const keyed = table.matrix ? range(table.matrix[1] - table.matrix[0], table.matrix[0]) : [];
  const figures = fields.flatMap((field, index) => (field.numeric && !field.part ? [{ field, index }] : []));
  const cut = ({ field, index }: (typeof figures)[number]): Strip[] => {
    const spotAt = (row: number | undefined): Spot | undefined =>
      row === undefined ? undefined : spotOf(field, series[index] as Series, row);
    if (field.at !== bodyAt) return [lines.map(([row]) => spotAt(row))];
    const byColumn = lines.map((rows) => new Map(rows.map((row) => [places[row]?.column, row])));
    return keyed.map((column) => byColumn.map((rows) => spotAt(rows.get(column))));
  };
  const across = figures.find(({ field }) => field.at === table.matrix?.[0])?.field;
  const down = figures.filter(({ field }) => field.label && field !== across).map(({ field }) => field);
  const free = figures.filter(({ field, index }) => !field.label && !lawful.has(index));
  if (free.length === 0) return [];

  const strips = new Map(figures.map((figure) => [figure, cut(figure)]));
  const stripsOf = (figure: (typeof figures)[number]): Strip[] => strips.get(figure) ?? [];
  const body = free.filter(({ field }) => field.at === bodyAt).flatMap(stripsOf);
  const isFree = new Set(free.map(({ field }) => field));
  const opinions = [
    ...byProduct(figures.filter(({ field }) => field !== across).flatMap(stripsOf), ({ field }) => isFree.has(field)),
    ...down.flatMap((axis) => free.flatMap(stripsOf).flatMap((strip) => bySmoothness(strip, axis))),
    ...(across
      ? lines.flatMap((_, line) =>
          bySmoothness(
            body.map((strip) => strip[line]),
            across,
          ),
        )
      : []),
  ];
  const breaks: Break[] = [];
  const supports: Support[] = [];
  for (const own of groupBy(opinions, ({ spot }) => spot.reading).values()) {
    // A whole row may be off the curve of its columns by right, so one line that bears a cell out clears it.
    const agreeing = own.find(({ spot, centre, reach }) => Math.abs(spot.value - centre) <= reach);
    if (agreeing) supports.push({ ...agreeing.spot, centre: agreeing.centre, reach: agreeing.reach });
    else breaks.push(breakOf(own));
  }
  return [{ breaks, supports }];
}

function spotOf(field: Field, { values, printedUnits, coarseUnits }: Series, row: number): Spot | undefined {
  const [reading, value] = [field.readings[row], values[row] ?? 0];
  if (!reading || !(value > 0)) return undefined;
  const coarsest = 10 ** (magnitude(value) + 1 - MIN_FIGURES);
  const unit = Math.max(printedUnits[row] ?? 1, Math.min(coarseUnits[row] ?? 1, coarsest));
  return { row, field, reading, value, unit };
}

function breakOf(opinions: readonly Opinion[]): Break {
  const { spot, centre, by, from, swapped } = opinions[0] as Opinion;
  // The figure itself may have lost a digit, so its neighbours say how finely it is printed.
  const { unit } = from[0] as Spot;
  const expected = swapped?.reading.value ?? new Exact(centre).toNearest(unit.toPrecision(1)).toFixed();
  const against = uniqueBy(from, ({ reading }) => reading).map(({ reading }) => reading);
  const reason = swapped
    ? ofLaw("changed-places", { other: swapped.reading.cell.text })
    : ofLaw(by, { expected, cells: against.map(({ cell }) => cell.text).join("; ") });
  return { ...spot, reason, expected, against, heir: swapped };
}
