import { groupBy, range } from "../../primitives/collections.js";
import type { Box } from "../../schema/grid.js";
import { STATUSES } from "../../schema/vocabulary.js";
import { readAnswer } from "../../verify/rulings/answer.js";
import type { SheetAnswers } from "../../verify/rulings/changes.js";
import { quoteAnswer } from "../../verify/rulings/changes.js";
import type { GridCell } from "../report/grid.js";
import { gridView, SIGNS } from "../report/grid.js";
import type { Label } from "../report/labels.js";
import type { Voice } from "../report/view.js";
import { languageButtons } from "../shared/dom.js";
import { type Html, html } from "../shared/html.js";
import { isSigned, linesUnder } from "./edits.js";
import type { SheetLine } from "./lines.js";
import { answerOn, countDoubts, disproofOf, isInDoubt, isKeyAt, keyOf, namesAt, textOf, valuesAt } from "./lines.js";
import type { PrintedCell, SheetData, SheetPage } from "./sheet-data.js";
import type { Work } from "./work.js";
import { unsavedIn } from "./work.js";

/** All that the proofreading page is drawn from. */
export interface SheetView extends Voice {
  data: SheetData;
  work: Work;
  page: SheetPage;
  /** The rows of all pages, and of this one. */
  all: readonly SheetLine[];
  lines: readonly SheetLine[];
}

const BUTTONS = {
  accept: "Enter",
  nextDoubt: "F8",
  remove: "Delete",
  undo: "Ctrl+Z",
  addRow: "Alt+A",
  dropRow: "Alt+X",
  moveUp: "Alt+↑",
  moveDown: "Alt+↓",
} as const;

export function frameView({ t, data, local, language }: SheetView): Html {
  const actions = Object.entries(BUTTONS).map(
    ([name, keys]) => html`<button type="button" data-act="${name}">${t(name as Label)} <kbd>${keys}</kbd></button>`,
  );
  const zoom = (name: "zoomIn" | "zoomOut", sign: string): Html =>
    html`<button type="button" data-act="${name}" aria-label="${t(name)}" title="${t(name)} (Alt ${sign})">${sign}</button>`;
  const statuses = STATUSES.map((status) => html`<span class="${status}"><i>${SIGNS[status]}</i> ${t(status)}</span> `);
  return html`
    <form id="bar">
      <h1>${local(data.name)} <small>${t("proofreading")}</small></h1>
      <span id="status"></span>
      <label>${t("yourName")} <input name="by" autocomplete="name"></label>
      <button class="primary">${t("save")} <kbd>Ctrl+S</kbd></button>
      <nav>${languageButtons(language)}</nav>
      <p id="task">${zoom("zoomOut", "−")}${zoom("zoomIn", "+")} ${t("task")}</p>
    </form>
    <div id="picture" tabindex="-1"><div><img alt="${t("pageOf")}"><span id="spots"></span><span id="spot"></span></div></div>
    <div id="work">
      <form id="editor">
        <p><label><b>${t("pageHas")}</b> <input name="value" autocomplete="off" spellcheck="false"></label> <label><input type="checkbox" name="wrong"> ${t("isWrong")} <kbd>Alt+M</kbd></label> <label class="should">${t("expected")} <input name="shouldBe" autocomplete="off"></label></p>
        <div id="about"></div>
        <output id="message" class="warning" role="status"></output>
        <p class="actions">${actions}</p>
      </form>
      <div id="grids"></div>
      <details id="help">
        <summary>${t("help")}: <span class="doubt">${t("inDoubt")}</span> <span class="mine">${t("answered")}</span> <span class="dropped">${t("notPublished")}</span> → ${t("publishedInstead")}; ≠ ${t("formulaGives")}</summary>
        <p class="legend">${statuses}</p>
        <p class="hint">${t("keys")}</p>
      </details>
    </div>`;
}

export function statusView({ t, data, page, all, work }: SheetView): Html {
  const { answers } = work;
  const byPage = groupBy(all, ({ row }) => row.page);
  const option = (one: SheetPage, at: number): Html => {
    const doubts = countDoubts(byPage.get(one.page) ?? [], answers);
    return html`<option value="${at}"${one === page && " selected"}>${t("pageOf")} ${one.page}${isSigned(answers, one.at) && " ✓"}${doubts > 0 && ` — ${t("doubtsLeft")}: ${doubts}`}</option>`;
  };
  const signed = isSigned(answers, page.at);
  const by = answers.get(page.at)?.by;
  return html`
    <select name="page" aria-label="${t("pageOf")}">${data.pages.map(option)}</select> 
    <button type="button" data-act="${signed ? "toggleSignature" : "sign"}" aria-pressed="${String(signed)}">${signed ? `✓ ${t("signed")}${by ? ` (${by})` : ""}` : html`${t("sign")} <kbd>Ctrl+Enter</kbd>`}</button> 
    ${t("unsaved")}: <b>${unsavedIn(work).length}</b>`;
}

