import { badRuling } from "../../messages/errors/rulings.js";
import { assembleSheet } from "../../pages/sheet/assemble.js";
import { moveCells } from "../../pages/sheet/edits.js";
import type { SheetLine } from "../../pages/sheet/lines.js";
import { gridOf } from "../../pages/sheet/lines.js";
import { recordedIn } from "../../pages/sheet/recorded.js";
import { InputError } from "../../primitives/input-error.js";
import { some } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import type { Ruling } from "../../schema/rulings.js";
import type { SavedSheet } from "../../schema/sheet.js";
import { nameOfRow } from "../../verify/core/verdict.js";
import type { SheetAnswers } from "../../verify/rulings/changes.js";
import { netChanges, quoteAnswer, withChanges } from "../../verify/rulings/changes.js";
import { refuserOf } from "../../verify/rulings/rows.js";
import type { RuleOptions } from "./complete-rulings.js";
import type { RulingsState } from "./rulings-file.js";
import { rulingsFor } from "./sheet-rulings.js";

/** A file that the proofreading sheet has saved. */
export interface SheetFile extends SavedSheet {
  path: string;
}

export interface MoveOptions extends RuleOptions, Pick<Ruling, "by" | "reason" | "modelLabelled"> {
  /** The last row to move. By default, only the cell itself moves. */
  to?: string;
  up?: boolean;
}

/** The changes of the saves that are not applied yet, made on top of the rulings. A conflict stops it, unless `replace`. */
export function mergeSaves(
  recorded: SheetAnswers,
  files: readonly SheetFile[],
  applied: readonly string[],
  replace = false,
): { answers: SheetAnswers; saves: string[] } {
  let answers = recorded;
  const saves: string[] = [];
  // A later file of one browser repeats the saves of an earlier one, and may take some of their changes back.
  for (const { path, base, saves: all } of files.toSorted((a, b) => b.saves.length - a.saves.length)) {
    const fresh = all.filter(({ id }) => !applied.includes(id) && !saves.includes(id));
    const merged = withChanges(answers, netChanges(fresh.flatMap(({ changes }) => changes)), replace);
    const conflicts = merged.conflicts.map(({ change: { at, now }, other }) =>
      badRuling("answers-differ", {
        at: `${base.standard}/${at}`,
        by: fresh.findLast(({ changes }) => changes.some((change) => change.at === at))?.by ?? "",
        value: quoteAnswer(now),
        by2: other.by ?? "",
        value2: quoteAnswer(other),
      }),
    );
    if (conflicts.length > 0) throw new InputError(badRuling("sheet-conflicts", { path, conflicts: some(conflicts) }));
    answers = merged.answers;
    saves.push(...fresh.map(({ id }) => id));
  }
  return { answers, saves };
}

/** Takes in the files that proofreading sheets have saved, as one step of `record`. */
export async function applySheets(
  state: RulingsState,
  files: readonly SheetFile[],
  options: RuleOptions,
): Promise<RulingsState> {
  const judged = await state.judge(state.rulings);
  const merged = mergeSaves(recordedIn(judged, state.rulings).answers, files, state.saves, options.replace);
  const next = await rulingsFor(
    merged.answers,
    { ...state, judged },
    state.judge,
    files.map(({ path }) => path).join(", "),
  );
  return { ...state, ...next, saves: [...state.saves, ...merged.saves] };
}

/** Moves a run of cells in one column by one row, as the sheet does. `cell` is "standard/table/row/column". */
export async function moveColumn(
  state: RulingsState,
  cell: string,
  { to, up, by, reason, modelLabelled }: MoveOptions,
): Promise<RulingsState> {
  const judged = await state.judge(state.rulings);
  const [, tableId, rowId = "", name = ""] = cell.split("/");
  const refuse = refuserOf({ erratum: cell });
  const table = judged.tables.find(({ model }) => model.spec.id === tableId);
  const { witness } = judged.copies.find(({ model }) => model === table?.model) ?? {};
  const known = judged.tables.map(({ model }) => model.spec.id);
  if (!table || !witness) return refuse(badRuling("names-no-table", { id: judged.recipe.id, names: some(known) }));
  const data = assembleSheet(judged, witness, "", [], state);
  const recorded = new Map(data.answers);
  const lines = gridOf(data, recorded).filter((line) => line.table.id === tableId);
  const lineOf = (id: string): SheetLine => {
    const row = table.rows.find((one) => one.id === id);
    const added = [...recordedIn(judged, state.rulings).added].find(([, own]) => row && own.id === nameOfRow(row));
    const at = added?.[0] ?? `${tableId}/${row ? nameOfRow(row) : id}`;
    return (
      lines.find((line) => line.at === at) ??
      refuse(
        badRuling("no-row", {
          hint: didYouMean(
            id,
            table.rows.map((one) => one.id),
          ),
        }),
      )
    );
  };
  const ends = [lineOf(rowId), lineOf(to ?? rowId)] as const;
  const columns = ends[0].table.columns.map(({ names }) => names);
  const column = columns.findIndex((names) => names.includes(name));
  if (column < 0) refuse(badRuling("no-column", { name, hint: didYouMean(name, columns.flat()) }));
  const moved = moveCells(recorded, lines, ends, column, up ? -1 : 1, reason);
  if (typeof moved === "string") return refuse(badRuling(moved === "noRoom" ? "no-room" : "moves-unreadable"));
  const answers = new Map(
    [...moved].map(([at, answer]) => [at, answer.by ? answer : { ...answer, by, modelLabelled }]),
  );
  return { ...state, ...(await rulingsFor(answers, { ...state, judged }, state.judge, "review")) };
}
