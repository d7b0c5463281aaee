import { quantile } from "../../../primitives/collections.js";
import { heightOf, middleX } from "../../page/geometry.js";
import type { MarkLine } from "../../page/lines.js";
import type { Blot } from "./blots.js";
import { areTouching } from "./blots.js";
import type { Raster } from "./raster.js";
import { cut, halve, soften, warp } from "./raster.js";

/** One way of showing a line to an engine. Sizes are in pixels. */
export interface Way {
  engine: "paddle" | "tesseract";
  /** The height that a digit is scaled to. */
  digit: number;
  /** The height of the whole image, where the engine is to take it as the line. */
  frame?: number;
  /** Width over height. */
  stretch?: number;
  /** Above 1 thickens the strokes; below 1 thins them. */
  weight?: number;
  /** Allow only the characters of figures. */
  figures?: boolean;
  /** Allow only these characters. */
  alphabet?: string;
  isOneCharacter?: boolean;
}

/** In glyph heights: paper on each side of a framed line, and all round one that the engine must find. */
const MARGIN = { framed: 0.22, free: 0.5 } as const;
/** In glyph heights: the pale edge of a stroke, and a faint comma, lie this far outside the line's box. */
const FRINGE = { x: 0.08, above: 0.08, below: 0.16 } as const;
/** Shrinking further than this in one step would skip pixels. */
const MIN_SCALE = 0.6;
/** A line of one or two digits is stretched, so that Paddle has a step (see `STEP`) between them and reads both. */
const SHORT = { width: 1.8, stretch: 1.15, touching: 1.45 } as const;
/** Paddle reads a line in steps of this many pixels, and drops a last part of one. */
const STEP = 8;

/** A line alone on white paper, at the size that the engine was trained on. */
export function lineImage(page: Raster, { box, marks, y }: MarkLine<Blot>, tableGlyph: number, way: Way): Raster {
  const glyph = Math.max(0.7 * tableGlyph, Math.min(1.4 * tableGlyph, quantile(marks.map(heightOf), 0.7)));
  const [left, top] = [Math.floor(box[0] - FRINGE.x * glyph), Math.floor(box[1] - FRINGE.above * glyph)];
  const [right, bottom] = [
    Math.ceil(box[2] + FRINGE.x * glyph),
    Math.ceil(Math.max(box[3] + 1, y + (0.5 + FRINGE.below) * glyph)),
  ];
  const border = Math.ceil(MARGIN.framed * glyph);
  let source = cut(cut(page, [left, top, right, bottom]), [
    -border,
    -border,
    right - left + border,
    bottom - top + border,
  ]);
  const scale = Math.min(way.digit / glyph, (way.frame ?? Infinity) / (box[3] - box[1]));
  let step = scale;
  for (; step < MIN_SCALE; step *= 2) source = halve(source);
  const short = marks.length === 1 && areTouching(marks[0] as Blot, glyph) ? SHORT.touching : SHORT.stretch;
  const stretch = Math.max(way.stretch ?? 1, box[2] - box[0] < SHORT.width * glyph ? short : 0);
  const margin = (way.frame ? MARGIN.framed : MARGIN.free) * way.digit;
  const width = STEP * Math.ceil(((box[2] - box[0]) * scale * stretch + 2 * margin) / STEP);
  const height = way.frame ?? Math.ceil(Math.max(box[3] - box[1], glyph) * scale + 2 * margin);
  // The digits stand in the middle, unless that would push a raised or lowered mark out of the frame.
  const reach = height / 2 / scale;
  const middle = Math.max(box[3] - reach, Math.min(box[1] + reach, y + 0.04 * glyph));
  const [dx, dy] = [(middleX({ box }) - left + border) * scale * stretch, (middle - top + border) * scale];
  const image = warp(source, [step * stretch, 0, 0, step, width / 2 - dx, height / 2 - dy], width, height);
  return way.weight === undefined ? image : reweigh(image, way.weight);
}

function reweigh(image: Raster, weight: number): Raster {
  const curve = Uint8ClampedArray.from({ length: 256 }, (_, grey) => 128 + 2 * (255 * (grey / 255) ** weight - 128));
  return { ...image, data: soften(image).data.map((grey) => curve[grey] as number) };
}
