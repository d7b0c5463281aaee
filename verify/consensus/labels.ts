import { ofCheck } from "../../messages/checks.js";
import { groupBy, unique } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import type { Recipe } from "../../schema/recipe.js";
import type { Values } from "../core/model.js";
import { isUnsure } from "../core/readings.js";
import type { JudgedTable, Row, Verdict } from "../core/verdict.js";
import { cellOf, doubt, expectOf, moveRow } from "../core/verdict.js";
import { UNSURE_LABEL } from "../judge/rows.js";
import type { Claim } from "./claims.js";
import { claimsOf } from "./claims.js";
import type { Outcome } from "./vote.js";

/** Fewer figures than this under one label say nothing about the label. */
const MIN_UNDER_LABEL = 6;
/** One wrong figure is a slip of its own. It takes this many under one label to look for another. */
const MIN_DISSENT = 3;

interface Labelled {
  readonly labels: readonly Verdict[];
  readonly under: readonly Claim[];
}

/** Each printed label with the figures under it, where there are enough of them. */
function byLabel(claims: readonly Claim[]): Labelled[] {
  const pairs = claims.flatMap((claim) =>
    claim.model.spec.key.map((name) => ({ claim, label: cellOf(claim.verdict.row, name) })),
  );
  return [...groupBy(pairs, ({ label }) => label.readings[0]?.cell).values()]
    .map((group) => ({
      labels: unique(group.map(({ label }) => label)),
      under: unique(group.map(({ claim }) => claim)),
    }))
    .filter(({ under }) => under.length >= MIN_UNDER_LABEL);
}

/** The figures under a label bear it out, or else cast doubt on it. Returns the rows under labels in doubt. */
export function judgeLabels(claims: readonly Claim[], agrees: (claim: Claim) => boolean): Set<Row> {
  const mislabelled = new Set<Row>();
  for (const { labels, under } of byLabel(claims)) {
    const isBorneOut = under.filter(agrees).length * 2 > under.length;
    for (const label of labels) {
      if (isBorneOut) label.backing = "consensus";
      if (!isBorneOut) {
        doubt(label, ofCheck("column-breaks"));
        mislabelled.add(label.row);
      } else if (label.fault ? label.fault.evidence.at(-1) === UNSURE_LABEL : label.readings.some(isUnsure)) {
        expectOf(label, { source: "label", authority: "proves", value: label.value, evidence: () => [] });
      }
    }
  }
  return mislabelled;
}

/** Where every figure under a label is right for just one other label, which is free, the label is wrong. Returns the rows moved. */
export function mendLabels(
  recipe: Recipe,
  tables: readonly JudgedTable[],
  claims: readonly Claim[],
  outcomes: ReadonlyMap<string, Outcome>,
): Set<Row> {
  const moved = new Set<Row>();
  const isRight = (claim: Claim): boolean =>
    claim.evaluate((name) => outcomes.get(name)?.value)?.toString() === claim.verdict.value;
  for (const { labels, under } of byLabel(claims)) {
    const [{ model }, { column, value: printed = "" }] = [under[0] as Claim, labels[0] as Verdict];
    const agreeing = under.filter(isRight).length;
    if (under.length - agreeing < MIN_DISSENT || labels.some((label) => label.column !== column)) continue;
    const table = tables.find((other) => other.model === model) as JudgedTable;
    const taken = new Set(table.rows.map(({ id }) => id));
    const keyWith = (row: Row, value: string): Values => ({ ...row.key, [column.name]: value });
    const suits = (value: string): boolean =>
      labels.every((label) => {
        const row = { ...label.row, cells: new Map(label.row.cells).set(column.name, { ...label, value }) };
        return !taken.has(model.idOf(keyWith(row, value))) && claimsOf({ model, rows: [row] }, recipe).every(isRight);
      });
    const [value, rival] = unique(table.rows.flatMap(({ key }) => key[column.name] ?? [])).filter(suits);
    if (value === undefined || rival !== undefined) continue;
    const evidence = (): Words[] => [
      ofCheck("relabelled", { column: column.name, value, printed, count: under.length, agreeing }),
    ];
    for (const label of labels) {
      expectOf(label, { source: "label", authority: "proves", value, evidence });
      moveRow(model, label.row, keyWith(label.row, value));
      moved.add(label.row);
    }
    table.rows.sort((a, b) => model.compareKeys(a.key, b.key));
  }
  return moved;
}
