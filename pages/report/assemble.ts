import { isGrid } from "../../extract/blocks.js";
import { unmark } from "../../extract/notation/markup.js";
import { symboliser, symbolOf } from "../../formula/symbols.js";
import { ofRuling } from "../../messages/rulings.js";
import { minBy, remember, sum, unique, uniqueBy } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import { inTurn } from "../../primitives/phrase.js";
import { clip } from "../../primitives/wording.js";
import type { Block, Cell, Place } from "../../schema/grid.js";
import type { CellsFile, Erratum, TableFile } from "../../schema/published.js";
import { RELIABILITY_LEVELS } from "../../schema/recipe.js";
import type { Voucher } from "../../schema/vocabulary.js";
import { STATUSES } from "../../schema/vocabulary.js";
import type { Unchecked } from "../../verify/core/gaps.js";
import { describeUnchecked } from "../../verify/core/gaps.js";
import type { Model } from "../../verify/core/model.js";
import { expectedIn, showValue } from "../../verify/core/model.js";
import type { CellReading } from "../../verify/core/readings.js";
import {
  cellOf,
  derivationFor,
  type Finding,
  findingId,
  nameOfRow,
  type Verdict,
  type Witness,
} from "../../verify/core/verdict.js";
import { noteInRussian } from "../../verify/judge/reliability.js";
import { spellingOf } from "../../verify/rulings/answer.js";
import type { JudgedStandard } from "../../verify/standard.js";
import type { PackedWords } from "../shared/packed-words.js";
import { wordsPacker } from "../shared/packed-words.js";
import type { Context, ReportCell, ReportData, ReportErratum, ReportTable } from "./report-data.js";

const LINES_AROUND = 2;
/** A finding about layout may list hundreds of readings, and errata.json has them all. */
const MAX_READINGS = 60;
const MAX_LINE_LENGTH = 300;
/** A long header must not push the cell in question out of sight. */
const MAX_NEIGHBOUR_LENGTH = 14;

export interface CheckedFile {
  file: string;
  checked: number;
  unchecked: Unchecked<Words>[];
}

/** The user's files, in a report of `verify`. */
export interface Guests {
  files: CheckedFile[];
  failed: { error: string }[];
}

type Pack = (words: Words) => PackedWords;

