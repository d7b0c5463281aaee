import type { Answer } from "../shared/answers.js";
import { download, loadAnswers, loadName, saysSame, storeAnswer, storeName } from "../shared/answers.js";
import { dataIn, element, navigate } from "../shared/dom.js";
import type { Html } from "../shared/html.js";
import { focusCell, moveFrom, pinKeys } from "./grid.js";
import type { Label } from "./labels.js";
import { faultInForm, readForm } from "./mark-form.js";
import { errataView, pageView } from "./page.js";
import type { ReportErratum, ReportRow, ReportTable } from "./report-data.js";
import { unpackReport } from "./report-data.js";
import { FILTERS, filteredErrata, searchRows } from "./search.js";
import { cellView, chosenTable, tablesView } from "./table.js";
import type { View } from "./view.js";
import { viewOf } from "./view.js";

const data = unpackReport(dataIn("data"));
const standards = data.files ? [] : data.standards.map(({ id }) => id);
const erratumOf = (id: string | undefined): ReportErratum | undefined =>
  data.errata.find((erratum) => erratum.id === id);
let query = new URLSearchParams(location.search);
let answers = loadAnswers(standards, (id, answer) => saysSame(erratumOf(id)?.ruling, answer));
const view = (): View => viewOf(data, query, answers);
/** The browser may also hold answers on the errata of another dataset. */
const ownAnswers = (): [ReportErratum, Answer][] =>
  data.errata.flatMap((erratum) => (answers[erratum.id] ? [[erratum, answers[erratum.id] as Answer]] : []));

/** Redraws a part of the page, keeping what was open and what had the focus. */
function draw(selector: string, content: Html): void {
  const part = element(selector);
  const open = [...part.querySelectorAll("details[open]")].map(({ id }) => id);
  const focusable = (): HTMLElement[] => [
    ...part.querySelectorAll<HTMLElement>("nav button, #filters :is(select, button), [data-show]"),
  ];
  const focused = focusable().indexOf(document.activeElement as HTMLElement);
  part.innerHTML = content.text;
  for (const id of open) document.getElementById(id)?.setAttribute("open", "");
  focusable()[focused]?.focus({ preventScroll: true });
}

function drawTables(wanted?: ReportRow): void {
  draw("#tables", tablesView(view(), wanted));
  element("#cell").hidden = true;
  pinKeys();
}

function drawPage(): void {
  document.documentElement.lang = view().language;
  document.title = view().t("title");
  draw("#page", pageView(view()));
  element<HTMLInputElement>("#marks [name=by]").value = loadName();
  pinKeys();
  showAnswers();
}

function showAnswers(message?: Label): void {
  const count = ownAnswers().length;
  element("#marks").hidden = count === 0;
  element("#marks [name=count]").textContent = String(count);
  element("#marks [name=message]").textContent = message ? view().t(message) : "";
  for (const form of document.querySelectorAll<HTMLFormElement>("form.mark")) {
    const [answer, erratum] = [answers[form.dataset.erratum ?? ""], erratumOf(form.dataset.erratum)];
    const fault = answer && erratum && faultInForm(answer, erratum, data);
    const proved = fault === "disproved" ? ` ${view().local(erratum?.expected ?? "")}` : "";
    (form.elements.namedItem("warning") as HTMLElement).textContent =
      fault && fault !== "needReason" ? view().t(fault) + proved : "";
    (form.querySelector(".meant") as HTMLElement).hidden = fault !== "far" && fault !== "disproved";
    for (const part of form.closest(".erratum")?.querySelectorAll<HTMLElement>(".mine, [data-remove]") ?? [])
      part.hidden = !answer;
  }
}

function answer(id: string, given: Answer | undefined): void {
  storeAnswer(id, given);
  answers = loadAnswers(standards);
  showAnswers();
}

function clearFilters(step: boolean, hash?: string): void {
  navigate(query, Object.fromEntries([...FILTERS, "q"].map((name) => [name, ""])), step, hash);
  drawPage();
}

/** Opens an erratum, lifting the filters if they hide it. */
function revealErratum(id: string): void {
  if (!filteredErrata(view()).some((erratum) => erratum.id === id)) clearFilters(false, location.hash);
  if (!document.getElementById(id)) draw("#errata", errataView(view(), id));
  const found = document.getElementById(id);
  for (let part = found; part; part = part.parentElement) if (part instanceof HTMLDetailsElement) part.open = true;
  element("#cell").hidden = true;
  found?.scrollIntoView();
  found?.querySelector("summary")?.focus({ preventScroll: true });
}

/** Scrolls to what the address names: an erratum, a cell as "standard/table/row/column", or a table. */
function reveal(): void {
  const target = new URLSearchParams(`id=${location.hash.slice(1).replaceAll("+", "%2B")}`).get("id") ?? "";
  if (erratumOf(target)) revealErratum(target);
  else revealTable(target);
}

