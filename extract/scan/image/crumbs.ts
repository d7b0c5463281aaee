import { range } from "../../../primitives/collections.js";
import { enclose, heightOf, widthOf } from "../../page/geometry.js";
import type { Blot } from "./blots.js";
import { blotOf } from "./blots.js";

/** In glyph heights, and their squares for ink: a crumb is lower than a digit, and has less ink than a small letter. */
const CRUMB = { height: 0.72, width: 0.7, ink: 0.11 } as const;
/** In glyph heights: the breaks in a faded stroke are no wider than this. */
const MAX_BREAK = { x: 0.1, y: 0.28 } as const;
/** In glyph heights: the size of a digit. */
const DIGIT = { lowest: 0.82, highest: 1.12, widest: 0.75 } as const;

/** Joins the crumbs of a faded digit into one mark. Apart they would pass for specks and dashes, and the digit be lost. */
export function knitCrumbs(blots: readonly Blot[], glyph: number): Blot[] {
  const isCrumb = (blot: Blot): boolean =>
    heightOf(blot) < CRUMB.height * glyph && widthOf(blot) < CRUMB.width * glyph && blot.ink < CRUMB.ink * glyph ** 2;
  const crumbs = blots.filter(isCrumb).sort((a, b) => a.box[1] - b.box[1]);
  const taken = new Set<Blot>();
  const digits: Blot[] = [];
  for (const [at, top] of crumbs.entries()) {
    if (taken.has(top)) continue;
    const parts = [top];
    for (let next = at + 1; (crumbs[next]?.box[1] ?? Infinity) < top.box[1] + glyph; next++) {
      const crumb = crumbs[next] as Blot;
      if (Math.abs(crumb.box[0] - top.box[0]) < glyph && !taken.has(crumb) && adjoins(parts, crumb, glyph))
        parts.push(crumb);
    }
    if (parts.length < 2 || heightOf({ box: enclose(parts) }) < DIGIT.lowest * glyph) continue;
    for (const part of parts) taken.add(part);
    const runs = parts.flatMap((part) =>
      range(part.runs.length / 3).map((run) => part.runs.slice(3 * run, 3 * run + 3)),
    );
    digits.push(blotOf(runs.sort(([a = 0], [b = 0]) => a - b).flat()));
  }
  return [...blots.filter((blot) => !taken.has(blot)), ...digits];
}

function adjoins(parts: readonly Blot[], crumb: Blot, glyph: number): boolean {
  const [[left, , right, bottom], whole] = [enclose(parts), { box: enclose([...parts, crumb]) }];
  return (
    Math.max(left - crumb.box[2], crumb.box[0] - right) <= MAX_BREAK.x * glyph &&
    crumb.box[1] - bottom <= MAX_BREAK.y * glyph &&
    heightOf(whole) <= DIGIT.highest * glyph &&
    widthOf(whole) <= DIGIT.widest * glyph
  );
}
