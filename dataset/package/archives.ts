import { gzipSync, zipSync } from "fflate";
import { createTar } from "nanotar";
import type { LimitsFile, PackageFile } from "../../schema/published.js";
import { ERRATA_FIELDS, errataCsv, RUSSIAN_EXCEL_CSV, tableCsv, withFlags } from "../files/csv.js";
import { csvSchema, describeFile } from "../files/datapackage.js";
import { type Files, formatJson, PACKAGE_FILE, tablePath } from "../files/files.js";
import type { Dataset } from "../publish/dataset.js";

const EXCEL_FOLDER = "excel-ru";
/** The date that npm gives every packed file. */
const TAR_TIME = Date.UTC(1985, 9, 26, 8, 15);

/** The whole dataset, and its CSV files once more as Russian Excel expects them. */
export function zipFiles(dataset: Dataset, built: Files, limits: readonly LimitsFile[]): Files {
  const files = new Map(built);
  const descriptor = JSON.parse(built.get(PACKAGE_FILE) ?? "") as PackageFile;
  const add = (path: string, content: string, fields: Parameters<typeof csvSchema>[0]): void => {
    files.set(`${EXCEL_FOLDER}/${path}`, content);
    descriptor.resources.push(describeFile(`${EXCEL_FOLDER}/${path}`, content, csvSchema(fields, RUSSIAN_EXCEL_CSV)));
  };
  for (const { table } of dataset.tables)
    add(tablePath(table.standard, table.table, "csv"), tableCsv(table, RUSSIAN_EXCEL_CSV), table);
  for (const { table } of dataset.tables.filter(({ table }) => table.statuses.suspect))
    add(
      tablePath(table.standard, table.table, "flags.csv"),
      tableCsv(withFlags(table), RUSSIAN_EXCEL_CSV),
      withFlags(table),
    );
  for (const table of limits) add(`limits/${table.family}.csv`, tableCsv(table, RUSSIAN_EXCEL_CSV), table);
  add("errata.csv", errataCsv(dataset.errata, RUSSIAN_EXCEL_CSV), { columns: ERRATA_FIELDS, key: ["id"] });
  return files.set(PACKAGE_FILE, formatJson(descriptor));
}

function sorted(files: Files): [string, Uint8Array][] {
  return [...files].sort(([a], [b]) => (a < b ? -1 : 1)).map(([path, text]) => [path, new TextEncoder().encode(text)]);
}

/** Compressed in JavaScript, so that the bytes do not depend on the zlib of the machine. */
export function tarball(files: Files): Uint8Array {
  const attrs = { mode: "644", uid: 0, gid: 0, mtime: TAR_TIME };
  const tar = createTar(sorted(files).map(([path, data]) => ({ name: `package/${path}`, data, attrs })));
  // A tar ends with two empty blocks, and the library's padding may leave only one.
  return gzipSync(Buffer.concat([tar, new Uint8Array(1024)]), {
    level: 9,
    mtime: 0,
  });
}

export function zip(files: Files): Uint8Array {
  // A zip holds local time, so a local date gives the same bytes in every time zone.
  return zipSync(Object.fromEntries(sorted(files)), { level: 9, mtime: new Date(1985, 9, 26, 12) });
}
