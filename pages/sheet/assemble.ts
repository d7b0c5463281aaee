import { isGrid } from "../../extract/blocks.js";
import type { PageImage } from "../../extract/document.js";
import { rivalsOf } from "../../extract/sightings.js";
import { groupBy, largest, median, minBy, unique, uniqueBy } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import { inTurn, some, word } from "../../primitives/phrase.js";
import type { Cell } from "../../schema/grid.js";
import type { Erratum } from "../../schema/published.js";
import type { Ruling } from "../../schema/rulings.js";
import { STATUSES } from "../../schema/vocabulary.js";
import { ownReadings } from "../../verify/bind/entry.js";
import { isAcross } from "../../verify/bind/frames.js";
import { toErratum } from "../../verify/core/erratum.js";
import { showValue } from "../../verify/core/model.js";
import { namesOf, publishReading } from "../../verify/core/readings.js";
import { isOpen, quoteReadings } from "../../verify/core/triage.js";
import type { Finding, JudgedTable, Row, Verdict, Witness } from "../../verify/core/verdict.js";
import { cellOf, findingId, isAboutCells } from "../../verify/core/verdict.js";
import type { Copy } from "../../verify/rows/copies.js";
import { readAnswer, spellingOf } from "../../verify/rulings/answer.js";
import { pageId, quotePage } from "../../verify/rulings/proofread.js";
import { isAboutRows } from "../../verify/rulings/rows.js";
import { findingsById } from "../../verify/rulings/targets.js";
import type { JudgedStandard } from "../../verify/standard.js";
import type { PackedWords } from "../shared/packed-words.js";
import { wordsPacker } from "../shared/packed-words.js";
import { symboliser, symbolOf } from "../shared/symbols.js";
import type { PrintedCell, SheetData, SheetTable } from "./sheet-data.js";

type Pack = (words: Words) => PackedWords;

/** What the proofreading page shows of one witness. */
export function assembleSheet(
  judged: JudgedStandard,
  witness: Witness,
  scan: string,
  pictures: readonly PageImage[],
  rulings: readonly Ruling[],
): SheetData {
  const { id: standard, name } = judged.recipe;
  const data: SheetData = { standard, name, scan, templates: [], pages: [], amended: {} };
  const packWords = wordsPacker(data.templates);
  const symbolise = symboliser(judged.tables.flatMap(({ model }) => model.columns));
  const pack: Pack = (words) => packWords(words, symbolise);
  const byId = findingsById(standard, judged.findings);
  for (const [id, finding] of byId)
    if (finding.ruling && isAboutRows(finding.ruling))
      data.amended[id] = toErratum(standard, finding).ruling as Erratum["ruling"] & {};
  const placed = judged.tables.map((table) => ({
    table,
    pages: rowsByPage(
      table,
      judged.copies.find((copy) => copy.model === table.model && copy.witness === witness),
    ),
  }));
  const cellsOn = groupBy(
    witness.blocks.filter(isGrid).flatMap(({ rows }) => rows.flat()),
    ({ page }) => page,
  );
  data.pages = pictures.map(({ page, width, height }) => {
    const id = pageId(standard, witness.id, page);
    const tables = placed.flatMap(({ table, pages }) =>
      pages.has(page) ? sheetTable(table, pages.get(page) ?? [], witness.id, byId, pack) : [],
    );
    const notes = judged.findings.filter(
      (finding) =>
        !finding.ruling &&
        finding.verdicts.length === 0 &&
        finding.kind !== "rounding" &&
        !finding.name.endsWith("-mended") &&
        finding.readings.some((reading) => reading.witness === witness.id && reading.cell.page === page),
    );
    const isSigned = cellsOn.get(page)?.every(({ proofread }) => proofread);
    return {
      id,
      page,
      width,
      height,
      quotes: quotePage(witness, page),
      signedBy: isSigned ? rulings.find(({ erratum }) => erratum === id)?.by : undefined,
      tables,
      notes: notes.map(({ subject, summary, readings }) =>
        pack(inTurn([subject, ""], summary, some(readings.map(({ cell }) => cell.text)))),
      ),
    };
  });
  return data;
}

