import type { LimitsFile, SchemaName } from "../../schema/published.js";
import { FORMAT } from "../../schema/vocabulary.js";
import { ERRATA_FIELDS, errataCsv, flaggedCells, tableCsv, withFlags } from "../files/csv.js";
import { csvSchema, describeFile, describePackage, type Resource, schemaPath } from "../files/datapackage.js";
import { type Files, formatJson, PACKAGE_FILE, tablePath } from "../files/files.js";
import type { Dataset } from "./dataset.js";
import { errataMarkdown } from "./errata-markdown.js";
import { schemaTexts, validateJson } from "./validate.js";

/** Every file of the dataset. Each JSON file is validated against the schema that is published with it. */
export function renderDataset(
  dataset: Dataset,
  pages: Readonly<Record<string, string>>,
  limits: readonly LimitsFile[],
): Files {
  const files: Files = new Map();
  const resources: Resource[] = [];
  const add = (path: string, content: string, more?: Partial<Resource>): void => {
    files.set(path, content);
    resources.push(describeFile(path, content, more));
  };
  const checked = (path: string, schema: SchemaName, file: object): string => {
    validateJson(file, schema, path);
    return formatJson(file);
  };
  const addJson = (path: string, schema: SchemaName, file: object): void =>
    add(path, checked(path, schema, file), { jsonSchema: schemaPath(schema) });
  const addCsv = (path: string, table: Pick<LimitsFile, "key" | "columns" | "rows">): void =>
    add(path, tableCsv(table), csvSchema(table));
  const { version, errata } = dataset;
  for (const { table, cells } of dataset.tables) {
    addJson(tablePath(table.standard, table.table, "json"), "table", table);
    addCsv(tablePath(table.standard, table.table, "csv"), table);
    if (table.statuses.suspect) addCsv(tablePath(table.standard, table.table, "flags.csv"), withFlags(table));
    addJson(tablePath(table.standard, table.table, "cells.json"), "cells", cells);
  }
  for (const formulas of dataset.formulas) addJson(`${formulas.standard}/formulas.json`, "formulas", formulas);
  for (const table of limits) {
    addJson(`limits/${table.family}.json`, "limits", table);
    addCsv(`limits/${table.family}.csv`, table);
  }
  addCsv("flagged.csv", flaggedCells(dataset.tables.map(({ table }) => table)));
  addJson("errata.json", "errata", { format: FORMAT, version, errata });
  add("errata.csv", errataCsv(errata), csvSchema({ columns: ERRATA_FIELDS, key: ["id"] }));
  add("ERRATA.md", errataMarkdown(dataset));
  for (const [path, text] of Object.entries(pages)) add(path, text);
  for (const [name, text] of schemaTexts()) add(schemaPath(name), text);
  return files.set(
    PACKAGE_FILE,
    checked(PACKAGE_FILE, "datapackage", describePackage(version, dataset.witnesses, resources)),
  );
}
