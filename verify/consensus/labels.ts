import { ofCheck } from "../../messages/checks.js";
import { groupBy, unique } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import type { Recipe } from "../../schema/recipe.js";
import type { Expectation } from "../core/expectation.js";
import type { Values } from "../core/model.js";
import { isUnsure } from "../core/readings.js";
import type { Remark } from "../core/remarks.js";
import { doubt, rowWith, underKey } from "../core/remarks.js";
import { UNSURE_LABEL } from "../core/support.js";
import type { JudgedTable, Row, Verdict } from "../core/verdict.js";
import { cellOf } from "../core/verdict.js";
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

/** The figures under a label bear it out, or else cast doubt on it and on their rows. */
export function judgeLabels(
  claims: readonly Claim[],
  agrees: (claim: Claim) => boolean,
): { remarks: Remark[]; mislabelled: Set<Row> } {
  const [remarks, mislabelled] = [[] as Remark[], new Set<Row>()];
  for (const { labels, under } of byLabel(claims)) {
    const isBorneOut = under.filter(agrees).length * 2 > under.length;
    for (const cell of labels) {
      const wasUnsure = cell.fault ? cell.fault.evidence.at(-1) === UNSURE_LABEL : cell.readings.some(isUnsure);
      const proof: Expectation = { source: "label", authority: "proves", value: cell.value, evidence: () => [] };
      remarks.push(
        isBorneOut
          ? { cell, backed: under.some(({ byModel }) => !byModel), expectation: wasUnsure ? proof : undefined }
          : doubt(cell, ofCheck("column-breaks")),
      );
      if (!isBorneOut) mislabelled.add(cell.row);
    }
  }
  return { remarks, mislabelled };
}

/** If all the figures under "h8" are those of h9, and the table has no h9, the label is wrong. Gives each such row under its right label. */
export function mendLabels(
  recipe: Recipe,
  tables: readonly JudgedTable[],
  claims: readonly Claim[],
  outcomes: ReadonlyMap<string, Outcome>,
): Map<Row, Row> {
  const moved = new Map<Row, Row>();
  const isRight = (claim: Claim): boolean =>
    claim.evaluate((name) => outcomes.get(name)?.value)?.toString() === claim.verdict.value;
  for (const { labels, under } of byLabel(claims)) {
    const [{ model }, { column, value: printed = "" }] = [under[0] as Claim, labels[0] as Verdict];
    const agreeing = under.filter(isRight).length;
    if (under.length - agreeing < MIN_DISSENT || labels.some((label) => label.column !== column)) continue;
    const table = tables.find((other) => other.model === model) as JudgedTable;
    const taken = new Set(table.rows.map((row) => (moved.get(row) ?? row).id));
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
    for (const cell of labels) {
      const before = moved.get(cell.row) ?? cell.row;
      const row = { ...before, ...underKey(model, before, keyWith(before, value)) };
      moved.set(
        cell.row,
        rowWith(row, [{ cell, expectation: { source: "label", authority: "proves", value, evidence } }]),
      );
    }
  }
  return moved;
}
