import { figuresIn } from "../../extract/table/table.js";
import { sum } from "../../primitives/collections.js";
import type { CellReading } from "../core/readings.js";
import type { Finding, JudgedTable, Row, Witness } from "../core/verdict.js";
import type { JudgedStandard } from "../standard.js";
import type { Checked, Coverage } from "./checked.js";
import { gapsInCopies } from "./unchecked.js";

const MAX_NAMED_ROWS = 10;

export function readingsOf(row: Row, witness: string): CellReading[] {
  return [...row.cells.values()].flatMap(({ readings }) => readings.filter((reading) => reading.witness === witness));
}

/** How much of each table one witness holds. */
export function coverageOf(tables: readonly JudgedTable[], witness: string): Coverage[] {
  return tables.flatMap(({ model, rows, accounting, findings }) => {
    const own = rows.map((row) => readingsOf(row, witness)).filter((readings) => readings.length > 0);
    const inBulk = findings.filter((finding) => finding.checked && finding.witness === witness);
    if (own.length === 0 && !accounting.some((count) => count.witness === witness)) return [];
    const cells =
      sum(inBulk.map(({ readings }) => new Set(readings.map(({ cell }) => cell)).size)) +
      Math.max(
        new Set(own.flat().map(({ cell }) => cell)).size,
        accounting.find((count) => count.witness === witness)?.read ?? 0,
      );
    return [
      {
        table: model.spec.id,
        copyOf: model.standard,
        caption: model.spec.caption ?? model.spec.id,
        rows: own.length + sum(inBulk.map(({ keys }) => keys.length)),
        cells,
        lacking: rows.length - own.length,
        lackingRows: rows
          .filter((row) => readingsOf(row, witness).length === 0)
          .slice(0, MAX_NAMED_ROWS)
          .map(({ key }) => model.labelOf(key)),
      },
    ];
  });
}

/** The findings that blame one witness, told from its side. A reading that a ruling has made the standard is no fault. */
function findingsAgainst({ findings }: JudgedStandard, witness: string): Finding[] {
  return findings.flatMap((finding) => {
    const wrong = finding.wrong.filter((reading) => reading.witness === witness);
    const upheld =
      finding.ruling &&
      finding.status &&
      finding.status !== "held" &&
      !finding.ruling?.contradiction &&
      finding.verdicts.length > 0 &&
      wrong.every(({ value }) => value === finding.verdicts[0]?.value);
    if (
      (wrong.length === 0 && finding.witness !== witness) ||
      upheld ||
      (finding.status === "rejected" && finding.verdicts.length === 0)
    )
      return [];
    const readings = finding.readings.toSorted((a, b) => Number(b.witness === witness) - Number(a.witness === witness));
    return [{ ...finding, wrong, readings }];
  });
}

/** A standard that was judged with a file under check among its witnesses, from that file's side. */
export function checkCopy(judged: JudgedStandard, guest: Witness): Checked {
  const tables = judged.tables
    .map((table) => ({ ...table, rows: table.rows.filter((row) => readingsOf(row, guest.id).length > 0) }))
    .filter(({ rows }) => rows.length > 0);
  const gaps = gapsInCopies(judged, guest);
  const bound = judged.copies.flatMap(({ witness, bindings }) => (witness === guest ? bindings : []));
  const held = new Set(bound.flatMap(({ table }) => [...figuresIn(table.body)]));
  for (const cell of gaps.flatMap(({ cells }) => cells)) held.delete(cell);
  return {
    view: { ...judged, tables, findings: findingsAgainst(judged, guest.id) },
    tables: coverageOf(judged.tables, guest.id),
    held,
    gaps,
  };
}
