import { median } from "../../primitives/collections.js";
import type { Box, Cell } from "../../schema/grid.js";
import type { Engines } from "../ocr/engines.js";
import { PADDLE_HEIGHT } from "../ocr/paddle.js";
import { heightOf, isInside } from "../page/geometry.js";
import { findLines } from "../page/lines.js";
import { isDoubtful } from "../sightings.js";
import type { Scan } from "./image/analyse.js";
import type { Way } from "./image/line-image.js";
import { cropOf } from "./image/picture.js";
import { takeAffixes } from "./text/affixes.js";
import { see } from "./text/glance.js";
import { bearsOut, digitsOf, weigh } from "./text/read-figure.js";
import { respace, TALL } from "./text/tidy-figure.js";

export type Look = Required<Pick<Cell, "sightings" | "crop">>;

/** All differ from the ways of the first reading, so that they need not repeat its mistakes. */
const WAYS: readonly Way[] = [
  { engine: "paddle", digit: 29, frame: PADDLE_HEIGHT, stretch: 1.05 },
  { engine: "paddle", digit: 25, frame: PADDLE_HEIGHT, stretch: 1.35 },
  { engine: "tesseract", digit: 40 },
  { engine: "tesseract", digit: 24, stretch: 1.4 },
  { engine: "tesseract", digit: 30, weight: 0.6, stretch: 1.1 },
];
/** A cell of more lines holds words. */
const MAX_LINES = 2;
/** These ways know neither Russian words nor ditto marks, and would run the figures of a range together. */
const BEYOND_LOOKS = /[а-я]{2}|[»«]/i;

/** Reads a cell's pixels in several new ways. All it knows of the cell is its box and which signs it was seen to hold. */
export async function lookAt(scan: Scan, { box, text }: { box: Box; text: string }, engines: Engines): Promise<Look> {
  const marks = scan.shapes.marks.filter((mark) => isInside(mark, box));
  const tall = marks.map(heightOf).filter((height) => height > TALL * scan.shapes.glyph);
  const glyph = tall.length > 0 ? Math.min(1.35 * scan.shapes.glyph, median(tall)) : scan.shapes.glyph;
  const crop = cropOf(scan.raster, box, glyph);
  const lines = findLines(marks, glyph);
  if (lines.length === 0 || lines.length > MAX_LINES || BEYOND_LOOKS.test(text)) return { sightings: [], crop };
  const source = { engines, page: scan.clean, glyph };
  const figures = !/\p{L}/u.test(text);
  const decimalSign = /\.\d/.test(text) ? "." : ",";
  const seen = await Promise.all(
    lines.map(async (line) => {
      const { body, sign, dot, bracketed } = takeAffixes(line, glyph);
      const spell = (read: string): string =>
        `${bracketed ? "(" : ""}${sign}${dot && /(?<!\d)[.,]\d/.test(text) ? "," : ""}${respace(read, body, glyph)}${bracketed ? ")" : ""}`.replace(
          /,(?=\d)/g,
          decimalSign,
        );
      const sightings = await Promise.all(WAYS.map((way) => see(source, body, { ...way, figures })));
      const clear = weigh(sightings);
      // Where Tesseract only drops a comma, it has seen the same figure.
      const texts = sightings.map(({ engine, text: read }) =>
        spell(!isDoubtful(clear) && engine === "tesseract" && bearsOut(read, clear.text) ? clear.text : read),
      );
      // A 1 beside a speck can pass for a plus, making "+25" of "125", so the line is also read with its sign left on.
      const whole = !/[+±]/.test(sign) ? undefined : (await see(source, line, WAYS[0] as Way)).text;
      const unsigned = whole !== undefined && /^\d/.test(whole) && digitsOf(whole).length > digitsOf(clear.text).length;
      return unsigned ? texts.fill(whole.replace(",", decimalSign), 0, 2) : texts;
    }),
  );
  const paddle = await engines.paddle();
  const sightings = WAYS.map(({ engine }, at) => ({
    by: paddle ? engine : ("tesseract" as const),
    text: inSameCase(seen.map((texts) => texts[at]).join(" "), text),
    again: true,
  }));
  return { sightings, crop };
}

/** Alone, an X and an x have one shape, so a look that differs only so has seen the same. */
function inSameCase(look: string, text: string): string {
  return /^[csvwxz]$/i.test(text) && look.toLowerCase() === text.toLowerCase() ? text : look;
}
