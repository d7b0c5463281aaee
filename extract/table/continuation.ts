import { distance } from "fastest-levenshtein";
import { median, range, remember } from "../../primitives/collections.js";
import type { Cell, TextLine } from "../../schema/grid.js";
import { holdsFigures } from "../notation/compounds.js";
import { fold } from "../notation/markup.js";
import { isCaption, isSameNumber, readUnitLine, saysContinued } from "./caption.js";
import { isNote } from "./row-kinds.js";
import type { Fragment, Line } from "./table.js";
import { isScanned, madeLine, NO_CELL, ranksIn } from "./table.js";

/** A page's heading, number and unit line fit in this many lines. More than that is prose between two tables. */
const MAX_LINES_BETWEEN = 5;
const MAX_SECTION_LENGTH = 120;
/** A header that is typed twice may differ in this share of its letters. */
const MAX_HEADER_SLIPS = 0.1;

/** Joins the pieces of one table, whether they add rows or columns. */
export function joinPieces(pieces: readonly Fragment[]): Fragment[] {
  const runs: Fragment[][] = [];
  for (const piece of pieces) {
    const run = runs.at(-1);
    if (run && continues(run, piece)) run.push(underHeading(piece, run.at(-1) as Fragment));
    else runs.push([piece]);
  }
  return runs.map((run) => (run.length === 1 ? (run[0] as Fragment) : join(run)));
}

function nameOf(header: readonly Cell[] | undefined): string {
  return fold((header ?? []).map(({ text }) => text).join("")).replace(/[-\s]/g, "");
}

function isSameHeader(a: readonly Cell[] | undefined, b: readonly Cell[] | undefined): boolean {
  const [x, y] = [nameOf(a), nameOf(b)];
  if (x === y) return true;
  const digits = (name: string): string => name.replace(/\D|$/g, "");
  const leaves = [nameOf(a?.slice(-1)), nameOf(b?.slice(-1))] as const;
  const near = (p: string, q: string): boolean => distance(p, q) <= Math.min(p.length, q.length) * MAX_HEADER_SLIPS;
  // A symbol in any tier tells two columns apart, however alike the words round it are.
  const symbols = (header: readonly Cell[] = []): string =>
    nameOf(header.filter(({ text }) => /^\S{1,5}$/.test(text) && !/^\p{sc=Cyrl}{3}/u.test(text)));
  return digits(x) === digits(y) && near(x, y) && near(...leaves) && symbols(a) === symbols(b);
}

function hasHeader({ headers }: Fragment): boolean {
  return headers.some((cells) => cells.length > 0);
}

function headedWidth({ headers }: Fragment): number {
  return headers.findLastIndex((cells) => cells.length > 0) + 1 || headers.length;
}

/** The page of a piece's first cell (0) or of its last (-1). A row may run across two facing pages. */
function pageOf({ body }: Fragment, at: 0 | -1): number | undefined {
  const printed = body.at(at)?.printed;
  return printed?.at(at)?.page ?? printed?.[0]?.page;
}

/** A lone line between two stretches with no header of its own is a heading across the body. */
function sectionOf(piece: Fragment, before: Fragment): TextLine | undefined {
  const [line, more] = piece.lead.filter(({ text }) => /\p{L}/u.test(text));
  if (!line || more || hasHeader(piece) || line.text.length > MAX_SECTION_LENGTH || line.page !== pageOf(before, -1))
    return undefined;
  return piece.caption || saysContinued(line) || isNote(line.text) || line.page !== pageOf(piece, 0) ? undefined : line;
}

function underHeading(piece: Fragment, before: Fragment): Fragment {
  const section = sectionOf(piece, before) ?? before.body.at(-1)?.section;
  return section ? { ...piece, body: piece.body.map((line) => (line.section ? line : { ...line, section })) } : piece;
}

function continues(run: readonly Fragment[], piece: Fragment): boolean {
  const [first, last] = [run[0] as Fragment, run.at(-1) as Fragment];
  const announced = piece.lead.slice(-MAX_LINES_BETWEEN).some(saysContinued);
  const sameWidth = [headedWidth(last), last.headers.length].some((width) =>
    [headedWidth(piece), piece.headers.length].includes(width),
  );
  const sameHeader =
    sameWidth && range(headedWidth(piece)).every((at) => isSameHeader(piece.headers[at], last.headers[at]));
  if (isScanned(piece) && hasOtherKeys(last, piece) && !hasSameLabels(last, piece)) return false;
  if (piece.caption && first.caption)
    return isSameNumber(piece.caption.number, first.caption.number) && (announced || sameHeader);
  if (piece.caption && !announced) return false;
  if ((pageOf(piece, 0) ?? 0) > (pageOf(last, -1) ?? 0) + 1) return false;
  if (announced && hasSameLabels(last, piece) && hasHeader(piece) && !sameHeader) return true;
  if (!sameWidth || !(sameHeader || !hasHeader(piece) || isScanned(piece))) return false;
  if (announced || sectionOf(piece, last) || (sameHeader && piece.body[0]?.section)) return true;
  return (sameHeader || piece.lead.length <= MAX_LINES_BETWEEN) && !restarts(last, piece);
}

