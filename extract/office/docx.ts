import { badFile } from "../../messages/errors/files.js";
import { once, range } from "../../primitives/collections.js";
import { superscript } from "../notation/markup.js";
import type { BlockWriter } from "../text/block-writer.js";
import type { Flow, FlowCell, FlowTable } from "../text/flow.js";
import { checkSpan, writeFlow } from "../text/flow.js";
import { fractionText, shownText } from "../text/runs.js";
import type { OfficePackage } from "./office-package.js";
import type { WordStyle } from "./word-styles.js";
import { readWordStyles, styleOf } from "./word-styles.js";
import type { Attributes } from "./xml.js";

/** What is in the file and not on the page: tracked deletions, former properties, and the copy for older programs. */
const UNSHOWN = /^(?:del|moveFrom|mc:Fallback|rt|\w+Change|tblPrEx)$/;

/** A body, a cell or a text box. */
interface Story {
  flow: Flow;
  text: string;
  /** Text boxes, which follow the paragraph that they are anchored in. */
  boxes: Flow;
  paragraph: WordStyle;
  shaded?: boolean;
  cell?: FlowCell & { merge?: "down" | "across" };
}

interface OpenTable extends FlowTable {
  /** The cell that covers each column of the last row. */
  above: FlowCell[];
  row: FlowCell[];
  covered: FlowCell[];
  deleted?: boolean;
  shaded?: boolean;
  /** For each column of Word's grid, whether it is wide enough to be seen; and how many the open row has used. */
  isSeen: boolean[];
  used: number;
}

/** In twentieths of a point, about a millimetre. Word adds a narrower column where two rows' borders differ by a hair. */
const MIN_COLUMN_WIDTH = 60;

/** A file inside the document that Word shows in its place: a web page, a text, another document or a workbook. */
export interface Embedded {
  part: string | undefined;
  line: number;
  /** How many blocks come before it. */
  after: number;
}

