import { distance } from "fastest-levenshtein";
import { namesIn, parseFormula } from "../../formula/parse.js";
import { ofCheck } from "../../messages/checks.js";
import { groupBy, memoise, unique } from "../../primitives/collections.js";
import type { Recipe } from "../../schema/recipe.js";
import type { Expectation } from "../core/expectation.js";
import type { Column, Model, Values } from "../core/model.js";
import { isUnsure } from "../core/readings.js";
import type { Remark } from "../core/remarks.js";
import { doubt, rowWith, underKey } from "../core/remarks.js";
import { UNSURE_LABEL } from "../core/support.js";
import { termsOf } from "../core/terms.js";
import type { JudgedTable, Row, Verdict } from "../core/verdict.js";
import { cellOf } from "../core/verdict.js";
import type { Claim } from "./claims.js";
import { claimsOf } from "./claims.js";
import type { Outcome } from "./vote.js";

/** Fewer figures than this under one label cannot put it in doubt. */
const MIN_UNDER_LABEL = 6;
/** One wrong figure is a slip of its own. It takes this many under one label to look for another, or to bear that one out. */
const MIN_DISSENT = 3;

interface Labelled {
  readonly labels: readonly Verdict[];
  readonly under: readonly Claim[];
  /**
   * Whether a figure is also printed under some other label. One that is not agrees with itself whatever its label is:
   * under a misprinted P = 8.5, the figures are all that is known of a pitch of 8.5.
   */
  isShared(claim: Claim): boolean;
}

/** Each printed label with the figures under it. */
function byLabel(claims: readonly Claim[], outcomes: ReadonlyMap<string, Outcome>): Labelled[] {
  const pairs = claims.flatMap((claim) =>
    claim.model.spec.key.map((name) => ({ claim, label: cellOf(claim.verdict.row, name) })),
  );
  return [...groupBy(pairs, ({ label }) => label.readings[0]?.cell).values()].map((group) => {
    const rows = new Set(group.map(({ label }) => label.row));
    const isElsewhere = (name: string): boolean =>
      outcomes.get(name)?.claims.some(({ verdict }) => !rows.has(verdict.row)) ?? false;
    return {
      labels: unique(group.map(({ label }) => label)),
      under: unique(group.map(({ claim }) => claim)),
      isShared: ({ quantities }) => quantities.length > 0 && quantities.every(isElsewhere),
    };
  });
}

/** Whether the rule for a figure uses a label, or a part of it. A tolerance that goes by a range of d says little of d. */
function dependsOn({ rule, verdict }: Claim, { name, parts = {} }: Column): boolean {
  const used = namesIn(parseFormula(rule.columns[verdict.column.name] ?? "0"));
  return [name, ...Object.keys(parts)].some((one) => used.includes(one));
}

/** The figures under a label bear it out, or else cast doubt on it and on their rows. */
export function judgeLabels(
  claims: readonly Claim[],
  outcomes: ReadonlyMap<string, Outcome>,
  agrees: (claim: Claim) => boolean,
): { remarks: Remark[]; mislabelled: Set<Row> } {
  const [remarks, mislabelled] = [[] as Remark[], new Set<Row>()];
  for (const { labels, under, isShared } of byLabel(claims, outcomes)) {
    if (under.length < MIN_UNDER_LABEL) continue;
    const isBorneOut = under.filter(agrees).length * 2 > under.length;
    const { column } = labels[0] as Verdict;
    const backers = under.filter(
      (claim) => !claim.byModel && agrees(claim) && isShared(claim) && dependsOn(claim, column),
    );
    for (const cell of labels) {
      const wasUnsure = cell.fault ? cell.fault.evidence.at(-1) === UNSURE_LABEL : cell.readings.some(isUnsure);
      const proof: Expectation = { source: "label", authority: "proves", value: cell.value, evidence: () => [] };
      remarks.push(
        isBorneOut
          ? { cell, backed: backers.length >= MIN_DISSENT, expectation: wasUnsure ? proof : undefined }
          : doubt(cell, ofCheck("column-breaks")),
      );
      if (!isBorneOut) mislabelled.add(cell.row);
    }
  }
  return { remarks, mislabelled };
}

