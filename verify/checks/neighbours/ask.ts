import { groupBy, isDefined, minBy, splitRuns, sum, unique, uniqueBy } from "../../../primitives/collections.js";
import type { CheckOf } from "../../../schema/recipe.js";
import { slipsOf } from "../../core/slips.js";
import type { Columns, Layout } from "./layout.js";
import { layOut } from "./layout.js";
import { byProduct } from "./product.js";
import type { PlacedSpot, Smooth } from "./smoothness.js";
import { bySmoothness } from "./smoothness.js";
import type { Opinion, Spot } from "./spot.js";
import { allows, GROSS } from "./spot.js";

/** A column is smooth when this share of its cells lie on their neighbours' curves, against odds of so many bits. */
const SMOOTH = { share: 0.5, bits: 20 } as const;
/** Cells that fit no curve are tried again with a unit this many times larger: 0.08 for a figure such as 12.37. */
const LOOSELY = 8;
/** As a share of the value: what a change of tolerance can do to an area or a mass. */
export const TOLERANCE_STEP = 0.015;

/** For each cell whose neighbours have something to say, the opinion that decides. */
export function askNeighbours(columns: Columns, check: CheckOf<"neighbours">): Opinion[] {
  const layout = layOut(columns, check);
  const isAsked = ({ column }: Spot): boolean => check.columns.includes(column);
  const asked = layout.down.flatMap((strip) => strip.filter(isDefined)).filter(isAsked);
  const sizes = [...columns.keys()].filter((name) => !check.columns.includes(name));
  const curves = [...groupBy(asked, ({ column }) => column).values()]
    .flatMap((spots) =>
      curvesThrough(
        spots.sort((a, b) => a.row - b.row),
        layout,
        check,
      ),
    )
    .filter(
      (one) =>
        allows(one, one.spot.value) || !sizes.some((name) => isExcusedBy(one, (row) => layout.sizeAt(name, row))),
    );
  const heard = [...curves, ...byProduct(layout, isAsked)];
  return [...groupBy(heard, ({ spot }) => spot.row + spot.column).values()].flatMap(
    (own) => decidingOf(own, check.across !== undefined) ?? [],
  );
}

/** The curves of one column along each of its sizes. None unless the column as a whole is smooth. */
function curvesThrough(
  spots: readonly Spot[],
  { sizeAt, textAt }: Layout,
  { along, across, within = [] }: CheckOf<"neighbours">,
): Smooth[] {
  const axes = [...along, ...(across === undefined ? [] : [across])];
  const stretches = axes.flatMap((axis) => {
    const others = axes.filter((name) => name !== axis);
    const groupsBy = (names: readonly string[]): Spot[][] => [
      ...groupBy(spots, ({ row }) => names.map((name) => textAt(name, row)).join("|")).values(),
    ];
    // The other sizes may also rise with this one, as a pitch does with its diameter.
    return [...groupsBy([...within, ...others]), ...(across === undefined && others.length > 0 ? groupsBy(within) : [])]
      .map((group) =>
        uniqueBy(group, ({ reading }) => reading.cell).map((spot) => ({ spot, x: sizeAt(axis, spot.row) })),
      )
      .flatMap((group) => splitRuns(group, (a, b) => !(b.x > a.x)));
  });
  if (!stretches.some(keepsDirection)) return [];
  const close = stretches.flatMap((stretch) => bySmoothness(stretch));
  const settled = new Set(
    close.filter((one) => one.by === "smooth" || allows(one, one.spot.value)).map(({ spot }) => spot.row),
  );
  const loose = stretches.flatMap((stretch) =>
    bySmoothness(
      stretch.map(({ spot, x }) => ({ x, spot: { ...spot, unit: LOOSELY * spot.unit } })),
      ({ row }) => !settled.has(row),
    ).map((one): Smooth => ({ ...one, by: "continued" })),
  );
  const right = [...close, ...loose].filter((one) => allows(one, one.spot.value));
  const borneOut = uniqueBy(
    right.sort((a, b) => b.bits - a.bits),
    ({ spot }) => spot.row,
  );
  const isSmooth =
    borneOut.length >= SMOOTH.share * spots.length && sum(borneOut.map(({ bits }) => bits)) >= SMOOTH.bits;
  return isSmooth ? [...close, ...loose] : [];
}