/** What is published from a cell, where that is not what it reads. */
function publishedInstead(line: SheetLine, column: number, answers: SheetAnswers): string | undefined {
  const [names, answer] = [namesAt(line, column), answerOn(line, column, answers)];
  const values = valuesAt(line, column, answers);
  const read = readAnswer(textOf(line, column, answers), names[0], line.table.spelling, true) ?? {};
  const { proof } = line.row.cells[column] as PrintedCell;
  if (
    answer?.action === "read" &&
    answer.shouldBe === undefined &&
    proof?.replaces !== undefined &&
    proof.replaces === values[names[0]]
  )
    return proof.value;
  if (line.added || names.every((name) => read[name] === values[name])) return undefined;
  return names.map((name) => values[name] ?? "—").join(" ");
}

/** More columns than this would leave no room to scroll. */
const MAX_PINNED = 3;

export function gridsView(view: SheetView): Html {
  const { t, lines, all, page } = view;
  const { answers, setAside } = view.work;
  const grids = [...groupBy(lines.entries(), ([, { table }]) => table)].map(([table, own]) => {
    const [, first] = own[0] as [number, SheetLine];
    const lastKey =
      range(table.columns.length).findLast((column) => column < MAX_PINNED && isKeyAt(first, column)) ?? -1;
    const isPinned = (column: number): boolean => column <= lastKey;
    const cellView = (line: SheetLine, row: number, column: number): GridCell => {
      const [answer, cell] = [answerOn(line, column, answers), line.row.cells[column] as PrintedCell];
      const [text, instead] = [textOf(line, column, answers), publishedInstead(line, column, answers)];
      const rival =
        answer &&
        instead !== cell.proof?.value &&
        disproofOf(line, column, valuesAt(line, column, answers)[namesAt(line, column)[0]]);
      const isOpen = rival || (answer?.wrong && !instead) || (cell.objection && answer?.by);
      return {
        at: `${row} ${column}`,
        text: [text, instead && `→ ${view.local(instead)}`, rival && `≠ ${view.local(rival)}`]
          .filter(Boolean)
          .join(" "),
        status: !answer
          ? cell.status
          : isOpen
            ? "suspect"
            : text === cell.text && !instead
              ? "transcribed"
              : "corrected",
        look: isInDoubt(line, column, answers) ? "doubt" : answer ? "mine" : "",
        isKey: isPinned(column),
      };
    };
    const head = table.columns.map((column, at) => {
      const symbol = view.symbolOf(column);
      const printed = column.printed ?? (symbol ? "" : view.titleOf(column));
      return html`<th scope="col" class="${isPinned(at) && "key"}" title="${view.titleOf(column)}">${symbol}${printed !== symbol && html`<small>${printed}</small>`}</th>`;
    });
    const numbers = all.filter((line) => line.table === table);
    const body = own.map(([row, line]) => ({
      head: table.numbered ? numbers.indexOf(line) + 1 : undefined,
      look: line.dropped ? "dropped" : line.row.loose && keyOf(line, answers) === undefined ? "loose" : "",
      cells: line.row.cells.map((_, column) => cellView(line, row, column)),
    }));
    return html`<h2>${t("table")} ${table.caption}</h2>${gridView(view, table.numbered ? [html`<th class="key">№</th>`, ...head] : head, body)}`;
  });
  const lost = setAside.map(
    ({ change, other }) =>
      html`<p class="gaps">${t("setAside")} ${change.at}, ${quoteAnswer(change.now)} → ${quoteAnswer(other)} (${other.by})</p>`,
  );
  return html`${lost}${page.notes.map((note) => html`<p class="gaps">${view.say(note)}</p>`)}${grids}`;
}

export function aboutView({ t, say, all, work }: SheetView, line: SheetLine, column: number): Html {
  const { text, doubt = [], rivals = [], objection } = line.row.cells[column] as PrintedCell;
  const answer = answerOn(line, column, work.answers);
  const rival = (other: string, at: number): Html =>
    html` <button type="button" data-rival="${at}">${other} <kbd>Alt+${at + 1}</kbd></button>`;
  const reasons = answer ? (answer.by && objection ? [objection] : []) : doubt;
  return html`
    <p>${t("wasRead")}: <code>${text || "—"}</code>${answer?.by && `. ${t("ruling")}: ${answer.by}`}${rivals.length > 0 && html`. ${t("otherReadings")}:${rivals.map(rival)}`}</p>
    ${reasons.map((words) => html`<p class="why">? ${say(words)}</p>`)}
    ${linesUnder(all, line, column).length > 1 && html`<p class="hint">${t("onlyThisRow")}</p>`}`;
}

/** In the units of the page's height: the room that a mark leaves round its cell. */
const MARGIN = 0.003;

export function spotStyle({ width, height }: SheetPage, [left, top, right, bottom]: Box): string {
  const margin = MARGIN * height;
  const sides = {
    left: (left - margin) / width,
    top: (top - margin) / height,
    width: (right - left + 2 * margin) / width,
    height: (bottom - top + 2 * margin) / height,
  };
  return Object.entries(sides)
    .map(([name, share]) => `${name}:${(100 * share).toFixed(2)}%`)
    .join(";");
}

export function spotsView({ page, lines, work: { answers } }: SheetView): Html {
  const spots = lines.flatMap((line, row) =>
    line.row.cells.map(
      (cell, at) =>
        cell.box &&
        html`<span data-spot="${row} ${at}" class="${isInDoubt(line, at, answers) && "doubt"}" style="${spotStyle(page, cell.box)}"></span>`,
    ),
  );
  return html`${spots}`;
}
