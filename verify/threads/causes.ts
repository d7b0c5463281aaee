import { ofLimits } from "../../messages/limits.js";
import { minBy } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import { standingOf } from "../core/expectation.js";
import type { Comparison, Item, KnownSize, Reference, Role } from "./compare.js";
import { compare } from "./compare.js";
import type { Plan } from "./plan.js";
import { likelyClasses } from "./plan.js";
import { leewayOf, MICROMETRE } from "./precision.js";
import { valuesFor } from "./quantities.js";
/** One figure, held against the data. */
export interface Compared extends Comparison {
  item: Item;
  plan: Plan & { role: Role };
}

export const micrometres = (millimetres: number): number => Number((millimetres / MICROMETRE).toFixed(1));

/** How far a value is off, against the tolerance of its diameter. */
export function measureError(
  reference: Reference,
  { item, plan, error }: Compared,
): { tolerance?: number; words: Words[] } {
  const [tolerance] = valuesFor(reference.limits(item.size, item.tolerance), plan.side, {
    diameter: plan.role.diameter,
    bound: "tolerance",
  });
  if (Number.isNaN(error)) return { tolerance, words: [] };
  const off = { error: micrometres(Math.abs(error)) };
  const words =
    tolerance === undefined
      ? ofLimits("off", off)
      : ofLimits("off-against", {
          ...off,
          tolerance: micrometres(tolerance),
          percent: Math.round((100 * Math.abs(error)) / tolerance),
        });
  return { tolerance, words: [words] };
}

/** The one slip that would make all of a thread's figures what they are, if there is one. */
export function findSlip(reference: Reference, all: readonly Compared[]): Words[] {
  const wrong = all.filter(({ standing }) => standing === "wrong");
  const { size, tolerance } = (all[0] as Compared).item;
  if (wrong.length < 2) return [];
  const explains = (other: Partial<Item>): boolean =>
    all.every(
      ({ item, plan }) => (compare(reference, { ...item, ...other }, plan.role)?.standing ?? "wrong") !== "wrong",
    );
  const name = likelyClasses(size.family).find(
    (other) => other.side === tolerance.side && explains({ tolerance: other }),
  )?.text;
  if (name) return [ofLimits("other-class", { name })];
  const atPitch = (P: number): KnownSize => reference.complete({ ...size, size: { ...size.size, P } }) ?? size;
  const pitch = reference.pitches(size.family).find((P) => explains({ size: atPitch(P) }));
  if (pitch) return [ofLimits("other-pitch", { pitch })];
  const shift = (minBy(wrong, ({ item }) => item.unit) as Compared).error;
  if (
    wrong.some(({ error, item, plan }) => standingOf(error, leewayOf(shift, item.unit * plan.role.scale)) === "wrong")
  )
    return [];
  const deviationAt = (P: number): number =>
    valuesFor(reference.limits(atPitch(P), tolerance), tolerance.side, {
      diameter: "major",
      bound: tolerance.side === "external" ? "upper" : "lower",
    })[0] ?? Number.NaN;
  const [right, used] = [micrometres(deviationAt(size.P)), micrometres(deviationAt(size.P) + shift)];
  const pitches = reference
    .pitches(size.family)
    .filter((P) => micrometres(deviationAt(P)) === used)
    .map(String);
  return [
    ofLimits("shifted", { count: wrong.length, shift: micrometres(shift) }),
    ...(pitches.length > 0 ? [ofLimits("other-deviation", { used, right, pitches })] : []),
  ];
}
