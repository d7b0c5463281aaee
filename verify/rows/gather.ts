import { ofRow } from "../../messages/rows.js";
import { isDefined, remember } from "../../primitives/collections.js";
import type { Phrase } from "../../primitives/phrase.js";
import { some } from "../../primitives/phrase.js";
import type { Entry, Placed } from "../bind/entry.js";
import { ownReadings } from "../bind/entry.js";
import type { Model, Values } from "../core/model.js";
import { usesKey } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import type { Finding, Row, Witness } from "../core/verdict.js";
import { tableFinding } from "../core/verdict.js";
import { repairOf } from "../damage/damage.js";
import type { Keyed } from "./extra-rows.js";
import { siftRows, traceExtraRows } from "./extra-rows.js";
import { takeForeignRows } from "./foreign-rows.js";
import type { Identified } from "./identify.js";
import { takeDisplacedLabels } from "./labels.js";
import { findEmptyCells, findLostRows } from "./lost.js";
import { findMisplaced } from "./order.js";
import type { Roster } from "./support.js";

/** One row, with what each witness says of it. */
export interface Draft {
  readonly id: string;
  readonly key: Values;
  readonly entries: ReadonlyMap<Witness, Keyed>;
  /** Entries that repeat it with other values. */
  readonly rivals: readonly Entry[];
  /** Why its label is in doubt. */
  readonly doubts: readonly Phrase[];
  readonly attested: boolean;
  /** The name of the finding that says why no witness has it. */
  readonly lost?: string;
  readonly readAs?: string;
  readonly amended?: Row["amended"];
  /** For each column that a ruling gives a value, what it makes of the witnesses' readings. */
  readonly ruled?: ReadonlyMap<string, Overrule>;
}

export interface Overrule {
  readings(own: readonly CellReading[]): CellReading[];
  readonly isDash: boolean;
}

export interface Gathered {
  readonly drafts: readonly Draft[];
  readonly findings: readonly Finding[];
}

export interface Neighbours {
  readonly roster?: Roster;
  /** Rows that tables of the same sizes hold. */
  readonly siblings: ReadonlySet<string>;
}

interface Claims {
  key: Values;
  entries: Map<Witness, Keyed>;
  rivals: Entry[];
}

/** Lays the witnesses' entries side by side, row by row, and reports the rows that one of them adds or lacks. */
export function gatherRows(
  model: Model,
  copies: readonly Identified[],
  neighbours: Neighbours,
): Gathered & { kept: ReadonlySet<Placed> } {
  const kept: Keyed[] = [];
  const claims = new Map<string, Claims>();
  const claimsOn = (id: string, key: Values): Claims =>
    remember(claims, id, () => ({ key, entries: new Map(), rivals: [] }));
  const found: Finding[] = [];
  const misplaced = new Map<Witness, Keyed[]>();
  for (const copy of copies) {
    const { witness } = copy;
    const sifted = siftRows(copy, neighbours.roster);
    if (!witness.guest) for (const row of sifted.kept) kept.push(row);
    const labelled = takeDisplacedLabels(copy, sifted.kept);
    const { rows, findings } = takeForeignRows(
      copy,
      labelled.rows,
      (id) => claims.has(id) || Boolean(neighbours.roster),
    );
    found.push(...copy.findings, ...sifted.findings, ...labelled.findings, ...findings);
    misplaced.set(witness, repairOf(copy.damage).scrambled ? [] : findMisplaced(model, rows));
    for (const row of rows) {
      const id = model.idOf(row.key);
      const [{ entries, rivals }, rival] = [claimsOn(id, row.key), sifted.rivals.get(id)];
      entries.set(witness, row);
      if (rival && !witness.guest) rivals.push(rival);
    }
  }
  for (const [id, key] of neighbours.roster?.keys ?? []) claimsOn(id, key);
  const witnesses = copies.map(({ witness }) => witness);
  const full = witnesses.filter(({ guest, partial }) => !guest && !partial);
  // The order of the rows is the only check of a label that no formula uses.
  const disordered = new Set(usesKey(model) ? [] : [...misplaced].flatMap(([{ guest }, rows]) => (guest ? [] : rows)));
  const weighed = [...claims].map(([id, claim]) => weigh(model, id, claim, full, neighbours, disordered));
  const drafts = weighed.flatMap(({ draft }) => draft ?? []).sort((a, b) => model.compareKeys(a.key, b.key));
  const sure = new Set(drafts.filter(({ doubts }) => !doubts.includes(OUT_OF_ORDER)).map(({ id }) => id));
  const findings = [
    ...traceExtraRows(model, found, witnesses),
    ...weighed.flatMap(({ finding }) => finding ?? []),
    ...[...misplaced].flatMap(([witness, rows]) =>
      reportOrder(
        model,
        witness,
        rows.filter(({ key }) => sure.has(model.idOf(key))),
      ),
    ),
    ...witnesses.flatMap((witness) => [
      ...findLostRows(model, witness, drafts),
      ...findEmptyCells(model, witness, drafts),
    ]),
  ];
  const published = new Set(drafts.map(({ id }) => id));
  return { drafts, findings, kept: new Set(kept.filter(({ key }) => published.has(model.idOf(key)))) };
}

