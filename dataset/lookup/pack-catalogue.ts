import { STATUSES } from "../../schema/vocabulary.js";
import type { Dataset } from "../publish/dataset.js";
import type { Packed, PackedFormulas, PackedTable } from "./catalogue.js";

export function packCatalogue({ version, tables, formulas, errata }: Dataset): Packed {
  const texts: Packed["texts"] = {};
  for (const { table, cells } of tables) {
    const { standardName, caption, reliability, definitions, columns } = table;
    const cellErrata = cells.cells.flatMap(({ column, errata: ids }, at) =>
      ids ? [[`${Math.floor(at / columns.length)} ${column}`, ids] as const] : [],
    );
    const named = new Set(cellErrata.flatMap(([, ids]) => ids));
    const packed: PackedTable = {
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
      rows: table.rows.map((row) => Object.values(row)),
      statuses: table.rows.map((_, at) =>
        cells.cells
          .slice(at * columns.length, (at + 1) * columns.length)
          .map(({ status }) => STATUSES.indexOf(status))
          .join(""),
      ),
      cellErrata: Object.fromEntries(cellErrata),
      errata: errata
        .filter(({ id }) => named.has(id))
        .map(({ id, kind, severity, origin, printed, published, summary }) => ({
          id,
          kind,
          severity,
          origin,
          printed,
          published,
          summary,
        })),
    };
    texts[`${table.standard}/${table.table}`] = JSON.stringify(packed);
  }
  for (const { standard, lookups, calculations } of formulas)
    texts[standard] = JSON.stringify({ lookups, calculations } satisfies PackedFormulas);
  return { version, texts };
}
