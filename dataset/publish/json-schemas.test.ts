import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { jsonSchemaOf, SCHEMA_NAMES } from "./json-schemas.js";
import { validateJson } from "./validate.js";

test.each(SCHEMA_NAMES)("the %s schema is sound", (name) => {
  expect(new Ajv().validateSchema(jsonSchemaOf(name))).toBe(true);
});

test("a file that breaks its schema is refused", () => {
  const file = JSON.parse(readFileSync("dataset/v1/errata.json", "utf8"));
  file.errata[3].severity = "fatal";
  expect(() => validateJson(file, "errata", "errata.json")).toThrow(/errata.json: .*\/errata\/3\/severity/);
});
