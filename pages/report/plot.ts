import { unitIn } from "../../messages/statuses.js";
import { STATUSES } from "../../schema/vocabulary.js";
import { type Html, html } from "../shared/html.js";
import type { ReportTable } from "./report-data.js";
import type { View } from "./view.js";

const FRAME = { left: 52, right: 630, top: 10, bottom: 370 } as const;

/** Printed against computed on logarithmic axes, where the band of an approximate formula is a straight strip. */
export function plotView(view: View, table: ReportTable): Html[] {
  const { t } = view;
  return table.columns.flatMap(({ band: [low = 1, high = 1] = [], band, unit, ...rest }, column) => {
    const name = view.symbolOf(rest);
    const points = table.rows.flatMap(({ label, cells }, row) => {
      const [value, code = 0, , , , , computed = 0] = cells[column] ?? [];
      return band && Number(value) > 0 && computed > 0
        ? [{ label, row, printed: Number(value), computed, status: STATUSES[code] }]
        : [];
    });
    if (points.length === 0) return [];
    const all = points.flatMap(({ printed, computed }) => [printed, computed]).sort((a, b) => a - b);
    const [from, to] = [(all[0] ?? 1) * low * 0.95, (all.at(-1) ?? 1) * high * 1.05];
    const share = (value: number): number => Math.log(value / from) / Math.log(to / from);
    const x = (value: number): number => Math.round(10 * (FRAME.left + share(value) * (FRAME.right - FRAME.left))) / 10;
    const y = (value: number): number =>
      Math.round(10 * (FRAME.bottom - share(value) * (FRAME.bottom - FRAME.top))) / 10;
    const decade = Math.floor(Math.log10(from));
    const ticks = [0, 1, 2, 3, 4, 5]
      .flatMap((power) => [1, 2, 3, 5].map((step) => Number(`${step}e${decade + power}`)))
      .filter((tick) => tick > from && tick < to);
    const corners = [
      [from, from],
      [from / low, from],
      [to, to * low],
      [to, to],
      [to / high, to],
      [from, from * high],
    ] as const;
    const marks = points.map(({ label, row, printed, computed, status }) => {
      const shape =
        status === "plausible"
          ? `M${x(computed) - 3} ${y(printed)}a3 3 0 1 0 6 0a3 3 0 1 0-6 0`
          : `M${x(computed)} ${y(printed) - 6}l6 10h-12z`;
      return html`<path class="${status}" data-cell="${view.data.tables.indexOf(table)} ${row} ${column}" d="${shape}"><title>${label}: ${printed} / ${computed}</title></path>`;
    });
    return [
      html`
        <figure>
          <svg viewBox="0 0 640 412" role="img" aria-label="${t("plot")}">
            <polygon class="band" points="${corners.map(([a, b]) => `${x(a)},${y(b)}`).join(" ")}"/>
            ${ticks.map((tick) => html`<path class="grid" d="M${x(tick)} ${FRAME.top}V${FRAME.bottom}M${FRAME.left} ${y(tick)}H${FRAME.right}"/><text x="${x(tick)}" y="386" text-anchor="middle">${tick}</text><text x="46" y="${y(tick) + 4}" text-anchor="end">${tick}</text>`)}
            <path class="equal" d="M${x(from)} ${y(from)}L${x(to)} ${y(to)}"/>
            ${marks}
            <text x="341" y="406" text-anchor="middle">${name}, ${t("computedAxis")}${unit && `, ${unitIn(unit, view.language)}`}</text>
            <text transform="translate(13 190) rotate(-90)" text-anchor="middle">${name}, ${t("printedAxis")}</text>
          </svg>
          <figcaption>${t("plot")}. ● ${t("plausible")}, ▲ ${t("suspect")}.</figcaption>
        </figure>`,
    ];
  });
}