/** Scanned pieces are joined by the places of their columns, which will not do for a matrix that has moved on to other keys. */
function hasOtherKeys(before: Fragment, piece: Fragment): boolean {
  const [theirs = [], own = []] = [before, piece].map(({ headers }) =>
    headers.map((header) => header.find(({ text }) => /^\d[\w.,]{0,5}$/.test(text))?.text),
  );
  const keyed = own.flatMap((key, at) => (key === undefined ? [] : [key === theirs[at]]));
  return (
    keyed.length > 1 &&
    theirs.some(Boolean) &&
    (own.length !== theirs.length || keyed.filter(Boolean).length * 2 < keyed.length)
  );
}

function restarts(before: Fragment, piece: Fragment): boolean {
  const [ranks, next] = [ranksIn(before.body, 0), ranksIn(piece.body, 0)];
  if (ranks.length === 0 || next.length === 0) return hasSameLabels(before, piece);
  return next[0] !== ranks.at(-1) && median(next.slice(0, 3)) <= median(ranks);
}

function labelsOf({ cells }: Line): string[] {
  return cells.slice(0, 2).map(({ text }) => fold(text).replace(/\W/gu, (char) => (/\p{L}/u.test(char) ? char : "")));
}

/** Whether the rows are those of the piece before, which is how a table goes on by columns. */
function hasSameLabels(before: Fragment, piece: Fragment): boolean {
  if (before.body.length !== piece.body.length) return false;
  // The pitches may repeat from page to page while the diameters go on.
  const [theirs, own] = [ranksIn(before.body, 0), ranksIn(piece.body, 0)];
  if (theirs.length > 1 && own.length > 1 && median(own.slice(0, 3)) > median(theirs.slice(-3))) return false;
  const same = piece.body.filter((line, row) => {
    const theirs = labelsOf(before.body[row] as Line);
    return labelsOf(line).some((label, at) => label !== "" && label === theirs[at]);
  });
  return same.length * 2 > piece.body.length;
}

/** For each column of a piece, its place among the columns so far; a new column comes after them. */
function placeColumns(
  headers: readonly (readonly Cell[])[],
  before: readonly number[],
  piece: Fragment,
  sameRows: boolean,
): number[] {
  const byPosition = (at: number): number | undefined => before[at];
  const positional = !hasHeader(piece) || (isScanned(piece) && !sameRows && piece.headers.length === before.length);
  const taken = new Set<number>();
  const found = piece.headers.map((header, at) => {
    const place = positional
      ? byPosition(at)
      : [byPosition(at) ?? -1, ...headers.keys()].find(
          (other) => other >= 0 && !taken.has(other) && isSameHeader(header, headers[other]),
        );
    if (place !== undefined) taken.add(place);
    return place;
  });
  // Among columns that agree, one whose words differ was mistyped. One with another figure over it is another column.
  const mostlySame = !sameRows && piece.headers.length === before.length && taken.size * 2 >= before.length;
  let next = headers.length;
  return found.map((place, at) => {
    const own = byPosition(at);
    const mistyped = at === 0 || (mostlySame && !piece.headers[at]?.some(({ text }) => holdsFigures(text)));
    return place ?? (mistyped && own !== undefined && !taken.has(own) ? own : next++);
  });
}

function join(run: readonly Fragment[]): Fragment {
  const headers: (readonly Cell[])[] = [];
  const lines: { line: Line; columns: readonly number[]; added: Map<number, Cell> | undefined }[] = [];
  let before: number[] = [];
  for (const [index, piece] of run.entries()) {
    const previous = run[index - 1];
    const sameLabels = previous !== undefined && hasHeader(piece) && hasSameLabels(previous, piece);
    const columns = previous ? placeColumns(headers, before, piece, sameLabels) : range(piece.headers.length);
    for (const [at, column] of columns.entries())
      if (!headers[column]?.length) headers[column] = piece.headers[at] ?? [];
    const shared = columns.filter((column) => before.includes(column)).length;
    const widens =
      sameLabels && shared < columns.length && columns.slice(0, shared).every((column) => before.includes(column));
    const start = lines.length - piece.body.length;
    for (const [row, line] of piece.body.entries()) {
      const earlier = widens ? lines[start + row] : undefined;
      if (!earlier) lines.push({ line, columns, added: undefined });
      else {
        earlier.added ??= new Map();
        for (let at = shared; at < columns.length; at++)
          earlier.added.set(columns[at] as number, line.cells[at] ?? NO_CELL);
      }
    }
    before = columns;
  }
  const all = range(headers.length);
  const places = new Map<Line["places"], number[]>();
  const body = lines.map(({ line, columns, added }): Line => {
    if (!added && columns.length === all.length && columns.every((column, at) => column === at)) return line;
    const cells = all.map((column) => added?.get(column) ?? line.cells[columns.indexOf(column)] ?? NO_CELL);
    if (added) return madeLine(cells, all, line.section);
    return {
      ...line,
      cells,
      places: remember(places, line.places, () => all.map((column) => line.places[columns.indexOf(column)] ?? -1)),
    };
  });
  const [first] = run as [Fragment];
  return {
    caption: run.find(({ caption }) => caption)?.caption,
    lead: first.lead,
    headers,
    body,
    notes: run.flatMap(({ notes }) => notes),
    rows: [
      ...first.rows,
      ...run.slice(1).flatMap(({ lead, rows }) => [...lead.filter(isTitleLine).map((line) => [line]), ...rows]),
    ],
  };
}

/** The lines of text that belong to a table, as opposed to the prose before it. */
export function isTitleLine(line: TextLine): boolean {
  return isCaption(line.text) || saysContinued(line) || readUnitLine(line.text) !== undefined;
}
