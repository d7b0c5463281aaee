import { describePlace, placeOf } from "../../extract/blocks.js";
import type { Heading, Table } from "../../extract/table/table.js";
import { ofCell } from "../../messages/cells.js";
import { ofUnchecked } from "../../messages/unchecked.js";
import { groupBy } from "../../primitives/collections.js";
import type { Language, Phrase, Words } from "../../primitives/phrase.js";
import { word } from "../../primitives/phrase.js";
import { clip } from "../../primitives/wording.js";
import type { Cell, Place } from "../../schema/grid.js";

/** Figures that nothing vouched for. */
export interface Unchecked<Reason = string> {
  file: string;
  place: Place;
  cells: number;
  reason: Reason;
  /** The id of the table that they stand in, where that table was recognised. */
  table: string | null;
}

const MAX_TITLE_LENGTH = 70;

const UNREAD: Readonly<Record<string, Words>> = { [word(ofUnchecked("no-result"))]: ofUnchecked("no-result") };

/** The same, while it still points at its cells. */
export interface Gap {
  table: string | null;
  cells: Cell[];
  reason: Words;
}

export function gapOf(table: string | null, cells: Iterable<Cell>, reason: Words): Gap {
  return { table, cells: [...cells], reason };
}

/** Lists each cell that nothing has held, under the first reason that is given for it. */
export function listGaps(file: string, gaps: readonly Gap[], held: Iterable<Cell> = []): Unchecked<Words>[] {
  const told = new Set(held);
  return gaps.flatMap(({ table, cells, reason }) => {
    const own = cells.filter((cell) => !told.has(cell));
    for (const cell of own) told.add(cell);
    return [...groupBy(own, ({ unread }) => (unread === undefined ? reason : (UNREAD[unread] ?? unread)))].map(
      ([why, group]) => ({ file, place: placeOf(group[0] as Cell), cells: group.length, reason: why, table }),
    );
  });
}

export function describeColumn({ title }: Heading, at: number): Phrase {
  return title === ""
    ? ofUnchecked("column-at", { number: at + 1 })
    : ofUnchecked("column", { title: clip(title, MAX_TITLE_LENGTH) });
}

export function wordUnchecked(items: readonly Unchecked<Words>[], language?: Language): Unchecked[] {
  return items.map((item) => ({ ...item, reason: word(item.reason, language) }));
}

export function describeUnchecked({ file, place, cells, reason }: Unchecked<Words>): Phrase {
  return ofUnchecked("line", { place: describePlace(file, place), count: cells, reason });
}

export function describeTable({ caption }: Table): Phrase {
  return caption ? ofCell("table", { number: caption.number }) : ofUnchecked("this-table");
}
