import { heightOf, joinRules, middleX, middleY, type Rule, widthOf } from "../page/geometry.js";
import type { Blot } from "./blots.js";
import type { Raster } from "./raster.js";

/** In glyph heights: longer than any dash, and taller than any bracket. */
const MIN_STROKE = { level: 2.8, upright: 2 } as const;
/** A rule is thinner than a letter and so comes out paler. */
const RULE_INK = 205;
/** In glyph heights. */
const MAX_THICKNESS = 0.6;
const MAX_RULE_GAP = 1;
const MAX_DRIFT = 0.22;

export interface Rules {
  horizontals: Rule[];
  verticals: Rule[];
}

/** Finds the long straight strokes and whitens them in the raster, so that text which touches a rule comes free. */
export function liftRules(raster: Raster, glyph: number): Rules {
  const { width, height, data } = raster;
  const level: Rule[] = [];
  const upright: Rule[] = [];
  const starts = new Int32Array(width).fill(-1);
  for (let y = 0; y <= height; y++) {
    let from = -1;
    for (let x = 0; x <= width; x++) {
      const inked = x < width && y < height && (data[y * width + x] as number) < RULE_INK;
      if (inked) {
        if (from < 0) from = x;
        if ((starts[x] as number) < 0) starts[x] = y;
        continue;
      }
      if (from >= 0 && x - from >= MIN_STROKE.level * glyph) level.push({ at: y, from, to: x });
      from = -1;
      const top = starts[x] ?? -1;
      if (top < 0) continue;
      if (y - top >= MIN_STROKE.upright * glyph) upright.push({ at: x, from: top, to: y });
      starts[x] = -1;
    }
  }
  const horizontals = level.filter((stroke) => isThin(raster, stroke, 1, width, glyph));
  const verticals = upright.filter((stroke) => isThin(raster, stroke, width, 1, glyph));
  for (const stroke of horizontals) whiten(raster, stroke, 1, width);
  for (const stroke of verticals) whiten(raster, stroke, width, 1);
  return {
    horizontals: joinRules(horizontals, MAX_DRIFT * glyph, MAX_RULE_GAP * glyph),
    verticals: joinRules(verticals, MAX_DRIFT * glyph, MAX_RULE_GAP * glyph),
  };
}

/** Bold letters that run together also make a long stroke, but one with much ink standing on it. */
function isThin({ data }: Raster, { at, from, to }: Rule, along: number, across: number, glyph: number): boolean {
  const step = Math.max(1, Math.floor((to - from) / 60));
  const depths: number[] = [];
  for (let place = from; place < to; place += step) {
    let depth = 0;
    for (const side of [across, -across]) {
      for (let next = at * across + place * along + side; depth < glyph && (data[next] ?? 255) < RULE_INK; next += side)
        depth++;
    }
    depths.push(depth);
  }
  const thinnest = depths.toSorted((a, b) => a - b)[Math.floor(depths.length / 4)] as number;
  const even = depths.filter((depth) => depth <= thinnest + 1 + 0.15 * glyph).length;
  return thinnest <= MAX_THICKNESS * glyph && even >= (to - from > 12 * glyph ? 0.5 : 0.8) * depths.length;
}

function whiten({ data }: Raster, { at, from, to }: Rule, along: number, across: number): void {
  for (let place = from; place < to; place++) {
    const index = at * across + place * along;
    data[index] = 255;
    data[index - across] = 255;
    data[index + across] = 255;
  }
}

/** A worn rule breaks into slivers too short to be found alone. They are given back to it, and the rest is returned. */
export function absorbSlivers(blots: readonly Blot[], rules: Rules, glyph: number): Blot[] {
  const left = new Set(blots);
  for (const [axis, list] of [
    [0, rules.horizontals],
    [1, rules.verticals],
  ] as const) {
    const [thickness, middle] = axis === 0 ? [heightOf, middleY] : [widthOf, middleX];
    const lengthOf = ({ box }: Blot): number => (box[axis + 2] as number) - box[axis];
    const slivers = blots
      .filter(
        (blot) =>
          thickness(blot) <=
          Math.max(Math.min(0.25 * glyph, 0.1 * glyph + lengthOf(blot) / 2), Math.min(0.5 * glyph, lengthOf(blot) / 8)),
      )
      .sort((a, b) => a.box[axis] - b.box[axis]);
    const least = (axis === 0 ? MIN_STROKE.level : MIN_STROKE.upright) * glyph;
    for (const blot of slivers)
      if (lengthOf(blot) >= least)
        list.push({ at: middle(blot), from: blot.box[axis], to: blot.box[axis + 2] as number });
    for (const rule of list) {
      const inLine = slivers.filter(
        (blot) => Math.abs(middle(blot) - rule.at) <= MAX_DRIFT * glyph + 1 + thickness(blot) / 2,
      );
      for (const blot of [...inLine, ...inLine.toReversed()]) {
        const [from, to] = [blot.box[axis], blot.box[axis + 2] as number];
        if (from > rule.to + MAX_RULE_GAP * glyph || to < rule.from - MAX_RULE_GAP * glyph) continue;
        [rule.from, rule.to] = [Math.min(rule.from, from), Math.max(rule.to, to)];
        left.delete(blot);
      }
    }
    list.push(...joinRules(list.splice(0), MAX_DRIFT * glyph, 2 * MAX_RULE_GAP * glyph));
  }
  return [...left];
}
