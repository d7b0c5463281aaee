import type { PageImage } from "../../extract/document.js";
import { rivalsOf } from "../../extract/sightings.js";
import { symboliser, symbolOf } from "../../formula/symbols.js";
import { ofRuling } from "../../messages/rulings.js";
import { addTo, median, minBy, remember, unique, uniqueBy } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import { inTurn, some, word } from "../../primitives/phrase.js";
import type { Cell } from "../../schema/grid.js";
import type { PlacedRuling } from "../../schema/rulings.js";
import { STATUSES } from "../../schema/vocabulary.js";
import { ownReadings } from "../../verify/bind/entry.js";
import { isAcross } from "../../verify/bind/frames.js";
import { leadingExpectation } from "../../verify/core/decide.js";
import { namesOf } from "../../verify/core/readings.js";
import { isOpen } from "../../verify/core/triage.js";
import type { Finding, Row, Verdict, Witness } from "../../verify/core/verdict.js";
import { cellOf } from "../../verify/core/verdict.js";
import type { Identified } from "../../verify/rows/identify.js";
import { readAnswer, spellingOf } from "../../verify/rulings/answer.js";
import type { TableAsRead } from "../../verify/rulings/as-read.js";
import { linesOf, witnessesOf } from "../../verify/rulings/as-read.js";
import { pageId, quotePage } from "../../verify/rulings/proofread.js";
import { counterOf } from "../../verify/rulings/rows.js";
import type { JudgedStandard, Ruled } from "../../verify/standard.js";
import type { PackedWords, Templates } from "../shared/packed-words.js";
import { wordsPacker } from "../shared/packed-words.js";
import { printedColumns, recordedIn } from "./recorded.js";
import type { PrintedCell, SheetColumn, SheetData, SheetPage, SheetTable } from "./sheet-data.js";

type Pack = (words: Words) => PackedWords;

/** What the proofreading page shows of one witness. */
export function assembleSheet(
  judged: JudgedStandard,
  witness: Witness,
  scan: string,
  pictures: readonly Omit<PageImage, "image">[],
  { rulings, saves = [] }: { rulings: readonly PlacedRuling[]; saves?: readonly string[] },
): SheetData {
  const { id: standard, name } = judged.recipe;
  const templates: Templates = [];
  const packWords = wordsPacker(templates);
  const symbolise = symboliser(judged.tables.flatMap(({ model }) => model.columns));
  const pack: Pack = (words) => packWords(words, symbolise);
  const tables = (judged.rulings as Ruled).asRead.tables.flatMap((table) => {
    const copy = table.copies.find((one) => one.witness.id === witness.id);
    return copy ? sheetTable(judged, table, copy, pack) : [];
  });
  const pages = pictures.map(({ page, width, height }): SheetPage => {
    const notes = judged.findings.filter(
      (finding) =>
        !finding.ruling &&
        finding.verdicts.length === 0 &&
        finding.kind !== "rounding" &&
        // Lines that are left out stand in the grid, each with its own doubt.
        finding.kind !== "extra-row" &&
        !/-(?:mended|nameless)$/.test(finding.name) &&
        finding.readings.some((reading) => reading.witness === witness.id && reading.cell.page === page),
    );
    return {
      at: pageId(standard, witness.id, page).slice(standard.length + 1),
      page,
      width,
      height,
      quotes: quotePage(witness, page),
      notes: notes.map(({ subject, summary, readings }) =>
        pack(inTurn([subject, ""], summary, some(readings.map(({ cell }) => cell.text)))),
      ),
    };
  });
  const base = { standard, witness: witness.id, hash: witness.hash };
  return {
    base,
    name,
    scan,
    templates,
    pages,
    tables,
    answers: [...recordedIn(judged, rulings).answers],
    applied: [...saves],
    written: Date.now(),
  };
}

/** The rows in the order of print, each with its page. A row that this witness lacks goes with the row before it. */
function rowsOnPages(table: TableAsRead, copy: Identified): { row: Row; page: number }[] {
  const { rowOf, loose } = linesOf(table);
  // A mark may be read off the row's label, which stands on the facing page.
  const cellOfLine = ({ entry }: Identified["rows"][number]): Cell | undefined =>
    ownReadings(entry).findLast(({ cell }) => cell.text && (cell.box || cell.page === undefined))?.cell;
  const lines = new Map(copy.rows.map((line, at) => [rowOf.get(line) as Row, { at, cell: cellOfLine(line) }]));
  let last = lines.values().next().value ?? { at: 0, cell: undefined };
  const places = [...table.rows, ...loose.filter((row) => lines.has(row))].map((row) => {
    last = lines.get(row) ?? last;
    return { row, at: last.at, box: last.cell?.box, page: last.cell?.page ?? 0 };
  });
  // The entries of a matrix are read column by column, and a person reads it line by line.
  const isMatrix = copy.model.printed.some(isAcross);
  const lineOf = ({ box }: (typeof places)[number]): number => (isMatrix && box ? (box[1] + box[3]) / 2 : 0);
  const height = median(places.map(({ box }) => (box ? box[3] - box[1] : 0)));
  return places.sort(
    (a, b) => a.page - b.page || (Math.abs(lineOf(a) - lineOf(b)) > height / 2 ? lineOf(a) - lineOf(b) : a.at - b.at),
  );
}

