import { isDoubtful } from "../../extract/sightings.js";
import type { Table } from "../../extract/table/table.js";
import { groupBy, isDefined, range, unique } from "../../primitives/collections.js";
import type { TableSpec } from "../../schema/recipe.js";
import { askNeighbours } from "../checks/neighbours/ask.js";
import { compileModel } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import type { JudgedTable } from "../core/verdict.js";
import { judgeRow } from "../judge/rows.js";
import { proposeChecks } from "./propose-checks.js";
import type { ProposedLaw } from "./propose-laws.js";
import { proposeLaws } from "./propose-laws.js";
import { proposeNeighbours } from "./propose-neighbours.js";
import { withSiblings } from "./siblings.js";
import type { Field, Sketch } from "./sketch.js";
import { isCode, sketchOf, withoutFalseMatrix } from "./sketch.js";
import { idsOf, specOf } from "./spec.js";

/** The recipe that a table suggests. `import` writes it down, and `verify` runs it at once. */
export interface TableDraft {
  readonly sketch: Sketch;
  readonly laws: readonly ProposedLaw[];
  readonly spec: TableSpec;
}

/** Whether a column of a table still needs a check. */
export type Asked = (field: Field) => boolean;

/** A draft for each table that has figures. Tables under one header get one set of columns and one key. */
export function draftTables(tables: readonly Table[], witness: string, isAsked: Asked = () => true): TableDraft[] {
  const all = withSiblings(tables.map(withoutFalseMatrix));
  const drafted = new Map(
    [...groupBy(all, (table) => table.family ?? table).values()]
      .flatMap((siblings) => draftSiblings(siblings, witness, isAsked))
      .map((draft) => [draft.sketch.table, draft]),
  );
  const ids = idsOf(all.filter((table) => drafted.has(table)));
  return all
    .flatMap((table) => drafted.get(table) ?? [])
    .map(({ sketch, laws, key }, at) => {
      const spec = specOf(sketch, ids[at] as string, key, laws);
      const isOpen = (field: Field): boolean =>
        isAsked(field) && !laws.some((law) => law.column === field.name && !law.spec);
      const checks = proposeChecks(sketch, readDraft({ sketch, spec }), isOpen);
      return { sketch, laws: laws.filter((law) => law.spec), spec: { ...spec, checks } };
    });
}

/** The rows of a draft under its formulas, as a build of it has them before its checks are run. */
export function readDraft({ sketch, spec }: Pick<TableDraft, "sketch" | "spec">): JudgedTable {
  const model = compileModel({ id: INFERRED, definitions: {} }, spec, () => undefined);
  const rows = sketch.places.map((place, at) => {
    const readings = Object.fromEntries(
      sketch.fields.flatMap(({ name, readings }) => (readings[at] ? [[name, [readings[at]]]] : [])),
    );
    const key = Object.fromEntries(spec.key.map((name) => [name, readings[name]?.[0]?.value ?? String(at + 1)]));
    const entries = new Map([[{ guest: false }, { key, entry: { readings, inherited: [], place } }]]);
    return judgeRow(model, { id: model.idOf(key), key, entries, rivals: [], doubts: [], attested: false }, () => true);
  });
  return { model, rows: rows.sort((a, b) => model.compareKeys(a.key, b.key)), findings: [], accounting: [] };
}

/** What stands for the standard in the ids of findings that rest on inferred checks. */
export const INFERRED = "inferred";

type Lawful = Pick<TableDraft, "sketch" | "laws">;

function draftSiblings(siblings: readonly Table[], witness: string, isAsked: Asked): (Lawful & { key?: string[] })[] {
  const draftOf = (table: Table, asText?: readonly number[]): Lawful[] => {
    const sketch = sketchOf(table, witness, siblings, asText);
    return sketch ? [{ sketch, laws: proposeLaws(sketch, isAsked) }] : [];
  };
  const first = siblings.flatMap((table) => draftOf(table));
  const wordy = unique(first.flatMap((one) => withoutChecked(one, wordyColumns(one.sketch))));
  const drafts = first.flatMap((one) => {
    const asText = withoutChecked(one, wordy);
    return asText.length > 0 ? draftOf(one.sketch.table, asText) : one;
  });
  const keys = drafts.map(labelKeyOf);
  const key = keys.every(isDefined) ? unique(keys.flat()) : undefined;
  const isShared = key?.every((name) => drafts.every((one) => mayBeKey(one).some((field) => field.name === name)));
  return drafts.map((draft, at) => ({ ...draft, key: key && (isShared ? key : keys[at]) }));
}

/** The columns of figures that would lose something as numbers: designations, or a cell such as "±0,5" or "10 (12)". */
function wordyColumns({ fields }: Sketch): number[] {
  const saysMore = ({ part, pattern, readings }: Field): boolean =>
    pattern !== undefined ||
    readings.some((reading) => reading && !isSmudge(reading, readings) && isMoreThanNumber(reading, part));
  return fields.filter((field) => field.numeric && (saysMore(field) || isCode(field))).map(({ at }) => at);
}

/** Those of the columns that no law and no check by neighbours needs as numbers. */
function withoutChecked({ sketch, laws }: Lawful, columns: readonly number[]): number[] {
  const check = proposeNeighbours(sketch);
  const figures = sketch.fields.filter(
    (field) => (field.numeric && !isCode(field)) || [check.across, ...(check.within ?? [])].includes(field.name),
  );
  const mayMatter = figures.some(
    ({ at, name }) => columns.includes(at) && [...check.columns, ...check.along, check.across].includes(name),
  );
  const reached = mayMatter
    ? askNeighbours(new Map(figures.map(({ name, readings }) => [name, readings])), check).map(
        ({ spot }) => spot.column,
      )
    : [];
  const needed = new Set([
    ...laws.flatMap(({ column, inputs }) => [column, ...inputs]),
    ...reached,
    ...(reached.length > 0 ? [...check.along, check.across] : []),
  ]);
  return columns.filter((at) => !sketch.fields.some((field) => field.at === at && needed.has(field.name)));
}

function isMoreThanNumber({ value, cell }: CellReading, part: Field["part"]): boolean {
  return value === undefined || (!part && /^[±([]|^\d+[бВBSl]$|^[ВBS]\d+$/.test(cell.text));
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

function mayBeKey({ sketch, laws }: Lawful): Field[] {
  return sketch.fields.filter(
    ({ name, readings }) =>
      laws.every(({ column }) => column !== name) && readings.every((reading) => reading?.value !== undefined),
  );
}

/** The fewest labels, from the left, that tell the rows apart. Nothing where they do not. */
function labelKeyOf(draft: Lawful): string[] | undefined {
  const { rows } = draft.sketch;
  const distinct = (key: readonly Field[]): number =>
    new Set(
      range(rows).map((row) => key.map(({ readings }) => readings[row]?.value?.replace(/[\s/#]+/g, "-")).join("x")),
    ).size;
  const key: Field[] = [];
  for (const field of mayBeKey(draft).filter(({ label }) => label)) {
    const endsCell = field.part && key.at(-1)?.at === field.at;
    if (key.length === 0 || endsCell || distinct([...key, field]) > distinct(key)) key.push(field);
  }
  return key.length > 0 && distinct(key) === rows ? key.map(({ name }) => name) : undefined;
}
