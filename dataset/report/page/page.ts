import { sum, unique } from "../../../primitives/collections.js";
import { some, word } from "../../../primitives/phrase.js";
import { ERRATUM_STATUSES, ORIGINS, SEVERITIES, STATUSES } from "../../../schema/vocabulary.js";
import { triage, worstFirst } from "../../../verify/triage.js";
import { erratumView } from "./erratum.js";
import { SIGNS } from "./grid-cell.js";
import type { Part } from "./html.js";
import { type Html, html } from "./html.js";
import type { Label } from "./labels.js";
import type { ReportErratum, ReportStandard } from "./report-data.js";
import { tablesView } from "./table.js";
import { FILTERS, filteredErrata, type View } from "./view.js";

const ERRATA_AT_ONCE = 200;

export function pageView(view: View): Html {
  const { t, data, language } = view;
  const standards = data.standards.toSorted(
    (a, b) => Number(a.reliability.level === "second-hand") - Number(b.reliability.level === "second-hand"),
  );
  return html`
    <header>
      <div>
        <h1>${t("title")}</h1>
        <p>${data.files ? `${t("checkOf")} ${word(some(data.files, 3), language)}` : `${t("dataset")} ${data.version}`}. ${t("unofficial")}</p>
      </div>
      <nav>
        <a href="#tables">${t("tables")}</a>
        <button data-lang="en" lang="en" aria-pressed="${String(language === "en")}">English</button>
        <button data-lang="ru" lang="ru" aria-pressed="${String(language === "ru")}">Русский</button>
      </nav>
    </header>
    <main>
      <section class="standards">${standards.map((standard) => standardView(view, standard))}</section>
      ${gapsView(view)}
      ${filtersView(view)}
      <section id="errata">${errataView(view)}</section>
      <section id="tables">${tablesView(view)}</section>
    </main>
    <footer>
      <aside id="cell" aria-live="polite" hidden></aside>
      <form id="marks" hidden>
        <b>${t("marked")}: <output name="count"></output></b>
        <label>${t("yourName")} <input name="by" autocomplete="name"></label>
        <button class="primary">${t("save")}</button>
        <button type="button" data-discard>${t("discard")}</button>
        <output name="message" role="status"></output>
      </form>
    </footer>`;
}

function standardView(view: View, standard: ReportStandard): Html {
  const { t } = view;
  const counts = STATUSES.flatMap((status) =>
    standard.statuses[status] ? [[status, standard.statuses[status]] as const] : [],
  );
  const { level, note } = standard.reliability;
  return html`
    <article>
      <h2>${standard.name}</h2>
      <p class="subtitle" title="${view.titleOf(standard)}">${view.titleOf(standard)}</p>
      <p><b>${standard.checked ?? sum(counts.map(([, count]) => count))}</b> ${t(standard.checked === undefined ? "cells" : "checked")} ${level !== "recomputed" && html`<span class="tag suspect" title="${note}">${t(level)}</span>`}</p>
      <div class="bar" aria-hidden="true">${counts.map(([status, count]) => html`<span class="${status}" style="flex:${count}"></span>`)}</div>
      <p class="legend">${counts.map(([status, count]) => html`<span class="${status}"><i>${SIGNS[status]}</i> ${count} ${t(status)}</span>`)}</p>
    </article>`;
}

/** What was not checked stands above the findings, so that an empty list is not taken for a pass. */
function gapsView({ t, data, say }: View): Html {
  const unchecked = data.standards.flatMap((standard) => standard.unchecked ?? []);
  const list = (title: Label, count: number, items: readonly string[]): Part =>
    items.length > 0 &&
    html`<details class="gaps"${title === "failed" && " open"}><summary><b>${t(title)}: ${count}</b></summary><ul>${items.map((item) => html`<li>${item}</li>`)}</ul></details>`;
  return html`${list("failed", data.failed?.length ?? 0, data.failed ?? [])}${list(
    "unchecked",
    sum(unchecked.map(({ cells }) => cells)),
    unchecked.map(({ text }) => say(text)),
  )}`;
}

function filtersView({ t, data, query }: View): Html {
  const named = (values: readonly Label[]): string[][] => values.map((value) => [value, t(value)]);
  const tables = data.tables.filter(({ standard }) => !query.get("standard") || query.get("standard") === standard);
  const options = {
    standard: data.standards.map(({ id, name }) => [id, name]),
    table: unique(tables.map(({ table }) => table)).map((id) => [
      id,
      tables.find(({ table }) => table === id)?.caption,
    ]),
    severity: named(SEVERITIES),
    origin: named(ORIGINS),
    status: named(ERRATUM_STATUSES),
  };
  const select = (name: (typeof FILTERS)[number]): Html =>
    html`<label class="filter">${t(name)}<select name="${name}"><option value="">${t("all")}</option>${options[name].map(([value, text]) => html`<option value="${value}"${query.get(name) === value && " selected"}>${text}</option>`)}</select></label>`;
  return html`
    <form id="filters" class="filters" role="search">
      <label class="filter search">${t("search")}<input type="search" name="q" value="${query.get("q")}" placeholder="MJ8"></label>
      ${FILTERS.map(select)}
      <button type="button" data-clear>${t("clear")}</button>
    </form>`;
}

export function errataView(view: View, target?: string): Html {
  const { t, query } = view;
  const errata = filteredErrata(view);
  const most = ERRATA_AT_ONCE * (1 + Number(query.get("more")));
  const list = (group: readonly ReportErratum[]): Html =>
    html`${group.filter(({ id }, at) => at < most || id === target).map((erratum) => erratumView(view, erratum))}${group.length > most && html`<button data-more="more">${t("more")}</button>`}`;
  const { misprints, unsettled, slips, doubted: doubts, rest: notes } = triage(errata);
  const wrong = [...misprints, ...unsettled, ...slips];
  wrong.sort(worstFirst);
  doubts.sort(worstFirst);
  notes.sort((a, b) => Number(a.kind === "rounding") - Number(b.kind === "rounding"));
  return html`
    ${errata.length === 0 && html`<p class="hint" role="status">${t(view.data.errata.length === 0 ? "noFindings" : "nothing")}</p>`}
    ${wrong.length > 0 && html`<h2>${t("wrongValues")} <small>${wrong.length} · ${t("worstFirst")}</small></h2>${list(wrong)}`}
    ${doubts.length > 0 && html`<h2>${t("doubts")} <small>${doubts.length}</small></h2>${list(doubts)}`}
    ${notes.length > 0 && html`<details id="notes"${notes.length === errata.length && " open"}><summary class="notes-title"><h2>${t("notes")} <small>${notes.length}</small></h2></summary>${list(notes)}</details>`}`;
}
