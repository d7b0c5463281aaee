import type { SavedSheet, SheetChange, SheetSave } from "../../schema/sheet.js";
import type { Merged, SheetAnswers } from "../../verify/rulings/changes.js";
import { changesBetween, netChanges, withChanges } from "../../verify/rulings/changes.js";
import type { Obstacle } from "./lines.js";
import { findObstacle, gridOf } from "./lines.js";
import type { SheetData } from "./sheet-data.js";

/** What the browser keeps of a reviewer's work on one witness, whichever sheet it was done on. */
export interface StoredWork {
  readonly saves: readonly SheetSave[];
  readonly unsaved: readonly SheetChange[];
  /** When the latest sheet that it was done on was written. */
  readonly written: number;
}

/** That work, laid over the rulings that one sheet was written from. */
export interface Work {
  /** The table on the screen, as it was last saved, and before each edit that can be undone or redone. */
  readonly answers: SheetAnswers;
  readonly saved: SheetAnswers;
  readonly past: readonly SheetAnswers[];
  readonly future: readonly SheetAnswers[];
  /** Every save, and those that this sheet does not know to be applied, less what was set aside. */
  readonly saves: readonly SheetSave[];
  readonly waiting: readonly SheetSave[];
  /** Answers that gave way to someone's later ruling. */
  readonly setAside: Merged["conflicts"];
  readonly written: number;
}

export const NO_WORK: StoredWork = { saves: [], unsaved: [], written: 0 };

export function openWork(data: SheetData, { saves, unsaved, written }: StoredWork): Work {
  const rows = new Set(data.tables.flatMap(({ id, rows }) => rows.map((row) => `${id}/${row.id}`)));
  // A fresh import may have renamed a row. Its cells are then in no table, and there is nothing to say of them.
  const isPlaced = ({ at, was, now }: SheetChange): boolean =>
    (now ?? was)?.value === undefined || rows.has(at.replace(/\/[^/]*$/, ""));
  const pending = saves
    .filter(({ id }) => !data.applied.includes(id))
    .map((save) => ({ ...save, changes: save.changes.filter(isPlaced) }));
  const earlier = netChanges(pending.flatMap(({ changes }) => changes));
  const base = new Map(data.answers);
  // An old sheet in another tab does not know the rulings that a newer one has shown, and takes the work's word for them.
  for (const { at, was } of written > data.written ? [...unsaved, ...earlier] : []) {
    if (was) base.set(at, was);
    else base.delete(at);
  }
  const saved = withChanges(base, earlier);
  const lost = new Set(saved.conflicts.map(({ change }) => change.at));
  const waiting = pending.map((save) => ({ ...save, changes: save.changes.filter(({ at }) => !lost.has(at)) }));
  const { answers, conflicts } = withChanges(saved.answers, unsaved.filter(isPlaced));
  return {
    answers,
    saved: saved.answers,
    past: [],
    future: [],
    saves,
    waiting,
    setAside: [...saved.conflicts, ...conflicts],
    written: Math.max(written, data.written),
  };
}

export function unsavedIn({ saved, answers }: Work): SheetChange[] {
  return changesBetween(saved, answers);
}

export function toStored(work: Work): StoredWork {
  return { saves: work.saves, unsaved: unsavedIn(work), written: work.written };
}

export function withEdit(work: Work, answers: SheetAnswers): Work {
  const isNew = changesBetween(work.answers, answers).length > 0;
  return isNew ? { ...work, answers, past: [...work.past, work.answers], future: [] } : work;
}

export function undone(work: Work): Work {
  const answers = work.past.at(-1);
  return answers ? { ...work, answers, past: work.past.slice(0, -1), future: [work.answers, ...work.future] } : work;
}

export function redone(work: Work): Work {
  const [answers, ...future] = work.future;
  return answers ? { ...work, answers, past: [...work.past, work.answers], future } : work;
}

/** The work once it is saved, and the file to give to `review apply`. `id` must be new. */
export function savedAs(work: Work, { base }: Pick<SheetData, "base">, by: string, id: string): [Work, SavedSheet] {
  const changes = unsavedIn(work).map((change) => ({ ...change, now: change.now && { by, ...change.now } }));
  const save = changes.length > 0 ? [{ id, by, changes }] : [];
  const waiting = [...work.waiting, ...save];
  const saves = work.saves.map((one) => waiting.find((other) => other.id === one.id) ?? one);
  return [
    { ...work, saved: work.answers, saves: [...saves, ...save], waiting, setAside: [] },
    { format: 2, base, saves: waiting },
  ];
}

/** What keeps the table from being saved. Only the rows that this reviewer has changed must be complete. */
export function obstacleIn(work: Work, data: SheetData): Obstacle | undefined {
  const changed = changesBetween(new Map(data.answers), work.answers).map(({ at }) => at.replace(/\/[^/]*$/, ""));
  const own = new Set([...changed, ...unsavedIn(work).map(({ at }) => at.replace(/\/[^/]*$/, ""))]);
  return findObstacle(gridOf(data, work.answers), work.answers, ({ at }) => own.has(at));
}
