import type { JudgedTable } from "../verdict.js";
import { labelledKey, type Shown } from "./entry.js";

/** A file under check may have a row under the label that a ruling gave it. It is then held against that row. */
export function followRuledKeys({ model, rows }: JudgedTable, { entries, body }: Shown): void {
  const moved = new Map(rows.flatMap(({ id, formerKey }) => (formerKey ? [[id, formerKey]] : [])));
  for (const entry of entries) {
    const key = labelledKey(model, entry);
    const former = key && moved.get(model.idOf(key));
    if (!former) continue;
    entry.key = former;
    for (const name of model.spec.key.filter((column) => former[column] !== key[column])) {
      for (const { cell } of entry.readings.get(name) ?? []) body.delete(cell);
      entry.readings.delete(name);
    }
  }
}
