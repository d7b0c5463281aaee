import { statSync } from "node:fs";
import { badFile } from "../../messages/errors/files.js";
import { digest, openCache } from "../../primitives/cache.js";
import { groupBy, remember, unique } from "../../primitives/collections.js";
import { warn } from "../../primitives/phrase.js";
import type { Block, Box, Cell } from "../../schema/grid.js";
import { isGrid } from "../blocks.js";
import type { Document, PageImage, ReadOptions } from "../document.js";
import type { FileKind } from "../file-kind.js";
import { russianModel } from "../ocr/tesseract.js";
import { choosePages } from "../page/pages.js";
import type { Look } from "./look-again.js";
import type { PageReader, ReadPage } from "./page-reader.js";
import { findOddText, takeSecondLook } from "./second-look.js";

/** While the workers read one page, the next is decoded. More would only hold more pages in memory. */
const PAGES_IN_FLIGHT = 4;

/** Reads a PDF or an image. The file is opened only for what the cache does not have. */
export async function readPages(
  bytes: Uint8Array,
  kind: FileKind,
  file: string,
  options: ReadOptions,
): Promise<Document> {
  const russian = russianModel(options.russianModel);
  const cache = openCache(options, `${options.ocr ?? "auto"} ${russian && statSync(russian).size}`);
  const hash = digest(bytes);
  const withReader = async (work: (open: () => Promise<PageReader>) => Promise<void>): Promise<void> => {
    let reader: Promise<PageReader> | undefined;
    try {
      await work(() => {
        reader ??= import("./page-reader.js").then(({ openPageReader }) =>
          openPageReader({ bytes, kind, file, options, russian, cache }),
        );
        return reader;
      });
    } finally {
      await reader?.then(
        (opened) => opened.close(),
        () => undefined,
      );
    }
  };

  const pages = new Map<number, ReadPage>();
  await withReader(async (open) => {
    const count = cache.get<number>(hash) ?? (await open()).count;
    const numbers = choosePages(options.pages, count, file);
    cache.set(hash, count);
    await inFlight(numbers, async (number) => {
      const known = options.pictures === undefined ? cache.get<ReadPage>(`${hash} ${number}`) : undefined;
      if (!known) options.onProgress?.(pages.size, numbers.length, file);
      const page = known ?? (await (await open()).read(number));
      if (!known) cache.set(`${hash} ${number}`, page);
      pages.set(number, page);
    });
    options.onProgress?.(numbers.length, numbers.length, file);
  });
  const inOrder = [...pages].sort(([a], [b]) => a - b);
  for (const [number, { warning }] of inOrder)
    if (warning) warn(options, badFile("on-page", { file, number, warning }));

  const blocks = inOrder.flatMap(([, page]) => page.blocks.map(rejoinMerged));
  const picturesOf = async (numbers: readonly number[]): Promise<PageImage[]> => {
    const pictures: PageImage[] = [];
    const isScan = (number: number): boolean =>
      pages.get(number)?.blocks.some((block) => isGrid(block) && block.rows.flat().some(({ scanned }) => scanned)) ??
      false;
    await withReader((open) =>
      inFlight(
        numbers,
        async (number) =>
          void pictures.push(
            await (await open()).picture(number, isScan(number) ? (pages.get(number)?.turns ?? 0) : undefined),
          ),
      ),
    );
    return pictures.sort((a, b) => a.page - b.page);
  };
  if (options.ocr === "never") return { blocks, paged: true, picturesOf };

  const cellsByPage = groupBy(unique(blocks.filter(isGrid).flatMap(({ rows }) => rows.flat())), ({ page = 1 }) => page);
  const lookAgain = (cells: readonly Cell[]): Promise<void> =>
    withReader((open) =>
      inFlight([...groupBy(cells, ({ page = 1 }) => page)], async ([number, own]) => {
        const keyOf = ({ box, text }: Cell): string => `${hash} ${number} ${box} ${text}`;
        const look = async (some: readonly Cell[]): Promise<Look[]> => {
          const known = some.map((cell) => cache.get<Look>(keyOf(cell)));
          const fresh = some.flatMap((cell, at) => (known[at] ? [] : [{ ...cell, box: cell.box as Box }]));
          const looks = fresh.length > 0 ? await (await open()).look(number, pages.get(number)?.turns ?? 0, fresh) : [];
          for (const [at, cell] of fresh.entries()) cache.set(keyOf(cell), looks[at]);
          return known.map((one) => one ?? (looks.shift() as Look));
        };
        await takeSecondLook(own, cellsByPage.get(number) ?? [], look);
      }),
    );
  await lookAgain([...cellsByPage.values()].flatMap(findOddText));
  return { blocks, paged: true, lookAgain, picturesOf };
}

/** After the first failure no new item is started, and those under way are finished, so that their work is cached. */
async function inFlight<Item>(items: readonly Item[], work: (item: Item) => Promise<void>): Promise<void> {
  const waiting = [...items];
  const lane = async (): Promise<void> => {
    for (let item = waiting.shift(); item !== undefined; item = waiting.shift()) {
      await work(item).catch((error: unknown) => {
        waiting.length = 0;
        throw error;
      });
    }
  };
  const failed = (await Promise.allSettled(Array.from({ length: PAGES_IN_FLIGHT }, lane))).find(
    (result) => result.status === "rejected",
  );
  if (failed) throw failed.reason;
}

/** JSON makes copies of a merged cell, which must be one object again. */
function rejoinMerged(block: Block): Block {
  const cells = new Map<string, Cell>();
  return isGrid(block)
    ? {
        rows: block.rows.map((row) =>
          row.map((cell) => (cell.box ? remember(cells, String(cell.box), () => cell) : cell)),
        ),
      }
    : block;
}
