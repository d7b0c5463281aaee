import { InputError } from "../../primitives/input-error.js";
import type { JudgedTable } from "../verdict.js";
import { findingId, moveRow } from "../verdict.js";
/** A ruling on a label moves its rows. Two rows must never end up under one key. */
export function followLabels({ model, rows, findings }: JudgedTable): void {
  const moved = rows.filter((row) => model.spec.key.some((name) => row.cells.get(name)?.value !== row.key[name]));
  for (const row of moved) {
    const ruled = findings.find(
      (finding) => finding.ruling && finding.verdicts.some((verdict) => verdict.row === row && verdict.column.isKey),
    );
    const refuse = (cause: string): never => {
      throw new InputError(`The ruling on ${ruled && findingId(model.standard, ruled)} ${cause}`);
    };
    const key = Object.fromEntries(
      model.spec.key.map((name) => [
        name,
        row.cells.get(name)?.value ?? refuse("leaves a row without a label. Set its value."),
      ]),
    );
    if (rows.some((other) => other.id === model.idOf(key)))
      refuse(`gives two rows the key ${model.labelOf(key)}. Hold it, or set another value.`);
    moveRow(model, row, key);
  }
  if (moved.length > 0) rows.sort((a, b) => model.compareKeys(a.key, b.key));
}
