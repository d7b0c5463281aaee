import { isDoubtful, isSteady } from "../../extract/sightings.js";
import { badRecipe } from "../../messages/errors/recipes.js";
import { ofRow } from "../../messages/rows.js";
import { groupBy, range, splitRuns, unique, uniqueBy } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import type { Phrase, Words } from "../../primitives/phrase.js";
import { some } from "../../primitives/phrase.js";
import type { Entry, Placed } from "../bind/entry.js";
import { ownReadings, tally, valueIn } from "../bind/entry.js";
import type { Model, Values } from "../core/model.js";
import { tableName } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import type { Finding, Witness } from "../core/verdict.js";
import { tableFinding } from "../core/verdict.js";
import { repairOf } from "../damage/damage.js";
import type { Copy } from "./copies.js";
import type { Identified } from "./identify.js";
import type { Roster } from "./support.js";

export type Keyed = Placed & { readonly key: Values };

export interface Sifted {
  /** The one entry that stands for each row, in the order of print. */
  readonly kept: readonly Keyed[];
  /** By row id, an entry that claims a kept row with other values. */
  readonly rivals: ReadonlyMap<string, Entry>;
  readonly findings: readonly Finding[];
}

/** More runs of repeated or unlisted rows than this are one finding. */
const MAX_SINGLE_RUNS = 200;
const MAX_NAMED_ROWS = 60;

/** Keeps one entry for each row, and reports the rest. A row not in the roster goes even if it obeys its formulas. */
export function siftRows(copy: Identified, roster: Roster | undefined): Sifted {
  const { model } = copy;
  const named = copy.rows.filter((row): row is Keyed => row.key !== undefined);
  const keyed = named.filter((row) => !loneFigureOf(model, row));
  const ids = keyed.map(({ key }) => model.idOf(key));
  const best = new Map<string, Keyed>();
  const rivals = new Map<string, Entry>();
  for (const [at, row] of keyed.entries()) {
    if (row.isRepeat) continue;
    const id = ids[at] as string;
    const other = best.get(id);
    const [winner, loser] = other && faultsOf(model, other) <= faultsOf(model, row) ? [other, row] : [row, other];
    best.set(id, winner);
    if (loser) rivals.set(id, loser.entry);
  }
  requireTellingKey(copy, keyed, best);
  const fates = keyed.map((row, at) =>
    roster && !row.vouched && !roster.keys.has(ids[at] as string)
      ? "unlisted"
      : best.get(ids[at] as string) === row
        ? "kept"
        : "repeated",
  );
  const report = (fate: "repeated" | "unlisted"): Finding[] => {
    const places = range(keyed.length).filter((at) => fates[at] === fate);
    const runs = splitRuns(places, (a, b) => b !== a + 1);
    const together = repairOf(copy.damage).throughout || runs.length > MAX_SINGLE_RUNS;
    return (together && places.length > 0 ? [places] : runs).map((run) => {
      const rows = run.map((at) => keyed[at] as Keyed);
      const differences = together
        ? []
        : rows
            .slice(0, MAX_NAMED_ROWS)
            .flatMap(({ entry, key }) =>
              differencesOf(model, entry, fate === "repeated" ? best.get(model.idOf(key))?.entry : undefined),
            );
      return extraRows(
        copy,
        rows,
        together ? `extra-row/${copy.witness.id}-${fate}` : `${ids[run[0] as number]}/${copy.witness.id}-${fate}`,
        ofRow(fate, { id: copy.witness.id, count: rows.length, roster: roster?.name ?? "" }),
        differences,
      );
    });
  };
  return {
    kept: keyed.filter((_, at) => fates[at] === "kept"),
    rivals,
    findings: [
      ...report("repeated"),
      ...report("unlisted"),
      ...nameless(copy),
      ...named.flatMap((row) => loneFinding(copy, row)),
    ],
  };
}

/** The only figure in a group of dashes, such as the 12 in "— 12 — —". Such a row is reported and left out. */
function loneFigureOf({ columns }: Model, { entry, vouched }: Keyed): CellReading | undefined {
  if (vouched || (entry.dashes?.length ?? 0) < 2) return undefined;
  const own = columns.flatMap(({ name, isKey, marks }) => (isKey || marks ? [] : (entry.readings[name] ?? [])));
  const [figure, other] = own.filter(({ flaw }) => flaw !== "dash");
  return own.length > 2 && !other ? figure : undefined;
}

function loneFinding(copy: Copy, row: Keyed): Finding[] {
  const figure = loneFigureOf(copy.model, row);
  if (!figure) return [];
  const finding = extraRows(copy, [row], `${copy.model.idOf(row.key)}/extra-row`, ofRow("lone"), []);
  return [{ ...finding, severity: "error", origin: isSteady(figure.cell) ? "print" : "undetermined", wrong: [figure] }];
}

/** If 5 rows or more, and 20% of all, repeat a key with other values, the recipe's key lacks a column, such as P. */
const CLASHES = { rows: 5, share: 0.2 } as const;

