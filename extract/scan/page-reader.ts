import { badFile } from "../../messages/errors/files.js";
import { causeOf } from "../../messages/errors/libraries.js";
import type { Cache } from "../../primitives/cache.js";
import { digest } from "../../primitives/cache.js";
import { InputError } from "../../primitives/input-error.js";
import type { Phrase } from "../../primitives/phrase.js";
import { inTurn } from "../../primitives/phrase.js";
import type { Block, Box, Cell } from "../../schema/grid.js";
import { isGrid } from "../blocks.js";
import type { PageImage, ReadOptions } from "../document.js";
import type { FileKind } from "../file-kind.js";
import type { Engines } from "../ocr/engines.js";
import { openEngines } from "../ocr/engines.js";
import { assemblePage } from "../page/assemble.js";
import { mapBox, multiply } from "../page/matrix.js";
import type { OpenPage, Pages } from "../page/pages.js";
import { planPage } from "../page/plan.js";
import { countUnreadInk } from "../page/unread-ink.js";
import { analyse } from "./image/analyse.js";
import { openDjvuPages } from "./image/djvu-pages.js";
import { writePicture } from "./image/picture.js";
import type { Raster } from "./image/raster.js";
import { type Look, lookAt } from "./look-again.js";
import { readLayer, readScan } from "./read-scan.js";

export interface ReadPage {
  blocks: Block[];
  /** Quarter turns that set it upright. */
  turns: number;
  warning?: Phrase;
}

/** An open file with its OCR workers. Loading this module is what loads the imaging libraries. */
export interface PageReader {
  count: number;
  read(number: number): Promise<ReadPage>;
  look(number: number, turns: number, cells: readonly Boxed[]): Promise<Look[]>;
  /** With no `turns`, the page is one of text, whose boxes are in points. */
  picture(number: number, turns: number | undefined): Promise<PageImage>;
  close(): Promise<void>;
}

type Boxed = Cell & { box: Box };

export interface PagedFile {
  bytes: Uint8Array;
  kind: FileKind;
  file: string;
  options: ReadOptions;
  russian?: string;
  cache: Cache;
}

export async function openPageReader(source: PagedFile): Promise<PageReader> {
  const { bytes, kind, file, russian } = source;
  const pages: Pages =
    kind === "pdf"
      ? await openPdf(bytes, file)
      : kind === "djvu"
        ? await openDjvuPages(bytes, file)
        : await (await import("./image/image-pages.js")).openImagePages(bytes, kind, file);
  const engines = openEngines(russian, source.options);
  const onPage = async <Result>(number: number, work: (page: OpenPage) => Promise<Result>): Promise<Result> => {
    let page: OpenPage | undefined;
    try {
      page = await pages.open(number);
      return await work(page);
    } catch (error) {
      if (error instanceof InputError) throw error;
      const fault = badFile("undecodable", { file, number, cause: causeOf(error) });
      throw new InputError(pages.count > 1 ? inTurn(fault, badFile("leave-page-out")) : fault, { cause: error });
    } finally {
      page?.close();
    }
  };
  return {
    count: pages.count,
    read: (number) => onPage(number, (page) => readPage(source, page, number, engines)),
    look: (number, turns, cells) =>
      onPage(number, async (page) => {
        const isText = !cells[0]?.scanned;
        const { raster, fromPage } = await page.picture(isText);
        const scan = analyse(raster, turns);
        // The box of a text has the height of its digits, and its commas hang below.
        const inPixels = ({ box }: Boxed): Box =>
          mapBox(multiply(scan.matrix, fromPage), [box[0] - 1, box[1] - 1, box[2] + 1, box[3] + 2]).map(
            Math.round,
          ) as Box;
        return Promise.all(
          cells.map((cell) => lookAt(scan, isText ? { ...cell, box: inPixels(cell) } : cell, engines)),
        );
      }),
    picture: (number, turns) =>
      onPage(number, async (page) => {
        const { raster, fromPage } = await page.picture(turns === undefined);
        const shown = turns === undefined ? raster : analyse(raster, turns).raster;
        const scale = turns === undefined ? fromPage[0] : 1;
        return {
          page: number,
          image: await asWebImage(shown),
          width: shown.width / scale,
          height: shown.height / scale,
        };
      }),
    async close() {
      await Promise.all([pages.close(), engines.close()]);
    },
  };
}

