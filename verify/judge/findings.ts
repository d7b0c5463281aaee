import { Exact, placesOf } from "../../formula/decimal.js";
import { ofCell } from "../../messages/cells.js";
import { groupBy, largest, unique, uniqueBy } from "../../primitives/collections.js";
import { some, word } from "../../primitives/phrase.js";
import { twinsOf } from "../checks/agrees.js";
import { leadingExpectation } from "../core/decide.js";
import type { Fault } from "../core/expectation.js";
import { type Column, derivationOf, expectedIn, type Model, showValue } from "../core/model.js";
import { cellOf, type Finding, type JudgedTable, nameOfRow, tableFinding, type Verdict } from "../core/verdict.js";

/** More empty cells than this in one column have one cause. */
const MAX_SINGLE_GAPS = 8;

/** Turns what is known about single cells into findings. One cause is one finding, however many rows it reaches. */
export function collectFindings(table: JudgedTable, tables: readonly JudgedTable[]): Finding[] {
  const { model, rows } = table;
  const rounded = model.columns.flatMap((column) =>
    roundingNote(
      model,
      column,
      rows.map((row) => cellOf(row, column.name)).filter(({ status }) => status === "rounding"),
    ),
  );
  const findings = [...table.findings, ...faultFindings(table, tables), ...rounded];
  const byName = new Map(findings.map((finding) => [finding.name, finding]));
  const empty = groupBy(
    rows.flatMap((row) =>
      [...row.cells.values()].filter(({ fault, status }) => !fault && (status === "derived" || status === "missing")),
    ),
    ({ row, column }) => byName.get(row.gaps.get(column.name) ?? ""),
  );
  const unexplained = groupBy(
    empty.get(undefined) ?? [],
    ({ column, status, dashed }) => `${column.name} ${dashed ? "dash" : status}`,
  );
  return [
    ...findings.map((finding) =>
      withShadow({ ...finding, verdicts: [...finding.verdicts, ...(empty.get(finding) ?? [])] }),
    ),
    ...[...unexplained.values()].flatMap((alike) =>
      alike[0]?.dashed || alike.length > MAX_SINGLE_GAPS
        ? emptyColumn(model, alike)
        : alike.map((cell) => emptyCell(model, cell)),
    ),
  ];
}

export function faultFindings(table: JudgedTable, tables: readonly JudgedTable[]): Finding[] {
  const faulty = table.rows.flatMap((row) => [...row.cells.values()].filter((cell) => cell.fault));
  const groups = [...groupBy(faulty, causeOf).values()].flatMap((merged) => [
    ...groupBy(merged, ({ column, fault }) => `${column.name} ${fault?.expected}`).values(),
  ]);
  return groups.map((group) => faultFinding(table, group, tables));
}

/** One printed cell is one cause, and so is a figure that a text repeats wrongly from row to row. */
function causeOf(cell: Verdict): unknown {
  const [[wrong], figure] = [cell.fault?.wrong ?? [], leadingExpectation(cell)?.figure];
  return figure && wrong && wrong.cell.page === undefined && !cell.column.isKey
    ? `${figure} ${wrong.witness} ${wrong.value}`
    : (wrong?.cell ?? cell);
}

function faultFinding(table: JudgedTable, group: readonly Verdict[], tables: readonly JudgedTable[]): Finding {
  const { model } = table;
  const first = group[0] as Verdict;
  const { against = [], orInputs = [], ...fault } = first.fault as Fault;
  const twins = twinsOf(first, table, tables).filter(({ value }) => value === fault.expected);
  const about = { row: model.labelOf(first.row.key), column: first.column.name, more: group.length - 1 };
  return {
    ...fault,
    name: `${nameOfRow(first.row)}/${first.column.name}`,
    model,
    keys: group.map(({ row }) => row.key),
    column: first.column.name,
    subject: ofCell(group.length > 1 ? "merged-cell" : "cell", about),
    evidence: uniqueBy([...fault.evidence, ...twins.map(({ evidence }) => evidence)], word).filter(Boolean),
    readings: unique([...group.flatMap(({ readings }) => readings), ...against]),
    wrong: unique(group.flatMap((cell) => cell.fault?.wrong ?? [])),
    verdicts: [...group],
    doubts: group.flatMap(({ row }) => orInputs.map((name) => cellOf(row, name))),
    // A mass that was worked out from this wrong area is in doubt with it.
    shadowed: [...first.row.cells.values()].filter(
      (cell) => cell.status === "suspect" && !cell.fault && cell.readings.some((reading) => against.includes(reading)),
    ),
  };
}

