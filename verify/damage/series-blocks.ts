import { isBlank } from "../../extract/notation/figures.js";
import { ofRow } from "../../messages/rows.js";
import { commonest, isDefined, remember, splitRuns } from "../../primitives/collections.js";
import type { SeriesSpec } from "../../schema/recipe.js";
import type { Binding, Entry, Read } from "../bind/entry.js";
import type { Reader } from "../bind/read-entries.js";
import type { Model } from "../core/model.js";
import { type CellReading, splitWordings } from "../core/readings.js";
import { type Finding, tableFinding } from "../core/verdict.js";
import { restoreRun } from "./series-drift.js";
import type { Own } from "./series-spans.js";
import { blockEntry, othersOn, readSpans, type Span, type SpanLine, stepsOf, type UsualTerm } from "./series-spans.js";
import { misleads, shiftName } from "./shifted-cells.js";

/** A table of blocks: one label, a series of steps under it, one value for each step, and cells that they share. */
export function readSeries({ model, witness }: Reader, bindings: readonly Binding[], guest: boolean): Read {
  const series = model.spec.series as SeriesSpec;
  const { spans, shifted } = readSpans(model, series, witness, bindings);
  const steps = stepsOf(series);
  const stepsIn = (span: Span | undefined): string[] => span?.lines.flatMap((line) => line.steps) ?? steps;
  const sound = new Set<Span>();
  for (const [at, span] of spans.entries()) {
    const own = stepsIn(span);
    const ordered =
      own.length > 0 && own.every((step, index) => steps.indexOf(step) > steps.indexOf(own[index - 1] ?? ""));
    // A block may lack its first step, unless that step went to the span before it.
    const starts = own[0] === steps[0] || (own[0] === steps[1] && (at === 0 || sound.has(spans[at - 1] as Span)));
    const ends = own.at(-1) === steps.at(-1) ? own.length >= steps.length - 1 : stepsIn(spans[at + 1])[0] === steps[0];
    if (ordered && starts && ends) sound.add(span);
  }
  const usual = usualTerms(model, [...sound], steps.length);
  const entries: Entry[] = [];
  const findings: Finding[] = [];
  for (const run of splitRuns(spans, (a, b) => sound.has(a) || sound.has(b))) {
    if (sound.has(run[0] as Span)) entries.push(...readBlock(model, series, witness, run[0] as Span, usual));
    else {
      const restored = restoreRun(model, series, witness, run, usual);
      entries.push(...restored.entries);
      findings.push(...restored.findings);
    }
  }
  const finding = tableFinding(model, {
    name: shiftName(witness),
    subject: ofRow("shifted-lines-in", { id: witness }),
    severity: misleads(guest, shifted) ? "error" : "note",
    summary: ofRow("shifted-lines", { count: shifted.length, column: series.along }),
    readings: shifted,
  });
  return { entries, findings: shifted.length > 0 ? [...findings, finding] : findings };
}

/** Finds each step's commonest term in each column, from the complete blocks that have one line for each step. */
function usualTerms(model: Model, spans: readonly Span[], steps: number): UsualTerm {
  const lines = spans.flatMap((span) => (span.lines.length === steps ? span.lines : []));
  const known = new Map<string, string | undefined>();
  return (column, step) =>
    remember(known, `${column} ${step}`, () =>
      commonest(lines.flatMap((line) => (line.steps[0] === step ? (termsIn(model, line, column) ?? []) : []))),
    );
}

function termsIn(model: Model, line: SpanLine | undefined, column: string): string[] | undefined {
  const [cell, { wordings }] = [line?.others.get(column), model.column(column)];
  return cell && wordings && splitWordings(cell.text, wordings);
}

function readBlock(model: Model, series: SeriesSpec, witness: string, span: Span, usual: UsualTerm): Entry[] {
  const steps = span.lines.flatMap((line) => line.steps.map((step) => ({ step, line })));
  const values = span.lines.flatMap((line) => line.values);
  const collapsed = span.lines.some((line) => line.steps.length > 1);
  const linesWithValues = span.lines.filter((line) => line.values.length > 0);
  return steps.map(({ step, line }, index) => {
    const value = !collapsed
      ? line.values[0]
      : linesWithValues.length > 1 && values.length < steps.length
        ? span.lines[index]?.values[0]
        : values[index];
    const others: Own = collapsed
      ? [...(span.lines[0]?.others.keys() ?? [])].map((name) => [
          name,
          collapsedTerm(model, witness, span, name, index, usual(name, step)),
        ])
      : othersOn(model, witness, line);
    return blockEntry(model, span, span.shared, index > 0, [
      ...line.label,
      [series.along, line.stepCell && { witness, cell: line.stepCell, value: step }],
      [series.value, value],
      ...others,
    ]);
  });
}

/** In a block with several steps in one cell ("C D E"), a term goes to the step that has it in undamaged blocks. */
function collapsedTerm(
  model: Model,
  witness: string,
  span: Span,
  name: string,
  index: number,
  usual: string | undefined,
): CellReading | undefined {
  const own = span.lines[Math.min(index, span.lines.length - 1)];
  const holder = [own, ...span.lines]
    .filter(isDefined)
    .find((line) => usual !== undefined && termsIn(model, line, name)?.includes(usual));
  const cell = (holder ?? own)?.others.get(name);
  if (!cell || !(holder || isBlank(cell.text))) return undefined;
  return { witness, cell, value: holder ? usual : termsIn(model, own, name)?.[0] };
}
