import { isSymbol, symbolOf } from "../../formula/symbols.js";
import { tableNamed } from "../../messages/sums.js";
import { onTerminal } from "../../messages/terminal.js";
import { onThreadsPage } from "../../messages/threads-page.js";
import { uniqueBy } from "../../primitives/collections.js";
import type { Language, Words } from "../../primitives/phrase.js";
import { word } from "../../primitives/phrase.js";
import type { Catalogue, Family } from "../../threads/data/catalogue.js";
import { isSymmetrical } from "../../threads/data/profile.js";
import { diametersOf, figureIn, referenceScope } from "../../threads/data/reference.js";
import { SIDES } from "../../threads/data/tolerance-class.js";
import { isWrong } from "../../threads/dimensions.js";
import { profileSvg } from "../../threads/profile-svg.js";
import type { AnswerLine } from "../../threads/sections.js";
import { remarksOf, sectionsOf } from "../../threads/sections.js";
import type { Thread } from "../../threads/thread.js";
import { Html, html } from "../shared/html.js";

/** How the page speaks, and where its links lead. */
interface Speaker {
  readonly catalogue: Catalogue;
  readonly language: Language;
  say(words: Words): string;
}

function reportLink({ language }: Speaker, id: string, text: string): Html {
  return html` <a href="report.html?lang=${language}#${encodeURI(id)}">${text}</a>`;
}

/** The least and the greatest of each diameter, for the bolt and the nut side by side. */
function limitsView(speaker: Speaker, family: Family, thread: Thread): Html {
  const { say } = speaker;
  const sources = { ...thread.assumed?.sources, ...thread.sources };
  const parts = SIDES.toReversed().flatMap((side) => {
    const part = thread[side] ?? thread.assumed?.[side];
    return part
      ? {
          side,
          name: part.class,
          limits: diametersOf(family, side, { ...thread.values, ...part.values }),
          own: Object.keys(part.values),
        }
      : [];
  });
  const misprints = thread.errata.filter(isWrong).map(({ id }) => id);
  const figureView = (figure: { name: string; value?: number } | undefined, from: readonly string[] = []): Html => {
    // A limit that is worked out from deviations is no surer than they are.
    const behind = figure && sources[figure.name] ? [figure.name] : from;
    const isSuspect = figure && behind.some((name) => sources[name]?.status === "suspect");
    return html`<td class="figure${isSuspect && " suspect"}">${figure?.value === undefined ? "—" : say(figure.value.toFixed(3))}${isSuspect && " ?"}${figure && sources[figure.name]?.errata.map((id) => misprints.includes(id) && reportLink(speaker, id, "✱"))}</td>`;
  };
  const scope = referenceScope(family, thread.values);
  const rows = (["major", "pitch", "minor"] as const).map((diameter, at) => {
    const name = ["d", "d2", "d1"][at] as string;
    const cells =
      parts.length > 0
        ? parts.map(({ limits, own }) => [
            figureView(limits[`${diameter}_min`], own),
            figureView(limits[`${diameter}_max`], own),
          ])
        : figureView({ name, value: figureIn(scope, name) });
    return html`<tr><th scope="row">${say(onThreadsPage(diameter))}</th>${cells}</tr>`;
  });
  const heads = parts.map(
    ({ side, name }) =>
      html`<th colspan="2" scope="colgroup">${say(onTerminal(side === "internal" ? "nut" : "bolt", { name }))}${!thread[side] && html` <small>${say(onThreadsPage("usual"))}</small>`}</th>`,
  );
  const ends = parts.length > 0 ? parts.flatMap(() => ["min", "max"] as const) : (["nominal"] as const);
  return html`<table id="limits"><thead>${parts.length > 0 && html`<tr><th></th>${heads}</tr>`}<tr><th>${say(onThreadsPage("diameter"))}</th>${ends.map((end) => html`<th scope="col" class="figure">${say(onThreadsPage(end))}</th>`)}</tr></thead>${rows}</table>`;
}

/** What a turner needs beside the limits. */
const ON_THE_CARD = /^(?:P|s|tpi|l2|tap_drill|bore_m..|wire|over_wires_m..)$/;

/** One thread as a card for the shop: its limits and its drawing first, and the sums on demand. */
export function threadView(speaker: Speaker, thread: Thread, notices: readonly Words[] = []): Html {
  const { catalogue, language, say } = speaker;
  const family = catalogue.families.find((one) => one.family === thread.family) as Family;
  const sections = sectionsOf(thread, language);
  const figureView = ({ name, title, figure, unit, source }: AnswerLine): Html =>
    html`<th scope="row">${title}${isSymbol(name) && html` <small>${say(symbolOf(name))}</small>`}</th><td class="figure"><b>${say(figure)}</b> ${unit}${source?.status === "suspect" && " ?"}</td>`;
  const lineView = (line: AnswerLine): Html => {
    const { origin, source } = line;
    const cells = uniqueBy(source?.cells ?? [], (id) => id.split("/", 2).join("/"));
    const links = cells.map((id) => reportLink(speaker, id, say(source?.table ? origin : tableNamed(id))));
    return html`<tr class="${source?.status}">${figureView(line)}<td><small>${!source?.table && say(origin)}${links}${source?.errata.map((id) => reportLink(speaker, id, say(onThreadsPage("erratum"))))}</small></td></tr>`;
  };
  const details = sections.map(
    ({ title, lines, notes }) =>
      html`<section><h3>${title || say(onThreadsPage("basic"))}</h3><table>${lines.map(lineView)}</table>${notes.map((note) => html`<p class="hint">${say(note)}</p>`)}</section>`,
  );
  const warnings = [
    ...notices.map((notice) => word(notice, language)),
    ...thread.warnings,
    ...remarksOf(thread, language),
  ].map((text) => {
    const [id] = /[\w.-]+(?:\/[\w.-]+){2,}\w/.exec(text) ?? [];
    return html`<li>${say(text)}${id && reportLink(speaker, id, say(onThreadsPage("erratum")))}</li>`;
  });
  const product = thread.part && sections[0];
  const shop = sections
    .slice(product ? 1 : 0)
    .flatMap(({ lines }) => lines)
    .filter(({ name }) => ON_THE_CARD.test(name));
  return html`
    <h2>${say(thread.designation)} <small>${say([thread.title ?? "", family.standardName])}</small></h2>
    ${warnings.length > 0 && html`<ul class="notice" aria-label="${say(onThreadsPage("warnings"))}">${warnings}</ul>`}
    ${product && html`<section id="part"><h3>${say(product.title)}</h3><table>${product.lines.map((line) => html`<tr>${figureView(line)}</tr>`)}</table>${product.notes.map((note) => html`<p class="hint">${say(note)}</p>`)}</section>`}
    <div class="card">
      <div>${limitsView(speaker, family, thread)}<table id="shop">${shop.map((line) => html`<tr>${figureView(line)}</tr>`)}</table></div>
      ${isSymmetrical(family) && html`<figure>${new Html(profileSvg(family, thread, language, "card"))}</figure>`}
    </div>
    <details id="sums"><summary>${say(onThreadsPage("sums"))}</summary>${details}</details>`;
}
