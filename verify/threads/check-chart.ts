import { readNumber } from "../../extract/notation/figures.js";
import { figuresIn } from "../../extract/table/table.js";
import { ofLimits } from "../../messages/limits.js";
import { ofUnchecked } from "../../messages/unchecked.js";
import { groupBy } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import { tableSchema } from "../../schema/recipe.js";
import { writeSize } from "../../threads/data/sizes.js";
import type { Expectation } from "../core/expectation.js";
import { objection, standingOf } from "../core/expectation.js";
import { gapOf } from "../core/gaps.js";
import { compileModel } from "../core/model.js";
import { readingOf } from "../core/readings.js";
import type { Witness } from "../core/verdict.js";
import { cellOf, tableFinding } from "../core/verdict.js";
import { freeName } from "../infer/names.js";
import { faultFindings, joinFindings } from "../judge/findings.js";
import { weighScanned } from "../judge/scanned.js";
import type { Audit } from "./check-limits.js";
import type { ChartColumn } from "./columns.js";
import type { KnownSize, Reference } from "./compare.js";
import type { Diameter } from "./meanings.js";
import { DIAMETERS } from "./meanings.js";
import { threadRow } from "./rows.js";
import type { Measure, ThreadTable } from "./thread-table.js";

/** The columns of a table that need no class: basic sizes, pitches, drills and areas, and any that can only be held to what is possible. */
export function checkChart(
  threads: ThreadTable,
  columns: readonly ChartColumn[],
  id: string,
  standard: string,
  witness: Witness,
  reference: Reference,
): Audit {
  const { table } = threads;
  const names = new Set<string>(["thread"]);
  const named = columns.map((column) => ({
    ...column,
    column: freeName(column.name, names),
    title: table.columns[column.at]?.title || column.name,
  }));
  const spec = tableSchema.parse({
    id,
    title: "Sizes of threads",
    titleRu: "Размеры резьб",
    caption: table.caption?.number,
    key: ["thread"],
    label: "{thread}",
    columns: {
      thread: { title: "Thread", titleRu: "Резьба", type: "text" },
      ...Object.fromEntries(named.map(({ column, title }) => [column, { title }])),
    },
  });
  const model = compileModel({ id: standard, definitions: {} }, spec, () => undefined);
  const held = new Set<Cell>();
  const lines = table.body.flatMap(({ cells }, line) =>
    [...groupBy(named, ({ sizes }) => sizes[line])].flatMap(([size, own]) =>
      size ? [withLikelyPitch({ cells, line, size, own }, reference)] : [],
    ),
  );
  const rows = lines.map(({ cells, line, size, own }) =>
    threadRow(model, { thread: writeSize(size.family, size.size) }, (name) => {
      const column = own.find((one) => one.column === name);
      const cell = column && cells[column.at];
      const figure = cell && readNumber(cell.text);
      const expectation =
        figure && (unknownPitch(column, size, reference) ?? column.expects(size, figure, line) ?? undefined);
      if (!expectation) return undefined;
      if (!column.isLoose) held.add(cell);
      return {
        reading: readingOf(witness.id, cell, figure),
        expectation: column.isLoose ? inOrder(expectation, column, own, cells, threads, line) : expectation,
      };
    }),
  );
  const judged = weighScanned({ model, rows, findings: [], accounting: [] });
  const byRow = groupBy(faultFindings(judged, []), ({ verdicts }) => verdicts[0]?.row);
  const findings = lines.flatMap(({ cells, line, size, own }, at) => {
    const thread = writeSize(size.family, size.size);
    const found = (byRow.get(judged.rows[at]) ?? []).map((finding) => ({
      ...finding,
      subject: ofLimits("subject", { thread, column: model.column(finding.column ?? "").title }),
      ...(finding.expected !== undefined && {
        summary: ofLimits("basic-sizes", { thread, standard: size.family.standardName }),
      }),
    }));
    const other =
      found.length > 1
        ? reference.listed(size.family).find((one) => missesOf({ cells, line, size: one, own }).length === 0)
        : undefined;
    if (!other) return found;
    const subject = ofLimits("subject-several", {
      thread,
      column: model.column(found[0]?.column ?? "").title,
      count: found.length - 1,
    });
    return joinFindings(found, {
      subject,
      evidence: [ofLimits("other-size", { thread: writeSize(other.family, other.size) })],
    });
  });
  const misheaded = named.flatMap(({ headed, name, column, title }) =>
    headed === undefined
      ? []
      : tableFinding(model, {
          name: `layout/${column}`,
          subject: ofUnchecked("column", { title }),
          severity: "error",
          column,
          summary: ofLimits("misheaded", { headed, held: name }),
          readings: rows.flatMap((row) => cellOf(row, column).readings),
        }),
  );
  for (const { cell } of findings.flatMap(({ wrong }) => wrong)) held.add(cell);
  const unnamed = named.flatMap(({ at, sizes }) => [
    ...figuresIn(
      table.body.filter((_, line) => !sizes[line]),
      [at],
    ),
  ]);
  const gaps = threads.measures.length > 0 ? [] : [gapOf(id, unnamed, ofLimits("no-thread"))];
  return { tables: named.length > 0 ? [judged] : [], findings: [...findings, ...misheaded], held, gaps };
}

