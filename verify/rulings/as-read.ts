import { unique } from "../../primitives/collections.js";
import type { Placed } from "../bind/entry.js";
import { valueIn } from "../bind/entry.js";
import type { Model } from "../core/model.js";
import type { Finding, JudgedTable, Row } from "../core/verdict.js";
import { judgeRow } from "../judge/rows.js";
import { lineId } from "../rows/extra-rows.js";
import type { Draft } from "../rows/gather.js";
import type { Identified } from "../rows/identify.js";

/** One table as the witnesses have it. Rulings name its rows, so no ruling changes their ids. */
export interface TableAsRead extends JudgedTable {
  readonly copies: readonly Identified[];
  /** The entries that stand for its rows. */
  readonly kept: ReadonlySet<Placed>;
}

/** A standard judged without its rulings. */
export interface AsRead {
  readonly tables: readonly TableAsRead[];
  readonly findings: readonly Finding[];
}

/** What a ruling can name in a table. */
export interface Lines {
  /** The row that each entry of a witness was read as. */
  readonly rowOf: ReadonlyMap<Placed, Row>;
  /** Lines that are left out of the table, as their key is unreadable, repeated or in no roster. */
  readonly loose: readonly Row[];
}

const known = new WeakMap<TableAsRead, Lines>();

export function linesOf(table: TableAsRead): Lines {
  const lines = known.get(table) ?? findLines(table);
  known.set(table, lines);
  return lines;
}

function findLines({ model, rows, copies, kept }: TableAsRead): Lines {
  const gathered = new Map(rows.map((row) => [row.gatheredAs, row]));
  const taken = new Set(rows.map(({ id }) => id));
  const [rowOf, loose] = [new Map<Placed, Row>(), [] as Row[]];
  for (const { witness, rows: lines } of copies)
    for (const placed of lines) {
      const { entry, key } = placed;
      if (key && kept.has(placed)) {
        rowOf.set(placed, gathered.get(model.idOf(key)) as Row);
        continue;
      }
      const name = lineId(model, witness.id, entry);
      let id = name;
      for (let count = 2; taken.has(id); count++) id = `${name}-${count}`;
      const labels = model.spec.key.map((column) => [column, valueIn(entry, column)]);
      const partial = key ?? Object.fromEntries(labels.filter(([, value]) => value !== undefined));
      const row = rowAlone(model, { id, key: partial, entries: new Map([[witness, { entry, key: partial }]]) });
      taken.add(id);
      rowOf.set(placed, row);
      loose.push(row);
    }
  return { rowOf, loose };
}

/** A row that stands in no table yet. */
export function rowAlone(model: Model, draft: Pick<Draft, "id" | "key" | "entries" | "lost">): Row {
  return judgeRow(model, { ...draft, rivals: [], doubts: [], attested: true }, () => true);
}

export function witnessesOf({ cells }: Row): string[] {
  return unique([...cells.values()].flatMap(({ readings }) => readings.map(({ witness }) => witness)));
}
