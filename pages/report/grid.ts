import { isDefined, sum } from "../../primitives/collections.js";
import type { Status } from "../../schema/vocabulary.js";
import type { Part } from "../shared/html.js";
import { type Html, html } from "../shared/html.js";
import type { Voice } from "./view.js";

/** Colour is never the only sign of a status. */
export const SIGNS: Readonly<Record<Status, string>> = {
  confirmed: "✓",
  rounding: "≈",
  plausible: "~",
  transcribed: "·",
  corrected: "✱",
  derived: "ƒ",
  suspect: "?",
  missing: "∅",
};

export interface GridCell {
  /** What the page's script knows the cell by. */
  at: string;
  text: string;
  status: Status;
  /** Further classes. */
  look?: string;
  /** It stays in sight while the table scrolls sideways. */
  isKey?: boolean;
}

export interface GridLine {
  head?: Part;
  look?: string;
  cells: readonly (GridCell | undefined)[];
}

/** The table of the report and of the proofreading page. */
export function gridView({ t }: Voice, head: readonly Html[], lines: readonly GridLine[]): Html {
  const first = lines[0]?.cells.find(isDefined);
  const cellView = (cell: GridCell | undefined): Html =>
    cell
      ? html`<td class="${cell.status} ${cell.look}${cell.isKey && " key"}" data-cell="${cell.at}" tabindex="${cell === first ? 0 : -1}">${cell.text}<i title="${t(cell.status)}">${SIGNS[cell.status]}</i></td>`
      : html`<td></td>`;
  const body = lines.map(
    (line) =>
      html`<tr class="${line.look}">${line.head !== undefined && html`<th scope="row" class="key">${line.head}</th>`}${line.cells.map(cellView)}</tr>`,
  );
  return html`<div class="scroll tall"><table class="published" role="grid"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

/** Key columns stick side by side, so each must know the width of those before it. */
export function pinKeys(): void {
  for (const table of document.querySelectorAll<HTMLTableElement>(".published")) {
    const keys = [...(table.tHead?.querySelectorAll<HTMLElement>(".key") ?? [])];
    const lefts = keys.map((_, at) => sum(keys.slice(0, at).map(({ offsetWidth }) => offsetWidth)));
    for (const [at, left] of lefts.entries()) table.style.setProperty(`--left-${at + 1}`, `${left}px`);
    table.parentElement?.style.setProperty(
      "scroll-padding-left",
      `${sum(keys.map(({ offsetWidth }) => offsetWidth))}px`,
    );
  }
}

const MOVES: Readonly<Record<string, [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The cell that an arrow key leads to, across any empty ones; the same cell at the edge; nothing for another key. */
export function moveFrom(cell: HTMLTableCellElement, key: string): HTMLTableCellElement | undefined {
  const [down, across] = MOVES[key] ?? [];
  if (down === undefined || across === undefined) return undefined;
  const row = cell.parentElement as HTMLTableRowElement;
  for (let step = 1; ; step++) {
    const next = (row.parentElement as HTMLTableSectionElement).rows[row.sectionRowIndex + down * step]?.cells[
      cell.cellIndex + across * step
    ];
    if (!next || next.dataset.cell) return next ?? cell;
  }
}

export function focusCell(cell: HTMLElement): void {
  cell.closest("table")?.querySelector("[tabindex='0']")?.setAttribute("tabindex", "-1");
  cell.tabIndex = 0;
  cell.focus({ preventScroll: true });
  cell.scrollIntoView({ block: "nearest", inline: "nearest" });
}
