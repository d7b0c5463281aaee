import initSqlJs from "sql.js";
import type { LimitsFile, TableFile } from "../../schema/published.js";
import type { Family } from "../../threads/data/catalogue.js";
import { DIAMETERS, diametersOf } from "../../threads/data/reference.js";
import { readClass } from "../../threads/data/tolerance-class.js";
import { flaggedCells, withFlags } from "../files/csv.js";
import type { Dataset } from "../publish/dataset.js";

type Listing = Pick<LimitsFile, "key" | "columns" | "rows">;

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
const sqlName = (...parts: string[]): string =>
  parts
    .join("_")
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "_");

/** SQLite does not tell D2_max from d2_max. Where a table has both, each says its part, so that the bare name finds neither. */
function columnNames({ columns, key }: Listing): string[] {
  const names = columns.map(({ name }) => name);
  return names.map((name) => {
    const twin = names.find((other) => other !== name && other.toLowerCase() === name.toLowerCase());
    return twin === undefined || key.includes(name) ? name : `${name}_${twin > name ? "internal" : "external"}`;
  });
}

function listing(key: string[], rows: Listing["rows"], names = Object.keys(rows[0] ?? {})): Listing {
  return {
    key,
    rows,
    columns: names.map((name) => ({ name, title: name, type: "string", unit: null, decimals: null })),
  };
}

const ERRATUM_COLUMNS = [
  "id",
  "standard",
  "table",
  "column",
  "subject",
  "kind",
  "severity",
  "origin",
  "status",
  "printed",
  "expected",
  "published",
  "corrigendum",
  "summary",
] as const;

const FIGURES = ["d", "P", ...Object.keys(DIAMETERS.external)];
const VIEWED = ["family", "designation", "class", ...FIGURES, "suspect"];

/** The limits of every family under one set of names, with a row for each part. The views `bolts` and `nuts` show it. */
function allLimits(families: readonly Family[], limits: readonly LimitsFile[]): Listing {
  const rows = limits.flatMap((table) => {
    const family = families.find((one) => one.family === table.family) as Family;
    return table.rows.flatMap(({ designation = null, class: name = null, suspect = null, ...cells }) => {
      const values = Object.fromEntries(Object.entries(cells).filter(([, value]) => value !== null)) as Record<
        string,
        number
      >;
      return readClass(family, String(name)).map(({ side }) => ({
        ...{ family: family.family, designation, class: name, side, suspect },
        ...{ d: values.d ?? null, P: values[String(family.keys.P ?? "P")] ?? null },
        ...Object.fromEntries(
          Object.entries(diametersOf(family, side, values)).map(([limit, { value }]) => [limit, value]),
        ),
      }));
    });
  });
  const { key, columns } = listing(["designation", "side"], [], ["side", ...VIEWED]);
  return {
    key,
    rows,
    columns: columns.map((column) => (FIGURES.includes(column.name) ? { ...column, type: "number" } : column)),
  };
}

/** The dataset as one database, with a typed table for each published one. */
export async function sqlite(
  { version, tables: published, errata, families }: Dataset,
  limits: readonly LimitsFile[],
): Promise<Uint8Array> {
  const tables = published.map(({ table }) => table);
  const nameOf = ({ standard, table }: TableFile): string => sqlName(standard, table);
  const listings = new Map<string, Listing>([
    ...tables.map((table) => [nameOf(table), withFlags(table)] as const),
    ...limits.map((table) => [sqlName("limits", table.family), table] as const),
    ["limits", allLimits(families, limits)],
    ["flagged", flaggedCells(tables)],
    [
      "errata",
      listing(
        ["id"],
        errata.map((erratum) => Object.fromEntries(ERRATUM_COLUMNS.map((name) => [name, erratum[name] ?? null]))),
        [...ERRATUM_COLUMNS],
      ),
    ],
    [
      "tables",
      listing(
        ["name"],
        tables.map((table) => ({
          name: nameOf(table),
          standard: table.standard,
          table: table.table,
          title: table.title,
          reliability: table.reliability.level,
          version,
        })),
      ),
    ],
  ]);
  const database = new (await initSqlJs()).Database();
  try {
    database.run("BEGIN");
    for (const [name, table] of listings) {
      const names = columnNames(table);
      const columns = table.columns.map(
        ({ type, decimals }, at) =>
          `${quoted(names[at] ?? "")} ${type === "string" ? "TEXT" : decimals === 0 ? "INTEGER" : "REAL"}`,
      );
      const key = table.key.map((own) =>
        quoted(names[table.columns.findIndex((column) => column.name === own)] ?? own),
      );
      database.run(`CREATE TABLE ${quoted(name)} (${columns.join(", ")}, PRIMARY KEY (${key.join(", ")}))`);
      const insert = database.prepare(`INSERT INTO ${quoted(name)} VALUES (${columns.map(() => "?").join(", ")})`);
      for (const row of table.rows)
        insert.run(table.columns.map((column) => (row[column.name] === "" ? null : (row[column.name] ?? null))));
    }
    for (const [view, side] of [
      ["bolts", "external"],
      ["nuts", "internal"],
    ])
      database.run(`CREATE VIEW ${view} AS SELECT ${VIEWED.join(", ")} FROM limits WHERE side = '${side}'`);
    database.run("COMMIT");
    return database.export();
  } finally {
    database.close();
  }
}
