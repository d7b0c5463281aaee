import { readNumber } from "../../extract/notation/figures.js";
import { ofLimits } from "../../messages/limits.js";
import type { Cell } from "../../schema/grid.js";
import { writeSize } from "../../threads/data/sizes.js";
import { standingOf } from "../core/expectation.js";
import { readingOf } from "../core/readings.js";
import type { Finding } from "../core/verdict.js";
import { tableFinding } from "../core/verdict.js";
import type { KnownSize, Reference } from "./compare.js";
import type { LimitsTable } from "./limits-table.js";
import { MILLIMETRES_IN } from "./limits-table.js";
import type { Bound, Diameter } from "./meanings.js";
import { DIAMETERS } from "./meanings.js";
import { SMALL } from "./plan.js";
import { shown } from "./rows.js";

/**
 * Where any figure of each kind must lie, whatever the class: from so many pitches below the basic minor diameter, or
 * above it, to so many above the nominal diameter. The widest classes in use stay well inside.
 */
const ROOM = { major: [0, 1], pitch: [-0.5, 0.5], minor: [-1.25, 0], drill: [-0.5, 0] } as const;
/** A class that we do not know may shift a whole thread, as those for printing do, by this share of its diameter. */
const UNKNOWN_SHIFT = 0.25;

interface Bounded {
  kind: keyof typeof ROOM;
  cell: Cell;
  value: number;
  title: string;
  scale: number;
  /** The figures of one part of one thread share this. */
  part: unknown;
  bound?: Bound;
}

/** Figures that the data has no value for must still be possible in a thread of their size, and in order. */
export function geometryFindings(
  limits: LimitsTable,
  reference: Reference,
  compared: ReadonlySet<Cell>,
  trusted: boolean,
  id: string,
  witness: string,
): Finding[] {
  const { table, sizes, measures } = limits;
  const seen = new Set<Cell>(compared);
  return table.body.flatMap(({ cells }, line) => {
    const size = sizes[line] && reference.complete(sizes[line]);
    if (!size) return [];
    const figures = figuresOf(limits, cells, size, trusted);
    const known = measures.some(({ source }) => source.classes[line]?.length);
    const [minor = size.d - size.P] = size.basics.d1 ?? size.basics.D1 ?? [];
    const shift = known ? 0 : UNKNOWN_SHIFT * size.d;
    const impossible = figures.flatMap((figure) => {
      const accepts = [
        minor + ROOM[figure.kind][0] * size.P - shift,
        size.d + ROOM[figure.kind][1] * size.P + shift,
      ] as const;
      const [low = "", high = ""] = accepts.map((end) => shown(end / figure.scale));
      return standingOf(figure.value, { accepts }) === "wrong"
        ? [{ figure, summary: ofLimits("impossible", { low, high }) }]
        : [];
    });
    const disordered = (impossible.length > 0 || known ? [] : figures).flatMap((figure) => {
      const rank = ({ kind }: Bounded): number => DIAMETERS.indexOf(kind as Diameter);
      const inner = figures.find(
        (other) =>
          other.part === figure.part &&
          other.bound === figure.bound &&
          rank(figure) >= 0 &&
          rank(other) === rank(figure) + 1 &&
          other.value >= figure.value,
      );
      return inner ? [{ figure, summary: ofLimits("disordered", { inner: inner.title, value: inner.cell.text }) }] : [];
    });
    const thread = writeSize(size.family, size.size);
    return [...impossible, ...disordered].flatMap(({ figure: { cell, kind, title }, summary }) => {
      if (seen.has(cell)) return [];
      seen.add(cell);
      const readings = [readingOf(witness, cell, readNumber(cell.text))];
      const subject = ofLimits("subject", { thread, column: title });
      return tableFinding(undefined, {
        name: `${id}/${thread.replace(/[\s/]+/g, "-")}/${kind}`,
        subject,
        kind: "value",
        severity: "error",
        summary,
        readings,
        checked: true,
      });
    });
  });
}

function figuresOf(
  { table, measures, drills }: LimitsTable,
  cells: readonly Cell[],
  { d, P }: KnownSize,
  trusted: boolean,
): Bounded[] {
  const columns = [
    ...(trusted ? measures : []).flatMap(({ at, meaning: { diameter, bound, side }, source, unit }) =>
      diameter && !SMALL.includes(bound ?? "") ? [{ at, kind: diameter, bound, unit, part: side ?? source }] : [],
    ),
    ...drills.map((at) => ({ at, kind: "drill" as const, bound: undefined, unit: measures[0]?.unit, part: undefined })),
  ];
  return columns.flatMap(({ at, kind, bound, unit, part }) => {
    const [cell, { title = "", unit: own = unit } = {}] = [cells[at], table.columns[at]];
    const scale = (kind === "drill" ? own : unit) === "in" ? MILLIMETRES_IN.in : 1;
    const value = Number(readNumber(cell?.text ?? "")?.value) * scale;
    // "Upper" and "max" may head a deviation, which is far smaller than any diameter.
    const isDeviation =
      kind !== "drill" && (value < Math.min(P, d / 4) || unit === "µm" || /^[+−-]/.test(cell?.text ?? ""));
    return cell && value > 0 && !isDeviation ? [{ kind, cell, value, title, scale, part, bound }] : [];
  });
}
