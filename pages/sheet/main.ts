import { unique } from "../../primitives/collections.js";
import { moveFrom } from "../report/grid.js";
import { voiceOf } from "../report/view.js";
import type { Answer, Answers } from "../shared/answers.js";
import { download, faultOf, loadAnswers, loadName, saysSame, storeAnswer, storeName } from "../shared/answers.js";
import { dataIn, element, languageOf, navigate } from "../shared/dom.js";
import type { SheetLine } from "./lines.js";
import { answerOn, dropId, findObstacle, isInDoubt, linesOf, textOf } from "./lines.js";
import type { Cursor } from "./screen.js";
import { drawCursor, drawFrame, drawSheet, field, tellReviewer } from "./screen.js";
import type { PrintedCell, SheetData, SheetPage } from "./sheet-data.js";
import type { SheetView } from "./view.js";

const data = dataIn<SheetData>("data");
const query = new URLSearchParams(location.search);
const cells = data.pages.flatMap((page) => linesOf(page, {}).flatMap((line) => line.cells));
const rows = new Set(data.pages.flatMap((page) => linesOf(page, {}).map(({ id }) => id)));
let cursor: Cursor = { page: 0, row: 0, column: 0 };
let answers = ownAnswers();

/** The answers on this sheet that no ruling has recorded yet. Those that the report gave on its errata are among them. */
function ownAnswers(): Answers {
  const isRecorded = (id: string, answer: Answer): boolean =>
    data.pages.some((page) => page.id === id && page.signedBy !== undefined) ||
    (answer.action === "add"
      ? Object.values(data.amended)
      : [data.amended[id], ...cells.filter((cell) => cell.id === id || cell.own === id).map(({ ruling }) => ruling)]
    ).some((ruling) => saysSame(ruling, answer));
  const isOwn = ([id, { after }]: [string, Answer]): boolean =>
    rows.has(after ?? id.replace(/\/[^/]*$/, "")) || data.pages.some((page) => page.id === id);
  return Object.fromEntries(Object.entries(loadAnswers([data.standard], isRecorded)).filter(isOwn));
}

function view(): SheetView {
  const page = data.pages[cursor.page] as SheetPage;
  return { ...voiceOf(languageOf(query), data.templates), data, answers, page, lines: linesOf(page, answers) };
}

function current(): { line: SheetLine; cell: PrintedCell } | undefined {
  const line = view().lines[cursor.row];
  return line && { line, cell: line.cells[cursor.column] as PrintedCell };
}

function go(place: Partial<Cursor>, redraw = place.page !== undefined): void {
  cursor = { ...cursor, ...place };
  cursor.row = Math.max(0, Math.min(cursor.row, view().lines.length - 1));
  cursor.column = Math.min(cursor.column, (view().lines[cursor.row]?.cells.length ?? 1) - 1);
  if (redraw) drawSheet(view());
  drawCursor(view(), cursor);
}

function record(id: string, answer: Omit<Answer, "reason"> | undefined): void {
  const reason = `${view().t("reasonOnSheet")} ${view().page.page} (${data.scan})`;
  storeAnswer(id, answer && { ...answer, reason });
  answers = ownAnswers();
  go({}, true);
}

function places(): (Cursor & { line: SheetLine; cell: PrintedCell })[] {
  return data.pages.flatMap((own, page) =>
    linesOf(own, answers).flatMap((line, row) => line.cells.map((cell, column) => ({ page, row, column, line, cell }))),
  );
}

function nextDoubt(): void {
  const all = places();
  const here = all.findIndex(
    ({ page, row, column }) => page === cursor.page && row === cursor.row && column === cursor.column,
  );
  const next = [...all.slice(here + 1), ...all.slice(0, here + 1)].find(({ line, cell }) =>
    isInDoubt(line, cell, answers),
  );
  if (next) go({ page: next.page, row: next.row, column: next.column });
  else tellReviewer(view(), "noDoubts");
}

/** The value that has been warned of once. Entering it again means it. */
let warnedOf: string | undefined;

/** Records what the editor holds, if it says anything new. Gives false if that cannot be taken yet. */
function commit(only = false): boolean {
  const { line, cell } = current() ?? {};
  if (!line || !cell) return true;
  const [value, wrong] = [field("value").value.trim() || "—", field("wrong").checked || undefined];
  const shouldBe = (wrong && field("shouldBe").value.trim()) || undefined;
  const before = answerOn(cell, answers) ?? cell.ruling;
  if (
    value === (textOf(cell, answers) || "—") &&
    wrong === before?.wrong &&
    shouldBe === before?.shouldBe &&
    !isInDoubt(line, cell, answers)
  )
    return true;
  const checked = wrong ? shouldBe : value;
  const fault =
    checked && faultOf(checked, cell.column, line.table.spelling, [cell.text, ...(cell.rivals ?? [])], true);
  const warning = `${cell.own} ${checked}`;
  if (fault === "unreadable" || (fault === "far" && warnedOf !== warning)) {
    warnedOf = warning;
    tellReviewer(view(), fault);
    field("value").focus();
    return false;
  }
  if (line.added) record(line.id, { ...line.added, values: { ...line.added.values, [cell.column]: value } });
  else
    record(only ? cell.own : cell.id, {
      action: "read",
      value,
      wrong,
      shouldBe,
      whole: true,
      only: only || undefined,
      readings: cell.quotes,
      confirmed: true,
      overrules: true,
    });
  return true;
}

function step(by: number): void {
  const width = current()?.line.cells.length ?? 1;
  const at = Math.max(0, cursor.row * width + cursor.column + by);
  go({ row: Math.floor(at / width), column: at % width });
}

