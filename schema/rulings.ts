import * as z from "zod";
import { text } from "./fields.js";

const filled = z.string().trim().min(1, "must not be empty");

export const RULING_ACTIONS = ["verify", "reject", "hold", "set", "read"] as const;

export const rulingSchema = z
  .strictObject({
    erratum: filled,
    action: z.enum(RULING_ACTIONS),
    value: text.optional(),
    /** For an erratum that covers several cells: a value for each row named, by its id. */
    values: z.record(z.string(), text).optional(),
    /** The readings that the ruling rests on, quoted. It lapses when one of them changes. */
    readings: z.array(text),
    by: filled,
    modelLabelled: z.boolean().optional(),
    reason: filled,
    /** Its value is far from anything known for the cell, and is meant. */
    confirmed: z.boolean().optional(),
  })
  .refine(
    (ruling) => ["set", "read"].includes(ruling.action) === (ruling.value !== undefined || ruling.values !== undefined),
    {
      message: "the actions read and set need a value, and no other action takes one",
    },
  );

export const rulingsSchema = z.strictObject({
  format: z.literal(1, "this release reads format 1"),
  rulings: z
    .array(rulingSchema)
    .nullable()
    .transform((rulings) => rulings ?? []),
});

export type Ruling = z.output<typeof rulingSchema>;
