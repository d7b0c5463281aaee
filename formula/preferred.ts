import { Exact } from "./decimal.js";

/** The R40 series of ISO 3, from 100 to 1000. Tables of tolerances are rounded to it. */
const R40 = [
  100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300, 315, 335, 355,
  375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950,
];

function termAt(index: number): Exact {
  const decade = Math.floor(index / R40.length);
  return new Exact(`${R40[index - decade * R40.length]}e${decade}`);
}

/**
 * The preferred number so many steps from this one: `r40(530, 4)` is 670. A figure between two terms keeps its place
 * between them, so that the function can be run backwards.
 */
export function stepR40(value: Exact, steps: Exact): Exact {
  if (!value.gt(0) || !value.isFinite() || !steps.isInteger()) return value;
  const decade = value.e - 2;
  const index = decade * R40.length + R40.findLastIndex((term) => value.gte(`${term}e${decade}`));
  const [from, to] = [index, index + steps.toNumber()].map((at) => ({
    low: termAt(at),
    width: termAt(at + 1).minus(termAt(at)),
  }));
  return from && to ? to.low.plus(value.minus(from.low).times(to.width).div(from.width)) : value;
}
