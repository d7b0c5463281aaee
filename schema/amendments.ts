import { z } from "zod";
import { hint } from "../messages/errors/fields.js";
import { correction, rowValues } from "./corrigenda.js";
import { text } from "./fields.js";

const change = z.union([...correction.options, z.strictObject({ table: text, remove: rowValues })], hint("change"));

const amendment = z.strictObject({
  name: z.string().min(1),
  /** The day on which it came into force. */
  date: z.iso.date(hint("date")),
  /** The witness that holds the tables, or parts of tables, that it reprints. */
  witness: text.optional(),
  changes: z.array(change).default([]),
});

export const amendmentsSchema = z.strictObject({
  format: z.literal(1, hint("format")),
  amendments: z.array(amendment),
});

/** One change by the publisher, with its place as "file:line". */
export type AmendedChange = z.output<typeof change> & { place: string };
export type Amendment = Omit<z.output<typeof amendment>, "changes"> & { changes: readonly AmendedChange[] };
