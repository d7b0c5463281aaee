import { badRuling } from "../../messages/errors/rulings.js";
import { ofRuling } from "../../messages/rulings.js";
import { commonest, groupBy, unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { inTurn } from "../../primitives/phrase.js";
import type { AmendedChange, Amendment } from "../../schema/amendments.js";
import { NONE, ownReadings } from "../bind/entry.js";
import type { Model, Values } from "../core/model.js";
import { tableName } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import { isUnsure, readSlot } from "../core/readings.js";
import type { Amended, Finding, JudgedTable, Witness } from "../core/verdict.js";
import { tableFinding } from "../core/verdict.js";
import type { Keyed } from "../rows/extra-rows.js";
import type { Draft, Gathered } from "../rows/gather.js";
import { keyOfValues, readValues, refuser, sureValues } from "./corrigenda.js";

/**
 * The rows of a table as its amendments leave them. A figure that an amendment gives is one more reading, and those that
 * it supersedes are set aside, so the checks that follow judge the amended table as they would any other.
 */
export function withAmendments(
  model: Model,
  gathered: Gathered,
  amendments: readonly Amendment[],
  alternative?: JudgedTable,
): Gathered {
  if (amendments.length === 0 && !alternative) return gathered;
  let table = gathered;
  for (const [at, amendment] of amendments.entries()) {
    const later = amendments.slice(at + 1).flatMap(({ witness }) => witness ?? []);
    table = { ...table, drafts: table.drafts.map((draft) => reprinted(draft, amendment, later)) };
    for (const change of amendment.changes.filter((one) => one.table === model.spec.id))
      table = changed(model, table, change, amendment.name, later);
  }
  const outdated = table.drafts.map((draft) => withoutOutdated(model, draft, alternative));
  return {
    drafts: outdated.map(({ draft }) => draft),
    findings: [...table.findings, ...outdated.flatMap(({ findings }) => findings)],
  };
}

/** The readings of a cell in the standard so far: not in a file under check, nor in what a later amendment reprints. */
function standing({ entries }: Draft, column: string, later: readonly string[]): CellReading[] {
  return [...entries].flatMap(([{ id, guest }, { entry }]) =>
    guest || later.includes(id) ? [] : (entry.readings[column] ?? []),
  );
}

function without(draft: Draft, column: string, gone: readonly CellReading[]): Draft {
  const entries = [...draft.entries].map(([witness, placed]): [Witness, Keyed] => {
    const { entry } = placed;
    const left = entry.readings[column]?.filter((reading) => !gone.includes(reading));
    return [
      witness,
      left ? { ...placed, entry: { ...entry, readings: { ...entry.readings, [column]: left } } } : placed,
    ];
  });
  return { ...draft, entries: new Map(entries) };
}

function supersede(draft: Draft, column: string, step: Amended): Draft {
  const steps = [...(draft.amended?.get(column) ?? []), step];
  return { ...without(draft, column, step.readings), amended: new Map(draft.amended).set(column, steps) };
}

/** Each figure that an amendment reprints supersedes the earlier ones that differ from it. */
function reprinted(draft: Draft, { name, witness }: Amendment, later: readonly string[]): Draft {
  const own = [...draft.entries].find(([{ id }]) => id === witness)?.[1].entry.readings ?? {};
  return Object.entries(own).reduce((row, [column, fresh = []]) => {
    if (column in row.key || fresh.length === 0) return row;
    const readings = standing(row, column, later).filter((old) => fresh.every(({ value }) => value !== old.value));
    const superseded = commonest(readings.flatMap(({ value }) => value ?? []));
    return readings.length > 0 ? supersede(row, column, { amendment: name, superseded, readings }) : row;
  }, draft);
}

/** The row with the figures that an amendment gives, as if the amendment were a witness that has only those. */
function withFigures(model: Model, draft: Draft, amendment: string, texts: Values): Draft {
  const witness: Witness = { id: amendment, file: amendment, blocks: [], hash: "", partial: true, guest: false };
  const readings = Object.entries(texts).map(([name, text]) => {
    const notation = { [name]: { ...model.column(name), pattern: undefined } };
    return [name, readSlot(amendment, { text }, name, notation).map(([, reading]) => reading)];
  });
  const placed = { key: draft.key, entry: { readings: Object.fromEntries(readings), inherited: NONE } } as Keyed;
  return { ...draft, entries: new Map(draft.entries).set(witness, placed) };
}

function changed(model: Model, table: Gathered, change: AmendedChange, name: string, later: string[]): Gathered {
  const refuse = refuser(change, "change");
  const read = (texts: Values): Values => readValues(model, texts, refuse);
  if ("add" in change) return withRow(model, table, change, name);
  const where = Object.entries(read("remove" in change ? change.remove : change.row));
  const found = table.drafts.filter(({ key }) => where.every(([column, value]) => key[column] === value));
  if (found.length === 0) refuse(badRuling("no-row-in-table", { id: model.spec.id }));
  if ("remove" in change) return withoutRows(model, table, found, name);

  const { column } = change;
  if (model.spec.key.includes(column)) refuse(badRuling("amends-key", { column }));
  const [printed, value] = [change.printed, change.value].map((text) => read({ [column]: text })[column]);
  const replace = (draft: Draft): Draft => {
    // A witness may be of the edition before the amendment or after it.
    const before = standing(draft, column, later);
    const sure = sureValues(before);
    if (sure.length > 0 && !sure.some((one) => one === printed || one === value))
      refuse(badRuling("not-printed", { row: model.labelOf(draft.key), column, printed: change.printed, read: sure }));
    const readings = before.filter((one) => one.value !== value);
    const old = supersede(draft, column, { amendment: name, superseded: printed, readings });
    return withFigures(model, old, name, { [column]: change.value });
  };
  return { ...table, drafts: table.drafts.map((draft) => (found.includes(draft) ? replace(draft) : draft)) };
}

/** What was said of a row's being there or not, before an amendment settled it. */
function isAboutRow(model: Model, id: string): (finding: Finding) => boolean {
  return ({ keys }) => keys.length > 0 && keys.every((key) => model.idOf(key) === id);
}

function withRow(model: Model, table: Gathered, change: AmendedChange & { add: Values }, name: string): Gathered {
  const refuse = refuser(change, "change");
  const values = readValues(model, change.add, refuse);
  const key = keyOfValues(model, values, refuse);
  const id = model.idOf(key);
  const entries = table.drafts.find((draft) => draft.id === id)?.entries ?? new Map();
  const amended = new Map(Object.keys(values).map((column) => [column, [{ amendment: name, readings: [] }]]));
  const row: Draft = { id, key, entries, rivals: [], doubts: [], attested: true, amended };
  for (const [column, value] of Object.entries(values)) {
    const read = unique(standing(row, column, []).flatMap((one) => (isUnsure(one) ? [] : (one.value ?? []))));
    if (read.length > 0 && !read.includes(value))
      refuse(badRuling("adds-existing", { row: model.labelOf(key), column, value, read }));
  }
  return {
    drafts: [...table.drafts.filter((draft) => draft.id !== id), withFigures(model, row, name, change.add)],
    findings: table.findings.filter((finding) => entries.size === 0 || !isAboutRow(model, id)(finding)),
  };
}

function withoutRows(model: Model, table: Gathered, rows: readonly Draft[], name: string): Gathered {
  const notes = rows.map(({ id, key, entries, amended = new Map<string, readonly Amended[]>() }) =>
    tableFinding(model, {
      name: `${id}/withdrawn`,
      subject: model.labelOf(key),
      keys: [key],
      kind: "extra-row",
      summary: ofRuling("row-withdrawn", { name }),
      readings: [
        ...[...entries.values()].flatMap(({ entry }) => ownReadings(entry)),
        ...[...amended.values()].flat().flatMap(({ readings }) => readings),
      ],
    }),
  );
  const isLost = (finding: Finding): boolean =>
    finding.kind === "missing-row" && rows.some(({ id }) => isAboutRow(model, id)(finding));
  return {
    drafts: table.drafts.filter((draft) => !rows.includes(draft)),
    findings: [...table.findings.filter((finding) => !isLost(finding)), ...notes],
  };
}

const SUPERSEDED = "/superseded";

/** A file under check may have a superseded figure, or that of the table's `alternative`. That is a note, and no error. */
function withoutOutdated(model: Model, given: Draft, alternative?: JudgedTable): { draft: Draft; findings: Finding[] } {
  let draft = given;
  const findings: Finding[] = [];
  const other = alternative?.rows.find(({ id }) => id === given.id);
  for (const { name: column } of given.amended || other ? model.columns : []) {
    const now = commonest(standing(given, column, []).flatMap(({ value }) => value ?? []));
    const guests = [...given.entries].flatMap(([{ guest }, { entry }]) => (guest && entry.readings[column]) || []);
    for (const [value, readings] of groupBy(guests, (reading) => (reading.flaw ? undefined : reading.value))) {
      if (value === undefined || value === now) continue;
      const step = given.amended?.get(column)?.findLast(({ superseded }) => superseded === value);
      const isOther = alternative && other?.cells.get(column)?.value === value;
      const said = [
        ...(step ? [ofRuling("superseded", { value, name: step.amendment })] : []),
        ...(isOther ? [ofRuling("alternative", { value, table: tableName(alternative.model) })] : []),
      ];
      if (!said[0]) continue;
      draft = without(draft, column, readings);
      findings.push(
        tableFinding(model, {
          name: `${draft.id}/${column}${SUPERSEDED}`,
          subject: `${model.labelOf(draft.key)}, ${column}`,
          keys: [draft.key],
          column,
          kind: "conflict",
          summary: inTurn(said[0], ...said.slice(1)),
          readings,
          checked: true,
        }),
      );
    }
  }
  return { draft, findings };
}

/** Adds the value in force to a note on a superseded one. That waits for the verdict, since a reprint may be misprinted. */
export function withValuesInForce({ model, rows, findings }: JudgedTable): Finding[] {
  return findings.map((finding) => {
    if (!finding.name.endsWith(SUPERSEDED)) return finding;
    const id = model.idOf(finding.keys[0] ?? {});
    const cell = rows.find((row) => row.id === id)?.cells.get(finding.column ?? "");
    if (cell?.value === undefined || cell.status === "suspect") return finding;
    return { ...finding, summary: ofRuling("in-force", { said: finding.summary, value: cell.value }) };
  });
}

/** The book's own page still shows a superseded figure, and a reviewer who copies it must not put it back in force. */
export function refuseRevived({ model, rows }: JudgedTable): void {
  for (const row of rows)
    for (const [column, steps] of row.amended ?? []) {
      const [{ value } = {}] = row.cells.get(column)?.readings.filter(({ ruled }) => ruled) ?? [];
      const step = value !== undefined && steps.findLast(({ superseded }) => superseded === value);
      if (step && row.overruled?.get(column)?.every((reading) => reading.value !== value))
        throw new InputError(
          badRuling("revives", {
            cell: `${model.standard}/${model.spec.id}/${row.id}/${column}`,
            value,
            name: step.amendment,
          }),
        );
    }
}
