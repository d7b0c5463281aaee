import { ofLaw } from "../../messages/laws.js";
import { ofUnchecked } from "../../messages/unchecked.js";
import { inTurn, some } from "../../primitives/phrase.js";
import { isOnThePage } from "../core/cause.js";
import { causedBy, standingOf } from "../core/expectation.js";
import type { Gap } from "../core/gaps.js";
import { gapOf } from "../core/gaps.js";
import { isUnsure } from "../core/readings.js";
import { withRemarks } from "../core/remarks.js";
import { UNSURE_LABEL } from "../core/support.js";
import type { Finding, JudgedTable, Verdict } from "../core/verdict.js";
import { cellOf } from "../core/verdict.js";
import { allowForWear } from "./wear.js";

const MAX_QUOTED = 6;

/**
 * A scan under check has no second witness, so a fault is the page's only if both engines read the cell steadily, they
 * are sure of the cells that it follows from, and worn type would not explain it.
 */
export function weighScanned(table: JudgedTable): JudgedTable {
  const isPrinted = ({ row, column, fault, expectations }: Verdict): boolean =>
    expectations.every(({ cause }) => !cause) &&
    (fault?.wrong ?? []).some((reading) => isOnThePage(reading, column, fault?.expected)) &&
    ![...column.restsOn, ...Object.keys(row.key)].some((name) => cellOf(row, name).readings.some(isUnsure));
  const printed = table.rows.flatMap((row) => [...row.cells.values()].filter((cell) => cell.fault && isPrinted(cell)));
  const blamed = withRemarks(
    table,
    printed.map((cell) => ({
      cell,
      expectation: causedBy("print", inTurn(cell.fault?.summary ?? "", ofLaw("page-says"))),
    })),
  );
  return withRemarks(blamed, allowForWear(blamed));
}

/** A fault that may be our own reading is no error of the document, and its cells are listed as unchecked. */
export function isOurs({ wrong, origin }: Finding): boolean {
  return origin !== "print" && wrong.some(({ cell }) => cell.scanned);
}

export function unsureGap(table: string, findings: readonly Finding[]): Gap {
  const cells = findings.filter(isOurs).flatMap(({ wrong }) => wrong.map(({ cell }) => cell));
  return gapOf(
    table,
    cells,
    ofUnchecked("not-surely-read", {
      texts: some(
        cells.map(({ text }) => `"${text}"`),
        MAX_QUOTED,
      ),
    }),
  );
}

/** Whether a formula or a check speaks against the cell, or a letter stands in it. One that merely cannot be read is only unchecked. */
export function isAccused({ fault, expectations, readings, value }: Verdict): boolean {
  return (
    fault !== undefined &&
    (readings.some(({ flaw, cell }) => flaw && value !== undefined && !cell.scanned) ||
      expectations.some(
        (one) =>
          one.source !== "label" &&
          !one.cause &&
          standingOf(value, one) === "wrong" &&
          one.evidence()[0] !== UNSURE_LABEL,
      ))
  );
}

/** A file under check publishes nothing, so only the rows that a finding is about are worth a second look. */
export function faultyRows(table: JudgedTable): JudgedTable {
  return { ...table, rows: table.rows.filter(({ cells }) => [...cells.values()].some(isAccused)) };
}
