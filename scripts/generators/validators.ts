import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { jsonSchemaOf, SCHEMA_NAMES } from "../../dataset/publish/json-schemas.js";

/** The source of a module with a validator for each published schema. Compiling them would cost every build a tenth of its time. */
export function validatorsSource(): string {
  const ajv = new Ajv({ strict: true, code: { source: true } });
  for (const name of SCHEMA_NAMES) ajv.addSchema(jsonSchemaOf(name), name);
  const texts = Object.fromEntries(
    SCHEMA_NAMES.map((name) => [name, `${JSON.stringify(jsonSchemaOf(name), null, 2)}\n`]),
  );
  const code = standalone.default(ajv, Object.fromEntries(SCHEMA_NAMES.map((name) => [name, name])));
  return `${code}\nexports.texts = ${JSON.stringify(texts)};`;
}