const OUT_OF_ORDER = ofRow("breaks-order");

/** Settles how sure it is that a row exists. A row judged not to exist gets a finding and no draft. */
function weigh(
  model: Model,
  id: string,
  claim: Claims,
  full: readonly Witness[],
  { roster, siblings }: Neighbours,
  disordered: ReadonlySet<Keyed>,
): { draft?: Draft; finding?: Finding } {
  const [voter, second] = [...claim.entries].filter(([witness]) => !witness.guest);
  const attested = Boolean(
    roster || siblings.has(id) || second || (voter && claim.entries.size > 1 && !voter[1].rival),
  );
  const draft: Draft = { ...claim, id, attested, doubts: [] };
  const report = (kind: "missing-row" | "extra-row", summary: Phrase, more: Partial<Finding> = {}): Finding =>
    tableFinding(model, {
      name: `${id}/${kind}`,
      subject: model.labelOf(claim.key),
      keys: [claim.key],
      kind,
      severity: "suspect",
      summary,
      readings: kind === "extra-row" ? [...claim.entries.values()].flatMap(({ entry }) => ownReadings(entry)) : [],
      ...more,
    });
  if (!voter && roster) {
    const finding = report(
      "missing-row",
      ofRow(model.exact.length > 0 ? "lost-derived" : "lost-missing", { roster: roster.name }),
    );
    return { draft: { ...draft, lost: finding.name }, finding };
  }
  if (!voter) return { draft, finding: report("extra-row", ofRow("foreign-row")) };
  if (attested) return { draft };
  const [holder, row] = voter;
  const lacking = row.vouched ? undefined : full.find((witness) => witness !== holder);
  if (lacking && (siblings.size > 0 || holder.partial)) {
    const summary = ofRow(siblings.size > 0 ? "only-here-siblings" : "only-here", { id: holder.id, other: lacking.id });
    return { finding: report("extra-row", summary, siblings.size > 0 ? { severity: "error", origin: "ocr" } : {}) };
  }
  const doubts = [
    lacking && ofRow("only-here-unsettled", { id: holder.id }),
    row.rival && ofRow("suits-too", { row: model.labelOf(row.rival) }),
    disordered.has(row) ? OUT_OF_ORDER : undefined,
  ];
  return { draft: { ...draft, doubts: doubts.filter(isDefined) } };
}

function reportOrder(model: Model, { id }: Witness, rows: readonly Keyed[]): Finding[] {
  if (rows.length === 0) return [];
  const keys = rows.map(({ key }) => key);
  const summary = ofRow("out-of-order", { rows: some(keys.map(model.labelOf)) });
  const readings = rows.flatMap(({ entry }) => ownReadings(entry));
  return [
    tableFinding(model, { name: `layout/${id}-order`, subject: ofRow("order-of", { id }), summary, keys, readings }),
  ];
}
