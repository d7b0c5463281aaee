import { visible } from "../../primitives/escapes.js";

/** Text from a source, made safe for a Markdown line or table cell. */
export function escapeMarkdown(text: string): string {
  return visible(text)
    .replace(/[\\`*[\]|$~]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;");
}

export function markdownTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  return [line(header), line(header.map(() => "---")), ...rows.map((row) => line(row.map(escapeMarkdown)))].join("\n");
}
