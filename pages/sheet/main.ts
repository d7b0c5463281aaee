import { TOP } from "../../verify/rulings/answer.js";
import type { SheetAnswers } from "../../verify/rulings/changes.js";
import { changesBetween, isSame } from "../../verify/rulings/changes.js";
import { focusCell, moveFrom } from "../report/grid.js";
import type { Label } from "../report/labels.js";
import { voiceOf } from "../report/view.js";
import { download, loadName, parsed, store, stored, storeName } from "../shared/answers.js";
import { dataIn, element, languageOf, navigate } from "../shared/dom.js";
import { html } from "../shared/html.js";
import { fieldsOf, fillEditor, objectionTo, readEditor } from "./editor.js";
import { addRow, isSigned, linesUnder, mend, moveCells, toggleDrop, toggleSignature } from "./edits.js";
import type { Shortcut } from "./keys.js";
import { shortcutOf } from "./keys.js";
import type { SheetLine } from "./lines.js";
import { answerOn, countDoubts, gridOf, isInDoubt } from "./lines.js";
import type { Cursor } from "./screen.js";
import { drawCursor, drawFrame, drawSheet, field, tellReviewer } from "./screen.js";
import type { SheetData, SheetPage } from "./sheet-data.js";
import type { SheetView } from "./view.js";
import type { StoredWork, Work } from "./work.js";
import { NO_WORK, obstacleIn, openWork, redone, savedAs, toStored, undone, withEdit } from "./work.js";

const data = dataIn<SheetData>("data");
const query = new URLSearchParams(location.search);
const STORAGE_KEY = `gost-tables sheet ${data.base.standard} ${data.base.witness} ${data.scan}`;
/** The picture is from one to six times as wide as its pane. */
const ZOOM = { least: 1, most: 6, step: 1.25 } as const;

const load = (): Work => openWork(data, parsed<StoredWork>(stored().get(STORAGE_KEY)) ?? NO_WORK);
let work = load();
let all = gridOf(data, work.answers);
let cursor: Cursor = { page: 0, row: 0, column: 0 };
let zoom = Number(query.get("zoom")) || ZOOM.least;
/** What the editor was filled with, and the typed value that has been objected to once. */
let [shown, warnedOf] = ["", ""];

function view(): SheetView {
  const page = data.pages[cursor.page] as SheetPage;
  const lines = all.filter(({ row }) => row.page === page.page);
  return { ...voiceOf(languageOf(query), data.templates), data, work, page, all, lines };
}

const current = (): SheetLine | undefined => view().lines[cursor.row];
const t = (label: Label): string => view().t(label);
const reason = (): string => `${t("reasonOnSheet")} ${view().page.page} (${data.scan})`;
const isTyping = (): boolean => JSON.stringify(readEditor()) !== shown;
const within = (at: number, length: number): number => Math.max(0, Math.min(at, length - 1));
/** Sorts by time, and differs between browsers. */
const freshName = (): string => Date.now().toString(36) + Math.random().toString(36).slice(2, 6);

function go(place: Partial<Cursor>, redraw = place.page !== undefined): void {
  cursor = { ...cursor, anchor: undefined, ...place };
  cursor.page = within(cursor.page, data.pages.length);
  cursor.row = within(cursor.row, view().lines.length);
  const line = current();
  cursor.column = within(cursor.column, line?.row.cells.length ?? 1);
  if (redraw) drawSheet(view());
  drawCursor(view(), cursor, zoom);
  if (line) fillEditor(fieldsOf(line, cursor.column, work.answers), line);
  [shown, warnedOf] = [JSON.stringify(readEditor()), ""];
  tellReviewer();
  if (line) focusCell(element(".current"));
  navigate(
    query,
    { at: `${view().page.page}-${cursor.row}-${cursor.column}`, zoom: zoom === ZOOM.least ? "" : zoom.toFixed(2) },
    false,
  );
}

function goTo(line: SheetLine | undefined, column = cursor.column): void {
  const page = data.pages.findIndex((one) => one.page === line?.row.page);
  const row = all.filter((other) => other.row.page === line?.row.page).findIndex(({ at }) => at === line?.at);
  if (page >= 0) go({ page, row, column });
}

function keep(next: Work): void {
  work = next;
  all = gridOf(data, work.answers);
  store(STORAGE_KEY, JSON.stringify(toStored(work)));
  go({}, true);
}

const edit = (answers: SheetAnswers): void => keep(withEdit(work, answers));

/** Undoes or redoes, and shows the cell that it changed. */
function travel(next: Work): void {
  const [change] = changesBetween(work.answers, next.answers);
  keep(next);
  const line = all.find(({ at }) => change?.at.startsWith(`${at}/`));
  const column =
    line?.table.columns.findIndex(({ names }) => names.some((name) => change?.at === `${line.at}/${name}`)) ?? -1;
  goTo(line, column < 0 ? undefined : column);
}

