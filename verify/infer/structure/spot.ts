import type { CellReading } from "../../readings.js";
import type { Field } from "../sheets.js";

/** A positive figure, where it stands on the page. */
export interface Spot {
  row: number;
  field: Field;
  reading: CellReading;
  value: number;
  /** The size of its last digit that says something. */
  unit: number;
}

/** A row or a column as it is printed. */
export type Strip = readonly (Spot | undefined)[];

/** What the cells around one say that it should be. */
export interface Opinion {
  spot: Spot;
  centre: number;
  /** How far from the centre rounding can put it. */
  reach: number;
  by: "product" | "smooth";
  /** The first of them is printed as finely as the cell should be. */
  from: Spot[];
  /** The neighbour with which it has changed places. */
  swapped?: Spot;
}
