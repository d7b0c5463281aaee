import * as z from "zod";
import { hint } from "../messages/errors/fields.js";
import type { Amendment } from "./amendments.js";
import { counterpart, formula, name, tableReference, text } from "./fields.js";
import { familySchema, partSchema } from "./threads.js";

export const ID_PATTERN = /^[a-z0-9]+(?:[-.][a-z0-9]+)*$/;
const id = text.pipe(z.string().regex(ID_PATTERN, hint("id")));
const definitions = z.record(name, formula).default({});
const band = z.tuple([z.number().positive(), z.number().positive()]);

const column = z.strictObject({
  title: z.string(),
  titleRu: z.string().optional(),
  unit: z.string().optional(),
  type: z.enum(["number", "angle", "text", "fraction"]).default("number"),
  decimals: z.int().min(0).max(12).optional(),
  figures: z.int().min(1).max(15).optional(),
  formula: formula.optional(),
  clause: text.optional(),
  slack: formula.default("0"),
  relativeSlack: z.number().min(0).max(1).default(0),
  padded: z.boolean().default(false),
  /** The column mixes precisions, so the slack counts in the last digit that each cell has. */
  mixed: z.boolean().optional(),
  band: band.optional(),
  inferred: z.boolean().default(false),
  headers: z.array(text).default([]),
  pattern: z.string().optional(),
  wordings: z.record(z.string(), z.string()).optional(),
  /** A term that is made of parts, each one of a list: a class is a letter and a grade. */
  parts: z.record(name, z.array(text).min(1)).optional(),
  tolerance: name.optional(),
  optional: z.boolean().default(false),
  counter: z.boolean().default(false),
  /** For a column that keeps what a sign beside the figures means: each sign with its term, and "" for none. */
  marks: z.record(z.string(), z.string()).optional(),
  /** What a label stands for, where that depends on its row. */
  means: formula.optional(),
});

const pair = z.tuple([name, name]);
const slot = z.union([
  z.null(),
  name,
  z.strictObject({ size: pair }),
  z.strictObject({ range: pair }),
  z.strictObject({ stack: pair }),
  z.strictObject({ deviations: pair }),
  z.strictObject({ parts: z.array(name).min(2) }),
]);
const printed = z.union([slot, z.strictObject({ across: slot, cells: z.union([slot, z.array(slot).min(1)]) })]);

const follows = z.union([
  z.strictObject({ part: z.number().int().positive(), always: z.number() }),
  z.strictObject({ part: z.number().int().positive(), column: name }),
  z.strictObject({
    last: z.number().int().positive(),
    times: z.number().positive(),
    column: name,
    from: z.number().optional(),
  }),
]);

const check = z.discriminatedUnion("check", [
  z.strictObject({
    check: z.literal("equal"),
    left: formula,
    right: formula,
    band: band.optional(),
    blame: z.array(name).optional(),
  }),
  z.strictObject({ check: z.literal("agrees"), tables: z.array(tableReference), columns: z.record(name, name) }),
  z.strictObject({
    check: z.literal("holds"),
    column: name,
    condition: formula,
    reason: z.string(),
    reasonRu: z.string().optional(),
  }),
  z.strictObject({
    check: z.literal("form"),
    column: name,
    like: z.string().optional(),
    follows: z.array(follows).optional(),
  }),
  z.strictObject({ check: z.literal("unique"), column: name }),
  z.strictObject({
    check: z.literal("offset"),
    column: name,
    formula,
    within: z.array(name).default([]),
    when: formula.optional(),
  }),
  z.strictObject({
    check: z.literal("neighbours"),
    columns: z.array(name),
    along: z.array(name),
    across: name.optional(),
    within: z.array(name).optional(),
  }),
  z.strictObject({
    check: z.literal("slips"),
    columns: z.array(name),
    across: name.optional(),
    within: z.array(name).optional(),
  }),
  z.strictObject({ check: z.literal("depends"), column: name, on: name }),
  z.strictObject({
    check: z.literal("rises"),
    column: name,
    with: name,
    within: z.array(name),
    falls: z.boolean().optional(),
  }),
  z.strictObject({
    check: z.literal("ranges"),
    from: name,
    to: name,
    within: z.array(name),
    meet: z.boolean().optional(),
  }),
  z.strictObject({
    check: z.literal("consensus"),
    where: z.record(name, z.union([z.array(text), text.transform((one) => [one])])).default({}),
    columns: z.record(name, formula),
    reason: z.string().optional(),
    reasonRu: z.string().optional(),
  }),
]);

const series = z.strictObject({
  along: name,
  value: name,
  ratios: z.array(z.tuple([text, z.number().positive()])).min(2),
  tolerance: z.number().positive(),
  shared: z.array(name).default([]),
});