function nextDoubt(): void {
  const line = current();
  const places = data.pages.flatMap(({ page }) =>
    all
      .filter(({ row }) => row.page === page)
      .flatMap((own) => own.row.cells.map((_, column) => [own, column] as const)),
  );
  const here = places.findIndex(([own, column]) => own === line && column === cursor.column);
  const next = [...places.slice(here + 1), ...places.slice(0, here + 1)].find((place) =>
    isInDoubt(...place, work.answers),
  );
  if (next) goTo(...next);
  else tellReviewer(t("noDoubts"));
}

/**
 * Records what the editor holds. Gives false if that cannot be taken yet. Only Enter accepts a cell in which nothing was
 * typed, and only a second Enter insists on a value that has been objected to.
 */
function commit(enter?: { only: boolean }): boolean {
  const line = current();
  if (!line || !(isTyping() || (enter && isInDoubt(line, cursor.column, work.answers)))) return true;
  const typed = { ...readEditor(), value: readEditor().value || "—" };
  const objection = objectionTo(typed, line, cursor.column);
  if (objection && (objection.isFirm || !enter || warnedOf !== JSON.stringify(typed))) {
    warnedOf = JSON.stringify(typed);
    tellReviewer(
      t(objection.fault),
      objection.proved && `${view().local(objection.proved)}.`,
      !objection.isFirm && t("againToMean"),
    );
    field("value").focus();
    return false;
  }
  edit(
    mend(work.answers, enter?.only ? [line] : linesUnder(all, line, cursor.column), cursor.column, {
      ...typed,
      reason: reason(),
    }),
  );
  return true;
}

/** Gives false at either end of the page. */
function step(by: 1 | -1): boolean {
  const [{ lines }, { row, column }] = [view(), cursor];
  if (lines[row]?.row.cells[column + by]) go({ column: column + by });
  else if (lines[row + by]) go({ row: row + by, column: by > 0 ? 0 : Number.POSITIVE_INFINITY });
  else return false;
  return true;
}

function accept(only = false): void {
  const line = current();
  const wasDoubt = line && isInDoubt(line, cursor.column, work.answers);
  if (!commit({ only })) return;
  if (wasDoubt) nextDoubt();
  else if (line?.added) step(1);
  else go({ row: cursor.row + 1 });
}

function save(): void {
  const [obstacle, name] = [obstacleIn(work, data), loadName().trim()];
  const [next, file] = savedAs(work, data, name, freshName());
  if (!obstacle && file.saves.length === 0) {
    tellReviewer(t("nothingToSave"));
    return;
  }
  if (obstacle) goTo(obstacle.line, obstacle.column);
  else if (name === "") field("by").focus();
  else {
    download(file);
    keep(next);
  }
  tellReviewer(t(obstacle?.fault ?? (name === "" ? "needName" : "saved")));
}

function add(line: SheetLine, after: string): void {
  const name = `new-${freshName()}`;
  edit(addRow(work.answers, line.table, after, name, reason()));
  goTo(
    all.find(({ row }) => row.id === name),
    0,
  );
}

function move(line: SheetLine, by: 1 | -1): void {
  const { row, column, anchor = row } = cursor;
  const other = view().lines[anchor];
  const moved = moveCells(work.answers, all, [line, other?.table === line.table ? other : line], column, by, reason());
  if (typeof moved !== "string") {
    edit(moved);
    go({ row: row + by, anchor: within(anchor + by, view().lines.length) });
  }
  tellReviewer(t(typeof moved === "string" ? moved : "moved"));
}

function scale(factor: number): void {
  zoom = Math.max(ZOOM.least, Math.min(ZOOM.most, zoom * factor));
  go(cursor, false);
}

/** All of these run after what is typed in the editor has been recorded. */
const ACTIONS: Readonly<Record<Shortcut | "remove" | "toggleSignature", (line: SheetLine) => void>> = {
  nextDoubt,
  save,
  addRow: (line) => add(line, line.row.id),
  addRowAbove(line) {
    const above = all[all.indexOf(line) - 1];
    add(line, above?.table === line.table ? above.row.id : TOP);
  },
  dropRow: (line) => edit(toggleDrop(work.answers, line, reason())),
  remove(line) {
    const { column } = cursor;
    const isAlike = (other: SheetLine): boolean =>
      isSame(answerOn(other, column, work.answers), answerOn(line, column, work.answers));
    if (line.dropped) tellReviewer(t("isDropped"));
    else edit(mend(work.answers, linesUnder(all, line, column).filter(isAlike), column));
  },
  moveUp: (line) => move(line, -1),
  moveDown: (line) => move(line, 1),
  undo: () => travel(undone(work)),
  redo: () => travel(redone(work)),
  toggleSignature: () => edit(toggleSignature(work.answers, view().page, reason())),
  sign() {
    const { page, lines } = view();
    const doubts = countDoubts(lines, work.answers);
    if (!isSigned(work.answers, page.at) && doubts === 0) edit(toggleSignature(work.answers, page, reason()));
    if (isSigned(work.answers, page.at)) tellReviewer(t("signedHint"));
    else
      tellReviewer(
        t("openDoubts"),
        doubts,
        html`<button type="button" data-act="toggleSignature">${t("signAnyway")}</button>`,
      );
  },
  next: () => go({ page: cursor.page + 1, row: 0, column: 0 }),
  previous: () => go({ page: cursor.page - 1, row: 0, column: 0 }),
  zoomIn: () => scale(ZOOM.step),
  zoomOut: () => scale(1 / ZOOM.step),
};

