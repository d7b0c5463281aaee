import { z } from "zod";
import { hint } from "../messages/errors/fields.js";
import { READERS } from "./grid.js";

/** The first thing in a stored reading, by which it is told from any other text. */
export const READING_KIND = "gost-tables reading";

/** Format 1 kept what the readers saw as these flags. */
const flags = z.strictObject({
  doubtful: z.boolean().optional(),
  once: z.boolean().optional(),
  worn: z.boolean().optional(),

  rival: z.string().optional(),
  layer: z.string().optional(),
  looks: z.array(z.string()).optional(),
  steady: z.string().optional(),
  firstRead: z.string().optional(),
});
const more = flags.extend({
  centred: z.boolean().optional(),
  /** The reader, what it saw, and whether that was on the second look. */
  seen: z.array(z.tuple([z.enum(READERS), z.string(), z.literal("again").optional()])).optional(),
  crop: z
    .string()
    .regex(/^data:image\/png;base64,[\w+/=]+$/, hint("crop"))
    .optional(),
});
const box = z.tuple([z.number(), z.number(), z.number(), z.number()]).nullable();

/** Text, box and the rest; or a mark that the cell to the left, or the one above, goes on here. */
const cell = z.union([z.enum(["<", "^"]), z.tuple([z.string(), box, more.optional()])]);
const stamp = { page: z.int().min(1), scanned: z.boolean().optional() };

export const readingSchema = z.strictObject({
  kind: z.literal(READING_KIND),
  format: z.literal([1, 2], hint("formats")),
  source: z.strictObject({
    name: z.string(),
    hash: z.string().regex(/^sha256:[0-9a-f]{64}$/),
    pages: z.string().optional(),
    ocr: z.enum(["auto", "always", "never"]).optional(),
  }),
  blocks: z.array(
    z.union([
      z.strictObject({ ...stamp, text: z.string() }),
      z.strictObject({ ...stamp, rows: z.array(z.array(cell)) }),
    ]),
  ),
});

export type StoredReading = z.output<typeof readingSchema>;
export type StoredCell = z.output<typeof cell>;

export type StoredFlags = z.output<typeof flags>;
