/** Left, top, right, bottom: pixels of the straightened page for a scan, points for a text layer. */
export type Box = [number, number, number, number];

export interface Place {
  /** Line of a text, row of a sheet, or the count of paragraphs and table rows in a DOCX. */
  line?: number;
  sheet?: string;
  page?: number;
}

/**
 * `layer` is someone else's OCR, and `order` is the column's own order, which may suggest that a digit is worn. `ocr` is
 * one of our engines, where a stored reading does not say which. `place` doubts which row the cell is in.
 */
export const READERS = ["paddle", "tesseract", "shapes", "ocr", "layer", "order", "place"] as const;

export interface Sighting {
  readonly by: (typeof READERS)[number];
  /** Empty if the reader could not make the cell out. */
  readonly text: string;
  /** It is of the second look, which is taken only at cells that are in question. */
  readonly again?: boolean;
}

/** A merged cell is one object that stands in every position it covers. */
export interface Cell extends Place {
  text: string;
  box?: Box;
  /** Why a cell that shows something has no text here, such as a formula with no stored result. */
  unread?: string;
  /** Our own OCR read this cell, so its pixels can be read again. */
  scanned?: boolean;
  /** Which reader saw what in its pixels. A scanned cell has none where two unlike readers simply agreed. */
  sightings?: readonly Sighting[];
  /** A person has compared its page with this reading. */
  proofread?: boolean;
  /** No rule bounds this merged cell; its rows were told from where its text stands. */
  centred?: boolean;

  /** The cell's pixels, as a PNG data URL. */
  crop?: string;
}

export interface TextLine extends Place {
  text: string;
  /** It stands for so many marks of ink that lie in the tables of its page and in no cell. */
  unreadMarks?: number;
  /** It comes from OCR, ours or someone else's. */
  scanned?: boolean;
}

export interface Grid {
  rows: Cell[][];
}

/** The lines of text and the grids of one file, in reading order. */
export type Block = TextLine | Grid;
