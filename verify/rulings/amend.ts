import { isBlank } from "../../extract/notation/figures.js";
import { badRuling } from "../../messages/errors/rulings.js";
import { ofRuling } from "../../messages/rulings.js";
import { groupBy, remember, unique } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import type { Ruling } from "../../schema/rulings.js";
import type { Placed } from "../bind/entry.js";
import { labelledKey } from "../bind/entry.js";
import type { Model, Values } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import type { Row } from "../core/verdict.js";
import type { Draft, Gathered, Overrule } from "../rows/gather.js";
import type { Identified } from "../rows/identify.js";
import { placeAfter } from "./answer.js";
import type { AsRead, TableAsRead } from "./as-read.js";
import { linesOf, witnessesOf } from "./as-read.js";
import { addedRow } from "./corrigenda.js";
import type { Resolved } from "./resolve.js";
import { counterOf, refuserOf } from "./rows.js";

/** What the rulings change in one table before its checks run, so that the checks see the ruled values. */
export interface RuledTable {
  /** The witnesses' copies without the dropped rows, and with each row under its ruled key. */
  readonly copies: readonly Identified[];
  /** The rows gathered from those copies, with the added rows and the ruled values. */
  amend(gathered: Gathered): Gathered;
  readonly keys: readonly Values[];
  /** The id that a row as it was read is gathered under again, if it is published. */
  idOf(row: Row): string | undefined;
}

interface Claim {
  readonly value: string | undefined;
  readonly by: Resolved;
}

/** The witness of a ruled value in a cell that no witness has. */
const REVIEWER = "ruling";

/** A roster is amended before the tables that it lists. */
export function ruledTablesOf({ tables }: AsRead, resolved: readonly Resolved[]): Map<Model, RuledTable> {
  const ruledTables = new Map<Model, RuledTable>();
  const amend = (table: TableAsRead): RuledTable =>
    remember(ruledTables, table.model, () => {
      const roster = tables.find(({ model }) => model.spec.id === table.model.spec.roster);
      return amendmentOf(table, resolved, roster && new Set(amend(roster).keys.map(table.model.idOf)));
    });
  for (const table of tables) amend(table);
  return ruledTables;
}

