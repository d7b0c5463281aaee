import { ofThread } from "../../messages/threads.js";
import { remember } from "../../primitives/collections.js";
import type { FormulasFile, PublishedRow, TableFile } from "../../schema/published.js";
import type { FamilySpec, PartSpec } from "../../schema/threads.js";
import { STATUSES, type Status } from "../../schema/vocabulary.js";
import type { ThreadErratum } from "../thread.js";
import { LookupError } from "./lookup-error.js";

/** A table in the least text: rows as lists, one character for each cell's status and marks, and indexes of errata by "row column". */
export interface PackedTable
  extends Pick<
    TableFile,
    "standardName" | "caption" | "reliability" | "key" | "definitions" | "columns" | "counterpart"
  > {
  rows: PublishedRow[string][][];
  statuses: string[];
  cellErrata: Record<string, number[]>;
  errata: ThreadErratum[];
}

export type PackedFormulas = Pick<FormulasFile, "lookups" | "calculations">;

/** A family as its recipe describes it, with every table named as "standard/table". */
export interface Family extends FamilySpec {
  standard: string;
  standardName: string;
}

/** A part as its recipe describes it, with every table named as "standard/table". */
export interface Product extends PartSpec {
  standard: string;
  standardName: string;
  title: string;
  titleRu?: string;
  amendedTo?: string;
}

/** The dataset as JSON texts, by "standard/table" and by standard. A lookup parses only those that it needs. */
export interface Packed {
  version: string;
  families: Family[];
  products?: Product[];
  texts: Record<string, string>;
}

export interface CatalogueTable extends Omit<PackedTable, "rows"> {
  id: string;
  rows: PublishedRow[];
}

export interface Catalogue {
  version: string;
  families: readonly Family[];
  products: readonly Product[];
  table(id: string): CatalogueTable;
  formulas(standard: string): PackedFormulas;
}

/** `read` gives one text, parsed. The data package keeps each in a file of its own. */
export function openCatalogue(
  { version, families, products = [], texts }: Packed,
  read = (id: string): unknown => texts[id] && JSON.parse(texts[id]),
): Catalogue {
  const parse = <Value>(id: string): Value => {
    const value = read(id);
    if (!value) throw new LookupError(ofThread("not-in-dataset", { id }));
    return value as Value;
  };
  const tables = new Map<string, CatalogueTable>();
  const formulas = new Map<string, PackedFormulas>();
  return {
    version,
    families,
    products,
    formulas: (standard) => remember(formulas, standard, () => parse(standard)),
    table: (id) =>
      remember(tables, id, () => {
        const packed = parse<PackedTable>(id);
        const names = packed.columns.map(({ name }) => name);
        const rows = packed.rows.map((values) => {
          const row: PublishedRow = {};
          for (let at = 0; at < values.length; at++) row[names[at] as string] = values[at] as PublishedRow[string];
          return row;
        });
        return { ...packed, id, rows };
      }),
  };
}

/** The id under which the rows of a table that hold a corrected cell are kept by themselves. */
export function correctedRowsOf(id: string): string {
  return `${id} corrected`;
}

/** What a user should know of a cell beside its status. */
export interface Marks {
  /** Its `vouchedBy` is empty. */
  unvouched: boolean;
  /** Every witness that has it is model-labelled. */
  byModel: boolean;
}

/** A cell is packed as one digit of base 32: the index of its status, of which there are eight, plus its marks. */
const [MARK, RADIX] = [{ unvouched: 8, byModel: 16 }, 32] as const;

export function packCell(status: Status, { unvouched, byModel }: Marks): string {
  return (STATUSES.indexOf(status) + MARK.unvouched * Number(unvouched) + MARK.byModel * Number(byModel)).toString(
    RADIX,
  );
}

export function cellIn(
  table: CatalogueTable,
  row: PublishedRow,
  column: string,
): { status: Status; errata: ThreadErratum[] } & Marks {
  const [at, index] = [table.rows.indexOf(row), table.columns.findIndex(({ name }) => name === column)];
  const code = Number.parseInt(table.statuses[at]?.[index] ?? "", RADIX);
  return {
    status: STATUSES[code % MARK.unvouched] ?? "missing",
    unvouched: (code & MARK.unvouched) > 0,
    byModel: (code & MARK.byModel) > 0,
    errata: (table.cellErrata[`${at} ${index}`] ?? []).flatMap((number) => table.errata[number] ?? []),
  };
}
