import { ofRow } from "../../messages/rows.js";
import { addTo, splitRuns, uniqueBy } from "../../primitives/collections.js";
import { some } from "../../primitives/phrase.js";
import type { CellReading } from "../core/readings.js";
import type { Finding } from "../core/verdict.js";
import { tableFinding } from "../core/verdict.js";
import { repairOf } from "../damage/damage.js";
import type { Keyed } from "./extra-rows.js";
import type { Identified } from "./identify.js";

/** This many wrong labels one after another are taken for a slipped column, and not for separate misreadings. */
const MIN_DISPLACED_RUN = 3;
/** A label that has slipped stands within this many rows of its own. */
const MAX_SLIP = 12;

/**
 * Removes labels that belong to other rows, as when 10, 12, 14 stand beside the values of 12, 14, 16, and reports them
 * as one finding. A label that still disagrees with its row's key afterwards was misread.
 */
export function takeDisplacedLabels(copy: Identified, rows: readonly Keyed[]): { rows: Keyed[]; findings: Finding[] } {
  const { model, witness } = copy;
  const displaced = new Set<CellReading>(copy.looseLabels);
  const stripped = new Map<Keyed, string[]>();
  let guessed = true;
  for (const name of model.spec.key) {
    const labelOf = ({ entry }: Keyed): CellReading | undefined => entry.readings[name]?.[0];
    const agrees = (row: Keyed): boolean => labelOf(row)?.value === row.key[name] || !labelOf(row);
    if (rows.every(agrees)) continue;
    const right = new Set(rows.filter(agrees).map((row) => labelOf(row)?.cell));
    const runs = splitRuns(rows.entries(), ([, a], [, b]) => agrees(a) || agrees(b)).filter((run) =>
      run.some(([, row]) => !agrees(row)),
    );
    const throughout =
      repairOf(copy.damage).throughout &&
      new Set(runs.flat().map(([, row]) => labelOf(row)?.cell)).size > MIN_DISPLACED_RUN;
    const isNeighbours = ([at, row]: [number, Keyed]): boolean =>
      rows.slice(Math.max(0, at - MAX_SLIP), at + MAX_SLIP).some(({ key }) => key[name] === labelOf(row)?.value);
    for (const run of runs) {
      const slipped =
        new Set(run.map(([, row]) => labelOf(row)?.cell)).size >= MIN_DISPLACED_RUN &&
        run.filter(isNeighbours).length >= run.length - 1;
      const ownerless = run.every(([, { entry }]) => entry.inherited.includes(name));
      for (const [, row] of run) {
        const label = labelOf(row) as CellReading;
        if (!throughout && !slipped && !right.has(label.cell) && !ownerless) continue;
        for (const reading of row.entry.readings[name] ?? []) displaced.add(reading);
        addTo(stripped, row, name);
        // On a page we guess which rows a merged label covers, so a displaced one may be our fault and is only a note.
        guessed &&=
          label.cell.page !== undefined &&
          (ownerless ||
            right.has(label.cell) ||
            !run.every(([, { entry }]) => !entry.inherited.includes(name)) ||
            Boolean(label.cell.scanned));
      }
    }
  }
  if (displaced.size === 0) return { rows: [...rows], findings: [] };
  const keys = [...stripped.keys()].map(({ key }) => key);
  const finding = tableFinding(model, {
    name: `layout/${witness.id}-labels`,
    subject: ofRow("displaced-in", { id: witness.id }),
    severity: witness.guest && !guessed ? "error" : "note",
    summary: ofRow("displaced", { count: keys.length }),
    keys,
    evidence: keys.length > 0 ? [some(keys.map(model.labelOf))] : [],
    readings: uniqueBy(displaced, ({ cell }) => cell),
  });
  const without = (row: Keyed, names: readonly string[]): Keyed => ({
    ...row,
    entry: {
      ...row.entry,
      readings: Object.fromEntries(Object.entries(row.entry.readings).filter(([name]) => !names.includes(name))),
    },
  });
  return {
    rows: rows.map((row) => (stripped.has(row) ? without(row, stripped.get(row) ?? []) : row)),
    findings: [finding],
  };
}
