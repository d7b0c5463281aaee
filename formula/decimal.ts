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

/** A quotient or a root is cut off at the 24th digit, and the next few steps spoil the digits before it. */
const SOUND_DECIMALS = 16;

/** The value without the noise of its arithmetic, so that 1/3 × 2.85 is 0.95 and a tie stays a tie however it is written. */
export function denoise(value: Exact): Exact {
  if (value.precision() <= SOUND_DECIMALS - 4) return value;
  return value.e >= -4
    ? value.toDecimalPlaces(Math.max(0, Math.min(SOUND_DECIMALS, SOUND_DECIMALS + 3 - value.e)))
    : value.toSignificantDigits(SOUND_DECIMALS - 4);
}

export function roundTo(computed: Exact, precision: Precision): Exact {
  const value = denoise(computed);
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
