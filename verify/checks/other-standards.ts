import { ofCell } from "../../messages/cells.js";
import { commonest } from "../../primitives/collections.js";
import type { Recipe } from "../../schema/recipe.js";
import { tableName } from "../core/model.js";
import type { Finding, JudgedTable } from "../core/verdict.js";
import { isAboutCells } from "../core/verdict.js";
import { linkedCells } from "./agrees.js";

type JudgedTables = { recipe: Recipe; tables: readonly JudgedTable[] };

/**
 * Adds to a finding about a cell what another standard prints for it, whichever of the two recipes declares the link.
 * That is evidence for a reviewer. It settles nothing, since another standard is no witness of this one.
 */
export function citeOtherStandards(finding: Finding, own: JudgedTables, standards: readonly JudgedTables[]): Finding {
  const {
    model,
    verdicts: [verdict],
  } = finding;
  if (!model || !verdict || !isAboutCells(finding)) return finding;
  const cited = linkedCells(
    verdict,
    model,
    [own, ...standards].flatMap(({ tables }) => tables),
  ).flatMap(({ table, twin }) => {
    const printed = commonest(twin.readings.map(({ cell }) => cell.text));
    const other = standards.find(({ recipe }) => recipe.id === table.model.standard)?.recipe;
    return printed !== undefined && other && other.id !== model.standard
      ? ofCell("other-standard", { standard: other.name, table: tableName(table.model), value: printed })
      : [];
  });
  return { ...finding, evidence: [...finding.evidence, ...cited] };
}
