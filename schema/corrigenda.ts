import { z } from "zod";
import { hint } from "../messages/errors/fields.js";
import { name, text } from "./fields.js";

export const rowValues = z.record(name, text);

export const correction = z.union(
  [
    z.strictObject({
      table: text,
      /** The key as it should be, or as much of it as tells the rows. */
      row: rowValues,
      column: name,
      printed: text,
      value: text,
    }),
    z.strictObject({ table: text, add: rowValues }),
  ],
  hint("correction"),
);

export const corrigendaSchema = z.strictObject({
  format: z.literal(1, hint("format")),
  corrigenda: z.array(z.strictObject({ name: z.string().min(1), corrections: z.array(correction) })),
});

/** One correction by the publisher, with the name of its corrigendum and its place as "file:line". */
export type Correction = z.output<typeof correction> & { corrigendum: string; place: string };
