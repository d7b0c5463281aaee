import { unique } from "../../primitives/collections.js";
import { didYouMean, listSome } from "../../primitives/wording.js";
import type { Ruling } from "../../schema/rulings.js";
import { quote } from "../core/triage.js";
import type { Finding } from "../core/verdict.js";
import { nameIn } from "./cells-named.js";
import { isAboutRows } from "./rows.js";
import type { Targets } from "./targets.js";

/** Why a ruling no longer rests on what it was made on, if it does not. */
export function lapseOf(ruling: Ruling, finding: Finding | undefined, known: () => string[]): string | undefined {
  if (!finding) return `there is no such erratum.${didYouMean(ruling.erratum, known())}`;
  // What a person saw on a page is so however OCR reads that page next time.
  if (ruling.action === "read" && finding.readings.every(({ cell }) => cell.page !== undefined)) return undefined;
  const present = unique(finding.readings.map(({ witness, cell }) => quote({ witness, text: cell.text })));
  const gone = ruling.readings.find((quoted) => !present.includes(quoted));
  const now =
    listSome(
      present.map((text) => `"${text}"`),
      6,
    ) || "gone";
  if (gone !== undefined) return `it quotes "${gone}", and the readings are now ${now}.`;
  return ruling.readings.length === 0 && present.length > 0
    ? `it quotes no reading, and the readings are now ${now}.`
    : undefined;
}

/** Whether a further witness has left a ruling without ground: it changed the readings, or filled the cells that it sets. */
export function hasLapsed(ruling: Ruling, targets: Targets): boolean {
  if (isAboutRows(ruling) || ruling.action === "proofread") return false;
  const finding = targets(ruling);
  const names = finding?.verdicts.map((cell) => nameIn(finding, cell)) ?? [];
  return (
    lapseOf(ruling, finding, () => []) !== undefined ||
    Object.keys(ruling.values ?? {}).some((name) => !names.includes(name))
  );
}
