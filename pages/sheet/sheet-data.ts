import type { PageImage } from "../../extract/document.js";
import type { Box } from "../../schema/grid.js";
import type { Erratum } from "../../schema/published.js";
import type { Status } from "../../schema/vocabulary.js";
import type { Spelling } from "../../verify/rulings/answer.js";
import type { PackedWords, Templates } from "../shared/packed-words.js";

type Recorded = NonNullable<Erratum["ruling"]>;

/** One cell as the page prints it, whatever columns it is split into. */
export interface PrintedCell {
  /** Its id in rulings. The rows under a merged cell share it, and each has its `own` too. */
  id: string;
  own: string;
  column: string;
  /** As it was read, or as a ruling has it. */
  text: string;
  status: Status;
  box?: Box;
  quotes: string[];
  /** Why it waits for a person. */
  doubt?: PackedWords[];
  /** What other readers saw, and what arithmetic expects. */
  rivals?: string[];
  ruling?: Recorded;
}

export interface SheetRow {
  id: string;
  cells: PrintedCell[];
}

/** The rows of one table that stand on one page, in the order of print. */
export interface SheetTable {
  id: string;
  caption: string;
  spelling: Spelling;
  columns: { names: string[]; symbol: string; title: string; titleRu?: string }[];
  rows: SheetRow[];
}

export interface SheetPage extends Omit<PageImage, "image"> {
  /** The id of its signature, and the lines that one would cover. */
  id: string;
  quotes: string[];
  signedBy?: string;
  tables: SheetTable[];
  /** Open errata that are about its rows, and not about a cell. */
  notes: PackedWords[];
}

export interface SheetData {
  standard: string;
  name: string;
  scan: string;
  templates: Templates;
  pages: SheetPage[];
  /** The rows that rulings have added or dropped already. */
  amended: Record<string, Recorded>;
}