function accept(only = false): void {
  const { line, cell } = current() ?? {};
  const wasDoubt = line && cell && isInDoubt(line, cell, answers);
  if (!commit(only)) return;
  if (wasDoubt) nextDoubt();
  else if (line?.added) step(1);
  else go({ row: cursor.row + 1 });
}

function turn(by: number): void {
  go({ page: Math.max(0, Math.min(data.pages.length - 1, cursor.page + by)), row: 0, column: 0 });
}

function save(): void {
  const all = places();
  const obstacle = findObstacle(unique(all.map(({ line }) => line)), answers);
  const { page, row } = all.find(({ line }) => line === obstacle?.line) ?? cursor;
  const name = loadName().trim();
  if (obstacle) go({ page, row });
  else if (name === "") field("by").focus();
  else download(answers, name);
  tellReviewer(view(), obstacle?.fault ?? (name === "" ? "needName" : "saved"));
}

const ACTIONS: Readonly<Record<string, () => void>> = {
  accept,
  nextDoubt,
  save,
  addRow() {
    const { line } = current() ?? {};
    if (!line) return;
    record(`${line.table.id}/new-${Date.now()}/missing-row`, {
      action: "add",
      values: {},
      whole: true,
      readings: [],
      after: line.added?.after ?? line.id,
    });
    go({ row: view().lines.findLastIndex(({ added }) => added?.after === (line.added?.after ?? line.id)), column: 0 });
  },
  dropRow() {
    const { line } = current() ?? {};
    if (!line) return;
    for (const { own } of line.cells) if (own.startsWith(line.id)) storeAnswer(own, undefined);
    record(
      line.added ? line.id : dropId(line),
      line.added || line.dropped ? undefined : { action: "drop", readings: line.cells.flatMap(({ quotes }) => quotes) },
    );
  },
  remove() {
    const { line, cell } = current() ?? {};
    if (line?.added || line?.dropped) ACTIONS.dropRow?.();
    else if (cell) record(answers[cell.own]?.only ? cell.own : cell.id, undefined);
  },
  sign() {
    const { id, quotes, signedBy } = view().page;
    const isTakenBack = id in answers;
    if (signedBy === undefined)
      record(id, isTakenBack ? undefined : { action: "proofread", readings: quotes, overrules: true });
    if (!isTakenBack) turn(1);
  },
  wrong() {
    field("wrong").checked = !field("wrong").checked;
    field(field("wrong").checked ? "shouldBe" : "value").focus();
  },
  next: () => turn(1),
  previous: () => turn(-1),
};

/** By the place of the key, so that they work in a Russian layout too. */
const SHORTCUTS: Readonly<Record<string, string>> = {
  F8: "nextDoubt",
  "Alt+KeyN": "nextDoubt",
  "Alt+KeyA": "addRow",
  "Alt+KeyX": "dropRow",
  "Alt+KeyM": "wrong",
  "Ctrl+KeyS": "save",
  "Ctrl+Enter": "sign",
  PageDown: "next",
  PageUp: "previous",
};

function takeRival(at: number): void {
  const rival = current()?.cell.rivals?.[at];
  if (rival === undefined) return;
  field("value").value = rival;
  accept();
}

/** Gives false for a key that is left to the browser. */
function onKey({ key, code, altKey, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent): boolean {
  const isEditing = target instanceof HTMLInputElement && target.form?.id === "editor";
  const inGrid = target instanceof HTMLTableCellElement;
  const action = SHORTCUTS[`${ctrlKey || metaKey ? "Ctrl+" : altKey ? "Alt+" : ""}${code}`];
  const moved =
    inGrid || (isEditing && /Up|Down/.test(key)) ? moveFrom(element(".current"), key)?.dataset.cell : undefined;
  const [row, column] = moved?.split(" ").map(Number) ?? [];
  if (action) {
    if (action === "wrong" || !isEditing || commit()) ACTIONS[action]?.();
  } else if (altKey && /^Digit[1-9]/.test(code)) takeRival(Number(code.at(-1)) - 1);
  else if (!inGrid && !isEditing) return false;
  else if (key === "Enter") accept(shiftKey);
  else if (key === "Escape") inGrid ? field("value").focus() : go({});
  else if (moved || (key === "Tab" && (inGrid || !field("wrong").checked))) {
    if (inGrid || commit()) moved ? go({ row, column }) : step(shiftKey ? -1 : 1);
  } else if (!inGrid) return false;
  else if (key === "Delete") ACTIONS.remove?.();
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
  if ((event.target as HTMLElement).id === "bar") save();
});
document.addEventListener("input", ({ target }) => {
  const { name, value } = target as HTMLInputElement;
  if (name === "by") storeName(value);
  if (name === "page") turn(Number(value) - cursor.page);
});
document.addEventListener("click", ({ target }) => {
  const {
    act,
    rival,
    lang,
    cell,
    spot = cell,
  } = (target as Element).closest<HTMLElement>("button, [data-cell], [data-spot]")?.dataset ?? {};
  const [row, column] = spot?.split(" ").map(Number) ?? [];
  const here = current();
  const isEdited = here && field("value").value !== textOf(here.cell, answers);
  if (spot && (!isEdited || commit())) go({ row, column });
  if (act) ACTIONS[act]?.();
  if (rival) takeRival(Number(rival));
  if (!lang) return;
  navigate(query, { lang }, false);
  drawFrame(view());
  go({}, true);
});
addEventListener("storage", () => {
  answers = ownAnswers();
  go({}, true);
});

drawFrame(view());
const { page = 0, row = 0, column = 0 } = places().find(({ line, cell }) => isInDoubt(line, cell, answers)) ?? {};
go({ page, row, column });
