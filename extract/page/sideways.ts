import { splitRuns, sum } from "../../primitives/collections.js";
import type { Mark } from "./geometry.js";
import { enclose, heightOf, middleX, middleY, widthOf } from "./geometry.js";
import { isDash } from "./lines.js";

/** Letters stand closer along their line than across it. */
export function runsSideways(blots: readonly Mark[], glyph: number): boolean {
  const letters = blots.filter(
    // A dash is as long as a letter, and would vote for a table of dashes being sideways.
    (blot) =>
      !isDash(blot, glyph) &&
      Math.max(widthOf(blot), heightOf(blot)) > 0.6 * glyph &&
      Math.max(widthOf(blot), heightOf(blot)) < 1.5 * glyph,
  );
  const gapsAlong = (axis: 0 | 1): Map<Mark, number> => {
    const sorted = letters.toSorted((a, b) => a.box[axis] - b.box[axis]);
    const [across, gaps] = [1 - axis, new Map<Mark, number>()];
    for (const [at, blot] of sorted.entries()) {
      const end = blot.box[axis + 2] as number;
      for (let next = at + 1; next < sorted.length && (sorted[next] as Mark).box[axis] < end + glyph; next++) {
        const { box } = sorted[next] as Mark;
        if (
          Math.min(box[across + 2] as number, blot.box[across + 2] as number) -
            Math.max(box[across] as number, blot.box[across] as number) <
          0.25 * glyph
        )
          continue;
        gaps.set(blot, box[axis] - end);
        break;
      }
    }
    return gaps;
  };
  const [level, upright] = [gapsAlong(0), gapsAlong(1)];
  const votes = letters.map(
    (blot) =>
      Math.sign((level.get(blot) ?? glyph) - (upright.get(blot) ?? glyph)) + Math.sign(widthOf(blot) - heightOf(blot)),
  );
  return sum(votes) > 0;
}

/** In glyph heights: the letters of a word stand closer than this, and the lines of a column of figures further apart. */
const MAX_LETTER_GAP = 0.28;
const MIN_LETTERS = 4;
/** In glyph heights: a header is no longer than this. */
const MAX_HEADER_LENGTH = 22;

/** Whether the marks of a ruled cell are words that are printed from bottom to top. */
export function isSidewaysHeader(marks: readonly Mark[], glyph: number): boolean {
  const letters = marks.filter(
    (mark) => mark.text === undefined && Math.max(widthOf(mark), heightOf(mark)) > glyph / 2,
  );
  const box = enclose(letters);
  if (letters.length < MIN_LETTERS || heightOf({ box }) > MAX_HEADER_LENGTH * glyph || heightOf({ box }) < 2 * glyph)
    return false;
  const hasNext =
    (axis: 0 | 1) =>
    (mark: Mark): boolean =>
      letters.some((other) => {
        const gap = other.box[axis] - (mark.box[axis + 2] as number);
        const [own, its] = [mark, other].map(axis === 0 ? middleY : middleX) as [number, number];
        return other !== mark && Math.abs(gap) < MAX_LETTER_GAP * glyph && Math.abs(own - its) < glyph / 3;
      });
  const [level, upright] = [letters.filter(hasNext(0)).length, letters.filter(hasNext(1)).length];
  return upright * 2 >= letters.length && upright > 2 * level;
}

/** The text of a cell whose words are printed from bottom to top, or from top to bottom. */
export function sidewaysText(words: readonly Mark[], glyph: number): string | undefined {
  const turns = words[0]?.turns ?? 0;
  if (turns % 2 === 0 || words.some((word) => word.turns !== turns)) return undefined;
  const way = turns === 1 ? 1 : -1;
  const lines = splitRuns(
    words.toSorted((a, b) => way * (middleX(a) - middleX(b))),
    (a, b) => Math.abs(middleX(b) - middleX(a)) > glyph / 2,
  );
  return lines
    .flatMap((line) => line.sort((a, b) => way * (middleY(b) - middleY(a))).map(({ text }) => text))
    .join(" ");
}
