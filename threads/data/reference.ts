import { Exact } from "../../formula/decimal.js";
import type { Scope, Value } from "../../formula/evaluate.js";
import { compileFormula, isNumber } from "../../formula/evaluate.js";
import { parseFormula } from "../../formula/parse.js";
import { remember } from "../../primitives/collections.js";
import type { Side } from "../../schema/threads.js";
import type { ThreadPart } from "../thread.js";
import type { Family } from "./catalogue.js";

/** Where a family says nothing else, the far side of a root is the first of these that can be computed. */
const USUAL_REFERENCE: Readonly<Record<string, readonly string[]>> = {
  d1: ["D1"],
  bolt_root_max: ["d3_max", "d1_max", "d3", "d1"],
  bolt_root_min: ["d3_min", "bolt_root_max - (d2_max - d2_min)"],
  nut_root_min: ["D_min", "D4_min", "D4", "d"],
  nut_root_max: ["D3_max", "nut_root_min + (D2_max - D2_min)"],
  hole_min: ["D1_min"],
  hole_max: ["D1_max"],
};

/** The values of a thread and of one part of it, and beyond them the figures that drawings and CAD programs want. */
export function referenceScope(family: Family, values: Readonly<Record<string, number>>, part?: ThreadPart): Scope {
  const known = new Map<string, Value>(
    Object.entries({ ...values, ...part?.values }).map(([name, value]) => [name, new Exact(value)]),
  );
  const scope: Scope = {
    call: () => undefined,
    get: (name) =>
      remember(known, name, () =>
        [family.reference[name] ?? [], USUAL_REFERENCE[name] ?? []]
          .flat()
          .map((formula) => compileFormula(parseFormula(formula))(scope))
          .find(isNumber),
      ),
  };
  return scope;
}

export const REFERENCE_NAMES = Object.keys(USUAL_REFERENCE);

export function figureIn(scope: Scope, name: string): number | undefined {
  const value = scope.get(name);
  return isNumber(value) ? value.toNumber() : undefined;
}

/** One set of names for the limits of every family. Each is the first of these that the part has. */
export const DIAMETERS = {
  external: {
    major_min: ["d_min"],
    major_max: ["d_max"],
    pitch_min: ["d2_min"],
    pitch_max: ["d2_max"],
    minor_min: ["d3_min"],
    minor_max: ["d3_max", "d1_max"],
  },
  internal: {
    major_min: ["D_min", "D4_min"],
    major_max: ["D3_max"],
    pitch_min: ["D2_min"],
    pitch_max: ["D2_max"],
    minor_min: ["D1_min"],
    minor_max: ["D1_max"],
  },
} as const;

/** The limits of one part under those names, each with its name in the family. A limit that no standard sets is absent. */
export function diametersOf(
  family: Family,
  side: Side,
  values: Readonly<Record<string, number>>,
): Partial<Record<keyof (typeof DIAMETERS)[Side], { name: string; value: number }>> {
  const scope = referenceScope(family, values);
  const found = Object.entries(DIAMETERS[side]).flatMap(([limit, names]: [string, readonly string[]]) => {
    const name = names.find((one) => figureIn(scope, one) !== undefined);
    return name ? [[limit, { name, value: Number(figureIn(scope, name)?.toFixed(3)) }]] : [];
  });
  return Object.fromEntries(found);
}
