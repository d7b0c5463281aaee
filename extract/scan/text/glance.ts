import type { Read } from "../../ocr/engine.js";
import type { Engines } from "../../ocr/engines.js";
import { PADDLE_HEIGHT } from "../../ocr/paddle.js";
import { isFigureLike } from "../../page/assemble.js";
import type { MarkLine } from "../../page/lines.js";
import type { Blot } from "../image/blots.js";
import type { Way } from "../image/line-image.js";
import { lineImage } from "../image/line-image.js";
import type { Raster } from "../image/raster.js";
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
