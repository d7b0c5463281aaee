import { groupBy, largest, median, sum, unique } from "../../primitives/collections.js";
import { isGarbledFigure } from "../../primitives/look-alikes.js";
import type { Block, Box, Cell, Grid } from "../../schema/grid.js";
import { isBlank, isFigure } from "../notation/figures.js";
import { plainFractions } from "../notation/markup.js";
import { disputed, isDoubtful, joinSeen, respelt } from "../sightings.js";
import { enclose } from "./geometry.js";
import { type PagePlan, type Piece, piecesOf, type Region, type TablePlan } from "./plan.js";
import { centredSpans, matchRows, type RowLine } from "./row-lines.js";
import { joinRuledCells } from "./ruled-cells.js";
import { joinStacks } from "./stacks.js";
import { joinWrapped } from "./wrapped.js";

/** What every cell of a page carries. */
export type Stamp = Pick<Cell, "page" | "scanned">;

/** A region whose lines are this much figures holds rows, and no wrapped text. */
const MIN_FIGURE_SHARE = 0.6;
/** Halves whose lines agree less than this were set independently, and are paired by count. */
const MIN_SQUARENESS = 0.85;
const MIN_HALF_ROWS = 5;

export function isFigureLike(text: string): boolean {
  const digits = text.replace(/\D/g, "").length;
  return digits > 0
    ? digits * 2 >= text.replace(/\P{L}/gu, "").length + (/\p{L}{3}|\d \p{L}{2}/u.test(text) ? 2 * digits : 0)
    : /^[-–—−]+$/.test(text);
}

/** The lines and grids of a page whose pieces have been read. */
export function assemblePage({ tables, lines }: PagePlan, stamp: Stamp): Block[] {
  const placed: [number, Block][] = lines
    .filter(({ text }) => text !== "")
    .map(({ text, y }) => [y, { text, ...stamp }]);
  for (const table of tables) {
    const pieces = piecesOf(table).filter(({ text }) => text !== "");
    const figures = pieces.filter(({ text }) => /\d/.test(text) && isFigureLike(text)).length;
    if (pieces.filter((piece) => !isDoubtful(piece)).length >= 4 && (table.ruled || figures * 4 >= pieces.length))
      placed.push([table.box[1], assembleTable(table, stamp)]);
    else
      for (const line of table.regions.flatMap((region) => region.lines))
        placed.push([line[0]?.y ?? 0, { text: line.map(({ text }) => text).join(" "), ...stamp }]);
  }
  return placed.sort((a, b) => a[0] - b[0]).map(([, block]) => block);
}

function assembleTable(table: TablePlan, stamp: Stamp): Grid {
  const { glyph } = table;
  const width = table.xs.length - 1;
  const read = table.regions.map((region) => ({
    ...region,
    lines: region.lines.map((line) => line.filter(({ text }) => text !== "")).filter((line) => line.length > 0),
  }));
  const regions = joinRuledCells(joinStacks(joinWrapped(read, glyph), glyph));
  const lists = listsAmong(regions);
  const fill = (some: readonly Region[]): (Cell | undefined)[][] => fillRows(some, lists, glyph, stamp);
  const rows = inHalves(regions, lists, width, glyph, fill) ?? fill(regions);
  const used = Array.from({ length: width }, (_, at) => at).filter(
    (at) => rows.some((row) => row[at]?.text && row[at] !== row[at - 1]) || isRuledColumn(table, at),
  );
  for (const at of used) doubtGarbled(rows.flatMap((row) => row[at] ?? []));
  return {
    rows: rows
      .filter((row) => row.some((cell) => cell?.text))
      .map((row) => used.map((at) => row[at] ?? { text: "", page: stamp.page })),
  };
}

/**
 * Doubts the few garbled cells in a column of figures, and no second look clears them. A retyped PDF often keeps the slips
 * of the OCR that it was made with.
 */
