import { ofCheck } from "../../messages/checks.js";
import { median } from "../../primitives/collections.js";
import type { SeriesSpec } from "../../schema/recipe.js";
import type { Remark } from "../core/remarks.js";
import { doubt } from "../core/remarks.js";
import { cellOf, type JudgedTable } from "../core/verdict.js";
import { groupRows } from "./rises.js";

/** Two values cannot outvote each other. */
const MIN_STEPS = 3;

/** The values of one block stand in known ratios, which is far sharper than an approximate formula. */
export function* checkSeries({ rows, model }: JudgedTable, series: SeriesSpec): Generator<Remark> {
  const ratios = new Map(series.ratios);
  for (const block of groupRows(
    rows,
    model.spec.key.filter((name) => name !== series.along),
  )) {
    const cells = block.flatMap((row) => {
      const [cell, ratio] = [cellOf(row, series.value), ratios.get(row.key[series.along] ?? "")];
      return cell.value === undefined || ratio === undefined ? [] : [{ cell, ratio, base: Number(cell.value) / ratio }];
    });
    if (cells.length < MIN_STEPS) continue;
    for (const own of cells) {
      const base = median(cells.filter((other) => other !== own).map((other) => other.base));
      if (Math.abs(own.base / base - 1) <= series.tolerance) continue;
      yield doubt(own.cell, ofCheck("near-block", { value: Number((base * own.ratio).toPrecision(3)) }));
    }
  }
}
