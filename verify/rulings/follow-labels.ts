import { InputError } from "../../primitives/input-error.js";
import type { JudgedTable, Row } from "../core/verdict.js";
import { findingId, moveRow } from "../core/verdict.js";
/** A ruling on a label moves its rows. Two rows must never end up under one key. */
export function followLabels({ model, rows, findings }: JudgedTable): void {
  const moved = rows.filter((row) => model.spec.key.some((name) => row.cells.get(name)?.value !== row.key[name]));
  const refuse = (row: Row, cause: string): never => {
    const ruled = findings.find((finding) => finding.ruling && finding.verdicts.some((verdict) => verdict.row === row));
    throw new InputError(`The ruling on ${ruled && findingId(model.standard, ruled)} ${cause}`);
  };
  for (const row of moved) {
    row.readAs = row.id;
    const labels = model.spec.key.map((name) => [
      name,
      row.cells.get(name)?.value ?? refuse(row, "leaves a row without a label. Set its value."),
    ]);
    moveRow(model, row, Object.fromEntries(labels));
  }
  for (const row of moved)
    if (rows.some((other) => other !== row && other.id === row.id))
      refuse(
        row,
        `gives two rows the key ${model.labelOf(row.key)}. Hold it, set another value, or drop one of the rows.`,
      );
  if (moved.length > 0) rows.sort((a, b) => model.compareKeys(a.key, b.key));
}
