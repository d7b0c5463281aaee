import { needsSupport } from "../../extract/sightings.js";
import type { Voucher } from "../../schema/vocabulary.js";
import { VOUCHERS } from "../../schema/vocabulary.js";
import { linkedCells } from "../checks/agrees.js";
import { foreignRoster } from "../checks/roster.js";
import { leadingExpectation } from "../core/decide.js";
import { standingOf } from "../core/expectation.js";
import { isPinned } from "../core/support.js";
import type { JudgedTable, Verdict } from "../core/verdict.js";

/** What bears out the published value of each cell of a table. `tables` are those that it may be compared with. */
export function vouchersIn(table: JudgedTable, tables: readonly JudgedTable[]): (verdict: Verdict) => Voucher[] {
  const { model } = table;
  const isLinked = tables.some((table) => table.model.spec.checks.some(({ check }) => check === "agrees"));
  // A roster in another standard and the table that it lists bear out each other's keys.
  const listed = new Set(
    tables
      .filter((other) => foreignRoster(model, [other]) ?? foreignRoster(other.model, [table]))
      .flatMap(({ rows }) => rows.map(({ key }) => model.idOf(key))),
  );
  return (verdict) => {
    const { value, status, readings, votes, ruling, column, row } = verdict;
    if (value === undefined || status === "suspect") return [];
    const law = leadingExpectation(verdict);
    const source = law && !law.isEcho && standingOf(value, law) !== "wrong" ? law.source : undefined;
    const agreeing = readings.filter((reading) => votes(reading) && reading.value === value && !reading.flaw);
    const isPrintedTwice = ({ twin }: { twin: Verdict }): boolean =>
      twin.value === value && twin.readings.some((reading) => reading.value === value);
    const found: Record<Voucher, boolean | undefined> = {
      formula: (source === "formula" && !column.lookedUp) || (source !== "formula" && isPinned(model, verdict)),
      consensus: source === "consensus" || verdict.backed,
      table:
        (source === "formula" && column.lookedUp) ||
        (column.isKey && listed.has(model.idOf(row.key))) ||
        (isLinked && !column.isKey && linkedCells(verdict, model, tables).some(isPrintedTwice)),
      witness: agreeing.some(({ witness }) => witness !== agreeing[0]?.witness),
      // Two engines that agree on the digits of a label say nothing of which row it heads.
      engines:
        !column.isKey &&
        agreeing.some(({ cell }) => cell.scanned && !needsSupport({ text: cell.text, sightings: cell.sightings })),
      reviewer: (ruling && !ruling.modelLabelled) || agreeing.some(({ cell }) => cell.proofread),
      corrigendum: law?.corrigendum !== undefined,
    };
    return VOUCHERS.filter((name) => found[name]);
  };
}
