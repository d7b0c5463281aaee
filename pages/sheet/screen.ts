import { focusCell } from "../report/grid.js";
import type { Label } from "../report/labels.js";
import type { Voice } from "../report/view.js";
import { loadName } from "../shared/answers.js";
import { dataIn, element } from "../shared/dom.js";
import { answerOn, textOf } from "./lines.js";
import type { SheetView } from "./view.js";
import { aboutView, frameView, gridsView, spotStyle, spotsView, statusView } from "./view.js";

/** Where the reviewer is. */
export interface Cursor {
  page: number;
  row: number;
  column: number;
}

export function field(name: "value" | "wrong" | "shouldBe" | "by"): HTMLInputElement {
  return element(`[name=${name}]`);
}

export function tellReviewer({ t }: Voice, message?: Label): void {
  element("#message").textContent = message ? t(message) : "";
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
}

/** Marks one cell in the table and in the picture, and puts it into the editor. */
export function drawCursor(view: SheetView, { row, column }: Cursor): void {
  const cell = view.lines[row]?.cells[column];
  if (!cell) return;
  const answer = answerOn(cell, view.answers) ?? cell.ruling;
  field("value").value = textOf(cell, view.answers);
  field("wrong").checked = answer?.wrong ?? false;
  field("shouldBe").value = answer?.shouldBe ?? "";
  element("#about").innerHTML = aboutView(view, cell).text;
  tellReviewer(view);
  // A row that was not read has no box, and stands near the last one that has.
  const box =
    cell.box ??
    view.lines
      .slice(0, row + 1)
      .flatMap(({ cells }) => cells.flatMap((other) => (other.box ? [other.box] : [])))
      .at(-1);
  const spot = element("#spot");
  spot.style.cssText = box ? spotStyle(view.page, box) : "display:none";
  spot.className = cell.box ? "" : "near";
  spot.scrollIntoView({ block: "nearest", inline: "nearest" });
  document.querySelector(".current")?.classList.remove("current");
  element(`[data-cell="${row} ${column}"]`).classList.add("current");
  focusCell(element(".current"));
}
