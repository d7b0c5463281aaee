import type { Scope } from "../formula/evaluate.js";
import { compileLookups } from "../formula/lookups.js";
import { remember } from "../primitives/collections.js";
import type { Correction } from "../schema/corrigenda.js";
import type { Recipe } from "../schema/recipe.js";
import type { PlacedRuling, Ruling } from "../schema/rulings.js";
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
import { nameFindings, valuesOf } from "./core/verdict.js";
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
import type { Identified } from "./rows/identify.js";
import { identifyGuest, identifyRows } from "./rows/identify.js";
import { joinMisread } from "./rows/misread.js";
import type { Roster } from "./rows/support.js";
import { keysById } from "./rows/support.js";
import type { RuledTable } from "./rulings/amend.js";
import { ruledTablesOf } from "./rulings/amend.js";
import { refuseRevived, withAmendments, withValuesInForce } from "./rulings/amendments.js";
import { applyRulings } from "./rulings/apply.js";
import type { AsRead, TableAsRead } from "./rulings/as-read.js";
import type { Published } from "./rulings/carry.js";
import { publishedIn, withRulings } from "./rulings/carry.js";
import { checkCorrigenda, markCorrected, withRowsOfCorrigenda } from "./rulings/corrigenda.js";
import { withSignatures } from "./rulings/proofread.js";
import type { Resolution } from "./rulings/resolve.js";
import { resolveRulings, targetsAsRead } from "./rulings/resolve.js";
import type { Targets } from "./rulings/targets.js";
import { targetsIn } from "./rulings/targets.js";

/** How the rulings stand between the standard as it was read and as it is published. */
export interface Ruled extends Pick<Resolution, "resolved" | "targets"> {
  readonly asRead: AsRead;
  readonly published: Published;
}

export interface JudgedStandard extends Omit<Copies, "explain"> {
  recipe: Recipe;
  witnesses: Witness[];
  tables: JudgedTable[];
  statements: JudgedStatement[];
  findings: Finding[];
  /** The formulas that were set aside, and only raise doubt. */
  unfounded?: readonly Unfounded[];
  explain?: Copies["explain"];
  /** A view of a file under check has none. */
  rulings?: Ruled;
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
  const judge = (
    copies: readonly Copy[],
    ruledTables?: Beyond["ruledTables"],
  ): AsRead & Pick<JudgedStandard, "statements"> => {
    const rows = judgeRows(models, copies, { ruledTables, corrections, amendments: recipe.amendments, foreign }, votes);
    const cells = judgeCells(judgeByConsensus(recipe, rows.map(tryInputs), foreign), foreign, corrections);
    const tables = cells.map((table, at) => ({ ...(rows[at] as TableAsRead), ...withFindings(table, cells, foreign) }));
    const statements = judgeStatements(recipe, witnesses, lookupsFor(recipe, [...foreign, ...tables]), votes);
    const findings = [
      ...statements.flatMap(({ finding }) => finding ?? []),
      ...tables.flatMap((table) => table.findings),
    ];
    nameFindings(recipe.id, findings);
    return { tables, statements, findings };
  };
  // Rulings name what the witnesses alone give. The checks then run again, on the ruled values.
  const isRuled = rulings.some(({ action }) => action !== "proofread");
  const underCheck = witnesses.some(({ guest }) => guest);
  const asRead = judge(isRuled ? read.copies.filter(({ witness }) => !witness.guest) : read.copies);
  const resolution = isRuled ? resolveRulings(recipe.id, asRead, rulings, underCheck || isDraft) : undefined;
  const ruledTables = resolution && ruledTablesOf(asRead, resolution.resolved);
  const last = ruledTables ? judge(read.copies, ruledTables) : asRead;
  for (const table of last.tables) refuseRevived(table);
  const unfounded = findUnfounded(last.tables);
  if (unfounded.length > 0)
    return { ...judgeStandard(distrust(recipe, unfounded), given, rulings, others, corrections, isDraft), unfounded };
  const published: Published = ruledTables ? publishedIn(last.tables, ruledTables) : (cell) => cell;
  const findings = resolution
    ? withRulings(recipe.id, asRead, last, resolution, published, underCheck ? "guest" : isDraft ? "draft" : "final")
    : applyRulings(recipe.id, last.findings, []);
  const tables = last.tables.map(({ model, rows }): JudgedTable => {
    const table = { model, rows, findings: findings.filter((finding) => finding.model === model), accounting: [] };
    return {
      ...table,
      accounting: account(
        table,
        read.copies.filter((copy) => copy.model === model),
      ),
    };
  });
  return {
    ...read,
    recipe,
    witnesses,
    tables,
    statements: last.statements,
    findings,
    rulings: {
      asRead,
      resolved: resolution?.resolved ?? [],
      published,
      targets: resolution?.targets ?? targetsAsRead(recipe.id, asRead),
    },
  };
}

