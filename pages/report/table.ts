import { unitIn } from "../../messages/statuses.js";
import { commonest, groupBy, unique } from "../../primitives/collections.js";
import type { Voucher } from "../../schema/vocabulary.js";
import { STATUSES } from "../../schema/vocabulary.js";
import { type Html, html } from "../shared/html.js";
import { markDigits } from "./erratum.js";
import type { GridCell, GridLine } from "./grid.js";
import { gridView, SIGNS } from "./grid.js";
import { plotView } from "./plot.js";
import type { ReportRow, ReportTable } from "./report-data.js";
import { filteredErrata, searchRows, wordsOf } from "./search.js";
import type { View } from "./view.js";
import { numberOf } from "./view.js";

const ROWS_AT_ONCE = 500;
/** Of each table, where a search shows them all. */
const ROWS_FOUND = 30;

export function chosenTable({ data, query }: View): ReportTable | undefined {
  const [standard, table] = query.get("show")?.split("/") ?? [query.get("standard"), query.get("table")];
  return data.tables.find((other) => other.standard === standard && other.table === table);
}

export function tablesView(view: View, wanted?: ReportRow): Html {
  const { t, data, query, local } = view;
  const chosen = chosenTable(view);
  const standards = data.standards.filter(({ id }) => !query.get("standard") || query.get("standard") === id);
  const button = (table: ReportTable): Html =>
    html`<button data-show="${table.standard}/${table.table}" aria-pressed="${String(table === chosen)}" title="${view.titleOf(table)}">${numberOf(view, table)}</button>`;
  const searched =
    chosen || wordsOf(view).length === 0
      ? []
      : data.tables.filter(({ standard }) => standards.some(({ id }) => id === standard));
  const found = searched
    .map((table) => ({ table, rows: searchRows(view, table) }))
    .filter(({ rows }) => rows.length > 0);
  const most = ROWS_AT_ONCE * (1 + Number(query.get("moreRows")));
  const shown = chosen
    ? tableView(view, chosen, searchRows(view, chosen), Math.max(most, wanted ? chosen.rows.indexOf(wanted) + 1 : 0))
    : found.map(({ table, rows }) => tableView(view, table, rows, ROWS_FOUND));
  const picker = standards.map(
    ({ id, name }) =>
      html`<p class="picker"><b>${local(name)}</b>${data.tables.filter(({ standard }) => standard === id).map(button)}</p>`,
  );
  const hint = searched.length > 0 && filteredErrata(view).length === 0 ? "nothing" : "chooseTable";
  return html`<h2>${t("tables")}</h2>${found.length === 0 && picker}${shown}${found.length > 0 ? picker : !chosen && html`<p class="hint" role="status">${t(hint)}</p>`}`;
}

function tableView(view: View, table: ReportTable, found: readonly ReportRow[], most: number): Html {
  const { t, local } = view;
  const isChosen = table === chosenTable(view);
  const rows = table.across && isChosen ? found : found.slice(0, most);
  const used = STATUSES.filter((_, index) => rows.some(({ cells }) => cells.some((cell) => cell[1] === index)));
  const vouchers = Object.entries(table.vouched?.by ?? {}).map(
    ([name, count]) => `${t(`by-${name as Voucher}`)} (${count})`,
  );
  const id = `${table.standard}/${table.table}`;
  const more = isChosen
    ? html`<button data-more="moreRows">${t("more")}</button>`
    : html`<button data-show="${id}">${t("more")}</button>`;
  return html`
    <h3 id="${id}">${local(view.data.standards.find((standard) => standard.id === table.standard)?.name ?? "")}, ${numberOf(view, table) === table.caption && `${t("table").toLowerCase()} ${table.caption}. `}${view.titleOf(table)}</h3>
    ${isChosen && !view.data.files && html`<p>${t("vouched")}: <b>${Math.floor(100 * (table.vouched?.share ?? 0))}%</b>${vouchers.length > 0 && ` — ${vouchers.join(", ")}`}. <span class="tag transcribed">${t(`level-${table.level}`)}</span></p>`}
    <p class="legend">${used.map((status) => html`<span class="${status}" title="${t(`is-${status}`)}"><i>${SIGNS[status]}</i> ${t(status)}</span>`)}</p>
    <p class="hint">${t("rows")}: ${found.length} / ${table.rows.length}. ${isChosen && t("chooseCell")}</p>
    ${table.across && isChosen ? matrixGrid(view, table, rows) : plainGrid(view, table, rows)}
    ${found.length > rows.length && more}
    ${isChosen && plotView(view, table)}`;
}

