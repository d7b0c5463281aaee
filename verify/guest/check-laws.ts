import { describePlace, placeOf } from "../../extract/blocks.js";
import type { Table } from "../../extract/table/table.js";
import { figuresIn } from "../../extract/table/table.js";
import { badRequest } from "../../messages/errors/requests.js";
import { ofLaw } from "../../messages/laws.js";
import { ofUnchecked } from "../../messages/unchecked.js";
import { sum, uniqueBy } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import type { Language, Words } from "../../primitives/phrase.js";
import { word } from "../../primitives/phrase.js";
import type { Cell, Place } from "../../schema/grid.js";
import { LIMITS } from "../../schema/limits.js";
import { runChecks } from "../checks/run-checks.js";
import type { Gap } from "../core/gaps.js";
import { describeColumn, describeTable, gapOf } from "../core/gaps.js";
import type { JudgedTable, Verdict, Witness } from "../core/verdict.js";
import { cellOf } from "../core/verdict.js";
import type { TableDraft } from "../infer/draft.js";
import { draftTables, INFERRED, readDraft } from "../infer/draft.js";
import type { Field, Sketch } from "../infer/sketch.js";
import { faultFindings } from "../judge/findings.js";
import { isAccused, isOurs, unsureGap, weighScanned } from "../judge/scanned.js";
import type { Checked, Coverage } from "./checked.js";
import { viewOf } from "./checked.js";
import { joinRuns } from "./runs.js";

export interface InferredLaw {
  column: string;
  /** For a reader: "d2 = d − 0.64952·P, where 0.64952 = 3√3/8". */
  law: string;
  /** For a recipe. */
  formula: string;
  obeying: number;
  rows: number;
}

export interface InferredTable {
  place: Place;
  laws: InferredLaw[];
  /** The header of each column that a law names. */
  legend: Record<string, string>;
  /** Headers of the numeric columns that no law reaches. */
  unchecked: string[];
}

/** In characters: enough of a header to know it by. */
const MAX_HEADER = 44;

/** Checks the columns that nothing else has held, by running the checks that a draft of their table would state. */
export function checkLaws(
  guest: Witness,
  tables: readonly Table[],
  held: ReadonlySet<Cell>,
  language?: Language,
): Checked {
  const isOpen = (cells: readonly Cell[]): boolean => cells.filter((cell) => held.has(cell)).length * 2 < cells.length;
  const open = tables.filter(({ columns, body }) => columns.some((_, at) => isOpen([...figuresIn(body, [at])])));
  requireNarrow(guest.file, open);
  const results = draftTables(open, guest.id, ({ readings }) =>
    isOpen(readings.flatMap((reading) => reading?.cell ?? [])),
  ).map((draft) => {
    const table = weighScanned(runChecks(readDraft(draft)));
    const findings = faultFindings(table, [])
      .filter(({ verdicts, wrong }) => verdicts.some(isAccused) && wrong.every(({ cell }) => !held.has(cell)))
      .map((finding) => ({ ...finding, subject: subjectOf(draft.sketch, finding.verdicts[0] as Verdict) }));
    const reached = reachedIn(table);
    const unsure = unsureGap(draft.spec.id, findings);
    for (const cell of unsure.cells) reached.delete(cell);
    return {
      draft,
      table,
      reached,
      unsure,
      findings: joinRuns(
        findings.filter((finding) => !isOurs(finding)),
        table,
      ),
    };
  });
  const reached = new Set(results.flatMap((one) => [...one.reached]).filter((cell) => !held.has(cell)));
  const beyond = ({ sketch: { table }, spec }: TableDraft, hasCheck: boolean): Gap[] =>
    hasCheck || [...figuresIn(table.body)].some((cell) => held.has(cell))
      ? table.columns.map((heading, at) =>
          gapOf(
            spec.id,
            figuresIn(table.body, [at]),
            ofUnchecked("beyond-laws", { column: describeColumn(heading, at) }),
          ),
        )
      : [gapOf(null, figuresIn(table.body), ofUnchecked("no-law", { table: describeTable(table) }))];
  return {
    view: viewOf(
      INFERRED,
      "Inferred laws",
      guest,
      results.map(({ table }) => table),
      results.flatMap(({ findings }) => findings),
    ),
    tables: results.map(({ draft, table }) => summariseDraft(draft, table, language)),
    held: reached,
    vouched: reached.size,
    gaps: [
      ...results.flatMap(({ draft, unsure, reached }) => [unsure, ...beyond(draft, reached.size > 0)]),
      ...open.map((table) =>
        gapOf(null, figuresIn(table.body), ofUnchecked("no-figures", { table: describeTable(table) })),
      ),
    ],
  };
}

