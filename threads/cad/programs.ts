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
        dMinorMax: "bolt_root_max",
        dMinorMin: "bolt_root_min",
      },
      internal: {
        dMinorMin: "D1_min",
        dMinorMax: "D1_max",
        dPitchMin: "D2_min",
        dPitchMax: "D2_max",
        dMajorMin: "nut_root_min",
        dMajorMax: "nut_root_max",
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
        // The usual drill is d − P. Where that misses the minor diameter's tolerance, as for MJ, it is the middle of it.
        TapDrill: "d - P >= D1_min && d - P <= D1_max ? d - P : (D1_max + D1_min) / 2",
      },
    },
  },
} as const satisfies Record<string, Program>;

export type ProgramId = keyof typeof PROGRAMS;
