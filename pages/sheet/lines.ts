import { groupBy } from "../../primitives/collections.js";
import { readAnswer } from "../../verify/rulings/answer.js";
import type { Label } from "../report/labels.js";
import type { Answer, Answers } from "../shared/answers.js";
import type { PrintedCell, SheetPage, SheetTable } from "./sheet-data.js";

/** One row on the screen: one that was read, or one that the reviewer has added. */
export interface SheetLine {
  table: SheetTable;
  id: string;
  cells: PrintedCell[];
  added?: Answer;
  dropped: boolean;
}

export function dropId({ id }: Pick<SheetLine, "id">): string {
  return `${id}/extra-row`;
}

/** The rows of a page with the answers that have been given on them. */
export function linesOf({ tables }: SheetPage, answers: Answers): SheetLine[] {
  const added = groupBy(
    Object.entries(answers)
      .filter(([, { action }]) => action === "add")
      .sort(),
    ([, { after }]) => after,
  );
  return tables.flatMap((table) =>
    table.rows.flatMap((row): SheetLine[] => [
      { table, ...row, dropped: dropId(row) in answers },
      ...(added.get(row.id) ?? []).map(([id, answer]) => ({
        table,
        id,
        added: answer,
        dropped: false,
        cells: table.columns.map(
          ({ names: [column = ""] }): PrintedCell => ({
            id,
            own: id,
            column,
            text: answer.values?.[column] ?? "",
            status: "corrected",
            quotes: [],
          }),
        ),
      })),
    ]),
  );
}

export function answerOn({ id, own }: PrintedCell, answers: Answers): Answer | undefined {
  return [answers[own]?.only ? answers[own] : undefined, answers[id]].find((answer) => answer?.action === "read");
}

export function textOf(cell: PrintedCell, answers: Answers): string {
  return answerOn(cell, answers)?.value ?? cell.text;
}

export function isInDoubt(line: SheetLine, cell: PrintedCell, answers: Answers): boolean {
  return cell.doubt !== undefined && !line.dropped && !answerOn(cell, answers);
}

/** The first line that would make `review apply` refuse the answers, and why. */
export function findObstacle(
  lines: readonly SheetLine[],
  answers: Answers,
): { line: SheetLine; fault: Label } | undefined {
  const seen = new Set<string>();
  for (const line of lines.filter(({ dropped }) => !dropped)) {
    const { spelling, id } = line.table;
    const values = Object.assign(
      {},
      ...line.cells.map((cell) => readAnswer(textOf(cell, answers), cell.column, spelling, true)),
    );
    const key = Object.keys(spelling.columns)
      .filter((name) => spelling.columns[name]?.isKey)
      .map((name) => values[name]);
    if (line.added && line.cells.some(({ text }) => text === "")) return { line, fault: "needRow" };
    const isTouched = line.added || line.cells.some((cell) => answerOn(cell, answers));
    // An untouched row keeps the key that it is published under, which arithmetic may have mended.
    const name = `${id} ${key.join("|")}`;
    if (!key.includes(undefined) && (seen.has(`${name} touched`) || (isTouched && seen.has(name))))
      return { line, fault: "twice" };
    seen.add(name);
    if (isTouched) seen.add(`${name} touched`);
  }
  return undefined;
}