function amendmentOf(
  table: TableAsRead,
  all: readonly Resolved[],
  listed: ReadonlySet<string> | undefined,
): RuledTable {
  const { model } = table;
  const resolved = all.filter(({ finding }) => finding.model === model);
  const claims = new Map<Row, Map<string, Claim>>();
  for (const by of resolved)
    for (const [{ row, column }, value] of by.cells)
      remember(claims, row, () => new Map()).set(column.name, { value, by });
  const keys = keysOf(table, resolved, claims, listed);
  const isRekeyed = (row: Row): boolean =>
    model.spec.key.some((name) => claims.get(row)?.has(name) || keys.get(row)?.[name] !== row.key[name]);
  const idOf = (row: Row): string | undefined =>
    keys.has(row) ? (isRekeyed(row) ? model.idOf(keys.get(row) as Values) : row.gatheredAs) : undefined;
  for (const rows of groupBy(keys.keys(), (row) => model.idOf(keys.get(row) as Values)).values())
    refuseSameKey(model, rows, resolved, keys);
  const rowsAt = groupBy(keys.keys(), idOf);
  const vacated = new Set(table.rows.flatMap(({ gatheredAs = "" }) => (rowsAt.has(gatheredAs) ? [] : gatheredAs)));
  const dropped = new Set(resolved.flatMap(({ ruling, row }) => (ruling.action === "drop" && row) || []));
  const overrule = overruler();
  const { rowOf } = linesOf(table);
  const amendLine = (line: Placed): Placed[] => {
    const row = rowOf.get(line) as Row;
    const key = keys.get(row);
    if (dropped.has(row)) return [];
    if (!key) return line.key && vacated.has(model.idOf(line.key)) ? [{ ...line, isRepeat: true }] : [line];
    if (idOf(row) === row.gatheredAs) return [claims.has(row) ? { ...line, vouched: true } : line];
    const labels = model.spec.key
      .filter((name) => claims.get(row)?.has(name) || name === counterOf(model))
      .map((name) => [name, line.entry.readings[name]?.map((own) => overrule(own, key[name]))]);
    return [
      {
        entry: { ...line.entry, readings: { ...line.entry.readings, ...Object.fromEntries(labels) } },
        key,
        vouched: true,
      },
    ];
  };
  const guests = ({ entries }: Draft): string[] => [...entries.keys()].flatMap(({ id, guest }) => (guest ? id : []));
  const withClaims = (draft: Draft): Draft => {
    const rows = rowsAt.get(draft.id) ?? [];
    const own = rows.flatMap((row) => [...(claims.get(row) ?? [])]);
    const ruled = own.map(([name, { value, by }]): [string, Overrule] => {
      const isDoubted = by.ruling.modelLabelled || by.unconfirmed !== undefined;
      const readings = (read: readonly CellReading[]): CellReading[] => {
        const others = read.filter(({ witness }) => guests(draft).includes(witness));
        const voters = read.filter((reading) => !others.includes(reading));
        if (value === undefined) return others;
        if (by.ruling.modelLabelled && voters.length > 0 && voters.every((one) => one.value === value))
          return [...read];
        const doubt = isDoubted ? ofRuling("model-set") : undefined;
        return [
          ...(voters.length > 0 ? voters : [undefined]).map((one) => ({ ...overrule(one, value), doubt })),
          ...others,
        ];
      };
      return [name, { readings, isDash: value === undefined && isDash(by.ruling) }];
    });
    const readAs = rows.some((row) => row.id === draft.id || !isRekeyed(row)) ? undefined : rows[0]?.id;
    return ruled.length > 0 || readAs ? { ...draft, readAs, ruled: new Map(ruled) } : draft;
  };
  return {
    idOf,
    keys: [...keys.values()],
    copies: table.copies.map((copy) => ({ ...copy, rows: copy.rows.flatMap(amendLine) })),
    amend({ drafts, findings }) {
      const isRead = ({ entries }: Draft): boolean => [...entries.keys()].some(({ guest }) => !guest);
      const kept = drafts.filter((draft) => !vacated.has(draft.id) || draft.entries.size > 0);
      const unread = new Set(kept.filter((draft) => !isRead(draft)).map(({ id }) => id));
      const present = new Set(kept.map(({ id }) => id));
      const added = [...claims.keys()]
        .filter(
          (row) =>
            keys.has(row) &&
            (!present.has(idOf(row) as string) || (unread.has(idOf(row) as string) && !table.rows.includes(row))),
        )
        .map((row) => {
          const { draft, finding } = addedRow(model, keys.get(row) as Values, ofRuling("row-lost"));
          const name = row.gaps.get(model.spec.key[0] as string) ?? finding.name;
          const { entries = draft.entries } = kept.find(({ id }) => id === draft.id) ?? {};
          return { draft: { ...draft, entries, lost: name }, finding: { ...finding, name } };
        });
      const replaced = [...added.map(({ draft }) => draft.id), ...[...vacated].filter((id) => !present.has(id))];
      const names = new Set(replaced.flatMap((id) => [`${id}/missing-row`, `${id}/extra-row`]));
      return {
        drafts: [...kept.filter(({ id }) => !replaced.includes(id)), ...added.map(({ draft }) => draft)].map(
          withClaims,
        ),
        findings: [...findings.filter(({ name }) => !names.has(name)), ...added.map(({ finding }) => finding)],
      };
    },
  };
}

/** Whether a ruling that gives no value says that the page has a dash, and not that the page is garbled. */
function isDash({ action, value }: Ruling): boolean {
  return action !== "read" || value === undefined || isBlank(value);
}

/** Makes readings of ruled values. The rows under one merged cell still share a cell if they are ruled alike. */
function overruler(): (own: CellReading | undefined, value: string | undefined) => CellReading {
  const cells = new Map<Cell | undefined, Map<string, Cell>>();
  return (own, value = "") => {
    const made = (): Cell => ({
      ...own?.cell,
      text: own?.value === value && !own.flaw ? own.cell.text : value,
      proofread: true,
    });
    const cell = own
      ? remember(
          remember(cells, own.cell, () => new Map()),
          value,
          made,
        )
      : made();
    const decimals = own?.value === value ? own.decimals : undefined;
    return { witness: own?.witness ?? REVIEWER, cell, value, decimals, ruled: { own } };
  };
}

