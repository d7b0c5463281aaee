import { badFile } from "../../messages/errors/files.js";
import { InputError } from "../../primitives/input-error.js";
import { LIMITS } from "../../schema/limits.js";
import type { Raster } from "../scan/image/raster.js";
import type { Mark, PageShapes } from "./geometry.js";
import type { Matrix } from "./matrix.js";
import { IDENTITY } from "./matrix.js";

export interface Picture {
  raster: Raster;
  /** From the coordinates of the page's words to pixels. */
  fromPage: Matrix;
}

export interface OpenPage {
  /** "unreadable" is drawn text whose codes are junk or absent; "illustrated" is sound text with a sizeable picture. */
  kind: "text" | "illustrated" | "unreadable" | "scan";
  /** Its text layer, if that is sound. On a scan, this is someone else's OCR. */
  words: Mark[];
  /** Its words and drawn rules, set upright. */
  shapes(): Promise<PageShapes>;
  /** `upright` turns it as `shapes` does. */
  picture(upright?: boolean): Promise<Picture>;
  close(): void;
}

/** A PDF or an image file. */
export interface Pages {
  count: number;
  open(number: number): Promise<OpenPage>;
  close(): Promise<void>;
}

/** The page numbers that "3-7,10" names, or all. */
export function choosePages(ranges: string | undefined, count: number, file: string): number[] {
  const chosen = new Set<number>();
  for (const range of (ranges ?? "1-").split(",")) {
    const [, from, dash, to] = /^\s*(\d+)\s*(?:([-–])\s*(\d*))?\s*$/.exec(range) ?? [];
    const [first, last] = [Number(from), dash ? Number(to || Math.max(count, Number(from))) : Number(from)];
    if (!(first >= 1 && first <= last)) throw new InputError(badFile("bad-page-list", { file, ranges: ranges ?? "" }));
    if (last > count) throw new InputError(badFile("no-page", { file, last, count }));
    if (chosen.size + last - first >= LIMITS.pages)
      throw new InputError(badFile("too-many-pages", { file, most: LIMITS.pages }));
    for (let page = first; page <= last; page++) chosen.add(page);
  }
  return [...chosen].sort((a, b) => a - b);
}

/** A page that is nothing but pixels. */
export function pictureOnly(decode: () => Promise<Raster>): OpenPage {
  return {
    kind: "scan",
    words: [],
    shapes: async () => ({ marks: [], horizontals: [], verticals: [], glyph: 1 }),
    picture: async () => ({ raster: await decode(), fromPage: IDENTITY }),
    close: () => undefined,
  };
}
