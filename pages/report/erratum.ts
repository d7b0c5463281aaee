import { unitIn } from "../../messages/statuses.js";
import { asInPrint } from "../../primitives/wording.js";
import type { Reading } from "../../schema/published.js";
import { isOpen } from "../../verify/core/triage.js";
import { type Html, html, type Part } from "../shared/html.js";
import { formView } from "./mark-form.js";
import type { Context, ReportErratum } from "./report-data.js";
import type { View } from "./view.js";
import { numberOf } from "./view.js";

/** Marks the characters that differ from another value, lining the two up at their decimal sign. */
export function markDigits(text: string, other: string): Part {
  const plain = (value: string): string => value.replace(",", ".").replace(/['’]/, "′");
  const [mine, theirs] = [plain(text), plain(other)];
  if (other === "" || !/^[\d.°′+−-]+$/.test(mine)) return text;
  const point = (value: string): number => (/[.°]/.test(value) ? value.search(/[.°]/) : value.length);
  const shift = point(theirs) - point(mine);
  return [...text].map((char, at) => {
    const against = theirs[at + shift] ?? (at >= point(mine) ? (mine[at] === "." ? "." : "0") : "");
    return mine[at] === against || char === "+" ? char : html`<mark>${char}</mark>`;
  });
}

export function erratumView(view: View, erratum: ReportErratum): Html {
  const { t, data } = view;
  const { id, printed, severity, origin, status, ruling } = erratum;
  const expected = view.local(asInPrint(erratum.expected, erratum));
  const table = data.tables.find((other) => other.standard === erratum.standard && other.table === erratum.table);
  const name = view.local(data.standards.find((standard) => standard.id === erratum.standard)?.name ?? "");
  const where = `${name}, ${table ? `${t("table").toLowerCase()} ${numberOf(view, table)}` : t("text")}`;
  const change =
    printed !== null &&
    html`<span class="was">${markDigits(printed, expected)}</span>${expected && html` → <b>${markDigits(expected, printed)}</b>`}`;
  return html`
    <details class="erratum ${severity}" id="${id}">
      <summary>
        <span class="what"><b>${view.say(erratum.subject)}</b><small>${where}</small></span>
        <span class="change">${change || html`<small>${view.say(erratum.summary)}</small>`}</span>
        <span class="tags">
          <span class="tag mine"${!view.answers[id] && " hidden"}>${t("marked")}</span>
          ${erratum.corrigendum && html`<span class="tag confirmed">${t("corrigendum")}: ${erratum.corrigendum}</span>`}
          ${ruling && html`<span class="tag ruled">${t(ruling.modelLabelled ? "modelLabelled" : status)}</span>`}
          <span class="tag ${origin}" title="${t(`is-${origin}`)}">${t(severity === "error" ? origin : severity)}</span>
        </span>
      </summary>
      <div class="body">${bodyView(view, erratum, expected)}</div>
    </details>`;
}

function bodyView(view: View, erratum: ReportErratum, expected: string): Html {
  const { t } = view;
  const { size, ruling, readings, published, printed } = erratum;
  const ratio = size?.tolerance === undefined ? undefined : Math.abs(Number(size.error)) / Number(size.tolerance);
  const figure = (value: number): string => view.local(String(Number(value.toPrecision(2))));
  const outcome = (label: "expected" | "published", value: string): Part =>
    value !== "" &&
    html`<div class="reading ${label}"><small>${t(label)}</small><span>${markDigits(value, printed ?? "")}</span></div>`;
  const unit = erratum.unit === "arcmin" ? "′" : erratum.unit ? ` ${unitIn(erratum.unit, view.language)}` : "";
  return html`
    ${printed !== null && html`<div class="readings">${readings.map((reading) => readingView(view, reading, expected))}${outcome("expected", expected)}${published !== erratum.expected && outcome("published", view.local(asInPrint(published, erratum)))}</div>`}
    ${size && html`<p>${t("offBy")} <b>${view.local(size.error)}${unit}</b>: ${figure(size.relative * 100)}% ${t("ofValue")}${ratio !== undefined && html`, <b>${figure(ratio)}</b> ${t("timesTolerance")} ${view.local(size.tolerance ?? "")}`}.</p>`}
    <p>${view.say(erratum.summary)} ${isOpen(erratum) || erratum.severity === "note" ? t(`why-${erratum.severity}`) : ""}</p>
    ${erratum.evidence.length > 0 && html`<h4>${t("evidence")}</h4><ul>${erratum.evidence.map((item) => html`<li>${view.say(item)}</li>`)}</ul>`}
    ${printed === null && readings.length > 0 && html`<h4>${t("readings")}</h4><p class="many">${readings.map((reading) => html`<span>${reading.crop && cropView(reading)}${reading.text} <small>${reading.witness}:${reading.line ?? reading.page}</small></span> `)}</p>`}
    ${erratum.context.length > 0 && html`<h4>${t("around")}</h4>${erratum.context.map((context) => contextView(view, context))}`}
    ${ruling && html`<p class="ruling"><b>${t("ruling")}: ${t(ruling.action)}${ruling.value && ` (${ruling.value})`}</b> — ${ruling.by}${ruling.modelLabelled && html` <span class="tag ruled">${t("modelLabelled")}</span>`}<br>${ruling.reason}</p>`}
    ${erratum.contradiction && html`<p class="contradiction"><b>${t("contradicts")}</b> ${view.say(erratum.contradiction)}</p>`}
    ${!view.data.files && formView(view, erratum)}
    <p class="id"><a href="#${erratum.id}">${t("link")}</a> <code>${erratum.id}</code></p>`;
}

function cropView({ crop, text }: Reading): Html {
  return html`<img src="${crop}" alt="${text}">`;
}

function readingView({ t }: View, reading: Reading, expected: string): Html {
  const { witness, text, line, page, crop, looks } = reading;
  return html`
    <div class="reading">
      <small>${t("witness")} ${witness}, ${page === undefined ? `${t("line")} ${line}` : `${t("page")} ${page}`}</small>
      <span>${markDigits(text, expected)}</span>
      ${crop && cropView(reading)}
      ${looks && html`<small>${t("secondLook")}: ${looks.join(" · ")}</small>`}
    </div>`;
}

function contextView({ t }: View, { witness, lines, marked }: Context): Html {
  const rows = lines.map(
    ({ place, cells }, row) =>
      html`<tr><th>${place.replace(/^p\./, t("page"))}</th>${cells.map((text, at) => html`<td>${row === marked[0] && at === marked[1] ? html`<mark>${text}</mark>` : text}</td>`)}</tr>`,
  );
  return html`<div class="scroll" tabindex="0"><table class="source"><caption>${t("witness")} ${witness}</caption>${rows}</table></div>`;
}
