import { ofCell } from "../../messages/cells.js";
import { ofRuling } from "../../messages/rulings.js";
import { once, unique } from "../../primitives/collections.js";
import type { Ruling } from "../../schema/rulings.js";
import { leadingExpectation } from "../core/decide.js";
import type { Model, Values } from "../core/model.js";
import type { Finding, JudgedTable, Row, Verdict } from "../core/verdict.js";
import { cellOf, findingId, isAboutCells, nameOfRow, proofOf, tableFinding } from "../core/verdict.js";
import { readAnswer, spellingOf } from "./answer.js";

/** Gives the finding that a ruling is about. For a cell that has none it makes one, which is in no list yet. */
export type Targets = (ruling: Pick<Ruling, "erratum" | "action" | "only">) => Finding | undefined;

type Table = Pick<JudgedTable, "model" | "rows">;

/** `tables` hold every row that a ruling may name. */
export function targetsIn(
  standard: string,
  findings: readonly Finding[],
  tables: readonly Table[],
  rulings: readonly Ruling[] = [],
): Targets {
  const byId = findingsById(standard, findings);
  const rows = once(() => rowsById(standard, tables, rulings));
  return ({ erratum, action, only }) => {
    const known = byId.get(erratum);
    const cut = erratum.lastIndexOf("/");
    const isOnCell = action === "read" || only;
    const { table, row } = (known && !isOnCell ? undefined : rows().get(erratum.slice(0, cut))) ?? {};
    const cell = row?.cells.get(erratum.slice(cut + 1));
    // Proofreading a page removes its OCR findings, so one is made again for a ruling that was about it.
    if (!table || !cell) return known;
    // An erratum of an earlier release may since have been traced to an input of its cell, or joined with another.
    const isTraced = cell.column.restsOn.some(
      (name) => leadingExpectation(cellOf(cell.row, name))?.source === "results",
    );
    if (!isOnCell && !cell.readings.some((reading) => reading.cell.proofread))
      return isTraced || (cell.fault && proofOf(cell)?.figure) ? cellFinding(table.model, [cell], "") : known;
    const verdicts = only
      ? [cell]
      : table.rows.map((other) => cellOf(other, cell.column.name)).filter((other) => isSamePrint(cell, other));
    const own = known ?? findings.find((finding) => isAboutCells(finding) && finding.verdicts.includes(cell));
    if (!own || (only && own.verdicts.length > 1)) return cellFinding(table.model, verdicts, own ? "-alone" : "");
    if (only && own.column !== cell.column.name) return cellFinding(table.model, verdicts, "");
    return { ...own, verdicts: unique([...own.verdicts, ...verdicts]) };
  };
}

export function findingsById(standard: string, findings: readonly Finding[]): Map<string, Finding> {
  return new Map(findings.map((finding) => [findingId(standard, finding), finding]));
}

/** Whether two cells of a column are one cell on the page, which covers both rows. */
export function isSamePrint(a: Verdict, b: Verdict): boolean {
  return (
    a === b ||
    (a.readings.length > 0 &&
      a.readings.length === b.readings.length &&
      a.readings.every(({ cell }, at) => cell === b.readings[at]?.cell))
  );
}

/** Rows by "standard/table/row". A ruling that changed 13 to 18 still finds its row once OCR itself reads 18. */
export function rowsById(
  standard: string,
  tables: readonly Table[],
  rulings: readonly Ruling[],
): Map<string, { table: Table; row: Row }> {
  const idOf = ({ model }: Table, row: string): string => `${standard}/${model.spec.id}/${row}`;
  const rows = new Map(
    tables.flatMap((table) => table.rows.map((row) => [idOf(table, nameOfRow(row)), { table, row }])),
  );
  for (const { erratum, value = "", readings, whole } of rulings) {
    const [, tableId, rowId = "", name = ""] = erratum.split("/");
    const table = tables.find(({ model }) => model.spec.id === tableId && model.spec.key.includes(name));
    if (!table || rows.has(idOf(table, rowId))) continue;
    const { model } = table;
    const [ruled, read] = [value, readings[0]?.replace(/^.*?: /, "") ?? ""].map((text, at) =>
      readAnswer(text, name, spellingOf(model), whole || at > 0),
    );
    const fitting = table.rows.filter(({ key }) => key[name] === ruled?.[name]);
    // A line whose key could not be read has no id that a key would give.
    const isLoose = rowId.startsWith(`${readings[0]?.replace(/:.*/s, "")}-`);
    const row =
      fitting.find(({ key }) => model.idOf({ ...key, ...(read as Values) }) === rowId) ??
      (isLoose && fitting.length === 1 ? fitting[0] : undefined);
    if (row) rows.set(idOf(table, rowId), { table, row });
  }
  return rows;
}

function cellFinding(model: Model, verdicts: Verdict[], suffix: string): Finding {
  const { row, column, readings } = verdicts[0] as Verdict;
  return tableFinding(model, {
    name: `${nameOfRow(row)}/${column.name}${suffix}`,
    subject: ofCell(verdicts.length > 1 ? "merged-cell" : "cell", {
      row: model.spec.key.every((name) => name in row.key) ? model.labelOf(row.key) : row.id,
      column: column.name,
      more: verdicts.length - 1,
    }),
    kind: column.isKey ? "label" : "value",
    summary: ofRuling("looked-at"),
    keys: verdicts.map((verdict) => verdict.row.key),
    column: column.name,
    readings: [...readings],
    verdicts,
  });
}
