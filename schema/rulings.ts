import * as z from "zod";
import { hint } from "../messages/errors/fields.js";
import { text } from "./fields.js";

const filled = z.string().trim().min(1, hint("empty"));

export const RULING_ACTIONS = ["verify", "reject", "hold", "set", "read", "add", "drop", "proofread"] as const;

export const rulingSchema = z
  .strictObject({
    /** The id of an erratum, or of a cell, a row or a page that has none. */
    erratum: filled,
    action: z.enum(RULING_ACTIONS),
    value: text.optional(),
    /** For an erratum that covers several cells: a value for each row named, by its id. */
    values: z.record(z.string(), text).optional(),
    /** The readings that the ruling rests on, quoted. It lapses when one of them changes. */
    readings: z.array(text),
    /** The page has `value`, and it is wrong. `shouldBe` gives the right one, if that is known. */
    wrong: z.boolean().optional(),
    shouldBe: text.optional(),
    /** `value` is all that the printed cell holds, though it may read as one of its parts. */
    whole: z.boolean().optional(),
    /** It is about this row alone, though the copy has one cell for several. */
    only: z.boolean().optional(),
    /** For `add`: the row that it stands under on the page, and the name that the proofreading sheet knows it by. */
    after: text.optional(),
    line: text.optional(),
    by: filled,
    modelLabelled: z.boolean().optional(),
    reason: filled,
    /** Its value is far from anything known for the cell, and is meant. */
    confirmed: z.boolean().optional(),
  })
  .refine(
    (ruling) =>
      ["set", "read", "add"].includes(ruling.action) === (ruling.value !== undefined || ruling.values !== undefined),
    {
      message: hint("value"),
    },
  )
  .refine(
    ({ action, wrong, shouldBe, value }) =>
      (!wrong && shouldBe === undefined) || (action === "read" && value !== undefined),
    { message: hint("wrong") },
  );

/** In `overrules` the report quotes the ruling that was in sight when the answer was given. Earlier releases wrote `true`. */
export const answersSchema = z.strictObject({
  format: z.literal(1, hint("format")),
  rulings: z.array(rulingSchema.safeExtend({ overrules: z.union([z.boolean(), text]).optional() })).nullable(),
});

export const rulingsSchema = z.strictObject({
  format: z.literal(1, hint("format")),
  /** The saves of proofreading sheets that have been applied, so that none is applied twice. */
  saves: z.array(text).optional(),
  rulings: z
    .array(rulingSchema)
    .nullable()
    .transform((rulings) => rulings ?? []),
});

export type Ruling = z.output<typeof rulingSchema>;

export interface PlacedRuling extends Ruling {
  /** "file:line" */
  place: string;
}
