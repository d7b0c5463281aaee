import { largest, range, unique } from "../../primitives/collections.js";
import type { Block, Cell, TextLine } from "../../schema/grid.js";
import { isGrid } from "../blocks.js";
import { holdsFigures } from "../notation/compounds.js";
import { isBlank, readNumber } from "../notation/figures.js";
import { fold } from "../notation/markup.js";
import { captionIn, isCaption, readUnitLine } from "./caption.js";
import { bannerOf, dividesHeader, holdsKeys, isFigureRow, isNote, isWord, numbersColumns } from "./row-kinds.js";
import type { Fragment } from "./table.js";
import { NO_CELL, pickColumns } from "./table.js";

type Row = readonly Cell[];

interface Open {
  lead: TextLine[];
  header: Row[];
  body: { row: Row; section?: Cell }[];
  notes: Cell[];
  rows: Row[];
  section?: Cell;
}

/** No header has more tiers than this, so a longer run of words is a body. */
const MAX_TIERS = 8;

/** Cuts grids at their headers, and tells each row's part: title, header, section heading, body or note. */
export function cutPieces(blocks: readonly Block[]): Fragment[] {
  const pieces: Fragment[] = [];
  const fresh = (): Open => ({ lead: [], header: [], body: [], notes: [], rows: [] });
  let open = fresh();
  const close = (): void => {
    if (open.body.length === 0) return;
    pieces.push(finish(open));
    open = fresh();
  };
  for (const [index, block] of blocks.entries()) {
    if (!isGrid(block)) {
      const notes = open.lead.length === 0 && isNote(block.text) ? pieces.at(-1)?.notes : undefined;
      (notes as Cell[] | undefined)?.push(block);
      if (open.header.length > 0 && isCaption(block.text)) open = { ...fresh(), lead: open.lead };
      else if (open.header.length > 0 && !readUnitLine(block.text)) open.section = block;
      open.lead.push(block);
      continue;
    }
    const { rows } = block;
    const next = blocks[index + 1];
    // A header may be a grid of its own, right above its body.
    const sequel = next && isGrid(next) && next.rows[0]?.length === rows[0]?.length ? next.rows.slice(0, 1) : [];
    const figuresFollow = (at: number): boolean =>
      [...rows.slice(at + 1, at + MAX_TIERS), ...(rows.length < MAX_TIERS / 2 ? sequel : [])].some(isFigureRow);
    // Editors trim the empty cells at the end of an upper tier.
    if (open.header.length > 0 && largest(open.header.map(({ length }) => length)) !== rows[0]?.length)
      open = { ...fresh(), lead: open.lead };
    for (const [at, row] of rows.entries()) {
      // Nearly every row is one more line of figures, which needs no further thought.
      if (
        open.body.length > 1 &&
        row[0]?.text !== "1" &&
        row[1]?.text !== open.header.at(-1)?.[1]?.text &&
        row[1]?.text !== "1" &&
        isFigureRow(row)
      ) {
        open.body.push({ row, section: open.section });
        open.rows.push(row);
        continue;
      }
      const banner = isLoneTerm(row, open.body.at(-1)?.row) ? undefined : bannerOf(row);
      const inBody = open.body.length > 0;
      if (numbersColumns(row, !inBody) && (inBody || !holdsKeys(rows, at, open.header) || row[0]?.text === "1")) {
        open.rows.push(row);
        continue;
      }
      if (banner && inBody) {
        const below = rows[at + 1];
        if (
          isCaption(banner.text) ||
          (below && !isNote(banner.text) && startsHeader(below, open, figuresFollow(at + 1)))
        ) {
          close();
          open.lead.push(banner);
        } else if (isNote(banner.text) || !figuresFollow(at)) open.notes.push(banner);
        else open.section = banner;
      } else if (banner && (readUnitLine(banner.text) || isCaption(banner.text))) open.lead.push(banner);
      else if (banner && banner === row[0] && banner !== open.header.at(-1)?.[0] && row.length > 1) {
        if (open.header.length === 0) open.lead.push(banner);
        else open.section = banner;
      } else if (
        inBody ? startsHeader(row, open, figuresFollow(at)) : isTier(rows, at, open.header, figuresFollow(at))
      ) {
        close();
        open.header.push(row);
      } else open.body.push({ row, section: open.section });
      open.rows.push(row);
    }
    close();
  }
  return pieces;
}

/** A word in a column of its own is a value whose row is otherwise empty, unless that is a column of numbers. */
function isLoneTerm(row: Row, above: Row | undefined): boolean {
  const at = row.findIndex(({ text }) => text !== "");
  return at > 0 && row[at] !== row[at + 1] && above !== undefined && !readNumber(above[at]?.text ?? "");
}

