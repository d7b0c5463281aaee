import { quantile } from "../../../primitives/collections.js";
import { heightOf, type Mark, widthOf } from "../../page/geometry.js";
import { type Raster, runsOf } from "./raster.js";

/** Connected ink. `runs` holds y, first x and the x after the last, for each stretch of it. */
export interface Blot extends Mark {
  runs: number[];
  ink: number;
}

/** Darker than this is ink, once the levels are evened out. Above the middle, since blur thins a stroke. */
export const INK = 172;
/** No text is legible under this height in pixels, so anything smaller is dust. */
const MIN_GLYPH_PIXELS = 7;

export function findBlots(raster: Raster): Blot[] {
  const runs = runsOf(raster, INK);
  const parents = Int32Array.from({ length: runs.length / 3 }, (_, run) => run);
  const rootOf = (run: number): number => {
    let root = run;
    while (parents[root] !== root) root = parents[root] = parents[parents[root] as number] as number;
    return root;
  };
  for (let at = 0, above = 0; at < runs.length; at += 3) {
    const row = (runs[at] as number) - 1;
    while (
      (runs[above] as number) < row ||
      (runs[above] === row && (runs[above + 2] as number) < (runs[at + 1] as number))
    )
      above += 3;
    for (let other = above; runs[other] === row && (runs[other + 1] as number) <= (runs[at + 2] as number); other += 3)
      parents[rootOf(at / 3)] = rootOf(other / 3);
  }
  const groups: number[][] = [];
  const slots = new Int32Array(parents.length);
  for (let run = 0; run < parents.length; run++) {
    const root = rootOf(run);
    slots[root] ||= groups.push([]);
    groups[(slots[root] as number) - 1]?.push(
      runs[3 * run] as number,
      runs[3 * run + 1] as number,
      runs[3 * run + 2] as number,
    );
  }
  return groups.map(blotOf);
}

export function blotOf(runs: number[]): Blot {
  let [left, right, ink] = [Infinity, 0, 0];
  for (let at = 0; at < runs.length; at += 3) {
    left = Math.min(left, runs[at + 1] as number);
    right = Math.max(right, runs[at + 2] as number);
    ink += (runs[at + 2] as number) - (runs[at + 1] as number);
  }
  return { box: [left, runs[0] as number, right, (runs.at(-3) as number) + 1], runs, ink };
}

/** The height of a digit, whichever way the text runs. Faint blots are left out, so that dust and hatching cannot outvote the letters. */
export function glyphSizeOf(blots: readonly Blot[]): number {
  const letters = blots
    .map((blot) => ({
      size: Math.max(widthOf(blot), heightOf(blot)),
      short: Math.min(widthOf(blot), heightOf(blot)),
      ink: blot.ink,
    }))
    .filter(({ size, short, ink }) => size >= MIN_GLYPH_PIXELS && size <= 2.2 * short && ink < 0.8 * size * short);
  const heaviest = quantile(
    letters.map(({ ink }) => ink),
    0.9,
  );
  const sized = letters.filter(({ ink }) => ink > 0.2 * heaviest).map(({ size }) => size);
  const rough = quantile(sized, 0.75);
  return quantile(
    sized.filter((size) => size > 0.55 * rough && size < 1.5 * rough),
    0.6,
  );
}

/** In glyph heights: no digit is this wide. */
const TWO_DIGITS = 0.95;

/** Whether a mark is as wide as two digits that have run together. Both engines may read such a 44 as 4. */
export function areTouching(mark: Blot, glyph: number): boolean {
  return widthOf(mark) >= TWO_DIGITS * glyph && heightOf(mark) > 0.8 * glyph;
}

/** Cuts a blot in which two lines of tight print have run together, at its thinnest row. */
export function partLines(blot: Blot, glyph: number): Blot[] {
  const height = heightOf(blot);
  if (height < 1.9 * glyph || height > 3.2 * glyph || widthOf(blot) < 0.4 * glyph) return [blot];
  const { runs, box } = blot;
  const widths = new Array<number>(height).fill(0);
  for (let at = 0; at < runs.length; at += 3)
    widths[(runs[at] as number) - box[1]] =
      (widths[(runs[at] as number) - box[1]] as number) + (runs[at + 2] as number) - (runs[at + 1] as number);
  const middle = widths.slice(Math.floor(0.35 * height), Math.ceil(0.65 * height));
  const cut = box[1] + Math.floor(0.35 * height) + middle.indexOf(Math.min(...middle));
  const split = runs.findIndex((value, at) => at % 3 === 0 && value >= cut);
  return [blotOf(runs.slice(0, split)), blotOf(runs.slice(split))];
}