/** The figures of one thread in one line of a chart. */
interface ChartRow {
  cells: readonly Cell[];
  line: number;
  size: KnownSize;
  own: readonly (ChartColumn & { column: string })[];
}

function missesOf({ cells, line, size, own }: ChartRow): ChartColumn[] {
  return own.filter(({ at, expects }) => {
    const figure = readNumber(cells[at]?.text ?? "");
    const expectation = figure && expects(size, figure, line);
    return expectation && standingOf(figure.value, expectation) === "wrong";
  });
}

/** If a row says M8 and 1.5, which is no listed size, and all its figures are those of M8×1.25, the pitch is what is wrong. */
function withLikelyPitch(row: ChartRow, reference: Reference): ChartRow {
  const misses = missesOf(row);
  if (misses.length === 0 || misses.some(({ name }) => name === "P")) return row;
  const listed = reference.listed(row.size.family).filter(({ d }) => d === row.size.d);
  const other = listed
    .map((size) => ({ ...row, size }))
    .find(
      (one) =>
        missesOf(one)
          .map(({ name }) => name)
          .join() === "P",
    );
  return other && (misses.length > 1 || !listed.includes(row.size)) ? other : row;
}

/** Where the pitch column itself says which thread a row is, as 1.35 beside M10 does, only a pitch that no size has can be faulted. */
function unknownPitch(
  { name }: ChartColumn,
  { family, size }: KnownSize,
  reference: Reference,
): Expectation | undefined {
  const pitches = reference.pitches(family);
  const isUnknown = name === "P" && Number(size.P) > Math.min(...pitches) && !pitches.includes(Number(size.P));
  return isUnknown ? objection(ofLimits("no-such-pitch", { family: family.family })) : undefined;
}

/** In a class that we do not know, the major diameter of a part must still be larger than its pitch diameter, and that than its minor. */
function inOrder(
  possible: Expectation,
  column: ChartColumn,
  others: readonly ChartColumn[],
  cells: readonly Cell[],
  { measures }: ThreadTable,
  line: number,
): Expectation {
  const measureAt = ({ at }: ChartColumn): Measure | undefined => measures.find((one) => one.at === at);
  const valueAt = ({ at }: ChartColumn): number => Number(readNumber(cells[at]?.text ?? "")?.value);
  const own = measureAt(column);
  const inner = others.find((other) => {
    const { meaning, source } = measureAt(other) ?? {};
    const isSamePart =
      (meaning?.side ?? source) === (own?.meaning.side ?? own?.source) && meaning?.bound === own?.meaning.bound;
    const size = other.sizes[line] as KnownSize;
    const isPossible = standingOf(valueAt(other), other.expects(size, undefined, line) ?? {}) !== "wrong";
    return (
      own &&
      isSamePart &&
      isPossible &&
      other.name === DIAMETERS[DIAMETERS.indexOf(column.name as Diameter) + 1] &&
      valueAt(other) >= valueAt(column)
    );
  });
  if (!inner || own?.source.classes[line]?.length || standingOf(valueAt(column), possible) === "wrong") return possible;
  const summary = ofLimits("disordered", {
    inner: measureAt(inner)?.heading.title ?? "",
    value: cells[inner.at]?.text ?? "",
  });
  return { ...possible, accepts: undefined, fault: { ...possible.fault, summary } };
}
