import { groupBy, quantile } from "../../../primitives/collections.js";
import { heightOf, joinRules, middleX, middleY, type Rule, widthOf } from "../../page/geometry.js";
import { isDash } from "../../page/lines.js";
import type { Blot } from "./blots.js";
import { type Raster, runsOf } from "./raster.js";

/** In glyph heights: longer than any dash, and taller than any bracket. */
const MIN_STROKE = { level: 2.8, upright: 2 } as const;
/** Darker than this counts as a rule's ink. It is above `INK`, since thin rules scan paler than letters. */
const RULE_INK = 205;
/** In glyph heights. */
const MAX_THICKNESS = 0.6;
const MAX_RULE_GAP = 0.9;
const MAX_DRIFT = 0.22;
const REMNANT_REACH = 0.32;
const SIGN_GAP = 0.5;

export interface Rules {
  horizontals: Rule[];
  verticals: Rule[];
}

/** Finds the long straight strokes and whitens them in a copy of the raster, so that text which touches a rule comes free. */
export function liftRules(raster: Raster, glyph: number): Rules & { clean: Raster } {
  const { width } = raster;
  const level: Rule[] = [];
  const upright: Rule[] = [];
  const [tops, bottoms] = [new Int32Array(width), new Int32Array(width)];
  const closeColumn = (x: number): void => {
    if ((bottoms[x] as number) - (tops[x] as number) >= MIN_STROKE.upright * glyph)
      upright.push({ at: x, from: tops[x] as number, to: bottoms[x] as number });
  };
  const runs = runsOf(raster, RULE_INK);
  for (let at = 0; at < runs.length; at += 3) {
    const y = runs[at] as number;
    const from = runs[at + 1] as number;
    const to = runs[at + 2] as number;
    if (to - from >= MIN_STROKE.level * glyph) level.push({ at: y, from, to });
    for (let x = from; x < to; x++) {
      if (bottoms[x] !== y) {
        closeColumn(x);
        tops[x] = y;
      }
      bottoms[x] = y + 1;
    }
  }
  for (let x = 0; x < width; x++) closeColumn(x);
  const horizontals = level.filter((stroke) => isThin(raster, stroke, 1, width, glyph));
  const verticals = upright.filter((stroke) => isThin(raster, stroke, width, 1, glyph));
  const clean = horizontals.length + verticals.length === 0 ? raster : { ...raster, data: raster.data.slice() };
  for (const stroke of horizontals) whiten(clean, stroke, 1, width);
  for (const stroke of verticals) whiten(clean, stroke, width, 1);
  return {
    clean,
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
  const thinnest = quantile(depths, 0.25);
  const even = depths.filter((depth) => depth <= Math.max(thinnest + 1 + 0.15 * glyph, 0.35 * glyph)).length;
  return thinnest <= MAX_THICKNESS * glyph && even >= (to - from > 12 * glyph ? 0.5 : 0.72) * depths.length;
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
  const endsOnRule = (x: number, y: number): boolean =>
    rules.horizontals.some(({ at, from, to }) => Math.abs(at - y) <= 0.3 * glyph && from - glyph < x && x < to + glyph);
  // The rule between two cells of a single low row is hardly taller than a letter, but it reaches both row rules.
  for (const blot of blots) {
    const { box } = blot;
    if (widthOf(blot) > 0.45 * glyph || heightOf(blot) < glyph || blot.ink < 0.6 * widthOf(blot) * heightOf(blot))
      continue;
    if (!endsOnRule(middleX(blot), box[1] + 0.1 * glyph) || !endsOnRule(middleX(blot), box[3] - 0.1 * glyph)) continue;
    rules.verticals.push({ at: middleX(blot), from: box[1], to: box[3] });
    left.delete(blot);
  }
  const letters = groupBy(
    blots.filter(
      (blot) => heightOf(blot) > 0.7 * glyph && heightOf(blot) < 1.5 * glyph && widthOf(blot) > 0.25 * glyph,
    ),
    ({ box }) => Math.floor(box[0] / glyph),
  );
  // A minus in line with a rule, or touching one, looks like a piece of it. The digit right after it tells them apart.
  const isMinus = (blot: Blot): boolean =>
    isDash(blot, glyph) &&
    [0, 1].some((step) =>
      letters
        .get(Math.floor(blot.box[2] / glyph) + step)
        ?.some(
          (letter) =>
            Math.abs(letter.box[0] - blot.box[2]) < SIGN_GAP * glyph &&
            Math.abs(middleY(letter) - middleY(blot)) < MAX_DRIFT * glyph,
        ),
    );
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
      .filter((blot) => axis === 1 || !isMinus(blot))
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
    list.push(...joinRules(list.splice(0), MAX_DRIFT * glyph, MAX_RULE_GAP * glyph));
  }
  return [...left].filter((blot) => isMinus(blot) || !isRemnant(blot, rules, glyph));
}

/** Whether a blot is left over from erasing a ragged rule or a junction: it hugs the rules, and is not a comma. */
function isRemnant(blot: Blot, { horizontals, verticals }: Rules, glyph: number): boolean {
  const [left, top, right, bottom] = blot.box;
  const reach = REMNANT_REACH * glyph;
  const near = (rules: readonly Rule[], start: number, end: number, from: number, to: number): number[] =>
    rules
      .filter(
        (rule) => rule.at > start - reach && rule.at < end + reach && rule.from - reach < to && from < rule.to + reach,
      )
      .map(({ at }) => at);
  const [ys, xs] = [near(horizontals, top, bottom, left, right), near(verticals, left, right, top, bottom)];
  if (xs.length === 0 && (ys.length === 0 || widthOf(blot) < 1.5 * heightOf(blot))) return false;
  let hugging = 0;
  for (let at = 0; at < blot.runs.length; at += 3) {
    const [y, from, to] = blot.runs.slice(at, at + 3) as [number, number, number];
    if (ys.some((rule) => Math.abs(rule - y) <= reach) || xs.some((rule) => from >= rule - reach && to <= rule + reach))
      hugging += to - from;
  }
  return hugging >= 0.85 * blot.ink;
}
