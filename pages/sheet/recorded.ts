import { addTo, uniqueBy } from "../../primitives/collections.js";
import type { PlacedRuling } from "../../schema/rulings.js";
import type { SheetAnswer } from "../../schema/sheet.js";
import type { Model } from "../../verify/core/model.js";
import { namesOf } from "../../verify/core/readings.js";
import type { Row, Verdict } from "../../verify/core/verdict.js";
import { cellOf, inPrintOrder } from "../../verify/core/verdict.js";
import { readAnswer, spellingOf, TOP } from "../../verify/rulings/answer.js";
import { textsGiven } from "../../verify/rulings/cells-named.js";
import type { SheetAnswers } from "../../verify/rulings/changes.js";
import { linesOnPage } from "../../verify/rulings/proofread.js";
import type { Resolved } from "../../verify/rulings/resolve.js";
import { counterOf, refuserOf } from "../../verify/rulings/rows.js";
import type { JudgedStandard, Ruled } from "../../verify/standard.js";

/** The rulings of a standard as the sheet sees them: one answer for each printed cell, row and page. */
export interface Recorded {
  readonly answers: SheetAnswers;
  /** The rulings behind each answer. One ruling may be behind the answers of many rows. */
  readonly rulings: ReadonlyMap<string, readonly PlacedRuling[]>;
  /** The rows that rulings have added, by "table/row". */
  readonly added: ReadonlyMap<string, Row>;
}

/** The columns of a table, grouped by the printed cell that holds them. The number of a row is not printed. */
export function printedColumns(model: Model): string[][] {
  const slots = spellingOf(model)
    .slots.map(namesOf)
    .filter(({ length }) => length > 0);
  const widest = uniqueBy(
    slots.toSorted((a, b) => b.length - a.length),
    ([name]) => name,
  ).map(String);
  const printed = uniqueBy(
    slots.filter((names) => widest.includes(String(names))),
    String,
  );
  const others = model.columns.filter(
    ({ name, isKey, counter }) => (isKey || name === model.spec.choice) && !counter && !printed.flat().includes(name),
  );
  return [...others.map(({ name }) => [name]), ...printed];
}

export function recordedIn(judged: JudgedStandard, all: readonly PlacedRuling[]): Recorded {
  const { asRead, resolved } = judged.rulings as Ruled;
  const [answers, rulings, added] = [
    new Map<string, SheetAnswer>(),
    new Map<string, PlacedRuling[]>(),
    new Map<string, Row>(),
  ];
  const names = new Map<Row, string>();
  const record = (at: string, ruling: PlacedRuling, said: Omit<SheetAnswer, "reason">): void => {
    const { by, reason, modelLabelled } = ruling;
    answers.set(at, { ...said, by, reason, modelLabelled });
    addTo(rulings, at, ruling);
  };
  for (const one of resolved) {
    const { ruling, finding, row } = one;
    const table = asRead.tables.find(({ model }) => model === finding.model);
    if (!table) continue;
    const placeOf = (own: Row): string => names.get(own) ?? `${table.model.spec.id}/${own.id}`;
    if (row && ruling.action === "add" && !table.rows.includes(row)) {
      names.set(row, `${table.model.spec.id}/${ruling.line ?? row.id}`);
      added.set(placeOf(row), row);
      const before = table.rows.filter(({ key }) => table.model.comparePrinted(key, row.key) < 0);
      const after = ruling.after ?? inPrintOrder(counterOf(table.model) ? table.rows : before).at(-1)?.id ?? TOP;
      record(`${placeOf(row)}/missing-row`, ruling, {
        action: "add",
        values: ruling.values,
        whole: ruling.whole,
        after,
      });
    } else if (row && ruling.action === "drop") record(`${placeOf(row)}/extra-row`, ruling, { action: "drop" });
    else
      for (const [{ row: own }, column, said] of answersOf(one, table.model)) {
        const whole = answers.get(`${placeOf(own)}/missing-row`);
        const values = { ...whole?.values, [column]: said.shouldBe ?? said.value ?? "" };
        if (whole) record(`${placeOf(own)}/missing-row`, ruling, { ...whole, values });
        else record(`${placeOf(own)}/${column}`, ruling, said);
      }
  }
  for (const ruling of all.filter(({ action }) => action === "proofread")) {
    const at = ruling.erratum.slice(judged.recipe.id.length + 1);
    // A signature that no longer covers the whole page is replaced by the next one.
    if (linesOnPage(judged, ruling.erratum).every((line) => ruling.readings.includes(line)))
      record(at, ruling, { action: "proofread", readings: ruling.readings });
  }
  return { answers, rulings, added };
}

/** What one ruling says of each printed cell, under the first of that cell's columns if it speaks of the whole. */
function answersOf(
  { ruling, finding, cells }: Resolved,
  model: Model,
): [Verdict, string, Omit<SheetAnswer, "reason">][] {
  const { action, wrong, shouldBe } = ruling;
  if (cells.length === 0) return [];
  if (action === "verify" || action === "reject")
    return action === "verify" && finding.expected === undefined
      ? []
      : cells.map(([cell, value]) => [cell, cell.column.name, { action: "set", value: value ?? "—" }]);
  const texts =
    action === "add"
      ? Object.entries(ruling.values ?? {}).map(([name, text]): [Verdict, string] => [
          cellOf(cells[0]?.[0].row as Row, name),
          text,
        ])
      : textsGiven(finding, ruling, refuserOf(ruling));
  return texts
    .filter(([cell]) => cells.some(([own]) => own === cell))
    .map(([cell, value]) => {
      const { name } = cell.column;
      const group = printedColumns(model).find((names) => names.includes(name)) ?? [name];
      const filled = Object.keys(readAnswer(shouldBe ?? value, name, spellingOf(model), ruling.whole) ?? {});
      const whole = ruling.whole || filled.length > 1;
      return [
        cell,
        whole ? (group[0] as string) : name,
        { action: action === "set" ? "set" : "read", value, wrong, shouldBe, whole },
      ];
    });
}
