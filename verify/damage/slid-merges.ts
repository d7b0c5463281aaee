import { ofRow } from "../../messages/rows.js";
import { groupBy, isDefined, splitRuns } from "../../primitives/collections.js";
import type { Binding, Placed, Read } from "../bind/entry.js";
import { type Entry, labelledKey, tally } from "../bind/entry.js";
import type { Reader } from "../bind/read-entries.js";
import { readEntries } from "../bind/read-entries.js";
import { type Column, expectedIn, fits, type Model, type Values } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import { type Finding, tableFinding } from "../core/verdict.js";
import { align } from "./align.js";

/** Costs of placing a cell: a right value that slid 3 rows (0.43) is likelier than a wrong value in its place (1). */
const COST = { displaced: 0.4, perRow: 0.01, wrong: 1, leftOut: 1.5 } as const;

/** Only the first label is on every row. Every other cell may have landed on any row near its own. */
export function readMerged(reader: Reader, bindings: readonly Binding[]): Read {
  const { model } = reader;
  const adrift = model.columns.map(({ name }) => name).filter((name) => name !== model.spec.key[0]);
  return {
    entries: readEntries(reader, bindings).map((entry) => ({ ...entry, dashes: undefined, adrift })),
    findings: [],
  };
}

/** Slid cells fail their formulas until they are put back, so the sample keeps only rows with a fitting value. */
export function sampleMerged(reader: Reader, binding: Binding): Entry[] {
  const { model } = reader;
  const entries = readEntries(reader, [binding]);
  const fitting = entries.filter((entry) => tally(model, entry, labelledKey(model, entry)).fit > 0);
  return fitting.length > 0 ? fitting : entries;
}

/** An entry while its cells are being moved. */
interface Moving {
  readonly key: Values;
  readonly readings: Map<string, readonly CellReading[] | undefined>;
  readonly inherited: Set<string>;
}

/**
 * A merged cell lands on any one of the rows it covers, or slides off them. Rows for which the formula gives the same
 * value form a group, and the printed values are laid on the groups in order.
 */
export function spreadMergedCells(
  model: Model,
  witness: string,
  placed: readonly Placed[],
): { rows: Placed[]; findings: Finding[] } {
  const moving = placed.map(
    ({ entry, key }) =>
      key && { key, readings: new Map(Object.entries(entry.readings)), inherited: new Set(entry.inherited) },
  );
  const entries = moving.filter(isDefined);
  // A format with real merged cells, such as HTML with rowspan, says which rows each covers, so nothing is moved.
  const cells = entries.flatMap((entry) =>
    model.exact.flatMap(({ name }) => entry.readings.get(name)?.[0]?.cell ?? []),
  );
  const hasTrueSpans = new Set(cells).size < cells.length && !cells.some(({ centred }) => centred);
  const displaced: CellReading[] = [];
  const leftOut: CellReading[] = [];
  for (const column of model.columns) {
    if (column.name !== model.spec.key[0] && !hasTrueSpans) spreadColumn(model, column, entries, displaced, leftOut);
  }
  const finding = tableFinding(model, {
    name: `layout/${witness}-merged`,
    subject: ofRow("merged-in", { id: witness }),
    severity: leftOut.length > 0 ? "suspect" : "note",
    summary: ofRow("merged", { count: displaced.length }),
    evidence: leftOut.map(({ cell }) => ofRow("fits-no-row", { text: cell.text })),
    readings: [...displaced, ...leftOut],
  });
  const rows = placed.map((row, at) => {
    const { readings, inherited } = moving[at] ?? {};
    return readings && inherited
      ? { ...row, entry: { readings: Object.fromEntries(readings), inherited: [...inherited] } }
      : row;
  });
  return { rows, findings: finding.readings.length > 0 ? [finding] : [] };
}

function spreadColumn(
  model: Model,
  column: Column,
  entries: readonly Moving[],
  displaced: CellReading[],
  leftOut: CellReading[],
): void {
  const { name } = column;
  const rows = entries.map((entry, at) => {
    const scope = model.scopeOf(entry.key);
    const reading = entry.inherited.has(name) ? undefined : entry.readings.get(name)?.[0];
    return {
      entry,
      at,
      scope,
      reading,
      expected: column.isKey ? entry.key[name] : expectedIn(scope, column)?.toString(),
    };
  });
  type Row = (typeof rows)[number];
  const groups = splitRuns(rows, (a, b) => a.expected !== b.expected);
  const cells = [
    ...groupBy(
      rows.filter((row) => row.reading),
      (row) => row.reading?.cell,
    ).values(),
  ];
  const away = (item: number, place: number): number => {
    const [cell = [], group = []] = [cells[item], groups[place]];
    return Math.max(0, (group[0]?.at ?? 0) - (cell.at(-1)?.at ?? 0), (cell[0]?.at ?? 0) - (group.at(-1)?.at ?? 0));
  };
  const suits = (reading: CellReading | undefined, row: Row): boolean =>
    row.expected === undefined ||
    reading?.value === row.expected ||
    (!column.isKey && fits(reading?.value, column, row.scope));
  const { places } = align(cells.length, groups.length, {
    leaveOut: COST.leftOut,
    share: (item, place) =>
      [item - 1, item].every((at) => away(at, place) === 0) ||
      (column.isKey && cells[item]?.[0]?.reading?.value === cells[item - 1]?.[0]?.reading?.value),
    place(item, place) {
      const [distance, right] = [away(item, place), suits(cells[item]?.[0]?.reading, groups[place]?.[0] as Row)];
      if (distance === 0) return right ? 0 : COST.wrong;
      return right ? COST.displaced + COST.perRow * distance : Number.POSITIVE_INFINITY;
    },
  });
  for (const { entry } of rows) {
    entry.readings.delete(name);
    entry.inherited.delete(name);
  }
  for (const [item, place] of places.entries()) {
    const cell = cells[item] as Row[];
    const { reading, at } = cell[0] as Row & { reading: CellReading };
    if (place < 0) leftOut.push(reading);
    else if (away(item, place) > 0) displaced.push(reading);
    for (const row of groups[place] ?? [])
      if (row.at >= at || !row.entry.readings.has(name)) row.entry.readings.set(name, [reading]);
    // A cell that is known to span rows covers them all, also where their formulas differ in the last digit.
    if (place >= 0 && cell.length > 1)
      for (const row of cell) if (suits(reading, row)) row.entry.readings.set(name, [reading]);
  }
  for (const cell of cells.filter(({ length }) => length > 1)) {
    for (const { entry, reading } of cell)
      if (reading && !entry.readings.has(name)) entry.readings.set(name, [reading]);
  }
}