/** The key of each row that is published. A line that was left out comes in once a ruling has given it its key. */
function keysOf(
  table: TableAsRead,
  resolved: readonly Resolved[],
  claims: ReadonlyMap<Row, ReadonlyMap<string, Claim>>,
  listed: ReadonlySet<string> | undefined,
): Map<Row, Values> {
  const labels = new Map([...linesOf(table).rowOf].map(([{ entry }, row]) => [row, labelledKey(table.model, entry)]));
  const { model } = table;
  const rowsThat = (action: Ruling["action"]): Resolved[] => resolved.filter(({ ruling }) => ruling.action === action);
  const keys = new Map<Row, Values>();
  const keyed = linesOf(table).loose.filter((row) => model.spec.key.some((name) => claims.get(row)?.has(name)));
  for (const row of unique([...table.rows, ...keyed, ...rowsThat("add").map((one) => one.row as Row)])) {
    // A label 12 may have been taken for a roster's misread 13. It stands again once the roster is mended.
    const label = labels.get(row);
    const isFreed = label && listed?.has(model.idOf(label)) && !listed.has(row.id) && table.rows.includes(row);
    const key: Record<string, string> = { ...(isFreed ? label : row.key) };
    for (const [name, { value, by }] of claims.get(row) ?? [])
      if (model.column(name).isKey) key[name] = value ?? refuserOf(by.ruling)(badRuling("label-missing"));
    if (!keyed.includes(row) || model.spec.key.every((name) => name in key)) keys.set(row, key);
  }
  const numbered = numberRows(model, keys, rowsThat("add"));
  for (const { row } of rowsThat("drop")) numbered.delete(row as Row);
  return numbered;
}

/** Where the key is the row's number, a row that is added under row 5 becomes 6, and the rows below it move down. */
function numberRows(model: Model, keys: Map<Row, Values>, adds: readonly Resolved[]): Map<Row, Values> {
  const counter = counterOf(model);
  const unnumbered = adds.filter(({ row }) => counter && keys.get(row as Row)?.[counter] === undefined);
  if (!counter || unnumbered.length === 0) return keys;
  const numberOf = (row: Row): number => Number(keys.get(row)?.[counter]);
  const read = [...keys.keys()].filter((row) => !Number.isNaN(numberOf(row))).sort((a, b) => numberOf(a) - numberOf(b));
  const names = new Map(adds.map(({ row, ruling }) => [row, ruling.line]));
  const rows = placeAfter(
    read,
    unnumbered.map(({ row, ruling }) => [row as Row, ruling.after]),
    (row) => names.get(row) ?? row.id,
  );
  let [last, shift] = [0, 0];
  return new Map(
    rows.map((row) => {
      if (Number.isNaN(numberOf(row))) shift++;
      else last = numberOf(row);
      return [row, { ...keys.get(row), [counter]: String(last + shift) }];
    }),
  );
}

/** Two rows may come to one key only if no witness has both, as when b's "ПО" is the 110 of a. */
function refuseSameKey(
  model: Model,
  rows: readonly Row[],
  resolved: readonly Resolved[],
  keys: ReadonlyMap<Row, Values>,
): void {
  const witnesses = rows.length > 1 ? rows.flatMap(witnessesOf) : [];
  const rulings = resolved.filter(
    ({ row, cells }) =>
      rows.length > 1 &&
      (rows.includes(row as Row) || cells.some(([cell]) => cell.column.isKey && rows.includes(cell.row))),
  );
  const [last, other] = rulings.map(({ ruling }) => ruling).reverse();
  if (
    !last ||
    (unique(witnesses).length === witnesses.length && rulings.every(({ ruling }) => ruling.action !== "add"))
  )
    return;
  const row = model.labelOf(keys.get(rows[0] as Row) as Values);
  refuserOf(last)(
    other
      ? badRuling("same-key-by", { row, by: last.by, by2: other.by, place2: other.place })
      : badRuling("same-key", { row, by: last.by }),
  );
}
