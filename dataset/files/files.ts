import { createHash } from "node:crypto";

/** The text of each file, by its path inside the dataset. */
export type Files = Map<string, string>;

export const PACKAGE_FILE = "datapackage.json";

export function sha256(content: Uint8Array | string): string {
  return `sha256:${createHash("sha256").update(content).digest("hex")}`;
}

/** JSON with one line for each item of a top-level list, so that a diff shows which row changed. */
export function formatJson(file: object): string {
  const fields = Object.entries(file).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const lines =
      Array.isArray(value) && typeof value[0] === "object"
        ? value.map((item) => `    ${JSON.stringify(item)}`)
        : undefined;
    return [`  ${JSON.stringify(name)}: ${lines ? `[\n${lines.join(",\n")}\n  ]` : JSON.stringify(value)}`];
  });
  return `{\n${fields.join(",\n")}\n}\n`;
}

export function tablePath(
  standard: string,
  table: string,
  ending: "json" | "csv" | "flags.csv" | "cells.json",
): string {
  return `${standard}/table-${table}.${ending}`;
}
