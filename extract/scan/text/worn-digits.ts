import { range } from "../../../primitives/collections.js";
import { withOneTwin } from "../../../primitives/look-alikes.js";

/** How many figures on each side must be in order for a column to count as ordered there. */
const REACH = 3;

/**
 * Finds figures that break their column's order but would fit with one look-alike digit or a lost comma: the 83 of 31,
 * 32, 83, 34, 35 may be a worn 33. Worn type fools every engine alike, so their agreement proves nothing there.
 */
export function findWornDigits(texts: readonly string[]): number[] {
  const figures = texts.flatMap((text, at) =>
    /^[-+±]?\d+(?:[., ]\d+)?$/.test(text) ? [{ at, text: text.replace(",", ".").replace(/[ +±]/g, "") }] : [],
  );
  return figures.flatMap(({ at, text }, index) => {
    const [before, after] = [
      figures.slice(Math.max(0, index - REACH), index),
      figures.slice(index + 1, index + 1 + REACH),
    ];
    if (before.length === 0 || after.length === 0 || before.length + after.length <= REACH) return [];
    const isOrderly = (own: string): boolean => {
      const values = [...before, { text: own }, ...after].map((figure) => Number(figure.text));
      return [1, -1].some((sign) => values.every((value, place) => sign * (value - (values[place - 1] ?? value)) >= 0));
    };
    return !isOrderly(text) && [...withOneTwin(text), ...withComma(text)].some(isOrderly) ? [at] : [];
  });
}

function withComma(text: string): string[] {
  return text.includes(".")
    ? []
    : range(text.length - 1, 1)
        .filter((at) => text[at - 1] !== "-")
        .map((at) => `${text.slice(0, at)}.${text.slice(at)}`);
}
