import type { Scope } from "../formula/evaluate.js";
import { compileLookups } from "../formula/lookups.js";
import { remember } from "../primitives/collections.js";
import type { Correction } from "../schema/corrigenda.js";
import type { Recipe } from "../schema/recipe.js";
import type { PlacedRuling } from "../schema/rulings.js";
import { tryInputs } from "./checks/inputs.js";
import { proveFormulas } from "./checks/prove.js";
import { doubtUnlisted, foreignRoster, listingOf } from "./checks/roster.js";
import { compareTables, runChecks } from "./checks/run-checks.js";
import { judgeByConsensus } from "./consensus/consensus.js";
import type { Votes } from "./core/cause.js";
import type { Model } from "./core/model.js";
import { compileModel, tableName } from "./core/model.js";
import { withRemarks } from "./core/remarks.js";
import type { Finding, JudgedTable, Witness } from "./core/verdict.js";
import { linkCells, valuesOf } from "./core/verdict.js";
import { account, findStrays } from "./judge/accounting.js";
import { collectFindings } from "./judge/findings.js";
import { judgeRow } from "./judge/rows.js";
import { noteMended } from "./judge/second-look.js";
import type { JudgedStatement } from "./judge/statements.js";
import { judgeStatements } from "./judge/statements.js";
import { distrust, findUnfounded, type Unfounded } from "./judge/unfounded.js";
import { allowForWear } from "./judge/wear.js";
import type { Copies, Copy } from "./rows/copies.js";
import { readCopies, requireTables } from "./rows/copies.js";
import { gatherRows } from "./rows/gather.js";
import { identifyRows } from "./rows/identify.js";
import { joinMisread } from "./rows/misread.js";
import type { Roster } from "./rows/support.js";
import { keysById } from "./rows/support.js";
import { applyRulings } from "./rulings/apply.js";
import { checkCorrigenda, markCorrected } from "./rulings/corrigenda.js";
import { followLabels } from "./rulings/follow-labels.js";
import { withSignatures } from "./rulings/proofread.js";
import { amendRows } from "./rulings/rows.js";

export interface JudgedStandard extends Omit<Copies, "explain"> {
  recipe: Recipe;
  witnesses: Witness[];
  tables: JudgedTable[];
  statements: JudgedStatement[];
  findings: Finding[];
  /** The formulas that were set aside, and only raise doubt. */
  unfounded?: readonly Unfounded[];
  explain?: Copies["explain"];
}

/**
 * Readings → verdicts and findings, for every table and statement of one standard. `others` are the standards that it takes
 * figures from or is compared with. A draft is made before all of them are known, and passes over rulings that need them.
 */
export function judgeStandard(
  recipe: Recipe,
  given: Witness[],
  rulings: readonly PlacedRuling[],
  others: readonly JudgedStandard[],
  corrections: readonly Correction[] = [],
  isDraft = false,
): JudgedStandard {
  const foreign = others.flatMap(({ tables }) => tables);
  const call = lookupsFor(recipe, foreign);
  const witnesses = given.map((witness) => withSignatures(recipe.id, witness, rulings));
  const votes = votesOf(witnesses);
  const models = recipe.tables.map((spec) => compileModel(recipe, spec, call));
  const read = readCopies(recipe, models, witnesses);
  requireTables(models, witnesses, read);
  const rows = judgeRows(models, read.copies, { rulings, corrections, foreign }, votes);
  const cells = judgeCells(judgeByConsensus(recipe, rows.map(tryInputs), foreign), foreign, corrections);
  const tables = cells.map((table) => withFindings(table, cells, foreign, read.copies));
  const unfounded = findUnfounded(tables);
  if (unfounded.length > 0)
    return { ...judgeStandard(distrust(recipe, unfounded), given, rulings, others, corrections, isDraft), unfounded };
  const statements = judgeStatements(recipe, witnesses, lookupsFor(recipe, [...foreign, ...tables]), votes);
  const findings = [
    ...statements.flatMap(({ finding }) => finding ?? []),
    ...tables.flatMap((table) => table.findings),
  ];
  const underCheck = witnesses.some(({ guest }) => guest);
  linkCells(recipe.id, findings);

  applyRulings(recipe.id, findings, tables, rulings, underCheck || isDraft);
  return { ...read, recipe, witnesses, tables: underCheck ? tables : tables.map(followLabels), statements, findings };
}

