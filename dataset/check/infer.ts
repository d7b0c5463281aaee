import { describePlace, placeOf } from "../../extract/blocks.js";
import { findTables } from "../../extract/table/find-tables.js";
import type { Table } from "../../extract/table/table.js";
import { figuresIn } from "../../extract/table/table.js";
import { badRequest } from "../../messages/errors/requests.js";
import { ofUnchecked } from "../../messages/unchecked.js";
import { isDefined, sum } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import type { Language, Words } from "../../primitives/phrase.js";
import { word } from "../../primitives/phrase.js";
import type { Cell, Place } from "../../schema/grid.js";
import { LIMITS } from "../../schema/limits.js";
import { cellOf, type JudgedTable, linkCells } from "../../verify/core/verdict.js";
import type { Checked, Coverage } from "../../verify/guest/guest.js";
import { bareRecipe } from "../../verify/guest/guest.js";
import { faultyRows, setAsideUnsure } from "../../verify/guest/unsure.js";
import { inferredTable } from "../../verify/infer/expectations.js";
import { type Inference, inferTable } from "../../verify/infer/infer-table.js";
import { describeLaw } from "../../verify/infer/law.js";
import { sheetOf, withoutFalseMatrix } from "../../verify/infer/sheets.js";
import { withSiblings } from "../../verify/infer/siblings.js";
import { idsOf } from "../../verify/infer/spec.js";
import type { Unchecked } from "../../verify/unchecked.js";
import { describeColumn, describeTable, looseFigures, uncheckedOf } from "../../verify/unchecked.js";
import { lookAgain, type OpenWitness } from "../library/judge.js";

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

export interface InferredFile extends Checked {
  inferences: Inference[];
  tables: (Coverage & InferredTable)[];
}

const STANDARD = "inferred";

/** Checks a file that has no recipe against the laws that most of its rows obey. */
export async function checkByLaws(witness: OpenWitness, language?: Language): Promise<InferredFile> {
  const recipe = bareRecipe(STANDARD, witness.id, "Inferred laws");
  let skipped: Table[] = [];
  const infer = (): Inference[] => {
    const found = withSiblings(findTables(witness.blocks).map(withoutFalseMatrix));
    const wide = found.find(
      ({ columns, matrix = [0, 0] }) => columns.length - (matrix[1] - matrix[0]) > LIMITS.columns,
    );
    if (wide)
      throw new InputError(
        badRequest("too-many-columns", {
          place: describePlace(witness.file, wide.body[0]?.cells[0]),
          length: wide.columns.length,
          most: LIMITS.columns,
        }),
      );
    const sheets = found.map((table) => sheetOf(table, witness.id)).filter(isDefined);
    const ids = idsOf(sheets.map(({ table }) => table));
    skipped = found.filter((table) => !sheets.some((sheet) => sheet.table === table));
    return sheets.map((sheet, at) => inferTable(sheet, ids[at] as string));
  };
  await lookAgain([witness], () => infer().map((inference) => faultyRows(inferredTable(recipe, inference))));
  const inferences = infer();
  if (inferences.length === 0) throw new InputError(badRequest("no-figures", { file: witness.file }));
  const tables = inferences.map((inference) => inferredTable(recipe, inference));
  const unread = tables.flatMap((table) => setAsideUnsure(witness.file, table));
  const findings = tables.flatMap((table) => table.findings);
  linkCells(STANDARD, findings);
  const beyond = [...unread, ...inferences.flatMap((inference) => lawless(witness.file, inference))];
  const figures = sum(inferences.map(({ sheet }) => figuresIn(sheet.table.body).size));
  return {
    vouched: Math.max(0, figures - sum(beyond.map(({ cells }) => cells))),
    view: { recipe, witnesses: [witness], tables, statements: [], findings, copies: [], unbound: new Map() },
    unchecked: [
      ...beyond,
      ...skipped.flatMap((table) =>
        uncheckedOf(
          witness.file,
          null,
          figuresIn(table.body),
          ofUnchecked("no-figures", { table: describeTable(table) }),
        ),
      ),
      ...looseFigures(witness),
    ],
    inferences,
    tables: inferences.map((inference, at) => summarise(inference, tables[at] as JudgedTable, language)),
  };
}

/** The figures of a table that neither a law nor their neighbours reach. */
function lawless(file: string, { sheet: { table, fields }, laws, opinions, spec }: Inference): Unchecked<Words>[] {
  const left = figuresIn(table.body);
  for (const { spot } of opinions) left.delete(spot.reading.cell);
  if (laws.length + opinions.length === 0)
    return uncheckedOf(file, null, left, ofUnchecked("no-law", { table: describeTable(table) }));
  for (const { column, holding } of laws) {
    const involved = [...holding.law.inputs, column].map((at) => fields[at]?.readings ?? []);
    for (const row of involved[0]?.keys() ?? [])
      if (involved.every((readings) => readings[row]?.value !== undefined))
        for (const readings of involved) left.delete(readings[row]?.cell as Cell);
  }
  return table.columns.flatMap((heading, at) =>
    uncheckedOf(
      file,
      spec.id,
      [...figuresIn(table.body, [at])].filter((cell) => left.delete(cell)),
      ofUnchecked("beyond-laws", { column: describeColumn(heading, at) }),
    ),
  );
}

function summarise(
  { sheet, laws, opinions, spec }: Inference,
  { rows }: JudgedTable,
  language?: Language,
): Coverage & InferredTable {
  const names = sheet.fields.map(({ name }) => name);
  const involved = new Set(laws.flatMap(({ column, holding }) => [...holding.law.inputs, column]));
  const described = laws
    .toSorted((a, b) => a.column - b.column)
    .map(({ column: at, holding }): InferredLaw => {
      const column = names[at] as string;
      const cells = rows
        .map((row) => cellOf(row, column))
        .filter((cell) => cell.status !== "missing" && cell.status !== "transcribed");
      const obeying = cells.filter(
        ({ status, row }) =>
          status !== "suspect" &&
          !holding.law.inputs.some((input) => cellOf(row, names[input] as string).fault?.kind === "label"),
      );
      return {
        column,
        law: word(describeLaw(holding, at, names), language),
        formula: spec.columns[column]?.formula ?? "",
        obeying: obeying.length,
        rows: cells.length,
      };
    });
  return {
    table: spec.id,
    caption: sheet.table.caption?.number ?? null,
    place: placeOf(sheet.table.body[0]?.printed[0] ?? {}),
    rows: rows.length,
    cells:
      sum(described.map((law) => law.rows)) + opinions.filter(({ spot }) => !spec.columns[spot.column]?.formula).length,
    lacking: 0,
    lackingRows: [],
    laws: described,
    legend: Object.fromEntries(
      sheet.fields
        .filter(({ name, title }, at) => involved.has(at) && name !== title)
        .map(({ name, title }) => [name, title]),
    ),
    unchecked: sheet.fields
      .filter(
        ({ numeric, name }, at) => numeric && !involved.has(at) && !opinions.some(({ spot }) => spot.column === name),
      )
      .map(({ title }) => title),
  };
}
