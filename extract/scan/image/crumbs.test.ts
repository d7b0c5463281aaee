import { expect, test } from "vitest";
import { range } from "../../../primitives/collections.js";
import { blotOf } from "./blots.js";
import { knitCrumbs } from "./crumbs.js";

const GLYPH = 30;
const bar = (left, top, width, height) => blotOf(range(height, top).flatMap((y) => [y, left, left + width]));
const boxes = (...blots) => knitCrumbs(blots, GLYPH).map(({ box }) => box);

test("the three strokes of a faded 2 become one mark", () => {
  expect(boxes(bar(100, 50, 16, 4), bar(108, 58, 4, 12), bar(100, 76, 18, 4))).toEqual([[100, 50, 118, 80]]);
});

test.each([
  ["a whole digit and its comma", [bar(100, 50, 6, 30), bar(107, 76, 4, 9)]],
  ["the bars of an equals sign", [bar(100, 58, 18, 3), bar(100, 67, 18, 3)]],
  ["dashes in two rows", [bar(100, 50, 18, 3), bar(100, 90, 18, 3)]],
])("%s stay apart", (_, blots) => {
  expect(boxes(...blots)).toHaveLength(2);
});
