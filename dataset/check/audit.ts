import { ofLimits } from "../../messages/limits.js";
import { unique, uniqueBy } from "../../primitives/collections.js";
import type { Catalogue, Family } from "../../threads/data/catalogue.js";
import type { Finding } from "../../verify/core/verdict.js";
import { linkCells } from "../../verify/core/verdict.js";
import type { Checked } from "../../verify/guest/guest.js";
import { bareRecipe } from "../../verify/guest/guest.js";
import { faultyRows, setAsideUnsure } from "../../verify/guest/unsure.js";
import type { Audit } from "../../verify/threads/audit-table.js";
import { auditTable } from "../../verify/threads/audit-table.js";
import { referenceOf } from "../../verify/threads/compare.js";
import type { LimitsTable } from "../../verify/threads/limits-table.js";
import type { WrongFigure } from "../../verify/threads/tolerances.js";
import { mergeRepeats } from "../../verify/threads/tolerances.js";
import type { OpenWitness } from "../library/judge.js";
import { lookAgain } from "../library/judge.js";

/** Checks the tables of limits in a file. The ids of its errata begin with `standard`, or with that of the first family. */
export async function checkLimits(
  guest: OpenWitness,
  catalogue: Catalogue,
  found: readonly LimitsTable[],
  standard?: string,
): Promise<Checked & { limits: string[] }> {
  const families = unique(found.flatMap(({ sizes }) => sizes.flatMap((size) => size?.family ?? [])));
  const reference = referenceOf(catalogue);
  const foundations = uniqueBy(
    families.flatMap((family) =>
      Object.entries(catalogue.formulas(family.standard).lookups)
        .filter(([name]) => JSON.stringify(catalogue.formulas(family.standard).calculations).includes(`${name}(`))
        .map(([, { table }]) => catalogue.table(table)),
    ),
    ({ standardName }) => standardName,
  );
  const standards = foundations.map(({ standardName }) => standardName);
  const caveat = ofLimits(
    foundations.some(({ reliability }) => reliability.level === "second-hand") ? "second-hand" : "first-hand",
    { standards: standards.length > 0 ? standards : families.map(({ standardName }) => standardName) },
  );
  const recipe = bareRecipe(standard ?? (families[0] as Family).standard, guest.id, "Thread limits");
  const audit = (causes = new Map<Finding, WrongFigure>()): Audit[] =>
    found.map((table, at) => auditTable(table, String(at + 1), recipe, guest, reference, { caveat, causes }));
  await lookAgain([guest], () => audit().flatMap(({ tables }) => tables.map(faultyRows)));
  const causes = new Map<Finding, WrongFigure>();
  const audits = audit(causes);
  const tables = audits.flatMap((one) => one.tables);
  const unsure = tables.flatMap((table) => setAsideUnsure(guest.file, table));
  mergeRepeats(
    tables,
    new Map([...causes].filter(([finding]) => tables.some(({ findings }) => findings.includes(finding)))),
  );
  const findings = [...tables, ...audits].flatMap((one) => one.findings);
  linkCells(recipe.id, findings);
  return {
    view: { recipe, witnesses: [guest], tables, statements: [], findings, copies: [], unbound: new Map() },
    tables: audits
      .flatMap(({ checked }) => [...checked])
      .map(([{ model, rows }, cells]) => ({
        table: model.spec.id,
        caption: model.spec.caption ?? null,
        rows: rows.length,
        cells,
        lacking: 0,
        lackingRows: [],
      })),
    unchecked: [...unsure, ...audits.flatMap(({ unchecked }) => unchecked)],
    limits: unique([...families.map(({ standardName }) => standardName), ...standards]),
  };
}
