import type { Box } from "../../schema/grid.js";

/** x′ = a·x + c·y + e and y′ = b·x + d·y + f, as in PDF and canvas. */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** First `inner`, then `outer`. */
export function multiply([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

export function apply([a, b, c, d, e, f]: Matrix, x: number, y: number): [number, number] {
  return [a * x + c * y + e, b * x + d * y + f];
}

export function mapBox(matrix: Matrix, [left, top, right, bottom]: Box): Box {
  const [[x0, y0], [x1, y1]] = [apply(matrix, left, top), apply(matrix, right, bottom)];
  return [Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)];
}

/** Turns a page of this size clockwise by quarters. */
export function quarterTurns(turns: number, width: number, height: number): Matrix {
  const all: Matrix[] = [IDENTITY, [0, 1, -1, 0, height, 0], [-1, 0, 0, -1, width, height], [0, -1, 1, 0, 0, width]];
  return all[((turns % 4) + 4) % 4] as Matrix;
}
