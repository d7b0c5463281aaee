import * as z from "zod";
import { counterpart } from "./fields.js";
import { lookupSchema, RELIABILITY_LEVELS } from "./recipe.js";
import { RULING_ACTIONS } from "./rulings.js";
import { ERRATUM_STATUSES, FORMAT, KINDS, ORIGINS, SEVERITIES, STATUSES, VOUCHERS } from "./vocabulary.js";

const stamp = {
  format: z.literal(FORMAT).describe("Version of this file's layout"),
  version: z.string().describe("Version of the dataset"),
};
const value = z.union([z.number(), z.string(), z.null()]);
const key = z.record(z.string(), z.union([z.number(), z.string()]));
const status = z.enum(STATUSES);
const count = z.int().min(0);

const reading = z.strictObject({
  witness: z.string(),
  text: z.string(),
  line: count.optional(),
  sheet: z.string().optional(),
  page: count.optional(),
  box: z.array(z.number()).optional().describe("Left, top, right and bottom on the straightened page"),
  doubtful: z.boolean().optional(),
  layer: z.string().optional().describe("What the file's own OCR layer has here"),
  looks: z.array(z.string()).optional().describe("What the second look at the pixels read"),
  firstRead: z.string().optional().describe("What OCR read before the second look mended it"),
  crop: z.string().optional().describe("The cell's pixels as a PNG data URL"),
});

const column = z.strictObject({
  name: z.string(),
  title: z.string(),
  titleRu: z.string().optional(),
  type: z.enum(["number", "string"]),
  unit: z.string().nullable(),
  decimals: count.nullable(),
  figures: count.optional(),
  formula: z.string().nullable(),
  clause: z.string().optional(),
  slack: z.string().optional().describe("Units of the last digit that a printed value may stray"),
  relativeSlack: z.number().optional(),
  band: z.array(z.number()).optional().describe("Present when the formula is only approximate"),
  inferred: z.boolean().optional(),
});

const definitions = z.record(z.string(), z.string());

const tableSchema = z.strictObject({
  ...stamp,
  standard: z.string(),
  standardName: z.string(),
  table: z.string(),
  caption: z.string().describe("The number of the table as the standard prints it"),
  title: z.string(),
  titleRu: z.string().optional(),
  reliability: z.strictObject({ level: z.enum(RELIABILITY_LEVELS), note: z.string() }),
  amendedTo: z
    .strictObject({ name: z.string(), date: z.string() })
    .optional()
    .describe("The last of the publisher's amendments that the table includes"),
  counterpart: counterpart
    .optional()
    .describe("Another standard that has the same figures, in the rows where the condition holds"),
  key: z.array(z.string()).min(1),
  label: z.string().optional().describe("How to name a row, with each {column} to be filled in"),
  definitions,
  columns: z.array(column).min(1),
  statuses: z.partialRecord(status, count).describe("Cells by status, key cells included"),
  vouched: z
    .strictObject({ cells: count, share: z.number(), by: z.partialRecord(z.enum(VOUCHERS), count) })
    .optional()
    .describe(
      "The cells that something vouches for, their share of those that have a value, and how many each thing does",
    ),
  flagged: z
    .array(z.strictObject({ row: key, column: z.string(), status, errata: z.array(z.string()) }))
    .describe("Every cell that is corrected, derived, suspect or missing"),
  rows: z.array(z.record(z.string(), value)),
});

const cell = z.strictObject({
  row: key,
  column: z.string(),
  status,
  value,
  expected: z.string().optional().describe("The recomputed value"),
  ratio: z.number().optional().describe("Printed over recomputed, where the formula is approximate"),
  derivation: z.string().optional().describe("The formula with the numbers put in, unless the cell is confirmed"),
  amendment: z.string().optional().describe("The publisher's amendment that set the value"),
  superseded: value.optional().describe("The value before that amendment, as it was printed"),
  readings: z.array(reading),
  vouchedBy: z.array(z.enum(VOUCHERS)).optional().describe("What bears the value out; empty where nothing does"),
  errata: z.array(z.string()).optional(),
});

const cellsSchema = z.strictObject({
  ...stamp,
  standard: z.string(),
  table: z.string(),
  accounting: z
    .array(z.strictObject({ witness: z.string(), bodyCells: count, read: count, inErrata: count }))
    .describe("Each numeric body cell is a reading of a published cell, or else is listed in an erratum"),
  cells: z.array(cell),
});

