/** Where one value of a thread comes from, and how sure it is. */
export interface ValueSource {
  title: string;
  unit: string | null;
  decimals: number | null;
  /** The status of the published cell, or "computed" for a value that no table prints and that rests on nothing suspect. */
  status:
    | "confirmed"
    | "rounding"
    | "plausible"
    | "transcribed"
    | "corrected"
    | "derived"
    | "suspect"
    | "missing"
    | "computed";
  /** "standard/table", for a published value. */
  table?: string;
  /** The tables that a computed value takes its figures from. */
  from?: string[];
  /** The recipe's formula, for a computed value. */
  formula?: string;
  /** That formula in the standard's symbols, with this thread's figures put in. */
  sum?: string;
  /** The published cells that the value is, or takes, each as "standard/table/key/column". */
  cells?: string[];
  errata: string[];
}

/** The short form of an erratum; errata.json has the rest under the same id. */
export interface ThreadErratum {
  id: string;
  kind: string;
  severity: string;
  origin: string;
  printed: string | null;
  published: string | null;
  summary: string;
  /** For a suspect value: what its law gives. */
  expected?: string;
}

/** The data package lists here every name that its threads have. */
export type ValueName = "d" | "P" | "d2";

/** Numbers by name. The data package narrows this, so that editors complete the names and a misspelt one is no number. */
export type ThreadValues = Record<string, number>;

/** Figures for the shop floor, in mm and mm². They are computed here, and are not the standard's own. */
export interface Workshop {
  /** A stock drill that lies inside the limits of the nut's minor diameter. */
  tap_drill?: number;
  /** Where no stock drill does: the limits to bore the hole to. */
  bore_min?: number;
  bore_max?: number;
  stress_area?: number;
  /** The best wire, or the one that was asked for. */
  wire?: number;
  over_wires_min?: number;
  over_wires_max?: number;
  [name: string]: number | undefined;
}

export interface LookupOptions {
  /** The diameter of the measuring wires, in mm. Default: the best wire. */
  wire?: number;
  /** Of titles, warnings and errors. Default: "en". */
  lang?: "en" | "ru";
}

/** What was measured. The diameter is over a bolt's crests, or inside those of a nut. */
export interface Measurement {
  diameter: number;
  pitch?: number;
  tpi?: number;
  internal?: boolean;
  lang?: "en" | "ru";
}

export interface Match {
  designation: string;
  family: string;
  standard: string;
  P: number;
  /** Of the profile, in degrees. */
  angle: number;
  /** Where that diameter of this thread may lie. */
  min: number;
  max: number;
  /** How far outside that the measured one is; 0 where it fits. */
  off: number;
  /** How to tell it from the other matches. */
  tellApart: string[];
}

export interface FamilyInfo {
  family: string;
  title: string;
  titleRu?: string;
  standard: string;
  angle: number;
  /** The 16 of a taper of 1:16. */
  taper?: number;
}

export interface ThreadPart {
  /** The tolerance class, such as "6g". */
  class: string;
  values: ThreadValues;
}

/** The rows of a product standard that a designation names. Its warnings and errata are among the thread's. */
export interface Part {
  standard: string;
  title: string;
  /** The last of the publisher's amendments that the figures include. */
  amendedTo?: string;
  values: Record<string, number>;
  sources: Record<string, ValueSource>;
  notes: string[];
}

export interface Thread {
  /** Given by `gost-tables show`, and not by `lookup`. */
  part?: Part;
  /** As the standard would write it. */
  designation: string;
  /** As its recipe names it, such as "M". */
  family: string;
  standard: string;
  /** What kind of thread it is, in words. */
  title?: string;
  /** Version of the dataset. */
  version: string;
  leftHand: boolean;
  /** The size or the class is not one of the standard's. */
  special: boolean;
  /** Of a thread with several starts, in millimetres. */
  lead?: number;
  starts?: number;
  /** The length of engagement, as it was given: "S", "N", "L" or millimetres. */
  engagement?: string;
  /** The group of that length: short, normal or long. */
  engagementGroup?: "S" | "N" | "L";
  /** Some value was computed and is not printed in a table. */
  computed: boolean;
  /** By column name. A missing value is left out, and named in `warnings`. */
  values: ThreadValues;
  sources: Record<string, ValueSource>;
  internal?: ThreadPart;
  external?: ThreadPart;
  /** Where no class was given: the limits of the usual ones. */
  assumed?: { internal?: ThreadPart; external?: ThreadPart; sources: Record<string, ValueSource> };
  workshop?: Workshop;
  /** The title, unit and formula of each workshop figure. */
  workshopSources?: Record<string, ValueSource>;
  /** What those figures assume, and why one is not given. */
  workshopNotes?: string[];
  /** For a fit: nut minus bolt, on the diameter, in millimetres. */
  clearances?: Record<string, number>;
  /** Where another table prints another value for the same dimension. */
  differences: { column: string; values: { table: string; value: number }[] }[];
  errata: ThreadErratum[];
  /** Suspect and missing values, and data that is less sure than the rest. Show these to whoever uses the numbers. */
  warnings: string[];
  /** The one of `warnings` that names figures which only a model has read, or which nothing vouches for. */
  caveat?: string;
}
