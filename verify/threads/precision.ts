import type { Figure } from "../../extract/notation/figures.js";
import type { Leeway } from "../core/expectation.js";
import { around } from "../core/expectation.js";

/** With fewer values than this, a column may end in zeros by chance, and takes the precision of its table. */
const MIN_VALUES = 12;
/** A precision is the column's own when more than this share of its values show it. The rest may be slips. */
const STRAY_SHARE = 0.01;
/** In millimetres. Our own limits are rounded to this, so nothing finer can be told from them. */
export const MICROMETRE = 0.001;

const figuresOf = ({ value, decimals }: Figure): number =>
  decimals + Math.floor(Math.log10(Math.abs(Number(value)) || 1)) + 1;

/**
 * The unit of a value's last digit. A file keeps so many decimals or so many figures, and drops the zeros at the end,
 * so 586 in a column of four figures is 586.0.
 */
export function lastDigitOf(column: readonly Figure[], table: readonly Figure[]): (value: number) => number {
  const shown = column.length >= MIN_VALUES ? column : table;
  const most = (counts: number[]): number => counts.sort((a, b) => b - a)[Math.floor(counts.length * STRAY_SHARE)] ?? 0;
  const [decimals, figures] = [most(shown.map((figure) => figure.decimals)), most(shown.map(figuresOf))];
  return (value) => 10 ** -Math.min(decimals, figures - 1 - Math.floor(Math.log10(Math.abs(value) || 1)));
}

/** A value may be off by one unit of its last digit, as truncating or rounding at another step leaves it. `ours` is the last digit of our own figure. */
export function leewayOf(centre: number, unit: number, ours = MICROMETRE): Leeway {
  // A file with finer digits than ours has not rounded the basic size first.
  const unrounded = unit < ours / 2 ? ours : 0;
  return { centre, unit: unit + unrounded, accepts: around(centre, Math.max(unit, ours) + unrounded / 2) };
}
