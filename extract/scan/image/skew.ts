import { minBy } from "../../../primitives/collections.js";
import type { Matrix } from "../../page/matrix.js";
import { INK } from "./blots.js";
import type { Raster } from "./raster.js";

/** Slopes, as rise over run: about seven degrees, and one degree. */
const MAX_SKEW = 0.12;
const MAX_SHEAR = 0.018;
const SAMPLED_PIXELS = 100_000;
/** A shear is believed only if it lines the ink up this much better than a plain rotation. */
const MIN_SHEAR_GAIN = 1.03;

/**
 * The transform that makes rows level and columns upright, or nothing if they are so already. The two are measured
 * apart, because a sheet that slips in the feeder is sheared as well as turned.
 */
export function straightening({ width, height, data }: Raster): Matrix | undefined {
  const [xs, ys] = sampleInk(data, width);
  const side = Math.max(width, height);
  const sharpness = (along: Float32Array, across: Float32Array, slope: number, bin: number): number => {
    const counts = new Int32Array(Math.ceil((2 * side) / bin));
    // A wide bin needs fewer samples.
    for (let at = 0, step = bin > fine ? 2 : 1; at < along.length; at += step) {
      const index = (((across[at] as number) - slope * (along[at] as number) + side / 2) / bin) | 0;
      counts[index] = (counts[index] as number) + 1;
    }
    return edginess(counts);
  };
  const rows = (slope: number, bin: number): number => sharpness(xs, ys, slope, bin);
  const columns = (slope: number, bin: number): number => sharpness(ys, xs, -slope, bin);
  const search = (score: (slope: number) => number, centre: number, reach: number, step: number): number => {
    const slopes = Array.from(
      { length: 2 * Math.ceil(reach / step) + 1 },
      (_, at) => centre + Math.ceil(at / 2) * (at % 2 === 0 ? step : -step),
    );
    return minBy(slopes, (slope) => -score(slope)) ?? 0;
  };
  const [coarse, fine] = [side / 400, Math.max(2, side / 1200)];
  const rough = search((slope) => rows(slope, coarse) + columns(slope, coarse), 0, MAX_SKEW, 0.003);
  const turn = search((slope) => rows(slope, fine) + columns(slope, fine), rough, 0.003, 0.0003);
  const [level, upright] = [rows, columns].map((score) => {
    const own = search((slope) => score(slope, fine), turn, MAX_SHEAR, 0.0008);
    return score(own, fine) > MIN_SHEAR_GAIN * score(turn, fine) ? own : turn;
  }) as [number, number];
  if (Math.abs(level) * width < 2 && Math.abs(upright) * height < 2) return undefined;
  return [1, -level, upright, 1, (-upright * height) / 2, (level * width) / 2];
}

/** How sharply the counts of ink change from one bin to the next. They change most when rules and lines fall into single bins. */
export function edginess(counts: Int32Array): number {
  let total = 0;
  for (let at = 1; at < counts.length; at++) total += ((counts[at] as number) - (counts[at - 1] as number)) ** 2;
  return total;
}

/** Irregular steps, so that the samples form no lines of their own. */
export function sampleInk(data: Uint8Array, width: number): [Float32Array, Float32Array] {
  const found: number[] = [];
  const reach = Math.ceil((2 * data.length) / SAMPLED_PIXELS);
  for (let at = 0, seed = 1; at < data.length; at += 1 + ((seed >>> 8) % reach)) {
    if ((data[at] as number) < INK) found.push(at);
    seed = Math.imul(seed, 1664525) + 1013904223;
  }
  return [Float32Array.from(found, (at) => at % width), Float32Array.from(found, (at) => Math.floor(at / width))];
}
