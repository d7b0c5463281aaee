import { groupBy } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import type { Decision } from "./decide.js";
import { decide } from "./decide.js";
import type { Expectation, Fault } from "./expectation.js";
import { objection } from "./expectation.js";
import type { Model, Values } from "./model.js";
import type { JudgedTable, Row, Verdict } from "./verdict.js";
import { valuesOf } from "./verdict.js";

/** What a step has learnt about one cell. A step returns its remarks, and `withRemarks` makes the next table of them. */
export interface Remark {
  readonly cell: Verdict;
  readonly expectation?: Expectation;
  readonly backed?: boolean;
}

export function doubt(cell: Verdict, reason: Words, fault?: Partial<Fault>): Remark {
  return { cell, expectation: objection(reason, fault) };
}

/** A cell before it is decided. */
export type OpenCell = Omit<Verdict, keyof Decision | "row" | "errata">;

/** The one place where a row is made: each of its cells is decided from its readings and expectations. */
export function makeRow(head: Omit<Row, "cells">, cells: Iterable<OpenCell>): Row {
  const row: Row = { ...head, cells: new Map() };
  for (const cell of cells) {
    const { column, readings, votes, expectations, dashed, backed } = cell;
    const { status, value, fault } = decide(cell);
    row.cells.set(column.name, {
      row,
      column,
      readings,
      votes,
      expectations,
      dashed,
      backed,
      status,
      value,
      fault,
      errata: [],
    });
  }
  return row;
}

/** The row decided again with these remarks on its cells. */
export function rowWith(row: Row, remarks: readonly Remark[]): Row {
  if (remarks.length === 0) return row;
  const cells = [...row.cells.values()].map((cell): OpenCell => {
    const own = remarks.filter((remark) => remark.cell.column === cell.column);
    if (own.length === 0) return cell;
    const expectations = [...cell.expectations, ...own.flatMap(({ expectation }) => expectation ?? [])];
    return { ...cell, expectations, backed: cell.backed || own.some(({ backed }) => backed) };
  });
  return makeRow(row, cells);
}

/** The table decided again with those of the remarks that are on its cells. */
export function withRemarks(table: JudgedTable, remarks: readonly Remark[]): JudgedTable {
  const byRow = groupBy(remarks, ({ cell }) => cell.row);
  return byRow.size === 0 ? table : { ...table, rows: table.rows.map((row) => rowWith(row, byRow.get(row) ?? [])) };
}

/** What a row has in place of its id, key and scope once its key is this one. */
export function underKey(model: Model, row: Row, key: Values): Pick<Row, "id" | "key" | "scope"> {
  const inputs = Object.entries(valuesOf(row)).filter(([name]) => model.inputs.includes(name));
  return { key, id: model.idOf(key), scope: model.scopeOf({ ...Object.fromEntries(inputs), ...key }) };
}
