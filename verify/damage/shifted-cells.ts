import { isBlank } from "../../extract/notation/figures.js";
import type { Line } from "../../extract/table/table.js";
import { ofRow } from "../../messages/rows.js";
import { minBy } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import type { Binding, Entry, Read } from "../bind/entry.js";
import { labelledKey, ownReadings, tally, valueIn } from "../bind/entry.js";
import type { Reader } from "../bind/read-entries.js";
import { readEntries } from "../bind/read-entries.js";
import type { Model } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import { tableFinding } from "../core/verdict.js";

/** One wrong value costs 1 and must not set off the search for a shift. */
const SHIFT_SUSPECTED_AT = 1.25;
const ABSENT_COST = 0.4;
/** A shift must save more than one wrong value (cost 1), since a single value may fit by chance. */
const MIN_SHIFT_GAIN = 1.05;
const MAX_SHIFTED_WIDTH = 60;
/** After this many lines searched in vain, the faults are of another kind and the search would only take time. */
const MAX_FAILED_SEARCHES = 2000;

export function shiftName(witness: string): string {
  return `layout/${witness}-shifted`;
}

/** Reads a table line by line. A cell too many or too few moves the rest of its line sideways, in any copy. */
export function readUnshifted(reader: Reader, bindings: readonly Binding[], guest: boolean): Read {
  const { model, witness } = reader;
  const moved = new Map<Line["printed"], CellReading[]>();
  let failed = 0;
  const entries = readEntries(reader, bindings, (line, binding, read, straight) => {
    const { printed, places } = line;
    const last = binding.blocks[0]?.at(-1)?.at ?? 0;
    const costOf = (cells: readonly (Cell | undefined)[], entry: Entry): number =>
      faultsIn(model, entry) +
      (binding.asPrinted
        ? cells.filter((cell, at) => at > last && cell && !isBlank(cell.text)).length +
          ABSENT_COST * model.columns.filter(({ name, optional }) => !optional && !entry.readings[name]).length
        : 0);
    const cost = costOf(line.cells, straight);
    if (
      cost < SHIFT_SUSPECTED_AT ||
      printed.length > MAX_SHIFTED_WIDTH ||
      failed > MAX_FAILED_SEARCHES ||
      (!model.exact.some(({ inferred }) => !inferred) && !binding.asPrinted)
    )
      return straight;
    const rows = printed.flatMap((cell, at): (Cell | undefined)[][] => [
      (printed as (Cell | undefined)[]).toSpliced(at, 0, undefined),
      ...(cell.text === "" ? [printed.toSpliced(at, 1)] : []),
    ]);
    const tried = rows.flatMap((row) => {
      const cells = places.map((at) => row[at]);
      const entry = read(cells);
      // A shift explains nothing if it only pushes the offending cell out of the table.
      const dropped = entry ? Math.max(0, ownReadings(straight).length - ownReadings(entry).length) : 0;
      return entry
        ? [
            {
              row,
              entry,
              cost:
                costOf(cells, entry) +
                (places.length === printed.length && binding.asPrinted && !printed.at(-1)?.text ? 0 : dropped),
            },
          ]
        : [];
    });
    const best = minBy(tried, (option) => option.cost);
    if (!best || best.cost > cost - MIN_SHIFT_GAIN || best.cost >= 1) {
      failed++;
      return straight;
    }
    // Columns set apart by spaces cannot show an empty first cell, and that is nobody's fault.
    if (best.row[0] !== undefined) moved.set(printed, [...(moved.get(printed) ?? []), ...ownReadings(best.entry)]);
    return best.entry;
  });
  const readings = [...moved.values()].flat();
  const finding = tableFinding(model, {
    name: shiftName(witness),
    subject: ofRow("shifted-cells-in", { id: witness }),
    severity: misleads(guest, readings) ? "error" : "note",
    summary: ofRow("shifted-cells", { count: moved.size }),
    readings,
  });
  return { entries, findings: moved.size > 0 ? [finding] : [] };
}

/** Whether shifted cells are an error: yes in a checked file, but not on a page, where we may have misread them. */
export function misleads(guest: boolean, readings: readonly CellReading[]): boolean {
  return guest && readings.some(({ cell }) => cell.page === undefined);
}

function faultsIn(model: Model, entry: Entry): number {
  const unreadable = model.columns.filter(
    ({ name, exact }) => !exact && entry.readings[name] && valueIn(entry, name) === undefined,
  );
  return tally(model, entry, labelledKey(model, entry)).misfit + unreadable.length;
}
