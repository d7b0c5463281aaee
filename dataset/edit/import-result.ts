import type { ReadOptions } from "../../extract/document.js";
import type { Unchecked } from "../../verify/core/gaps.js";
import type { Coverage } from "../../verify/guest/checked.js";
import type { SourceOptions } from "../api/build.js";
import type { Change } from "../publish/diff.js";

export interface ImportOptions extends SourceOptions, Pick<ReadOptions, "pages" | "ocr"> {
  standard: string;
  /** The id of a new witness, so that other pages of a file that is a witness already can be a second one. */
  witness?: string;
}

export interface Reread {
  page?: number;
  old: string;
  new: string;
}

export interface ImportResult {
  standard: string;
  /** "drafted": the standard was new, and has a recipe of inferred laws. "refreshed": a scan was read again. "duplicate": nothing was written. */
  outcome: "added" | "drafted" | "refreshed" | "duplicate";
  witness: string;
  /** The sources were started from the bundled ones. */
  started: boolean;
  written: string[];
  tables: Coverage[];
  unchecked: Unchecked[];
  /** What the next build will publish differently. */
  changes: Change[];
  /** For a scan that was read again, the cells that are now read otherwise. */
  reread: Reread[];
  /** Rulings whose errata the new witness has settled. They stay in rulings.yaml as comments. */
  lapsed: string[];
}