function lookupsFor(recipe: Recipe, tables: readonly JudgedTable[]): Scope["call"] {
  return compileLookups(recipe.lookups, (name) =>
    tables.find(({ model }) => `${model.standard}/${model.spec.id}` === name)?.rows.map(valuesOf),
  );
}

function votesOf(witnesses: readonly Witness[]): Votes {
  const guests = new Set(witnesses.filter(({ guest }) => guest).map(({ id }) => id));
  return ({ witness }) => !guests.has(witness);
}

function areSiblings(a: Model, b: Model): boolean {
  return a.spec.sameRows.includes(b.spec.id) || b.spec.sameRows.includes(a.spec.id);
}

/** What is known of a standard's rows from outside its witnesses. */
interface Beyond {
  rulings: readonly PlacedRuling[];
  corrections: readonly Correction[];
  /** The tables of other standards. */
  foreign: readonly JudgedTable[];
}

/** Entries → rows, each cell judged on its own readings. A roster is judged before the tables that it lists. */
function judgeRows(
  models: readonly Model[],
  copies: readonly Copy[],
  { rulings, corrections, foreign }: Beyond,
  votes: Votes,
): JudgedTable[] {
  const judged = new Map<Model, JudgedTable>();
  const judge = (model: Model): JudgedTable =>
    remember(judged, model, () => {
      const source = models.find((other) => other.spec.id === model.spec.roster);
      const roster = source && rosterOf(model, judge(source), votes);
      const related = copies.filter((copy) => !roster && !copy.witness.guest && areSiblings(model, copy.model));
      const identified = identifyRows(
        model,
        copies.filter((copy) => copy.model === model),
        related,
        roster,
        rulings,
      );
      const listed = joinMisread(model, identified, copies).map((copy) => ({
        ...copy,
        findings: [...copy.findings, ...findStrays(copy)],
      }));
      const listing = foreignRoster(model, foreign)?.rows.map(({ key }) => key) ?? [];
      const siblings = new Set([...related.flatMap(({ keys }) => [...keys.values()]), ...listing].map(model.idOf));
      const { drafts, findings } = amendRows(
        model,
        gatherRows(model, listed, { roster, siblings }),
        rulings,
        corrections,
      );
      return { model, findings, rows: drafts.map((draft) => judgeRow(model, draft, votes)), accounting: [] };
    });
  return models.map(judge);
}

function rosterOf(model: Model, source: JudgedTable, votes: Votes): Roster {
  const published = source.rows.filter((row) =>
    [...row.cells.values()].some(({ readings, status }) => status === "derived" || readings.some(votes)),
  );
  return {
    name: tableName(source.model),
    keys: keysById(
      model,
      published.map(({ key }) => key),
    ),
  };
}

/** Gives each cell all its expectations. A table draws on those before it as they are after the same step. */
function judgeCells(
  tables: readonly JudgedTable[],
  foreign: readonly JudgedTable[],
  corrections: readonly Correction[],
): JudgedTable[] {
  const proved = tables.reduce((all, table, at) => all.with(at, proveFormulas(table, all)), [...tables]);
  return proved.map(runChecks).map((table) => {
    const roster = listingOf(table, foreign);
    const listed = withRemarks(table, roster ? doubtUnlisted(table, roster) : []);
    const corrected = withRemarks(listed, [...checkCorrigenda(listed, corrections)]);
    return withRemarks(corrected, allowForWear(corrected));
  });
}

/** The table with a finding for each cause of its faults, and with every figure of its copies accounted for. */
function withFindings(
  table: JudgedTable,
  tables: readonly JudgedTable[],
  foreign: readonly JudgedTable[],
  copies: readonly Copy[],
): JudgedTable {
  const { model } = table;
  const siblings = tables.filter(
    (other) => areSiblings(model, other.model) && other.model.spec.roster !== model.spec.id && !model.spec.roster,
  );
  const compared = {
    ...table,
    findings: [...table.findings, ...compareTables(table, [...tables, ...foreign], siblings)],
  };
  const found = { ...table, findings: [...collectFindings(compared, tables).map(markCorrected), ...noteMended(table)] };
  return {
    ...found,
    accounting: account(
      found,
      copies.filter((copy) => copy.model === model),
    ),
  };
}
