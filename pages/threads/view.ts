import { ofCell } from "../../messages/cells.js";
import { unitIn } from "../../messages/statuses.js";
import { onTerminal } from "../../messages/terminal.js";
import { onThreadsPage } from "../../messages/threads-page.js";
import type { Language, Words } from "../../primitives/phrase.js";
import { inRussian, titled, word } from "../../primitives/phrase.js";
import type { Catalogue, Family } from "../../threads/data/catalogue.js";
import { LookupError } from "../../threads/data/lookup-error.js";
import { fieldsOf, sizesOf } from "../../threads/data/sizes.js";
import { usualClasses } from "../../threads/data/tolerance-class.js";
import { writeDesignation } from "../../threads/designation/read.js";
import { identifyThread } from "../../threads/identify.js";
import { lookUpThread } from "../../threads/lookup.js";
import { profileSvg } from "../../threads/profile-svg.js";
import type { AnswerLine } from "../../threads/sections.js";
import { remarksOf, sectionsOf } from "../../threads/sections.js";
import type { Match, Thread } from "../../threads/thread.js";
import { languageButtons } from "../shared/dom.js";
import { Html, html } from "../shared/html.js";
import { symbolOf } from "../shared/symbols.js";

/** All that the page is drawn from. What the reader has asked lives in the URL. */
export interface ThreadsView {
  catalogue: Catalogue;
  query: URLSearchParams;
  language: Language;
}

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
/** "20,9", "9.85 x 1.5" or "20.9 14 tpi". */
const MEASUREMENT = new RegExp(
  String.raw`^[Ø⌀]? ?${NUMBER}(?: ?(?:mm|мм))?(?:(?: ?[xх×*;] ?|,? )${NUMBER} ?(tpi|нит\S*|mm|мм)?)?$`,
  "i",
);

function say({ language }: ThreadsView, words: Words): string {
  return language === "ru" ? inRussian(word(words, language)) : word(words);
}

function link(view: ThreadsView, text: string): Html {
  const query = new URLSearchParams({ q: text, ...(view.query.has("lang") && { lang: view.language }) });
  return html`<a href="?${String(query)}" data-ask="${text}">${say(view, text)}</a> `;
}

export function threadsPageView(view: ThreadsView): Html {
  const { query, catalogue, language } = view;
  const t = (label: "title" | "ask" | "show" | "internal" | "wire" | "report" | "print"): string =>
    say(view, onThreadsPage(label));
  return html`
    <header>
      <div><h1>${t("title")}</h1><p class="hint">${word(onThreadsPage("about", { version: catalogue.version }), language)}</p></div>
      <nav><a href="report.html?lang=${language}">${t("report")}</a>${languageButtons(language)}</nav>
    </header>
    <main>
      <form role="search">
        <label class="ask">${t("ask")}<input name="q" value="${query.get("q")}" autocomplete="off" autocapitalize="off" spellcheck="false" autofocus></label>
        <button class="primary">${t("show")}</button>
        <label><input type="checkbox" name="internal" value="1"${query.has("internal") && " checked"}> ${t("internal")}</label>
        <label>${t("wire")} <input name="wire" inputmode="decimal" size="5" value="${query.get("wire")}"></label>
        <button type="button" data-print>${t("print")}</button>
      </form>
      <div id="answer" aria-live="polite">${answerView(view)}</div>
    </main>`;
}

export function answerView(view: ThreadsView): Html {
  const { query, catalogue, language: lang } = view;
  const text = query.get("q")?.trim() ?? "";
  if (text === "") return examplesView(view);
  const figure = (typed: string | null | undefined): number | undefined =>
    typed ? Number(typed.replace(",", ".")) : undefined;
  const [, diameter, second, unit = ""] = MEASUREMENT.exec(text) ?? [];
  try {
    if (diameter === undefined)
      return threadView(view, lookUpThread(catalogue, text, { lang, wire: figure(query.get("wire")) }));
    const pitch = { [/^[tн]/i.test(unit) ? "tpi" : "pitch"]: figure(second) };
    return matchesView(
      view,
      identifyThread(catalogue, { diameter: figure(diameter) ?? 0, ...pitch, internal: query.has("internal"), lang }),
    );
  } catch (error) {
    if (!(error instanceof LookupError)) throw error;
    const nearest =
      error.suggestions.length > 0 &&
      html`<p>${say(view, onThreadsPage("nearest"))} ${error.suggestions.map((size) => link(view, size))}</p>`;
    return html`<p class="notice" role="alert">${say(view, error.reason)}</p>${nearest}`;
  }
}

