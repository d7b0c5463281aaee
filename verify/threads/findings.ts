import { ofLimits } from "../../messages/limits.js";
import { ofUnchecked } from "../../messages/unchecked.js";
import { groupBy, unique } from "../../primitives/collections.js";
import type { Phrase, Words } from "../../primitives/phrase.js";
import { some } from "../../primitives/phrase.js";
import { describeFlaws } from "../core/cause.js";
import type { Model } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import type { Finding, Row } from "../core/verdict.js";
import { tableFinding } from "../core/verdict.js";
import { findSlip, measureError, micrometres } from "./causes.js";
import type { Reference } from "./compare.js";
import { labelOf } from "./compare.js";
import { limitNames, nameOf } from "./quantities.js";
import type { AuditedRow } from "./rows.js";
import { shown } from "./rows.js";
import type { CausedFinding, WrongFigure } from "./tolerances.js";
import { describeScope, wrongTolerance } from "./tolerances.js";

const MAX_EXAMPLES = 6;
const MAX_HEADER = 40;

type Figures = AuditedRow["figures"];

export interface Setting {
  model: Model;
  reference: Reference;
  /** What our own figures are worth. */
  caveat: Words;
  /** The header does not name the diameters, so our own symbols do. */
  adrift: boolean;
}

function headerOf({ plan, verdict }: Figures[number], { adrift }: Setting): string {
  const { title } = plan.measure.heading;
  return adrift || title.length > MAX_HEADER ? verdict.column.name : title;
}

const readingsOf = (figures: Figures): CellReading[] => figures.flatMap(({ verdict }) => verdict.readings);

function pairOf(figure: Figures[number], column: string): Phrase {
  return ofLimits("value", { column, printed: figure.item.cell.text, expected: shown(figure.expected) });
}

const examplesOf = (figures: Figures, setting: Setting): Words =>
  some(
    figures.map((figure) =>
      pairOf(figure, `${labelOf(figure.item.size, figure.item.tolerance)} ${headerOf(figure, setting)}`),
    ),
    MAX_EXAMPLES,
  );

/** What is wrong in one thread: a finding for each wrong tolerance, or else one for all its values. */
export function threadFindings({ row, figures: all }: AuditedRow, setting: Setting): CausedFinding[] {
  const { reference } = setting;
  const figures = all.filter(({ plan }) => !plan.offThroughout);
  const wrong = figures.filter(({ standing }) => standing === "wrong");
  if (wrong.length === 0) return [];
  const slip = findSlip(reference, figures);
  const causes = wrong.map((figure) => wrongTolerance(reference, figure));
  if (slip.length > 0 || causes.includes(undefined)) return [findingOf(row, wrong, slip, setting)];
  return [...groupBy(wrong, (figure) => causes[wrong.indexOf(figure)]?.taken.row).values()].map((own) => {
    const cause = causes[wrong.indexOf(own[0] as Figures[number])] as WrongFigure;
    const { column: name, given, row: tabulated } = cause.taken;
    const right = Number(tabulated?.[name]);
    const finding = findingOf(
      row,
      own,
      [ofLimits("other-tolerance", { name, given, right, used: Math.round(right + micrometres(cause.error)) })],
      setting,
    );
    return { ...finding, cause };
  });
}

