import { figuresIn } from "../../extract/table/table.js";
import { ofLimits } from "../../messages/limits.js";
import { groupBy, range, remember, unique } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import { some } from "../../primitives/phrase.js";
import type { Cell } from "../../schema/grid.js";
import type { Gap } from "../core/gaps.js";
import { describeColumn, gapOf } from "../core/gaps.js";
import type { JudgedTable, Witness } from "../core/verdict.js";
import { tableFinding } from "../core/verdict.js";
import type { Compared } from "./causes.js";
import type { Item, Reference } from "./compare.js";
import { compare, labelOf } from "./compare.js";
import { classFindings, columnFindings, roundingFinding, threadFindings } from "./findings.js";
import type { RowAt } from "./labels.js";
import { labelFindings } from "./labels.js";
import { classesIn } from "./meanings.js";
import type { Plan } from "./plan.js";
import { planTable } from "./plan.js";
import { judgeSide } from "./rows.js";
import type { ThreadTable } from "./thread-table.js";
import { isComment } from "./thread-table.js";
import type { CausedFinding } from "./tolerances.js";
/** What the threads that its rows name make of some columns of one table. */
export interface Audit {
  tables: JudgedTable[];
  findings: CausedFinding[];
  held: Set<Cell>;
  gaps: Gap[];
}

const PARTS = {
  external: { id: "bolts", title: "Limits of bolts", titleRu: "Предельные размеры болтов" },
  internal: { id: "nuts", title: "Limits of nuts", titleRu: "Предельные размеры гаек" },
} as const;
const MAX_NAMED_THREADS = 6;

/** Holds every figure of a table of limits against the calculations that `lookup` uses. */
export function checkLimits(
  limits: ThreadTable,
  id: string,
  standard: string,
  witness: Witness,
  reference: Reference,
  caveat: Words,
): Audit & { adrift: boolean } {
  const { plans, adrift } = planTable(limits, reference);
  const cast = plans.filter((plan): plan is Compared["plan"] => plan.role !== undefined);
  const [tables, findings, held] = [[] as JudgedTable[], [] as CausedFinding[], new Set<Cell>()];
  const rowsByLine = new Map<number, ReturnType<RowAt>>();
  for (const own of groupBy(cast, ({ family, side }) => `${family.family} ${side}`).values()) {
    const { family, side } = own[0] as Plan;
    const kind = family === cast[0]?.family ? "" : `${family.family.toLowerCase()}-`;
    const about = { ...PARTS[side], id: `${id}-${kind}${PARTS[side].id}`, caption: limits.table.caption?.number };
    const { model, rows } = judgeSide(standard, about, own, reference, witness.id);
    const setting = { model, reference, caveat, adrift };
    const figures = rows.flatMap((row) => row.figures);
    findings.push(
      ...rows.flatMap((row) => threadFindings(row, setting)),

      ...columnFindings(figures, setting),
      ...classFindings(figures, setting, witness.id),
      ...roundingFinding(figures, setting),
      ...(adrift && tables.length === 0
        ? [
            tableFinding(model, {
              name: "layout/header",
              subject: ofLimits("header"),
              summary: ofLimits("header-adrift"),
            }),
          ]
        : []),
    );
    for (const { item, verdict } of figures) {
      held.add(item.cell);
      remember(rowsByLine, item.line, () => ({ model, row: verdict.row }));
    }
    tables.push({ model, rows: rows.map(({ row }) => row), findings: [], accounting: [] });
  }
  const families = unique(limits.sizes.flatMap((size) => size?.family ?? []));
  const clashes = labelFindings(limits, families, (line) => rowsByLine.get(line), id, witness.id);
  return {
    tables,
    findings: [...findings, ...clashes],
    held,
    adrift,
    gaps: gapsIn(limits, plans, reference, held, id, adrift),
  };
}

function gapsIn(
  { table, labels, sizes }: ThreadTable,
  plans: readonly Plan[],
  reference: Reference,
  held: ReadonlySet<Cell>,
  id: string,
  adrift: boolean,
): Gap[] {
  const others = range(table.columns.length).filter((at) => !labels.includes(at));
  const left = new Set(
    [
      ...figuresIn(
        table.body.filter((line) => !isComment(line)),
        others,
      ),
    ].filter((cell) => !held.has(cell) && classesIn(cell.text, {}).length === 0),
  );
  const take = (cells: readonly Cell[], reason: Words): Gap =>
    gapOf(
      id,
      cells.filter((cell) => left.delete(cell)),
      reason,
    );
  const columnAt = (at: number): { column: Words } => ({
    column: describeColumn({ header: [], title: adrift ? "" : (table.columns[at]?.title ?? "") }, at),
  });
  const served = new Set(
    [...plans.flatMap(({ items }) => items)].filter(({ cell }) => held.has(cell)).map(({ line }) => line),
  );
  const lacking = plans.flatMap(({ items, role }) =>
    items.filter(({ cell, line }) => !held.has(cell) && (role || !served.has(line))),
  );
  const nameThreads = (items: readonly Item[]): Words =>
    some(
      unique(items.toSorted((a, b) => a.line - b.line).map(({ size, tolerance }) => labelOf(size, tolerance))),
      MAX_NAMED_THREADS,
    );
  const blanks = plans.flatMap(({ blanks, role }) => blanks.filter((item) => role && compare(reference, item, role)));
  const reached = new Set(plans.flatMap(({ items }) => items.map(({ line }) => line)));
  return [
    take(
      table.body.flatMap(({ cells }, line) => (sizes[line] && reached.has(line) ? [] : cells)),
      ofLimits("unnamed"),
    ),
    take(
      lacking.map(({ cell }) => cell),
      ofLimits("no-figures-for-size", { threads: nameThreads(lacking) }),
    ),
    ...plans.flatMap(({ items, measure, side }) =>
      take(
        items.map(({ cell }) => cell),
        ofLimits(`no-figures-for-${PARTS[side].id}`, columnAt(measure.at)),
      ),
    ),
    gapOf(
      id,
      blanks.map(({ cell }) => cell),
      ofLimits("blank", { threads: nameThreads(blanks) }),
    ),
    ...others.flatMap((at) => take([...figuresIn(table.body, [at])], ofLimits("no-figures-for-column", columnAt(at)))),
  ];
}
