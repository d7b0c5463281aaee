import type { PageImage } from "../../extract/document.js";
import type { Box } from "../../schema/grid.js";
import type { SavedSheet, SheetAnswer } from "../../schema/sheet.js";
import type { Status } from "../../schema/vocabulary.js";
import type { Leeway } from "../../verify/core/expectation.js";
import type { Values } from "../../verify/core/model.js";
import type { Spelling } from "../../verify/rulings/answer.js";
import type { PackedWords, Templates } from "../shared/packed-words.js";

/** One cell as the page prints it, whatever columns it is split into. */
export interface PrintedCell {
  /** As it was read. */
  text: string;
  /** What is published while nobody rules on it, by column. Arithmetic or another witness may have overruled the text. */
  values: Partial<Values>;
  status: Status;
  box?: Box;
  /** The same number for all the rows under one merged cell. */
  merged?: number;
  /** Why it waits for a person. */
  doubt?: PackedWords[];
  /** What other readers saw, and what arithmetic expects. */
  rivals?: string[];
  /** What a formula or a consensus gives it. */
  proof?: Leeway & {
    value: string;
    /** The value that it is known to replace. Whether it would replace another depends on the rest of the row. */
    replaces?: string;
  };
  /** Why the ruling on it is published as suspect. */
  objection?: PackedWords;
}

export interface SheetRow {
  /** As rulings name it. No edit changes it. */
  id: string;
  page: number;
  witnesses: string[];
  /** Its key is unreadable, repeated or in no roster, so it is published only once a reviewer gives it one. */
  loose?: boolean;
  cells: PrintedCell[];
}

export interface SheetColumn {
  names: string[];
  /** Empty where the recipe has only a placeholder such as "column3". */
  symbol: string;
  /** Its header on the page, if that was read. */
  printed?: string;
  title: string;
  titleRu?: string;
}

/** One table as one witness has it, in the order of print. */
export interface SheetTable {
  id: string;
  caption: string;
  spelling: Spelling;
  /** Its key is the number of the row. */
  numbered: boolean;
  columns: SheetColumn[];
  rows: SheetRow[];
}

export interface SheetPage extends Omit<PageImage, "image"> {
  /** The place of its signature, and the lines that one would cover. */
  at: string;
  quotes: string[];
  /** Open errata that are about its rows, and not about a cell. */
  notes: PackedWords[];
}

export interface SheetData {
  base: SavedSheet["base"];
  name: string;
  scan: string;
  templates: Templates;
  /** The pages that have a picture. The tables are whole, so that a key is never given twice. */
  pages: SheetPage[];
  tables: SheetTable[];
  /** The rulings when the sheet was written, and the saves that were among them. */
  answers: [string, SheetAnswer][];
  applied: string[];
  /** When it was written, in milliseconds since 1970. */
  written: number;
}