/** A row that this witness lacks goes with the row before it. */
function rowsByPage({ rows }: JudgedTable, copy: Copy | undefined): Map<number, Row[]> {
  const cells = copy?.entries.flatMap(ownReadings).map(({ cell }) => cell) ?? [];
  const order = new Map(cells.map((cell, at) => [cell, at] as const).reverse());
  let last = 0;
  const places = rows.map((row) => {
    const own = [...row.cells.values()].flatMap(({ readings }) =>
      readings.flatMap(({ cell }) => order.get(cell) ?? []),
    );
    last = own.length > 0 ? largest(own) : last;
    return { row, at: last, box: cells[last]?.box };
  });
  // The entries of a matrix are read column by column, and a person reads it line by line.
  const isMatrix = copy?.model.printed.some(isAcross);
  const lineOf = ({ box }: (typeof places)[number]): number => (isMatrix && box ? (box[1] + box[3]) / 2 : 0);
  const height = median(cells.map(({ box }) => (box ? box[3] - box[1] : 0)));
  const sorted = places.sort((a, b) =>
    Math.abs(lineOf(a) - lineOf(b)) > height / 2 ? lineOf(a) - lineOf(b) : a.at - b.at,
  );
  return new Map(
    [...groupBy(copy ? sorted : [], ({ at }) => cells[at]?.page ?? 0)].map(([page, own]) => [
      page,
      own.map(({ row }) => row),
    ]),
  );
}

function sheetTable(
  { model, rows: all }: JudgedTable,
  rows: readonly Row[],
  witness: string,
  byId: ReadonlyMap<string, Finding>,
  pack: Pack,
): SheetTable {
  const prefix = `${model.standard}/${model.spec.id}`;
  const spelling = spellingOf(model);
  const printed = uniqueBy(
    spelling.slots
      .map(namesOf)
      .filter(({ length }) => length > 0)
      .toSorted((a, b) => b.length - a.length),
    ([name]) => name,
  );
  const slots = spelling.slots.map(namesOf).filter((names) => printed.some((own) => own.join() === names.join()));
  const groups = [
    ...model.columns
      .filter(({ name, isKey }) => (isKey || name === model.spec.choice) && !slots.flat().includes(name))
      .map(({ name }) => [name]),
    ...uniqueBy(slots, String),
  ];
  const firstRows = new Map<Cell, Row>();
  for (const row of all.toReversed())
    for (const { readings } of row.cells.values()) for (const { cell } of readings) firstRows.set(cell, row);
  const cellOfRow = (row: Row, names: readonly string[]): PrintedCell => {
    const verdicts = names.map((name) => cellOf(row, name));
    const findings = verdicts.flatMap((verdict) =>
      verdict.errata.flatMap((id) => byId.get(id) ?? []).filter((finding) => finding.verdicts.includes(verdict)),
    );
    const open = verdicts.some(({ ruling }) => ruling && !ruling.modelLabelled)
      ? []
      : findings.filter(({ severity, status = "reported" }) => isOpen({ severity, status }));
    const ruled = findings.find(({ ruling }) => ruling?.action === "read" && ruling.value !== undefined);
    const { column, readings } = verdicts[0] as Verdict;
    const cell = readings.findLast((reading) => reading.witness === witness)?.cell;
    const idIn = ({ id, readAs = id }: Row): string => `${prefix}/${readAs}/${column.name}`;
    const values = verdicts
      .map(({ value, column: own }) => (value === undefined ? "" : showValue(value, own)))
      .join(" ");
    const expected = names.length === 1 ? open.flatMap((finding) => finding.expected ?? []) : [];
    const first = open.find(isAboutCells) ?? ruled;
    return {
      id: first ? findingId(model.standard, first) : idIn((cell && firstRows.get(cell)) ?? row),
      own: idIn(row),
      column: first?.column ?? column.name,
      text:
        ruled?.ruling?.value ??
        cell?.text ??
        findings.find(({ ruling }) => ruling?.action === "add")?.ruling?.values?.[column.name] ??
        values,
      status: minBy(verdicts, ({ status }) => -STATUSES.indexOf(status))?.status ?? "missing",
      box: cell?.box,
      quotes: quoteReadings({ readings: readings.map(publishReading) }),
      doubt:
        open.length > 0
          ? uniqueBy(
              open.flatMap(({ summary, evidence }) => (evidence.length > 0 ? evidence.slice(0, 2) : [summary])),
              word,
            ).map(pack)
          : undefined,
      rivals: unique([
        ...(cell ? rivalsOf(cell) : []),
        ...readings.map((reading) => reading.cell.text),
        ...expected,
      ]).filter((text) => text !== cell?.text && readAnswer(text, column.name, spelling, true)),
      ruling: ruled && toErratum(model.standard, ruled).ruling,
    };
  };
  return {
    id: prefix,
    caption: model.spec.caption ?? model.spec.id,
    spelling,
    columns: groups.map((names) => {
      const columns = names.map(model.column);
      return {
        names,
        symbol: names.map(symbolOf).join(" · "),
        title: columns.map(({ title }) => title).join("; "),
        titleRu: columns.map(({ title, titleRu = title }) => titleRu).join("; "),
      };
    }),
    rows: rows.map((row) => ({
      id: `${prefix}/${row.readAs ?? row.id}`,
      cells: groups.map((names) => cellOfRow(row, names)),
    })),
  };
}
