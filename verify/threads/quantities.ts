import { isDefined } from "../../primitives/collections.js";
import type { Side } from "../../schema/threads.js";
import type { Bound, Diameter } from "./meanings.js";
import { BOUNDS, DIAMETERS } from "./meanings.js";
/** What a column holds. */
export interface Quantity {
  diameter: Diameter;
  bound: Bound;
  /** A bolt's minor diameter is given at the straight flank, or else down at the rounded root. */
  atRoot?: boolean;
}

/** The symbols of each diameter, as the recipes name it: of its limits, then of its basic size. */
const SYMBOLS = {
  external: {
    major: [["d"], ["d"]],
    pitch: [["d2"], ["d2"]],
    minor: [
      ["d1", "d3"],
      ["d1", "d3"],
    ],
  },
  internal: {
    major: [
      ["D", "D3", "D4"],
      ["D4", "d"],
    ],
    pitch: [["D2"], ["d2"]],
    minor: [["D1"], ["D1", "d1"]],
  },
} as const;

export const QUANTITIES: readonly Quantity[] = DIAMETERS.flatMap((diameter) =>
  BOUNDS.flatMap((bound) => [
    { diameter, bound },
    ...(diameter === "minor" && (bound === "max" || bound === "basic") ? [{ diameter, bound, atRoot: true }] : []),
  ]),
);

export function nameOf({ diameter, bound, atRoot }: Quantity, side: Side, hasRoot = false): string {
  const rooted = side === "external" && diameter === "minor" && (atRoot || hasRoot);
  const symbol = rooted ? "d3" : SYMBOLS[side][diameter][0][0];
  return bound === "tolerance" ? `T${symbol}` : `${symbol}_${bound}`;
}

/** The names of the limit of a diameter that has the most metal, or the least. */
export function limitNames(side: Side, diameter: Diameter, metal: "most" | "least"): string[] {
  return SYMBOLS[side][diameter][0].map(
    (symbol) => `${symbol}_${(side === "external") === (metal === "most") ? "max" : "min"}`,
  );
}

/** The right values of a quantity in millimetres. There are none where the data has no figure. */
export function valuesFor(limits: Limits, side: Side, { diameter, bound, atRoot }: Quantity): number[] {
  const [symbols, basics] = SYMBOLS[side][diameter];
  const first = (names: readonly string[]): readonly number[] =>
    names.map((name) => limits[name]).find(isDefined) ?? [];
  const pairs = (
    one: readonly number[],
    other: readonly number[],
    combine: (a: number, b: number) => number,
  ): number[] => one.flatMap((a) => other.map((b) => Number(combine(a, b).toFixed(6))));
  const [flank, root] = [first(basics), atRoot && side === "external" ? first(["d3"]) : undefined];
  const [max, min] = ["max", "min"].map((end) => first(symbols.map((symbol) => `${symbol}_${end}`))) as [
    number[],
    number[],
  ];
  const upper = pairs(max, flank, (a, b) => a - b);
  switch (bound) {
    case "max":
      return root ? pairs(root, upper, (a, b) => a + b) : max;
    case "min":
      return min;
    case "basic":
      return [...(root ?? flank)];
    case "upper":
      return upper;
    case "lower":
      return pairs(min, flank, (a, b) => a - b);
    default:
      return pairs(max, min, (a, b) => (bound === "middle" ? (a + b) / 2 : a - b));
  }
}

/** By the recipes' names. A limit may have two right values, where a table of the standard rounds it another way. */
export type Limits = Readonly<Record<string, readonly number[] | undefined>>;
