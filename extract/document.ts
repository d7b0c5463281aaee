import type { Language } from "../primitives/phrase.js";
import type { Block, Cell } from "../schema/grid.js";
import type { StoredReading } from "../schema/reading.js";

export interface ReadOptions {
  /** Pages of a PDF or TIFF, such as "3-7,10". */
  pages?: string;
  /** "auto" uses OCR where a page has no sound text of its own. */
  ocr?: "auto" | "always" | "never";
  /** Path of a Russian Tesseract model (rus.traineddata) for captions and headers. */
  russianModel?: string;
  /** Folder of the OCR cache, or false for none. */
  cache?: string | false;
  /** Folder for a picture of each page with its grid drawn on it. */
  pictures?: string;

  onProgress?: (done: number, total: number, file: string) => void;
  onWarning?: (message: string) => void;
  /** The language of warnings, findings and evidence. Published files are always the same. Default: "en". */
  lang?: Language;
}

export interface PageImage {
  page: number;
  /** A data URL. */
  image: string;
  /** In the units of the boxes on that page. */
  width: number;
  height: number;
}

export interface Document {
  blocks: Block[];
  /** The decoded text, for a file that is plain text. */
  text?: string;
  isHtml?: boolean;
  /** It is a PDF or a picture. */
  paged?: boolean;
  /** For a stored reading, the file that it was read from. */
  source?: StoredReading["source"];
  /** Pictures of these pages, in the frame of their cells' boxes. */
  picturesOf?: (pages: readonly number[]) => Promise<PageImage[]>;
  /** Reads the pixels of these cells again and adds what is seen, with a crop. It is never told what to expect. */
  lookAgain?: (cells: readonly Cell[]) => Promise<void>;
}
