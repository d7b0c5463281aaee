import { groupBy } from "../../primitives/collections.js";
import type { Box } from "../../schema/grid.js";
import type { GridCell } from "../report/grid.js";
import { gridView } from "../report/grid.js";
import type { Voice } from "../report/view.js";
import type { Answers } from "../shared/answers.js";
import { languageButtons } from "../shared/dom.js";
import { type Html, html } from "../shared/html.js";
import type { SheetLine } from "./lines.js";
import { answerOn, isInDoubt, linesOf, textOf } from "./lines.js";
import type { PrintedCell, SheetData, SheetPage } from "./sheet-data.js";

/** All that the proofreading page is drawn from. */
export interface SheetView extends Voice {
  data: SheetData;
  answers: Answers;
  page: SheetPage;
  lines: readonly SheetLine[];
}

export function frameView({ t, data, local, language }: SheetView): Html {
  const action = (name: "accept" | "nextDoubt" | "addRow" | "dropRow" | "remove", keys: string): Html =>
    html`<button type="button" data-act="${name}">${t(name)} <kbd>${keys}</kbd></button>`;
  return html`
    <form id="bar">
      <h1>${local(data.name)} <small>${t("proofreading")}</small></h1>
      <span id="status"></span>
      <label>${t("yourName")} <input name="by" autocomplete="name"></label>
      <button class="primary">${t("save")} <kbd>Ctrl+S</kbd></button>
      <nav>${languageButtons(language)}</nav>
    </form>
    <div id="picture" tabindex="-1"><div><img alt="${t("pageOf")}"><span id="spots"></span><span id="spot"></span></div></div>
    <div id="work">
      <form id="editor">
        <p><label><b>${t("pageHas")}</b> <input name="value" autocomplete="off" spellcheck="false"></label> <label><input type="checkbox" name="wrong"> ${t("isWrong")} <kbd>Alt+M</kbd></label> <label class="should">${t("expected")} <input name="shouldBe" autocomplete="off"></label></p>
        <div id="about"></div>
        <output id="message" class="warning" role="status"></output>
        <p class="actions">${action("accept", "Enter")}${action("nextDoubt", "F8")}${action("addRow", "Alt+A")}${action("dropRow", "Alt+X")}${action("remove", "Delete")}</p>
      </form>
      <div id="grids"></div>
      <p class="hint">${t("keys")}</p>
    </div>`;
}

export function statusView({ t, data, page, answers }: SheetView): Html {
  const doubtsOn = (one: SheetPage): number =>
    new Set(
      linesOf(one, answers).flatMap((line) =>
        line.cells.filter((cell) => isInDoubt(line, cell, answers)).map(({ id }) => id),
      ),
    ).size;
  const isSigned = (one: SheetPage): boolean => one.signedBy !== undefined || one.id in answers;
  const option = (one: SheetPage, at: number): Html =>
    html`<option value="${at}"${one === page && " selected"}>${t("pageOf")} ${one.page}${isSigned(one) && " ✓"}${doubtsOn(one) > 0 && ` — ${t("doubtsLeft")}: ${doubtsOn(one)}`}</option>`;
  return html`
    <select name="page" aria-label="${t("pageOf")}">${data.pages.map(option)}</select> 
    <button type="button" data-act="sign" aria-pressed="${String(isSigned(page))}">${page.signedBy === undefined ? html`${t("sign")} <kbd>Ctrl+Enter</kbd>` : `${t("signed")} ${page.signedBy}`}</button> 
    ${t("answers")}: <b>${Object.keys(answers).length}</b>`;
}

export function gridsView(view: SheetView): Html {
  const { t, lines, answers, page } = view;
  const cellView = (line: SheetLine, cell: PrintedCell, at: number): GridCell => {
    const answer = answerOn(cell, answers);
    const status = answer?.wrong
      ? "suspect"
      : answer
        ? answer.value === cell.text
          ? "transcribed"
          : "corrected"
        : cell.status;
    return {
      at: `${lines.indexOf(line)} ${at}`,
      text: textOf(cell, answers),
      status,
      look: isInDoubt(line, cell, answers) ? "doubt" : answer ? "mine" : "",
    };
  };
  const grids = [...groupBy(lines, ({ table }) => table)].map(([table, own]) => {
    const head = table.columns.map(
      (column) => html`<th scope="col" title="${view.titleOf(column)}">${view.symbolOf(column)}</th>`,
    );
    const body = own.map((line) => ({
      look: line.dropped ? "dropped" : "",
      cells: line.cells.map((cell, at) => cellView(line, cell, at)),
    }));
    return html`<h2>${t("table")} ${table.caption}</h2>${gridView(view, head, body)}`;
  });
  return html`${page.notes.map((note) => html`<p class="gaps">${view.say(note)}</p>`)}${grids}`;
}

export function aboutView({ t, say, lines }: SheetView, cell: PrintedCell): Html {
  const { text, doubt = [], rivals = [], id, ruling } = cell;
  const isMerged = lines.filter((line) => !line.added && line.cells.some((other) => other.id === id)).length > 1;
  const rival = (other: string, at: number): Html =>
    html` <button type="button" data-rival="${at}">${other} <kbd>Alt+${at + 1}</kbd></button>`;
  return html`
    <p>${ruling ? `${t("ruling")} (${ruling.by})` : t("wasRead")}: <code>${text || "—"}</code>${rivals.length > 0 && html`. ${t("otherReadings")}:${rivals.map(rival)}`}</p>
    ${doubt.map((words) => html`<p class="why">? ${say(words)}</p>`)}
    ${isMerged && html`<p class="hint">${t("onlyThisRow")}</p>`}`;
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

export function spotsView({ page, lines, answers }: SheetView): Html {
  const spots = lines.flatMap((line, row) =>
    line.cells.map(
      (cell, at) =>
        cell.box &&
        html`<span data-spot="${row} ${at}" class="${isInDoubt(line, cell, answers) && "doubt"}" style="${spotStyle(page, cell.box)}"></span>`,
    ),
  );
  return html`${spots}`;
}
