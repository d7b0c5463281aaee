import { groupBy, range, unique } from "../../primitives/collections.js";
import type { SheetAnswer } from "../../schema/sheet.js";
import { standingOf } from "../../verify/core/expectation.js";
import type { Values } from "../../verify/core/model.js";
import { placeAfter, readAnswer } from "../../verify/rulings/answer.js";
import type { SheetAnswers } from "../../verify/rulings/changes.js";
import type { Label } from "../report/labels.js";
import type { PrintedCell, SheetData, SheetRow, SheetTable } from "./sheet-data.js";

/** One row of the grid: one that was read, or one that a reviewer has added. */
export interface SheetLine {
  readonly table: SheetTable;
  readonly row: SheetRow;
  /** "table/row" */
  readonly at: string;
  readonly added?: SheetAnswer;
  readonly dropped: boolean;
}

/** The rows of all the tables, as these answers leave them. */
export function gridOf({ tables }: Pick<SheetData, "tables">, answers: SheetAnswers): SheetLine[] {
  return tables.flatMap((table) => {
    const lineOf = (row: SheetRow, added?: SheetAnswer): SheetLine => {
      const at = `${table.id}/${row.id}`;
      return { table, row, at, added, dropped: answers.has(`${at}/extra-row`) };
    };
    const added = [...answers]
      .filter(([at, { action }]) => action === "add" && at.startsWith(`${table.id}/`))
      .map(([at, answer]) => {
        const cells = table.columns.map((): PrintedCell => ({ text: "", values: {}, status: "missing" }));
        return [lineOf({ id: at.split("/")[1] ?? "", page: 0, witnesses: [], cells }, answer), answer.after] as const;
      });
    let page = table.rows[0]?.page ?? 0;
    return placeAfter(
      table.rows.map((row) => lineOf(row)),
      added,
      ({ row }) => row.id,
    ).map((line) => {
      if (!line.added) page = line.row.page;
      return line.added ? { ...line, row: { ...line.row, page } } : line;
    });
  });
}

export function namesAt({ table }: SheetLine, column: number): [string, ...string[]] {
  return table.columns[column]?.names as [string, ...string[]];
}

export function isKeyAt(line: SheetLine, column: number): boolean {
  return namesAt(line, column).some((name) => line.table.spelling.columns[name]?.isKey);
}

/** What a person has said of a cell, by column. A ruling by command may be about one part of "M8×1". */
function saidOf(line: SheetLine, column: number, answers: SheetAnswers): [string, SheetAnswer][] {
  return namesAt(line, column).flatMap((name): [string, SheetAnswer][] => {
    const value = line.added?.values?.[name];
    const answer = line.added ? value !== undefined && { ...line.added, value } : answers.get(`${line.at}/${name}`);
    return answer && (line.added || !answer.modelLabelled) ? [[name, answer]] : [];
  });
}

export function answerOn(line: SheetLine, column: number, answers: SheetAnswers): SheetAnswer | undefined {
  return saidOf(line, column, answers)[0]?.[1];
}

/** What the page has in a cell, as far as anyone knows. */
export function textOf(line: SheetLine, column: number, answers: SheetAnswers): string {
  const said = saidOf(line, column, answers);
  const [, answer] = said[0] ?? [];
  if (line.added) return said.map(([, { value }]) => value).join(" ");
  const isWhole = answer?.action === "read" && (answer.whole || namesAt(line, column).length === 1);
  return (isWhole ? answer.value : line.row.cells[column]?.text) ?? "";
}

/** What is published from a cell, by column, unless a proof overrules the reviewer. */
export function valuesAt(line: SheetLine, column: number, answers: SheetAnswers): Partial<Values> {
  const ruled = saidOf(line, column, answers).map(
    ([name, { value = "", shouldBe = value, whole }]) =>
      // A page may print what is no value. A key then stays as it was read.
      readAnswer(shouldBe, name, line.table.spelling, whole) ?? (isKeyAt(line, column) ? {} : { [name]: undefined }),
  );
  return Object.assign({}, line.row.cells[column]?.values, ...ruled);
}

export function valuesOfLine(line: SheetLine, answers: SheetAnswers): Partial<Values> {
  return Object.assign({}, ...line.row.cells.map((_, column) => valuesAt(line, column, answers)));
}

/** The value that a formula or a consensus gives a cell, if this one breaks it. */
export function disproofOf(line: SheetLine, column: number, value: string | undefined): string | undefined {
  const { proof } = line.row.cells[column] ?? {};
  return proof && value !== undefined && standingOf(value, proof) === "wrong" ? proof.value : undefined;
}

export function isInDoubt(line: SheetLine, column: number, answers: SheetAnswers): boolean {
  return line.row.cells[column]?.doubt !== undefined && !line.dropped && !answerOn(line, column, answers);
}

/** A merged cell counts once. */
export function countDoubts(lines: readonly SheetLine[], answers: SheetAnswers): number {
  const doubts = lines.flatMap((line) =>
    line.row.cells.flatMap(({ merged }, column) =>
      isInDoubt(line, column, answers) ? `${line.table.id} ${merged ?? line.at} ${column}` : [],
    ),
  );
  return new Set(doubts).size;
}

/** The key that a line is published under. It has none if it is dropped or left out, or its table goes by row number. */
export function keyOf(line: SheetLine, answers: SheetAnswers): string | undefined {
  const { table, row, dropped } = line;
  const columns = range(row.cells.length).filter((column) => isKeyAt(line, column));
  if (dropped || table.numbered || (row.loose && columns.every((column) => !answerOn(line, column, answers))))
    return undefined;
  const values = Object.assign({}, ...columns.map((column) => valuesAt(line, column, answers)));
  const key = Object.entries(table.spelling.columns).flatMap(([name, { isKey }]) => (isKey ? [values[name]] : []));
  return key.includes(undefined) ? undefined : [table.id, ...key].join("|");
}

export interface Obstacle {
  readonly line: SheetLine;
  readonly column: number;
  readonly fault: Label;
}

/** The first cell that would make `review apply` refuse the answers, and why. */
export function findObstacle(
  lines: readonly SheetLine[],
  answers: SheetAnswers,
  isOwn: (line: SheetLine) => boolean,
): Obstacle | undefined {
  for (const line of lines.filter((one) => one.added && isOwn(one))) {
    const column = line.row.cells.findIndex((_, at) => textOf(line, at, answers) === "");
    if (column >= 0) return { line, column, fault: "needRow" };
  }
  for (const [key, same] of groupBy(lines, (line) => keyOf(line, answers))) {
    if (key === undefined || same.length < 2) continue;
    const isAnswered = (line: SheetLine): boolean =>
      line.row.cells.some((_, column) => answerOn(line, column, answers));
    const witnesses = same.flatMap(({ row }) => row.witnesses);
    // One witness's "ПО" may be given the key of a row that only the other witness has. The two then become one row.
    const isJoined = unique(witnesses).length === witnesses.length && same.filter(isAnswered).length < 2;
    const line = same.findLast(isOwn) ?? (same[0] as SheetLine);
    if (!isJoined || same.some(({ added }) => added))
      return { line, column: line.row.cells.findIndex((_, column) => isKeyAt(line, column)), fault: "twice" };
  }
  return undefined;
}
