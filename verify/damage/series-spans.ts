import { isBlank } from "../../extract/notation/figures.js";
import { fold } from "../../extract/notation/markup.js";
import { addTo } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import type { SeriesSpec } from "../../schema/recipe.js";
import type { Binding } from "../bind/entry.js";
import { type Entry, labelledKey, NONE } from "../bind/entry.js";
import type { Model } from "../core/model.js";
import { type CellReading, namesOf, readSlot, readValue, splitTokens } from "../core/readings.js";

/** One line of a span, with what its cells hold. */
export interface SpanLine {
  steps: string[];
  stepCell?: Cell;
  /** The labels on this very line. */
  label: Map<string, CellReading>;
  values: CellReading[];
  /** The cells of the columns that vary along the series and are not its value. */
  others: Map<string, Cell>;
}

/** The lines from one label to the next. In a sound table, that is one block. */
export interface Span {
  label: Map<string, CellReading>;
  shared: Map<string, CellReading[]>;
  lines: SpanLine[];
}

/** What a column of terms usually says for a step (such as grade C) in the undamaged blocks. */
export type UsualTerm = (column: string, step: string) => string | undefined;

export function stepsOf(series: SeriesSpec): string[] {
  return series.ratios.map(([step]) => step);
}

/** The steps that a cell names; a token that is not a step is kept as it stands. */
function readSteps(text: string, series: SeriesSpec): string[] {
  const steps = stepsOf(series);
  return splitTokens(text).map((token) => steps.find((step) => fold(step) === fold(token)) ?? token);
}

export function readSpans(
  model: Model,
  series: SeriesSpec,
  witness: string,
  bindings: readonly Binding[],
): { spans: Span[]; shifted: CellReading[] } {
  const spans: Span[] = [];
  const shifted: CellReading[] = [];
  const seen = new Set<Cell>();
  const steps = stepsOf(series);
  const isStep = (cell: Cell | undefined): boolean => steps.includes(readSteps(cell?.text ?? "", series)[0] ?? "");
  for (const { table, blocks } of bindings) {
    for (const block of blocks) {
      const stepAt = block.find(({ slot }) => slot === series.along)?.at ?? 0;
      for (const { printed, places } of table.body) {
        const row = places.map((at) => printed[at]);
        const found =
          blocks.length > 1 || (isStep(row[stepAt]) && !isStep(row[stepAt - 1])) ? stepAt : row.findIndex(isStep);
        const shift = found < 0 ? 0 : found - stepAt;
        const label = new Map<string, CellReading>();
        const line: SpanLine = { steps: [], label, values: [], others: new Map() };
        const shared: [string, CellReading][] = [];
        for (const { slot, at } of block) {
          const cell = row[at + shift];
          const name = namesOf(slot)[0];
          if (!cell || name === undefined || cell.text === "") continue;
          const fresh = !seen.has(cell);
          seen.add(cell);
          if (name === series.along)
            Object.assign(line, fresh && { steps: readSteps(cell.text, series), stepCell: cell });
          else if (name === series.value) line.values = fresh ? readValues(model, name, witness, cell) : [];
          else if (!model.column(name).isKey && !series.shared.includes(name)) line.others.set(name, cell);
          else if (fresh && !isBlank(cell.text)) {
            const readings = readSlot(witness, cell, slot, model.spec.columns);
            if (series.shared.includes(name)) shared.push(...readings);
            else for (const [key, reading] of readings) label.set(key, reading);
          }
        }
        if (label.size > 0 && !continues(spans.at(-1), label, line, steps)) {
          spans.push({ label: new Map([...(spans.at(-1)?.label ?? []), ...label]), shared: new Map(), lines: [] });
        }
        const span = spans.at(-1);
        span?.lines.push(line);
        for (const [name, reading] of shared) if (span) addTo(span.shared, name, reading);
        if (shift !== 0) shifted.push(...line.values);
      }
    }
  }
  return { spans, shifted };
}

/** A spreadsheet may repeat the label on every line of its block. */
function continues(span: Span | undefined, label: Span["label"], line: SpanLine, steps: readonly string[]): boolean {
  if (!span || [...label].some(([name, reading]) => span.label.get(name)?.value !== reading.value)) return false;
  return (
    steps.indexOf(line.steps[0] ?? "") > steps.indexOf(span.lines.at(-1)?.steps.at(-1) ?? steps.at(-1) ?? "") &&
    line.steps[0] === steps[span.lines.length]
  );
}

function readValues(model: Model, name: string, witness: string, cell: Cell): CellReading[] {
  return splitTokens(cell.text).map((token) => ({
    witness,
    cell,
    ...(readValue(token, model.column(name)) ?? { flaw: "unreadable" }),
  }));
}

/** What one row of a block has of its own. */
export type Own = [string, CellReading | undefined][];

/** A row of a block: what the whole block shares, and its own cells. */
export function blockEntry(model: Model, span: Span, shared: Span["shared"], later: boolean, own: Own): Entry {
  const given = own.flatMap(([name, reading]) => (reading ? [[name, [reading]] as const] : []));
  const readings = Object.fromEntries([
    ...[...span.label].map(([name, reading]) => [name, [reading]]),
    ...shared,
    ...given,
  ]);
  const entry = {
    readings,
    inherited: later
      ? [...span.label].filter(([name, label]) => readings[name][0] === label).map(([name]) => name)
      : NONE,
  };
  return { ...entry, proposed: labelledKey(model, entry) };
}

export function othersOn(model: Model, witness: string, line: SpanLine): [string, CellReading][] {
  return [...line.others].flatMap(([name, cell]) => readSlot(witness, cell, name, model.spec.columns));
}
