import * as z from "zod";
import { capitalise } from "../../primitives/wording.js";
import { PUBLISHED_SCHEMAS, type SchemaName } from "../../schema/published.js";

export const SCHEMA_NAMES = Object.keys(PUBLISHED_SCHEMAS) as SchemaName[];

/** Draft 7, because editors, ajv and json-schema-to-typescript all read it alike. */
export function jsonSchemaOf(name: SchemaName): Record<string, unknown> {
  const title = `${capitalise(name)}File`;
  // A strict validator takes a list of types only where the second is null.
  const spelt = JSON.stringify(z.toJSONSchema(PUBLISHED_SCHEMAS[name], { target: "draft-7" }), (_, part) => {
    if (!Array.isArray(part?.type) || part.type.filter((type: string) => type !== "null").length < 2) return part;
    const { type: types, ...rest } = part;
    return { ...rest, anyOf: types.map((type: string) => ({ type })) };
  });
  return { title, ...JSON.parse(spelt) };
}
