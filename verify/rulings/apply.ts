import { ofRuling } from "../../messages/rulings.js";
import { unique } from "../../primitives/collections.js";
import { inTurn } from "../../primitives/phrase.js";
import type { Ruling } from "../../schema/rulings.js";
import { INHERITED_DOUBT } from "../core/expectation.js";
import type { Finding } from "../core/verdict.js";
import { cellOf, doubtedLabel, findingId, isAboutCells, linkCells } from "../core/verdict.js";
import { flagContradictions } from "./contradictions.js";
import type { Outcome } from "./read.js";
import { concludeFromPage } from "./read.js";
import { expectOf, reconsider } from "./reconsider.js";
import type { Resolved } from "./resolve.js";

const STATUS_AFTER: Partial<Record<Ruling["action"], Finding["status"]>> = { reject: "rejected", hold: "held" };

/** Publishes what the rulings give their cells, brings their findings up to date, and spreads the doubts that are left. */
export function applyRulings(standard: string, findings: readonly Finding[], resolved: readonly Resolved[]): Finding[] {
  linkCells(standard, findings);
  const applied = new Map<Finding, Outcome>();
  for (const one of resolved) {
    const { ruling, finding, unconfirmed } = one;
    const { action, by, reason, modelLabelled = false, value, values, wrong, shouldBe } = ruling;
    finding.ruling = { action, by, modelLabelled, reason, value, values, wrong, shouldBe };
    if (action === "hold") {
      if (!modelLabelled) finding.status = "held";
      continue;
    }
    const outcome = outcomeOf(one);
    publish(findingId(standard, finding), ruling, outcome);
    if (unconfirmed) {
      finding.ruling.unconfirmed = unconfirmed;
      for (const [cell] of outcome.cells) expectOf(cell, INHERITED_DOUBT);
    }
    applied.set(finding, outcome);
  }
  shareOutcomes(findings, applied);
  for (const { shadowed = [] } of findings)
    for (const cell of shadowed) if (doubtedLabel(cell.row)) expectOf(cell, INHERITED_DOUBT);
  // Two rulings may bear on one row, so contradictions are looked for when all have been made.
  for (const [finding, outcome] of applied) {
    const ruling = finding.ruling as NonNullable<Finding["ruling"]>;
    // A misprint with no known value is in doubt already.
    const claimed = outcome.misprint && outcome.misprint.expected === undefined ? [] : outcome.cells;
    const contradiction = flagContradictions(
      standard,
      finding,
      claimed.map(([cell]) => cell),
      findings,
    );
    if (contradiction) ruling.contradiction = contradiction;
    if (!ruling.modelLabelled && !isPartlyAnswered(finding)) {
      finding.status = STATUS_AFTER[ruling.action] ?? "verified";
      settle(finding, outcome);
    } else if (outcome.origin === "print" && finding.severity === "error" && finding.origin === "undetermined") {
      // A model's ruling cannot close an erratum, but if it sees the same wrong value on the page, that is a misprint.
      Object.assign(finding, { origin: "print", summary: ofRuling("model-saw") });
    } else if (ruling.modelLabelled && ruling.action === "set" && isAboutCells(finding))
      finding.summary = ofRuling("model-set");
  }
  for (const { doubts = [], status, verdicts } of findings) {
    const isSettled =
      (status === "verified" || status === "rejected") && verdicts.every((cell) => cell.status !== "suspect");
    for (const cell of isSettled ? [] : doubts)
      if (!cell.ruling || cell.ruling.modelLabelled) expectOf(cell, INHERITED_DOUBT);
  }
  return [...findings];
}

/** An answer for some cells of an erratum leaves it open for the rest. */
function isPartlyAnswered({ ruling, verdicts }: Finding): boolean {
  return ruling?.action !== "add" && ruling?.values !== undefined && verdicts.some((cell) => !cell.ruling);
}

/** If `read` rulings on other errata cover every cell of a finding, they answer that finding too. */
function shareOutcomes(findings: readonly Finding[], applied: Map<Finding, Outcome>): void {
  const readBy = new Map(
    [...applied].flatMap(([finding, { cells }]) =>
      finding.ruling?.action === "read" ? cells.map(([cell]) => [cell, finding] as const) : [],
    ),
  );
  for (const finding of findings.filter(
    ({ ruling, corrigendum, verdicts }) => !ruling && !corrigendum && verdicts.length > 0,
  )) {
    const [source] = finding.verdicts.every((cell) => readBy.has(cell))
      ? finding.verdicts.map((cell) => readBy.get(cell))
      : [];
    const outcome = source && applied.get(source);
    if (!outcome) continue;
    finding.ruling = { ...(source.ruling as NonNullable<Finding["ruling"]>) };
    applied.set(finding, {
      ...outcome,
      misprint: undefined,
      cells: finding.verdicts.map((cell) => [cell, cell.value]),
    });
  }
}

function outcomeOf(resolved: Resolved): Outcome {
  const { ruling, cells } = resolved;
  if (ruling.action === "read") return concludeFromPage(resolved);
  if (ruling.action === "add") return { cells, origin: "ocr", summary: ofRuling("page-fills") };
  if (ruling.action === "drop") return { cells, origin: "ocr", summary: ofRuling("verified") };
  return {
    cells,
    summary: ofRuling(ruling.action === "set" ? "set" : ruling.action === "reject" ? "rejected" : "verified"),
  };
}

function publish(id: string, { action, modelLabelled }: Ruling, { cells, origin, misprint }: Outcome): void {
  for (const [verdict, value] of cells) {
    reconsider(verdict, { ruling: { action, modelLabelled, value } });
    if (!verdict.errata.includes(id)) verdict.errata.push(id);
    if (misprint && misprint.expected === undefined) expectOf(verdict, INHERITED_DOUBT);
    // If the page misprints d2 and the d that it is recomputed from is suspect, the new d2 is suspect too.
    const restsOnDoubt = verdict.column.restsOn.some((name) => cellOf(verdict.row, name).status === "suspect");
    if (action === "read" && origin === "print" && restsOnDoubt) expectOf(verdict, INHERITED_DOUBT);
  }
}

/** Brings what an erratum says of itself up to date with a person's ruling. */
function settle(finding: Finding, { cells, summary, origin, misprint }: Outcome): void {
  if (finding.ruling?.contradiction && finding.ruling.action === "read" && !misprint)
    summary = ofRuling("page-disputed");
  if (misprint) {
    Object.assign(finding, {
      origin,
      summary,
      severity: finding.ruling?.contradiction ? "suspect" : "error",
      ...misprint,
    });
    return;
  }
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
  const doubted = finding.verdicts.some(
    ({ status }) => status === "suspect" || (status === "missing" && finding.ruling?.action !== "read"),
  );
  const keepsCause = finding.ruling?.action === "verify" && (finding.severity === "error" || doubted);
  finding.summary = keepsCause ? inTurn(finding.summary, summary) : summary;
  if (doubted) finding.severity = "suspect";
  else finding.severity = differing.length > 0 ? "error" : "note";
  if (doubted || rejected) return;
  finding.expected = cells.find(([{ column }]) => column.name === finding.column)?.[1] ?? finding.expected;
  if (differing.length > 0) finding.wrong = differing;
}