function examplesView(view: ThreadsView): Html {
  const { catalogue } = view;
  const lines = catalogue.families.map((family) => {
    const sizes = sizesOf(catalogue, family);
    const size = sizes[Math.floor(sizes.length / 6)] ?? {};
    const [usual] = usualClasses(catalogue, family, size).slice(-1);
    const example = writeDesignation({ family, size, ...(usual && { [usual.side]: usual }) });
    return html`<li>${link(view, example)} — ${say(view, [titled(family), family.standardName])}</li>`;
  });
  return html`<p>${say(view, onThreadsPage("examples"))}</p><ul>${lines}<li>${link(view, "9.85 × 1.5")}· ${link(view, `20.9 14 ${say(view, onThreadsPage("tpi"))}`)}</li></ul>`;
}

function matchesView(view: ThreadsView, matches: readonly Match[]): Html {
  if (matches.length === 0) return html`<p class="notice">${say(view, onTerminal("no-match"))}</p>`;
  const line = ({ designation, min, max, off, angle, tellApart }: Match): Html =>
    html`<li><b>${link(view, designation)}</b> ${say(view, `${angle}°, ${min}–${max} ${unitIn("mm", view.language)}`)}: ${say(view, off === 0 ? onTerminal("fits") : onTerminal("off", { off }))}<br><small>${say(view, tellApart.join(" "))}</small></li>`;
  return html`<h2>${say(view, onThreadsPage("matches"))}</h2><ol>${matches.map(line)}</ol>`;
}

function threadView(view: ThreadsView, thread: Thread): Html {
  const { catalogue, language } = view;
  const family = catalogue.families.find((one) => one.family === thread.family) as Family;
  const report = (more: Record<string, string>): string =>
    `report.html?${new URLSearchParams({ lang: language, ...more })}`;
  const erratumLink = (id: string): Html =>
    html` <a href="${report({})}#${id}">${say(view, onThreadsPage("erratum"))}</a>`;
  const tableLink = (id: string, q = ""): Html => {
    const { standardName, caption } = catalogue.table(id);
    return html` <a href="${report({ show: id, q })}">${say(view, ofCell("of-standard", { standard: standardName, table: /[a-z]{2}/.test(caption) ? "" : caption }))}</a>`;
  };
  const search =
    thread.values.P !== undefined && fieldsOf(family).includes("P") ? `${thread.values.d}x${thread.values.P}` : "";
  const lineView = ({ name, title, figure, unit, origin, source }: AnswerLine): Html => {
    const own = source?.table
      ? html`<a href="${report({ show: source.table, q: search })}">${say(view, origin)}</a>`
      : say(view, source?.formula?.includes("(") && source.from?.length ? "" : (source?.formula ?? origin));
    return html`<tr class="${source?.status}"><th scope="row">${title}${!/[a-z]{4}/.test(name) && html` <small>${say(view, symbolOf(name))}</small>`}</th><td class="figure"><b>${say(view, figure)}</b> ${unit}${source?.status === "suspect" && " ?"}</td><td><small>${own}${source?.from?.map((id) => tableLink(id))}${source?.errata.map(erratumLink)}</small></td></tr>`;
  };
  const sections = sectionsOf(thread, language).map(
    ({ title, lines, notes }) =>
      html`<section><h3>${title || say(view, onThreadsPage("basic"))}</h3><table>${lines.map(lineView)}</table>${notes.map((note) => html`<p class="hint">${say(view, note)}</p>`)}</section>`,
  );
  const warnings = [...thread.warnings, ...remarksOf(thread, language)].map((text) => {
    const [id] = /[\w.-]+(?:\/[\w.-]+){2,}\w/.exec(text) ?? [];
    return html`<li>${say(view, text)}${id && erratumLink(id)}</li>`;
  });
  return html`
    <h2>${say(view, thread.designation)} <small>${say(view, [titled(family), family.standardName])}</small></h2>
    ${warnings.length > 0 && html`<ul class="notice" aria-label="${say(view, onThreadsPage("warnings"))}">${warnings}</ul>`}
    <div class="sheet">${sections}<figure>${new Html(profileSvg(family, thread, language))}</figure></div>`;
}
