import { isGrid, placeOf } from "../../extract/blocks.js";
import type { ReadOptions } from "../../extract/document.js";
import { readDocument } from "../../extract/read-document.js";
import { readBytes } from "../../extract/read-file.js";
import { isDoubtful, layerOf } from "../../extract/sightings.js";
import { captionIn } from "../../extract/table/caption.js";
import { findTables } from "../../extract/table/find-tables.js";
import type { Role } from "../../extract/table/roles.js";
import { rolesOf } from "../../extract/table/roles.js";
import type { Cell, Place, TextLine } from "../../schema/grid.js";

export interface ExtractedCell extends Pick<Cell, "text" | "line" | "sheet" | "page" | "box" | "unread"> {
  /** Our OCR is unsure of it. */
  doubtful?: boolean;
  /** What the file's own OCR layer has here. */
  layer?: string;
  role: Role;
}

export interface ExtractedTable extends Place {
  /** The caption of the table that the grid is a piece of, as printed. */
  caption?: string;
  /** The number in that caption. */
  number?: string;
  /** A merged cell stands in every position that it covers. */
  rows: ExtractedCell[][];
}

export interface ExtractResult {
  tables: ExtractedTable[];
}

/** The grids of a file as it shows them, with what each cell is to its table. */
export async function extract(file: string, options: ReadOptions = {}): Promise<ExtractResult> {
  const { blocks } = await readDocument(readBytes(file), file, options);
  const roles = rolesOf(findTables(blocks));
  const tables = blocks.flatMap((block, at): ExtractedTable[] => {
    if (!isGrid(block)) return [];
    const since = blocks.findLastIndex((other, index) => index < at && isGrid(other)) + 1;
    const table = roles.get(block.rows.flat().find((cell) => roles.has(cell)) as Cell)?.table;
    const caption = captionIn(blocks.slice(since, at) as TextLine[]) ?? table?.caption;
    const rows = block.rows.map((row) =>
      row.map((cell) => ({
        text: cell.text,
        role: roles.get(cell)?.role ?? "header",
        ...placeOf(cell),
        ...(cell.box && { box: cell.box.map(Math.round) as typeof cell.box }),
        ...(isDoubtful(cell) && { doubtful: true }),
        ...(layerOf(cell) !== undefined && { layer: layerOf(cell) }),
        ...(cell.unread !== undefined && { unread: cell.unread }),
      })),
    );
    return [
      {
        ...placeOf(block.rows[0]?.[0] ?? {}),
        ...(caption && { caption: caption.line.text, number: caption.number }),
        rows,
      },
    ];
  });
  return { tables };
}