export const tableSchema = z.strictObject({
  id,
  title: z.string(),
  titleRu: z.string().optional(),
  caption: text.optional(),
  /** The text of its first row, for a table that neither a caption nor a heading tells from the others. */
  firstRow: z.string().optional(),
  heading: z.string().optional(),
  tag: z.string().regex(/^\S+$/).optional(),
  key: z.array(name).min(1),
  label: z.string().optional(),
  rowId: z.string().optional(),
  section: name.optional(),
  choice: name.optional(),
  /** Declares one kind of damage for every witness at once. */
  layout: z.enum(["rows", "by-values", "merged", "series"]).default("rows"),
  printed: z.array(printed).min(1).optional(),
  order: z.array(z.string()).optional(),
  roster: tableReference.optional(),
  sameRows: z.array(id).default([]),
  alternative: id.optional(),
  counterpart: counterpart.optional(),
  series: series.optional(),
  definitions,
  columns: z.record(name, column),
  checks: z.array(check).default([]),
});

export const lookupSchema = z.strictObject({
  table: z.string().regex(/^[^/]+\/[^/]+$/, hint("fullTable")),
  by: z.array(z.union([name, z.strictObject({ over: name, upTo: name }), z.strictObject({ from: name, upTo: name })])),
  value: name,
  zeroFor: z.string().optional(),
  /** The text to give where the table has no such row. Without it, the result is unknown. */
  otherwise: z.string().optional(),
  /** What explanations call the figure, where `value` is a word. */
  symbol: name.optional(),
});

const calculation = z.strictObject({ inputs: z.array(name), definitions, columns: z.record(name, column) });

const statement = z.strictObject({
  id,
  title: z.string(),
  titleRu: z.string().optional(),
  find: z.string().regex(/^[^#]*#[^#]*$/, hint("find")),
  formula,
  calculation: name.optional(),
  inputs: z.record(name, z.union([z.number(), z.string()])).default({}),
  severity: z.enum(["error", "note"]).default("error"),
});

export const DAMAGE_KINDS = ["strayed-cells", "slid-merges", "drifted-labels"] as const;

const witness = z.strictObject({
  id,
  file: z.string().regex(/^[^/\\]+$/, hint("file")),
  note: z.string().optional(),
  partial: z.boolean().default(false),
  modelLabelled: z.boolean().optional(),
  /** For a notice to the publisher: the imprint, and how many pages of the file come before the book's page 1. */
  edition: z.string().optional(),
  pagesBefore: z.int().optional(),
  pages: text.optional(),
  ocr: z.enum(["auto", "always", "never"]).optional(),
  damage: z.record(z.string(), z.enum(DAMAGE_KINDS)).default({}),
});

export const RELIABILITY_LEVELS = [
  "recomputed",
  "proofread",
  "transcribed",
  "approximate",
  "second-hand",
  "inferred",
] as const;

export const recipeSchema = z.strictObject({
  format: z.literal(1, hint("format")),
  id,
  name: z.string(),
  title: z.string(),
  titleRu: z.string().optional(),
  reliability: z
    .strictObject({ level: z.enum(RELIABILITY_LEVELS), note: z.string(), noteRu: z.string().optional() })
    .optional(),
  hasLookAlikes: z.boolean().optional(),
  witnesses: z.array(witness),
  definitions,
  lookups: z.record(name, lookupSchema).default({}),
  quantities: z
    .record(
      name,
      z.strictObject({
        title: z.string(),
        titleRu: z.string().optional(),
        symbol: name.optional(),
        by: z.array(z.string()),
      }),
    )
    .default({}),
  calculations: z.record(name, calculation).default({}),
  tables: z.array(tableSchema).min(1),
  statements: z.array(statement).default([]),
  threads: z.array(familySchema).optional(),
  part: partSchema.optional(),
});

export const datasetSchema = z.strictObject({
  format: z.literal(1, hint("format")),
  version: z.string().regex(/^\d+\.\d+\.\d+$/, hint("version")),
});

/** A recipe, with the amendments that are on record beside it. */
export type Recipe = z.output<typeof recipeSchema> & { amendments?: readonly Amendment[] };
export type TableSpec = z.output<typeof tableSchema>;
export type ColumnSpec = z.output<typeof column>;
export type Slot = z.output<typeof slot>;
export type DamageKind = (typeof DAMAGE_KINDS)[number];
export type Printed = z.output<typeof printed>;
export type CheckSpec = z.output<typeof check>;
export type CheckOf<Name extends CheckSpec["check"]> = Extract<CheckSpec, { check: Name }>;
export type Follows = z.output<typeof follows>;
export type SeriesSpec = z.output<typeof series>;
export type LookupSpec = z.output<typeof lookupSchema>;
export type StatementSpec = z.output<typeof statement>;

/** Turns a path inside a YAML file into "file:line". */
export type Locate = (path: readonly PropertyKey[]) => string;
