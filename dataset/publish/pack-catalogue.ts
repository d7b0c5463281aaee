import { unique } from "../../primitives/collections.js";
import type { Erratum, PublishedCell, PublishedColumn } from "../../schema/published.js";
import { STATUSES } from "../../schema/vocabulary.js";
import type { Family, Packed, PackedFormulas, PackedTable } from "../../threads/data/catalogue.js";
import { correctedRowsOf } from "../../threads/data/catalogue.js";
import type { Dataset } from "./dataset.js";
import type { PublishedTable } from "./tables.js";

/** The dataset as lookups and the classifying of files need it. */
export function packCatalogue({ version, tables, formulas, errata, families }: Dataset): Packed {
  const texts: Packed["texts"] = {};
  for (const published of tables)
    texts[`${published.table.standard}/${published.table.table}`] = JSON.stringify(packTable(published, errata));
  for (const id of families.flatMap(({ repeatedIn = [] }) => repeatedIn)) {
    const published = tables.find(({ table }) => `${table.standard}/${table.table}` === id);
    if (published)
      texts[correctedRowsOf(id)] = JSON.stringify(packTable(published, errata, ({ status }) => status === "corrected"));
  }
  for (const { standard, lookups, calculations } of formulas) {
    const packed = Object.entries(calculations).map(([name, one]) => [
      name,
      { ...one, columns: packColumns(one.columns) },
    ]);
    texts[standard] = JSON.stringify({ lookups, calculations: Object.fromEntries(packed) } satisfies PackedFormulas);
  }
  return { version, families, texts };
}

/** The same with only the texts that a lookup can ask for. */
export function forLookups(dataset: Dataset, packed: Packed): Packed {
  const needed = packed.families.flatMap((family) => textsOf(dataset, family));
  return { ...packed, texts: Object.fromEntries(Object.entries(packed.texts).filter(([id]) => needed.includes(id))) };
}

function textsOf({ formulas }: Dataset, { standard, sizes, tables = [], repeatedIn = [] }: Family): string[] {
  const printed = [...sizes, ...tables.flatMap(({ table }) => table)];
  const standards = unique([standard, ...printed.map((id) => id.split("/")[0] as string)]);
  const taken = formulas.filter((file) => file.standard === standard).flatMap(({ lookups }) => Object.values(lookups));
  return unique([...standards, ...printed, ...taken.map(({ table }) => table), ...repeatedIn.map(correctedRowsOf)]);
}

function packColumns(columns: readonly PublishedColumn[]): PublishedColumn[] {
  return columns.map(({ name, title, titleRu, type, unit, decimals, figures, formula }) => ({
    name,
    title,
    titleRu,
    type,
    unit,
    decimals,
    figures,
    formula,
  }));
}

function packTable(
  { table, cells }: PublishedTable,
  all: readonly Erratum[],
  isWanted = (_: PublishedCell): boolean => true,
): PackedTable {
  const { standardName, caption, reliability, definitions, key, columns, counterpart } = table;
  const kept = cells.cells;
  const rows = table.rows
    .map((_, at) => kept.slice(at * columns.length, (at + 1) * columns.length))
    .filter((row) => row.some(isWanted));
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
    key,
    counterpart,
    columns: packColumns(columns),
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
