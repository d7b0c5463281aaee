import { ofRuling } from "../../messages/rulings.js";
import type { Words } from "../../primitives/phrase.js";
import { INHERITED_DOUBT, standingOf } from "../core/expectation.js";
import type { Model, Values } from "../core/model.js";
import { expectationOf, showValue } from "../core/model.js";
import type { Finding, Row, Verdict } from "../core/verdict.js";
import { findingId, proofOf, valuesOf } from "../core/verdict.js";
import { expectOf } from "./reconsider.js";
/** The cells of a row that would break exact arithmetic if it had these values, each with that arithmetic. */
export function breaking(model: Model, row: Row, values: Values): [Verdict, Words][] {
  const scope = model.scopeOf(
    Object.fromEntries(Object.entries(values).filter(([name]) => !model.column(name).formula)),
  );
  return [...row.cells.values()].flatMap((cell): [Verdict, Words][] => {
    const value = values[cell.column.name];
    const law = proofOf(cell) ?? (cell.column.exact ? expectationOf(cell.column, scope) : undefined);
    return value !== undefined && law && standingOf(value, law) === "wrong" ? [[cell, law.evidence()[0] ?? ""]] : [];
  });
}

/**
 * Whatever a ruling says, a published value that breaks an exact formula is suspect. A ruling on a label or an input
 * reaches the whole row, so the row is checked as it will be published.
 */
export function flagContradictions(standard: string, finding: Finding, ruled: readonly Verdict[]): Words | undefined {
  const { model } = finding;
  if (!model) return undefined;
  const id = findingId(standard, finding);
  const clashes = ruled.flatMap((cell) => {
    const reaches = ({ column }: Verdict): boolean =>
      column === cell.column || cell.column.isKey || column.restsOn.includes(cell.column.name);
    const broken = breaking(model, cell.row, valuesOf(cell.row)).filter(([other]) => reaches(other));
    for (const flagged of broken.length > 0 ? [cell, ...broken.map(([other]) => other)] : []) {
      expectOf(flagged, INHERITED_DOUBT);
      if (!flagged.errata.includes(id)) flagged.errata.push(id);
    }
    return broken;
  });
  const [cell, derivation = ""] = clashes[0] ?? [];
  return cell && ofRuling("contradiction", { value: showValue(cell.value ?? "", cell.column), derivation });
}
