import { badRuling } from "../../messages/errors/rulings.js";
import { InputError } from "../../primitives/input-error.js";
import type { Phrase } from "../../primitives/phrase.js";
import type { JudgedTable, Row } from "../core/verdict.js";
import { findingId, moveRow } from "../core/verdict.js";
/** A ruling on a label moves its rows. Two rows must never end up under one key. */
export function followLabels({ model, rows, findings }: JudgedTable): void {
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
    moveRow(model, row, Object.fromEntries(labels));
  }
  for (const row of moved)
    if (rows.some((other) => other !== row && other.id === row.id))
      refuse(row, badRuling("same-key", { row: model.labelOf(row.key) }));
  if (moved.length > 0) rows.sort((a, b) => model.compareKeys(a.key, b.key));
}
