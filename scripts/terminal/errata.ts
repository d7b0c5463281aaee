import { describePlace } from "../../extract/blocks.js";
import { ofCell } from "../../messages/cells.js";
import { onTerminal } from "../../messages/terminal.js";
import type { Language, Words } from "../../primitives/phrase.js";
import { some, word } from "../../primitives/phrase.js";
import { asInPrint } from "../../primitives/wording.js";
import type { Erratum } from "../../schema/published.js";
import { authorOf } from "../../verify/core/triage.js";

const MAX_READINGS = 8;

/** "read 7,713, expected 6.713", or the summary where the erratum is not about one value. */
export function gistOf(erratum: Erratum): Words {
  const { printed, expected, summary } = erratum;
  if (printed === null) return summary;
  return expected === null
    ? onTerminal("read", { printed })
    : onTerminal("read-expected", { printed, expected: asInPrint(expected, erratum) });
}

/** `caption` is the table's number as it is printed. */
export function headlineOf(erratum: Erratum, caption: string | null, language: Language): string {
  const { subject } = erratum;
  const where = caption === null ? subject : onTerminal("in", { table: ofCell("table", { number: caption }), subject });
  return `${word(where, language)}: ${word(gistOf(erratum), language)}`;
}

export function reasonsOf({ evidence, printed, summary, ruling }: Erratum): Words[] {
  return [
    ...evidence,
    ...(printed === null ? [] : [summary]),
    ...(ruling ? [onTerminal("ruling", { action: ruling.action, by: authorOf(ruling), reason: ruling.reason })] : []),
    ...(ruling?.contradiction ? [ruling.contradiction] : []),
  ];
}

/** Everything that a reviewer needs to rule on one erratum. */
export function describeErratum(erratum: Erratum, caption: string | null, language: Language): string[] {
  const { id, kind, severity, origin, status, readings, published, size } = erratum;
  const quoted = readings.map(
    (reading) =>
      `${reading.text} (${describePlace(word(ofCell("witness", { id: reading.witness }), language), reading)})`,
  );
  const error = `${size?.error}${erratum.printed?.includes("°") ? "′" : ""}`;
  const lines: Words[] = [
    headlineOf(erratum, caption, language),
    onTerminal("standing", {
      kind,
      severity: onTerminal(severity),
      origin: onTerminal(origin),
      status: onTerminal(status),
    }),
    ...(readings.length > 0 ? [onTerminal("readings", { readings: some(quoted, MAX_READINGS) })] : []),
    ...(published === null ? [] : [onTerminal("published", { value: asInPrint(published, erratum) })]),
    ...(size
      ? [
          size.tolerance
            ? onTerminal("off-against", { error, tolerance: size.tolerance })
            : onTerminal("off-by", { error }),
        ]
      : []),
    ...reasonsOf(erratum),
  ];
  return [id, ...lines.map((line) => `  ${word(line, language)}`)];
}
