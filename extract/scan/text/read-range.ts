import { isDefined, quantile, sum } from "../../../primitives/collections.js";
import { heightOf, middleY, widthOf } from "../../page/geometry.js";
import type { MarkLine } from "../../page/lines.js";
import { splitLine } from "../../page/lines.js";
import type { Seen } from "../../sightings.js";
import { joinSeen } from "../../sightings.js";
import type { Blot } from "../image/blots.js";
import type { TableScan } from "./glance.js";
import { FIRST_WAYS, see } from "./glance.js";
import { seeFirst, settleFigure } from "./read-figure.js";
import { readWords } from "./read-words.js";
import { areSpaced, TALL } from "./tidy-figure.js";

/** In glyph heights: wider than any gap within a word or a number. */
const WORD_GAP = 0.33;
const COMMA_GAP = 0.5;
/** In glyph heights below the top of the digits: only a comma begins so low. */
const COMMA_TOP = 0.7;
/** In glyph heights: the top of a small letter or a ditto mark is at least this far below that of a digit. */
const LOW_TOP = 0.17;
const MAX_DITTO_WIDTH = 1;
/** The longest range has six words: "Св. 10 до 18 мм включ." */
const MAX_RANGE_WORDS = 6;

/**
 * Reads "Св. 10 до 18" and `» 18 » 30 »` word by word, so that the figures get the care of figures. The few words of a
 * range need no Russian model: their places and shapes tell them. Nothing if the line is not laid out as a range.
 */
export async function readRangeWords(source: TableScan, line: MarkLine<Blot>): Promise<Seen | undefined> {
  const { glyph } = source;
  const top = quantile(
    line.marks.map(({ box }) => box[1]),
    0.2,
  );
  const isHigh = (mark: Blot): boolean => mark.box[1] - top < LOW_TOP * glyph && heightOf(mark) >= TALL * glyph;
  const words = splitLine(line, glyph, (from, to, left, right) => {
    if (isHigh(left) && isHigh(right)) return to - from > WORD_GAP * glyph && areSpaced(left, right, glyph);
    if (isHigh(left) && right.box[1] > top + COMMA_TOP * glyph && to - from < 2 * COMMA_GAP * glyph) return false;
    const isComma = heightOf(left) < TALL * glyph && isHigh(line.marks[line.marks.indexOf(left) - 1] ?? left);
    return to - from > (isComma ? COMMA_GAP : WORD_GAP) * glyph;
  });
  // F is a word whose letters are all as high as digits, w one that has none so, and W one that begins with a capital.
  const shapes = words.map(({ marks }) => {
    const letters = marks.filter((mark) => heightOf(mark) >= (TALL / 2) * glyph && middleY(mark) < top + 0.8 * glyph);
    return !letters.some(isHigh) ? "w" : letters.every(isHigh) ? "F" : "W";
  });
  if (words.length > MAX_RANGE_WORDS || !/^(?:[Ww]?[FW]w[FW]w{0,2}|[Ww]F)$/.test(shapes.join(""))) return undefined;
  if (shapes.join("") === "wF" && !isDoubled(words[0] as MarkLine<Blot>, glyph)) return undefined;
  const between = words.length === 2 ? -1 : shapes.indexOf("w", 1);
  const readings = await Promise.all(
    words.map(async (word, at): Promise<Seen | undefined> => {
      if (between < 0 ? at === 1 : Math.abs(at - between) === 1)
        return settleFigure(source, word, await seeFirst(source, word));
      if (shapes[at] === "w" && widthOf(word) < MAX_DITTO_WIDTH * glyph) return { text: "»" };
      if (
        at === between ||
        (between < 0 && shapes[0] === "w" && widthOf(word) < 1.8 * glyph && word.marks.length === 2)
      )
        return widthOf(word) < 2 * MAX_DITTO_WIDTH * glyph ? { text: "до" } : undefined;
      if (at > 0) return readWords(source, word);
      const { text } = await see(source, { ...word, y: top + glyph / 2 }, FIRST_WAYS.paddle);
      const opening = OPENINGS.find(([pattern]) => pattern.test(text))?.[1];
      return opening === undefined ? undefined : { text: opening };
    }),
  );
  if (!readings.every(isDefined)) return undefined;
  return joinSeen(readings.map((reading) => (/\d/.test(reading.text) ? reading : { text: reading.text })));
}

/** Two strokes side by side, as in » and "до". A sign or a speck before a figure has one. */
function isDoubled(word: MarkLine<Blot>, glyph: number): boolean {
  const runs = sum(word.marks.map((mark) => mark.runs.length / 3));
  return heightOf(word) >= 0.35 * glyph && runs >= 1.5 * heightOf(word);
}

/** The first word of a range, as an engine without Cyrillic reads it. */
const OPENINGS: readonly [RegExp, string][] = [
  [/^C[Bb8a][.,]?$/i, "Св."],
  [/^[O0][Tr1]$/i, "От"],
  [/^(?:[A4]|I{1,2}|JI?)[o0]$/i, "До"],
];