/** Whether a row at the top of a grid still belongs to its header. */
function isTier(rows: readonly Row[], at: number, header: readonly Row[], figuresFollow: boolean): boolean {
  const row = rows[at] as Row;
  const above = header.at(-1);
  if (above && row[0] === above[0] && !row[0]?.centred) return true;
  if (above && row.length > 2 && row.slice(1).every((cell, at) => cell.text !== "" && cell === above[at + 1]))
    return true;
  if (above && dividesHeader(row, above, rows[at + 1] ?? [])) return true;
  if (isFigureRow(row)) return holdsKeys(rows, at, header);
  // A file for a program keeps its header in comments.
  if (row[0]?.text.startsWith("#") && above?.[0]?.text.startsWith("#")) return true;
  if (!above) return !holdsFigures(row[0]?.text ?? "") || /^\D/.test(row[0]?.text ?? "");
  if (row[0]?.text === "") return header.length < MAX_TIERS;
  const undivided = row.some(
    (cell, at) => at > 1 && above[at]?.text && above[at] === above[at - 1] && cell !== row[at - 1],
  );
  if (undivided && figuresFollow) return true;
  const holdsValues = row.some(({ text }) => holdsFigures(text) || (text !== "" && isBlank(text)));
  return !holdsValues && (figuresFollow || header.every(([corner]) => corner?.text === ""));
}

/** Whether a row in the middle of a grid repeats the header, or has words wherever the body has figures. */
function startsHeader(row: Row, { header, body }: Open, figuresFollow: boolean): boolean {
  const repeats = (tier: Row): boolean =>
    tier[0]?.text === row[0]?.text && tier.every((cell, at) => fold(cell.text) === fold(row[at]?.text ?? ""));
  if (header.some(repeats)) return true;
  if (!figuresFollow || isFigureRow(row) || row.some(({ text }) => holdsFigures(text))) return false;
  const last = body.at(-1)?.row ?? [];
  const over = unique(row.filter((_, at) => holdsFigures(last[at]?.text ?? "")));
  const words = unique(over.filter(isWord).map(({ text }) => text));
  return words.length > 1 && !over.some(({ text }) => text !== "" && isBlank(text));
}

function finish({ lead, header, body, notes, rows }: Open): Fragment {
  const width = largest([...header, ...body.map(({ row }) => row)].map(({ length }) => length));
  const places = range(width);
  const tiers = spreadTiers(header, width);
  const piece: Fragment = {
    caption: captionIn(lead),
    lead,
    headers: places.map((at) => unique(tiers.flatMap((tier) => (tier[at]?.text ? tier[at] : [])))),
    body: body.map(({ row, section }) => ({
      cells: row.length === width ? row : places.map((at) => row[at] ?? NO_CELL),
      printed: row,
      places,
      section,
    })),
    notes,
    rows,
  };
  return withoutIdleColumns(piece);
}

/** A form with no merged cells leaves the places under a wide header empty. */
function spreadTiers(header: readonly Row[], width: number): readonly Row[] {
  if (header.some((tier) => tier.some((cell, at) => cell.text !== "" && cell === tier[at - 1]))) return header;
  const tiers: Row[] = [];
  for (const [depth, tier] of header.entries()) {
    const divided = (at: number): boolean => header.slice(depth + 1).some((lower) => lower[at]?.text);
    const spread: Cell[] = [];
    for (let at = 0; at < width; at++) {
      const [own = NO_CELL, left] = [tier[at], spread[at - 1]];
      const joins =
        own.text === "" &&
        left &&
        divided(at) &&
        divided(at - 1) &&
        tiers.every((upper) => upper[at] === upper[at - 1]);
      spread.push(joins ? left : own);
    }
    tiers.push(spread);
  }
  return tiers;
}

/**
 * Drops margins, gaps between halves, and columns that only repeat a wide cell. On a page, a column with nothing in its
 * body was made by the words of a header.
 */
function withoutIdleColumns(piece: Fragment): Fragment {
  const { headers, body } = piece;
  const onPage = body[0]?.cells.some(({ page }) => page !== undefined);
  const filled = headers.map((_, at) =>
    body.some(({ cells }) => (cells[at]?.text || cells[at]?.unread) && cells[at] !== cells[at - 1]),
  );
  const used = range(headers.length).filter((at) => {
    const leaf = headers[at]?.at(-1);
    if (filled[at]) return true;
    const shared = [at - 1, at + 1].some((other) => filled[other] && headers[other]?.includes(leaf as Cell));
    return (
      leaf !== undefined && !shared && !(onPage && headers[at]?.every(({ text }) => text.length > MAX_SYMBOL_LENGTH))
    );
  });
  return used.length === headers.length ? piece : pickColumns(piece, used);
}

/** A header this short over an empty column is a symbol, whose values could not be read. */
const MAX_SYMBOL_LENGTH = 3;