/** Wrong values of one thread, led by the one that is furthest off. */
function findingOf(row: Row, wrong: Figures, slip: readonly Words[], setting: Setting): Finding {
  const sized = wrong
    .map((figure) => ({ ...figure, ...measureError(setting.reference, figure) }))
    .sort((a, b) => Math.abs(b.error) / (b.tolerance ?? Infinity) - Math.abs(a.error) / (a.tolerance ?? Infinity) || 0);
  const worst = sized[0] as (typeof sized)[number];
  const { item, plan, verdict } = worst;
  const about = {
    thread: labelOf(item.size, item.tolerance),
    column: headerOf(worst, setting),
    count: sized.length - 1,
  };
  return tableFinding(setting.model, {
    name: `${row.id}/${verdict.column.name}`,
    subject: ofLimits(sized.length > 1 ? "subject-several" : "subject", about),
    kind: "value",
    severity: "error",
    origin: verdict.fault?.origin,
    keys: [row.key],
    column: verdict.column.name,
    summary: setting.caveat,
    evidence: [
      ...describeFlaws(readingsOf(sized)),
      ...(sized.length > 1 ? [sized.map((figure) => pairOf(figure, headerOf(figure, setting)))] : []),
      ...slip,
      ...worst.words,
      ...describeScope(
        setting.reference.takes(
          item.size,
          item.tolerance,
          limitNames(plan.side, plan.role.diameter, wrongTolerance(setting.reference, worst) ? "least" : "most"),
        ),
      ),
    ],
    readings: readingsOf(sized),
    wrong: [...verdict.readings],
    verdicts: sized.map((figure) => figure.verdict),
    expected: shown(worst.expected),
    tolerance: worst.tolerance === undefined ? undefined : shown(worst.tolerance / plan.role.scale),
  });
}

/** A column that is headed as something else, or was made by another rule. */
export function columnFindings(figures: Figures, setting: Setting): Finding[] {
  return [...groupBy(figures, ({ plan }) => plan)].flatMap(([{ headed, role, side, offThroughout }, own]) => {
    const wrong = own.filter(({ standing }) => standing === "wrong");
    if (!headed && !offThroughout) return [];
    const first = own[0] as Figures[number];
    return tableFinding(setting.model, {
      name: `layout/${first.verdict.column.name}`,
      subject: ofUnchecked("column", { title: first.plan.measure.heading.title }),
      severity: "error",
      column: first.verdict.column.name,
      summary: headed
        ? ofLimits("misheaded", { headed: nameOf(headed, side), held: nameOf(role, side) })
        : ofLimits("whole-column", {
            right: own.length - wrong.length,
            count: own.length,
            examples: examplesOf(wrong, setting),
          }),
      evidence: headed ? [] : [setting.caveat],
      keys: (headed ? own : wrong).map(({ verdict }) => verdict.row.key),
      readings: readingsOf(headed ? own : wrong),
    });
  });
}

/** A class in the wrong case is one note, and another class altogether is one error, however many rows have it. */
export function classFindings(figures: Figures, { model }: Setting, witness: string): Finding[] {
  const misnamed = figures.filter(({ item }) => item.written.text !== item.tolerance.text);
  const isCase = ({ item }: Figures[number]): boolean =>
    item.written.text.toLowerCase() === item.tolerance.text.toLowerCase();
  return [...groupBy(misnamed, isCase)].map(([caseOnly, group]) => {
    const [name, meant] = (["written", "tolerance"] as const).map((which) =>
      unique(group.map(({ item }) => item[which].text)),
    ) as [string[], string[]];
    const { plan, item } = group[0] as Figures[number];
    return tableFinding(model, {
      name: `layout/class${caseOnly ? "-case" : ""}`,
      subject: ofLimits("class-named", { name }),
      severity: caseOnly ? "note" : "error",
      summary: ofLimits(caseOnly ? "wrong-case" : "wrong-class", {
        meant,
        count: unique(group.map(({ verdict }) => verdict.row)).length,
      }),
      readings: [{ witness, cell: plan.measure.source.cells[item.line] ?? item.cell }],
    });
  });
}

export function roundingFinding(figures: Figures, setting: Setting): Finding[] {
  const near = figures.filter(({ standing }) => standing === "near");
  if (near.length === 0) return [];
  return [
    tableFinding(setting.model, {
      name: "rounding",
      subject: ofLimits("last-digit"),
      kind: "rounding",
      summary: ofLimits("rounding", { count: near.length }),
      evidence: [examplesOf(near, setting)],
      readings: readingsOf(near),
    }),
  ];
}
