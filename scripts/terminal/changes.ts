import type { Change } from "../../dataset/publish/diff.js";

const MAX_SHOWN_LENGTH = 80;

/** Step, kind, place and what happened, as the cells of one line. */
export function describeChange(change: Change): [string, string, string, string] {
  const row = Object.entries(change.row ?? {}).map(([name, value]) => `${name}=${value}`);
  const show = (value: unknown): string => {
    const text = typeof value === "string" ? value : JSON.stringify(value);
    return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
  };
  const what =
    "old" in change
      ? `${change.field ? `${change.field} ` : ""}${show(change.old)} → ${show(change.new)}`
      : change.change;
  return [change.step, change.what, [change.where, ...row, change.column].filter(Boolean).join(" "), what];
}
