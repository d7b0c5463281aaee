import { readBounds } from "../../extract/notation/compounds.js";
import { symboliser, symbolOf } from "../../formula/symbols.js";
import { type Html, html } from "../../pages/shared/html.js";
import { unique } from "../../primitives/collections.js";
import { inRussian, titled, word } from "../../primitives/phrase.js";
import { asInPrint, capitalise } from "../../primitives/wording.js";
import type { Recipe } from "../../schema/recipe.js";
import { toErratum } from "../../verify/core/erratum.js";
import type { Model, Values } from "../../verify/core/model.js";
import { tableName } from "../../verify/core/model.js";
import type { CellReading } from "../../verify/core/readings.js";
import { isMisprint } from "../../verify/core/triage.js";
import type { Finding, Row } from "../../verify/core/verdict.js";
import { findingId } from "../../verify/core/verdict.js";
import { spellingOf } from "../../verify/rulings/answer.js";
import { escapeMarkdown, markdownTable } from "../files/markdown.js";
import { openLibrary } from "../library/library.js";
import { listStandards, sourcesFolder } from "../library/sources-folder.js";
import { standardId } from "../library/standard-id.js";
import type { SourceOptions } from "./build.js";

/** A misprint as the publisher's notices give one, in Russian. */
export interface NoticeRow {
  id: string;
  where: string;
  printed: string;
  expected: string;
  /** The sum or the comparison that proves it. */
  proof: string;
  /** The person who has compared it with the book, if anyone has. */
  checkedBy: string | null;
  /** The cell's pixels, as a PNG data URL. */
  crop?: string;
}

export interface Notice {
  title: string;
  /** Says that it is a draft. */
  draft: string;
  edition: string | null;
  /** In the order of the book's pages. */
  rows: NoticeRow[];
  /** The misprints that are left out because a corrigendum covers them already. */
  corrected: string[];
}

const DRAFT = "Проект. Составлен пересчётом таблиц и не является официальным.";
const HEADER = ["В каком месте", "Напечатано", "Должно быть", "Обоснование", "Сверено с изданием"];

/** The misprints of one book that its publisher has not corrected. */
export async function notice(standard: string, options: SourceOptions = {}): Promise<Notice> {
  const folder = sourcesFolder(options.sources);
  const { recipe, findings } = await openLibrary(folder, options).judged(standardId(standard, listStandards(folder)));
  const misprints = findings.filter((finding) => isMisprint(finding) && finding.status !== "rejected");
  const order = (finding: Finding): number[] => {
    const { page = 0, line = 0, box = [0, 0] } = seenIn(finding)?.cell ?? {};
    return [recipe.tables.findIndex(({ id }) => id === finding.model?.spec.id), page, line, box[1], box[0]];
  };
  const rows = misprints
    .filter(({ corrigendum }) => !corrigendum)
    .sort(
      (a, b) =>
        order(a)
          .map((place, at) => place - (order(b)[at] ?? 0))
          .find(Boolean) ?? 0,
    )
    .map((finding): NoticeRow => {
      const erratum = toErratum(recipe.id, finding, "ru");
      const printed = erratum.printed ?? finding.wrong.map(({ cell }) => cell.text).join("; ");
      const expected = finding.kind === "missing-row" ? erratum.subject : asInPrint(erratum.expected, erratum);
      const symbolise = symboliser(finding.model?.columns ?? []);
      return {
        id: erratum.id,
        where: placeInBook(finding, recipe),
        printed: inRussian(printed || "—"),
        expected: inRussian(expected || "—"),
        proof: inRussian(symbolise(erratum.evidence[0] ?? erratum.summary)),
        checkedBy: finding.status === "verified" ? (finding.ruling?.by ?? null) : null,
        crop: finding.wrong.find(({ cell }) => cell.crop)?.cell.crop,
      };
    });
  return {
    title: `Поправка к ${inRussian(recipe.name)}. ${recipe.titleRu ?? recipe.title}`,
    draft: DRAFT,
    edition: unique(recipe.witnesses.flatMap(({ edition }) => edition ?? [])).join("; ") || null,
    rows,
    corrected: misprints.flatMap((finding) => (finding.corrigendum ? findingId(recipe.id, finding) : [])),
  };
}

