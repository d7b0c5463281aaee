import { createRequire } from "node:module";
import type { ValidateFunction } from "ajv";
import { badRequest } from "../../messages/errors/requests.js";
import { once } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { packagePath } from "../../primitives/package-path.js";
import type { SchemaName } from "../../schema/published.js";

/** Each published JSON Schema as text, and the validator that ajv made of it when the package was compiled. */
const compiled = once(
  () =>
    createRequire(import.meta.url)(packagePath("dist", "assets", "validators.cjs")) as Record<
      SchemaName,
      ValidateFunction
    > & { texts: Record<SchemaName, string> },
);

export function schemaTexts(): [SchemaName, string][] {
  return Object.entries(compiled().texts) as [SchemaName, string][];
}

export function validateJson(data: unknown, schema: SchemaName, path: string): void {
  const validate = compiled()[schema];
  if (validate(data)) return;
  const [error] = validate.errors ?? [];
  throw new InputError(
    badRequest("not-valid-file", { path, schema, it: error?.instancePath || "it", message: error?.message ?? "" }),
  );
}