function findingsByCell(findings: readonly Finding[]): Map<Verdict, Finding[]> {
  const found = new Map<Verdict, Finding[]>();
  for (const finding of findings) for (const cell of finding.verdicts) addTo(found, cell, finding);
  return found;
}

function sheetTable(judged: JudgedStandard, table: TableAsRead, copy: Identified, pack: Pack): SheetTable {
  const { model } = table;
  const { asRead, resolved, published } = judged.rulings as Ruled;
  const [spelling, groups, { loose }] = [spellingOf(model), printedColumns(model), linesOf(table)];
  const ruled = new Set(
    resolved.flatMap(({ ruling, cells }) => (ruling.modelLabelled ? [] : cells.map(([cell]) => cell))),
  );
  const ruledValues = new Map(resolved.flatMap(({ cells }) => cells));
  const findings = findingsByCell(unique([...asRead.findings, ...judged.findings]));
  const prints = new Map<Cell, number>();
  const cellOfRow = (row: Row, page: number, names: readonly string[]): PrintedCell => {
    const read = names.map((name) => cellOf(row, name));
    // Taking an answer back returns a cell to how it was read.
    const verdicts = read.map((cell) => (ruled.has(cell) ? cell : (published(cell) ?? cell)));
    const open = verdicts
      .flatMap((cell) => findings.get(cell) ?? [])
      .filter(({ severity, status = "reported" }) => isOpen({ severity, status }));
    const reasons = [
      ...(loose.includes(row) && read.some(({ column }) => column.isKey) ? [ofRuling("left-out")] : []),
      ...open.flatMap(({ summary, evidence }) => (evidence.length > 0 ? evidence.slice(0, 2) : [summary])),
    ];
    const { column, readings } = read[0] as Verdict;
    const cell = readings.findLast((reading) => reading.witness === copy.witness.id)?.cell;
    const now = published(read[0] as Verdict);
    const law = now && names.length === 1 && !column.isKey && !column.inferred ? leadingExpectation(now) : undefined;
    const said = now?.ruling ? ruledValues.get(read[0] as Verdict) : readings[0]?.value;
    const replaces = law?.authority === "proves" && now?.value === law.value && said !== law.value ? said : undefined;
    const objection = now && findings.get(now)?.find(({ ruling }) => ruling?.contradiction)?.ruling?.contradiction;
    const expected = names.length === 1 ? open.flatMap((finding) => finding.expected ?? []) : [];
    const rivals = unique([
      ...(cell ? rivalsOf(cell) : []),
      ...readings.map((reading) => reading.cell.text),
      ...expected,
    ]).filter((text) => text !== cell?.text && readAnswer(text, column.name, spelling, true));
    return {
      text: cell?.text ?? "",
      values: Object.fromEntries(verdicts.map((one) => [one.column.name, one.value])),
      status: minBy(verdicts, ({ status }) => -STATUSES.indexOf(status))?.status ?? "missing",
      box: cell?.page === page ? cell.box : undefined,
      merged: cell && remember(prints, cell, () => prints.size),
      doubt: reasons.length > 0 ? uniqueBy(reasons, word).map(pack) : undefined,
      rivals: rivals.length > 0 ? rivals : undefined,
      proof:
        law?.value === undefined
          ? undefined
          : { value: law.value, centre: law.centre, unit: law.unit, accepts: law.accepts, replaces },
      objection: objection && pack(objection),
    };
  };
  return {
    id: model.spec.id,
    caption: model.spec.caption ?? model.spec.id,
    spelling,
    numbered: counterOf(model) !== undefined,
    columns: groups.map((names) => sheetColumn(names, copy)),
    rows: rowsOnPages(table, copy).map(({ row, page }) => ({
      id: row.id,
      page,
      witnesses: witnessesOf(row),
      loose: loose.includes(row) || undefined,
      cells: groups.map((names) => cellOfRow(row, page, names)),
    })),
  };
}

function sheetColumn(names: string[], { model, bindings }: Identified): SheetColumn {
  const columns = names.map(model.column);
  const [printed] = bindings.flatMap(({ table, blocks }) =>
    table.matrix
      ? []
      : blocks.flat().flatMap(({ slot, at }) => (namesOf(slot)[0] === names[0] && table.columns[at]?.title) || []),
  );
  return {
    names,
    symbol: names
      .filter((name) => !/^column\d+$/.test(name))
      .map(symbolOf)
      .join(" · "),
    printed,
    title: columns.map(({ title }) => title).join("; "),
    titleRu: columns.map(({ title, titleRu = title }) => titleRu).join("; "),
  };
}