/** pdf.js replaces Array.prototype.push for the whole process, over a corner of the standard that nothing here meets, with one that is ten times slower. */
async function openPdf(bytes: Uint8Array, file: string): Promise<Pages> {
  const { push } = Array.prototype;
  try {
    return await (await import("../pdf/pdf-pages.js")).openPdfPages(bytes, file);
  } finally {
    Array.prototype.push = push;
  }
}

async function readPage(source: PagedFile, page: OpenPage, number: number, engines: Engines): Promise<ReadPage> {
  const { ocr = "auto" } = source.options;
  if (ocr === "always" || page.kind === "scan" || page.kind === "unreadable")
    return readPixels(source, page, number, engines);
  const plan = planPage(await page.shapes());
  const blocks = assemblePage(plan, { page: number });
  if (page.kind === "illustrated" && ocr === "auto" && !blocks.some(isGrid)) {
    const pictured = await readPixels(source, page, number, engines);
    if (pictured.blocks.some(isGrid)) return pictured;
  }
  if (source.options.pictures !== undefined) {
    const { raster, fromPage } = await page.picture(true);
    writePicture(source.options.pictures, source.file, number, { raster, scale: fromPage[0], plan, blocks });
  }
  return { blocks, turns: 0 };
}

async function readPixels(
  { file, options, cache }: PagedFile,
  page: OpenPage,
  number: number,
  engines: Engines,
): Promise<ReadPage> {
  const words = options.ocr === "always" ? [] : page.words;
  if (options.ocr === "never" && words.length === 0)
    return {
      blocks: [],
      turns: 0,
      warning: badFile("ocr-off"),
    };
  const picture = await page.picture();
  const { data, width } = picture.raster;
  if (Buffer.compare(data.subarray(1), data.subarray(0, -1)) === 0)
    return { blocks: [], turns: 0, warning: badFile("blank-page") };
  // The cache key is the pixels, so that a page is found again in a file that was cut, joined or saved anew.
  const key = digest(data, `${width} ${JSON.stringify(words)}`);
  const known = options.pictures === undefined ? cache.get<ReadPage>(key) : undefined;
  if (known) return JSON.parse(JSON.stringify(known), (name, value) => (name === "page" ? number : value));
  const { scan, plan } = options.ocr === "never" ? readLayer(picture, words) : await readScan(picture, words, engines);
  const blocks = assemblePage(plan, { page: number, scanned: true });
  if (options.pictures !== undefined)
    writePicture(options.pictures, file, number, { raster: scan.raster, scale: 1, plan, blocks });
  const ink = options.ocr === "never" ? 0 : countUnreadInk(scan.shapes, plan, blocks);
  const warning = ink > 0 ? badFile("unread-ink", { count: ink }) : undefined;
  if (ink > 0) blocks.push({ text: "", page: number, unreadMarks: ink });
  const read = { blocks, turns: scan.turns, warning };
  cache.set(key, read);
  return read;
}

/** In pixels: enough to tell a comma from a speck, at about 150 kB for a page. */
const PICTURE_SIDE = 2600;

async function asWebImage({ data, width, height }: Raster): Promise<string> {
  const { default: sharp } = await import("sharp");
  const image = await sharp(data, { raw: { width, height, channels: 1 } })
    .resize(PICTURE_SIDE, PICTURE_SIDE, { fit: "inside", withoutEnlargement: true })
    .webp({ quality: 60, effort: 2 })
    .toBuffer();
  return `data:image/webp;base64,${image.toString("base64")}`;
}
