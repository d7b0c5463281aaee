import { badFile } from "../../messages/errors/files.js";
import { InputError } from "../../primitives/input-error.js";
import type { Listener, Phrase } from "../../primitives/phrase.js";
import { warn } from "../../primitives/phrase.js";
import type { Block, Cell, Grid, Place } from "../../schema/grid.js";
import { LIMITS } from "../../schema/limits.js";
import { placeOf } from "../blocks.js";
import { isFigure } from "../notation/figures.js";
import { isCaption } from "../table/caption.js";

/** Collects what any reader finds, so that titles, empty rows and limits are treated alike in every format. */
export interface BlockWriter {
  readonly file: string;
  readonly blocks: Block[];
  text(text: string, place: Place): void;
  row(cells: Cell[]): void;
  /** An empty line: the grid goes on only if the next row looks like more of it. */
  gap(): void;
  endGrid(): void;
  warn(warning: Phrase): void;
  /** Refuses the file if this many more cells would pass the limit. */
  reserve(cells: number): void;
}

export function createBlockWriter(file: string, listener: Listener = {}): BlockWriter {
  const blocks: Block[] = [];
  let grid: Grid | undefined;
  let afterGap = false;
  let used = 0;

  const writer: BlockWriter = {
    file,
    blocks,
    warn: (warning) => warn(listener, warning),
    reserve(cells) {
      if (used + cells <= LIMITS.cells) return;
      throw new InputError(badFile("too-many-cells", { file, most: LIMITS.cells }));
    },
    text(text, place) {
      if (text.trim() === "") return writer.gap();
      writer.reserve(1);
      used += 1;
      blocks.push({ text: text.trim(), ...place });
      grid = undefined;
    },
    row(cells) {
      writer.reserve(cells.length);
      const first = cells.find((cell) => cell.text !== "" || cell.unread);
      if (!first) return writer.gap();
      // A lone cell inside a grid is a section heading or a note. Elsewhere it is a line of text.
      const inGrid = grid !== undefined && !afterGap && cells.length > 1 && !isCaption(first.text);
      if (
        !inGrid &&
        first === cells[0] &&
        !isFigure(first.text) &&
        cells.every((cell) => cell === first || cell.text === "")
      ) {
        return writer.text(first.text, placeOf(first));
      }
      used += cells.length;
      const continues = grid?.rows.at(-1)?.length === cells.length && cells.some((cell) => isFigure(cell.text));
      if (!grid || (afterGap && !continues)) {
        grid = { rows: [] };
        blocks.push(grid);
      }
      afterGap = false;
      grid.rows.push(cells);
    },
    gap() {
      afterGap = true;
    },
    endGrid() {
      grid = undefined;
    },
  };
  return writer;
}

/** One space between words and none around them, whatever kind of space the source used. */
export function tidy(text: string): string {
  if (!/[\s\u200b\u00ad\u2060]/.test(text)) return text;
  return text
    .replace(/[\u200b\u00ad\u2060]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}