function cellsOf({ data, local }: View, table: ReportTable): (row: ReportRow, column: number) => GridCell {
  const places = new Map(table.rows.map((row, at) => [row, `${data.tables.indexOf(table)} ${at}`]));
  return (row, column) => ({
    at: `${places.get(row)} ${column}`,
    text: local(row.cells[column]?.[0] ?? ""),
    status: STATUSES[row.cells[column]?.[1] ?? 0] ?? "missing",
  });
}

function plainGrid(view: View, table: ReportTable, rows: readonly ReportRow[]): Html {
  const cellAt = cellsOf(view, table);
  const keys = table.columns.findIndex(({ name }) => !table.key.includes(name));
  const head = table.columns.map((column, at) => {
    const [symbol, title] = [view.symbolOf(column), view.titleOf(column)];
    return html`<th scope="col" class="${at < keys && "key"}">${symbol}<small>${[symbol !== title && title, unitIn(column.unit ?? "", view.language)].filter(Boolean).join(", ")}</small></th>`;
  });
  return gridView(
    view,
    head,
    rows.map((row) => ({ cells: row.cells.map((_, at) => ({ ...cellAt(row, at), isKey: at < keys })) })),
  );
}

/** A table that is printed as a matrix is shown as one, so that it can be held against the page. */
function matrixGrid(view: View, table: ReportTable, rows: readonly ReportRow[]): Html {
  const cellAt = cellsOf(view, table);
  const columns = table.columns.map((column, at) => ({ ...column, at, isKey: table.key.includes(column.name) }));
  const top = columns.findIndex(({ name }) => name === table.across);
  const [side, body] = [columns.filter(({ at, isKey }) => isKey && at !== top), columns.filter(({ isKey }) => !isKey)];
  const heads = unique(
    rows.toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0)).map(({ cells }) => cells[top]?.[0] ?? ""),
  );
  const labelOf = (texts: readonly string[]): string =>
    texts.reduce((label, text, at) => label + (side[at]?.at === table.range?.[1] ? "–" : "; ") + text);
  // A term such as "allowed" is shown only on the lines that have another.
  const usual = columns.map(
    ({ at, type }) => type === "string" && body.length > 1 && commonest(table.rows.map(({ cells }) => cells[at]?.[0])),
  );
  const isUsual = ({ at }: { at: number }, line: readonly ReportRow[]): boolean =>
    line.every(({ cells }) => cells[at]?.[0] === usual[at]);
  const lines = [
    ...groupBy(rows, ({ cells }) => labelOf(side.map(({ at }) => view.local(cells[at]?.[0] ?? "")))),
  ].flatMap(([label, line]) =>
    body
      .filter((column) => !isUsual(column, line))
      .map(
        (column, part): GridLine => ({
          look: part > 0 ? "under" : undefined,
          head: html`${part === 0 && label}${body.length > 1 && html` <small>${view.symbolOf(column)}</small>`}`,
          cells: heads.map((head) => {
            const row = line.find((other) => other.cells[top]?.[0] === head);
            return row && cellAt(row, column.at);
          }),
        }),
      ),
  );
  return gridView(
    view,
    [
      html`<th class="key">${labelOf(side.map(view.symbolOf))}</th>`,
      ...heads.map((head) => html`<th scope="col">${view.local(head)}</th>`),
    ],
    lines,
  );
}

export function cellView(view: View, table: ReportTable, row: ReportRow, column: number): Html {
  const { t, data, local } = view;
  const [value = "", code = 0, readings = [], vouchers = [], derivation, errata = []] = row.cells[column] ?? [];
  const [status = "missing", own] = [STATUSES[code], table.columns[column]];
  const place = (text: string): string => (/^\d/.test(text) ? `${t("line")} ${text}` : text.replace(/^p\./, t("page")));
  return html`
    <button data-close aria-label="${t("close")}">×</button>
    <p><b>${local(row.label)}, ${own && view.symbolOf(own)} = ${local(value) || "—"}</b> ${value && unitIn(own?.unit ?? "", view.language)} <span class="tag ${status}">${SIGNS[status]} ${t(status)}</span> <small>${t(`is-${status}`)}</small></p>
    <div class="readings">${readings.map(([witness, text, at]) => html`<div class="reading"><small>${t("witness")} ${witness}, ${place(at)}</small><span>${markDigits(text, value)}</span></div>`)}</div>
    ${readings.length === 0 && html`<p>${t("noReading")}</p>`}
    ${derivation && html`<p>${view.say(derivation)}</p>`}
    ${!data.files && html`<p>${t("vouched")}: ${vouchers.map((name) => t(`by-${name}`)).join(", ") || t("by-nothing")}.</p>`}
    ${errata.map((index) => html`<p><a href="#${data.errata[index]?.id}">${view.say(data.errata[index]?.subject ?? "")}: ${view.say(data.errata[index]?.summary ?? "")}</a></p>`)}`;
}
