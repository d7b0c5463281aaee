import type { Side } from "../../schema/threads.js";

export interface Program {
  title: string;
  /** `table` is one CSV for each class, and `tree` one XML file for each family. */
  layout: "table" | "tree";
  /** With {family}, {side} and {class} to be filled in. */
  file: string;
  /** What it writes between a diameter and a pitch. */
  times: string;
  decimals: number;
  /** The one profile that it can make, in degrees. No program takes a taper from a table. */
  angle?: number;
  /** The formula of each field, over the values of a thread and its reference figures. */
  fields: Readonly<Record<Side, Readonly<Record<string, string>>>>;
}

/**
 * FreeCAD never reads the pitch diameter. It puts the tool's tip 0.4 of the thread's depth beyond a bolt's minor
 * diameter, or 0.2 of it beyond a nut's major one. These are the roots that make that cut land on each limit of the pitch
 * diameter, rounded inwards, by the limit that each takes the place of.
 */
export const MILLED_ROOTS = {
  d3_max: "floor(1000 * (d2_max - 0.8660254 * P + 0.4 * d_max) / 1.4) / 1000",
  d3_min: "-floor(-1000 * (d2_min - 0.8660254 * P + 0.4 * d_min) / 1.4) / 1000",
  D_min: "-floor(-1000 * (D2_min + 0.8660254 * P + 0.2 * D1_min) / 1.2) / 1000",
  D3_max: "floor(1000 * (D2_max + 0.8660254 * P + 0.2 * D1_max) / 1.2) / 1000",
} as const;

/** All that is particular to one CAD program. */
export const PROGRAMS = {
  freecad: {
    title: "FreeCAD",
    layout: "table",
    file: "{family}-{side}-{class}.csv",
    times: " x ",
    angle: 60,
    decimals: 3,
    fields: {
      external: {
        dMajorMax: "d_max",
        dMajorMin: "d_min",
        dPitchMax: "d2_max",
        dPitchMin: "d2_min",
        dMinorMax: MILLED_ROOTS.d3_max,
        dMinorMin: MILLED_ROOTS.d3_min,
      },
      internal: {
        dMinorMin: "D1_min",
        dMinorMax: "D1_max",
        dPitchMin: "D2_min",
        dPitchMax: "D2_max",
        dMajorMin: MILLED_ROOTS.D_min,
        dMajorMax: MILLED_ROOTS.D3_max,
      },
    },
  },
  fusion: {
    title: "Autodesk Fusion",
    layout: "tree",
    file: "gost-{family}.xml",
    times: "x",
    decimals: 4,
    fields: {
      external: {
        MajorDia: "(d_max + d_min) / 2",
        PitchDia: "(d2_max + d2_min) / 2",
        MinorDia: "(bolt_root_max + bolt_root_min) / 2",
      },
      internal: {
        MajorDia: "(nut_root_min + nut_root_max) / 2",
        PitchDia: "(D2_max + D2_min) / 2",
        MinorDia: "(D1_max + D1_min) / 2",
        TapDrill: "tap_drill",
      },
    },
  },
} as const satisfies Record<string, Program>;

export type ProgramId = keyof typeof PROGRAMS;