/** Finds what a ruling is about: in the table as it was read, or else among the findings that other rulings have led to. */
export function targetsOf({ recipe, rulings, findings, tables }: JudgedStandard, all: readonly Ruling[] = []): Targets {
  const published = targetsIn(recipe.id, findings, tables, all);
  return (ruling) => rulings?.targets(ruling) ?? published(ruling);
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
  ruledTables?: ReadonlyMap<Model, RuledTable>;
  corrections: readonly Correction[];
  amendments: Recipe["amendments"];
  /** The tables of other standards. */
  foreign: readonly JudgedTable[];
}

/** Entries → rows, each cell judged on its own readings. A roster is judged before the tables that it lists. */
function judgeRows(
  models: readonly Model[],
  copies: readonly Copy[],
  { ruledTables, corrections, amendments = [], foreign }: Beyond,
  votes: Votes,
): TableAsRead[] {
  const judged = new Map<Model, TableAsRead>();
  const judge = (model: Model): TableAsRead =>
    remember(judged, model, () => {
      const source = models.find((other) => other.spec.id === model.spec.roster);
      const roster = source && rosterOf(model, judge(source), votes);
      const related = copies.filter((copy) => !roster && !copy.witness.guest && areSiblings(model, copy.model));
      const own = (guest: boolean): Copy[] =>
        copies.filter((copy) => copy.model === model && copy.witness.guest === guest);
      const ruledTable = ruledTables?.get(model);
      const voters =
        ruledTable?.copies ?? joinMisread(model, identifyRows(own(false), related, roster), copies).map(withStrays);
      const guests = own(true).map((guest) => withStrays(identifyGuest(guest, voters, roster)));
      const listing = foreignRoster(model, foreign)?.rows.map(({ key }) => key) ?? [];
      const siblings = new Set([...related.flatMap(({ keys }) => [...keys.values()]), ...listing].map(model.idOf));
      const gathered = gatherRows(model, [...voters, ...guests], { roster, siblings });
      const other = guests.length > 0 ? models.find(({ spec }) => spec.id === model.spec.alternative) : undefined;
      const listed = withRowsOfCorrigenda(model, gathered, corrections);
      const corrected = withAmendments(
        model,
        listed,
        amendments,
        other && !other.spec.alternative ? judge(other) : undefined,
      );
      const { drafts, findings } = ruledTable?.amend(corrected) ?? corrected;
      const rows = drafts
        .toSorted((a, b) => model.compareKeys(a.key, b.key))
        .map((draft) => judgeRow(model, draft, votes));
      return { model, findings, rows, accounting: [], copies: voters, kept: gathered.kept };
    });
  return models.map(judge);
}

function withStrays(copy: Identified): Identified {
  return { ...copy, findings: [...copy.findings, ...findStrays(copy)] };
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

/** The table with a finding for each cause of its faults. */
function withFindings(
  table: JudgedTable,
  tables: readonly JudgedTable[],
  foreign: readonly JudgedTable[],
): JudgedTable {
  const { model } = table;
  const siblings = tables.filter(
    (other) => areSiblings(model, other.model) && other.model.spec.roster !== model.spec.id && !model.spec.roster,
  );
  const compared = {
    ...table,
    findings: [...withValuesInForce(table), ...compareTables(table, [...tables, ...foreign], siblings)],
  };
  return { ...table, findings: [...collectFindings(compared, tables).map(markCorrected), ...noteMended(table)] };
}
