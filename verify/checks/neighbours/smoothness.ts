import { median, unique, uniqueBy } from "../../../primitives/collections.js";
import { crossingOf } from "./curve.js";
import type { Opinion, Spot } from "./spot.js";
import { allows } from "./spot.js";

/** How many cells before and after a cell are fitted, and by a curve of which degree. The first that fits is taken. */
type Window = readonly [before: number, after: number, degree: number];

const BALANCED: readonly Window[] = [
  [3, 3, 2],
  [2, 2, 1],
  [2, 3, 2],
  [3, 2, 2],
];
/** Near a step or an end. */
const LOPSIDED: readonly Window[] = [
  [1, 3, 1],
  [3, 1, 1],
  [1, 5, 2],
  [5, 1, 2],
  [1, 4, 2],
  [4, 1, 2],
];
const ONE_SIDED: readonly Window[] = [
  [0, 4, 1],
  [4, 0, 1],
  [0, 6, 2],
  [6, 0, 2],
];
/** Windows of three cells can confirm a value, but are too short to report one as wrong. */
const SHORT: readonly Window[] = [
  [1, 2, 1],
  [2, 1, 1],
  [0, 3, 1],
  [3, 0, 1],
];
/** Another wrong cell may stand this near, and is then left out. */
const SKIPS = [1, -1, 2, -2];

/** In last digits: what a sound cell may miss by, beyond the blur of the curve. */
const STRAY = 2.8;
/** In last digits. A curve that is less sure than this says nothing. */
const MAX_BLUR = 2.5;
/** In last digits. Over smaller steps, any figures that rise would seem to lie on a curve. */
const MIN_STEP = 4;
/** In last digits: the width of a hit. With steps of 24, a random value hits the curve 3 times in 24, or 3 bits. */
const CHANCE_WIDTH = 3;
/** Two cells are off by one step if their misses differ by less than this share. */
const SAME_STEP = 0.3;
/** A step between chosen sizes is round, such as 5 or 2.5. One between computed figures has more digits. */
const ROUND_DIGITS = 2;

export interface PlacedSpot {
  spot: Spot;
  x: number;
}

export interface Smooth extends Opinion {
  /** Bits of evidence that the column is computed: how unlikely it is for a cell to fall on the curve by chance. */
  bits: number;
}

/** What the cells beside each cell say of it, where they lie on one curve. `x` rises along the stretch. */
export function bySmoothness(stretch: readonly PlacedSpot[], isAsked: (spot: Spot) => boolean = () => true): Smooth[] {
  return stretch.flatMap(({ spot }, at) => {
    if (!isAsked(spot)) return [];
    function* fit(windows: readonly Window[], skips: readonly number[] = [0]): Generator<Smooth> {
      for (const skip of skips)
        for (const window of windows) {
          const opinion = opinionOf(stretch, at, window, skip);
          if (opinion) yield opinion;
        }
    }
    const [balanced] = fit(BALANCED);
    if (balanced) return balanced;
    // Beside a step, a cell is right if it lies on the curve of either side.
    const near = [...fit([...LOPSIDED, ...ONE_SIDED])];
    const isRight = (one: Smooth): boolean => allows(one, spot.value);
    const found = near.find(isRight) ?? [...fit(SHORT)].find(isRight) ?? near.find(({ by }) => by === "smooth");
    if (found) return found;
    const [despite] = fit(BALANCED.slice(0, 2), SKIPS);
    // The curve fits once a neighbour is left out too. Two such cells may be a real bump, as 30 and 33 are in 20, 22, 30, 33, 28.
    // If the neighbour holds the value that this cell should have, the two were swapped, and that is a fault.
    const isSwap = [-1, 1].some((side) => despite && allows(despite, stretch[at + side]?.spot.value ?? 0));
    if (despite) return isSwap ? despite : { ...despite, by: "continued" };
    const accusers = uniqueBy(near, ({ from }) => from[0]).filter((one) => !isStep(stretch, at, one));
    return [...fit(ONE_SIDED, SKIPS.slice(0, 2))].find(isRight) ?? accusers;
  });
}

/** A cell is off the curve of one side by a step if the cell on its other side is off by much the same. */
function isStep(stretch: readonly PlacedSpot[], at: number, { spot, centre, from }: Opinion): boolean {
  const side = stretch[at - 1]?.spot === from[0] ? -1 : 1;
  const [near, own, far] = [side, 0, -side].map((step) => stretch[at + step]);
  if (!near || !own || !far) return false;
  const onCurve = centre + ((centre - near.spot.value) * (far.x - own.x)) / (own.x - near.x);
  return Math.abs((far.spot.value - onCurve) / (spot.value - centre) - 1) < SAME_STEP;
}

function opinionOf(
  stretch: readonly PlacedSpot[],
  at: number,
  [before, after, degree]: Window,
  skip: number,
): Smooth | undefined {
  const [start, end] = [at - before - Number(skip < 0), at + after + Number(skip > 0)];
  if (start < 0 || end >= stretch.length || (skip < 0 ? before === 0 : skip > 0 && after === 0)) return undefined;
  const { spot, x } = stretch[at] as PlacedSpot;
  const others = stretch
    .slice(start, end + 1)
    .filter((_, place) => start + place !== at && start + place !== at + skip);
  const steps = others.slice(1).map((other, place) => other.spot.value - (others[place] as PlacedSpot).spot.value);
  if (!steps.every((step) => step * (steps[0] as number) > 0)) return undefined;
  const crossing = crossingOf(
    others.map((other) => ({ x: other.x - x, y: other.spot.value, unit: other.spot.unit })),
    degree,
  );
  if (!crossing) return undefined;
  const nearest = (others[Math.max(0, before - 1)] as PlacedSpot).spot;
  const unit = Math.max(nearest.unit, (others[before]?.spot ?? nearest).unit);
  const step = Math.abs(median(steps)) / unit;
  if (step < MIN_STEP || crossing.blur > MAX_BLUR * unit) return undefined;
  const isBetween = before > 0 && after > 0;
  const isRound = (size: number): boolean => Math.abs(Number(size.toPrecision(ROUND_DIGITS)) - size) < unit / 2;
  return {
    spot,
    centre: crossing.y,
    unit: nearest.unit,
    reach: crossing.blur + Math.max(STRAY * unit, spot.coarse, isBetween ? crossing.hidden : 0),
    by: isBetween ? "smooth" : "continued",
    from: unique([nearest, ...others.slice(Math.max(0, before - 2), before + 2).map((other) => other.spot)]),
    bits:
      crossing.exact && steps.every(isRound)
        ? 0
        : (Math.log2(step / CHANCE_WIDTH) * (others.length - degree)) / (others.length + 1),
  };
}
