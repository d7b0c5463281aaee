import * as z from "zod";
import { hint } from "../messages/errors/fields.js";
import { formula, name, tableReference, text } from "./fields.js";

const side = z.enum(["internal", "external"]);
const tables = z.union([tableReference.transform((one) => [one]), z.array(tableReference).min(1)]);
const classes = z.array(text);

/** A table that prints dimensions of a thread. Where several print one, the first counts and the rest are compared. */
const printed = z.strictObject({
  table: tables,
  /** The columns to take, or for each name in the answer the column that holds it. By default, all. */
  columns: z
    .union([
      z.array(name).transform((names) => Object.fromEntries(names.map((one) => [one, one]))),
      z.record(name, name),
    ])
    .optional(),
  /** Without one, these are basic dimensions. */
  part: side.optional(),
  when: formula.optional(),
  /** Its values are only compared with the answer's. */
  compare: z.boolean().optional(),
});

/** docs/recipes.md says what each field means. */
export const familySchema = z.strictObject({
  family: name,
  title: z.string(),
  titleRu: z.string().optional(),
  aliases: z.array(z.string().min(1)).default([]),
  variants: z.array(z.string().min(1)).default([]),
  relatives: z.array(z.string().min(1)).default([]),
  angle: z.number().positive().lt(180),
  flanks: z.tuple([z.number().min(0), z.number().min(0)]).optional(),
  taper: z.number().positive().optional(),
  parallel: z.strictObject({ class: text, title: z.string(), titleRu: z.string().optional() }).optional(),
  nuts: z.array(name).optional(),
  designation: z
    .string()
    .regex(/^(?:[^{}]+|\{class\} ?)(?:\{d\}×\{P\}|\{(?!class)\w+\})"?(?:\{class\})?$/, hint("designation")),
  lead: z.string().optional(),
  handFirst: z.boolean().optional(),
  rounded: z.boolean().optional(),
  rare: z.boolean().optional(),
  sizes: tables,
  keys: z.record(name, z.union([name, z.tuple([name, name])])).default({}),
  coarse: formula.optional(),
  special: z.enum(["near", "any"]).optional(),
  classes: z
    .union([classes.transform((both) => ({ internal: both, external: both })), z.record(side, classes)])
    .optional(),
  usual: z
    .array(
      z.union([
        text.transform((one) => ({ class: one, when: undefined })),
        z.strictObject({ class: text, when: formula }),
      ]),
    )
    .optional(),
  tables: z.array(printed).optional(),
  limits: z.partialRecord(side, name).default({}),
  workshop: name.optional(),
  repeatedIn: tables.optional(),
  engagement: z.tuple([formula, formula]).optional(),
  reference: z.record(name, formula).default({}),
  notes: z
    .array(
      z.strictObject({
        when: formula.optional(),
        warning: z.string().optional(),
        warningRu: z.string().optional(),
        special: z.boolean().optional(),
        withoutLimits: z.boolean().optional(),
      }),
    )
    .default([]),
});

/** The product that a standard is about, and how a designation finds its rows. */
export const partSchema = z.strictObject({
  designation: z.string(),
  family: name,
  side: side.default("external"),
  variants: z.array(z.array(text).min(1)).min(1),
  columns: z.array(name).min(1),
  pitches: z.array(name).default([]),
  designs: z.record(z.string(), z.array(name)).default({}),
  notes: z
    .array(z.strictObject({ when: formula.optional(), note: z.string(), noteRu: z.string().optional() }))
    .default([]),
});

/** The families of recipes that were released before a recipe could describe its own, by standard. */
export const releasedFamiliesSchema = z.record(z.string(), z.array(familySchema));

export type FamilySpec = z.output<typeof familySchema>;
export type PartSpec = z.output<typeof partSchema>;
export type PrintedDimensions = z.output<typeof printed>;
export type Side = z.output<typeof side>;
