import { holdsFigures } from "../../extract/notation/compounds.js";
import { isBlank } from "../../extract/notation/figures.js";
import { ofRow } from "../../messages/rows.js";
import { commonest, isDefined, splitRuns, unique } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import type { SeriesSpec } from "../../schema/recipe.js";
import type { Entry, Read } from "../bind/entry.js";
import { expectedIn, type Model, type Values } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import { type Finding, tableFinding } from "../core/verdict.js";
import type { SeriesMatch } from "./series-match.js";
import { matchSeries } from "./series-match.js";
import type { Own } from "./series-spans.js";
import { blockEntry, othersOn, type Span, type SpanLine, stepsOf, type UsualTerm } from "./series-spans.js";

interface Loose {
  reading: CellReading;
  line: SpanLine;
  span: Span;
}

/**
 * Repairs a stretch where labels and values have drifted apart but each kept their order. The values are cut into
 * series, and each goes to the label whose formula it fits best. One that suits two labels about equally gets neither.
 */
export function restoreRun(
  model: Model,
  series: SeriesSpec,
  witness: string,
  spans: readonly Span[],
  usual: UsualTerm,
): Read {
  const steps = stepsOf(series);
  const labelOf = (span: Span): Values =>
    Object.fromEntries([...span.label].flatMap(([name, { value }]) => (value === undefined ? [] : [[name, value]])));
  const labels = splitRuns(spans, (a, b) => JSON.stringify(labelOf(a)) !== JSON.stringify(labelOf(b))).map(
    (same) => same[0] as Span,
  );
  const keyOf = (span: Span, step: number): Values => ({ ...labelOf(span), [series.along]: steps[step] ?? "" });
  const runs = cutIntoSeries(spans, steps);
  const ratios = runs.map((run) =>
    labels.map((label) =>
      run.map(({ reading }, step) => {
        const expected = expectedIn(model.scopeOf(keyOf(label, step)), model.column(series.value));
        return Math.log(Number(reading.value) / Number(expected));
      }),
    ),
  );
  const start = spans[0]?.lines[0];
  const matches = matchSeries(
    ratios,
    labels.length,
    steps.length,
    start?.steps[0] === steps[0] && runs[0]?.[0]?.line === start,
  );
  const name = `layout/${witness}-drift-${model.idOf(keyOf(labels[0] as Span, 0))}`;
  const findings: Finding[] = [];
  const placed = new Map<Span | undefined, Loose[]>();
  const gaps = new Map<Span, string>();
  for (const [item, run] of runs.entries()) {
    const { place, rival: other } = matches[item] as SeriesMatch;
    const rival = labels[other];
    if (place >= 0 && !rival && run.length === steps.length) {
      placed.set(labels[place], run);
      continue;
    }
    const candidates = labels.filter((label) => label === labels[place] || label === rival);
    const keys = candidates.flatMap((label) => steps.map((_, step) => keyOf(label, step)));
    const finding = unplaced(model, series, witness, run, keys, keys[0] ? model.idOf(keys[0]) : `${name}-${item}`);
    for (const label of candidates) gaps.set(label, finding.name);
    findings.push(finding);
  }
  const entries = labels.flatMap((label) => {
    const run = placed.get(label);
    const shared = sharedCells(series, label, run ?? []);
    return steps.map((step, index): Entry => {
      const own = run?.[index];
      const stepCell = own?.line.steps[0] === step ? own.line.stepCell : undefined;
      // A line of nothing but dashes was made up to fill the grid.
      const others =
        own && [...own.line.others.values()].some((cell) => !isBlank(cell.text))
          ? othersOn(model, witness, own.line)
          : [];
      const entry = blockEntry(model, label, shared, index > 0, [
        [series.along, stepCell && { witness, cell: stepCell, value: step }],
        [series.value, own?.reading],
        ...others.map(([column, reading]): Own[number] => {
          const term = usual(column, step);
          const doubt = ofRow("scrambled", { term: term ?? "" });
          return [column, term && reading.value !== term ? { ...reading, doubt } : reading];
        }),
      ]);
      const why = model.columns.map((column): [string, string] => [
        column.name,
        (column.name === series.value && gaps.get(label)) || name,
      ]);
      return { ...entry, proposed: keyOf(label, index), gaps: new Map(why) };
    });
  });
  const invented = unique(spans.flatMap((span) => span.lines.flatMap((line) => line.steps))).filter(
    (step) => !steps.includes(step),
  );
  findings.unshift(
    tableFinding(model, {
      name,
      subject: ofRow("adrift-in", { id: witness }),
      summary: ofRow("adrift", { count: labels.length, placed: placed.size, all: runs.length }),
      evidence: invented.map((step) => ofRow("no-such-step", { column: series.along, step })),
      keys: labels.map((label) => keyOf(label, 0)),
      readings: spans.flatMap((span) => [
        ...span.label.values(),
        ...[...span.shared.values()].flat(),
        ...span.lines.flatMap((line) => [
          ...line.values,
          ...othersOn(model, witness, line)
            .map(([, reading]) => reading)
            .filter(({ cell }) => holdsFigures(cell.text)),
        ]),
      ]),
    }),
  );
  return {
    entries: entries.filter((entry) => Object.keys(entry.proposed ?? {}).length === model.spec.key.length),
    findings,
  };
}

