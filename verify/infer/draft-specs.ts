import { isDoubtful } from "../../extract/sightings.js";
import { isDefined, unique } from "../../primitives/collections.js";
import type { TableSpec } from "../../schema/recipe.js";
import type { CellReading } from "../core/readings.js";
import type { Inference } from "./infer-table.js";
import { inferTable } from "./infer-table.js";
import { freeName } from "./names.js";
import { proposeChecks } from "./plain-checks.js";
import type { Field } from "./sheets.js";
import { isCode, sheetOf } from "./sheets.js";
import { distinctRows, keyOf, PLAIN } from "./spec.js";

/** The recipes that publish sibling tables whole, under one set of columns and one key. */
export function draftSpecs(siblings: readonly Inference[], witness: string): TableSpec[] {
  const tables = siblings.map(({ sheet }) => sheet.table);
  const again = ({ sheet, spec }: Inference, asText: readonly number[]): Inference =>
    inferTable(sheetOf(sheet.table, witness, { siblings: tables, asText }) ?? sheet, spec.id, true);
  const pooled = siblings.map((one) =>
    siblings.length > 1 || one.laws.some(({ holding }) => holding.partial) ? again(one, []) : one,
  );
  const wordy = unique(pooled.flatMap(wordyColumns));
  const drafts = pooled.map((one) => {
    const asText = wordy.filter((at) => !lawfulColumns(one).includes(at));
    return asText.length > 0 ? again(one, asText) : one;
  });
  const keys = drafts.map(labelKeyOf);
  const key = keys.every(isDefined) ? unique(keys.flat()) : undefined;
  const isShared = key?.every((name) => drafts.every((one) => mayBeKey(one).some((field) => field.name === name)));
  return drafts.map((draft, at) => {
    const { spec } = draft;
    const counter = freeName("row", new Set(Object.keys(spec.columns)));
    const own = key ? (isShared ? key : (keys[at] as string[])) : [counter];
    const numbered = { ...PLAIN, title: "Number of the row", decimals: 0, counter: true };
    const columns = key ? spec.columns : { [counter]: numbered, ...spec.columns };
    return { ...spec, key: own, columns, checks: [...spec.checks, ...proposeChecks(draft, own)] };
  });
}

function lawfulColumns({ sheet, laws }: Inference): (number | undefined)[] {
  return laws.flatMap(({ column, holding }) => [column, ...holding.law.inputs].map((at) => sheet.fields[at]?.at));
}

/** A column that no law needs is text if it holds designations, or a cell that surely says more than a number can. */
function wordyColumns(inference: Inference): number[] {
  const lawful = lawfulColumns(inference);
  const saysMore = ({ part, pattern, readings }: Field): boolean =>
    pattern !== undefined ||
    readings.some((reading) => reading && !isSmudge(reading, readings) && isMoreThanNumber(reading, part));
  return inference.sheet.fields
    .filter((field) => field.numeric && !lawful.includes(field.at) && (saysMore(field) || isCode(field)))
    .map(({ at }) => at);
}

function isMoreThanNumber({ value, cell }: CellReading, part: Field["part"]): boolean {
  return value === undefined || (!part && /^[±([]/.test(cell.text));
}

/** Our OCR's doubt, or the one cell of a scanned column that has no word in it and yet cannot be read. */
function isSmudge(reading: CellReading, column: Field["readings"]): boolean {
  const { cell } = reading;
  if (isDoubtful(cell)) return true;
  const isOdd = (one: CellReading | undefined): boolean =>
    one !== undefined && isMoreThanNumber(one, undefined) && !isDoubtful(one.cell);
  return (
    Boolean(cell.scanned) &&
    reading.value === undefined &&
    !/\p{L}{2}/u.test(cell.text) &&
    !column.some((other) => isOdd(other) && other?.cell !== cell)
  );
}

function mayBeKey({ sheet, spec }: Inference): Field[] {
  return sheet.fields.filter(
    ({ name, readings }) => !spec.columns[name]?.formula && readings.every((reading) => reading?.value !== undefined),
  );
}

/** Nothing where the labels do not tell the rows apart. */
function labelKeyOf(inference: Inference): string[] | undefined {
  const { sheet } = inference;
  const labels = mayBeKey(inference).filter(({ label }) => label);
  const chosen = keyOf({ ...sheet, fields: labels }, new Map(), 0);
  const key = labels.filter(({ name }) => chosen.includes(name));
  return key.length > 0 && distinctRows(key, sheet.rows) === sheet.rows ? chosen : undefined;
}
