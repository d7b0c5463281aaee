import { badRuling } from "../../messages/errors/rulings.js";
import { InputError } from "../../primitives/input-error.js";
import type { Phrase } from "../../primitives/phrase.js";
import { underKey } from "../core/remarks.js";
import type { JudgedTable, Row } from "../core/verdict.js";
import { findingId } from "../core/verdict.js";
/** A ruling on a label moves its rows. Two rows must never end up under one key. */
export function followLabels(table: JudgedTable): JudgedTable {
  const { model, rows, findings } = table;
  const moved = rows.filter((row) => model.spec.key.some((name) => row.cells.get(name)?.value !== row.key[name]));
  const refuse = (row: Row, cause: Phrase): never => {
    const ruled = findings.find((finding) => finding.ruling && finding.verdicts.some((verdict) => verdict.row === row));
    throw new InputError(badRuling("ruling", { erratum: ruled ? findingId(model.standard, ruled) : row.id, cause }));
  };
  for (const row of moved) {
    row.readAs = row.id;
    const labels = model.spec.key.map((name) => [
      name,
      row.cells.get(name)?.value ?? refuse(row, badRuling("label-missing")),
    ]);
    Object.assign(row, underKey(model, row, Object.fromEntries(labels)));
  }
  for (const row of moved)
    if (rows.some((other) => other !== row && other.id === row.id))
      refuse(row, badRuling("same-key", { row: model.labelOf(row.key) }));
  return { ...table, rows: rows.toSorted((a, b) => model.compareKeys(a.key, b.key)) };
}
