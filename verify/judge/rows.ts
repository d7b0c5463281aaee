import type { Scope } from "../../formula/evaluate.js";
import { ofCell } from "../../messages/cells.js";
import { isDefined, once, unique, uniqueBy } from "../../primitives/collections.js";
import { word } from "../../primitives/phrase.js";
import type { Placed } from "../bind/entry.js";
import { valueIn } from "../bind/entry.js";
import type { Votes } from "../core/cause.js";
import { decide, deciding } from "../core/decide.js";
import type { Expectation } from "../core/expectation.js";
import { objection } from "../core/expectation.js";
import type { Values } from "../core/model.js";
import { type Column, derivationOf, expectationOf, expectedIn, fits, type Model } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import { isChanged, isUnsure, ownReading } from "../core/readings.js";
import type { OpenCell, Remark } from "../core/remarks.js";
import { doubt, makeRow, rowWith } from "../core/remarks.js";
import { bearsOut, breaksFormula, UNSURE_LABEL } from "../core/support.js";
import type { Witness } from "../core/verdict.js";
import { cellOf, type Row, type Verdict } from "../core/verdict.js";
import type { Draft } from "../rows/gather.js";

const NO_GAPS: Row["gaps"] = new Map();

type ReadRow = Omit<Draft, "entries"> & { entries: ReadonlyMap<Pick<Witness, "guest">, Placed> };

type PrintedCell = Pick<Verdict, "column" | "readings" | "votes">;

/** Judges each cell of a row on its own readings. A formula only doubts so far; `proveFormulas` may go further. */
export function judgeRow(model: Model, draft: ReadRow, votes: Votes): Row {
  const entries = [...draft.entries.values()].map(({ entry }) => entry);
  const readingsOf = (name: string): CellReading[] => entries.flatMap((entry) => entry.readings[name] ?? []);
  const gaps =
    !draft.lost && !entries.some((entry) => entry.gaps)
      ? NO_GAPS
      : new Map(
          draft.lost
            ? model.columns.map(({ name }) => [name, `${draft.lost}`])
            : entries.toReversed().flatMap((entry) => [...(entry.gaps ?? [])]),
        );
  const head = {
    id: draft.id,
    readAs: draft.readAs,
    gatheredAs: draft.id,
    overruled:
      draft.ruled && new Map([...draft.ruled.keys()].map((name) => [name, readingsOf(name).flatMap(ownReading)])),
    amended: draft.amended,
    key: draft.key,
    place: entries[0]?.place,
    attested: draft.attested,
    foreign: !draft.lost && [...draft.entries.keys()].every(({ guest }) => guest),
    gaps,
  };
  let scope = model.scopeOf(draft.key);
  const cells = model.columns.map((column) => {
    const ruled = draft.ruled?.get(column.name);
    if (ruled) return { column, readings: ruled.readings(readingsOf(column.name)), votes, dashed: ruled.isDash };
    const readings = readingsOf(column.name);
    const dashed =
      readings.length === 0 &&
      entries.length > 0 &&
      (column.optional || entries.every(({ dashes }) => dashes?.includes(column.name)));
    return { column, readings, votes, dashed };
  });

  const given: Record<string, string> = { ...draft.key };
  for (const cell of cells.filter(({ column }) => model.inputs.includes(column.name))) {
    const { value } = decide({ ...cell, expectations: [] });
    if (value !== undefined) scope = model.scopeOf(Object.assign(given, { [cell.column.name]: value }));
  }
  const overruled = new Map<Column, Expectation | undefined>();
  for (const cell of cells.filter(({ column }) => column.exact && column.lookedUp)) {
    const value = printedOverLookup(model, cell, cells, given);
    if (value === undefined) continue;
    const { value: expected, evidence } = expectationOf(cell.column, scope) ?? {};
    const fault = { kind: "conflict", expected, summary: ofCell("other-table-differs") } as const;
    overruled.set(cell.column, evidence && objection(evidence(), fault));
    scope = model.scopeOf(Object.assign(given, { [cell.column.name]: value }));
  }

  const open = cells.map((cell): OpenCell => {
    const { column, dashed } = cell;
    const own = overruled.has(column)
      ? overruled.get(column)
      : dashed
        ? undefined
        : expectationOf(column, scope, deciding(cell)[0]);
    return { ...cell, expectations: column.isKey ? [] : [own, ...doubtsOfLayout(cell, draft)].filter(isDefined) };
  });
  const read = makeRow({ ...head, scope }, open);
  const row = rowWith(
    read,
    model.spec.key.flatMap((name) => judgeLabel(model, draft, cellOf(read, name))),
  );
  const isRekeyed = model.spec.key.some((name) => isChanged(cellOf(row, name)));
  return row.attested && !isRekeyed ? row : withStrayLabel(model, row);
}