export function assembleReport(
  datasets: readonly Published[],
  judged: readonly JudgedStandard[],
  guests?: Guests,
): ReportData {
  const files = guests?.files.map(({ file }) => file);
  const failed = guests?.failed.map(({ error }) => error);
  const data: ReportData = {
    version: datasets[0]?.version ?? "",
    files: files && unique(files),
    failed,
    threads: (!guests && judged.some(({ recipe }) => recipe.threads)) || undefined,
    templates: [],
    standards: [],
    tables: [],
    errata: [],
  };
  const packWords = wordsPacker(data.templates);
  for (const [at, standard] of judged.entries()) {
    const dataset = (datasets[at] ?? datasets[0]) as Published;
    const { id, name, title, titleRu } = standard.recipe;
    // Two files may be copies of one standard, and each needs anchors of its own.
    const suffix = data.standards.some((other) => other.id === id) ? `~${at + 1}` : "";
    const published = new Map(dataset.errata.map((erratum) => [erratum.id, erratum]));
    const indexes = new Map<string, number>();
    const contextOf = contextFinder(standard.witnesses);
    const symbolise = symboliser(standard.tables.flatMap(({ model }) => model.columns));
    const pack: Pack = (words) => packWords(words, symbolise);
    for (const finding of standard.findings) {
      const erratum = published.get(findingId(id, finding)) as Erratum;
      indexes.set(erratum.id, data.errata.length);
      data.errata.push({
        ...reportErratum(erratum, finding, contextOf, pack),
        id: erratum.id + suffix,
        standard: id + suffix,
      });
    }
    const own = dataset.tables.filter(({ table }) => table.standard === id);
    const tables = own.map(({ table }) => table);
    const statuses = STATUSES.map(
      (status) => [status, sum(tables.map((table) => table.statuses[status] ?? 0))] as const,
    );
    const reliability = minBy(tables, (table) => -RELIABILITY_LEVELS.indexOf(table.reliability.level))?.reliability ?? {
      level: "recomputed",
      note: "",
    };
    const filled = sum(statuses.map(([status, count]) => (status === "missing" ? 0 : count)));
    data.standards.push({
      id: id + suffix,
      name,
      title: files?.[at] ?? title,
      titleRu: files ? undefined : titleRu,
      reliability: { ...reliability, noteRu: noteInRussian(standard.recipe, reliability) },
      vouched: sum(tables.map(({ vouched }) => vouched?.cells ?? 0)) / Math.max(1, filled),
      statuses: Object.fromEntries(statuses),
      checked: guests?.files[at]?.checked,
      unchecked: guests?.files[at]?.unchecked.map((item) => ({
        cells: item.cells,
        text: packWords(describeUnchecked(item)),
      })),
    });
    for (const [index, { model, rows }] of standard.tables.entries()) {
      const {
        table,
        caption,
        title,
        titleRu,
        key,
        columns,
        vouched,
        reliability: { level },
      } = tables[index] as (typeof tables)[number];
      const across = model.printed.flatMap((slot) =>
        typeof slot === "object" &&
        slot &&
        "across" in slot &&
        typeof slot.across === "string" &&
        key.includes(slot.across)
          ? slot.across
          : [],
      )[0];
      const shown: ReportTable["rows"] = rows.map((row, line) => ({
        id: nameOfRow(row),
        label: model.labelOf(row.key),
        cells: [...row.cells.values()].map((verdict, part) =>
          reportCell(verdict, own[index]?.cells.cells[line * columns.length + part]?.vouchedBy ?? [], indexes, pack),
        ),
        order: across === undefined ? undefined : printedOrder(cellOf(row, across)),
      }));
      data.tables.push({
        standard: id + suffix,
        table,
        caption,
        title,
        titleRu,
        key,
        across,
        vouched,
        level,
        spelling: spellingOf(model),
        range: rangeOf(model),
        columns: columns.map((column) => ({ ...column, symbol: symbolOf(column.name) })),
        rows: shown,
      });
    }
  }
  return data;
}

function rangeOf({ printed, spec, columns }: Model): ReportTable["range"] {
  const ranges = [
    ...printed.flatMap((slot) => (typeof slot === "object" && slot && "range" in slot ? [slot.range] : [])),
    // A range may also be printed as two columns, which the label or the id then joins with a dash.
    ...[...`${spec.label} ${spec.rowId}`.matchAll(/\{(\w+)\}[–-]\{(\w*(?:to))\}/g)].map((match) => match.slice(1)),
  ];
  const names = ranges.find(([from = ""]) => spec.key.includes(from));
  return names?.map((name) => columns.findIndex((column) => column.name === name)) as ReportTable["range"];
}

/** Places on a page are less than this many pixels apart. */
const PAGE_WIDTH = 1e5;

function printedOrder({ readings }: Verdict): number {
  const { page = 0, box } = readings[0]?.cell ?? {};
  return page * PAGE_WIDTH + Math.round(box?.[0] ?? 0);
}

function reportErratum(
  erratum: Erratum,
  finding: Finding,
  contextOf: (reading: CellReading) => Context[],
  pack: Pack,
): ReportErratum {
  const firsts = uniqueBy([...finding.wrong, ...finding.readings], ({ witness }) => witness);
  const settable = finding.verdicts.filter(
    ({ column, status }) => column.name === finding.column && (status === "missing" || status === "suspect"),
  );
  return {
    ...erratum,
    subject: pack(finding.subject),
    summary: pack(finding.summary),
    evidence: finding.evidence.map(pack),
    contradiction: finding.ruling?.contradiction && pack(finding.ruling.contradiction),
    unit: finding.verdicts[0]?.column.unit,
    rows: undefined,
    readings: erratum.readings.slice(0, MAX_READINGS),
    context: firsts.flatMap(contextOf),
    labels: finding.keys.map((key) => finding.model?.labelOf(key) ?? ""),
    slots: finding.kind === "layout" ? settable.map(({ row }) => nameOfRow(row)) : [],
  };
}

