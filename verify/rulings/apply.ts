import { ofRuling } from "../../messages/rulings.js";
import { commonest, unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import { inTurn } from "../../primitives/phrase.js";
import type { Ruling } from "../../schema/rulings.js";
import { INHERITED_DOUBT } from "../expectation.js";
import type { Finding, JudgedTable } from "../verdict.js";
import { cellOf, doubtedLabel, expectOf, isAboutCells, reconsider } from "../verdict.js";
import type { Refuse } from "./cells-named.js";
import { findWild, valuesGiven } from "./cells-named.js";
import { flagContradictions } from "./contradictions.js";
import { findingsById, hasLapsed, lapseOf } from "./lapse.js";
import type { Outcome } from "./read.js";
import { concludeFromPage } from "./read.js";
export interface PlacedRuling extends Ruling {
  /** "file:line" */
  place: string;
}

const STATUS_AFTER = {
  read: "verified",
  verify: "verified",
  set: "verified",
  reject: "rejected",
  hold: "held",
} as const;

/** Applies rulings to the findings that they name. `lenient` passes over a ruling that has lapsed. */
export function applyRulings(
  standard: string,
  findings: readonly Finding[],
  tables: readonly JudgedTable[],
  rulings: readonly PlacedRuling[],
  lenient: boolean,
): void {
  const byId = findingsById(standard, findings);
  const seen = new Map<string, string>();
  const applied = new Map<Finding, Outcome>();
  for (const ruling of rulings) {
    const refuse: Refuse = (cause) => {
      throw new InputError(`${ruling.place}: the ruling on ${ruling.erratum} ${cause}`);
    };
    if (seen.has(ruling.erratum)) refuse(`conflicts with the one at ${seen.get(ruling.erratum)}. Keep one of them.`);
    seen.set(ruling.erratum, ruling.place);
    if (lenient && hasLapsed(ruling, byId)) continue;
    const lapse = lapseOf(ruling, byId);
    if (lapse !== undefined) refuse(`is stale: ${lapse} Rule again, or remove it.`);
    const finding = byId.get(ruling.erratum) as Finding;
    const { action, by, reason, modelLabelled = false } = ruling;
    finding.ruling = { action, by, modelLabelled, reason };
    if (!modelLabelled) finding.status = STATUS_AFTER[action];
    if (action === "hold") continue;
    const outcome = outcomeOf(finding, ruling, refuse);
    const wild = ruling.confirmed ? undefined : findWild(finding, ruling, tables, refuse);
    publish(ruling, outcome);
    if (wild) {
      finding.ruling.unconfirmed = ofRuling("unconfirmed", {
        place: ruling.place,
        value: wild.value,
        subject: finding.subject,
        known: wild.known,
      });
      for (const [cell] of outcome.cells) expectOf(cell, INHERITED_DOUBT);
    }
    applied.set(finding, outcome);
  }
  for (const { shadowed = [] } of findings)
    for (const cell of shadowed) if (doubtedLabel(cell.row)) expectOf(cell, INHERITED_DOUBT);
  // Two rulings may bear on one row, so contradictions are looked for when all have been made.
  for (const [finding, outcome] of applied) {
    const contradiction = flagContradictions(
      standard,
      finding,
      outcome.cells.map(([cell]) => cell),
    );
    if (finding.ruling && contradiction) finding.ruling.contradiction = contradiction;
    if (finding.status) settle(finding, outcome);
    else if (finding.ruling?.action === "set" && isAboutCells(finding)) finding.summary = ofRuling("model-set");
  }
}

function outcomeOf(finding: Finding, ruling: Ruling, refuse: Refuse): Outcome {
  if (ruling.action === "read") return concludeFromPage(finding, ruling, refuse);
  if (ruling.action === "set") return { cells: valuesGiven(finding, ruling, refuse), summary: ofRuling("set") };
  const cells = isAboutCells(finding) ? finding.verdicts : [];
  return ruling.action === "verify"
    ? { cells: cells.map((cell) => [cell, finding.expected ?? cell.value]), summary: ofRuling("verified") }
    : {
        cells: cells.map((cell) => [cell, commonest((cell.fault?.wrong ?? []).flatMap(({ value }) => value ?? []))]),
        summary: ofRuling("rejected"),
      };
}

function publish({ action, modelLabelled }: Ruling, { cells, origin }: Outcome): void {
  for (const [verdict, value] of cells) {
    reconsider(verdict, { ruling: { action, modelLabelled, value } });
    // A value that is recomputed is no surer than what it is computed from.
    const restsOnDoubt = verdict.column.restsOn.some((name) => cellOf(verdict.row, name).status === "suspect");
    if (action === "read" && origin === "print" && restsOnDoubt) expectOf(verdict, INHERITED_DOUBT);
  }
}

/** Brings what an erratum says of itself up to date with a person's ruling. */
function settle(finding: Finding, { cells, summary, origin }: Outcome): void {
  const rejected = finding.status === "rejected";
  finding.origin = origin ?? finding.origin;
  if (!isAboutCells(finding)) {
    finding.summary = finding.kind === "constant" && origin ? summary : inTurn(finding.summary, summary);
    const filled =
      cells.length > 0 && finding.verdicts.every(({ status }) => status !== "missing" && status !== "suspect");
    if (finding.ruling?.contradiction) finding.severity = "suspect";
    else if (rejected || (filled && finding.severity === "suspect")) finding.severity = "note";
    return;
  }
  const differing = unique(
    cells.flatMap(([{ readings }, value]) => readings.filter((reading) => reading.value !== value || reading.flaw)),
  );
  const doubted = finding.verdicts.some(({ status }) => status === "suspect" || status === "missing");
  const keepsCause = finding.ruling?.action === "verify" && (finding.severity === "error" || doubted);
  finding.summary = keepsCause ? inTurn(finding.summary, summary) : summary;
  if (doubted) finding.severity = "suspect";
  else finding.severity = differing.length > 0 ? "error" : "note";
  if (doubted || rejected) return;
  finding.expected = cells[0]?.[1] ?? finding.expected;
  if (differing.length > 0) finding.wrong = differing;
}
