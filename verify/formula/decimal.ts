import { Decimal } from "decimal.js";

/** Our own copy, so that a program which imports us keeps its settings. 24 digits is twice what any table prints. */
export const Exact = Decimal.clone({ precision: 24, rounding: Decimal.ROUND_HALF_UP, toExpNeg: -40, toExpPos: 40 });
export type Exact = Decimal;

export interface Precision {
  decimals?: number | null;
  figures?: number;
}

/** Decimal places of a value in its column; negative for hundreds at one significant figure. With both given, the coarser holds. */
export function placesOf(value: Exact, { decimals, figures }: Precision): number | undefined {
  if (figures === undefined) return decimals ?? undefined;
  return Math.min(figures - 1 - value.e, decimals ?? Number.POSITIVE_INFINITY);
}

export function roundTo(value: Exact, precision: Precision): Exact {
  const places = placesOf(value, precision);
  if (places === undefined) return value;
  return places >= 0 ? value.toDecimalPlaces(places) : value.toNearest(`1e${-places}`);
}

/** The value as its column prints it. Digits beyond the column's are kept, never rounded away. */
export function formatIn(value: Exact | string | number, precision: Precision): string {
  const plain = typeof value === "object" ? value.toFixed() : String(value);
  const text = /^-?[\d.]+$/.test(plain) ? plain : new Exact(plain).toFixed();
  const places = (precision.figures === undefined ? precision.decimals : placesOf(new Exact(text), precision)) ?? 0;
  const point = text.indexOf(".");
  if (places <= 0) return text;
  return point < 0 ? `${text}.${"0".repeat(places)}` : text.padEnd(point + 1 + places, "0");
}
