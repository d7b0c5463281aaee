import { readNumber } from "../../extract/notation/figures.js";
import { isDefined, minBy, range, sample, sum, unique } from "../../primitives/collections.js";
import { standingOf } from "../core/expectation.js";
import type { KnownSize, Reference } from "./compare.js";
import type { Expects } from "./figures.js";
import { expectFigure, expectHole, expectPossible, figuresOf, SYMBOLS_OF } from "./figures.js";
import { MIN_ROWS, SMALL } from "./plan.js";
import { lastDigitOf } from "./precision.js";
import type { ThreadTable } from "./thread-table.js";
import { MILLIMETRES_IN, statedUnit } from "./thread-table.js";

/** A column of a chart, and what it is taken for. */
export interface ChartColumn {
  at: number;
  name: string;
  sizes: (KnownSize | undefined)[];
  expects: Expects;
  /** Its figures are only known to be possible, so they do not count as checked. */
  isLoose?: boolean;
  /** What its header says, where it holds something else. */
  headed?: string;
  right: number;
  compared: number;
}

/**
 * The share of a column that must be right to accept its header: `alone`, or `amongOthers` if the table is known
 * to be a chart. To name a column by its values alone takes `unheaded`.
 */
const MIN_FIT = { alone: 0.5, amongOthers: 0.25, unheaded: 0.7 } as const;
/** These figures are also those of a shank, a hole or a washer, so a column is never taken for them by its values alone. */
const COMMONPLACE = ["d", "D4", "P", "tpi"];
/** In pitches: how near a diameter must be to show which one it is. */
const MAX_MISS = 0.1;
const SAMPLE = 80;

/**
 * Finds what each of the open columns holds, by its header and its values. A table of washers also has rows such as M6 and a
 * "major diameter", so a header counts only where the figures bear it out, or the table `isChart` beyond doubt.
 */
export function readColumns(
  threads: ThreadTable,
  open: readonly number[],
  reference: Reference,
  isChart: boolean,
): ChartColumn[] {
  const options = open.map((at) => optionsFor(threads, at, reference));
  const headed = options.flatMap(({ byHeader }) => byHeader ?? []);
  const isBorneOut =
    isChart || sum(headed.map(({ right }) => right)) >= MIN_FIT.alone * sum(headed.map(({ compared }) => compared));
  const fits = (column: ChartColumn | undefined, share: number): ChartColumn | undefined =>
    column && column.right >= share * column.compared ? column : undefined;
  return options.flatMap(({ byHeader, byValues, possible }) => {
    const isShort = (byHeader?.compared ?? 0) < MIN_ROWS;
    const other = fits(byValues(), MIN_FIT.unheaded);
    return (
      fits(byHeader, MIN_FIT.alone) ??
      (other && other.compared >= MIN_ROWS ? { ...other, headed: byHeader?.name } : undefined) ??
      (isBorneOut ? fits(byHeader, isShort ? 0 : MIN_FIT.amongOthers) : undefined) ??
      fits(possible, threads.measures.length > 0 ? 0 : MIN_FIT.alone) ??
      []
    );
  });
}

interface Options {
  byHeader?: ChartColumn;
  byValues(): ChartColumn | undefined;
  possible?: ChartColumn;
}

function optionsFor(threads: ThreadTable, at: number, reference: Reference): Options {
  const { table, measures } = threads;
  const { diameter, bound, kind, label } = threads.meanings.get(at) ?? {};
  const sizes = threads.sizesFor(at).map((size) => size && reference.complete(size));
  const figures = table.body.map(({ cells }) => readNumber(cells[at]?.text ?? ""));
  const lines = sample(
    range(sizes.length).filter((line) => sizes[line] && figures[line]),
    SAMPLE,
  );
  const lastDigit = lastDigitOf(figures.filter(isDefined), figures.filter(isDefined));
  const weigh = (name: string, expects: Expects): ChartColumn[] => {
    const outcomes = lines.flatMap((line) => {
      const [size, value] = [sizes[line] as KnownSize, Number(figures[line]?.value)];
      const expectation = expects(size, figures[line], line);
      // 19 matches 19.294 in whole millimetres, but is over a tenth of a 2.5 pitch away: too vague to name the column.
      const isVague = /^[dD]/.test(name) && Math.abs(value - (expectation?.centre ?? value)) > MAX_MISS * size.P;
      return expectation ? standingOf(value, expectation) !== "wrong" && !isVague : [];
    });
    return outcomes.length > 0
      ? [{ at, name, sizes, expects, right: outcomes.filter(Boolean).length, compared: outcomes.length }]
      : [];
  };
  const measure = measures.find((one) => one.at === at);
  const unit = measure?.unit ?? table.columns[at]?.unit ?? measures[0]?.unit ?? statedUnit(table, at)?.unit;
  const scale = unit === "in" ? MILLIMETRES_IN.in : 1;
  const best = (names: readonly string[]): ChartColumn | undefined =>
    minBy(
      names.flatMap((name) =>
        unique([1, /tpi/.test(name) ? 1 : scale ** (name.endsWith("area") ? 2 : 1)]).flatMap((own) =>
          weigh(name, expectFigure(name, own, lastDigit)),
        ),
      ),
      ({ right }) => -right,
    );
  const isShifted = (line: number): boolean =>
    measures.length > 0 && !measures.some(({ source }) => source.classes[line]?.length);
  // "Upper" and "max" may head a deviation, which is far smaller than any diameter.
  const isDeviation =
    SMALL.includes(bound ?? "") ||
    unit === "µm" ||
    lines.filter(
      (line) => Number(figures[line]?.value) * scale < Math.min(sizes[line]?.P ?? 0, (sizes[line]?.d ?? 0) / 4),
    ).length *
      2 >
      lines.length;
  const room = kind === "drill" ? kind : isDeviation ? undefined : diameter;
  const [possible] = room
    ? weigh(room, expectPossible(room, scale, isShifted)).map((column) => ({ ...column, isLoose: true }))
    : [];
  if (kind === "drill") {
    const [hole] = weigh(kind, expectHole(reference, scale));
    const isCut = hole && hole.right >= MIN_FIT.unheaded * hole.compared && !lines.some(isShifted);
    return {
      byHeader: isCut
        ? { ...hole, expects: (...given) => hole.expects(...given) ?? possible?.expects(...given) }
        : undefined,
      byValues: () => undefined,
      possible,
    };
  }
  if (measure || kind === "tool" || (bound && bound !== "basic")) return { byValues: () => undefined, possible };
  const all = unique(lines.flatMap((line) => Object.keys(figuresOf(sizes[line] as KnownSize))));
  const { symbol = "" } = table.columns[at] ?? {};
  // A bare "diameter" beside M6 may be that of a head or a hole, so it is the thread's only if its values say so.
  const isNominal =
    label === "d" && (best(["d"])?.right ?? 0) >= MIN_FIT.unheaded * lines.length && threads.labels.includes(at);
  const meant = diameter ?? kind ?? (label === "P" || isNominal ? label : undefined);
  const names =
    all.includes(symbol) && symbol.length > 1 && (meant === undefined || symbol === "d3")
      ? [symbol]
      : meant
        ? SYMBOLS_OF[meant]
        : [];
  return { byHeader: best(names), byValues: () => best(all.filter((name) => !COMMONPLACE.includes(name))), possible };
}
