import { ofLaw } from "../../../messages/laws.js";
import { groupBy, range, uniqueBy } from "../../../primitives/collections.js";
import type { CellReading } from "../../core/readings.js";
import { slipsOf } from "../../core/slips.js";
import type { Field, Sheet } from "../sheets.js";
import type { Break, Pattern } from "./pattern.js";
import { numberAt, stretchesOf } from "./pattern.js";

/** A series is this long, takes so many different values, and has at most one break in so many cells. */
const SERIES = { length: 8, distinct: 0.7, cellsPerBreak: 8 } as const;
/** In typical steps of the series: a cell nearer than this to its place may be a size that was put in out of turn. */
const MIN_STEPS_AWAY = 3;

/** A series that rises but for one cell, where one slip of the pen would explain that cell. */
export function findSeriesPatterns(sheet: Sheet): Pattern[] {
  const { fields, places } = sheet;
  const isMatrix = places[0]?.column !== undefined;
  return fields
    .filter(({ numeric, part }) => numeric && !part)
    .flatMap((field): Pattern[] => {
      const inBody = isMatrix && field === fields.at(-1);
      const lines = inBody
        ? (["line", "column"] as const).flatMap((side) => [
            ...groupBy(places.keys(), (row) => places[row]?.[side]).values(),
          ])
        : stretchesOf(sheet, field);
      const judged = lines.map((rows) =>
        judgeSeries(
          field,
          rows.filter((row) => Number.isFinite(numberAt(field, row))),
        ),
      );
      const breaks = uniqueBy(
        judged.flatMap((found) => found ?? []),
        ({ row }) => row,
      );
      return [{ breaks }];
    });
}

/** Nothing if the cells are no rising series. */
export function judgeSeries(field: Field, rows: readonly number[]): Break[] | undefined {
  const values = rows.map((row) => numberAt(field, row));
  if (values.length < SERIES.length || new Set(values).size < SERIES.distinct * values.length) return undefined;
  const falls = range(values.length).filter((at) => (values[at] as number) < (values[at - 1] ?? -Infinity));
  if (falls.length * SERIES.cellsPerBreak > values.length) return undefined;
  const suspects = falls.map((fall) =>
    [fall - 1, fall].flatMap((at): Break[] => {
      const [before, own, after] = [values[at - 1], values[at] as number, values[at + 1]];
      if (before === undefined || after === undefined || before >= after) return [];
      if (Math.abs(own - (before + after) / 2) < (MIN_STEPS_AWAY * (after - before)) / 2) return [];
      const [reading, ...around] = [at, at - 1, at + 1].map((index) => field.readings[rows[index] as number]) as [
        CellReading,
        CellReading,
        CellReading,
      ];
      const fitting = slipsOf(own.toFixed(reading.decimals)).filter((value) => value > before && value < after);
      const reason = ofLaw("out-of-series", { before: around[0].cell.text, after: around[1].cell.text });
      return fitting.length > 0
        ? [
            {
              row: rows[at] as number,
              field,
              reason,
              against: around,
              expected: fitting.length === 1 ? String(fitting[0]) : undefined,
            },
          ]
        : [];
    }),
  );
  // A fall that no single cell explains is where the series starts again, and then it is none.
  return suspects.every(({ length }) => length === 1) ? suspects.flat() : undefined;
}