/** Whether most steps go the same way as the step before. A cheap test that saves fitting curves to noise. */
function keepsDirection(stretch: readonly PlacedSpot[]): boolean {
  const steps = stretch.slice(1).map(({ spot }, at) => spot.value - (stretch[at] as PlacedSpot).spot.value);
  return steps.filter((step, at) => step * (steps[at - 1] ?? 0) > 0).length * 2 > steps.length;
}

/** A row that differs from those around it in another size has a reason to be off their curve, and so has one at a step of that size. */
function isExcusedBy({ spot, from, centre }: Opinion, sizeIn: (row: number) => number): boolean {
  const [around, own] = [unique(from.map(({ row }) => sizeIn(row))), sizeIn(spot.row)];
  if (around.some(Number.isNaN)) return false;
  if (around.length === 1) return around[0] !== own;
  return around.length === 2 && from.length > 2 && Math.abs(spot.value / centre - 1) < TOLERANCE_STEP;
}

/** As a share of the value: what a tolerance that holds for one size alone can do. */
const SLIGHT = 0.001;
/** In last digits: how near to the curve one mended digit must bring a cell. */
const SLIP_UNITS = 1.5;

/** Whether `friend` rules out what `accuser` expects. An exact product overrules a curve over two units away. */
function tellsApart(friend: Opinion, accuser: Opinion): boolean {
  const { by, spot, centre } = friend;
  const { unit } = spot;
  const isExact = by === "product" && accuser.by !== "product" && Math.abs(spot.value - centre) <= unit;
  return !allows(friend, accuser.centre) || (isExact && Math.abs(accuser.centre - centre) > 2 * unit);
}

/**
 * A curve fitted from one side takes a real step for an error. So it counts against a cell only if a second
 * opinion agrees, or if the miss is over 4% and one mistyped digit explains it, as in 17.4 for 12.4.
 */
function decidingOf(opinions: readonly Opinion[], inMatrix: boolean): Opinion | undefined {
  const { value, reading } = (opinions[0] as Opinion).spot;
  const [friends, accusers] = [true, false].map((side) => opinions.filter((one) => allows(one, value) === side)) as [
    Opinion[],
    Opinion[],
  ];
  const isOneDigit = ({ centre, unit }: Opinion): boolean =>
    slipsOf(value.toFixed(reading.decimals)).some((meant) => Math.abs(meant - centre) <= SLIP_UNITS * unit);
  // In a matrix one size may have a tolerance of its own. So 3.265 for 3.274 is left alone, and 3.244 for it is not.
  const mayBeTolerance = (one: Opinion): boolean =>
    inMatrix && Math.abs(value / one.centre - 1) < TOLERANCE_STEP && !isOneDigit(one);
  const isFirm = (one: Opinion): boolean =>
    one.by === "product" || (one.by === "smooth" && Math.abs(value / one.centre - 1) > SLIGHT && !mayBeTolerance(one));
  const isSeconded = (one: Opinion): boolean =>
    accusers.some((other) => other.from[0]?.reading !== one.from[0]?.reading && allows(other, one.centre));
  const isSlip = (one: Opinion): boolean => Math.abs(value / one.centre - 1) > GROSS && isOneDigit(one);
  // A whole row may rightly be off its columns' curves, so a fit that accepts the cell can overrule an accuser.
  const isCleared = (one: Opinion): boolean =>
    friends.some((friend) => tellsApart(friend, one) && !(one.by === "product" && friend.by === "continued"));
  const accuser = minBy(
    accusers.filter((one) => (isFirm(one) || isSeconded(one) || isSlip(one)) && !isCleared(one)),
    ({ reach }) => reach,
  );
  return accuser ?? minBy(friends, ({ reach }) => reach);
}
