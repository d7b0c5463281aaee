import { readFileSync } from "node:fs";
import { unicodeEscape, visibleJson } from "../../primitives/escapes.js";
import { packagePath } from "../../primitives/package-path.js";

export interface PageParts {
  /** The whole element. */
  title: string;
  /** The names of its style sheets and its script among the compiled assets. */
  styles: readonly string[];
  script: string;
  /** What shows before the script has run. */
  body?: string;
  /** By the id of the element that holds each. */
  data: Readonly<Record<string, unknown>>;
}

/** One HTML file that loads nothing. */
export function offlinePage({ title, styles, script, body = "", data }: PageParts): string {
  const asset = (name: string): string => readFileSync(packagePath("dist", "assets", name), "utf8").trim();
  const blocks = Object.entries(data).map(
    ([id, value]) =>
      `<script type="application/json" id="${id}">${visibleJson(JSON.stringify(value)).replaceAll("<", unicodeEscape("<"))}</script>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
${title}
<link rel="icon" href="data:,">
<style>${styles.map(asset).join("")}</style>
</head>
<body>
<div id="page">${body}</div>
${blocks.join("\n")}
<script>${asset(script)}</script>
</body>
</html>
`;
}

/** How a report is known from a page that someone else wrote. */
export const REPORT_TITLE = "<title>Errata report</title>";