function requireTellingKey(
  { model, witness, damage }: Copy,
  rows: readonly Keyed[],
  kept: ReadonlyMap<string, Keyed>,
): void {
  if (witness.guest || damage || kept.size === rows.length) return;
  const clashes = rows.flatMap(({ entry, key }) =>
    differencesOf(model, entry, kept.get(model.idOf(key))?.entry).map(() => key),
  );
  if (clashes.length >= Math.max(CLASHES.rows, CLASHES.share * rows.length))
    throw new InputError(
      badRecipe("key-repeats", {
        file: witness.file,
        names: model.spec.key.join(", "),
        table: tableName(model),
        length: clashes.length,
        length2: rows.length,
        row: model.labelOf(clashes[0] as Values),
      }),
    );
}

function extraRows(
  { model, witness: { id } }: Copy,
  rows: readonly Keyed[],
  name: string,
  summary: Phrase,
  differences: Phrase[],
): Finding {
  const keys = uniqueBy(rows, ({ key }) => model.idOf(key)).map(({ key }) => key);
  // A speck that is read as a dash makes a second line of a scanned row, with nothing of its own.
  const isOurSplit =
    differences.length === 0 && rows.every(({ entry }) => entry.dashes && ownReadings(entry)[0]?.cell.scanned);
  return tableFinding(model, {
    name,
    subject: keys.length === 1 ? model.labelOf(keys[0] as Values) : ofRow("rows-of", { count: rows.length, id }),
    kind: "extra-row",
    severity: isOurSplit
      ? "note"
      : differences.length > 0 && model.exact.every(({ inferred }) => inferred)
        ? "suspect"
        : "error",
    witness: id,
    keys,
    summary,
    evidence: [...(keys.length > 1 ? [listRows(model, keys)] : []), ...differences],
    readings: rows.flatMap(({ entry }) => ownReadings(entry)),
  });
}

export function listRows(model: Model, keys: readonly Values[]): Words {
  return some(
    keys.map(model.labelOf).map((label) => (label.includes(",") ? `(${label})` : label)),
    MAX_NAMED_ROWS,
  );
}

/** Sets the origin of extra rows: OCR if another complete witness lacks them, the print if two witnesses have them. */
export function traceExtraRows(model: Model, findings: readonly Finding[], witnesses: readonly Witness[]): Finding[] {
  const voters = witnesses.filter(({ guest, partial }) => !guest && !partial);
  const extras = findings.filter(({ kind }) => kind === "extra-row");
  // Two witnesses with the same stray row make one finding, which is as sure as the surer of them.
  const joined = [...groupBy(findings, (one) => (one.kind === "extra-row" ? one.name : one)).values()].map((same) => ({
    ...(same.find(({ origin }) => origin === "print") ?? (same[0] as Finding)),
    ...(same.length > 1 && {
      readings: same.flatMap(({ readings }) => readings),
      wrong: same.flatMap(({ wrong }) => wrong),
    }),
  }));
  return joined.map((finding) => {
    const others = voters.filter(({ id }) => id !== finding.witness);
    if (finding.kind !== "extra-row" || finding.origin === "print" || others.length === 0) return finding;
    const shared = new Set(
      extras.flatMap(({ witness, keys }) => (others.some(({ id }) => id === witness) ? keys.map(model.idOf) : [])),
    );
    const common = finding.keys.every((key) => shared.has(model.idOf(key)));
    return { ...finding, origin: !common ? "ocr" : voters.length > others.length ? "print" : "undetermined" };
  });
}

function differencesOf(model: Model, repeat: Entry, kept: Entry | undefined): Phrase[] {
  const others = model.columns.filter(
    ({ name }) => kept && valueIn(repeat, name) !== undefined && valueIn(repeat, name) !== valueIn(kept, name),
  );
  const values = others.map(({ name }) => `${name} = ${valueIn(repeat, name)}`).join(", ");
  return others.length > 0 ? [ofRow("repeat-differs", { values })] : [];
}

function faultsOf(model: Model, { entry, key, vouched }: Keyed): number {
  if (vouched) return -1;
  const mislabelled = model.spec.key.some((name) => valueIn(entry, name) !== key[name]);
  return (
    tally(model, entry, key).misfit +
    model.columns.filter(({ name }) => !entry.readings[name]).length +
    (mislabelled ? 0.5 : 0)
  );
}

/** The id of a line that is no row of the table, from its witness and its labels: "a-ПО" where OCR read "ПО" for 110. */
export function lineId(model: Model, witness: string, { readings }: Entry): string {
  const labels = unique(model.spec.key.map((name) => readings[name]?.[0]?.cell.text)).filter(Boolean);
  return [witness, ...(labels.length > 0 ? labels : ["blank"])].join("-").replace(/[^\p{L}\p{N}.]+/gu, "-");
}

function nameless({ model, witness: { id }, rows }: Identified): Finding[] {
  const entries = rows.filter(({ key }) => !key).map(({ entry }) => entry);
  const readings = entries.flatMap(ownReadings);
  if (readings.length === 0) return [];
  const sound = readings.filter(({ value, flaw, cell }) => value !== undefined && !flaw && !isDoubtful(cell));
  return [
    tableFinding(model, {
      name: `layout/${id}-nameless`,
      subject: ofRow("nameless-in", { id }),
      severity: sound.length * 2 > readings.length ? "suspect" : "note",
      summary: ofRow("nameless", { count: entries.length }),
      evidence: entries.slice(0, 3).map((entry) => {
        const texts = unique(ownReadings(entry).map(({ cell }) => cell)).map(({ text }) => text);
        return `${lineId(model, id, entry)}: ${texts.join("  ")}`;
      }),
      readings,
    }),
  ];
}
