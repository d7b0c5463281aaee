import type { Read } from "../../ocr/engine.js";
import type { Engines } from "../../ocr/engines.js";
import { PADDLE_HEIGHT } from "../../ocr/paddle.js";
import { isFigureLike } from "../../page/assemble.js";
import { heightOf, widthOf } from "../../page/geometry.js";
import type { MarkLine } from "../../page/lines.js";
import { lineOf } from "../../page/lines.js";
import type { Blot } from "../image/blots.js";
import { blotOf } from "../image/blots.js";
import type { Way } from "../image/line-image.js";
import { lineImage } from "../image/line-image.js";
import type { Raster } from "../image/raster.js";
import { blankRaster } from "../image/raster.js";
import { tidyFigure } from "./tidy-figure.js";
import type { Typeface } from "./typeface.js";

/** The pixels of one table, the height of its digits, and the engines that read them. */
export interface TableScan {
  engines: Engines;
  page: Raster;
  glyph: number;
  type?: Typeface;
  /** The page is in English, so it has no Russian ranges, and its decimal sign is a point. */
  isEnglish?: boolean;
}

/** What one engine read in one way. */
export interface Glance extends Read {
  engine: Way["engine"] | "shapes";
  /** Its decimal sign was read as a point. */
  point?: boolean;
  /** It was read to begin with a point. */
  dot?: boolean;
}

/** Paddle's time goes by the width of the image, so its first reading is a narrow one. */
export const FIRST_WAYS = {
  paddle: { engine: "paddle", digit: 27, frame: PADDLE_HEIGHT, stretch: 0.9 },
  tesseract: { engine: "tesseract", digit: 20, frame: 36, stretch: 1.05 },
} as const satisfies Record<string, Way>;
/** For words, Tesseract does better to find the baseline itself. */
export const WORDS_WAY: Way = { engine: "tesseract", digit: 28 };
/** Below this, an engine is guessing. */
export const CONFIDENT = 80;
/** Below this confidence, a reading counts as no reading. */
export const LEGIBLE = 55;

const FIGURE_CHARACTERS = "0123456789,.()-+/°'±≥≤×xX* ";

export async function see(source: TableScan, line: MarkLine<Blot>, way: Way): Promise<Glance> {
  const paddle = way.engine === "paddle" ? await source.engines.paddle() : undefined;
  const own = way.engine === "paddle" && !paddle ? { ...way, frame: undefined, stretch: 1 } : way;
  const job = {
    image: lineImage(source.page, line, source.glyph, own),
    framed: own.frame !== undefined,
    alphabet: way.figures ? FIGURE_CHARACTERS : way.alphabet,
    isOneCharacter: way.isOneCharacter,
  };
  const engine = paddle ?? source.engines.tesseract;
  let read = await engine.read(job);
  // Tesseract's line finder drops a lone narrow character as noise.
  if (read.text === "" && !job.framed) read = await engine.read({ ...job, framed: true });
  const figure = tidyFigure(read.text);
  return {
    ...read,
    engine: way.engine,
    ...(isFigureLike(figure) && { text: figure, point: /\d\.\d/.test(read.text), dot: /^[.,]\d/.test(read.text) }),
  };
}

/** Reads one mark at its own size, without the ink that reaches into its box. */
export function seeAlone(source: TableScan, mark: Blot, way: Way): Promise<Glance> {
  return see({ ...source, page: alone(mark), glyph: heightOf(mark) }, lineOf([atOrigin(mark)], 0), way);
}

function atOrigin({ runs, box }: Blot): Blot {
  return blotOf(runs.map((value, at) => value - (box[at % 3 === 0 ? 1 : 0] as number)));
}

function alone(mark: Blot): Raster {
  const { runs } = atOrigin(mark);
  const raster = blankRaster(widthOf(mark), heightOf(mark));
  for (let at = 0; at < runs.length; at += 3) {
    const row = (runs[at] as number) * raster.width;
    raster.data.fill(0, row + (runs[at + 1] as number), row + (runs[at + 2] as number));
  }
  return raster;
}