/** The reading that places a finding: on a page, if any witness has pages. */
function seenIn({ wrong, readings }: Finding): CellReading | undefined {
  return [...wrong, ...readings].find(({ cell }) => cell.page) ?? wrong[0] ?? readings[0];
}

function placeInBook(finding: Finding, { witnesses }: Recipe): string {
  const { model, keys, column, subject, verdicts } = finding;
  const { witness, cell } = seenIn(finding) ?? {};
  const before = witnesses.find(({ id }) => id === witness)?.pagesBefore;
  const page = cell?.page && (before === undefined ? `С. ${cell.page} файла` : `С. ${cell.page - before}`);
  const rows = unique(verdicts.map(({ row }) => row));
  const parts =
    model && keys[0]
      ? [
          capitalise(word(tableName(model), "ru")),
          column && `Графа «${word(titled(model.column(column)), "ru")}» (${symbolOf(column)})`,
          `Для ${inRussian(
            keys
              .map((key) =>
                rowInBook(
                  model,
                  key,
                  rows.find((row) => model.idOf(key) === row.id),
                  finding,
                ),
              )
              .join("; "),
          )}`,
        ]
      : [word(subject, "ru")];
  return [page, ...parts].filter(Boolean).join(". ");
}

/** A row's label, with its range in the book's words: "d Св. 45 до 90, P = 6" for "d 45–90, P = 6". */
function rowInBook(model: Model, key: Values, row: Row | undefined, { readings }: Finding): string {
  const label = model.labelOf(key);
  const [from = "", to = ""] = spellingOf(model).slots.flatMap((slot) =>
    slot && typeof slot === "object" && "range" in slot ? slot.range : [],
  );
  const texts = (row?.cells.get(from)?.readings ?? readings).map(({ cell }) => cell.text);
  const printed = texts.find(
    (text) => String(readBounds(text)?.map((bound) => bound?.value)) === `${key[from]},${key[to]}`,
  );
  return printed ? label.replace(`${key[from]}–${key[to]}`, printed) : label;
}

function cellsOf({ where, printed, expected, proof, checkedBy }: NoticeRow): string[] {
  return [where, printed, expected, proof, checkedBy === null ? "нет" : `да, ${checkedBy}`];
}

function leadOf({ draft, edition }: Notice): string {
  return `${draft} Издание: ${edition ?? "не указано"}.`;
}

export function noticeMarkdown(notice: Notice): string[] {
  const table = markdownTable(HEADER, notice.rows.map(cellsOf));
  const body = notice.rows.length > 0 ? table.split("\n") : ["Неисправленных опечаток не найдено."];
  return [`# ${escapeMarkdown(notice.title)}`, "", escapeMarkdown(leadOf(notice)), "", ...body];
}

/** A page to print. */
export function noticeHtml(notice: Notice): string {
  const { title, rows } = notice;
  const line = (row: NoticeRow): Html =>
    html`<tr>${cellsOf(row).map((text, at) => html`<td>${text}${at === 1 && row.crop && html`<br><img src="${row.crop}" alt="" height="28">`}</td>`)}</tr>`;
  const style =
    "body{font:11pt serif;max-width:26cm;margin:auto}h1{font-size:1.1em}table{border-collapse:collapse;width:100%}th,td{border:1px solid;padding:.3em .6em}td+td:not(:nth-child(4)){text-align:center}tr{break-inside:avoid}@page{size:landscape}";
  return `<!doctype html><html lang="ru"><meta charset="utf-8"><style>${style}</style>${html`<title>${title}</title><h1>${title}</h1><p>${leadOf(notice)}</p><table><thead><tr>${HEADER.map((name) => html`<th>${name}</th>`)}</tr></thead>${rows.map(line)}</table>`.text}</html>\n`;
}
