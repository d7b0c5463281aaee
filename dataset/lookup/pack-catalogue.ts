import type { Erratum } from "../../schema/published.js";
import { STATUSES } from "../../schema/vocabulary.js";
import type { Dataset } from "../publish/dataset.js";
import type { PublishedTable } from "../publish/tables.js";
import type { Packed, PackedFormulas, PackedTable } from "./catalogue.js";

/** Every byte here is scanned at each import of the package, so it holds only what a lookup can return. */
export function packCatalogue({ version, tables, formulas, errata }: Dataset): Packed {
  const texts: Packed["texts"] = {};
  for (const published of tables)
    texts[`${published.table.standard}/${published.table.table}`] = JSON.stringify(packTable(published, errata));
  for (const { standard, lookups, calculations } of formulas)
    texts[standard] = JSON.stringify({ lookups, calculations } satisfies PackedFormulas);
  return { version, texts };
}

function packTable({ table, cells }: PublishedTable, all: readonly Erratum[]): PackedTable {
  const { standardName, caption, reliability, definitions, key } = table;
  const columns = table.columns.filter(({ name, unit }) => unit !== null || key.includes(name));
  const kept = cells.cells.filter(({ column }) => columns.some(({ name }) => name === column));
  const rows = table.rows.map((_, at) => kept.slice(at * columns.length, (at + 1) * columns.length));
  const named = new Set(kept.flatMap((cell) => cell.errata ?? []));
  const errata = all.filter(({ id }) => named.has(id));
  const cellErrata = rows.flatMap((row, at) =>
    row.flatMap((cell, column) =>
      cell.errata
        ? [[`${at} ${column}`, cell.errata.map((id) => errata.findIndex((erratum) => erratum.id === id))]]
        : [],
    ),
  );
  return {
    standardName,
    caption,
    reliability,
    definitions,
    columns: columns.map(({ name, title, type, unit, decimals, figures, formula }) => ({
      name,
      title,
      type,
      unit,
      decimals,
      figures,
      formula,
    })),
    rows: rows.map((row) => row.map(({ value }) => value)),
    statuses: rows.map((row) => row.map(({ status }) => STATUSES.indexOf(status)).join("")),
    cellErrata: Object.fromEntries(cellErrata),
    errata: errata.map(({ id, kind, severity, origin, printed, published, summary }) => ({
      id,
      kind,
      severity,
      origin,
      printed,
      published,
      summary,
    })),
  };
}
