import { groupBy, largest, median, sum } from "../../../primitives/collections.js";
import type { Layout } from "./layout.js";
import type { Opinion, Spot, Strip } from "./spot.js";
import { allows, GROSS } from "./spot.js";

/** How many columns to each side, and rows above and below, are asked. It keeps the work linear in the cells. */
const REACH = { columns: 4, rows: 4 } as const;
/** Two columns are in proportion when this share of the steps from row to row keep it, against odds of so many bits. */
const PROPORTION = { steps: 3, share: 0.7, bits: 24 } as const;
/** A step tests the proportion when it is this many times what rounding could hide. */
const MIN_STEP = 5;
/** Printed tables round twice, so a figure is wrong only at this many times what one rounding explains. */
const SLACK = 2;
/** As a share of the value: what a new allowance or tolerance changes, in a row that has others on one side only. */
const MAX_DRIFT = 0.005;
/** If the ratio shifts by 1% in nearby rows, a miss of up to 1.5% is taken for another such shift, not an error. */
const STEP_GROWTH = 1.5;
/** A broken ratio does not show which of its two cells is wrong, so this many other columns or rows must agree. */
const MIN_ACCUSERS = 2;

/** Two cells of one row. */
interface Pair {
  own: Spot;
  other: Spot;
  ratio: number;
  /** The share of the ratio that is rounding. */
  blur: number;
}

/** In a table that is a row's factor times a column's, two columns keep their ratio from row to row, and so do two rows. */
export function byProduct({ down, across }: Layout, isAsked: (spot: Spot) => boolean): Opinion[] {
  const heard = [down, across].flatMap((strips) =>
    strips.flatMap((strip, at) => {
      if (!strip.some((spot) => spot && isAsked(spot))) return [];
      const partners = [
        ...strips.slice(Math.max(0, at - REACH.columns), at),
        ...strips.slice(at + 1, at + 1 + REACH.columns),
      ];
      return partners
        .map((other) => pairsOf(strip, other))
        .filter(isProportional)
        .flatMap((pairs) => pairs.flatMap((_, row) => opinionOf(pairs, row) ?? []));
    }),
  );
  return [...groupBy(heard, ({ spot }) => spot).values()].flatMap((opinions) => verdictOf(opinions) ?? []);
}

function pairsOf(column: Strip, partner: Strip): Pair[] {
  const pairs: Pair[] = [];
  for (const [row, own] of column.entries()) {
    const other = partner[row];
    if (own && other && own.reading.cell !== other.reading.cell)
      pairs.push({
        own,
        other,
        ratio: own.value / other.value,
        blur: (own.unit / own.value + other.unit / other.value) / 2,
      });
  }
  return pairs;
}

function agree(a: Pair, b: Pair): boolean {
  return Math.abs(a.ratio / b.ratio - 1) <= a.blur + b.blur;
}

function isProportional(pairs: readonly Pair[]): boolean {
  const steps = pairs.slice(1).flatMap((b, row) => {
    const a = pairs[row] as Pair;
    const size = Math.abs(Math.log(b.own.value / a.own.value)) / (a.blur + b.blur);
    return size > MIN_STEP ? [{ size, kept: agree(a, b) }] : [];
  });
  const kept = steps.filter((step) => step.kept);
  return (
    kept.length >= Math.max(PROPORTION.steps, PROPORTION.share * steps.length) &&
    sum(kept.map(({ size }) => Math.log2(size))) >= PROPORTION.bits
  );
}

/** A factor may change part of the way down, so the rows above and those below are heard apart. */
function opinionOf(pairs: readonly Pair[], row: number): Opinion | undefined {
  const { own, other, blur } = pairs[row] as Pair;
  const above = pairs.slice(Math.max(0, row - REACH.rows), row).reverse();
  const sides = [above, pairs.slice(row + 1, row + 1 + REACH.rows)].flatMap((side): Opinion[] => {
    // The ratio must hold in two rows with different values, since a repeated row confirms nothing.
    const lead = side.find((one) => side.some((rest) => rest.own.value !== one.own.value && agree(one, rest)));
    if (!lead) return [];
    const centre = other.value * median(side.filter((one) => agree(one, lead)).map(({ ratio }) => ratio));
    const reach = SLACK * centre * (Math.min(blur, own.unit / centre + other.unit / other.value) + lead.blur);
    return [{ spot: own, centre, unit: lead.own.unit, reach, by: "product", from: [lead.own, lead.other, other] }];
  });
  // Where the factor changes, a cell may match the rows above or those below. It is judged by the nearer of the two.
  const [nearer, further] = sides.sort((a, b) => Math.abs(a.centre - own.value) - Math.abs(b.centre - own.value));
  if (!nearer || allows(nearer, own.value)) return nearer;
  const miss = Math.abs(own.value / nearer.centre - 1);
  if (miss < GROSS && miss <= STEP_GROWTH * largestStep(pairs, row)) return undefined;
  return (further && allows(nearer, further.centre)) || miss > MAX_DRIFT ? nearer : undefined;
}

/**
 * The largest change of the ratio that stays, in the rows around one. The masses of thin sheets have a new tolerance every
 * two or three rows, and there a miss of the same size is one more such step.
 */
function largestStep(pairs: readonly Pair[], row: number): number {
  const near = [...pairs.slice(Math.max(0, row - REACH.rows), row), ...pairs.slice(row + 1, row + 1 + REACH.rows)];
  const steps = near.slice(1).flatMap((b, at) => {
    const [a, before, after] = [near[at] as Pair, near[at - 1], near[at + 2]];
    // Ratios of 2.0, 2.06, 2.0 show one misprint, not a lasting change.
    const isBlip = (after && agree(a, after)) || (before && agree(before, b));
    return agree(a, b) || isBlip ? [] : Math.abs(b.ratio / a.ratio - 1);
  });
  return largest(steps.filter((step) => step < GROSS));
}

function verdictOf(opinions: readonly Opinion[]): Opinion | undefined {
  const backing = (centre: number): number => opinions.filter((one) => allows(one, centre)).length;
  const { value } = (opinions[0] as Opinion).spot;
  const accuser = opinions.find(({ centre }) => backing(centre) >= Math.max(MIN_ACCUSERS, 2 * backing(value) + 1));
  return accuser && !allows(accuser, value) ? accuser : opinions.find((one) => allows(one, value));
}
