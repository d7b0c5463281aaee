import { badRuling } from "../../messages/errors/rulings.js";
import { unique } from "../../primitives/collections.js";
import type { Phrase } from "../../primitives/phrase.js";
import { some } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import type { Ruling } from "../../schema/rulings.js";
import { quote } from "../core/triage.js";
import type { Finding } from "../core/verdict.js";
import { nameIn } from "./cells-named.js";
import { isAboutRows } from "./rows.js";
import type { Targets } from "./targets.js";

/** Why a ruling is out of date, if it is: its erratum is gone, or it quotes "12,5" and the witness now has "12,8". */
export function lapseOf(ruling: Ruling, finding: Finding | undefined, known: () => string[]): Phrase | undefined {
  if (!finding) return badRuling("erratum-gone", { hint: didYouMean(ruling.erratum, known()) });
  // A `read` ruling says what the page has, so it holds even if OCR reads that page differently next time.
  if (ruling.action === "read" && finding.readings.every(({ cell }) => cell.page !== undefined)) return undefined;
  const present = unique(finding.readings.map(({ witness, cell }) => quote({ witness, text: cell.text })));
  const gone = ruling.readings.find((quoted) => !present.includes(quoted));
  const now =
    present.length > 0
      ? some(
          present.map((text) => `"${text}"`),
          6,
        )
      : badRuling("gone");
  if (gone !== undefined) return badRuling("quote-gone", { gone, now });
  return ruling.readings.length === 0 && present.length > 0 ? badRuling("no-quote", { now }) : undefined;
}

/** Whether an added witness has made a ruling obsolete, by changing the readings or filling the cells that it sets. */
export function hasLapsed(ruling: Ruling, targets: Targets): boolean {
  if (isAboutRows(ruling) || ruling.action === "proofread") return false;
  const finding = targets(ruling);
  const names = finding?.verdicts.map((cell) => nameIn(finding, cell)) ?? [];
  return (
    lapseOf(ruling, finding, () => []) !== undefined ||
    Object.keys(ruling.values ?? {}).some((name) => !names.includes(name))
  );
}