function cutIntoSeries(spans: readonly Span[], steps: readonly string[]): Loose[][] {
  const all = spans.flatMap((span) =>
    span.lines.flatMap((line) => line.values.map((reading) => ({ reading, line, span }))),
  );
  const values = all.filter(
    ({ reading, line }, at) => steps.includes(line.steps[0] ?? "") || reading.value !== all[at - 1]?.reading.value,
  );
  if (values.length % steps.length !== 0)
    return splitRuns(values, (a, b) => Number(b.reading.value) < Number(a.reading.value));
  return Array.from({ length: values.length / steps.length }, (_, at) =>
    values.slice(at * steps.length, (at + 1) * steps.length),
  );
}

/** Takes a block's shared cells from beside its values. If those beside its label differ, the reading is doubted. */
function sharedCells(series: SeriesSpec, label: Span, run: readonly Loose[]): Span["shared"] {
  const beside = commonest(run.map(({ span }) => span).filter((span) => span.shared.size > 0)) ?? label;
  return new Map(
    series.shared
      .map((name): [string, CellReading[]] | undefined => {
        const [reading, other] = [beside.shared.get(name)?.[0], label.shared.get(name)?.[0]];
        if (!reading || !other || reading.value === other.value) return reading && [name, [reading]];
        return [
          name,
          [
            {
              ...reading,
              doubt: ofRow("two-places", { own: reading.cell.text, other: other.cell.text }),
            },
          ],
        ];
      })
      .filter(isDefined),
  );
}

function unplaced(
  model: Model,
  series: SeriesSpec,
  witness: string,
  run: readonly Loose[],
  keys: Values[],
  id: string,
): Finding {
  const blocks = keys
    .filter((key) => key[series.along] === stepsOf(series)[0])
    .map((key) => model.labelOf({ ...key, [series.along]: "" }).replace(/\W+$/, ""));
  return tableFinding(model, {
    name: `${id}/${witness}-unplaced`,
    subject: ofRow("unplaced-in", { id: witness }),
    severity: "suspect",
    column: series.value,
    keys,
    summary: ofRow("unplaced", { values: run.map(({ reading }) => reading.value ?? "?").join(" ") }),
    evidence:
      blocks.length > 0
        ? [ofRow("fused", { blocks: (blocks as Words[]).reduce((first, second) => ofRow("or", { first, second })) })]
        : [],
    readings: run.map(({ reading }) => reading),
  });
}
