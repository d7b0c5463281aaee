import type { PackageFile, SchemaName, TableFile } from "../../schema/published.js";
import { FORMAT } from "../../schema/vocabulary.js";
import { type Dialect, PLAIN_CSV } from "./csv.js";
import { sha256 } from "./files.js";

export type Resource = PackageFile["resources"][number];

export const PACKAGE_NAME = "gost-threads";
const MEDIA_TYPES: Readonly<Record<string, string>> = {
  json: "application/json",
  csv: "text/csv",
  md: "text/markdown",
  html: "text/html",
};

export function schemaPath(name: SchemaName): string {
  return `schemas/${name}.schema.json`;
}

export function describeFile(path: string, content: string, more: Partial<Resource> = {}): Resource {
  const bytes = Buffer.from(content);
  const format = path.slice(path.lastIndexOf(".") + 1);
  return {
    name: path.toLowerCase().replaceAll("/", "."),
    path,
    format,
    mediatype: MEDIA_TYPES[format] ?? "text/plain",
    encoding: "utf-8",
    bytes: bytes.length,
    hash: sha256(bytes),
    ...more,
  };
}

export function csvSchema(
  { columns, key }: Pick<TableFile, "key"> & { columns: readonly Field[] },
  dialect: Dialect = PLAIN_CSV,
): Partial<Resource> {
  const plain = dialect === PLAIN_CSV;
  const fields = columns.map(({ name, title, type, unit }) => ({
    name,
    title,
    type,
    unit: unit ?? undefined,
    decimalChar: plain || type !== "number" ? undefined : dialect.decimalSign,
  }));
  return {
    type: "table",
    dialect: plain ? undefined : { delimiter: dialect.delimiter },
    schema: { fields, primaryKey: key },
  };
}

interface Field {
  name: string;
  title: string;
  type: "number" | "string";
  unit?: string | null;
}

export function describePackage(version: string, sources: PackageFile["sources"], resources: Resource[]): PackageFile {
  return {
    $schema: "https://datapackage.org/profiles/2.0/datapackage.json",
    format: FORMAT,
    version,
    name: PACKAGE_NAME,
    title: "Tables of Russian standards, recomputed",
    description:
      "Unofficial. Each value is checked against its standard's formulas, and each fault found is listed in the errata.",
    licenses: [
      {
        name: "MIT",
        title:
          "MIT Licence. It covers the selection, arrangement and corrections of the data, the errata and the code, and grants no right in the standards themselves",
      },
    ],
    sources,
    resources,
  };
}
