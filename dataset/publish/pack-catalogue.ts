import { unique } from "../../primitives/collections.js";
import type { PublishedCell, PublishedColumn } from "../../schema/published.js";
import type { Family, Marks, Packed, PackedFormulas, PackedTable } from "../../threads/data/catalogue.js";
import { correctedRowsOf, packCell } from "../../threads/data/catalogue.js";
import type { Dataset } from "./dataset.js";
import type { PublishedTable } from "./tables.js";

/** The dataset as lookups and the classifying of files need it. */
export function packCatalogue(dataset: Dataset): Packed {
  const { version, tables, formulas, families, products } = dataset;
  const texts: Packed["texts"] = {};
  for (const published of tables)
    texts[`${published.table.standard}/${published.table.table}`] = JSON.stringify(packTable(published, dataset));
  for (const id of families.flatMap(({ repeatedIn = [] }) => repeatedIn)) {
    const published = tables.find(({ table }) => `${table.standard}/${table.table}` === id);
    if (published)
      texts[correctedRowsOf(id)] = JSON.stringify(
        packTable(published, dataset, ({ status }) => status === "corrected"),
      );
  }
  for (const { standard, lookups, calculations } of formulas) {
    const packed = Object.entries(calculations).map(([name, one]) => [
      name,
      { ...one, columns: packColumns(one.columns) },
    ]);
    texts[standard] = JSON.stringify({ lookups, calculations: Object.fromEntries(packed) } satisfies PackedFormulas);
  }
  return { version, families, products, texts };
}

/** The same with only the texts that a lookup can ask for. */
export function forLookups(dataset: Dataset, packed: Packed): Packed {
  const needed = [
    ...packed.families.flatMap((family) => textsOf(dataset, family)),
    ...(packed.products ?? []).flatMap(({ variants }) => variants.flat()),
  ];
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
  { errata: all, modelLabelled }: Dataset,
  isWanted = (_: PublishedCell): boolean => true,
): PackedTable {
  const { standardName, caption, reliability, definitions, key, columns, counterpart } = table;
  const kept = cells.cells;
  const rows = table.rows
    .map((_, at) => kept.slice(at * columns.length, (at + 1) * columns.length))
    .filter((row) => row.some(isWanted));
  const marksOf = ({ vouchedBy = [], status, readings }: PublishedCell): Marks => ({
    // A suspect or missing cell has a warning of its own.
    unvouched: vouchedBy.length === 0 && status !== "suspect" && status !== "missing",
    byModel:
      !vouchedBy.includes("reviewer") &&
      readings.length > 0 &&
      readings.every(({ witness }) => modelLabelled.includes(`${table.standard}/${witness}`)),
  });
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
    statuses: rows.map((row) => row.map((cell) => packCell(cell.status, marksOf(cell))).join("")),
    cellErrata: Object.fromEntries(cellErrata),
    errata: errata.map(({ id, kind, severity, origin, printed, published, summary, expected }) => ({
      id,
      kind,
      severity,
      origin,
      printed,
      published,
      summary,
      ...(severity === "suspect" && expected && { expected }),
    })),
  };
}