/** These need a row under the cursor, and a page may have none. */
const ON_ROWS = /Row|^move|^remove/;

function act(name: keyof typeof ACTIONS): void {
  // Ctrl+Z first takes back what is being typed.
  if (name === "undo" && isTyping()) go({});
  else if (commit() && (current() || !ON_ROWS.test(name))) ACTIONS[name](current() as SheetLine);
}

function takeRival(at: number): void {
  const rival = current()?.row.cells[cursor.column]?.rivals?.[at];
  if (rival === undefined) return;
  field("value").value = rival;
  accept();
}

/** Gives false for a key that is left to the browser. */
function onKey(event: KeyboardEvent): boolean {
  const { key, code, altKey, ctrlKey, metaKey, shiftKey, target } = event;
  const isEditing = target instanceof HTMLInputElement && target.form?.id === "editor";
  const inGrid = target instanceof HTMLTableCellElement;
  const action = shortcutOf(event);
  const moved =
    inGrid || (isEditing && /Up|Down/.test(key)) ? moveFrom(element(".current"), key)?.dataset.cell : undefined;
  const [row, column] = moved?.split(" ").map(Number) ?? [];
  if (action && !(target === field("by") && /do$/.test(action))) act(action);
  else if (altKey && code === "KeyM") {
    field("wrong").click();
    field(field("wrong").checked ? "shouldBe" : "value").focus();
  } else if (altKey && /^Digit[1-9]/.test(code)) takeRival(Number(code.at(-1)) - 1);
  else if (!inGrid && !isEditing) return false;
  else if (key === "Enter") accept(shiftKey);
  else if (key === "Escape") inGrid ? element("#editor [data-act]").focus() : go({});
  else if (moved) {
    const anchor = shiftKey && column === cursor.column ? (cursor.anchor ?? cursor.row) : undefined;
    if (commit()) go({ row, column, anchor });
  } else if (key === "Tab" && (inGrid || !field("wrong").checked)) return !commit() || step(shiftKey ? -1 : 1);
  else if (!inGrid) return false;
  else if (key === "Delete") act("remove");
  else if (key === "F2") field("value").focus();
  else {
    // The key goes on into the field, and replaces what that holds.
    if ((key.length === 1 || key === "Backspace") && !ctrlKey && !metaKey) {
      field("value").focus();
      field("value").select();
    }
    return false;
  }
  return true;
}

document.addEventListener("keydown", (event) => onKey(event) && event.preventDefault());
document.addEventListener("submit", (event) => {
  event.preventDefault();
  if ((event.target as HTMLElement).id === "bar") act("save");
});
document.addEventListener("input", ({ target }) => {
  const { name, value } = target as HTMLInputElement;
  if (name === "by") storeName(value);
  if (name !== "page") return;
  if (commit()) go({ page: Number(value), row: 0, column: 0 });
  else (target as HTMLSelectElement).value = String(cursor.page);
});
document.addEventListener("click", ({ target }) => {
  const control = (target as Element).closest<HTMLElement>("button, [data-cell], [data-spot]");
  const { act: name, rival, lang, cell, spot = cell } = control?.dataset ?? {};
  const [row, column] = spot?.split(" ").map(Number) ?? [];
  if (spot && commit()) go({ row, column });
  if (name === "accept") accept();
  else if (name) act(name as keyof typeof ACTIONS);
  if (rival) takeRival(Number(rival));
  if (!lang || !commit()) return;
  navigate(query, { lang }, false);
  drawFrame(view());
  go({}, true);
});
// Another tab has changed the table. The cursor stays on its row, and what is being typed stays in the editor.
addEventListener("storage", ({ key }) => {
  if (key !== STORAGE_KEY) return;
  const [line, typed] = [current(), isTyping() && readEditor()];
  work = load();
  all = gridOf(data, work.answers);
  go({}, true);
  goTo(line);
  if (!typed || !line || current()?.at !== line.at) return;
  fillEditor(typed, line);
  field("value").focus();
});
addEventListener("beforeunload", (event) => commit() || event.preventDefault());

drawFrame(view());
const isFirstVisit = !query.has("at");
const [page = 0, row = 0, column = 0] =
  query
    .get("at")
    ?.split("-")
    .map((part) => Number(part) || 0) ?? [];
go({ page: data.pages.findIndex((one) => one.page === page), row, column });
if (isFirstVisit && !(current() && isInDoubt(current() as SheetLine, 0, work.answers))) nextDoubt();
