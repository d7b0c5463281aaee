import type { VerifiedFile } from "../../dataset/check/verify.js";
import { describePlace } from "../../extract/blocks.js";
import { ofCell } from "../../messages/cells.js";
import { onTerminal } from "../../messages/terminal.js";
import { ofUnchecked } from "../../messages/unchecked.js";
import { groupBy, sum } from "../../primitives/collections.js";
import type { Language, Words } from "../../primitives/phrase.js";
import { inTurn, word } from "../../primitives/phrase.js";
import { clip } from "../../primitives/wording.js";
import type { Erratum, Reading } from "../../schema/published.js";
import type { Severity } from "../../schema/vocabulary.js";
import { describeUnchecked } from "../../verify/core/gaps.js";
import { worstFirst } from "../../verify/core/triage.js";
import { headlineOf, reasonsOf } from "./errata.js";

/** In characters. A header of several tiers, or prose taken for one, would bury the laws. */
const MAX_TITLE = 70;
/** A long document has dozens of tables without a law, and they would bury the findings. */
const MAX_UNCHECKED = 6;

/** The findings, worst first, then the laws, then what was not checked. */
export function describeFile(checked: VerifiedFile, language: Language): string[] {
  const { file, recognised } = checked;
  return [
    ...(recognised
      ? [...copiesIn(checked).keys()].map((standard) => word(onTerminal("recognised", { file, standard }), language))
      : []),
    ...describeFindings(checked, language),
    ...describeLaws(checked, language),
    ...describeGaps(checked).map((line) => word(line, language)),
  ];
}

function copiesIn({ tables }: Pick<VerifiedFile, "tables">): Map<string, VerifiedFile["tables"]> {
  return groupBy(
    tables.filter(({ copyOf }) => copyOf),
    ({ copyOf = "" }) => copyOf,
  );
}

function describeFindings({ file, witness, tables, errata }: VerifiedFile, language: Language): string[] {
  const placeOf = ({ readings, printed }: Erratum): Reading | undefined => {
    const own = readings.filter((reading) => reading.witness === witness);
    return own.find(({ text }) => text === printed) ?? own[0];
  };
  const position = (erratum: Erratum): number => placeOf(erratum)?.line ?? placeOf(erratum)?.page ?? 0;
  return errata
    .toSorted((a, b) => worstFirst(a, b) || position(a) - position(b))
    .flatMap((erratum) => {
      const caption =
        tables.find(({ table, laws }) => table === erratum.table && Boolean(laws) === (erratum.standard === "inferred"))
          ?.caption ?? null;
      return [
        `${describePlace(file, placeOf(erratum))}: ${word(onTerminal(erratum.severity), language)}: ${headlineOf(erratum, caption, language)}`,
        ...reasonsOf(erratum).map((reason) => `    ${word(reason, language)}`),
      ];
    });
}

function describeLaws({ file, tables }: VerifiedFile, language: Language): string[] {
  return tables.flatMap(({ caption, place, rows, laws = [], legend = {} }) => {
    if (laws.length === 0) return [];
    const table = caption === null ? ofUnchecked("this-table") : ofCell("table", { number: caption });
    return [
      word(onTerminal("laws-of", { place: describePlace(file, place), table, rows }), language),
      ...laws.map(({ law, obeying, rows }) => `    ${word(onTerminal("obeyed", { law, obeying, rows }), language)}`),
      ...Object.entries(legend).map(([name, title]) => `      ${name}: ${clip(title, MAX_TITLE)}`),
    ];
  });
}

function describeGaps({ file, unchecked }: VerifiedFile): Words[] {
  if (unchecked.length <= MAX_UNCHECKED + 1) return unchecked.map(describeUnchecked);
  // Those in a table that was checked come first, since a reader would take them for checked.
  const ranked = unchecked.toSorted((a, b) => Number(a.table === null) - Number(b.table === null) || b.cells - a.cells);
  const rest = ranked.slice(MAX_UNCHECKED);
  return [
    ...ranked.slice(0, MAX_UNCHECKED).map(describeUnchecked),
    onTerminal("more-unchecked", { file, count: sum(rest.map(({ cells }) => cells)), places: rest.length }),
  ];
}

export function summariseFile({ file, limits, tables, errata, checked, figures, unchecked }: VerifiedFile): Words {
  const count = (severity: Severity): number => errata.filter((erratum) => erratum.severity === severity).length;
  const [left, lacking] = [sum(unchecked.map(({ cells }) => cells)), sum(tables.map((table) => table.lacking))];
  const rows = tables.flatMap(({ lackingRows }) => lackingRows);
  const against = [
    ...[...copiesIn({ tables })].map(([standard, own]) =>
      onTerminal("against-tables", {
        standard,
        count: Math.min(own.length, 2),
        tables: own.map(({ table, caption }) => caption ?? table),
      }),
    ),
    ...(limits ? [onTerminal("against-limits", { standards: limits })] : []),
    ...(tables.some(({ laws }) => laws) ? [onTerminal("against-laws")] : []),
  ];
  return inTurn(
    onTerminal("checked", {
      file,
      cells: checked,
      against,
      errors: count("error"),
      suspect: count("suspect"),
      notes: count("note"),
    }),
    ...(left > 0
      ? [onTerminal("went-unchecked", { count: left, percent: Math.floor((100 * (figures - left)) / figures) })]
      : []),
    ...(lacking > 0
      ? [
          lacking === rows.length
            ? onTerminal("lacks-these", { count: lacking, rows })
            : onTerminal("lacks", { count: lacking }),
        ]
      : []),
  );
}
