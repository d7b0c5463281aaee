import { ofCell } from "../../messages/cells.js";
import { commonest } from "../../primitives/collections.js";
import type { Recipe } from "../../schema/recipe.js";
import { tableName } from "../core/model.js";
import type { JudgedTable } from "../core/verdict.js";
import { isAboutCells } from "../core/verdict.js";
import { linkedCells } from "./agrees.js";

type JudgedTables = { recipe: Recipe; tables: readonly JudgedTable[] };

/**
 * Adds to each finding about a cell what another standard prints for it, whichever of the two recipes declares the link.
 * That is evidence for a reviewer. It settles nothing, since another standard is no witness of this one.
 */
export function citeOtherStandards(own: JudgedTables, standards: readonly JudgedTables[]): void {
  const all = [own, ...standards].flatMap(({ tables }) => tables);
  for (const { model, findings } of own.tables) {
    for (const finding of findings.filter(isAboutCells)) {
      const [verdict] = finding.verdicts;
      for (const { table, twin } of verdict ? linkedCells(verdict, model, all) : []) {
        const printed = commonest(twin.readings.map(({ cell }) => cell.text));
        const other = standards.find(({ recipe }) => recipe.id === table.model.standard)?.recipe;
        if (printed !== undefined && other && other.id !== model.standard)
          finding.evidence = [
            ...finding.evidence,
            ofCell("other-standard", { standard: other.name, table: tableName(table.model), value: printed }),
          ];
      }
    }
  }
}