function revealTable(target: string): void {
  const [standard, id, rowId, name] = (
    target.includes("/") ? target : `${query.get("show")}/${query.get("cell")}`
  ).split("/");
  const table = data.tables.find((other) => other.standard === standard && other.table === id);
  if (!table) {
    document.getElementById(target)?.scrollIntoView();
    return;
  }
  // The lookup names a row by its key, as "1.5,6".
  const keyOf = ({ cells }: ReportRow): string[] =>
    table.key.map((key) => cells[table.columns.findIndex((column) => column.name === key)]?.[0] ?? "");
  const wanted = rowId?.replaceAll("⁄", "/").split(",") ?? [];
  const row =
    table.rows.find((other) => other.id === rowId) ??
    table.rows.find((other) =>
      keyOf(other).every((value, at) => value === wanted[at] || Number(value) === Number(wanted[at])),
    );
  if (target.includes("/")) navigate(query, { show: `${standard}/${id}` }, false, location.hash);
  if (row && !searchRows(view(), table).includes(row)) clearFilters(false, location.hash);
  drawTables(row);
  document.getElementById(`${standard}/${id}`)?.scrollIntoView();
  const at = `${data.tables.indexOf(table)} ${row && table.rows.indexOf(row)} `;
  const cell =
    element(`td[data-cell="${at}${table.columns.findIndex((column) => column.name === name)}"]`) ??
    element(`td[data-cell^="${at}"]`);
  if (cell) showCell(cell);
}

function showCell(cell: HTMLElement): void {
  const [at = 0, line = 0, column = 0] = (cell.dataset.cell ?? "").split(" ").map(Number);
  const table = data.tables[at] as ReportTable;
  const row = table.rows[line] as ReportRow;
  draw("#cell", cellView(view(), table, row, column));
  element("#cell").hidden = false;
  if (cell instanceof HTMLTableCellElement) focusCell(cell);
  if (table === chosenTable(view())) navigate(query, { cell: `${row.id}/${table.columns[column]?.name}` }, false);
}

function save(): void {
  const faults = ownAnswers().map(([erratum, given]) => {
    const fault = faultInForm(given, erratum, data);
    const isMeant = given.confirmed && (fault === "far" || fault === "disproved");
    return { id: erratum.id, fault: isMeant ? (given.reason === "" ? ("needReason" as const) : undefined) : fault };
  });
  const unfinished = faults.find(({ fault }) => fault);
  const name = loadName().trim();
  const rulings = ownAnswers().map(([{ id }, given]) => ({ erratum: id, ...given, by: name }));
  if (unfinished) revealErratum(unfinished.id);
  else if (name === "") element("#marks [name=by]").focus();
  else download({ format: 1, rulings });
  showAnswers(
    (unfinished?.fault === "disproved" ? "contradicts" : unfinished?.fault) ?? (name === "" ? "needName" : "saved"),
  );
}

/** The letters of one search are one step of the history. */
let isTyping = false;

document.addEventListener("input", ({ target: field }) => {
  const { form, name, value } = field as HTMLInputElement;
  const erratum = erratumOf(form?.dataset.erratum);
  // A confirmation is of one value, so typing another takes it back.
  if (form && erratum && name !== "confirmed" && name !== "reason")
    (form.elements.namedItem("confirmed") as HTMLInputElement).checked = false;
  if (form && erratum) answer(erratum.id, readForm(form, erratum));
  if (form?.id === "marks") storeName(value);
  if (form?.id !== "filters") return;
  navigate(
    query,
    {
      [name]: value,
      cell: "",
      ...(name === "standard" && { table: "" }),
      ...(["standard", "table", "q"].includes(name) && { show: "" }),
    },
    name !== "q" || !isTyping,
  );
  isTyping = name === "q";
  if (name === "standard") return drawPage();
  draw("#errata", errataView(view()));
  drawTables();
  showAnswers();
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  if ((event.target as HTMLElement).id === "marks") save();
});

document.addEventListener("click", (event) => {
  const control = (event.target as Element).closest<HTMLElement>("button, [data-cell], a");
  if (!control) return;
  const { lang, show, more, cell, clear, close, discard, remove, filters } = control.dataset;
  isTyping = false;
  if (control instanceof HTMLAnchorElement && control.hash === location.hash) reveal();
  if (cell !== undefined) showCell(control);
  if (clear !== undefined) clearFilters(true);
  if (close !== undefined) element("#cell").hidden = true;
  if (filters !== undefined) control.ariaExpanded = String(element("#filters").classList.toggle("open"));
  const removed =
    discard !== undefined && confirm(view().t("discardAll"))
      ? ownAnswers().map(([{ id }]) => id)
      : remove
        ? [remove]
        : [];
  for (const id of removed) answer(id, undefined);
  if (lang) navigate(query, { lang }, false, location.hash);
  if (more) navigate(query, { [more]: String(Number(query.get(more)) + 1) }, false);
  if (show) navigate(query, { show, moreRows: "", cell: "" }, true);
  if (show) reveal();
  else if (more === "moreRows") drawTables();
  else if (lang || more || removed.length > 0) drawPage();
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") element("#cell").hidden = true;
  const cell = event.target;
  const next =
    cell instanceof HTMLTableCellElement &&
    (event.key === "Enter" || event.key === " " ? cell : moveFrom(cell, event.key));
  if (!next) return;
  event.preventDefault();
  showCell(next);
});

addEventListener("popstate", () => {
  isTyping = false;
  query = new URLSearchParams(location.search);
  drawPage();
  reveal();
});
addEventListener("storage", () => {
  answers = loadAnswers(standards);
  drawPage();
});
addEventListener("beforeprint", () => {
  const closed = [...document.querySelectorAll<HTMLDetailsElement>("#errata > details.erratum:not([open])")];
  for (const details of closed) details.open = true;
  addEventListener("afterprint", () => closed.map((details) => details.removeAttribute("open")), { once: true });
});

// The page comes drawn in English, for a reader who has chosen nothing yet.
if (query.size > 0 || view().language !== "en" || loadName() !== "" || ownAnswers().length > 0) drawPage();
history.scrollRestoration = "manual";
reveal();
