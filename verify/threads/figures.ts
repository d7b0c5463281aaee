import type { Figure } from "../../extract/notation/figures.js";
import { ofLimits } from "../../messages/limits.js";
import type { Expectation } from "../core/expectation.js";
import { around } from "../core/expectation.js";
import type { KnownSize, Reference } from "./compare.js";
import { likelyClasses } from "./plan.js";
import { MICROMETRE } from "./precision.js";
import { expectedOfThread, shown } from "./rows.js";
import { MILLIMETRES_IN } from "./thread-table.js";

/** What the data expects of one figure of a thread. Nothing where it has no say. */
export type Expects = (size: KnownSize, figure: Figure | undefined, line: number) => Expectation | undefined;

/** The symbols that the words of a header may mean. A chart's "minor diameter" may be the nut's or the bolt's. */
export const SYMBOLS_OF = {
  major: ["d", "D4"],
  pitch: ["d2"],
  minor: ["d1", "D1", "d3", "dT"],
  P: ["P", "tpi"],
  tpi: ["tpi"],
  d: ["d"],
  area: ["stress_area", "root_area"],
} as const;

/** As a share of the value. Areas are printed to three figures and filled out with zeros, as 1120 is for 1121. */
const AREA_SLACK = 0.005;

/** The figures of a thread that need no class, in millimetres. */
export function figuresOf({ P, basics }: KnownSize): Readonly<Record<string, number | undefined>> {
  const own = Object.fromEntries(Object.entries(basics).map(([name, values]) => [name, values?.[0]]));
  const areaOf = (diameter: number): number | undefined => (Math.PI / 4) * diameter ** 2 || undefined;
  const { d2 = Number.NaN, d1, d3 = d1 ?? Number.NaN } = own;
  return { tpi: MILLIMETRES_IN.in / P, stress_area: areaOf((d2 + d3) / 2), root_area: areaOf(d3), ...own, P };
}

/** One of those figures, in a column whose unit is `scale` millimetres. */
export function expectFigure(name: string, scale: number, lastDigit: (value: number) => number): Expects {
  return (size, figure) => {
    const centre = Number(figuresOf(size)[name]) / scale;
    if (Number.isNaN(centre)) return undefined;
    const unit = lastDigit(Number(figure?.value ?? centre));
    // 7.18 may be 7.188 cut short, but 10.6 is no way to write 10.5.
    const reach = Math.max(
      name === "tpi" ? 0.01 : 0.99 * unit,
      name.endsWith("area") ? AREA_SLACK * centre : MICROMETRE / scale,
    );
    const expected = name.endsWith("area") ? Number(centre.toPrecision(4)) : centre;
    return expectedOfThread(name, expected, { centre, unit, accepts: around(centre, reach) });
  };
}

/**
 * Where any figure of each kind must lie, whatever the class: from so many pitches below the basic minor diameter, or
 * above it, to so many above the nominal diameter. The widest classes in use stay well inside.
 */
const ROOM = { major: [0, 1], pitch: [-0.5, 0.5], minor: [-1.25, 0], drill: [-0.5, 0] } as const;
/** A class that we do not know may shift a whole thread, as those for printing do, by this share of its diameter. */
const UNKNOWN_SHIFT = 0.25;
/** In pitches. For brittle metals, handbooks give a drill this much below the least hole: 4.1 for 4.134. */
const DRILL_SLACK = 0.1;

function between(low: number, high: number, scale: number, kind: "impossible" | "outside-hole"): Expectation {
  const [least, most] = [low, high].map((bound) => shown(Number((bound / scale).toFixed(scale > 1 ? 4 : 3))));
  const reason = ofLimits(kind, { low: least ?? "", high: most ?? "" });
  return {
    source: "thread",
    authority: "doubts",
    accepts: [low / scale, high / scale],
    evidence: () => [],
    fault: { severity: "error", summary: reason },
  };
}

/** A figure that the data has no value for must still be possible in a thread of its size. */
export function expectPossible(kind: keyof typeof ROOM, scale: number, isShifted: (line: number) => boolean): Expects {
  return (size, _, line) => {
    const { d1, D1 = size.d - size.P, l1 = 0 } = figuresOf(size);
    // A taper is drilled for its narrow end.
    const shift = (isShifted(line) ? UNKNOWN_SHIFT * size.d : 0) + l1 / (size.family.taper ?? Infinity);
    return between(
      (d1 ?? D1) + ROOM[kind][0] * size.P - shift,
      size.d + ROOM[kind][1] * size.P + shift,
      scale,
      "impossible",
    );
  };
}

/** A drill for a cutting tap lies within the minor diameter of a nut of some usual class. */
export function expectHole(reference: Reference, scale: number): Expects {
  return (size) => {
    const nuts = likelyClasses(size.family)
      .filter(({ side }) => side === "internal")
      .map((one) => reference.limits(size, one));
    const [least, most] = [nuts.flatMap(({ D1_min = [] }) => D1_min), nuts.flatMap(({ D1_max = [] }) => D1_max)];
    return most.length > 0
      ? between(Math.min(...least) - DRILL_SLACK * size.P, Math.max(...most), scale, "outside-hole")
      : undefined;
  };
}
