import { ofUnchecked } from "../../messages/unchecked.js";
import { once } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import { some } from "../../primitives/phrase.js";
import { isUnsure } from "../core/readings.js";
import type { Finding, JudgedTable, Verdict } from "../core/verdict.js";
import { cellOf } from "../core/verdict.js";
import type { Unchecked } from "../unchecked.js";
import { uncheckedOf } from "../unchecked.js";
import { mayBeMisread, wearOf } from "./misread.js";

const MAX_QUOTED = 6;

/** Takes out of a table's findings those that rest on our own unsure reading. They are no errors of the document. */
export function setAsideUnsure(file: string, table: JudgedTable): Unchecked<Words>[] {
  const wear = once(() => wearOf(table));
  const isExplained = (verdicts: readonly Verdict[]): boolean =>
    verdicts.length > 0 && verdicts.every((verdict) => mayBeMisread(table, verdict, wear()));
  const isOurs = ({ wrong, origin, verdicts }: Finding): boolean =>
    wrong.some(({ cell }) => cell.scanned) &&
    (origin !== "print" ||
      isExplained(verdicts.filter(({ fault }) => fault)) ||
      verdicts.some(({ row, column }) =>
        [...column.restsOn, ...Object.keys(row.key)].some((name) => cellOf(row, name).readings.some(isUnsure)),
      ));
  const cells = table.findings.filter(isOurs).flatMap(({ wrong }) => wrong.map(({ cell }) => cell));
  table.findings = table.findings.filter((finding) => !isOurs(finding));
  return uncheckedOf(
    file,
    table.model.spec.id,
    cells,
    ofUnchecked("not-surely-read", {
      texts: some(
        cells.map(({ text }) => `"${text}"`),
        MAX_QUOTED,
      ),
    }),
  );
}

/** A file under check publishes nothing, so only the rows that a finding is about are worth a second look. */
export function faultyRows(table: JudgedTable): JudgedTable {
  return { ...table, rows: table.rows.filter(({ cells }) => [...cells.values()].some(({ fault }) => fault)) };
}
