import { compile, type JSONSchema } from "json-schema-to-typescript";
import type { SchemaName, TableFile } from "../../schema/published.js";
import { jsonSchemaOf } from "../publish/json-schemas.js";

const OPTIONS = { bannerComment: "", additionalProperties: false, ignoreMinAndMaxItems: true } as const;

/** The TypeScript type of a published file, from its JSON Schema. */
export function typeOfFile(name: SchemaName): Promise<string> {
  return compile(jsonSchemaOf(name) as JSONSchema, name, OPTIONS);
}

/** The type of one table's rows. A column can be null only in a table that is not fully recomputed, or that has a gap. */
export function typeOfRow({ columns, rows, key, reliability }: TableFile): Promise<string> {
  const properties = columns.map(({ name, title, unit, type }) => {
    const nullable =
      !key.includes(name) && (reliability.level === "approximate" || rows.some((row) => row[name] === null));
    return [
      name,
      {
        type: nullable ? [type, "null"] : type,
        description: `${title}${unit ? `, ${unit}` : ""}`.replaceAll("*/", "* /"),
      },
    ];
  });
  return compile(
    { type: "object", properties: Object.fromEntries(properties), required: columns.map(({ name }) => name) },
    "Row",
    OPTIONS,
  );
}
