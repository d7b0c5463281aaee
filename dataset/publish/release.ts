import { existsSync } from "node:fs";
import { join } from "node:path";
import { readBytes } from "../../extract/read-file.js";
import { causeOf } from "../../messages/errors/libraries.js";
import { badRequest } from "../../messages/errors/requests.js";
import { InputError } from "../../primitives/input-error.js";
import type { ErrataFile, Erratum, FormulasFile, PackageFile, SchemaName, TableFile } from "../../schema/published.js";
import { FORMAT } from "../../schema/vocabulary.js";
import { PACKAGE_FILE } from "../files/files.js";
import type { Dataset } from "./dataset.js";
import { validateJson } from "./validate.js";

/** What consumers get: a dataset without its per-cell provenance. */
export interface Release {
  version: string;
  tables: TableFile[];
  formulas: FormulasFile[];
  errata: Erratum[];
}

export function releaseOf({ version, tables, formulas, errata }: Dataset): Release {
  return { version, tables: tables.map(({ table }) => table), formulas, errata };
}

/** Reads a built dataset, or an unpacked package or zip. A listed file that is gone counts as removed. */
export function readRelease(folder: string): Release {
  if (!existsSync(join(folder, PACKAGE_FILE))) {
    throw new InputError(badRequest("not-built-dataset", { folder, PACKAGE_FILE }));
  }
  const { version, resources } = readJson<PackageFile>(join(folder, PACKAGE_FILE), "datapackage");
  const all = <File>(pattern: RegExp, schema: SchemaName): File[] =>
    resources
      .filter(({ path }) => pattern.test(path) && existsSync(join(folder, path)))
      .map(({ path }) => readJson<File>(join(folder, path), schema));
  return {
    version,
    tables: all(/^[\w-][\w.-]*\/table-(?!.*\.cells\.json)[^/]+\.json$/, "table"),
    formulas: all(/^[\w-][\w.-]*\/formulas\.json$/, "formulas"),
    errata: readJson<ErrataFile>(join(folder, "errata.json"), "errata").errata,
  };
}

function readJson<File>(path: string, schema: SchemaName): File {
  const text = new TextDecoder().decode(readBytes(path));
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new InputError(badRequest("not-valid-json", { path, cause: causeOf(error) }));
  }
  const format = (data as { format?: unknown } | null)?.format;
  if (typeof format === "number" && format > FORMAT)
    throw new InputError(badRequest("newer-format", { path, format, FORMAT }));
  validateJson(data, schema, path);
  return data as File;
}
