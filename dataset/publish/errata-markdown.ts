import { groupBy, unique } from "../../primitives/collections.js";
import { asInPrint, plural } from "../../primitives/wording.js";
import type { Erratum } from "../../schema/published.js";
import { authorOf, triage } from "../../verify/core/triage.js";
import { escapeMarkdown, markdownTable } from "../files/markdown.js";
import type { Dataset } from "./dataset.js";

const INTRO = `This list is unofficial: it comes from recomputing the standards, and not from a standards body.
[report.html](report.html) has the evidence for each entry, with a picture of the cell where the page was read.`;

/** For an engineer with the book open: the misprints first, table by table. */
export function errataMarkdown(dataset: Dataset): string {
  const { misprints, unsettled, slips, doubted, rest } = triage(dataset.errata);
  const notes = rest.filter(({ kind }) => kind !== "rounding");
  const nameOf = ({ standard, table }: Erratum): string => {
    const file = dataset.tables.find(
      (other) => other.table.standard === standard && (table === null || other.table.table === table),
    )?.table;
    return `${file?.standardName ?? standard}, ${table === null ? "text" : `table ${file?.caption}`}`;
  };
  const byTable = (list: readonly Erratum[], header: string[], cells: (erratum: Erratum) => string[]): string[] =>
    list.length === 0
      ? ["None."]
      : [...groupBy(list, nameOf)].flatMap(([name, group]) => [
          `### ${escapeMarkdown(name)}`,
          markdownTable(header, group.map(cells)),
        ]);
  const rounding = [
    ...groupBy(
      rest.filter(({ kind }) => kind === "rounding"),
      nameOf,
    ),
  ].map(([name, group]) => [name, group.map(({ column, rows }) => `${column} (${rows?.length ?? 1})`).join(", ")]);
  const sections = [
    `# Errata, dataset ${dataset.version}`,
    INTRO,
    `## Misprints in the books (${misprints.length})`,
    `These are on the printed page, or in two independent copies of it. The publisher has corrected ${misprints.filter(({ corrigendum }) => corrigendum).length} of them.`,
    ...byTable(misprints, [...WRONG_HEADER, "Corrected by the publisher"], (erratum) => [
      ...wrongCells(erratum),
      erratum.corrigendum ?? "No",
    ]),
    `## Wrong values that may be in the books (${unsettled.length})`,
    "Arithmetic proves these wrong, and nothing shows whether the book or only our copy is at fault.",
    ...byTable(unsettled, WRONG_HEADER, wrongCells),
    `## Slips of digital copies (${slips.length})`,
    "Another reading is right, so your book probably is too.",
    ...byTable(slips, WRONG_HEADER, wrongCells),
    `## In doubt (${doubted.length})`,
    "Nothing proves these wrong. Check them against the printed page.",
    ...byTable(doubted, ["Where", "As printed", "Published", "Why"], (erratum) => [
      erratum.subject,
      erratum.printed ?? "",
      erratum.published ?? "",
      [
        erratum.printed === null ? erratum.summary.replace(/\.$/, "") : "",
        ...erratum.evidence.slice(0, 3),
        ...rulingOf(erratum),
      ]
        .filter(Boolean)
        .join(". "),
    ]),
    `## Layout and other notes (${plural(notes.length, "note")})`,
    markdownTable(
      ["Table", "Kind", "What", "Note"],
      notes.map((erratum) => [
        nameOf(erratum),
        erratum.kind,
        erratum.subject,
        [erratum.summary, ...rulingOf(erratum)].join(" "),
      ]),
    ),
    "## Rounding",
    "These values differ from their formula within the slack that the recipe declares, and are kept as printed.",
    markdownTable(["Table", "Columns (values)"], rounding),
  ];
  return `${sections.join("\n\n")}\n`;
}

const WRONG_HEADER = ["Where", "As printed", "Should be", "Why"];

function wrongCells(erratum: Erratum): string[] {
  const why = erratum.evidence.length > 0 ? erratum.evidence.slice(0, 2) : [erratum.summary];
  return [
    erratum.subject,
    printedIn(erratum),
    asInPrint(erratum.expected, erratum),
    [...why, ...rulingOf(erratum)].join(". "),
  ];
}

function printedIn({ printed, readings, origin }: Erratum): string {
  const witnesses = readings.filter(({ text }) => text === printed).map(({ witness }) => witness);
  return origin === "ocr" ? `${printed} (witness ${unique(witnesses).join(", ")})` : (printed ?? "");
}

function rulingOf({ ruling, published }: Erratum): string[] {
  if (!ruling) return [];
  const outcome = published === null ? "" : `, published ${published}`;
  return [
    `Ruling "${ruling.action}" by ${authorOf(ruling)}${outcome}: ${ruling.reason}`,
    ...(ruling.contradiction ? [ruling.contradiction] : []),
  ];
}
