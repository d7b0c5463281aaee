import { sum, unique } from "../../primitives/collections.js";
import type { Block } from "../../schema/grid.js";
import { isGrid } from "../blocks.js";
import type { PageShapes } from "./geometry.js";
import { heightOf, isInside, widthOf } from "./geometry.js";
import type { PagePlan } from "./plan.js";

/** In squares of the glyph height: a mark with less ink than a thin 1 is a speck. */
const MIN_INK = 0.1;
/** A mark or two are a blot or a reader's tick. */
const MIN_MARKS = 3;

/** How many marks of the size of a character, or how much ink in characters, lie in a page's tables and in no cell. */
export function countUnreadInk({ marks }: PageShapes, { tables }: PagePlan, blocks: readonly Block[]): number {
  const cells = unique(blocks.filter(isGrid).flatMap(({ rows }) => rows.flat()));
  const boxes = cells.flatMap(({ text, box }) => (text !== "" && box ? [box] : []));
  const count = sum(
    tables
      .filter(({ box }) => boxes.some((own) => isInside({ box: own }, box)))
      .flatMap(({ box, glyph }) =>
        marks
          .filter(
            (mark) =>
              isInside(mark, box) &&
              Math.min(heightOf(mark), 2 * widthOf(mark)) >= 0.6 * glyph &&
              (mark.ink ?? 0) >= MIN_INK * glyph ** 2,
          )
          .filter((mark) => !boxes.some((own) => isInside(mark, own)))
          .map(({ ink = 0 }) => Math.ceil(ink / glyph ** 2)),
      ),
  );
  return count >= MIN_MARKS ? count : 0;
}
