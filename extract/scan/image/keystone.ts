import { median, minBy, range } from "../../../primitives/collections.js";
import type { Raster } from "./raster.js";
import { remap } from "./raster.js";
import { edginess, sampleInk } from "./skew.js";

/** Slopes, as rise over run. A phone held by hand tilts the rows at one end of a page by up to about three degrees. */
const MAX_SLOPE = 0.06;
const STEPS = { coarse: 0.004, fine: 0.0005 } as const;
/** Perspective is believed only if it lines the ink up this much better than one slope for the whole page. */
const MIN_GAIN = 1.15;
const SAMPLES = 6000;

/** The slope of the lines at the two ends of a page. */
type Fan = [number, number];

/** Takes the slight perspective out of a photograph, whose rows and columns fan out. A flat page is returned as it is. */
export function flatten(raster: Raster): Raster {
  const { width, height, data } = raster;
  const [xs, ys] = sampleInk(data, width).map((all) =>
    all.filter((_, at) => at % Math.ceil(all.length / SAMPLES) === 0),
  ) as [Float32Array, Float32Array];
  const [rows, columns] = [fanOf(xs, ys, width, height), fanOf(ys, xs, height, width)];
  if (!rows && !columns) return raster;
  const slope = (fan: Fan | undefined, share: number): number => (fan ? fan[0] + (fan[1] - fan[0]) * share : 0);
  return remap(raster, width, height, (y) => {
    const [level, left, right] = [slope(rows, y / height), slope(columns, 0), slope(columns, 1)];
    const shift = y - height / 2;
    return [shift * left, y - (width / 2) * level, 1 + (shift * (right - left)) / width, level];
  });
}

function fanOf(along: Float32Array, across: Float32Array, length: number, breadth: number): Fan | undefined {
  const sharpness = ([first, last]: Fan, bin: number, from = 0, to = breadth): number => {
    const counts = new Int32Array(Math.ceil((2 * breadth) / bin));
    for (let at = 0; at < along.length; at++) {
      if ((across[at] as number) < from || (across[at] as number) >= to) continue;
      const run = (along[at] as number) - length / 2;
      const place = ((across[at] as number) - run * first) / (1 + (run * (last - first)) / breadth);
      const index = ((place + breadth / 2) / bin) | 0;
      counts[index] = (counts[index] as number) + 1;
    }
    return edginess(counts);
  };
  const search = (centre: Fan, reach: number, step: number, bin: number, fanned: boolean): Fan => {
    const offsets = range(2 * Math.round(reach / step) + 1).map((at) => at * step - reach);
    const fans = offsets.flatMap((a) => (fanned ? offsets : [a]).map((b): Fan => [centre[0] + a, centre[1] + b]));
    return minBy(fans, (fan) => -sharpness(fan, bin)) ?? centre;
  };
  const [coarse, fine] = [Math.max(3, (STEPS.coarse * length) / 2), Math.max(2, length / 1200)];
  // Nearly every page is flat, and shows it when its two halves have one slope.
  const slopes = range(4 * Math.round(MAX_SLOPE / STEPS.coarse) + 1).map((at) => (at * STEPS.coarse) / 2 - MAX_SLOPE);
  const middle = median([...across]);
  const [near = 0, far = 0] = [
    [0, middle],
    [middle, breadth],
  ].map(([from, to]) => minBy(slopes, (slope) => -sharpness([slope, slope], coarse, from, to)));
  if (Math.abs(near - far) < 0.75 * STEPS.coarse) return undefined;
  const flat = search(search([0, 0], MAX_SLOPE, STEPS.coarse, coarse, false), STEPS.coarse, STEPS.fine, fine, false);
  const fan = search(search([0, 0], MAX_SLOPE, STEPS.coarse, coarse, true), STEPS.coarse, STEPS.fine, fine, true);
  return sharpness(fan, fine) > MIN_GAIN * sharpness(flat, fine) && Math.abs(fan[0] - fan[1]) > STEPS.coarse
    ? fan
    : undefined;
}
