import type { Exact } from "./decimal.js";

const MAX_STEPS = 30;
const CLOSE_ENOUGH = "1e-9";

/** Finds where a smooth function is zero, by secants from a first guess. A linear one takes a single step. */
export function solve(residual: (x: Exact) => Exact | undefined, guess: Exact): Exact | undefined {
  let [x0, x1] = [guess, guess.times("1.01").plus("0.001")];
  let y0 = residual(x0);
  for (let step = 0; step < MAX_STEPS; step++) {
    const y1 = residual(x1);
    if (!y0 || !y1) return undefined;
    if (y1.abs().lt(CLOSE_ENOUGH)) return x1;
    if (y1.eq(y0)) return undefined;
    [x0, y0, x1] = [x1, y1, x1.minus(y1.times(x1.minus(x0)).div(y1.minus(y0)))];
  }
  return undefined;
}