/**
 * If the figures under "h8" are those that other tables print for h9, and this table has no h9, the label is wrong. Gives
 * each such row under its right label, or with its label in doubt where two would suit.
 */
export function mendLabels(
  recipe: Recipe,
  tables: readonly JudgedTable[],
  claims: readonly Claim[],
  outcomes: ReadonlyMap<string, Outcome>,
): Map<Row, Row> {
  const moved = new Map<Row, Row>();
  const expectedOf = (claim: Claim): string | undefined =>
    claim.evaluate((name) => outcomes.get(name)?.value)?.toString();
  const isRight = (claim: Claim): boolean => expectedOf(claim) === claim.verdict.value;
  const valuesIn = memoise((name) => unique(tables.flatMap(({ rows }) => rows.flatMap(({ key }) => key[name] ?? []))));
  const idsIn = new Map(tables.map(({ model, rows }) => [model, new Set(rows.map(({ id }) => id))]));
  for (const { labels, under, isShared } of byLabel(claims, outcomes)) {
    const [{ model }, { column, value: printed = "" }] = [under[0] as Claim, labels[0] as Verdict];
    const agreeing = under.filter(
      (claim) => isRight(claim) && (isShared(claim) || claim.quantities.length === 0),
    ).length;
    if (under.length - agreeing < MIN_DISSENT || labels.some((label) => label.column !== column)) continue;
    if (labels.some(({ row }) => row.overruled?.has(column.name))) continue;
    const taken = idsIn.get(model) as Set<string>;
    const keyWith = (row: Row, value: string): Values => ({ ...row.key, [column.name]: value });
    const suits = (value: string): boolean => {
      if (labels.some(({ row }) => taken.has(model.idOf(keyWith(row, value))))) return false;
      let [right, shared, wrong] = [0, 0, 0];
      for (const label of labels) {
        const row = withLabel(model, label, value);
        for (const claim of claimsOf({ model, rows: [row] }, recipe).filter(expectedOf)) {
          if (isRight(claim)) [right, shared] = [right + 1, shared + Number(isShared(claim))];
          else if (++wrong > MAX_STRAY_SHARE * under.length) return false;
        }
      }
      return shared >= MIN_DISSENT && right - agreeing >= MIN_DISSENT;
    };
    // Figures that are only unknown elsewhere may equal another size's by right. Then a roster is believed, and
    // without one a label that is one slip away is a doubt and no proof.
    const isRefuted = under.filter((claim) => expectedOf(claim) && !isRight(claim)).length >= MIN_DISSENT;
    if (!isRefuted && model.spec.roster) continue;
    const terms = column.parts && [...termsOf(column.parts).keys()];
    const used = valuesIn(column.name);
    const candidates = terms?.filter((one) => distance(one, printed) === 1 || used.includes(one)) ?? used;
    const [value, rival] = candidates.filter((one) => (isRefuted || distance(one, printed) <= MAX_SLIP) && suits(one));
    if (value === undefined) continue;
    const isProved = isRefuted && rival === undefined;
    const reason = ofCheck("relabelled", { column: column.name, value, printed, count: under.length, agreeing });
    const expectation: Expectation = { source: "label", authority: "proves", value, evidence: () => [reason] };
    for (const cell of labels) {
      const before = moved.get(cell.row) ?? cell.row;
      const row = isProved ? { ...before, ...underKey(model, before, keyWith(before, value)) } : before;
      taken.add(row.id);
      moved.set(cell.row, rowWith(row, [isProved ? { cell, expectation } : doubt(cell, reason)]));
    }
  }
  return moved;
}

/** Under the right label a figure in ten may be misprinted itself. Under the next class, one in five differs or more. */
const MAX_STRAY_SHARE = 0.1;
/** In characters. One digit can take a decimal sign with it: 1.5 misprinted as 1.0 is read as 1. */
const MAX_SLIP = 2;

function withLabel(model: Model, label: Verdict, value: string): Row {
  const { row, column } = label;
  const scope = model.scopeOf({ ...row.key, [column.name]: value });
  return { ...row, scope, cells: new Map(row.cells).set(column.name, { ...label, value }) };
}
