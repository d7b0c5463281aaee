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
  /** The recipe's formula, for a computed value. */
  formula?: string;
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
}

export interface ThreadPart {
  /** The tolerance class, such as "6g". */
  class: string;
  values: Record<string, number>;
}

export interface Thread {
  /** As the standard would write it. */
  designation: string;
  /** As its recipe names it, such as "M". */
  family: string;
  standard: string;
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
  values: Record<string, number>;
  sources: Record<string, ValueSource>;
  internal?: ThreadPart;
  external?: ThreadPart;
  /** For a fit: nut minus bolt, on the diameter, in millimetres. */
  clearances?: Record<string, number>;
  /** Where another table prints another value for the same dimension. */
  differences: { column: string; values: { table: string; value: number }[] }[];
  errata: ThreadErratum[];
  /** Suspect and missing values, and data that is less sure than the rest. Show these to whoever uses the numbers. */
  warnings: string[];
}
