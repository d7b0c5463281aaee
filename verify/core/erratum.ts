import { stackedParts } from "../../extract/notation/compounds.js";
import { readNumber } from "../../extract/notation/figures.js";
import { Exact, formatIn } from "../../formula/decimal.js";
import { commonest, uniqueBy } from "../../primitives/collections.js";
import type { Language } from "../../primitives/phrase.js";
import { word } from "../../primitives/phrase.js";
import type { Erratum } from "../../schema/published.js";
import { publishKey, showValue } from "./model.js";
import type { CellReading } from "./readings.js";
import { isTerm, publishReading } from "./readings.js";
import { quoteReadings } from "./triage.js";
import { type Finding, findingId, isAboutCells, type Verdict } from "./verdict.js";

/** A finding as it is published, with at most so many rows and readings. */
export function toErratum(
  standard: string,
  finding: Finding,
  language: Language = "en",
  most = Number.POSITIVE_INFINITY,
): Erratum {
  const { model, keys, column, subject, kind, severity, origin, summary, evidence, ruling } = finding;
  const rows = model ? keys.slice(0, most).map((key) => publishKey(model, key)) : [];
  const single = kind === "constant" || isAboutCells(finding);
  const verdict = single ? finding.verdicts[0] : undefined;
  const show = (value: string | undefined): string | null =>
    value === undefined ? null : verdict && !verdict.column.isKey ? showValue(value, verdict.column) : value;
  const printed = single ? (finding.printed ?? commonest(finding.wrong.map(printedPart))) : undefined;
  const size = single ? sizeOf(finding, verdict) : undefined;
  return {
    id: findingId(standard, finding),
    standard,
    table: model?.spec.id ?? null,
    row: rows.length === 1 || single ? (rows[0] ?? null) : null,
    ...(rows.length > 1 && { rows }),
    column: column ?? null,
    subject: word(subject, language),
    kind,
    severity,
    origin,
    status: finding.status ?? "reported",
    summary: word(summary, language),
    readings: uniqueBy(finding.readings.slice(0, most), ({ cell }) => cell).map(publishReading),
    printed: printed ?? null,
    expected: show(finding.expected),
    published: show(verdict?.value),
    ...(size && { size }),
    evidence: evidence.map((item) => word(item, language)),
    ...(finding.corrigendum !== undefined && { corrigendum: finding.corrigendum }),
    ...(ruling && { ruling: wordRuling(ruling, language) }),
  };
}

/** What a ruling on a finding quotes. */
export function quotesOf({ readings }: Finding): string[] {
  return quoteReadings({ readings: readings.map(({ witness, cell }) => ({ witness, text: cell.text })) });
}

function wordRuling(
  { unconfirmed, contradiction = unconfirmed, ...ruling }: NonNullable<Finding["ruling"]>,
  language: Language,
): Erratum["ruling"] {
  return { ...ruling, ...(contradiction && { contradiction: word(contradiction, language) }) };
}

function sizeOf({ wrong, expected, tolerance: given }: Finding, verdict: Verdict | undefined): Erratum["size"] {
  const printed = commonest(wrong.map(({ value }) => value));
  if (printed === undefined || expected === undefined || isTerm(verdict?.column) || Number(expected) === 0)
    return undefined;
  const error = new Exact(printed).minus(expected);
  const tolerance = verdict?.row.cells.get(verdict.column.tolerance ?? "");
  return {
    error: formatIn(error, { decimals: verdict?.column.decimals }),
    relative: error.div(expected).abs().toSignificantDigits(3).toNumber(),
    ...(given !== undefined && { tolerance: given }),
    ...(tolerance?.value !== undefined && { tolerance: showValue(tolerance.value, tolerance.column) }),
  };
}

/** Of figures that stand one over another, the one at fault. */
function printedPart({ cell: { text }, value }: CellReading): string {
  const parts = /[+−-]/.test(text.charAt(0)) || text.startsWith("0 ") ? stackedParts(text) : undefined;
  return parts?.find((part) => readNumber(part)?.value === value) ?? text;
}
