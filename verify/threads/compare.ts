import type { Figure } from "../../extract/notation/figures.js";
import { compileFormula, isNumber } from "../../formula/evaluate.js";
import { parseFormula } from "../../formula/parse.js";
import { groupBy, minBy, remember, unique } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import { MILLED_ROOTS, PROGRAMS } from "../../threads/cad/programs.js";
import type { Taken } from "../../threads/data/calculate.js";
import type { Catalogue, Family } from "../../threads/data/catalogue.js";
import { referenceScope } from "../../threads/data/reference.js";
import { lettersOf, sizesOf, withPitch, writeSize } from "../../threads/data/sizes.js";
import type { ToleranceClass } from "../../threads/data/tolerance-class.js";
import { writeDesignation } from "../../threads/designation/read.js";
import type { Dimension, Subject } from "../../threads/dimensions.js";
import { basicsOf, limitsOf } from "../../threads/dimensions.js";
import type { Leeway, Standing } from "../core/expectation.js";
import { standingOf } from "../core/expectation.js";
import { leewayOf, MICROMETRE } from "./precision.js";
import type { Limits, Quantity } from "./quantities.js";
import { valuesFor } from "./quantities.js";
import type { NamedSize } from "./thread-table.js";
/** A size that the data has basic dimensions for. */
export interface KnownSize extends NamedSize {
  d: number;
  P: number;
  basics: Limits;
}

/** The data that a table is held against. */
export interface Reference {
  /** With the coarse pitch filled in, if the size has one. */
  complete(size: NamedSize): KnownSize | undefined;
  /** All that is surely known of one thread. A figure that is absent or suspect leaves a gap. */
  limits(size: KnownSize, tolerance: ToleranceClass): Limits;
  /** The tabulated figures that one limit is computed from. */
  takes(size: KnownSize, tolerance: ToleranceClass, names: readonly string[]): Taken[];
  pitches(family: Family): number[];
  listed(family: Family): KnownSize[];
}

export function referenceOf(catalogue: Catalogue): Reference {
  const sizes = new Map<string, KnownSize | undefined>();
  const [dimensions, limits, pitches] = [
    new Map<KnownSize, Dimension[]>(),
    new Map<string, Limits>(),
    new Map<Family, number[]>(),
  ];
  const listed = new Map<Family, KnownSize[]>();
  const subjectOf = ({ family, size }: NamedSize): Subject => ({
    catalogue,
    family,
    size,
    variables: { letters: lettersOf(family), internal: "", external: "", starts: 1 },
  });
  const sureOf = (all: readonly Dimension[]): Limits =>
    Object.fromEntries(
      [
        ...groupBy(
          all.filter(({ value, source }) => value !== undefined && source.status !== "suspect"),
          ({ name }) => name,
        ),
      ].map(([name, same]) => [
        name,
        unique(same.flatMap(({ value = 0, others }) => [value, ...others.map((other) => other.value)])),
      ]),
    );
  const reference: Reference = {
    listed: (family) =>
      remember(listed, family, () =>
        sizesOf(catalogue, family).flatMap((size) => reference.complete({ family, size }) ?? []),
      ),
    complete: ({ family, size: given }) =>
      remember(sizes, writeSize(family, given), () => {
        const size = withPitch(catalogue, family, given);
        const own = size ? basicsOf(subjectOf({ family, size })) : [];
        const basics = sureOf(own);
        const [d, P] = ["d", "P"].map((name) => Number(size?.[name] ?? basics[name]?.[0]));
        const known = size && d && P ? { family, size, d, P, basics: { d: [d], ...basics } } : undefined;
        if (known) dimensions.set(known, own);
        return known;
      }),
    limits: (size, tolerance) =>
      remember(limits, `${labelOf(size, tolerance)} ${tolerance.side}`, () => {
        // A limit that the standard prints and the one that its formulas give are both right.
        const ways = size.family.tables ? [size.family, { ...size.family, tables: [] }] : [size.family];
        const own = sureOf(
          ways.flatMap((family) => limitsOf(subjectOf({ ...size, family }), tolerance, dimensions.get(size) ?? [])),
        );
        // So is the root that a file for FreeCAD has in place of the standard's.
        const scope = referenceScope(
          size.family,
          Object.fromEntries(Object.entries({ P: [size.P], ...own }).map(([name, [value = 0] = []]) => [name, value])),
        );
        const milled = Object.entries(MILLED_ROOTS).flatMap(([root, formula]) => {
          // A standard that gives no limit at the root of a bolt gives that of its minor diameter.
          const name = own[root] ? root : root.replace("d3", "d1");
          const value =
            own[name] && size.family.angle === PROGRAMS.freecad.angle && compileFormula(parseFormula(formula))(scope);
          return isNumber(value) ? [[name, [...(own[name] ?? []), value.toNumber()]]] : [];
        });
        // Without a tolerance of the pitch diameter the standard does not cover the thread, and its other figures do not apply.
        return own[tolerance.side === "external" ? "d2_min" : "D2_max"]
          ? { ...size.basics, ...own, ...Object.fromEntries(milled) }
          : {};
      }),
    takes: (size, tolerance, names) =>
      limitsOf(subjectOf({ ...size, family: { ...size.family, tables: [] } }), tolerance, dimensions.get(size) ?? [])
        .find(({ name }) => names.includes(name))
        ?.takes?.() ?? [],
    pitches: (family) =>
      remember(pitches, family, () =>
        unique(sizesOf(catalogue, family).flatMap(({ P }) => Number(P) || [])).sort((a, b) => a - b),
      ),
  };
  return reference;
}

export function labelOf({ family, size }: NamedSize, tolerance: ToleranceClass): string {
  return writeDesignation({ family, size, [tolerance.side]: tolerance });
}

/** One figure of the table, with the thread that it belongs to. */
export interface Item {
  line: number;
  cell: Cell;
  figure: Figure | undefined;
  size: KnownSize;
  tolerance: ToleranceClass;
  /** Its class as the file writes it. */
  written: ToleranceClass;
  /** The unit of its last digit, in the column's unit. */
  unit: number;
}

/** A way to read a column: what it holds, and how many millimetres its unit is. */
export interface Role extends Quantity {
  scale: number;
}

export interface Comparison {
  /** In the column's unit. */
  expected: number;
  /** Printed minus expected, in millimetres. */
  error: number;
  leeway: Leeway;
  standing: Standing;
}

export function compare(
  reference: Reference,
  { figure, size, tolerance, unit }: Item,
  role: Role,
): Comparison | undefined {
  const printed = Number(figure?.value) * role.scale;
  const options = valuesFor(reference.limits(size, tolerance), tolerance.side, role);
  const expected = figure ? minBy(options, (value) => Math.abs(printed - value)) : options[0];
  if (expected === undefined) return undefined;
  const leeway = leewayOf(expected / role.scale, unit, MICROMETRE / role.scale);
  return {
    expected: expected / role.scale,
    error: printed - expected,
    leeway,
    standing: standingOf(figure?.flaw ? undefined : figure?.value, leeway),
  };
}

export interface Fit {
  right: number;
  /** The figures that the data has a value for. */
  compared: number;
}

export function fitOf(reference: Reference, items: readonly Item[], role: Role): Fit {
  const all = items.flatMap((item) => compare(reference, item, role) ?? []);
  return { right: all.filter(({ standing }) => standing !== "wrong").length, compared: all.length };
}
