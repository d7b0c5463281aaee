import type { Box } from "../../../schema/grid.js";
import { invert, type Matrix } from "../../page/matrix.js";

/** Grey pixels, row by row; 0 is ink and 255 is paper. */
export interface Raster {
  width: number;
  height: number;
  data: Uint8Array;
}

export function blankRaster(width: number, height: number): Raster {
  return { width, height, data: new Uint8Array(width * height).fill(255) };
}

/** From RGB or RGBA. What is transparent is paper. */
export function greyOf(pixels: Uint8Array | Uint8ClampedArray, width: number, height: number): Raster {
  const step = pixels.length >= width * height * 4 ? 4 : 3;
  const data = new Uint8Array(width * height);
  for (let at = 0, from = 0; at < data.length; at++, from += step) {
    const grey =
      ((pixels[from] as number) * 77 + (pixels[from + 1] as number) * 151 + (pixels[from + 2] as number) * 28) >> 8;
    const alpha = step === 4 ? (pixels[from + 3] as number) : 255;
    data[at] = alpha === 255 ? grey : 255 - ((255 - grey) * alpha) / 255;
  }
  return { width, height, data };
}

/** The raster under a transform, sampled between pixels. What falls outside is paper. */
export function warp(source: Raster, matrix: Matrix, width: number, height: number): Raster {
  const [a, b, c, d, e, f] = invert(matrix);
  return remap(source, width, height, (y) => [
    a * 0.5 + c * (y + 0.5) + e - 0.5,
    b * 0.5 + d * (y + 0.5) + f - 0.5,
    a,
    b,
  ]);
}

/** A part of a raster, or the raster itself if that is all of it. */
export function cut(source: Raster, [left, top, right, bottom]: Box): Raster {
  if (right - left === source.width && bottom - top === source.height) return source;
  const part = blankRaster(right - left, bottom - top);
  const [from, to] = [Math.max(0, left), Math.min(source.width, right)];
  for (let y = Math.max(0, top); y < Math.min(source.height, bottom) && from < to; y++)
    part.data.set(
      source.data.subarray(y * source.width + from, y * source.width + to),
      (y - top) * part.width + from - left,
    );
  return part;
}

/** Each row of the result is sampled along a line of the source: `lineOf` gives its start and its step. */
export function remap(
  source: Raster,
  width: number,
  height: number,
  lineOf: (y: number) => [number, number, number, number],
): Raster {
  const { data, width: stride, height: rows } = source;
  const result = blankRaster(width, height);
  const out = result.data;
  for (let y = 0; y < height; y++) {
    const line = lineOf(y);
    const a = line[2];
    const b = line[3];
    let u = line[0];
    let v = line[1];
    for (let at = y * width, end = at + width; at < end; at++, u += a, v += b) {
      if (u < 0 || v < 0 || u >= stride - 1 || v >= rows - 1) continue;
      const column = u | 0;
      const row = v | 0;
      const from = row * stride + column;
      const p = data[from] as number;
      const q = data[from + 1] as number;
      const r = data[from + stride] as number;
      const s = data[from + stride + 1] as number;
      if ((p & q & r & s) === 255) continue;
      const upper = p + (q - p) * (u - column);
      out[at] = upper + (r + (s - r) * (u - column) - upper) * (v - row) + 0.5;
    }
  }
  return result;
}

/** A blur of one pixel. */
export function soften({ width, height, data }: Raster): Raster {
  const result = blankRaster(width, height);
  const column = (at: number): number =>
    (data[at - width] as number) + 2 * (data[at] as number) + (data[at + width] as number);
  for (let y = 1; y < height - 1; y++) {
    for (let at = y * width + 1; at < (y + 1) * width - 1; at++)
      result.data[at] = (column(at - 1) + 2 * column(at) + column(at + 1)) >> 4;
  }
  return result;
}

/** Each pixel is the mean of four. */
export function halve({ width, height, data }: Raster): Raster {
  const result = blankRaster(width >> 1, height >> 1);
  for (let y = 0, to = 0; y < result.height; y++) {
    for (let x = 0, at = 2 * y * width; x < result.width; x++, at += 2)
      result.data[to++] =
        ((data[at] as number) +
          (data[at + 1] as number) +
          (data[at + width] as number) +
          (data[at + width + 1] as number)) >>
        2;
  }
  return result;
}

/** Enlarges by a whole factor along a cubic curve, which keeps the gaps between strokes that a straight one would blur. */
export function enlarge(source: Raster, factor: number): Raster {
  // Each pass stretches the rows and writes them as columns.
  const pass = ({ width, height, data }: Raster): Raster => {
    const result = new Uint8ClampedArray(data.length * factor);
    for (let x = 0; x < width * factor; x++) {
      const place = (x + 0.5) / factor - 0.5;
      const t = place - Math.floor(place);
      const [a, b, c, d] = [-1, 0, 1, 2].map((step) =>
        Math.max(0, Math.min(width - 1, Math.floor(place) + step)),
      ) as Box;
      const [p, q, r, s] = [
        -0.75 * t * (1 - t) ** 2,
        (1.25 * t - 2.25) * t * t + 1,
        (1.25 * (1 - t) - 2.25) * (1 - t) ** 2 + 1,
        -0.75 * t * t * (1 - t),
      ];
      for (let y = 0, row = 0; y < height; y++, row += width)
        result[x * height + y] =
          p * (data[row + a] as number) +
          q * (data[row + b] as number) +
          r * (data[row + c] as number) +
          s * (data[row + d] as number);
    }
    return { width: height, height: width * factor, data: new Uint8Array(result.buffer) };
  };
  return pass(pass(source));
}

/** Shrinking by much in one step would skip pixels, so it is softened first. */
export function resize(source: Raster, scaleX: number, scaleY = scaleX): Raster {
  if (scaleY < 0.4) return resize(halve(source), scaleX * 2, scaleY * 2);
  return warp(
    scaleY < 0.8 ? soften(source) : source,
    [scaleX, 0, 0, scaleY, 0, 0],
    Math.max(1, Math.round(source.width * scaleX)),
    Math.max(1, Math.round(source.height * scaleY)),
  );
}

export function toPgm({ width, height, data }: Raster): Buffer {
  return Buffer.concat([Buffer.from(`P5\n${width} ${height}\n255\n`), data]);
}

/** More stretches of ink than a page of small print has. */
const MAX_RUNS = 4_000_000;

/** Each stretch of pixels darker than the limit, top to bottom, as its y, its first x and the x after its last. */
export function runsOf({ width, height, data }: Raster, limit: number): Int32Array {
  const words = new Int32Array(data.buffer, data.byteOffset, data.length >> 2);
  let runs = new Int32Array(3 << 16);
  let count = 0;
  for (let y = 0; y < height; y++) {
    const start = y * width;
    const end = start + width;
    for (let at = start; at < end; at++) {
      // Paper is passed over four pixels at a time.
      if ((at & 3) === 0) while (at + 4 < end && words[at >> 2] === -1) at += 4;
      if ((data[at] as number) >= limit) continue;
      if (count === runs.length) runs = doubled(runs);
      runs[count++] = y;
      runs[count++] = at - start;
      while (at < end && (data[at] as number) < limit) at++;
      runs[count++] = at - start;
    }
  }
  return runs.subarray(0, count);
}

function doubled(runs: Int32Array): Int32Array<ArrayBuffer> {
  if (runs.length > 3 * MAX_RUNS) throw new Error("it is a photograph or noise, and no page of print");
  const larger = new Int32Array(2 * runs.length);
  larger.set(runs);
  return larger;
}
