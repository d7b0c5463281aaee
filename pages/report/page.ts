import { sum, unique } from "../../primitives/collections.js";
import { some, word } from "../../primitives/phrase.js";
import type { Origin, Status } from "../../schema/vocabulary.js";
import { ERRATUM_STATUSES, ORIGINS, SEVERITIES, STATUSES } from "../../schema/vocabulary.js";
import { triage, worstFirst } from "../../verify/core/triage.js";
import { languageButtons } from "../shared/dom.js";
import type { Part } from "../shared/html.js";
import { type Html, html } from "../shared/html.js";
import { erratumView } from "./erratum.js";
import { SIGNS } from "./grid.js";
import type { Label } from "./labels.js";
import type { ReportErratum, ReportStandard, ReportTable } from "./report-data.js";
import { FILTERS, filteredErrata } from "./search.js";
import { tablesView } from "./table.js";
import { numberOf, type View } from "./view.js";

const ERRATA_AT_ONCE = 200;

export function pageView(view: View): Html {
  const { t, data, language } = view;
  const standards = data.standards.toSorted(
    (a, b) => Number(a.reliability.level === "second-hand") - Number(b.reliability.level === "second-hand"),
  );
  const cards = standards.map((standard) => standardView(view, standard));
  return html`
    <header>
      <div>
        <h1>${t("title")}</h1>
        <p>${data.threads && `${t("about")} `}${data.files ? `${t("checkOf")} ${word(some(data.files, 3), language)}` : `${t("dataset")} ${data.version}`}. ${t("unofficial")}</p>
      </div>
      <nav>
        ${data.threads && html`<a href="threads.html?lang=${language}">${t("toThreads")}</a>`}<a href="#tables">${t("tables")}</a>
        <a href="#standards">${t("standards")}</a><a href="#glossary">${t("glossary")}</a>
        ${languageButtons(language)}
      </nav>
    </header>
    <main>
      ${data.files && html`<section class="standards" id="standards">${cards}</section>`}
      ${gapsView(view)}
      ${filtersView(view)}
      <section id="errata">${errataView(view)}</section>
      <section id="tables">${tablesView(view)}</section>
      ${!data.files && html`<h2 id="standards">${t("standards")}</h2><section class="standards">${cards}</section>`}
      ${glossaryView(view)}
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
  const { level, note, noteRu } = standard.reliability;
  return html`
    <article>
      <h2>${view.local(standard.name)}</h2>
      <p class="subtitle" title="${view.titleOf(standard)}">${view.titleOf(standard)}</p>
      <p><b>${standard.checked ?? sum(counts.map(([, count]) => count))}</b> ${t(standard.checked === undefined ? "cells" : "checked")} ${level !== "recomputed" && html`<span class="tag suspect" title="${view.language === "ru" ? noteRu : note}">${t(`level-${level}`)}</span>`}</p>
      ${standard.checked === undefined && html`<p>${t("vouched")}: <b>${Math.floor(100 * standard.vouched)}%</b></p>`}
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

function glossaryView({ t }: View): Html {
  const terms = (names: readonly (Status | Origin | "witness")[]): Html[] =>
    names.map((name) => html`<dt>${t(name)}</dt><dd>${t(`is-${name}`)}</dd>`);
  return html`<h2 id="glossary">${t("glossary")}</h2><dl>${terms(["witness", "print", "ocr", "undetermined", ...STATUSES])}${ERRATUM_STATUSES.map((name) => html`<dt>${t(name)}</dt><dd>${t(`is-${name}`)}</dd>`)}</dl>`;
}

function filtersView(view: View): Html {
  const { t, data, query } = view;
  const named = (values: readonly Label[]): string[][] => values.map((value) => [value, t(value)]);
  const tables = data.tables.filter(({ standard }) => !query.get("standard") || query.get("standard") === standard);
  const options = {
    standard: data.standards.map(({ id, name }) => [id, view.local(name)]),
    table: unique(tables.map(({ table }) => table)).map((id) => [
      id,
      numberOf(view, tables.find(({ table }) => table === id) as ReportTable),
    ]),
    severity: named(SEVERITIES),
    origin: named(ORIGINS),
    status: named(ERRATUM_STATUSES),
  };
  const select = (name: (typeof FILTERS)[number]): Html =>
    html`<label class="filter">${t(name)}<select name="${name}"><option value="">${t("all")}</option>${options[name].map(([value, text]) => html`<option value="${value}"${query.get(name) === value && " selected"}>${text}</option>`)}</select></label>`;
  return html`
    <form id="filters" class="filters" role="search">
      <label class="filter search">${t("search")}<input type="search" name="q" value="${query.get("q")}" placeholder="${view.local("M10×1.25")}"></label>
      <button type="button" class="narrow" data-filters aria-expanded="false">${t("filters")}</button>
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
  const { rest: notes, ...groups } = triage(errata);
  const sections = Object.entries(groups).map(
    ([name, group]) =>
      group.length > 0 &&
      html`<h2>${t(name as keyof typeof groups)} <small>${group.length}</small></h2>${list(group.sort(worstFirst))}`,
  );
  notes.sort((a, b) => Number(a.kind === "rounding") - Number(b.kind === "rounding"));
  return html`
    ${errata.length === 0 && html`<p class="hint" role="status">${t(view.data.errata.length === 0 ? "noFindings" : "noErratum")}</p>`}
    ${sections}
    ${notes.length > 0 && html`<details id="notes"${notes.length === errata.length && " open"}><summary class="notes-title"><h2>${t("notes")} <small>${notes.length}</small></h2></summary>${list(notes)}</details>`}`;
}
