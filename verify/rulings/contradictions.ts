import { ofRuling } from "../../messages/rulings.js";
import type { Words } from "../../primitives/phrase.js";
import { leadingExpectation } from "../core/decide.js";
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

/** What speaks against a ruled value that no reviewer can overrule: a proof, a binding check, or another table. */
function proofAgainst(cell: Verdict, findings: readonly Finding[]): Words | undefined {
  const law = cell.column.isKey ? undefined : leadingExpectation(cell);
  if (cell.value === undefined) return undefined;
  const broken = [
    ...(law?.authority === "proves" ? [law] : []),
    ...cell.expectations.filter(({ isBinding }) => isBinding),
  ];
  const proof = broken.find((one) => standingOf(cell.value, one) === "wrong");
  const clash = findings.find(({ kind, doubts, ruling }) => kind === "conflict" && !ruling && doubts?.includes(cell));
  const at = clash?.keys.findIndex((key) => clash.model?.idOf(key) === cell.row.id) ?? 0;
  return proof ? (proof.evidence()[0] ?? "") : (clash?.evidence[at] ?? clash?.evidence[0]);
}

/**
 * Whatever a ruling says, a published value that breaks a proof is suspect. A ruling on a label or an input reaches the
 * whole row, so the row is checked as it will be published.
 */
export function flagContradictions(
  standard: string,
  finding: Finding,
  ruled: readonly Verdict[],
  findings: readonly Finding[],
): Words | undefined {
  const { model } = finding;
  if (!model) return undefined;
  const id = findingId(standard, finding);
  const clashes = ruled.flatMap((cell) => {
    const reaches = ({ column }: Verdict): boolean =>
      column === cell.column || cell.column.isKey || column.restsOn.includes(cell.column.name);
    const broken = breaking(model, cell.row, valuesOf(cell.row)).filter(([other]) => reaches(other));
    const proof = proofAgainst(cell, findings);
    if (proof !== undefined) broken.push([cell, proof]);
    for (const flagged of broken.length > 0 ? [cell, ...broken.map(([other]) => other)] : []) {
      expectOf(flagged, INHERITED_DOUBT);
      if (!flagged.errata.includes(id)) flagged.errata.push(id);
    }
    return broken;
  });
  const [cell, derivation = ""] = clashes[0] ?? [];
  return cell && ofRuling("contradiction", { value: showValue(cell.value ?? "", cell.column), derivation });
}