/** A DOCX has no lines, so places count its paragraphs and table rows. */
export function readDocx(office: OfficePackage, writer: BlockWriter): Embedded[] {
  const parts = once(() => office.relationshipsOf(office.main?.part ?? ""));
  const embedded: Embedded[] = [];
  let [pictures, isMarkDeleted] = [0, false];
  const named = readWordStyles(office);
  const newStory = (shaded?: boolean): Story => ({ flow: [], text: "", boxes: [], paragraph: {}, shaded });
  const stories = [newStory()];
  const tables: OpenTable[] = [];
  const path: string[] = [];
  /** Where each open fraction, index or part of one begins in its paragraph's text. */
  const starts: number[] = [];
  let run: WordStyle = {};
  let [line, cells] = [1, 0];

  const story = (): Story => stories.at(-1) as Story;
  const add = (text: string, font?: string): void => {
    const style = { ...story().paragraph, ...run, ...(font && { font }) };
    story().text += shownText(text, {
      ...style,
      hidden: style.hidden || (style.white && !style.shaded && !story().shaded),
    });
  };
  const place = (table: OpenTable, cell: NonNullable<Story["cell"]>): void => {
    const spanned = range(Math.min(cell.columns, table.isSeen.length), table.used);
    table.used += cell.columns;
    cell.columns -= spanned.filter((at) => table.isSeen[at] === false).length;
    if (cell.columns === 0 && cell.content.every((item) => "text" in item && item.text.trim() === "")) return;
    cell.columns ||= 1;
    const owner =
      cell.merge === "down"
        ? table.above[table.covered.length]
        : cell.merge === "across"
          ? table.covered.at(-1)
          : undefined;
    cells += checkSpan(cell.columns, cell, writer.file);
    writer.reserve(cells);
    if (!owner) table.row.push(cell);
    else if (cell.merge === "across") owner.columns += cell.columns;
    for (let step = 0; step < cell.columns; step++) table.covered.push(owner ?? cell);
  };
  const setProperty = (name: string, attributes: Attributes, parent: string | undefined): void => {
    const [table, { cell, paragraph }, { val }] = [tables.at(-1), story(), attributes];
    const style = name.endsWith("Style") ? named(val ?? "") : styleOf(name, attributes);
    // The properties of a paragraph's own end mark are not those of its text.
    if (parent === "rPr" && path.at(-3) !== "pPr")
      run = name === "rStyle" ? { ...style, ...run } : { ...run, ...style };
    else if (parent === "pPr") Object.assign(paragraph, style);
    else if (table && parent === "tblPr") table.shaded ||= style?.shaded;
    else if (table && name === "gridBefore")
      for (const _ of range(checkSpan(Number(val) || 0, { line }, writer.file)))
        place(table, { content: [], line, rows: 1, columns: 1 });
    else if (cell && name === "gridSpan") cell.columns = Math.max(1, Math.floor(Number(val)) || 1);
    else if (cell && /^[vh]Merge$/.test(name) && val !== "restart") cell.merge = name === "vMerge" ? "down" : "across";
    else if (parent === "tcPr") story().shaded ||= style?.shaded;
  };

  office.read(office.main?.part, {
    open(name, attributes) {
      const [table, parent] = [tables.at(-1), path.at(-1)];
      if (table && name === "del" && parent === "trPr") table.deleted = true;
      if (parent === "rPr" && path.at(-2) === "pPr" && /^(?:del|moveFrom)$/.test(name)) isMarkDeleted = true;
      if (UNSHOWN.test(name)) return "skip";
      path.push(name);
      if (parent?.endsWith("Pr")) setProperty(name, attributes, parent);
      else if (name === "tbl") tables.push({ rows: [], above: [], row: [], covered: [], isSeen: [], used: 0 });
      else if (name === "gridCol")
        table?.isSeen.push(!(Number(attributes.w) > 0 && Number(attributes.w) < MIN_COLUMN_WIDTH));
      else if (name === "altChunk" || (name === "OLEObject" && !/equation/i.test(attributes.ProgID ?? "")))
        embedded.push({
          part: parts().find(({ id }) => id === attributes.id)?.part,
          line,
          after: writer.blocks.length,
        });
      else if (name === "a:blip") pictures++;
      else if (name === "tc")
        stories.push({ ...newStory(table?.shaded), cell: { content: [], line, rows: 1, columns: 1 } });
      else if (name === "txbxContent") stories.push(newStory(true));
      else if (name === "r" || name === "m:r") run = {};
      else if (name === "tab" && parent === "r") add("\t");
      else if (name === "br" || name === "cr") add(" ");
      else if (name === "noBreakHyphen") add("-");
      else if (name === "sym")
        add(String.fromCharCode(Number.parseInt(attributes.char ?? "", 16) || 0xfffd), attributes.font);
      else if (/^m:(?:num|den|sup)$/.test(name)) starts.push(story().text.length);
      return undefined;
    },
    text(text) {
      if (path.at(-1) === "t" || path.at(-1) === "m:t") add(text);
    },
    close(name) {
      const [table, open] = [tables.at(-1), story()];
      path.pop();
      if (name === "m:den" || name === "m:sup") {
        const [from = 0, over = from] = [starts.pop(), name === "m:den" ? starts.pop() : undefined];
        const part = open.text.slice(from);
        open.text =
          open.text.slice(0, over) +
          (name === "m:den" ? fractionText(open.text.slice(over, from), part) : superscript(part));
      } else if (name === "p" && isMarkDeleted) isMarkDeleted = false;
      else if (name === "p" || (open.text !== "" && /^(?:tc|body|txbxContent)$/.test(name))) {
        open.flow.push({ text: open.text, line: tables.length > 0 ? line : line++ }, ...open.boxes);
        Object.assign(open, { text: "", boxes: [], paragraph: {} });
      }
      if (name === "txbxContent" && stories.pop()) story().boxes.push(...open.flow);
      else if (name === "tc" && stories.pop() && table && open.cell)
        place(table, Object.assign(open.cell, { content: open.flow }));
      else if (table && name === "tr") {
        if (!table.deleted) {
          for (const cell of new Set(table.covered)) if (!table.row.includes(cell)) cell.rows++;
          table.rows.push(table.row);
          table.above = table.covered;
        }
        Object.assign(table, { row: [], covered: [], deleted: false, used: 0 });
        line++;
      } else if (table && name === "tbl" && tables.pop()) open.flow.push({ rows: table.rows });
      if (stories.length > 1 || tables.length > 0 || !/^(?:p|tbl|body)$/.test(name)) return;
      writeFlow(story().flow.splice(0), writer);
      cells = 0;
    },
  });
  if (pictures > 0) writer.warn(badFile("pictures-left-out", { file: writer.file, count: pictures }));
  return embedded;
}
