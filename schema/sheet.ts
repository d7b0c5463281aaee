import { z } from "zod";
import { hint } from "../messages/errors/fields.js";
import { text } from "./fields.js";

/** What a reviewer says of one cell, row or page on the proofreading sheet. */
const answerSchema = z.strictObject({
  action: z.enum(["read", "set", "add", "drop", "proofread"]),
  value: text.optional(),
  wrong: z.boolean().optional(),
  shouldBe: text.optional(),
  whole: z.boolean().optional(),
  /** An added row: its cells by column, and the row that it stands under. */
  values: z.record(z.string(), text).optional(),
  after: text.optional(),
  /** A signed page: the lines that the signature covers. */
  readings: z.array(text).optional(),
  /** Absent until the answer is saved. */
  by: text.optional(),
  modelLabelled: z.boolean().optional(),
  reason: text,
});

/** `at` is "table/row/column", "table/row/missing-row", "table/row/extra-row" or "page/witness-number". */
const changeSchema = z.strictObject({
  at: text,
  was: answerSchema.nullable(),
  now: answerSchema.nullable(),
  /** For a cell, whether its row was dropped; for a drop, which cells of the row had answers. */
  knew: z.array(text).optional(),
});

const saveSchema = z.strictObject({ id: text, by: text, changes: z.array(changeSchema) });

/** The file that the proofreading sheet saves. It holds every save that the sheet does not know to be applied. */
export const savedSheetSchema = z.strictObject({
  format: z.literal(2, hint("format")),
  /** What the sheet was written from. `hash` is the witness's. */
  base: z.strictObject({ standard: text, witness: text, hash: text }),
  saves: z.array(saveSchema),
});

export type SheetAnswer = z.output<typeof answerSchema>;
export type SheetChange = z.output<typeof changeSchema>;
export type SheetSave = z.output<typeof saveSchema>;
export type SavedSheet = z.output<typeof savedSheetSchema>;
