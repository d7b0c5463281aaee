import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { remember } from "../../primitives/collections.js";
import type { Erratum, PublishedColumn, TableFile } from "../../schema/published.js";
import type { Status, Voucher } from "../../schema/vocabulary.js";
import type { Spelling } from "../../verify/rulings/answer.js";
import type { PackedWords, Templates } from "../shared/packed-words.js";

/** The lines of a witness around a reading. `marked` is the line and the cell of the reading itself. */
export interface Context {
  witness: string;
  lines: { place: string; cells: string[] }[];
  marked: [number, number];
}

export interface ReportErratum extends Omit<Erratum, "subject" | "summary" | "evidence"> {
  subject: PackedWords;
  summary: PackedWords;
  evidence: PackedWords[];
  contradiction?: PackedWords;
  /** Of its column. */
  unit?: string;
  context: Context[];
  /** The labels of its rows, for the search. */
  labels: string[];
  /** The names that a ruling would give its cells under `values`, where it has several to set. */
  slots: string[];
}

/** Witness, text and place. */
export type ShortReading = [string, string, string];

/** Value, index of the status, readings, what vouches for it, derivation, indexes of its errata, and the recomputed value. */
export type ReportCell = [string, number, ShortReading[], Voucher[], PackedWords?, number[]?, number?];

export interface ReportRow {
  /** As rulings name it. */
  id: string;
  label: string;
  cells: ReportCell[];
  /** In a matrix, this sorts the columns as they are printed. */
  order?: number;
}

export interface ReportTable
  extends Pick<TableFile, "standard" | "table" | "caption" | "title" | "titleRu" | "key" | "vouched"> {
  columns: (PublishedColumn & { symbol: string })[];
  /** The key along the header of a matrix. */
  across?: string;
  level: TableFile["reliability"]["level"];
  spelling: Spelling;
  /** The columns that hold the two ends of a range of sizes. */
  range?: [number, number];
  rows: ReportRow[];
}

export interface ReportStandard {
  id: string;
  name: string;
  title: string;
  titleRu?: string;
  reliability: TableFile["reliability"] & { noteRu?: string };
  /** The share of its cells that something vouches for. */
  vouched: number;
  statuses: Partial<Record<Status, number>>;
  /** In a report of `verify`. */
  checked?: number;
  unchecked?: { cells: number; text: PackedWords }[];
}

export interface ReportData {
  version: string;
  /** The user's files, in a report of `verify`. Rulings are made on the dataset, so that page takes none. */
  files?: string[];
  /** The dataset has thread families, and so a page that looks them up. */
  threads?: boolean;
  /** Why other files were not checked. */
  failed?: string[];
  templates: Templates;
  standards: ReportStandard[];
  tables: ReportTable[];
  errata: ReportErratum[];
}

/** The data as a page keeps it, before it is deflated. Most cells repeat another, so each distinct one is written once. */
interface PooledData extends Omit<ReportData, "tables"> {
  tables: (Omit<ReportTable, "rows"> & { rows: (Omit<ReportRow, "cells"> & { cells: number[] })[] })[];
  pool: ReportCell[];
}

export function packReport(data: ReportData): string {
  const [pool, places] = [[] as ReportCell[], new Map<string, number>()];
  const placeOf = (cell: ReportCell): number => remember(places, JSON.stringify(cell), () => pool.push(cell) - 1);
  const tables = data.tables.map((table) => ({
    ...table,
    rows: table.rows.map((row) => ({ ...row, cells: row.cells.map(placeOf) })),
  }));
  const pooled: PooledData = { ...data, tables, pool };
  return btoa(strFromU8(deflateSync(strToU8(JSON.stringify(pooled))), true));
}

export function unpackReport(packed: string): ReportData {
  const { pool, tables, ...data } = JSON.parse(strFromU8(inflateSync(strToU8(atob(packed), true)))) as PooledData;
  const cellsOf = (places: number[]): ReportCell[] => places.map((at) => pool[at] as ReportCell);
  return {
    ...data,
    tables: tables.map((table) => ({
      ...table,
      rows: table.rows.map((row) => ({ ...row, cells: cellsOf(row.cells) })),
    })),
  };
}
