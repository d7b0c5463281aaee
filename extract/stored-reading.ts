import { describeIssue } from "../messages/errors/fields.js";
import { badFile } from "../messages/errors/files.js";
import { causeOf } from "../messages/errors/libraries.js";
import { visibleJson } from "../primitives/escapes.js";
import { InputError } from "../primitives/input-error.js";
import type { Block, Box, Cell, Sighting } from "../schema/grid.js";
import type { StoredCell, StoredFlags, StoredReading } from "../schema/reading.js";
import { READING_KIND, readingSchema } from "../schema/reading.js";
import { isGrid } from "./blocks.js";
import type { Document } from "./document.js";

/** The cells of a PDF or a picture as `import` stored them. They need no image and no OCR. */
export function readStored(text: string, file: string): Pick<Document, "blocks" | "source"> {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new InputError(badFile("stored-reading-damaged", { file, cause: causeOf(error) }));
  }
  const parsed = readingSchema.safeParse(data, { reportInput: true });
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    throw new InputError(
      badFile("stored-reading-invalid", {
        file,
        names: issue?.path.join(".") ?? "",
        message: issue ? describeIssue(issue) : "",
      }),
    );
  }
  const blocks = parsed.data.blocks.map((block): Block => {
    if ("text" in block) return block;
    const { page, scanned } = block;
    const rows: Cell[][] = [];
    for (const stored of block.rows) {
      const row: Cell[] = [];
      for (const [at, cell] of stored.entries()) {
        if (typeof cell === "string") row.push((cell === "<" ? row[at - 1] : rows.at(-1)?.[at]) ?? { text: "", page });
        else {
          const [text, box, { seen, centred, crop, ...flags } = {}] = cell;
          const sightings =
            seen?.map(([by, text, again]) => ({ by, text, again: Boolean(again) })) ?? fromFlags(text, flags);
          row.push({
            text,
            page,
            scanned: (scanned && text !== "") || undefined,
            box: box ?? undefined,
            sightings,
            centred,
            crop,
          });
        }
      }
      rows.push(row);
    }
    return { rows };
  });
  return { blocks, source: parsed.data.source };
}

/** The sightings that the flags of format 1 stand for. Its first two looks were Paddle's, and the rest Tesseract's. */
function fromFlags(text: string, flags: StoredFlags): Sighting[] | undefined {
  if (Object.keys(flags).length === 0) return undefined;
  const { doubtful, once, worn, rival = "", layer, looks = [], steady, firstRead = text } = flags;
  const sightings: (Sighting | false | undefined)[] = [
    { by: "paddle", text: firstRead },
    !once && firstRead === text && { by: "tesseract", text },
    // Format 1 dropped a doubt once the looks had settled it.
    (doubtful || firstRead !== text) && { by: doubtful && (worn || looks.length > 0) ? "order" : "ocr", text: rival },
    layer !== undefined && { by: "layer", text: layer },
    ...looks.map(
      (look, at): Sighting => ({ by: !steady ? "ocr" : at < 2 ? "paddle" : "tesseract", text: look, again: true }),
    ),
  ];
  return sightings.flatMap((one) => one || []);
}

/** One line for each row, so that two readings of a scan can be compared line by line. */
export function writeStored(
  source: StoredReading["source"],
  blocks: readonly Block[],
  cropped: ReadonlySet<Cell>,
): string {
  const json = (value: unknown): string => visibleJson(JSON.stringify(value));
  const store = (cell: Cell): StoredCell => {
    const { text, box, sightings, centred } = cell;
    const seen = sightings?.map(({ by, text, again }) => (again ? [by, text, "again"] : [by, text]));
    const more = { centred, seen, crop: cropped.has(cell) ? cell.crop : undefined };
    const place = (box?.map(Math.round) as Box | undefined) ?? null;
    const given = Object.entries(more).filter(([, value]) => value !== undefined && value !== false);
    return given.length > 0 ? [text, place, Object.fromEntries(given)] : [text, place];
  };
  const texts = blocks.map((block) => {
    if (!isGrid(block)) return json({ page: block.page ?? 1, scanned: block.scanned, text: block.text });
    const cells = block.rows.flat();
    const head = json({ page: cells[0]?.page ?? 1, scanned: cells.some(({ scanned }) => scanned) || undefined });
    const rows = block.rows.map((row, line) =>
      json(
        row.map((cell, at) => (cell === row[at - 1] ? "<" : cell === block.rows[line - 1]?.[at] ? "^" : store(cell))),
      ),
    );
    return `${head.slice(0, -1)},"rows":[\n${rows.join(",\n")}\n]}`;
  });
  return `{"kind":${json(READING_KIND)},"format":2,\n"source":${json(source)},\n"blocks":[\n${texts.join(",\n")}\n]}\n`;
}