function doubtsOfLayout(cell: PrintedCell, { rivals }: ReadRow): Expectation[] {
  const readings = deciding(cell);
  const rival = (cell.column.exact ? [] : rivals)
    .map((entry) => valueIn(entry, cell.column.name))
    .find((value) => value && value !== readings[0]?.value);
  return [rival && ofCell("printed-again", { value: rival }), ...readings.map((reading) => reading.doubt)].flatMap(
    (reason) => (reason ? objection(reason) : []),
  );
}

/** When no value of a row obeys its formula, the likeliest single cause is its label. The values stay as printed. */
function withStrayLabel(model: Model, row: Row): Row {
  const cells = model.exact
    .filter(({ inferred }) => !inferred)
    .map(({ name }) => cellOf(row, name))
    .filter(({ readings }) => readings[0]?.value !== undefined);
  if (cells.length < 2 || !cells.every(breaksFormula)) return row;
  if (cells.some(({ column }) => bearsOut(row, column, model.spec.key[0] as string))) return row;
  const label = cellOf(row, model.spec.key[0] as string);
  const proved = row.foreign && !cells.some(({ readings }) => readings[0]?.cell.scanned);
  const doubts = cells.map(({ column, value = "" }) =>
    doubt(
      label,
      ofCell("value-is", { column: column.name, value, derivation: derivationOf(column, row.scope) ?? "" }),
      {
        severity: proved ? "error" : "suspect",
        wrong: [...label.readings, ...(row.foreign ? cells.flatMap(({ readings }) => readings) : [])],
        summary: ofCell("row-breaks"),
      },
    ),
  );
  const cleared = [...row.cells.values()].map((cell) => (cells.includes(cell) ? { ...cell, expectations: [] } : cell));
  return rowWith(makeRow(row, cleared), doubts);
}

/** A figure from another table is no proof against a row that is more consistent with the printed one. Gives that one. */
function printedOverLookup(
  model: Model,
  cell: PrintedCell,
  cells: readonly PrintedCell[],
  given: Values,
): string | undefined {
  const { column } = cell;
  const [value, ...others] = unique(deciding(cell).map((reading) => reading.value));
  const lookedUp = model.scopeOf(given);
  if (value === undefined || others.length > 0 || fits(value, column, lookedUp)) return undefined;
  const fitCount = (scope: Scope): number =>
    cells.filter(
      (other) =>
        other !== cell &&
        other.column.exact &&
        deciding(other).some((reading) => fits(reading.value, other.column, scope)),
    ).length;
  const asPrinted = model.scopeOf({ ...given, [column.name]: value });
  return expectedIn(lookedUp, column) && fitCount(asPrinted) <= fitCount(lookedUp) ? undefined : value;
}

function judgeLabel(model: Model, draft: ReadRow, verdict: Verdict): Remark[] {
  const { row, column, readings, votes } = verdict;
  const value = row.key[column.name];
  const isRight = (reading: CellReading): boolean => reading.value === value && !reading.flaw;
  const placed = [...draft.entries.values()];
  const mended = placed.flatMap(({ relabelled }) => relabelled ?? []);
  const proofs = once(() => model.exact.filter((other) => bearsOut(row, other, column.name)));
  const proved =
    !readings.every(isRight) &&
    (readings.some((reading) => isRight(reading) && votes(reading)) ||
      proofs().length > (row.attested ? 0 : 1) ||
      mended.some(({ sure }) => sure));
  const expectation: Expectation = {
    source: draft.lost ? "roster" : "label",
    value,
    authority: proved ? "proves" : "doubts",
    evidence: () => [
      ...uniqueBy(
        mended.map(({ evidence }) => evidence),
        word,
      ),
      ...proofs()
        .slice(0, MAX_PROOFS_SHOWN)
        .map((other) => derivationOf(other, row.scope) ?? ""),
    ],
  };
  const isUnsupported =
    !row.attested &&
    readings.length > 0 &&
    readings.every(isUnsure) &&
    proofs().length === 0 &&
    !decide({ ...verdict, expectations: [expectation] }).fault;
  const rival = placed.find((entry) => entry.rival)?.rival;
  const doubted = model.spec.key.find((name) => rival && rival[name] !== row.key[name]) ?? model.spec.key[0];
  const reasons = [
    ...(isUnsupported ? [UNSURE_LABEL] : []),
    ...(column.type === "fraction" && !isInchSize(value ?? "") ? [ofCell("odd-fraction")] : []),
    ...(column.name === doubted ? draft.doubts : []),
  ];
  return [{ cell: verdict, expectation }, ...reasons.map((reason) => doubt(verdict, reason))];
}

/** Inches are halved again and again, so 3/8 is a size, and 3/7, 2/8 and 9/8 are slips. */
function isInchSize(text: string): boolean {
  const [top, bottom] = (/(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  return (
    top === undefined || bottom === undefined || (top % 2 === 1 && top < bottom && Number.isInteger(Math.log2(bottom)))
  );
}

const MAX_PROOFS_SHOWN = 3;