function doubtGarbled(column: readonly Cell[]): void {
  const filled = unique(column).filter(({ text }) => !isBlank(text));
  const first = filled.findIndex(({ text }) => isFigure(text) && !isGarbledFigure(text));
  // A lone letter above the first figure is the column's symbol.
  const body = filled.filter(({ text }, at) => at >= first || (at === first - 1 && text.length > 1));
  const sound = body.filter(({ text }) => isFigure(text) && !isGarbledFigure(text));
  if (sound.length < MIN_FIGURE_SHARE * body.length) return;
  for (const cell of body) if (isGarbledFigure(cell.text)) Object.assign(cell, disputed(cell, "order"));
}

/** An empty column is kept if it is wide enough to have been meant. */
function isRuledColumn({ xs, ruled, glyph }: TablePlan, at: number): boolean {
  return ruled && at > 0 && at < xs.length - 2 && (xs[at + 1] ?? 0) - (xs[at] ?? 0) > 2.5 * glyph;
}

/** The regions whose lines are rows. */
function listsAmong(regions: readonly Region[]): Set<Region> {
  const lists = regions.filter(
    ({ lines }) =>
      lines.some((line) => line.length > 1) ||
      (lines.length > 1 &&
        lines.filter(([piece]) => isFigureLike(piece?.text ?? "")).length >= MIN_FIGURE_SHARE * lines.length),
  );
  const spans = ({ box }: Region, other: Region): boolean =>
    Math.min(box[3], other.box[3]) - Math.max(box[1], other.box[1]) >
    0.75 * Math.max(box[3] - box[1], other.box[3] - other.box[1]);
  const abreast = (region: Region): number =>
    largest(lists.filter((list) => spans(region, list)).map(({ lines }) => lines.length));
  return new Set([...lists, ...regions.filter((region) => region.lines.length > 2 && abreast(region) > 2)]);
}

function listPieces(regions: readonly Region[], lists: ReadonlySet<Region>): Piece[] {
  return regions.filter((region) => lists.has(region)).flatMap(({ lines }) => lines.flat());
}

/** Blocks side by side whose rows do not line up, each filled on its own under the common header. */
function inHalves(
  regions: readonly Region[],
  lists: ReadonlySet<Region>,
  width: number,
  glyph: number,
  fill: (some: readonly Region[]) => (Cell | undefined)[][],
): (Cell | undefined)[][] | undefined {
  const firstRuled = Math.min(
    ...regions
      .filter((region) => lists.has(region) || region.lines.some(([piece]) => /^[\d.,()]+$/.test(piece?.text ?? "")))
      .map(({ box }) => box[1]),
  );
  const spansMany = ({ columns }: Region, size: number): boolean =>
    Math.floor(columns[0] / size) !== Math.floor((columns[1] - 1) / size);
  const whole = matchRows(listPieces(regions, lists), glyph);
  if (whole.squareness >= MIN_SQUARENESS) return undefined;
  // Columns that align may still be halves, whose labels are centred on their own rows. Each half then has every row.
  const isPoor = ({ rows, squareness }: typeof whole): boolean =>
    rows.length < MIN_HALF_ROWS ||
    squareness < MIN_SQUARENESS ||
    (whole.isAligned && rows.length !== whole.rows.length);
  for (const count of [2, 3, 4].filter((parts) => width % parts === 0 && width / parts > 1)) {
    const size = width / count;
    const body = regions.filter((region) => region.box[1] >= firstRuled && !spansMany(region, size));
    const halves = [...groupBy(body, ({ columns }) => Math.floor(columns[0] / size)).values()];
    if (halves.length !== count || halves.map((half) => matchRows(listPieces(half, lists), glyph)).some(isPoor))
      continue;
    const filled = halves.map(fill);
    const zipped = Array.from(
      { length: largest(filled.map(({ length }) => length)) },
      (_, at) => Object.assign([], ...filled.map((rows) => rows[at] ?? [])) as (Cell | undefined)[],
    );
    const others = regions.filter((region) => !body.includes(region));
    return [
      ...fill(others.filter(({ box }) => box[1] < firstRuled)),
      ...zipped,
      ...fill(others.filter(({ box }) => box[1] >= firstRuled)),
    ];
  }
  return undefined;
}

