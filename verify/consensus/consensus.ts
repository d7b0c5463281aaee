import { isSteady } from "../../extract/sightings.js";
import { showFigure } from "../../formula/explain.js";
import { ofCell } from "../../messages/cells.js";
import { ofCheck } from "../../messages/checks.js";
import { tableNamed } from "../../messages/sums.js";
import { groupBy, memoise, minBy, unique } from "../../primitives/collections.js";
import type { Phrase, Words } from "../../primitives/phrase.js";
import { inBoth, some } from "../../primitives/phrase.js";
import type { Recipe } from "../../schema/recipe.js";
import type { Interval } from "../core/expectation.js";
import { around } from "../core/expectation.js";
import { sumFor } from "../core/model.js";
import type { Remark } from "../core/remarks.js";
import { doubt, withRemarks } from "../core/remarks.js";
import type { JudgedTable, Verdict } from "../core/verdict.js";
import type { Claim, Known } from "./claims.js";
import { claimsOf, quantityNamed } from "./claims.js";
import { judgeLabels, mendLabels } from "./labels.js";
import type { Outcome } from "./vote.js";
import { countFigures, voicesOf, vote } from "./vote.js";

const MAX_CITED_ROWS = 5;
/** Both figures of a row may be wrong by chance, and hardly three. */
const MIN_IN_ROW = 3;
/** A rule is on trial like a formula: if it misses over this share of its column's figures, and several, it is mistyped. */
const MISSES = { share: 0.3, figures: 2 } as const;

/** Where the tables say one thing several times, the agreeing majority confirms a cell or convicts it. */
export function judgeByConsensus(
  recipe: Recipe,
  read: readonly JudgedTable[],
  foreign: readonly JudgedTable[],
): JudgedTable[] {
  let claims = read.flatMap((table) => claimsOf(table, recipe, foreign));
  let outcomes = vote(claims);
  const moved = mendLabels(recipe, read, claims, outcomes);
  const tables = read.map((table) => ({
    ...table,
    rows: table.rows.map((row) => moved.get(row) ?? row).sort((a, b) => table.model.compareKeys(a.key, b.key)),
  }));
  if (moved.size > 0) {
    const mended = new Set(moved.values());
    const fresh = tables.flatMap(({ model, rows }) =>
      claimsOf({ model, rows: rows.filter((row) => mended.has(row)) }, recipe, foreign),
    );
    claims = [...claims.filter(({ verdict }) => !moved.has(verdict.row)), ...fresh];
    outcomes = vote(claims);
  }
  const remarks = [...judgeClaims(recipe, claims, outcomes)];
  return tables.map((table) => withRemarks(table, remarks));
}

function* judgeClaims(
  recipe: Recipe,
  claims: readonly Claim[],
  outcomes: ReadonlyMap<string, Outcome>,
): Generator<Remark> {
  const known: Known = (quantity) => outcomes.get(quantity)?.value;
  const expected = new Map(claims.map((claim) => [claim, claim.evaluate(known)?.toString()]));
  const agrees = (claim: Claim): boolean => claim.verdict.value === expected.get(claim);
  const { remarks, mislabelled } = judgeLabels(claims, outcomes, agrees);
  yield* remarks;
  const weightOf = memoise((name) => {
    const { claims: agreeing } = outcomes.get(name) as Outcome;
    return { voices: voicesOf(agreeing), byModel: agreeing.every(({ byModel }) => byModel) };
  });
  const unfounded = new Set(
    [...groupBy(claims, ({ rule }) => rule).values()]
      .flatMap((own) => [...groupBy(own, ({ verdict }) => verdict.column).values()])
      .flatMap((own) => {
        const missing = own.filter((claim) => claim.printed && expected.get(claim) !== undefined && !agrees(claim));
        const figures = countFigures(missing);
        const isMistyped =
          figures >= MISSES.figures
            ? figures > MISSES.share * countFigures(own)
            : missing.length > 1 && missing.length === own.length;
        return isMistyped ? missing : [];
      }),
  );
  const printedIn = memoise((quantity) => {
    const plain = outcomes.get(quantity)?.claims.filter(({ isPlain }) => isPlain) ?? [];
    const first = minBy(plain, ({ model }) => recipe.tables.indexOf(model.spec));
    return first && tableNamed(`${recipe.id}/${first.model.spec.id}`, recipe.id);
  });
  const byRow = groupBy(claims, ({ verdict }) => verdict.row);
  for (const claim of claims) {
    const { verdict, rule, quantities } = claim;
    const value = expected.get(claim);
    if (value === undefined || mislabelled.has(verdict.row)) continue;
    const behind = quantities.map((name) => ({ name, ...(outcomes.get(name) as Outcome) }));
    const contested = behind.find(({ rivals }) => rivals.length > 0);
    if (contested) {
      const sides = [contested, ...contested.rivals].map((side) =>
        ofCheck("side", { value: String(side.value), rows: cite(side.claims) }),
      );
      yield doubt(verdict, ofCheck("too-thin", { name: quantityNamed(recipe, contested.name), sides }));
      continue;
    }
    const others = (outcome: Outcome): Claim[] => outcome.claims.filter((other) => other !== claim);
    if (behind.some((outcome) => others(outcome).length === 0)) continue;
    const weights = behind.map(({ name }) => weightOf(name));
    // One figure may be the slip itself, so it takes two to replace another. Where a whole row misses, its label or
    // its rule is likelier wrong than each of its figures.
    const inRow = byRow.get(verdict.row) ?? [];
    const mayReplace =
      weights.every(({ voices }) => voices > 1) &&
      !unfounded.has(claim) &&
      (inRow.length < MIN_IN_ROW || inRow.some(agrees));
    const derivation = (): Phrase =>
      ofCheck("consensus", { sum: sumFor(verdict.column, claim.explain(known, printedIn), value) });
    const evidence = (): Words[] => [
      derivation(),
      ...(rule.reason === undefined ? [] : [inBoth(rule.reason, rule.reasonRu)]),
      ...behind.map((outcome) => {
        const cited = {
          name: quantityNamed(recipe, outcome.name),
          value: showFigure(outcome.value),
          count: countFigures(others(outcome)),
          rows: cite(others(outcome)),
        };
        return ofCheck("agreed-by", cited);
      }),
    ];
    // Where nothing in a row agrees, and our reading of it is not steady, there may be no figure there at all.
    const isAdrift =
      !byRow.get(verdict.row)?.some(agrees) && verdict.readings.every(({ cell }) => cell.scanned && !isSteady(cell));
    if (isAdrift) yield doubt(verdict, derivation(), { expected: value, summary: ofCell("ocr-unsure") });
    else
      yield {
        cell: verdict,
        expectation: {
          source: "consensus",
          authority: agrees(claim) || mayReplace ? "proves" : "doubts",
          isEcho: agrees(claim) && weights.some(({ voices, byModel }) => voices < 2 || byModel),
          value,
          centre: Number(value),
          accepts: slackAround(value, verdict),
          figure: quantities.join() || undefined,
          derivation,
          evidence,
        },
      };
  }
}

function cite(claims: readonly Claim[]): Words {
  return some(unique(claims.map(({ model, verdict }) => `(${model.labelOf(verdict.row.key)})`)), MAX_CITED_ROWS);
}

function slackAround(value: string, { column, row }: Verdict): Interval | undefined {
  if (column.slack === "0" || column.formula !== undefined) return undefined;
  return around(Number(value), Number(column.slackOf(row.scope) ?? 0) * 10 ** -(column.decimals ?? 0));
}