/** A value is no surer than the label that it stands under. The doubt falls on it once the rulings are known. */
function withShadow(finding: Finding): Finding {
  if (finding.kind !== "label") return finding;
  const cells = finding.verdicts
    .filter((label) => label.status === "suspect")
    .flatMap(({ row }) => [...row.cells.values()]);
  return {
    ...finding,
    shadowed: cells.filter((cell) => !cell.column.isKey && !cell.fault && cell.value !== undefined),
  };
}

function emptyCell(model: Model, cell: Verdict): Finding {
  const { row, column } = cell;
  const derived = cell.status === "derived";
  return tableFinding(model, {
    name: `${nameOfRow(row)}/${column.name}`,
    subject: `${model.labelOf(row.key)}, ${column.name}`,
    kind: "value",
    severity: derived ? "note" : "suspect",
    column: column.name,
    keys: [row.key],
    summary: ofCell(derived ? "empty-derived" : "empty-missing"),
    evidence: derived ? [derivationOf(column, row.scope) ?? ""] : [],
    expected: cell.value,
    verdicts: [cell],
  });
}

function emptyColumn(model: Model, cells: readonly Verdict[]): Finding {
  const { column, dashed, status } = cells[0] as Verdict;
  const outcome = ofCell(status === "derived" ? "from-formula" : "as-null");
  return tableFinding(model, {
    name: `layout/${dashed ? "dashes" : status}-${column.name}`,
    subject: ofCell(dashed ? "dashes-in" : "empty-in", { column: column.name }),
    severity: dashed || status === "derived" ? "note" : "suspect",
    column: column.name,
    keys: cells.map(({ row }) => row.key),
    summary: ofCell(dashed ? "dashes" : "gaps", { count: cells.length, outcome }),
    verdicts: [...cells],
  });
}

function roundingNote(model: Model, column: Column, cells: readonly Verdict[]): Finding[] {
  if (cells.length === 0) return [];
  const pairs = cells.map((cell) => ({
    row: cell.row,
    value: cell.value ?? "",
    expected: expectedIn(cell.row.scope, column) ?? new Exact(leadingExpectation(cell)?.value ?? 0),
  }));
  const units = largest(
    pairs.map(({ value, expected }) =>
      expected
        .minus(value)
        .abs()
        .times(`1e${placesOf(expected, column) ?? new Exact(value).decimalPlaces()}`)
        .round()
        .toNumber(),
    ),
  );
  const unit = column.type === "angle" ? "′" : "";
  const examples = pairs.map(({ row, value, expected }) =>
    ofCell("rounded", {
      row: model.labelOf(row.key),
      value: showValue(value, column) + unit,
      expected: showValue(expected, column) + unit,
    }),
  );
  return [
    tableFinding(model, {
      name: `rounding/${column.name}`,
      subject: ofCell("rounding-of", { column: column.name }),
      kind: "rounding",
      column: column.name,
      keys: cells.map(({ row }) => row.key),
      summary: ofCell("rounding", { count: cells.length, units }),
      evidence: [some(examples)],
      verdicts: [...cells],
    }),
  ];
}

/** Findings that have one cause, as one. The first of them leads. */
export function joinFindings(findings: readonly Finding[], parts: Partial<Finding> = {}): Finding {
  const first = findings[0] as Finding;
  return {
    ...first,
    keys: unique(findings.flatMap(({ model, keys }) => (model === first.model ? keys : []))),
    readings: unique(findings.flatMap(({ readings }) => readings)),
    wrong: findings.flatMap(({ wrong }) => wrong),
    verdicts: findings.flatMap(({ verdicts }) => verdicts),
    ...parts,
  };
}
