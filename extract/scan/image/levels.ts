import { largest, quantile, range, sample, sum } from "../../../primitives/collections.js";
import type { Raster } from "./raster.js";

/** The paper is measured in about this many tiles along a page: more than a letter each, and less than a shadow. */
const TILES = 48;
const PAPER_SHARE = 0.8;
const SAMPLE_STEP = 3;
/** Paper is never taken as darker than this share of the page's lightest, or a black border would turn white. */
const MIN_PAPER = 0.45;
/** Grain lighter than this share of the paper is paper. */
const GRAIN = 0.9;

function levelAt(counts: Uint32Array, share: number): number {
  let left = sum(counts) * share;
  return counts.findIndex((count) => {
    left -= count;
    return left <= 0 && count > 0;
  });
}

/** Paper is most of any page. Where most of it is darker than this, the figures are light on a dark ground. */
const DARK_GROUND = { grey: 100, share: 0.7 } as const;

export function darkOnLight(source: Raster): Raster {
  const greys = sample(range(Math.floor(source.data.length / 211)), 2000).map((at) => source.data[211 * at] as number);
  const isDark = quantile(greys, DARK_GROUND.share) < DARK_GROUND.grey && largest(greys) > 2 * DARK_GROUND.grey;
  return isDark ? { ...source, data: source.data.map((grey) => 255 - grey) } : source;
}

/** Makes the paper white wherever it is shaded or yellowed, and the ink black. */
export function evenOut(source: Raster): Raster {
  const { width, height } = source;
  let shaded = false;
  for (let at = 0; at < source.data.length && !shaded; at += 211) shaded = (source.data[at] as number) % 255 !== 0;
  if (!shaded) return source;
  const data = source.data.slice();
  liftFills(source, data);
  const size = Math.max(24, Math.ceil(Math.max(width, height) / TILES));
  const across = Math.ceil(width / size);
  const tiles = Array.from({ length: across * Math.ceil(height / size) }, () => new Uint32Array(256));
  const whole = new Uint32Array(256);
  for (let y = 0; y < height; y += SAMPLE_STEP) {
    for (let x = 0; x < width; x += SAMPLE_STEP) {
      const grey = data[y * width + x] as number;
      const tile = tiles[Math.floor(y / size) * across + Math.floor(x / size)] as Uint32Array;
      tile[grey] = (tile[grey] as number) + 1;
      whole[grey] = (whole[grey] as number) + 1;
    }
  }
  const lightest = levelAt(whole, 0.95);
  const ink = Math.min(
    levelAt(
      whole.map((count, grey) => (grey < 0.75 * lightest ? count : 0)),
      0.1,
    ),
    0.6 * lightest,
  );
  const curves = new Map<number, Uint8Array>();
  for (const [at, tile] of tiles.entries()) {
    const paper = Math.max(levelAt(tile, PAPER_SHARE), Math.ceil(MIN_PAPER * lightest));
    const [black, white] = [Math.max(0, ink) * (paper / lightest), GRAIN * paper];
    const curve =
      curves.get(paper) ??
      Uint8Array.from({ length: 256 }, (_, grey) =>
        Math.max(0, Math.min(255, (255 * (grey - black)) / (white - black))),
      );
    curves.set(paper, curve);
    const [left, top] = [(at % across) * size, Math.floor(at / across) * size];
    for (let y = top; y < Math.min(height, top + size); y++) {
      for (let from = y * width + left, end = from + Math.min(size, width - left); from < end; from++)
        data[from] = curve[data[from] as number] as number;
    }
  }
  return { width, height, data };
}

/** A fill is no darker than this, and lighter is paper. */
const FILL = { darkest: 110, lightest: 244 } as const;
/** In pixels: a fill is wider and taller than any stroke, and keeps its grey to within so much. */
const FLAT = { width: 60, height: 8, grey: 4 } as const;

/** Whitens flat fills, such as the stripes of alternate rows, and keeps the ink that stands on them. */
function liftFills({ width, height, data: original }: Raster, data: Uint8Array): void {
  const isNear = (at: number, grey: number): boolean => Math.abs((original[at] ?? 0) - grey) <= FLAT.grey;
  for (let y = 0; y < height; y++) {
    for (let at = y * width, end = at + width; at < end; at++) {
      const from = at;
      while (at < end && (original[at] as number) <= FILL.lightest) at++;
      if (at - from < FLAT.width) continue;
      const places = sample(range(Math.floor((at - from) / 4)), 24).map((step) => from + 4 * step);
      const grey = quantile(
        places.map((place) => original[place] as number),
        0.7,
      );
      const isFlat = (shift: number): boolean =>
        places.filter((place) => isNear(place + shift * width, grey)).length * 2 > places.length;
      if (grey < FILL.darkest || !isFlat(0) || !(isFlat(FLAT.height) || isFlat(-FLAT.height))) continue;
      // A row that is grey from edge to edge is dark paper and not a fill. `evenOut` whitens it.
      if (at - from < width)
        for (let place = from; place < at; place++)
          data[place] = Math.min(255, ((original[place] as number) * 255) / grey);
    }
  }
}
