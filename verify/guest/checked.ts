import type { Cell } from "../../schema/grid.js";
import type { Recipe } from "../../schema/recipe.js";
import type { Gap } from "../core/gaps.js";
import type { Finding, JudgedTable, Witness } from "../core/verdict.js";
import { linkCells } from "../core/verdict.js";
import type { JudgedStandard } from "../standard.js";

export interface Coverage {
  table: string;
  /** Its number as it is printed. */
  caption: string | null;
  rows: number;
  cells: number;
  /** Rows of the standard that the file does not hold. */
  lacking: number;
  /** The first few of them. */
  lackingRows: string[];
  /** The standard whose table it is a copy of. */
  copyOf?: string;
}

/** What one source of expectations makes of a file: a recipe, the threads that its rows name, or inferred checks. */
export interface Checked {
  view: JudgedStandard;
  tables: Coverage[];
  /** The cells that it has held against something. */
  held: ReadonlySet<Cell>;
  /** How many figures those count as, where that is not the count of cells in `tables`. */
  vouched?: number;
  gaps: Gap[];
}

/** Tables that no recipe describes, in the shape that errata and the report are made from. */
export function viewOf(
  id: string,
  title: string,
  guest: Witness,
  tables: JudgedTable[],
  findings: Finding[],
): JudgedStandard {
  const recipe: Recipe = {
    format: 1,
    id,
    name: guest.id,
    title,
    witnesses: [],
    definitions: {},
    lookups: {},
    quantities: {},
    calculations: {},
    tables: [],
    statements: [],
  };
  linkCells(id, findings);
  return { recipe, witnesses: [guest], tables, statements: [], findings, copies: [], unbound: new Map() };
}
