import { createCanvas } from "@napi-rs/canvas";
import { ImageKind, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { largest, median, minBy, sum } from "../../primitives/collections.js";
import type { Box } from "../../schema/grid.js";
import { LIMITS } from "../../schema/limits.js";
import type { Rule } from "../page/geometry.js";
import { heightOf, intersect, joinRules, type PageShapes } from "../page/geometry.js";
import { type Matrix, mapBox, multiply } from "../page/matrix.js";
import type { OpenPage, Pages, Picture } from "../page/pages.js";
import { cut, greyOf, type Raster } from "../scan/image/raster.js";
import { openPdf } from "./open-pdf.js";
import type { Layers, Painting, PlacedImage } from "./painting.js";
import { objectOf, readPainting } from "./painting.js";
import { readTextLayer, type Word } from "./text-layer.js";
import { visibleLetters } from "./visible.js";

/** Shares of the page that images cover: in a scan, and in a picture that may be a table. */
const COVER = { scan: 0.35, picture: 0.06 } as const;
/** Fewer words than this over a picture or among outlines are a stamp or a watermark. */
const MIN_OWN_WORDS = 40;
const MIN_OUTLINES = 150;
/** The long side of a rendered page, in pixels: 300 dpi for A4, whatever size the page claims. */
const RENDERED_SIDE = 3500;

export async function openPdfPages(bytes: Uint8Array, file: string): Promise<Pages> {
  const pdf = await openPdf(bytes, file);
  const layers = await pdf.getOptionalContentConfig().catch(() => ({ isVisible: () => true }));
  return {
    count: pdf.numPages,
    open: async (number) => openPage(await pdf.getPage(number), layers),
    close: () => pdf.destroy(),
  };
}

async function openPage(page: PDFPageProxy, layers: Layers): Promise<OpenPage> {
  const paint = (turns: number): Promise<Painting> =>
    readPainting(page, page.getViewport({ scale: 1, rotation: page.rotate + 90 * turns }).transform as Matrix, layers);
  const { width, height } = page.getViewport({ scale: 1 });
  const painting = await paint(0);
  const { images, letters, outlines, grounds } = painting;
  const seeThrough = await seeThroughImages(page, painting);
  const visible = visibleLetters(painting, seeThrough);
  const own = readTextLayer(visible, painting.verticals);
  const cover = sum(images.map(areaOf)) / (width * height);
  const inStencils = images.filter(({ stencil }) => stencil).length > own.words.length && sum(images.map(areaOf)) > 0;
  const scanned =
    (cover >= COVER.scan || inStencils) &&
    own.words.length < MIN_OWN_WORDS &&
    (cover >= COVER.scan || images.length > 1);
  // Someone else's OCR layer lies under a scan, or is drawn in no ink.
  const layer = scanned ? readTextLayer(letters.filter(({ clipped }) => !clipped)) : own;
  const hasInk = images.length + outlines + visible.length > 0;
  const needsOcr = scanned || (layer.junk && hasInk) || (outlines >= MIN_OUTLINES && outlines > 4 * layer.words.length);
  return {
    kind: scanned
      ? "scan"
      : needsOcr
        ? "unreadable"
        : cover >= COVER.picture || (cover > 0 && own.words.length === 0)
          ? "illustrated"
          : "text",
    words: layer.junk || (needsOcr && layer.words.length < MIN_OWN_WORDS) ? [] : layer.words,
    async shapes() {
      const upright = own.turns === 0 ? painting : await paint(own.turns);
      return shapesOf(
        upright === painting ? own.words : readTextLayer(visibleLetters(upright, seeThrough), upright.verticals).words,
        upright,
      );
    },
    async picture(upright) {
      const decoded = await Promise.all(images.map(({ id }) => (id === undefined ? undefined : imageOf(page, id))));
      const main = minBy(images, (image) => -areaOf(image));
      // Whatever is painted in the margin of a scan, such as a library's stamp, changes no table.
      const inner = main && shrunk(main.box, MARGIN);
      const overlays = [
        ...images,
        ...grounds,
        ...own.words.map((word) => ({ ...word, order: Number.POSITIVE_INFINITY })),
      ];
      const patched = overlays.some(
        (other) =>
          main &&
          inner &&
          other.order !== main.order &&
          (other.order > main.order || "stencil" in other) &&
          areaOf({ box: intersect(other.box, inner) }) > 0,
      );
      const pixels = scanned && main && !patched ? decoded[images.indexOf(main)] : undefined;
      const finest = largest(images.map((image) => image.width / Math.hypot(image.matrix[0], image.matrix[1])));
      const scale = Math.min(
        scanned ? finest : Infinity,
        (scanned ? 2 : 1) * (RENDERED_SIDE / Math.max(width, height)),
        Math.sqrt(LIMITS.pagePixels / (width * height)),
      );
      return (pixels && main && directPicture(pixels, main)) || render(page, scale, upright ? own.turns : 0);
    },
    close: () => void page.cleanup(),
  };
}

/** As a share of each side. */
const MARGIN = 0.05;

function shrunk([left, top, right, bottom]: Box, share: number): Box {
  const [x, y] = [share * (right - left), share * (bottom - top)];
  return [left + x, top + y, right - x, bottom - y];
}

function areaOf({ box }: { box: Box }): number {
  return Math.max(0, box[2] - box[0]) * Math.max(0, box[3] - box[1]);
}

/** The images that are drawn over text and have transparent parts, as watermarks have. */
async function seeThroughImages(page: PDFPageProxy, { images, letters }: Painting): Promise<Set<number>> {
  const first = letters.find(({ inkless }) => !inkless)?.order ?? Number.POSITIVE_INFINITY;
  const over = images.filter(({ order, id }) => order > first && id !== undefined);
  const decoded = await Promise.all(over.map(({ id = "" }) => objectOf<DecodedImage>(page, id)));
  const isClear = (image: DecodedImage | null | undefined): boolean =>
    image?.kind === ImageKind.RGBA_32BPP && Boolean(image.data?.some((alpha, at) => at % 4 === 3 && alpha < 255));
  return new Set(over.filter((_, at) => isClear(decoded[at])).map(({ order }) => order));
}

function shapesOf(marks: Word[], { horizontals, verticals }: Painting): PageShapes {
  const glyph = median(marks.map(heightOf)) || 1;
  const long = (rules: Rule[], least: number): Rule[] =>
    joinRules(rules, 0.2 * glyph, 0.5 * glyph).filter(({ from, to }) => to - from >= least * glyph);
  return { marks, glyph, horizontals: long(horizontals, 1.5), verticals: long(verticals, 1.2) };
}

interface DecodedImage {
  width: number;
  height: number;
  kind: number;
  data?: Uint8Array;
}

async function imageOf(page: PDFPageProxy, id: string): Promise<DecodedImage> {
  const image = await objectOf<DecodedImage>(page, id);
  if (!image) throw new Error("its image is damaged");
  return image;
}

/** Taking the scanner's own pixels is several times faster than rendering, and loses nothing. */
function directPicture({ width, height, kind, data }: DecodedImage, { matrix, box }: PlacedImage): Picture | undefined {
  const [a, b, c, d, e, f] = multiply(matrix, [1 / width, 0, 0, -1 / height, 0, 1]);
  if (!data || a <= 0 || Math.abs(d / a - 1) > 0.04 || Math.abs(b) + Math.abs(c) > 0.02 * a) return undefined;
  const raster = kind === ImageKind.GRAYSCALE_1BPP ? unpackBits(data, width, height) : greyOf(data, width, height);
  // A page may show only a part of its image, as each half of a scanned spread does.
  const [left, top, right, bottom] = intersect(
    mapBox([1 / a, 0, 0, 1 / d, -e / a, -f / d], box).map(Math.round) as Box,
    [0, 0, width, height],
  );
  if (right <= left || bottom <= top) return undefined;
  return {
    raster: cut(raster, [left, top, right, bottom]),
    fromPage: [1 / a, 0, 0, 1 / d, -e / a - left, -f / d - top],
  };
}

function unpackBits(bits: Uint8Array, width: number, height: number): Raster {
  const data = new Uint8Array(width * height).fill(255);
  const stride = (width + 7) >> 3;
  for (let at = 0; at < stride * height; at++) {
    const byte = bits[at] as number;
    if (byte === 255) continue;
    const y = (at / stride) | 0;
    const left = (at - y * stride) * 8;
    for (let bit = 0, end = Math.min(8, width - left); bit < end; bit++)
      if (!(byte & (128 >> bit))) data[y * width + left + bit] = 0;
  }
  return { width, height, data };
}

async function render(page: PDFPageProxy, scale: number, turns: number): Promise<Picture> {
  const viewport = page.getViewport({ scale, rotation: page.rotate + 90 * turns });
  const canvas = createCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
  await page.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport }).promise;
  const raster = greyOf(canvas.data(), canvas.width, canvas.height);
  // The pixels live outside the JavaScript heap, where the collector does not count them.
  canvas.width = 1;
  canvas.height = 1;
  return { raster, fromPage: [scale, 0, 0, scale, 0, 0] };
}
