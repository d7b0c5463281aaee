import { readNumber } from "../../extract/notation/figures.js";
import { ofLimits } from "../../messages/limits.js";
import { unique, uniqueBy } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import type { Cell } from "../../schema/grid.js";
import type { Family } from "../../threads/data/catalogue.js";
import { writeSize } from "../../threads/data/sizes.js";
import type { ToleranceClass } from "../../threads/data/tolerance-class.js";
import { SIDES } from "../../threads/data/tolerance-class.js";
import type { Model } from "../core/model.js";
import type { Finding, Row } from "../core/verdict.js";
import { tableFinding } from "../core/verdict.js";
import { classesIn } from "./meanings.js";
import type { ThreadTable } from "./thread-table.js";
import { angleIn, designationIn, statedUnit } from "./thread-table.js";

/** Where a line of the table has a row in the audit, a finding about that line belongs to it. */
export type RowAt = (line: number) => { model: Model; row: Row } | undefined;

/** A size, a class, a unit or an angle that is stated twice, as in a row and in the title, must agree. */
export function labelFindings(
  limits: ThreadTable,
  families: readonly Family[],
  rowAt: RowAt,
  id: string,
  witness: string,
): Finding[] {
  const clashes = [...clashesInRows(limits, families), ...clashesWithTitle(limits)];
  // A merged or inherited cell stands in several lines, and is one fault.
  return uniqueBy(clashes, ({ cell }) => cell).map(({ what, cell, other, expected, line = -1 }) => {
    const [at, named] = [rowAt(line), limits.sizes[line]];
    const thread = at ? at.model.labelOf(at.row.key) : named && writeSize(named.family, named.size);
    return tableFinding(at?.model, {
      name: `${at?.row.id ?? `${id}/${thread?.replace(/[\s/]+/g, "-") ?? "label"}`}/${what}`,
      subject: thread ? ofLimits("subject", { thread, column: what }) : ofLimits(what as "unit"),
      kind: "label",
      severity: "error",
      keys: at ? [at.row.key] : [],
      column: what,
      summary: ofLimits("labels-differ", { one: cell.text, other }),
      readings: [{ witness, cell, ...readNumber(cell.text) }],
      expected,
    });
  });
}

interface Clash {
  what: string;
  cell: Cell;
  /** What contradicts it. */
  other: Words;
  expected?: string;
  line?: number;
}

function clashesInRows({ table, sizes, stated }: ThreadTable, families: readonly Family[]): Clash[] {
  return table.body.flatMap(({ cells }, line) => {
    const named = sizes[line];
    if (!named) return [];
    const other = writeSize(named.family, named.size);
    const figures = (["d", "P"] as const).flatMap((what): Clash[] => {
      const [cell, own] = [cells[stated[what] ?? -1], named.size[what]];
      const figure = cell && readNumber(cell.text);
      return cell && figure && own !== undefined && Number(figure.value) !== own
        ? [{ what, cell, other, expected: String(own), line }]
        : [];
    });
    const classes = stated.classes.flatMap((at) => classesIn(cells[at]?.text ?? "", named.family));
    const designations = stated.designations.flatMap((at): Clash[] => {
      const cell = cells[at] as Cell;
      const designation = designationIn(cell.text, families);
      if (!designation) return [];
      if (Object.entries(designation.size).some(([name, part]) => part !== undefined && part !== named.size[name]))
        return [{ what: "size", cell, other, line }];
      const own = SIDES.flatMap((side) => designation[side] ?? []);
      return contradict(own, classes) ? [{ what: "class", cell, other: classes.map(({ text }) => text), line }] : [];
    });
    return [...figures, ...designations];
  });
}

/** Case is set aside, since a class in the wrong case is reported by itself. */
function contradict(some: readonly ToleranceClass[], others: readonly ToleranceClass[]): boolean {
  const names = others.map(({ text }) => text.toLowerCase());
  return (
    some.some(({ side }) => others.some((other) => other.side === side)) &&
    !some.some(({ text }) => names.includes(text.toLowerCase()))
  );
}

function clashesWithTitle({ table, sizes, stated, measures }: ThreadTable): Clash[] {
  const families = unique(sizes.flatMap((size) => size?.family ?? []));
  const used = uniqueBy(
    measures.flatMap(({ source }) => source.classes.flat()),
    ({ text }) => text,
  );
  const classes = stated.title
    .filter(({ text }) => families.some((family) => !family.classes && contradict(classesIn(text, family), used)))
    .map((cell) => ({ what: "class", cell, other: used.map(({ text }) => text) }));
  const { line, angle } = angleIn(stated.title) ?? {};
  const angles =
    line && families.every((family) => family.angle !== angle && family.angle / 2 !== angle)
      ? [
          {
            what: "angle",
            cell: line,
            other: families.map((family) => `${family.family}: ${family.angle}°`),
            expected: String(families[0]?.angle),
          },
        ]
      : [];
  const units = measures.flatMap(({ at, unit }) => {
    const { place, unit: said } = statedUnit(table, at) ?? {};
    return place && said !== unit
      ? [{ what: "unit", cell: place, other: ofLimits("in-millimetres"), expected: unit }]
      : [];
  });
  return [...classes, ...angles, ...units];
}
