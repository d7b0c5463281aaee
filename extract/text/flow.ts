import { badFile } from "../../messages/errors/files.js";
import { InputError } from "../../primitives/input-error.js";
import type { Cell, Place, TextLine } from "../../schema/grid.js";
import { LIMITS } from "../../schema/limits.js";
import { describePlace } from "../blocks.js";
import { holdsFigures } from "../notation/compounds.js";
import type { BlockWriter } from "./block-writer.js";
import { tidy } from "./block-writer.js";

/** What a page of a browser or a word processor shows: paragraphs, and tables whose cells hold more of the same. */
export type Flow = (TextLine | FlowTable)[];

export interface FlowCell {
  content: Flow;
  line: number;
  rows: number;
  columns: number;
}

export interface FlowTable {
  rows: FlowCell[][];
}

export function checkSpan(span: number, place: Place, file: string): number {
  if (span <= LIMITS.span) return span;
  throw new InputError(badFile("span-too-large", { place: describePlace(file, place), span, most: LIMITS.span }));
}

export function writeFlow(flow: Flow, writer: BlockWriter): void {
  for (const item of flow) {
    if ("rows" in item) writeTable(item, writer);
    else if (item.text.trim().includes("\t"))
      writer.row(item.text.split("\t").map((text) => ({ text: tidy(text), line: item.line })));
    else writer.text(tidy(item.text), { line: item.line });
  }
}

/** A table of one row or one column inside a cell only lays out that cell's text. */
function isTableOfItsOwn(item: Flow[number]): boolean {
  if (!("rows" in item)) return false;
  return (
    item.rows.filter(({ length }) => length > 1).length > 1 ||
    item.rows.some((row) => row.some(({ content }) => content.some(isTableOfItsOwn)))
  );
}

function textOf(flow: Flow): string {
  return flow
    .map((item) =>
      !("rows" in item)
        ? item.text
        : isTableOfItsOwn(item)
          ? ""
          : item.rows
              .flat()
              .map(({ content }) => textOf(content))
              .join(" "),
    )
    .join(" ");
}

/** Writes rows of spanning cells as rows in which a merged cell stands in every position that it covers. */
function writeTable({ rows }: FlowTable, writer: BlockWriter): void {
  const open: ({ cell: Cell; left: number } | undefined)[] = [];
  const inner: FlowTable[] = [];
  writer.endGrid();
  for (const cells of rows) {
    const texts = cells.map(({ content }) => tidy(textOf(content)));
    const nested = cells.flatMap(({ content }) => content.filter(isTableOfItsOwn) as FlowTable[]);
    // A row that holds a table and no figures only lays out the page.
    if (nested.length > 0 && !texts.some(holdsFigures)) {
      for (const { content } of cells) writeFlow(content, writer);
      continue;
    }
    inner.push(...nested);
    const row: (Cell | undefined)[] = open.map((span) => (span && span.left-- > 0 ? span.cell : undefined));
    let column = 0;
    for (const [at, { line, rows: down, columns }] of cells.entries()) {
      const cell = { text: texts[at] ?? "", line };
      while (row[column]) column++;
      writer.reserve(column + checkSpan(columns, cell, writer.file));
      const left = checkSpan(down, cell, writer.file) - 1;
      for (let step = 0; step < columns; step++, column++) {
        row[column] = cell;
        open[column] = left > 0 ? { cell, left } : undefined;
      }
    }
    while (row.length > 0 && !row.at(-1)) row.pop();
    open.length = row.length;
    writer.row(Array.from(row, (cell) => cell ?? { text: "", line: cells[0]?.line }));
  }
  writer.endGrid();
  for (const table of inner) writeTable(table, writer);
}
