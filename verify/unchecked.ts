import { describePlace, isGrid, placeOf } from "../extract/blocks.js";
import { holdsFigures } from "../extract/notation/compounds.js";
import { isBlank } from "../extract/notation/figures.js";
import type { Heading, Table } from "../extract/table/table.js";
import { figuresIn, NO_CELL } from "../extract/table/table.js";
import { ofCell } from "../messages/cells.js";
import { ofUnchecked } from "../messages/unchecked.js";
import { groupBy } from "../primitives/collections.js";
import type { Language, Phrase, Words } from "../primitives/phrase.js";
import { word } from "../primitives/phrase.js";
import { clip } from "../primitives/wording.js";
import type { Cell, Place } from "../schema/grid.js";
import { expectedIn, tableName } from "./core/model.js";
import type { JudgedTable, Witness } from "./core/verdict.js";
import { findingId, proofOf } from "./core/verdict.js";
import type { Copy } from "./rows/copies.js";
import type { JudgedStandard } from "./standard.js";

/** Figures that nothing vouched for. */
export interface Unchecked<Reason = string> {
  file: string;
  place: Place;
  cells: number;
  reason: Reason;
  /** The id of the table that they stand in, where that table was recognised. */
  table: string | null;
}

const MAX_TITLE_LENGTH = 70;
const UNREAD: Readonly<Record<string, Words>> = { [word(ofUnchecked("no-result"))]: ofUnchecked("no-result") };

export function uncheckedOf(
  file: string,
  table: string | null,
  cells: Iterable<Cell>,
  reason: Words,
): Unchecked<Words>[] {
  return [...groupBy(cells, ({ unread }) => (unread === undefined ? reason : (UNREAD[unread] ?? unread)))].map(
    ([why, group]) => ({
      file,
      place: placeOf(group[0] as Cell),
      cells: group.length,
      reason: why,
      table,
    }),
  );
}

export function describeColumn({ title }: Heading, at: number): Phrase {
  return title === ""
    ? ofUnchecked("column-at", { number: at + 1 })
    : ofUnchecked("column", { title: clip(title, MAX_TITLE_LENGTH) });
}

export function wordUnchecked(items: readonly Unchecked<Words>[], language?: Language): Unchecked[] {
  return items.map((item) => ({ ...item, reason: word(item.reason, language) }));
}

export function describeUnchecked({ file, place, cells, reason }: Unchecked<Words>): Phrase {
  return ofUnchecked("line", { place: describePlace(file, place), count: cells, reason });
}

export function describeTable({ caption }: Table): Phrase {
  return caption ? ofCell("table", { number: caption.number }) : ofUnchecked("this-table");
}

/** Every figure in the tables of a witness that was held against nothing, with the reason. */
export function listUnchecked(judged: JudgedStandard, witness: Witness): Unchecked<Words>[] {
  const { recipe, tables, copies } = judged;
  const inTables = copies.flatMap((copy) => {
    const table = tables.find(({ model }) => model === copy.model);
    return copy.witness === witness && table ? uncheckedIn(copy, table, recipe.name) : [];
  });
  return [...inTables, ...outsideTables(judged, witness)];
}

export function outsideTables({ recipe, unbound }: JudgedStandard, witness: Witness): Unchecked<Words>[] {
  const outside = (unbound.get(witness) ?? []).flatMap((table) =>
    uncheckedOf(
      witness.file,
      null,
      figuresIn(table.body),
      ofUnchecked("foreign-table", { table: describeTable(table), standard: recipe.name }),
    ),
  );
  return [...outside, ...looseFigures(witness)];
}

function uncheckedIn(
  { model, witness, bindings }: Copy,
  { rows, findings }: JudgedTable,
  name: string,
): Unchecked<Words>[] {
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
  const take = (cells: Iterable<Cell>, reason: Words): Unchecked<Words>[] =>
    uncheckedOf(
      witness.file,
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
      return uncheckedOf(
        witness.file,
        model.spec.id,
        cells.map((cell) => (cell === NO_CELL ? (heading.header[0] ?? cell) : cell)),
        ofUnchecked("nothing-read", { column }),
      );
    }),
  );
  for (const { readings, checked } of findings) if (checked) for (const { cell } of readings) left.delete(cell);
  return [
    ...columns,
    ...uncheckedOf(witness.file, model.spec.id, alone, ofUnchecked("unvouched")),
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
    // On a page, a figure may have been misread.
    const isLoose = (word: string): boolean => (block.page === undefined ? holdsFigures(word) : /\d/.test(word));
    return words.length >= MIN_LOOSE_FIGURES && words.every(isLoose) ? words.map((text) => ({ ...block, text })) : [];
  });
  const ink = blocks.flatMap((block) =>
    isGrid(block) || !block.unreadMarks
      ? []
      : [{ file, place: placeOf(block), cells: block.unreadMarks, reason: ofUnchecked("unread-ink"), table: null }],
  );
  return [...uncheckedOf(file, null, cells, ofUnchecked("loose")), ...ink];
}
