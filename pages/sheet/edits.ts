import type { SheetAnswer } from "../../schema/sheet.js";
import { readAnswer } from "../../verify/rulings/answer.js";
import type { SheetAnswers } from "../../verify/rulings/changes.js";
import type { SheetLine } from "./lines.js";
import { answerOn, isKeyAt, namesAt, textOf } from "./lines.js";
import type { SheetPage, SheetTable } from "./sheet-data.js";

// Each edit gives a new table of answers and leaves the old one whole, which is all that undo needs.

/** What a reviewer types into a cell. */
export type Typed = Required<Pick<SheetAnswer, "value" | "reason">> & Pick<SheetAnswer, "wrong" | "shouldBe">;

function edited(answers: SheetAnswers, changes: Iterable<readonly [string, SheetAnswer | undefined]>): SheetAnswers {
  const next = new Map(answers);
  for (const [at, answer] of changes) {
    if (answer) next.set(at, answer);
    else next.delete(at);
  }
  return next;
}

/** The rows that one printed cell covers, this one among them. */
export function linesUnder(lines: readonly SheetLine[], line: SheetLine, column: number): SheetLine[] {
  const { merged } = line.row.cells[column] ?? {};
  return merged === undefined
    ? [line]
    : lines.filter(({ table, row }) => table === line.table && row.cells[column]?.merged === merged);
}

/** Says what the page has in one column of these rows. With nothing typed, it takes the answers back. */
export function mend(answers: SheetAnswers, lines: readonly SheetLine[], column: number, typed?: Typed): SheetAnswers {
  const changes = lines.flatMap((line): [string, SheetAnswer | undefined][] => {
    const names = namesAt(line, column);
    const added = answers.get(`${line.at}/missing-row`);
    if (!added)
      return names.map((name, at) => [
        `${line.at}/${name}`,
        typed && at === 0 ? { action: "read", ...typed, whole: true } : undefined,
      ]);
    const others = Object.entries(added.values ?? {}).filter(([name]) => !names.includes(name));
    const values = Object.fromEntries(typed ? [...others, [names[0], typed.value]] : others);
    return [
      [
        `${line.at}/missing-row`,
        { action: "add", values, after: added.after, whole: true, reason: typed?.reason ?? added.reason },
      ],
    ];
  });
  return edited(answers, changes);
}

/** Adds an empty row. Of two that are added under one row, the one whose name sorts last stands first. */
export function addRow(
  answers: SheetAnswers,
  { id }: SheetTable,
  after: string,
  name: string,
  reason: string,
): SheetAnswers {
  return edited(answers, [[`${id}/${name}/missing-row`, { action: "add", values: {}, after, whole: true, reason }]]);
}

/** Drops a row, or brings a dropped one back with its mends. An added row that was never filled in simply goes. */
export function toggleDrop(answers: SheetAnswers, line: SheetLine, reason: string): SheetAnswers {
  const isUnfinished =
    line.added && !line.added.by && line.row.cells.some((_, column) => textOf(line, column, answers) === "");
  if (isUnfinished) return edited(answers, [[`${line.at}/missing-row`, undefined]]);
  return edited(answers, [[`${line.at}/extra-row`, line.dropped ? undefined : { action: "drop", reason }]]);
}

export function toggleSignature(answers: SheetAnswers, { at, quotes }: SheetPage, reason: string): SheetAnswers {
  return edited(answers, [[at, isSigned(answers, at) ? undefined : { action: "proofread", readings: quotes, reason }]]);
}

export function isSigned(answers: SheetAnswers, at: string): boolean {
  return answers.has(at) && !answers.get(at)?.modelLabelled;
}

export type MoveFault = "noRoom" | "unreadableMoved";

/**
 * Moves the cells of one column, from the row `first` to the row `last`, one row up (-1) or down (1). They overwrite the
 * cell beyond them, and leave a dash behind, or the old text where that is a key. Dropped rows are passed over.
 */
export function moveCells(
  answers: SheetAnswers,
  lines: readonly SheetLine[],
  [first, last]: readonly [SheetLine, SheetLine],
  column: number,
  by: 1 | -1,
  reason: string,
): SheetAnswers | MoveFault {
  const live = lines.filter(({ table, dropped }) => table === first.table && !dropped);
  const [from = -1, to = -1] = [first, last]
    .map((line) => live.findIndex(({ at }) => at === line.at))
    .sort((a, b) => a - b);
  if (from < 0 || !live[from + by] || !live[to + by]) return "noRoom";
  const moved = live.slice(from, to + 1).map((line, at) => {
    const { wrong, shouldBe } = answerOn(line, column, answers) ?? {};
    return [
      live[from + at + by] as SheetLine,
      { value: textOf(line, column, answers) || "—", wrong, shouldBe, reason },
    ] as const;
  });
  const isReadable = ({ value, wrong }: Typed, { added }: SheetLine): boolean =>
    (wrong && !added) || readAnswer(value, namesAt(first, column)[0], first.table.spelling, true) !== undefined;
  if (!moved.every(([line, typed]) => isReadable(typed, line))) return "unreadableMoved";
  const left = live[by > 0 ? from : to] as SheetLine;
  const emptied = isKeyAt(first, column) ? answers : mend(answers, [left], column, { value: "—", reason });
  return moved.reduce((next, [line, typed]) => mend(next, [line], column, typed), emptied);
}
