import { groupBy, sample, splitRuns } from "../../schema/collections.js";
import { enclose, heightOf, middleX, widthOf } from "../page/geometry.js";
import type { Line } from "../page/lines.js";
import type { Blot } from "./blots.js";

/** One character's ink on a small grid that keeps its size and its height on the line. */
export interface Glyph {
  shape: Float32Array;
  centre: number;
  small: boolean;
}

export interface Sample {
  glyphs: Glyph[];
  /** What OCR read with confidence, if it did. */
  text?: string;
}

const GRID = { columns: 10, rows: 14 } as const;
/** The window round a character, in glyph heights. */
const WINDOW = { width: 1.15, above: 0.72, height: 1.6 } as const;
const MAX_EXAMPLES = 16;
const NEIGHBOURS = 3;
/** Squared distances over the squared ink: the most for a likeness, and how much nearer than the next character. */
const MAX_DISTANCE = 0.11;
const MIN_LEAD = 1.5;
/** In glyph heights: a mark under this size that is like no character is dust. */
const MAX_DUST = 0.24;

export function glyphsOf({ marks, y }: Line<Blot>, size: number): Glyph[] {
  const overlaps = (a: Blot, b: Blot): boolean =>
    Math.min(a.box[2], b.box[2]) - b.box[0] > 0.6 * Math.min(widthOf(a), widthOf(b)) &&
    Math.max(a.box[3], b.box[3]) < y + 0.6 * size;
  return splitRuns(marks, (a, b) => !overlaps(a, b)).map((blots) => {
    const box = enclose(blots);
    const shape = new Float32Array(GRID.columns * GRID.rows);
    const [left, top] = [middleX({ box }) - (WINDOW.width * size) / 2, y - WINDOW.above * size];
    const [perColumn, perRow] = [GRID.columns / (WINDOW.width * size), GRID.rows / (WINDOW.height * size)];
    for (const { runs } of blots) {
      for (let at = 0; at < runs.length; at += 3) {
        for (let x = runs[at + 1] as number; x < (runs[at + 2] as number); x++)
          spread(shape, (x + 0.5 - left) * perColumn - 0.5, ((runs[at] as number) + 0.5 - top) * perRow - 0.5);
      }
    }
    // Equal length for all, so that a bold impression and a faint one of the same character are alike.
    const length = Math.hypot(...shape) || 1;
    const wide = widthOf({ box }) > WINDOW.width * size;
    return {
      shape: shape.map((value) => (wide ? 0 : value / length)),
      centre: middleX({ box }),
      small: Math.max(widthOf({ box }), heightOf({ box })) < MAX_DUST * size,
    };
  });
}

/** Shares a pixel among the four grid points round it, so that a shift of half a cell changes little. */
function spread(shape: Float32Array, u: number, v: number): void {
  for (let row = Math.max(0, Math.floor(v)); row <= Math.min(GRID.rows - 1, Math.floor(v) + 1); row++) {
    for (let column = Math.max(0, Math.floor(u)); column <= Math.min(GRID.columns - 1, Math.floor(u) + 1); column++) {
      const at = row * GRID.columns + column;
      shape[at] = (shape[at] as number) + (1 - Math.abs(u - column)) * (1 - Math.abs(v - row));
    }
  }
}

/**
 * A second reader, with faults unlike the recogniser's: it learns this table's own type from the cells that were read
 * with confidence, and spells each cell by likeness to the others. It says nothing where one character is in doubt.
 */
export function spellByLikeness(samples: readonly Sample[]): (string | undefined)[] {
  const labelled = samples.flatMap(({ glyphs, text }, owner) => {
    const chars = [...(text ?? "").replaceAll(" ", "")];
    const own = glyphs.length === chars.length ? glyphs : glyphs.filter(({ small }) => !small);
    return own.length === chars.length ? own.map(({ shape }, at) => ({ char: chars[at] as string, shape, owner })) : [];
  });
  const classes = [...groupBy(labelled, ({ char }) => char)].map(([char, all]) => ({
    char,
    examples: sample(all, MAX_EXAMPLES),
  }));
  return samples.map(({ glyphs }, owner) => {
    let text = "";
    for (const { shape, small } of glyphs) {
      const [best, second] = classes
        .map(({ char, examples }) => {
          const nearest = examples
            .filter((example) => example.owner !== owner)
            .map((example) => distance(shape, example.shape))
            .sort((a, b) => a - b)
            .slice(0, NEIGHBOURS);
          return {
            char,
            away: nearest.length < 2 ? Infinity : nearest.reduce((total, away) => total + away) / nearest.length,
          };
        })
        .sort((a, b) => a.away - b.away);
      const punctuation = /[.,]/.test(best?.char ?? "");
      const clear =
        best && best.away <= MAX_DISTANCE * (punctuation ? 3 : 1) && (second?.away ?? Infinity) >= MIN_LEAD * best.away;
      if (clear) text += best.char;
      else if (!small) return undefined;
    }
    return text || undefined;
  });
}

function distance(a: Float32Array, b: Float32Array): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += ((a[at] as number) - (b[at] as number)) ** 2;
  return total;
}
