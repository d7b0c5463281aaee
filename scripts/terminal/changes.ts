import type { Change } from "../../dataset/publish/diff.js";
import { inSummary, ofChange } from "../../messages/summaries.js";
import { unique } from "../../primitives/collections.js";
import type { Erratum } from "../../schema/published.js";
import { authorOf } from "../../verify/core/triage.js";
import { say } from "./language.js";
/** Step, kind, place and what happened, as the cells of one line. */
export function describeChange(change: Change): [string, string, string, string] {
  const row = Object.entries(change.row ?? {}).map(([name, value]) => `${name}=${value}`);
  const where = [change.where, ...row, change.column].filter(Boolean).join(" ");
  return [
    change.step,
    say(ofChange(change.what)),
    where,
    "old" in change ? describeField(change.field, change.old, change.new) : say(ofChange(change.change)),
  ];
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function describeField(field: string | undefined, old: unknown, now: unknown): string {
  if (field === "ruling") {
    const show = (ruling?: Erratum["ruling"] | null): string =>
      say(
        ruling
          ? inSummary("ruling", { action: ruling.action, by: authorOf(ruling), reason: ruling.reason })
          : inSummary("no-ruling"),
      );
    return say(
      inSummary("ruling-changed", { old: show(old as Erratum["ruling"]), now: show(now as Erratum["ruling"]) }),
    );
  }
  const name = field === undefined ? "" : `${field} `;
  if (isRecord(old) && isRecord(now)) {
    const parts = unique([...Object.keys(old), ...Object.keys(now)]).filter(
      (key) => JSON.stringify(old[key]) !== JSON.stringify(now[key]),
    );
    return `${name.trim()}: ${parts.map((key) => describePart(key, old[key], now[key])).join("; ")}`;
  }
  return `${name}${old ?? "null"} → ${now ?? "null"}`;
}

function describePart(key: string, old: unknown, now: unknown): string {
  if (old === undefined || now === undefined) return `${key} ${say(ofChange(old === undefined ? "added" : "removed"))}`;
  return typeof old === "object" || typeof now === "object"
    ? `${key} ${say(ofChange("changed"))}`
    : `${key} ${old} → ${now}`;
}
