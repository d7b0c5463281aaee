import { ofRow } from "../../messages/rows.js";
import { addTo, groupBy, once, unique } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import type { Entry, Placed } from "../bind/entry.js";
import { valueIn } from "../bind/entry.js";
import type { Model } from "../core/model.js";
import type { Copy } from "./copies.js";
import type { Identified } from "./identify.js";

/** The key columns that a label's cell fills, and what it says for them. A range fills two. */
function labelAt(model: Model, entry: Entry, cell: Cell | undefined): { names: string[]; text: string } {
  const names = model.spec.key.filter((name) => entry.readings[name]?.[0]?.cell === cell);
  return { names, text: names.map((name) => `${name} ${valueIn(entry, name)}`).join() };
}

/** The printed cells that say each label, in any table of any witness. */
function cellsByLabel(copies: readonly Copy[]): Map<string, Cell[]> {
  const found = new Map<string, Cell[]>();
  for (const { model, entries } of copies.filter(({ witness }) => !witness.guest)) {
    const seen = new Set<Cell>();
    for (const entry of entries)
      for (const { cell } of model.spec.key.flatMap((name) => entry.readings[name]?.[0] ?? []))
        if (seen.size < seen.add(cell).size) addTo(found, labelAt(model, entry, cell).text, cell);
  }
  return found;
}

/**
 * Joins rows that two witnesses label differently. If b alone has rows under "90–90", and a alone has the same figures
 * under "45–90", which the standard also prints elsewhere, then b has misread that one label.
 */
export function joinMisread(model: Model, own: readonly Identified[], all: readonly Copy[]): Identified[] {
  const voters = own.filter(({ witness }) => !witness.guest);
  if (voters.length < 2) return [...own];
  const printed = once(() => cellsByLabel(all));
  const idsOf = new Map(voters.map((copy) => [copy, new Set(copy.rows.map(({ key }) => key && model.idOf(key)))]));
  const beyond = (one: Identified, other: Identified): Placed[] =>
    one.rows.filter(({ key }) => key && !idsOf.get(other)?.has(model.idOf(key)));
  return own.map((copy) => {
    const moved = new Map<Placed, Placed>();
    for (const other of voters.includes(copy) ? voters.filter((one) => one !== copy) : []) {
      const [extra, lacking] = [beyond(copy, other), beyond(other, copy)];
      for (const name of extra.length > 0 && lacking.length > 0 ? model.spec.key : [])
        for (const [cell, rows] of groupBy(extra, ({ entry }) => entry.readings[name]?.[0]?.cell)) {
          const { names, text } = labelAt(model, (rows[0] as Placed).entry, cell);
          const restOf = ({ entry }: Placed): string =>
            model.columns.map((column) => (names.includes(column.name) ? "" : valueIn(entry, column.name))).join();
          if (printed().get(text)?.length !== 1) continue;
          const byRest = groupBy(lacking, restOf);
          const twins = rows.flatMap((row) => byRest.get(restOf(row)) ?? []);
          const [label, rival] = unique(
            twins.map(({ entry }) => labelAt(model, entry, entry.readings[name]?.[0]?.cell).text),
          );
          if (!label || rival || twins.length * 2 <= rows.length || (printed().get(label)?.length ?? 0) < 2) continue;
          const meant = Object.fromEntries(names.map((one) => [one, twins[0]?.key?.[one] ?? ""]));
          const evidence = ofRow("misread-label", { id: other.witness.id });
          for (const row of rows)
            moved.set(row, { ...row, key: { ...row.key, ...meant }, relabelled: { evidence, sure: true } });
        }
    }
    return moved.size > 0 ? { ...copy, rows: copy.rows.map((row) => moved.get(row) ?? row) } : copy;
  });
}
