import { mkdirSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { type Canvas, createCanvas } from "@napi-rs/canvas";
import { badFile } from "../../../messages/errors/files.js";
import { causeOf } from "../../../messages/errors/libraries.js";
import { InputError } from "../../../primitives/input-error.js";
import type { Block, Box } from "../../../schema/grid.js";
import { isGrid } from "../../blocks.js";
import type { PagePlan } from "../../page/plan.js";
import { isDoubtful } from "../../sightings.js";
import { type Raster, resize, warp } from "./raster.js";

const PICTURE_SIDE = 2000;
/** A crop is embedded in reports, so it is no larger than a reader needs. */
const CROP_HEIGHT = 56;
const COLOURS = { region: "#0a7cff", cell: "#00a03c", doubtful: "#ff000055" } as const;

function canvasOf({ width, height, data }: Raster): Canvas {
  const canvas = createCanvas(width, height);
  const image = canvas.getContext("2d").createImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  for (let at = 0; at < data.length; at++) pixels[at] = 0xff000000 | ((data[at] as number) * 0x010101);
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas;
}

/** The pixels of a cell and a little of what surrounds it, as a PNG data URL. */
export function cropOf(raster: Raster, [left, top, right, bottom]: Box, glyph: number): string {
  const margin = Math.round(0.4 * glyph);
  const cut = warp(
    raster,
    [1, 0, 0, 1, margin - left, margin - top],
    right - left + 2 * margin,
    bottom - top + 2 * margin,
  );
  const small = resize(cut, Math.min(1, CROP_HEIGHT / (2 * glyph)));
  // Eight greys read as well as all of them, and pack into half the bytes.
  return canvasOf({ ...small, data: small.data.map((grey) => Math.round(grey / 36.4) * 36.4) }).toDataURL("image/png");
}

export interface PagePicture {
  raster: Raster;
  /** Pixels for each unit of the plan and the cells. */
  scale: number;
  plan: PagePlan;
  blocks: readonly Block[];
}

/** Ruled areas in blue, cells in green with a line that joins each row, and doubtful cells in red. */
export function writePicture(
  folder: string,
  file: string,
  page: number,
  { raster, scale, plan, blocks }: PagePicture,
): void {
  const shrink = Math.min(1, PICTURE_SIDE / Math.max(raster.width, raster.height));
  const canvas = canvasOf(resize(raster, shrink));
  const pen = canvas.getContext("2d");
  const rectangle = (box: Box, grow: number): Box => [
    box[0] * scale * shrink - grow,
    box[1] * scale * shrink - grow,
    (box[2] - box[0]) * scale * shrink + 2 * grow,
    (box[3] - box[1]) * scale * shrink + 2 * grow,
  ];
  pen.lineWidth = 2;
  pen.strokeStyle = COLOURS.region;
  for (const { box } of plan.tables.flatMap(({ regions }) => regions)) pen.strokeRect(...rectangle(box, 0));
  pen.lineWidth = 1;
  pen.strokeStyle = COLOURS.cell;
  pen.fillStyle = COLOURS.doubtful;
  const all = blocks.filter(isGrid).flatMap(({ rows }) => rows);
  for (const cell of new Set(all.flat())) if (cell.box && isDoubtful(cell)) pen.fillRect(...rectangle(cell.box, 2));
  for (const row of all) {
    const cells = row.flatMap(({ text, box }) => (text !== "" && box ? [{ at: rectangle(box, 2) }] : []));
    pen.beginPath();
    for (const [index, { at }] of cells.entries()) {
      pen.rect(...at);

      const next = cells[index + 1]?.at;
      if (!next || next[0] === at[0]) continue;
      pen.moveTo(at[0] + at[2], at[1] + at[3] / 2);
      pen.lineTo(next[0], next[1] + next[3] / 2);
    }
    pen.stroke();
  }
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${basename(file, extname(file))}.page-${page}.png`), canvas.toBuffer("image/png"));
  } catch (error) {
    throw new InputError(badFile("unwritable", { folder, cause: causeOf(error) }));
  }
}
