import { isGrid, placeOf } from "../../extract/blocks.js";
import { holdsFigures } from "../../extract/notation/compounds.js";
import { isBlank } from "../../extract/notation/figures.js";
import type { Table } from "../../extract/table/table.js";
import { figuresIn, NO_CELL } from "../../extract/table/table.js";
import { ofUnchecked } from "../../messages/unchecked.js";
import type { Words } from "../../primitives/phrase.js";
import type { Cell } from "../../schema/grid.js";
import type { Gap, Unchecked } from "../core/gaps.js";
import { describeColumn, describeTable, gapOf, listGaps } from "../core/gaps.js";
import { expectedIn, tableName } from "../core/model.js";
import type { JudgedTable, Witness } from "../core/verdict.js";
import { findingId, proofOf } from "../core/verdict.js";
import type { Copy } from "../rows/copies.js";
import type { JudgedStandard } from "../standard.js";

/** Every figure in the tables of a witness that was held against nothing, with the reason. */
export function listUnchecked(judged: JudgedStandard, witness: Witness): Unchecked<Words>[] {
  return [...listGaps(witness.file, gapsInCopies(judged, witness)), ...outsideTables(judged, witness)];
}

export function gapsInCopies({ recipe, tables, copies }: JudgedStandard, witness: Witness): Gap[] {
  return copies.flatMap((copy) => {
    const table = tables.find(({ model }) => model === copy.model);
    return copy.witness === witness && table ? gapsIn(copy, table, recipe.name) : [];
  });
}

export function foreignTable(table: Table, standard: string): Gap {
  return gapOf(null, figuresIn(table.body), ofUnchecked("foreign-table", { table: describeTable(table), standard }));
}

export function outsideTables({ recipe, unbound }: JudgedStandard, witness: Witness): Unchecked<Words>[] {
  const outside = (unbound.get(witness) ?? []).map((table) => foreignTable(table, recipe.name));
  return [...listGaps(witness.file, outside), ...looseFigures(witness)];
}

function gapsIn({ model, witness, bindings }: Copy, { rows, findings }: JudgedTable, name: string): Gap[] {
  const left = new Set(bindings.flatMap(({ table }) => [...figuresIn(table.body)]));
  const alone: Cell[] = [];
  for (const { cells, scope } of rows) {
    for (const verdict of cells.values()) {
      const { readings, column } = verdict;
      const vouched =
        !witness.guest ||
        column.isKey ||
        proofOf(verdict) ||
        expectedIn(scope, column) ||
        readings.some((reading) => reading.witness !== witness.id);
      for (const { cell } of readings) if (left.delete(cell) && !vouched) alone.push(cell);
    }
  }
  const take = (cells: Iterable<Cell>, reason: Words): Gap =>
    gapOf(
      model.spec.id,
      [...cells].filter((cell) => left.delete(cell)),
      reason,
    );
  const columns = bindings.flatMap(({ table, blocks }) =>
    table.columns.flatMap((heading, at) => {
      const place = blocks.flat().find((one) => one.at === at);
      const column = describeColumn(heading, at);
      if (!place?.slot)
        return take(
          figuresIn(table.body, [at]),
          place
            ? ofUnchecked("left-out", { column })
            : ofUnchecked("foreign-column", { column, table: tableName(model), standard: name }),
        );
      const cells = table.body.map((line) => line.cells[at] as Cell);
      // A dash is a value of its own, except where a formula gives one for every row.
      const isDue =
        typeof place.slot === "string" &&
        model.column(place.slot).exact &&
        !place.header &&
        !model.column(place.slot).optional;
      if (place.header || cells.some(({ text, unread }) => unread || (isDue ? !isBlank(text) : text)))
        return take(
          cells.filter(({ unread }) => unread),
          "",
        );
      return gapOf(
        model.spec.id,
        cells.map((cell) => (cell === NO_CELL ? (heading.header[0] ?? cell) : cell)),
        ofUnchecked("nothing-read", { column }),
      );
    }),
  );
  for (const { readings, checked } of findings) if (checked) for (const { cell } of readings) left.delete(cell);
  return [
    ...columns,
    gapOf(model.spec.id, alone, ofUnchecked("unvouched")),
    ...findings.flatMap((finding) =>
      take(
        finding.readings.map(({ cell }) => cell),
        ofUnchecked("no-row", { id: findingId(model.standard, finding) }),
      ),
    ),
  ];
}

/** A line counts as figures if it has at least this many words, all with digits. */
const MIN_LOOSE_FIGURES = 3;

/** Lines of figures that the reading of a file gave to no grid, and ink that it gave to no cell. */
export function looseFigures({ file, blocks }: Witness): Unchecked<Words>[] {
  const cells = blocks.flatMap((block) => {
    if (isGrid(block)) return [];
    const words = block.text.split(/[\s;|]+/);
    // In a PDF or a scan a figure may be misread (1O.5 for 10.5), so any word with a digit counts.
    const isLoose = (word: string): boolean => (block.page === undefined ? holdsFigures(word) : /\d/.test(word));
    return words.length >= MIN_LOOSE_FIGURES && words.every(isLoose) ? words.map((text) => ({ ...block, text })) : [];
  });
  const ink = blocks.flatMap((block) =>
    isGrid(block) || !block.unreadMarks
      ? []
      : [{ file, place: placeOf(block), cells: block.unreadMarks, reason: ofUnchecked("unread-ink"), table: null }],
  );
  return [...listGaps(file, [gapOf(null, cells, ofUnchecked("loose"))]), ...ink];
}
