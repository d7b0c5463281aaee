import { unitIn } from "../../messages/statuses.js";
import { onTerminal } from "../../messages/terminal.js";
import { onThreadsPage } from "../../messages/threads-page.js";
import type { Language, Words } from "../../primitives/phrase.js";
import { inRussian, inTurn, titled, word } from "../../primitives/phrase.js";
import type { Catalogue } from "../../threads/data/catalogue.js";
import { LookupError } from "../../threads/data/lookup-error.js";
import { sizesOf } from "../../threads/data/sizes.js";
import { usualClasses } from "../../threads/data/tolerance-class.js";
import { writeDesignation } from "../../threads/designation/read.js";
import { identifyThread } from "../../threads/identify.js";
import { lookUpPart } from "../../threads/part.js";
import type { Match } from "../../threads/thread.js";
import { languageButtons } from "../shared/dom.js";
import { type Html, html } from "../shared/html.js";
import { threadView } from "./card.js";
import { measurementsIn } from "./measurement.js";

/** All that the page is drawn from. What the reader has asked lives in the URL. */
export interface ThreadsView {
  catalogue: Catalogue;
  query: URLSearchParams;
  language: Language;
}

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
  const speaker = { catalogue, language: lang, say: (words: Words): string => say(view, words) };
  const ways = measurementsIn(text).map((way) => ({ ...way, internal: query.has("internal"), lang }));
  try {
    if (ways.length > 0) {
      const found = ways.map((way) => identifyThread(catalogue, way));
      const at = Math.max(
        0,
        found.findIndex(({ length }) => length > 0),
      );
      const read =
        at > 0 && html`<p class="hint">${say(view, onThreadsPage("as-tpi", { number: ways[at]?.tpi ?? 0 }))}</p>`;
      return html`${read}${matchesView(view, found[at] ?? [])}`;
    }
    const [thread, wire] = [lookUpPart(catalogue, text, { lang }), query.get("wire")?.trim()];
    try {
      return threadView(
        speaker,
        wire ? lookUpPart(catalogue, text, { lang, wire: Number(wire.replace(",", ".")) }) : thread,
      );
    } catch (error) {
      // The wire may be left over from the last thread, and must not hide this one.
      if (!(error instanceof LookupError)) throw error;
      return threadView(speaker, thread, [inTurn(error.reason, onThreadsPage("best-instead"))]);
    }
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
