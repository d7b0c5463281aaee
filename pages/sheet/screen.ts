import { range } from "../../primitives/collections.js";
import { pinKeys } from "../report/grid.js";
import { loadName } from "../shared/answers.js";
import { dataIn, element } from "../shared/dom.js";
import type { Part } from "../shared/html.js";
import { html } from "../shared/html.js";
import type { SheetView } from "./view.js";
import { aboutView, frameView, gridsView, spotStyle, spotsView, statusView } from "./view.js";

/** Where the reviewer is. The cells from `anchor` to `row` are selected. */
export interface Cursor {
  page: number;
  row: number;
  column: number;
  anchor?: number;
}

export function field(name: "value" | "wrong" | "shouldBe" | "by"): HTMLInputElement {
  return element(`[name=${name}]`);
}

export function tellReviewer(...parts: Part[]): void {
  element("#message").innerHTML = html`${parts.map((part) => html`${part} `)}`.text.trim();
}

export function drawFrame(view: SheetView): void {
  document.documentElement.lang = view.language;
  document.title = `${view.t("proofreading")}: ${view.local(view.data.name)}`;
  element("#page").innerHTML = frameView(view).text;
  field("by").value = loadName();
}

/** A picture is decoded only when its page is shown, so a long sheet opens at once. */
export function drawSheet(view: SheetView): void {
  const [image, { page, width, height }] = [element<HTMLImageElement>("#picture img"), view.page];
  if (image.dataset.page !== String(page)) {
    image.dataset.page = String(page);
    image.style.aspectRatio = `${width} / ${height}`;
    image.src = dataIn(`image-${page}`);
  }
  element("#status").innerHTML = statusView(view).text;
  element("#grids").innerHTML = gridsView(view).text;
  element("#spots").innerHTML = spotsView(view).text;
  pinKeys();
}

/** Marks one cell in the table and in the picture. `zoom` is the picture's width, as a share of its pane. */
export function drawCursor(view: SheetView, { row, column, anchor = row }: Cursor, zoom: number): void {
  const line = view.lines[row];
  if (!line) return;
  element("#about").innerHTML = aboutView(view, line, column).text;
  // A row that was not read has no box, and stands near the last one that has.
  const own = line.row.cells[column]?.box;
  const box =
    own ??
    view.lines
      .slice(0, row + 1)
      .flatMap((other) => other.row.cells.flatMap((cell) => (cell.box ? [cell.box] : [])))
      .at(-1);
  element("#picture > div").style.width = `${100 * zoom}%`;
  const spot = element("#spot");
  spot.style.cssText = box ? spotStyle(view.page, box) : "display:none";
  spot.className = own ? "" : "near";
  spot.scrollIntoView({ block: "nearest", inline: "nearest" });
  for (const cell of document.querySelectorAll(".current, .selected")) cell.classList.remove("current", "selected");
  for (const at of anchor === row ? [] : range(Math.abs(anchor - row) + 1, Math.min(anchor, row)))
    element(`[data-cell="${at} ${column}"]`)?.classList.add("selected");
  element(`[data-cell="${row} ${column}"]`).classList.add("current");
}
