import sharp from "sharp";
import { badFile } from "../../../messages/errors/files.js";
import { range } from "../../../primitives/collections.js";
import { InputError, messageOf } from "../../../primitives/input-error.js";
import { LIMITS } from "../../../schema/limits.js";
import type { FileKind } from "../../file-kind.js";
import type { Pages } from "../../page/pages.js";
import { pictureOnly } from "../../page/pages.js";
import type { Raster } from "./raster.js";
import { resize } from "./raster.js";

const OPTIONS = { limitInputPixels: false, failOn: "error" } as const;
const TIFF_TAGS = { across: 282, down: 283 } as const;

export async function openImagePages(bytes: Uint8Array, kind: FileKind, file: string): Promise<Pages> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  sharp.cache(false);
  let tallness: number[];
  try {
    tallness = kind === "tiff" && buffer[2] !== 43 && buffer[3] !== 43 ? pixelShapes(buffer) : [];
    const { pages = 1 } = kind === "tiff" ? await sharp(buffer, OPTIONS).metadata() : {};
    tallness.length = pages;
  } catch (error) {
    throw new InputError(badFile("image-damaged", { file, cause: firstLine(error) }));
  }
  return {
    count: tallness.length,
    open: async (number) => pictureOnly(() => decode(buffer, number - 1, tallness[number - 1] ?? 1)),
    close: async () => undefined,
  };
}

function firstLine(error: unknown): string {
  const message = messageOf(error).trim();
  return /premature end|end of stream|read error|truncated|not enough data/i.test(message)
    ? "the file is cut short"
    : (message.split("\n")[0] ?? "");
}

/** One page as a viewer shows it: upright, in grey, on white paper. */
async function decode(buffer: Buffer, page: number, tallness: number): Promise<Raster> {
  try {
    const image = sharp(buffer, { ...OPTIONS, page });
    const { width, height, orientation = 1 } = await image.metadata();
    if (width * height > LIMITS.pagePixels)
      throw new Error(`it has ${width} × ${height} pixels, and the limit is ${LIMITS.pagePixels / 1e6} million`);
    const { data, info } = await image
      .autoOrient()
      .flatten({ background: "#fff" })
      .toColourspace("b-w")
      .raw({ depth: "uchar" })
      .toBuffer({ resolveWithObject: true });
    const raster = { width: info.width, height: info.height, data: new Uint8Array(data) };
    // A fax has pixels that are twice as tall as they are wide.
    if (!(tallness > 1.5 && tallness < 2.5)) return raster;
    return orientation > 4 ? resize(raster, tallness, 1) : resize(raster, 1, tallness);
  } catch (error) {
    throw new Error(firstLine(error));
  }
}

/** For each page of a TIFF, how much taller than wide its pixels are. The decoder gives only one resolution. */
function pixelShapes(buffer: Buffer): number[] {
  const read = (at: number, size: number): number =>
    at + size > buffer.length ? 0 : buffer[0] === 0x49 ? buffer.readUIntLE(at, size) : buffer.readUIntBE(at, size);
  const shapes = new Map<number, number>();
  for (let at = read(4, 4); at !== 0; at = read(at + 2 + 12 * read(at, 2), 4)) {
    if (shapes.has(at) || at + 2 > buffer.length)
      throw new Error(shapes.has(at) ? "its pages go in a circle" : "the file is cut short");
    const entries = range(read(at, 2)).map((entry) => at + 2 + 12 * entry);
    const [across = 1, down = 1] = Object.values(TIFF_TAGS).map((tag) => {
      const value = read((entries.find((entry) => read(entry, 2) === tag) ?? buffer.length) + 8, 4);
      return read(value, 4) / read(value + 4, 4);
    });
    shapes.set(at, across / down);
  }
  return [...shapes.values()];
}
