import { type Html, html } from "../../pages/shared/html.js";
import { symbolOf } from "../../pages/shared/symbols.js";
import { inRussian, titled, word } from "../../primitives/phrase.js";
import { asInPrint, capitalise } from "../../primitives/wording.js";
import { toErratum } from "../../verify/core/erratum.js";
import { tableName } from "../../verify/core/model.js";
import { isMisprint } from "../../verify/core/triage.js";
import type { Finding } from "../../verify/core/verdict.js";
import { findingId } from "../../verify/core/verdict.js";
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
  /** The cell's pixels, as a PNG data URL. */
  crop?: string;
}

export interface Notice {
  title: string;
  rows: NoticeRow[];
  /** The misprints that are left out because a corrigendum covers them already. */
  corrected: string[];
}

export const NOTICE_HEADER = ["В каком месте", "Напечатано", "Должно быть"] as const;

/** The misprints of one book that its publisher has not corrected. */
export async function notice(standard: string, options: SourceOptions = {}): Promise<Notice> {
  const folder = sourcesFolder(options.sources);
  const { recipe, findings } = await openLibrary(folder, options).judged(standardId(standard, listStandards(folder)));
  const misprints = findings.filter((finding) => isMisprint(finding) && finding.status !== "rejected");
  const rows = misprints
    .filter(({ corrigendum }) => !corrigendum)
    .map((finding): NoticeRow => {
      const erratum = toErratum(recipe.id, finding, "ru");
      const printed = erratum.printed ?? finding.wrong.map(({ cell }) => cell.text).join("; ");
      const expected = finding.kind === "missing-row" ? erratum.subject : asInPrint(erratum.expected, erratum);
      return {
        id: erratum.id,
        where: placeInBook(finding),
        printed: inRussian(printed || "—"),
        expected: inRussian(expected || "—"),
        crop: finding.wrong.find(({ cell }) => cell.crop)?.cell.crop,
      };
    });
  return {
    title: `Поправка к ${inRussian(recipe.name)}. ${recipe.titleRu ?? recipe.title}`,
    rows,
    corrected: misprints.flatMap((finding) => (finding.corrigendum ? findingId(recipe.id, finding) : [])),
  };
}

function placeInBook({ model, keys, column, subject, wrong }: Finding): string {
  const page = wrong.find(({ cell }) => cell.page)?.cell.page;
  const parts =
    model && keys[0]
      ? [
          capitalise(word(tableName(model), "ru")),
          column && `Графа «${word(titled(model.column(column)), "ru")}» (${symbolOf(column)})`,
          `Для ${inRussian(keys.map(model.labelOf).join("; "))}`,
        ]
      : [word(subject, "ru")];
  return parts.filter(Boolean).join(". ") + (page === undefined ? "" : ` (с. ${page} файла)`);
}

/** A page to print. */
export function noticeHtml({ title, rows }: Notice): string {
  const line = ({ where, printed, expected, crop }: NoticeRow): Html =>
    html`<tr><td>${where}</td><td>${printed}${crop && html`<br><img src="${crop}" alt="" height="28">`}</td><td>${expected}</td></tr>`;
  const style =
    "body{font:12pt serif;max-width:18cm;margin:auto}h1{font-size:1.1em}table{border-collapse:collapse;width:100%}th,td{border:1px solid;padding:.3em .6em}td+td{text-align:center}tr{break-inside:avoid}";
  return `<!doctype html><html lang="ru"><meta charset="utf-8"><style>${style}</style>${html`<title>${title}</title><h1>${title}</h1><p>Проект. Составлен пересчётом таблиц и не является официальным.</p><table><thead><tr>${NOTICE_HEADER.map((name) => html`<th>${name}</th>`)}</tr></thead>${rows.map(line)}</table>`.text}</html>\n`;
}
