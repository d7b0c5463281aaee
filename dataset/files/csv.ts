import { stringify } from "csv-stringify/sync";
import { formatIn } from "../../formula/decimal.js";
import { groupBy, unique } from "../../primitives/collections.js";
import { visible } from "../../primitives/escapes.js";
import type { Erratum, LimitsFile, PublishedKey, PublishedRow, TableFile } from "../../schema/published.js";
import type { Status } from "../../schema/vocabulary.js";
import { authorOf, quote } from "../../verify/core/triage.js";

export interface Dialect {
  delimiter: string;
  decimalSign: string;
  bom: boolean;
}

export const PLAIN_CSV: Dialect = { delimiter: ",", decimalSign: ".", bom: false };
export const RUSSIAN_EXCEL_CSV: Dialect = { delimiter: ";", decimalSign: ",", bom: true };

const ERRATA_COLUMNS = [
  "id",
  "standard",
  "table",
  "row",
  "column",
  "kind",
  "severity",
  "origin",
  "status",
  "printed",
  "expected",
  "published",
  "readings",
  "summary",
  "evidence",
  "ruling",
] as const;
export const ERRATA_FIELDS = ERRATA_COLUMNS.map((name) => ({ name, title: name, type: "string" as const }));

/** A spreadsheet would run a text that starts like a formula. A signed number is left as a number. */
export function inert(text: string): string {
  return /^\s*[=+@-]/.test(text) && !/^[+-]?\d+(?:[.,]\d+)?$/.test(text) ? `'${visible(text)}` : visible(text);
}

export function writeCsv(records: readonly (readonly string[])[], { delimiter, bom }: Dialect = PLAIN_CSV): string {
  return stringify(records as string[][], { delimiter, bom, record_delimiter: bom ? "\r\n" : "\n" });
}

export function tableCsv({ columns, rows }: Pick<LimitsFile, "columns" | "rows">, dialect = PLAIN_CSV): string {
  const records = rows.map((row) =>
    columns.map((column) => {
      const value = row[column.name] ?? "";
      return typeof value === "number" ? formatIn(value, column).replace(".", dialect.decimalSign) : inert(value);
    }),
  );
  return writeCsv([columns.map(({ name }) => name), ...records], dialect);
}

const FLAG_COLUMNS = [
  { name: "suspect", title: "The cells of this row that are suspect" },
  { name: "corrected", title: "The cells of this row that were corrected" },
  { name: "errata", title: "The errata of those cells" },
].map((column) => ({ ...column, type: "string" as const, unit: null, decimals: null }));

/** A table with three more columns, which tell someone who has only its CSV what is not as sure as it looks. */
export function withFlags({ key, columns, rows, flagged }: TableFile): Pick<LimitsFile, "key" | "columns" | "rows"> {
  const idOf = (row: PublishedRow): string => key.map((name) => row[name]).join("|");
  const byRow = groupBy(flagged, ({ row }) => idOf(row));
  const extra = FLAG_COLUMNS.map((column) => ({
    ...column,
    name: columns.some(({ name }) => name === column.name) ? `${column.name}_cells` : column.name,
  }));
  const flagsOf = (row: PublishedRow): PublishedRow => {
    const own = byRow.get(idOf(row))?.filter(({ status }) => status === "suspect" || status === "corrected") ?? [];
    const named = (wanted: Status): string[] =>
      own.filter(({ status }) => status === wanted).map(({ column }) => column);
    const lists = [named("suspect"), named("corrected"), unique(own.flatMap(({ errata }) => errata))];
    return Object.fromEntries(extra.map(({ name }, at) => [name, lists[at]?.join(" ") ?? ""]));
  };
  return { key, columns: [...columns, ...extra], rows: rows.map((row) => ({ ...row, ...flagsOf(row) })) };
}

const FLAGGED_FIELDS = ["standard", "table", "row", "column", "status", "errata"].map((name) => ({
  name,
  title: name,
  type: "string" as const,
  unit: null,
  decimals: null,
}));

/** Every cell of the dataset that is corrected, derived, suspect or missing. */
export function flaggedCells(tables: readonly TableFile[]): Pick<LimitsFile, "key" | "columns" | "rows"> {
  const rows = tables.flatMap(({ standard, table, flagged }) =>
    flagged.map(({ row, column, status, errata }) => ({
      standard,
      table,
      row: spellKey(row),
      column,
      status,
      errata: errata.join(" "),
    })),
  );
  return { key: ["standard", "table", "row", "column"], columns: FLAGGED_FIELDS, rows };
}

function spellKey(row: PublishedKey | null): string {
  return Object.entries(row ?? {})
    .map(([name, value]) => `${name}=${value}`)
    .join(" ");
}

export function errataCsv(errata: readonly Erratum[], dialect = PLAIN_CSV): string {
  const figure = (text: string | null): string | null =>
    text && /^-?\d+\.\d+$/.test(text) ? text.replace(".", dialect.decimalSign) : text;
  const records = errata.map((erratum) => {
    const { row, readings, evidence, ruling } = erratum;
    const fields = {
      ...erratum,
      row: spellKey(row),
      expected: figure(erratum.expected),
      published: figure(erratum.published),
      readings: erratum.printed === null ? "" : readings.map(quote).join(" | "),
      evidence: evidence.join(" | "),
      ruling: ruling ? `${ruling.action} by ${authorOf(ruling)}: ${ruling.reason}` : "",
    };
    return ERRATA_COLUMNS.map((name) => inert(fields[name] ?? ""));
  });
  return writeCsv([ERRATA_COLUMNS, ...records], dialect);
}
