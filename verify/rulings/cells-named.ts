import { isDefined, unique } from "../../primitives/collections.js";
import { didYouMean } from "../../primitives/wording.js";
import type { Ruling } from "../../schema/rulings.js";
import { expectedIn } from "../model.js";
import { type CellReading, isTerm, namesOf, readSlot, readValue, slotsOf } from "../readings.js";
import type { Finding, JudgedTable, Verdict } from "../verdict.js";
import { cellOf, isAboutCells } from "../verdict.js";
export type Refuse = (cause: string) => never;

/** How a ruling names one of the cells of its finding. */
export function nameIn(finding: Finding, { row, column }: Verdict): string {
  return finding.column === undefined ? `${row.id}/${column.name}` : row.id;
}

/** The cells to which a ruling gives a value, each with that value. */
export function valuesGiven(
  finding: Finding,
  ruling: Pick<Ruling, "value" | "values">,
  refuse: Refuse,
): [Verdict, string][] {
  const cells = finding.verdicts.filter(({ column }) => finding.column === undefined || column.name === finding.column);
  const nameOf = (cell: Verdict): string => nameIn(finding, cell);
  if (cells.length === 0) refuse("gives a value, but the erratum is not about a cell. Verify, reject or hold it.");
  if (ruling.value !== undefined && !isAboutCells(finding))
    refuse(`must name each cell under "values", such as ${nameOf(cells[0] as Verdict)}.`);
  const texts: [Verdict | undefined, string, string][] =
    ruling.value === undefined
      ? Object.entries(ruling.values ?? {}).map(([name, text]) => [
          cells.find((cell) => nameOf(cell) === name),
          name,
          text,
        ])
      : cells.map((cell) => [cell, nameOf(cell), ruling.value ?? ""]);
  return texts.map(([cell, name, text]) => {
    if (!cell) return refuse(`names ${name}, which the erratum does not cover.${didYouMean(name, cells.map(nameOf))}`);
    const figure = readValue(text, { ...cell.column, pattern: undefined }) ?? partOf(text, cell, finding);
    const tooFine =
      (figure?.value?.split(".")[1]?.length ?? 0) > (cell.column.decimals ?? Infinity) && !isTerm(cell.column);
    return figure?.value !== undefined && !figure.flaw && !tooFine
      ? [cell, figure.value]
      : refuse(`gives "${text}", which is not a value of column ${cell.column.name}.`);
  });
}

/** A reviewer copies the whole printed cell, which may hold several values: "8—9", "80-1,5". */
function partOf(
  text: string,
  { column }: Verdict,
  { model }: Finding,
): Pick<CellReading, "value" | "flaw"> | undefined {
  const slot = model?.printed.flatMap(slotsOf).find((one) => namesOf(one).includes(column.name));
  return slot ? new Map(readSlot("", { text }, slot, model?.spec.columns ?? {})).get(column.name) : undefined;
}

/** A lost or stray decimal sign changes a value tenfold. Half of that is still beyond any honest difference. */
const WILD_RATIO = 5;

/** What is known of a cell, if a value is so far from all of it that it is more likely a slip of the hand. */
function farFrom(
  { row, column, readings, value, fault }: Verdict,
  given: string,
  { rows }: JudgedTable,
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
  // A lost minus makes the ratio negative.
  const isNear = (ratio: number): boolean => ratio >= 1 / WILD_RATIO && ratio <= WILD_RATIO;
  if (known.length === 0 || known.some((one) => one === given || isNear(Number(given) / Number(one)))) return undefined;
  return own.length > 0 ? unique(own) : [`${others[0]}…${others.at(-1)}`];
}

/** The first value of a ruling that looks like a slip of the hand, with what is known of its cell. */
export function findWild(
  finding: Finding,
  ruling: Pick<Ruling, "value" | "values">,
  tables: readonly JudgedTable[],
  refuse: Refuse,
): { value: string; known: string[] } | undefined {
  const table = tables.find(({ model }) => model === finding.model);
  if (!table || (ruling.value ?? ruling.values) === undefined) return undefined;
  return valuesGiven(finding, ruling, refuse).flatMap(([cell, value]) => {
    const known = farFrom(cell, value, table);
    return known ? [{ value, known }] : [];
  })[0];
}
