import { isGrid } from "../../extract/blocks.js";
import { fold } from "../../extract/notation/markup.js";
import { isTitleLine } from "../../extract/table/continuation.js";
import type { Block, TextLine } from "../../schema/grid.js";
import type { Witness } from "../../verify/core/verdict.js";
import type { JudgedStandard } from "../../verify/standard.js";

const FORMULA_LINE = /^\s*\$\$.*\$\$\s*$/;
/** A line of a worked example that is longer than this is prose, and only its mathematics is kept. */
const MAX_EXAMPLE_LENGTH = 100;

/** What a witness needs to keep: the rows of its tables with their captions and units, and the lines that statements quote. */
function keptOf(
  { recipe, copies, statements }: JudgedStandard,
  witness: Witness,
): { whole: Set<TextLine>; quoted: Set<TextLine> } {
  const headings = recipe.tables.flatMap(({ heading }) => (heading === undefined ? [] : [fold(heading)]));
  const tables = copies.flatMap((copy) => (copy.witness === witness ? copy.bindings.map(({ table }) => table) : []));
  const whole = tables.flatMap(({ lead, rows, body }) => [
    ...rows.flat(),
    ...body.flatMap(({ section }) => section ?? []),
    ...lead.filter((line) => isTitleLine(line) || headings.some((heading) => fold(line.text).includes(heading))),
  ]);
  const quoted = statements.flatMap(({ readings }) =>
    readings.flatMap((reading) => (reading.witness === witness.id ? reading.lines : [])),
  );
  return { whole: new Set(whole), quoted: new Set(quoted) };
}

/**
 * A text without its prose, which standards restrict the reproduction of. Tables, captions, unit lines, formulas and
 * the figures of worked examples stay, each on its own line and with no cell edited.
 */
export function textExcerpt(text: string, judged: JudgedStandard, witness: Witness): string {
  const [whole, quoted] = Object.values(keptOf(judged, witness)).map(
    (kept) => new Set([...kept].map(({ line }) => line)),
  );
  const lines = text.split("\n").map((content, at) => {
    if (whole?.has(at + 1) || FORMULA_LINE.test(content) || !/[\p{L}\d]/u.test(content)) return content;
    if (!quoted?.has(at + 1)) return "";
    return content.length > MAX_EXAMPLE_LENGTH ? (content.match(/\$[^$]+\$/g)?.join(" ") ?? content) : content;
  });
  return `${lines.join("\n").replace(/\n+$/, "")}\n`;
}

/** The same of a web page: its tables as bare HTML, with every cell on the line where the page has it. */
export function htmlExcerpt(judged: JudgedStandard, witness: Witness): string {
  const { whole, quoted } = keptOf(judged, witness);
  let [html, line] = ['<!doctype html><meta charset="utf-8">', 1];
  const write = (tag: string, cell: TextLine): void => {
    html += `${"\n".repeat(Math.max(0, (cell.line ?? 0) - line))}${tag}${cell.text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}`;
    line = Math.max(line, cell.line ?? 0);
  };
  for (const block of witness.blocks) {
    if (!isGrid(block)) {
      if (whole.has(block) || quoted.has(block)) write("<p>", block);
    } else if (block.rows.some((row) => row.some((cell) => whole.has(cell)))) {
      html += "<table>";
      for (const [at, row] of block.rows.entries()) {
        html += "<tr>";
        for (const [column, cell] of row.entries()) {
          if (cell === row[column - 1] || cell === block.rows[at - 1]?.[column]) continue;
          let rows = 1;
          while (block.rows[at + rows]?.[column] === cell) rows++;
          const columns = row.lastIndexOf(cell) - column + 1;
          write(`<td${rows > 1 ? ` rowspan=${rows}` : ""}${columns > 1 ? ` colspan=${columns}` : ""}>`, cell);
        }
      }
      html += "</table>";
    }
  }
  return `${html}\n`;
}

/** The same of a PDF or a picture. With `everyGrid`, no grid is left out, and prose leaves a mark where it stood. */
export function pagesExcerpt(judged: JudgedStandard, witness: Witness, everyGrid: boolean): Block[] {
  const { whole, quoted } = keptOf(judged, witness);
  return witness.blocks.flatMap((block): Block[] => {
    if (isGrid(block)) return everyGrid || block.rows.some((row) => row.some((cell) => whole.has(cell))) ? [block] : [];
    if (whole.has(block) || quoted.has(block)) return [block];
    return everyGrid ? [isTitleLine(block) ? block : { ...block, text: "…" }] : [];
  });
}