function placeText({ page, sheet, line }: Place): string {
  return page === undefined ? `${sheet === undefined ? "" : `${sheet}:`}${line ?? ""}` : `p. ${page}`;
}

/** TeX is how an OCR tool wrote a symbol, and not what the page shows. */
function withoutTex(text: string): string {
  return /\$.*\$|\b[A-Za-z]_[{a-z\d]\b|_\{|\\[a-z]+/.test(text)
    ? unmark(text.replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, "$1/$2").replaceAll("\\sqrt", "√"))
    : text;
}

function reportCell(
  verdict: Verdict,
  vouchers: Voucher[],
  indexes: ReadonlyMap<string, number>,
  pack: Pack,
): ReportCell {
  const { row, column, value, status, readings, errata } = verdict;
  const { amendment: name, superseded } = row.amended?.get(column.name)?.at(-1) ?? {};
  const derivation = derivationFor(verdict) ?? "";
  const amended = name && ofRuling(superseded ? "replaced-by" : "set-by", { name, value: superseded ?? "" });
  const cell: ReportCell = [
    value === undefined ? "" : column.isKey ? value : showValue(value, column),
    STATUSES.indexOf(status),
    readings.map(({ witness, cell: read }) => [witness, withoutTex(read.text), placeText(read)]),
    vouchers,
    pack(amended ? inTurn(amended, derivation) : derivation),
    errata.flatMap((id) => indexes.get(id) ?? []),
  ];
  if (column.band) cell.push(expectedIn(row.scope, column)?.toNumber());
  else if (cell[5]?.length === 0) cell.length = cell[4] === "" ? 4 : 5;
  return cell;
}

function contextFinder(witnesses: readonly Witness[]): (reading: CellReading) => Context[] {
  const indexes = new Map<string, Map<Cell, [Cell[][], number]>>();
  return ({ witness, cell }) => {
    const blocks = witnesses.find(({ id }) => id === witness)?.blocks ?? [];
    const [rows, at] = remember(indexes, witness, () => indexRows(blocks)).get(cell) ?? [];
    if (!rows || at === undefined) {
      const line = blocks.find(
        (block) => !isGrid(block) && placeText(block) === placeText(cell) && block.text.includes(cell.text),
      );
      return line && !isGrid(line)
        ? [
            {
              witness,
              lines: [{ place: placeText(line), cells: [withoutTex(line.text).slice(0, MAX_LINE_LENGTH)] }],
              marked: [0, 0],
            },
          ]
        : [];
    }
    const from = Math.max(0, at - LINES_AROUND);
    const lines = rows.slice(from, at + LINES_AROUND + 1).map((row) => ({
      place: placeText(row.at(-1) ?? {}),
      cells: row.map((other) =>
        other === cell
          ? withoutTex(other.text).slice(0, MAX_LINE_LENGTH)
          : clip(withoutTex(other.text), MAX_NEIGHBOUR_LENGTH),
      ),
    }));
    return [{ witness, lines, marked: [at - from, rows[at]?.indexOf(cell) ?? 0] }];
  };
}

function indexRows(blocks: readonly Block[]): Map<Cell, [Cell[][], number]> {
  const index = new Map<Cell, [Cell[][], number]>();
  for (const { rows } of blocks.filter(isGrid)) {
    for (let at = rows.length - 1; at >= 0; at--) {
      const place: [Cell[][], number] = [rows, at];
      for (const cell of rows[at] ?? []) index.set(cell, place);
    }
  }
  return index;
}

/** The part of a dataset that the report shows. */
export interface Published {
  version: string;
  errata: Erratum[];
  tables: { table: TableFile; cells: CellsFile }[];
}