function cellOf(pieces: readonly Piece[], box: Box, stamp: Stamp): Cell {
  if (pieces.length === 0) return { text: "", page: stamp.page, box };
  return { ...respelt(joinSeen(pieces), plainFractions), ...stamp, box: enclose(pieces) };
}

/** Among rows of this many pieces, one that stands alone on its line is odd. */
const MIN_ROW_PIECES = 3;
/** In squares of the glyph height: the thinnest 1 has more ink. */
const MAX_SPECK_INK = 0.12;

/** A scratch between two rows is read as a doubtful 1 or !, and would make a row of its own. */
function isSpeck(piece: Piece, glyph: number): boolean {
  const ink = sum(piece.marks.map((mark) => mark.ink ?? Infinity));
  return ink < MAX_SPECK_INK * glyph ** 2 && (isDoubtful(piece) || !/[\d\p{L}—]/u.test(piece.text));
}

function fillRows(
  regions: readonly Region[],
  lists: ReadonlySet<Region>,
  glyph: number,
  stamp: Stamp,
): (Cell | undefined)[][] {
  const { rows: matched, adrift } = matchRows(listPieces(regions, lists), glyph);
  const isWide = median(matched.map(({ pieces }) => pieces.length)) >= MIN_ROW_PIECES;
  const lines = matched.filter(({ pieces }) => !(isWide && pieces.length === 1 && isSpeck(pieces[0] as Piece, glyph)));
  const placed = (piece: Piece): Piece =>
    stamp.scanned && adrift.has(piece) ? { ...piece, ...disputed(piece, "place") } : piece;
  const edges = unique(regions.flatMap(({ box }) => [box[1], box[3]])).sort((a, b) => a - b);
  for (const [at, bottom] of edges.slice(1).entries()) {
    const top = edges[at] as number;
    if (!lines.some(({ y }) => y >= top && y < bottom)) lines.push({ y: (top + bottom) / 2, pieces: [] });
  }
  lines.sort((a, b) => a.y - b.y);
  const rows = new Map(lines.map((line) => [line, [] as (Cell | undefined)[]]));
  const put = (cell: Cell, on: readonly RowLine[], [first, end]: readonly [number, number]): void => {
    for (const line of on) for (let at = first; at < end; at++) (rows.get(line) as (Cell | undefined)[])[at] = cell;
  };
  const lineOf = new Map(lines.flatMap((line) => line.pieces.map((piece) => [piece, line])));
  for (const region of regions) {
    const within = lines.filter(({ y }) => y >= region.box[1] && y < region.box[3]);
    if (!lists.has(region)) {
      put(cellOf(region.lines.flat(), region.box, stamp), within, region.columns);
      continue;
    }
    // Without a rule under it, the header is part of the same region.
    const bodyRows = within.slice(
      Math.max(
        0,
        within.findIndex(({ pieces }) => pieces.filter(({ text }) => isFigureLike(text)).length * 2 > pieces.length),
      ),
    );
    for (const labels of groupBy(region.lines.flat(), ({ columns }) => columns[0]).values()) {
      const body = labels.filter((one) => lineOf.has(one) && one.y >= (bodyRows[0]?.y ?? 0) - glyph);
      const spans = centredSpans(body, bodyRows);
      for (const piece of labels.filter((one) => lineOf.has(one))) {
        const [first, last] = spans?.[body.indexOf(piece)] ?? [];
        put(
          { ...cellOf([placed(piece)], piece.box, stamp), ...(last !== undefined && { centred: true }) },
          last === undefined ? [lineOf.get(piece) as RowLine] : bodyRows.slice(first, last + 1),
          piece.columns,
        );
      }
    }
  }
  return [...rows.values()];
}