export function requireNarrow(file: string, tables: readonly Table[]): void {
  for (const { columns, body, matrix: [start, end] = [0, 0] } of tables)
    if (columns.length - (end - start) > LIMITS.columns)
      throw new InputError(
        badRequest("too-many-columns", {
          place: describePlace(file, body[0]?.cells[0]),
          length: columns.length,
          most: LIMITS.columns,
        }),
      );
}

/** Whether a formula or the neighbours of a cell have said what it should be. */
function isTested({ readings, expectations }: Verdict): boolean {
  return readings.length > 0 && expectations.some(({ source }) => source === "formula" || source === "neighbours");
}

/** The cells that were tested, and those that their formulas rest on. */
function reachedIn({ rows }: JudgedTable): Set<Cell> {
  const tested = rows.flatMap((row) => [...row.cells.values()].filter(isTested));
  return new Set(
    tested.flatMap(({ row, column }) =>
      [column.name, ...column.restsOn].flatMap((name) => cellOf(row, name).readings.map(({ cell }) => cell)),
    ),
  );
}

/** A column as its header names it. The words that tell it from its neighbours come last, so a long one loses its middle. */
function headerOf({ name, title, header }: Field): string {
  if (title.replace(/[\s_]/g, "").includes(name.replaceAll("_", "")) && name.length < MAX_HEADER / 4) return name;
  return header.length > MAX_HEADER
    ? `${header.slice(0, MAX_HEADER / 2).trim()}…${header.slice(-MAX_HEADER / 2).trim()}`
    : header;
}

function subjectOf({ fields }: Sketch, { row, column }: Verdict): Words {
  const own = fields.find(({ name }) => name === column.name) as Field;
  const key = fields.filter(({ name }) => name in row.key);
  const labels = uniqueBy(
    (key.length > 0 ? key : fields.filter(({ label }) => label)).filter(({ at }) => at !== own.at),
    ({ at }) => at,
  ).map((field) => `${headerOf(field)} = ${cellOf(row, field.name).readings[0]?.cell.text ?? "?"}`);
  return labels.length === 0 ? headerOf(own) : ofLaw("at", { column: headerOf(own), row: labels.join("; ") });
}

export function summariseDraft(
  { sketch, laws, spec }: TableDraft,
  { rows }: JudgedTable,
  language?: Language,
): Coverage & InferredTable {
  const tested = (name: string): Verdict[] => rows.map((row) => cellOf(row, name)).filter(isTested);
  const isInLaw = ({ name }: Field): boolean =>
    laws.some(({ column, inputs }) => name === column || inputs.includes(name));
  const described = sketch.fields
    .flatMap(({ name }) => laws.filter(({ column }) => column === name))
    .map(({ column, inputs, text, spec }) => ({
      column,
      law: word(text, language),
      formula: spec?.formula ?? "",
      obeying: tested(column).filter(
        ({ status, row }) => status !== "suspect" && inputs.every((name) => cellOf(row, name).fault?.kind !== "label"),
      ).length,
      rows: tested(column).length,
    }));
  return {
    table: spec.id,
    caption: sketch.table.caption?.number ?? null,
    place: placeOf(sketch.table.body[0]?.printed[0] ?? {}),
    rows: rows.length,
    cells: sum(sketch.fields.map(({ name }) => uniqueBy(tested(name), ({ readings }) => readings[0]?.cell).length)),
    lacking: 0,
    lackingRows: [],
    laws: described,
    legend: Object.fromEntries(
      sketch.fields
        .filter((field) => isInLaw(field) && field.name !== field.title)
        .map(({ name, title }) => [name, title]),
    ),
    unchecked: sketch.fields
      .filter((field) => field.numeric && !isInLaw(field) && tested(field.name).length === 0)
      .map(({ title }) => title),
  };
}
