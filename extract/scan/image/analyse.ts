import { heightOf, type PageShapes, widthOf } from "../../page/geometry.js";
import { IDENTITY, type Matrix, multiply, quarterTurns } from "../../page/matrix.js";
import { runsSideways } from "../../page/sideways.js";
import { type Blot, findBlots, glyphSizeOf, partLines } from "./blots.js";
import { knitCrumbs } from "./crumbs.js";
import { flatten } from "./keystone.js";
import { darkOnLight, evenOut } from "./levels.js";
import { enlarge, type Raster, warp } from "./raster.js";
import { absorbSlivers, liftRules } from "./rules.js";
import { straightening } from "./skew.js";

/** A page of pixels, set straight and taken apart. */
export interface Scan {
  /** With its rules, for pictures and crops. */
  raster: Raster;
  /** Without them, for reading. */
  clean: Raster;
  shapes: PageShapes<Blot>;
  /** From the pixels as they came to these. */
  matrix: Matrix;
  turns: number;
}

/** In glyph heights: smaller than the smallest full stop. */
const MAX_SPECK = 0.1;

/** In pixels: in smaller digits, a comma is too pale to count as ink, and a 1 is as thin as a rule. */
const MIN_GLYPH = 16;
/** An enlarged page is no larger than one of A4 at 400 dpi. */
const MAX_ENLARGED_PIXELS = 16_000_000;

/** A grey page in small print is enlarged before its ink is told from its paper. */
function atLegibleSize(level: Raster, grey: boolean): { level: Raster; first: Blot[]; glyph: number; factor: number } {
  const first = findBlots(level);
  const glyph = glyphSizeOf(first);
  const factor = Math.min(Math.ceil(MIN_GLYPH / glyph), Math.floor(Math.sqrt(MAX_ENLARGED_PIXELS / level.data.length)));
  if (!grey || glyph === 0 || factor < 2) return { level, first, glyph, factor: 1 };
  return { ...atLegibleSize(enlarge(level, factor), false), factor };
}

/** Straightens a page and finds its rules and marks. `turns` overrides the guess at which way is up. */
export function analyse(given: Raster, knownTurns?: number): Scan {
  const source = darkOnLight(given);
  const even = evenOut(source);
  // A page of pure black and white comes from a scanner, and has no perspective.
  const { level, first, glyph, factor } = atLegibleSize(even === source ? even : flatten(even), even !== source);
  // A table printed sideways nearly always reads from the bottom of the page to the top.
  const turns = knownTurns ?? (runsSideways(first, glyph) ? 1 : 0);
  const straight = straightening(level);
  const matrix = multiply(quarterTurns(turns, level.width, level.height), straight ?? IDENTITY);
  const fromSource = multiply(matrix, [factor, 0, 0, factor, 0, 0]);
  const [width, height] = turns % 2 === 0 ? [level.width, level.height] : [level.height, level.width];
  const raster = straight || turns !== 0 ? warp(level, matrix, width, height) : level;
  if (glyph === 0)
    return {
      raster,
      clean: raster,
      shapes: { marks: [], horizontals: [], verticals: [], glyph: 1 },
      matrix: fromSource,
      turns,
    };
  const { clean, ...rules } = liftRules(raster, glyph);
  const marks = knitCrumbs(absorbSlivers(clean === level ? first : findBlots(clean), rules, glyph), glyph)
    .filter((blot) => Math.max(widthOf(blot), heightOf(blot)) > MAX_SPECK * glyph && blot.ink > 2)
    .flatMap((blot) => partLines(blot, glyph));
  return { raster, clean, shapes: { ...rules, marks, glyph }, matrix: fromSource, turns };
}
