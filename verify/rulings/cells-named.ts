import { badRuling } from "../../messages/errors/rulings.js";
import { isDefined, unique } from "../../primitives/collections.js";
import type { Phrase } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import type { Ruling } from "../../schema/rulings.js";
import type { Model } from "../core/model.js";
import { expectedIn } from "../core/model.js";
import { isTerm } from "../core/readings.js";
import type { Finding, JudgedTable, Verdict } from "../core/verdict.js";
import { cellOf, isAboutCells, nameOfRow } from "../core/verdict.js";
import { isFar, readAnswer, spellingOf } from "./answer.js";
export type Refuse = (cause: Phrase) => never;

/** How a ruling names one of the cells of its finding. */
export function nameIn(finding: Finding, { row, column }: Verdict): string {
  return finding.column === undefined ? `${nameOfRow(row)}/${column.name}` : nameOfRow(row);
}

/** The cells that a ruling names, each with the text that it gives. */
export function textsGiven(
  finding: Finding,
  ruling: Pick<Ruling, "value" | "values">,
  refuse: Refuse,
): [Verdict, string][] {
  const cells = finding.verdicts.filter(({ column }) => finding.column === undefined || column.name === finding.column);
  const nameOf = (cell: Verdict): string => nameIn(finding, cell);
  const { value, values = {} } = ruling;
  if (cells.length === 0 || !finding.model) return refuse(badRuling("not-about-cell"));
  if (value !== undefined && !isAboutCells(finding))
    refuse(badRuling("needs-values", { name: nameOf(cells[0] as Verdict) }));
  if (value !== undefined) return cells.map((cell) => [cell, value]);
  return Object.entries(values).map(([name, text]) => [
    cells.find((cell) => nameOf(cell) === name) ??
      refuse(badRuling("cell-not-covered", { name, hint: didYouMean(name, cells.map(nameOf)) })),
    text,
  ]);
}

/** A cell, and its value. A dash gives it none. */
export type Given = [Verdict, string | undefined];

/** The cells to which a ruling gives a value. One printed cell may fill several, as "M8×1" does. */
export function valuesGiven(
  finding: Finding,
  ruling: Pick<Ruling, "value" | "values" | "whole">,
  refuse: Refuse,
): Given[] {
  return textsGiven(finding, ruling, refuse).flatMap(([cell, text]) => {
    const answer = readAnswer(text, cell.column.name, spellingOf(finding.model as Model), ruling.whole);
    if (!answer) return refuse(badRuling("not-a-value", { text, name: cell.column.name }));
    return Object.entries(answer).map(([column, value]): Given => [cellOf(cell.row, column), value]);
  });
}

/** A page may itself print what is no value, such as "2,07,639", and a reviewer copies that as it stands. */
export function isGarbled(
  { model, verdicts: [cell], readings }: Finding,
  { action, value, wrong, whole }: Pick<Ruling, "action" | "value" | "wrong" | "whole">,
): boolean {
  if (
    action !== "read" ||
    value === undefined ||
    !model ||
    !cell ||
    readAnswer(value, cell.column.name, spellingOf(model), whole)
  )
    return false;
  return Boolean(wrong) || readings.some((reading) => reading.cell.text === value);
}

/** If `given` looks like a typo (125 where 12.5 was read), the cell's known values, or else its column's range. */
function farFrom(
  { row, column, readings, value, fault }: Verdict,
  given: string,
  { rows }: Pick<JudgedTable, "rows">,
): string[] | undefined {
  if (isTerm(column)) return undefined;
  const own = [
    value,
    fault?.expected,
    expectedIn(row.scope, column)?.toString(),
    ...readings.map((reading) => reading.value),
  ].filter(isDefined);
  const others = rows.flatMap((other) => cellOf(other, column.name).value ?? []).sort((a, b) => Number(a) - Number(b));
  const known = own.length > 0 ? own : others;
  if (!isFar(given, known)) return undefined;
  return own.length > 0 ? unique(own) : [`${others[0]}…${others.at(-1)}`];
}

/** The first value of a ruling that looks like a slip of the hand, with what is known of its cell. */
export function findWild(
  finding: Finding,
  ruling: Ruling,
  tables: readonly Pick<JudgedTable, "model" | "rows">[],
  refuse: Refuse,
): { value: string; known: string[] } | undefined {
  const table = tables.find(({ model }) => model === finding.model);
  const meant =
    ruling.wrong || ruling.shouldBe !== undefined ? { ...ruling, value: ruling.shouldBe, wrong: false } : ruling;
  if (!table || (meant.value ?? meant.values) === undefined || isGarbled(finding, meant)) return undefined;
  return valuesGiven(finding, meant, refuse).flatMap(([cell, value]) => {
    const known = value === undefined ? undefined : farFrom(cell, value, table);
    return known && value !== undefined ? [{ value, known }] : [];
  })[0];
}
