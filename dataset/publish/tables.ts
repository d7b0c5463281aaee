import { Exact } from "../../formula/decimal.js";
import { namesIn, parseFormula } from "../../formula/parse.js";
import { word } from "../../primitives/phrase.js";
import type { CellsFile, FormulasFile, PublishedCell, PublishedColumn, TableFile } from "../../schema/published.js";
import type { ColumnSpec, Recipe } from "../../schema/recipe.js";
import type { Voucher } from "../../schema/vocabulary.js";
import { FORMAT, STATUSES, type Status } from "../../schema/vocabulary.js";
import { expectedIn, type Model, publishKey, showValue } from "../../verify/core/model.js";
import { isTerm, publishReading } from "../../verify/core/readings.js";
import type { JudgedTable, Verdict } from "../../verify/core/verdict.js";
import { derivationFor, proofOf } from "../../verify/core/verdict.js";
import { countVouched, reliabilityOf } from "../../verify/judge/reliability.js";
import { vouchersIn } from "../../verify/judge/vouchers.js";
import type { JudgedStandard } from "../../verify/standard.js";

export interface PublishedTable {
  table: TableFile;
  cells: CellsFile;
}

const FLAGGED: ReadonlySet<Status> = new Set(["corrected", "derived", "suspect", "missing"]);

export function publishTable(
  recipe: Recipe,
  judged: JudgedTable,
  version: string,
  all: readonly JudgedTable[],
): PublishedTable {
  const { model, rows, accounting } = judged;
  const { spec } = model;
  const vouchersOf = vouchersIn(judged, all);
  const stamp = { format: FORMAT, version, standard: recipe.id } as const;
  const cells = rows.flatMap((row) => {
    const key = publishKey(model, row.key);
    return [...row.cells.values()].map((verdict) => publishCell(key, verdict, vouchersOf(verdict)));
  });
  const counts = STATUSES.map((status) => [status, cells.filter((cell) => cell.status === status).length] as const);
  const last = recipe.amendments?.at(-1);
  const table: TableFile = {
    ...stamp,
    standardName: recipe.name,
    table: spec.id,
    caption: spec.caption ?? spec.id,
    title: spec.title,
    titleRu: spec.titleRu,
    reliability: reliabilityOf(recipe, model, cells),
    amendedTo: last && { name: last.name, date: last.date },
    counterpart: spec.counterpart,
    key: spec.key,
    label: spec.label,
    definitions: usedDefinitions(model.definitions, spec.columns),
    columns: publishColumns(spec.columns),
    statuses: Object.fromEntries(counts.filter(([, count]) => count > 0)),
    vouched: countVouched(cells),
    flagged: cells
      .filter(({ status }) => FLAGGED.has(status))
      .map(({ row, column, status, errata = [] }) => ({ row, column, status, errata })),
    rows: rows.map((row) => Object.fromEntries([...row.cells].map(([name, verdict]) => [name, publishValue(verdict)]))),
  };
  return { table, cells: { ...stamp, table: spec.id, accounting, cells } };
}

function publishValue({ value, column }: Pick<Verdict, "value" | "column">): PublishedCell["value"] {
  return value === undefined ? null : isTerm(column) ? value : Number(value);
}

function publishCell(row: PublishedCell["row"], verdict: Verdict, vouchedBy: Voucher[]): PublishedCell {
  const { column, status, value, errata } = verdict;
  const expected = expectedIn(verdict.row.scope, column);
  const derivation = status === "confirmed" ? undefined : derivationFor(verdict);
  const { amendment, superseded } = verdict.row.amended?.get(column.name)?.at(-1) ?? {};
  const ratio =
    column.band && expected && !expected.isZero() && value !== undefined
      ? new Exact(value).div(expected).toDecimalPlaces(3).toNumber()
      : undefined;
  return {
    row,
    column: column.name,
    status,
    value: publishValue(verdict),
    expected: proofOf(verdict)?.value ?? (expected && showValue(expected, column)),
    ratio,
    derivation: derivation && word(derivation),
    amendment,
    superseded: superseded && publishValue({ value: superseded, column }),
    readings: verdict.readings.map(publishReading),
    vouchedBy,
    errata: errata.length > 0 ? errata : undefined,
  };
}

function publishColumns(columns: Readonly<Record<string, ColumnSpec>>): PublishedColumn[] {
  return Object.entries(columns).map(([name, column]) => ({
    name,
    title: column.title,
    titleRu: column.titleRu,
    type: isTerm(column) ? "string" : "number",
    unit: column.unit ?? null,
    decimals: column.decimals ?? null,
    figures: column.figures,
    formula: column.formula ?? null,
    clause: column.clause,
    slack: column.formula === undefined || column.band ? undefined : column.slack,
    relativeSlack: column.relativeSlack || undefined,
    band: column.band,
    inferred: column.inferred || undefined,
  }));
}

function usedDefinitions(
  definitions: Model["definitions"],
  columns: Readonly<Record<string, ColumnSpec>>,
): Model["definitions"] {
  const namesOf = (formula: string | undefined): string[] =>
    formula === undefined ? [] : namesIn(parseFormula(formula));
  const used = new Set(Object.values(columns).flatMap(({ formula }) => namesOf(formula)));
  for (const name of used) if (!columns[name]) for (const next of namesOf(definitions[name])) used.add(next);
  return Object.fromEntries(Object.entries(definitions).filter(([name]) => used.has(name) && !columns[name]));
}

export function publishFormulas({ recipe, statements }: JudgedStandard, version: string): FormulasFile {
  const calculations = Object.entries(recipe.calculations).map(([name, { inputs, definitions, columns }]) => [
    name,
    {
      inputs,
      definitions: usedDefinitions({ ...recipe.definitions, ...definitions }, columns),
      columns: publishColumns(columns),
    },
  ]);
  return {
    format: FORMAT,
    version,
    standard: recipe.id,
    lookups: recipe.lookups,
    calculations: Object.fromEntries(calculations),
    statements: statements.map(({ spec: { id, title, formula }, expected, readings, finding }) => ({
      id,
      title,
      formula,
      expected,
      agrees: readings.length > 0 && !finding,
      readings: readings.map(publishReading),
    })),
  };
}