const erratum = z.strictObject({
  id: z.string(),
  standard: z.string(),
  table: z.string().nullable(),
  row: key.nullable(),
  rows: z.array(key).optional().describe("All the rows concerned, where there are several"),
  column: z.string().nullable(),
  subject: z.string().describe("What the erratum is about, as an engineer would name it"),
  kind: z.enum(KINDS),
  severity: z.enum(SEVERITIES),
  origin: z.enum(ORIGINS),
  status: z.enum(ERRATUM_STATUSES),
  summary: z.string(),
  readings: z.array(reading),
  printed: z.string().nullable().describe("The reading at fault, where there is one"),
  expected: z.string().nullable(),
  published: z.string().nullable(),
  size: z
    .strictObject({ error: z.string(), relative: z.number(), tolerance: z.string().optional() })
    .optional()
    .describe("Printed minus expected, its share of the expected value, and the tolerance of that dimension"),
  evidence: z.array(z.string()),
  corrigendum: z.string().optional().describe("The publisher's correction that covers it"),
  ruling: z
    .strictObject({
      action: z.enum(RULING_ACTIONS),
      by: z.string(),
      modelLabelled: z.boolean(),
      reason: z.string(),
      value: z.string().optional(),
      values: z.record(z.string(), z.string()).optional(),
      shouldBe: z.string().optional(),
      wrong: z.boolean().optional(),
      contradiction: z.string().optional(),
    })
    .optional(),
});

const errataSchema = z.strictObject({ ...stamp, errata: z.array(erratum) });

const formulasSchema = z.strictObject({
  ...stamp,
  standard: z.string(),
  lookups: z.record(z.string(), lookupSchema),
  calculations: z.record(
    z.string(),
    z.strictObject({ inputs: z.array(z.string()), definitions, columns: z.array(column) }),
  ),
  statements: z
    .array(
      z.strictObject({
        id: z.string(),
        title: z.string(),
        formula: z.string(),
        expected: z.string(),
        agrees: z.boolean(),
        readings: z.array(reading),
      }),
    )
    .describe("Coefficients and worked examples printed outside the tables, recomputed"),
});

const limitsSchema = z.strictObject({
  ...stamp,
  family: z.string(),
  standard: z.string(),
  note: z.string(),
  key: z.array(z.string()).min(1),
  columns: z.array(column.pick({ name: true, title: true, type: true, unit: true, decimals: true })),
  rows: z.array(z.record(z.string(), value)),
});

const hash = z.string().regex(/^sha256:[0-9a-f]{64}$/);

const packageSchema = z.strictObject({
  $schema: z.string(),
  ...stamp,
  name: z.string(),
  title: z.string(),
  description: z.string(),
  licenses: z.array(z.strictObject({ name: z.string(), title: z.string() })).optional(),
  sources: z.array(z.strictObject({ title: z.string(), standard: z.string(), witness: z.string(), hash })),
  resources: z.array(
    z.strictObject({
      name: z.string(),
      path: z.string(),
      type: z.literal("table").optional(),
      format: z.string(),
      mediatype: z.string(),
      encoding: z.string(),
      bytes: count,
      hash,
      jsonSchema: z.string().optional(),
      dialect: z.strictObject({ delimiter: z.string() }).optional(),
      schema: z
        .strictObject({
          fields: z.array(
            z.strictObject({
              name: z.string(),
              title: z.string(),
              type: z.enum(["number", "string"]),
              unit: z.string().optional(),
              decimalChar: z.string().optional(),
            }),
          ),
          primaryKey: z.array(z.string()),
        })
        .optional(),
    }),
  ),
});

/** The name of each published JSON Schema, and its definition. */
export const PUBLISHED_SCHEMAS = {
  table: tableSchema,
  cells: cellsSchema,
  errata: errataSchema,
  formulas: formulasSchema,
  limits: limitsSchema,
  datapackage: packageSchema,
} as const;

export type SchemaName = keyof typeof PUBLISHED_SCHEMAS;
export type TableFile = z.output<typeof tableSchema>;
export type LimitsFile = z.output<typeof limitsSchema>;
export type CellsFile = z.output<typeof cellsSchema>;
export type ErrataFile = z.output<typeof errataSchema>;
export type FormulasFile = z.output<typeof formulasSchema>;
export type PackageFile = z.output<typeof packageSchema>;
export type Erratum = z.output<typeof erratum>;
export type Reading = z.output<typeof reading>;
export type PublishedColumn = z.output<typeof column>;
export type PublishedCell = z.output<typeof cell>;
export type PublishedKey = z.output<typeof key>;
export type PublishedRow = TableFile["rows"][number];
