import { ofLaw } from "../../messages/laws.js";
import { groupBy, median, splitRuns, unique } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import { some } from "../../primitives/phrase.js";
import { isAcross } from "../bind/frames.js";
import { namesOf } from "../core/readings.js";
import type { Finding, JudgedTable } from "../core/verdict.js";
import { cellOf, inPrintOrder } from "../core/verdict.js";
import { joinFindings } from "../judge/findings.js";

/** The fewest wrong cells in a line that are reported as one run. Two may be adjacent by chance. */
const MIN_RUN = 3;
/** Cells are off in one way if their errors, or their shares of the value, differ by less than this share. */
const ALIKE = 0.25;

/** Two cells have changed places if each is what the other should be, to within this share of their difference. */
const SWAPPED = 0.1;

/**
 * One cause is one finding: two neighbours that have changed places, or a run of cells that are all off in one way,
 * down a column or along a row of a matrix.
 */
export function joinRuns(all: readonly Finding[], { model, rows: byKey }: JudgedTable): Finding[] {
  // A check that doubts two cells for one reason, such as two ranges that overlap, gives both the same phrase.
  const findings = [...groupBy(all, (finding) => finding.evidence[0] ?? finding).values()].map((same) =>
    joinFindings(same),
  );
  const rows = inPrintOrder(byKey);
  const across = namesOf(model.printed.find(isAcross)?.across ?? null);
  const byCell = new Map(
    findings.flatMap((finding) =>
      finding.kind === "value" && finding.expected ? [[finding.verdicts[0], finding] as const] : [],
    ),
  );
  const joined = new Map<Finding, Finding | undefined>();
  const join = (run: readonly Finding[], subject: Words, cause: Words): void => {
    const [first] = run as [Finding];
    for (const finding of run) joined.set(finding, undefined);
    joined.set(first, joinFindings(run, { subject, evidence: [cause, ...first.evidence] }));
  };
  const errorOf = ({ verdicts, expected }: Finding): number => Number(verdicts[0]?.value) - Number(expected);
  const shareOf = (finding: Finding): number => errorOf(finding) / Number(finding.expected);
  const lines = [
    ...groupBy(rows, ({ place }) => place).values(),
    ...groupBy(rows, (row) => across.map((name) => cellOf(row, name).value).join()).values(),
  ];
  for (const name of unique(findings.flatMap(({ column }) => column ?? []))) {
    for (const line of lines.filter(({ length }) => length > 1)) {
      const cells = line.map((row) => cellOf(row, name)).filter(({ value }) => value !== undefined);
      const free = cells
        .map((cell) => byCell.get(cell))
        .map((finding) => (finding && !joined.has(finding) ? finding : undefined));
      for (const [at, own] of free.entries()) {
        const next = free[at + 1];
        if (!own || !next || !areSwapped(own, next)) continue;
        const other = next.wrong[0]?.cell.text ?? "";
        join([own, next], own.subject, ofLaw("changed-places", { other }));
        free.fill(undefined, at, at + 2);
      }
      const runs = splitRuns(
        free,
        (a, b) => !a || !b || ![errorOf, shareOf].some((of) => Math.abs(of(a) / of(b) - 1) < ALIKE),
      );
      for (const run of runs.filter(({ length }) => length >= MIN_RUN) as Finding[][]) {
        const [first] = run as [Finding];
        const pairs = run.map(({ wrong, expected = "" }) =>
          ofLaw("for", { printed: wrong[0]?.cell.text ?? "", expected }),
        );
        const percent = Number((100 * median(run.map(shareOf))).toPrecision(2));
        join(
          run,
          ofLaw("run", { first: first.subject, count: run.length - 1 }),
          ofLaw("off-alike", { count: run.length, percent, cells: some(pairs) }),
        );
      }
    }
  }
  return findings.flatMap((finding) => (joined.has(finding) ? (joined.get(finding) ?? []) : finding));
}

function areSwapped(a: Finding, b: Finding): boolean {
  const [x = 0, y = 0] = [a, b].map(({ verdicts }) => Number(verdicts[0]?.value));
  return Math.max(Math.abs(Number(a.expected) - y), Math.abs(Number(b.expected) - x)) <= SWAPPED * Math.abs(x - y);
}
