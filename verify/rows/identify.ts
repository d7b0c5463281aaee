import type { Placed } from "../bind/entry.js";
import { repairOf } from "../damage/damage.js";
import type { Copy } from "./copies.js";
import { solveRows } from "./solve.js";
import type { Roster, Testimony } from "./support.js";
import { keysById, supportOf, WEIGHT } from "./support.js";

/** A copy whose entries have their rows. */
export interface Identified extends Copy {
  readonly rows: readonly Placed[];
}

function testimonyOf({ model, witness, keys }: Copy): Testimony {
  return { model, witness: witness.id, keys };
}

function identify(copy: Copy, roster: Roster | undefined, others: readonly Testimony[]): Identified {
  const { model } = copy;
  const { scrambled, settle } = repairOf(copy.damage);
  const rows = solveRows(model, copy.entries, copy.proven, {
    support: supportOf(model, roster, others),
    ownWeight: copy.witness.guest ? 0 : WEIGHT.label,
    ordered: !scrambled,
  });
  const settled = settle?.(model, copy.witness.id, rows) ?? { rows, findings: [] };
  return { ...copy, rows: settled.rows, findings: [...copy.findings, ...settled.findings] };
}

/** Gives every entry of the witnesses' copies of one table its row. `siblings` are copies of tables with the same rows. */
export function identifyRows(copies: readonly Copy[], siblings: readonly Copy[], roster?: Roster): Identified[] {
  const related = [...copies, ...siblings].sort((a, b) =>
    a.witness.id < b.witness.id ? -1 : Number(a.witness.id > b.witness.id),
  );
  return copies.map((copy) => identify(copy, roster, related.filter((other) => other !== copy).map(testimonyOf)));
}

/** The same for a file under check, which is held against the rows as they are published. */
export function identifyGuest(guest: Copy, voters: readonly Identified[], roster?: Roster): Identified {
  const published = voters.map((voter) =>
    testimonyOf({
      ...voter,
      keys: keysById(
        guest.model,
        voter.rows.map(({ key }) => key),
      ),
    }),
  );
  return identify(guest, roster, published);
}
