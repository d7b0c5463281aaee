import { inSummary } from "../../messages/summaries.js";
import { largest } from "../../primitives/collections.js";
import { visible, visibleJson } from "../../primitives/escapes.js";
import { say } from "./language.js";

export const EXIT = { done: 0, found: 1, failed: 2 } as const;

/** Results. Every line is made safe here, so no caller can forget to. */
export function print(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(visible).join("\n")}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${visibleJson(JSON.stringify(value, null, 2))}\n`);
}

/** Progress, warnings and errors. */
export function tell(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? "\r\u001b[K" : ""}${visible(message)}\n`);
}

export function tellError(message: string): void {
  tell(say(inSummary("error", { message: message })));
}

const BAR_WIDTH = 24;

export const REPORTERS = {
  onWarning: (message: string): void => tell(say(inSummary("warning", { message: message }))),
  onFile: (done: number, total: number, file: string): void => tell(`[${done + 1}/${total}] ${file}`),
  onProgress(done: number, total: number, file: string): void {
    if (!process.stderr.isTTY) return;
    const bar = "█".repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, "░");
    const line = `${bar} ${say(inSummary("progress", { done, total }))}  ${visible(file)}`.slice(
      0,
      (process.stderr.columns || 80) - 1,
    );
    process.stderr.write(`\r\u001b[K${done < total ? line : ""}`);
  },
};

/** Pads cells into columns. A column of figures is set flush right. */
export function columns(rows: readonly (readonly string[])[], gap = "  "): string[] {
  const safe = rows.map((row) => row.map(visible));
  const layout = Array.from({ length: largest(safe.map((row) => row.length)) }, (_, at) => {
    const cells = safe.map((row) => row[at] ?? "");
    const filled = cells.filter(Boolean);
    return {
      width: largest(cells.map((cell) => cell.length)),
      right: filled.filter((cell) => /^[+−-]?[\d.,]+\??$/.test(cell)).length * 2 >= Math.max(1, filled.length),
    };
  });
  return safe.map((row) =>
    row
      .map((cell, at) => (layout[at]?.right ? cell.padStart(layout[at].width) : cell.padEnd(layout[at]?.width ?? 0)))
      .join(gap)
      .trimEnd(),
  );
}
