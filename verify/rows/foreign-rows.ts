import { ofRow } from "../../messages/rows.js";
import { groupBy } from "../../primitives/collections.js";
import type { Phrase } from "../../primitives/phrase.js";
import type { Severity } from "../../schema/vocabulary.js";
import { ownReadings, tally } from "../bind/entry.js";
import type { Finding } from "../core/verdict.js";
import { tableFinding } from "../core/verdict.js";
import { differences } from "./candidates.js";
import type { Copy } from "./copies.js";
import type { Keyed } from "./extra-rows.js";
import { listRows } from "./extra-rows.js";

/** Up to this many unknown rows are reported singly. With more, only the first this many faulty ones are. */
const MAX_SINGLE_ROWS = 500;

/** A file under check may have any number of sizes of its own. Beyond a few hundred, they are checked and reported in bulk. */
export function takeForeignRows(
  { model, witness }: Copy,
  rows: readonly Keyed[],
  isKnown: (id: string) => boolean,
): { rows: readonly Keyed[]; findings: Finding[] } {
  const foreign = witness.guest ? rows.filter(({ key }) => !isKnown(model.idOf(key))) : [];
  if (foreign.length <= MAX_SINGLE_ROWS) return { rows, findings: [] };
  const groups = groupBy(
    foreign,
    ({ entry, key }) => tally(model, entry, key).misfit > 0 || differences(model, entry, key) > 0,
  );
  const [broken, sound] = [groups.get(true)?.slice(MAX_SINGLE_ROWS) ?? [], groups.get(false) ?? []];
  const report = (some: readonly Keyed[], name: string, severity: Severity, summary: Phrase): Finding[] => {
    const keys = some.map(({ key }) => key);
    const finding = tableFinding(model, {
      name: `extra-row/${witness.id}-${name}`,
      subject: ofRow("rows-of", { count: some.length, id: witness.id }),
      kind: "extra-row",
      severity,
      witness: witness.id,
      keys,
      summary,
      evidence: [listRows(model, keys)],
      readings: some.flatMap(({ entry }) => ownReadings(entry)),
      checked: model.exact.length > 0,
    });
    return some.length > 0 ? [finding] : [];
  };
  const bulk = new Set([...broken, ...sound]);
  return {
    rows: rows.filter((row) => !bulk.has(row)),
    findings: [
      ...report(broken, "broken", "error", ofRow("foreign-broken")),
      ...report(sound, "foreign", "suspect", ofRow("foreign-rows")),
    ],
  };
}
