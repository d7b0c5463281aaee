import type { Ruling } from "../../schema/rulings.js";
import type { Entry, Placed } from "../bind/entry.js";
import { labelledKey } from "../bind/entry.js";
import type { Keys } from "../bind/read-entries.js";
import type { Model, Values } from "../core/model.js";
import { readValue } from "../core/readings.js";
import { repairOf } from "../damage/damage.js";
import type { Copy } from "./copies.js";
import { solveRows } from "./solve.js";
import type { Roster, Testimony } from "./support.js";
import { keysById, supportOf, WEIGHT } from "./support.js";

/** A copy whose entries have their rows. */
export interface Identified extends Copy {
  readonly rows: readonly Placed[];
}

/** Gives every entry of every copy of one table its row. A file under check is held against the rows as they are published. */
export function identifyRows(
  model: Model,
  copies: readonly Copy[],
  siblings: readonly Copy[],
  roster: Roster | undefined,
  rulings: readonly Ruling[],
): Identified[] {
  const testimonyOf = ({ model, witness, keys }: Copy): Testimony => ({ model, witness: witness.id, keys });
  const identify = (copy: Copy, others: readonly Testimony[]): Identified => {
    const { scrambled, settle } = repairOf(copy.damage);
    const ownWeight = copy.witness.guest ? 0 : WEIGHT.label;
    const rows = solveRows(model, copy.entries, copy.proven, {
      support: supportOf(model, roster, others),
      ownWeight,
      ordered: !scrambled,
    });
    const settled = settle?.(model, copy.witness.id, rows) ?? { rows, findings: [] };
    return { ...copy, rows: settled.rows, findings: [...copy.findings, ...settled.findings] };
  };
  const voting = copies.filter(({ witness }) => !witness.guest);
  const related = [...voting, ...siblings].sort((a, b) =>
    a.witness.id < b.witness.id ? -1 : Number(a.witness.id > b.witness.id),
  );
  const voters = voting.map((copy) => identify(copy, related.filter((other) => other !== copy).map(testimonyOf)));
  const guests = copies.filter(({ witness }) => witness.guest);
  if (guests.length === 0) return voters;
  const published = voters.map((voter) =>
    testimonyOf({
      ...voter,
      keys: keysById(
        model,
        voter.rows.map(({ key }) => key),
      ),
    }),
  );
  const ruled = ruledKeys(
    model,
    voters.flatMap(({ rows }) => rows),
    rulings,
  );
  return [...voters, ...guests.map((copy) => identify(underRuledLabels(copy, ruled), published))];
}

/** The rows whose labels a ruling changes, by the id that they are published under. The ruling covers every row under that label. */
function ruledKeys(model: Model, rows: readonly Placed[], rulings: readonly Ruling[]): Keys {
  const moved = new Map<string, Values>();
  for (const { erratum, action, value } of rulings) {
    const [standard, table, id, name = ""] = erratum.split("/");
    if (standard !== model.standard || table !== model.spec.id || !model.spec.key.includes(name)) continue;
    const label = rows.find(({ key }) => key && model.idOf(key) === id)?.entry.readings[name]?.[0];
    const ruled =
      action === "reject"
        ? label?.value
        : value && readValue(value, { ...model.column(name), pattern: undefined })?.value;
    for (const { entry, key } of rows)
      if (key && label && ruled && key[name] !== ruled && entry.readings[name]?.[0]?.cell === label.cell)
        moved.set(model.idOf({ ...key, [name]: ruled }), key);
  }
  return moved;
}

/** If a ruling changed d = 13 to 18, a checked file's 18 is right, and is matched to the witnesses' row 13. */
function underRuledLabels(copy: Copy, ruled: Keys): Copy {
  const { model } = copy;
  if (ruled.size === 0) return copy;
  const entries = copy.entries.map((entry): Entry => {
    const own = labelledKey(model, entry);
    const key = own && ruled.get(model.idOf(own));
    if (!own || !key) return entry;
    const labels = model.spec.key.map((name) => [
      name,
      entry.readings[name]?.map((reading) => ({ ...reading, value: key[name], ruled: key[name] !== own[name] })),
    ]);
    return { ...entry, proposed: key, readings: { ...entry.readings, ...Object.fromEntries(labels) } };
  });
  return { ...copy, entries, proven: entries.map((entry, at) => entry.proposed ?? copy.proven[at]) };
}
