import { createRequire } from "node:module";
import { type Canvas, createCanvas, GlobalFonts } from "@napi-rs/canvas";
import { PDFDocument } from "pdf-lib";
import { splitRuns, sum } from "../../primitives/collections.js";
import type { Random } from "../../primitives/random.js";

export interface TableCopy {
  caption: string;
  header: string[];
  rows: string[][];
  /** Columns in which equal neighbours are printed once, centred on their rows. */
  merged?: number[];
  /** How many blocks stand side by side. */
  blocks?: number;
}

export interface Press {
  dpi: number;
  face: "Serif" | "Sans";
  rules: "full" | "columns" | "groups";
}

export interface Wear {
  /** In degrees. */
  skew: number;
  /** In pixels. */
  blur: number;
  specks: number;
}

/** In millimetres. */
const PAGE = { width: 210, height: 297, margin: 16, row: 5.2, header: 9, top: 30, type: 3.1 } as const;
const ROWS_PER_PAGE = 46;

/** Prints a table on as many A4 pages as it takes. */
export function typeset(table: TableCopy, press: Press): Canvas[] {
  GlobalFonts.registerFromPath(
    createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVu${press.face}Condensed.ttf`),
    press.face,
  );
  const perPage = ROWS_PER_PAGE * (table.blocks ?? 1);
  return Array.from({ length: Math.ceil(table.rows.length / perPage) }, (_, at) =>
    printPage(
      {
        ...table,
        caption: at === 0 ? `Таблица ${table.caption}` : `Продолжение таблицы ${table.caption}`,
        rows: table.rows.slice(at * perPage, (at + 1) * perPage),
      },
      press,
    ),
  );
}

function printPage({ caption, header, rows, merged = [], blocks = 1 }: TableCopy, { dpi, face, rules }: Press): Canvas {
  const scale = dpi / 25.4;
  const canvas = createCanvas(Math.round(PAGE.width * scale), Math.round(PAGE.height * scale));
  const pen = canvas.getContext("2d");
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = "#000";
  pen.font = `${PAGE.type * scale}px ${face}`;
  pen.textBaseline = "middle";
  pen.fillText(caption, PAGE.margin * scale, (PAGE.top - 5) * scale);
  pen.textAlign = "center";
  const rule = (x: number, y: number, width: number, height: number): void =>
    pen.fillRect((x - 0.1) * scale, (y - 0.1) * scale, (width + 0.2) * scale, (height + 0.2) * scale);
  const depth = Math.ceil(rows.length / blocks);
  const weights = header.map(
    (title, column) => 2 + Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const full = PAGE.width - 2 * PAGE.margin;
  const widths = weights.map((weight) => (full / blocks) * (weight / sum(weights)));
  const yOf = (row: number): number => PAGE.top + PAGE.header + row * PAGE.row;
  for (const y of [PAGE.top, yOf(0) - 0.7, yOf(0), ...(rules === "full" ? [yOf(depth)] : [])])
    rule(PAGE.margin, y, full, 0);
  let x: number = PAGE.margin;
  for (let block = 0; block < blocks; block++) {
    const own = rows.slice(block * depth, (block + 1) * depth);
    for (const [column, width] of widths.entries()) {
      if (x > PAGE.margin || rules === "full") rule(x, PAGE.top, 0, yOf(depth) - PAGE.top);
      pen.fillText(header[column] ?? "", (x + width / 2) * scale, (PAGE.top + PAGE.header / 2) * scale);
      for (const run of splitRuns(
        own.keys(),
        (a, b) => !merged.includes(column) || own[a]?.[column] !== own[b]?.[column],
      )) {
        const [first, end] = [run[0] ?? 0, (run.at(-1) ?? 0) + 1];
        pen.fillText(own[first]?.[column] ?? "", (x + width / 2) * scale, ((yOf(first) + yOf(end)) / 2) * scale);
        const endsGroup = own[end]?.[0] !== own[end - 1]?.[0];
        if (end < depth && (rules === "full" || (rules === "groups" && endsGroup))) rule(x, yOf(end), width, 0);
      }
      x += width;
    }
  }
  if (rules === "full") rule(x, PAGE.top, 0, yOf(depth) - PAGE.top);
  return canvas;
}

/** What a scanner does to a page. */
export function degrade(page: Canvas, { skew, blur, specks }: Wear, random: Random): Canvas {
  const { width, height } = page;
  const canvas = createCanvas(width, height);
  const pen = canvas.getContext("2d");
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, width, height);
  pen.translate(width / 2, height / 2);
  pen.rotate((skew * Math.PI) / 180);
  pen.filter = `blur(${blur}px)`;
  pen.drawImage(page, -width / 2, -height / 2);
  pen.resetTransform();
  pen.filter = "none";
  pen.fillStyle = "#222";
  for (let count = 0; count < specks; count++) {
    pen.beginPath();
    pen.arc(random.next() * width, random.next() * height, (0.3 + random.next() ** 3) * (width / 1400), 0, 2 * Math.PI);
    pen.fill();
  }
  return canvas;
}

/** A PDF of page images, as a scanner writes one. */
export async function bindPages(pages: readonly Canvas[]): Promise<Uint8Array> {
  const pdf = await PDFDocument.create();
  for (const page of pages) {
    const image = await pdf.embedJpg(new Uint8Array(page.toBuffer("image/jpeg", 70)));
    const [width, height] = [595, (595 * page.height) / page.width];
    pdf.addPage([width, height]).drawImage(image, { x: 0, y: 0, width, height });
  }
  return pdf.save();
}
