import type { Words } from "../../primitives/phrase.js";
import type { Kind, Origin, Severity } from "../../schema/vocabulary.js";
import type { CellReading } from "./readings.js";

export type Interval = readonly [low: number, high: number];

/** How far a figure may be from what is expected of it. */
export interface Leeway {
  /** The figure that is expected. A band or a bound has none. */
  readonly centre?: number;
  /** The last digit at which figures are compared. Without it, only the centre itself is equal. */
  readonly unit?: number;
  /** What is near enough to be no error: a slack, a band or a bound. A check that has failed accepts nothing. */
  readonly accepts?: Interval;
  /** How far off a figure may be that was computed to fewer digits and filled out with zeros. */
  readonly padding?: number;
}

/** What something knows about one cell. */
export interface Expectation extends Leeway {
  readonly source:
    | "formula"
    | "results"
    | "consensus"
    | "thread"
    | "neighbours"
    | "label"
    | "roster"
    | "check"
    | "corrigendum";
  /** The value that the cell should hold, where the source can tell. */
  readonly value?: string;
  /** Only a proof replaces a printed value. */
  readonly authority: "proves" | "doubts";
  /** Asked for only when there is something to explain. The arithmetic comes first. */
  evidence(): readonly Words[];
  /** That arithmetic alone, where the rest of the evidence is slow to gather. */
  derivation?(): Words;
  /** How to report a cell that it doubts. */
  readonly fault?: Partial<Fault>;
  /** Whose fault it is, if the cell has one: in worn type, a 3 for an 8 may be our OCR's. This raises no doubt itself. */
  readonly cause?: Pick<Fault, "origin" | "summary">;
  /** The fault is another cell's, as when the row's label is doubted, so this cell gets no finding of its own. */
  readonly inherited?: boolean;
  /** The same for all the cells that repeat one figure, so that its being wrong in all of them is one finding. */
  readonly figure?: string;
  /** No independent figure bears it out, as when one model read them all. It can fault a cell, and confirms none. */
  readonly isEcho?: boolean;
  /** Its value is only near the truth, so a figure that suits it is `plausible`, and never `confirmed`. */
  readonly isApproximate?: boolean;
  /** It comes of an identity or a bound that every row must obey, so no ruling lifts the doubt. */
  readonly isBinding?: boolean;
  /** The name of the corrigendum that corrects what the cell has. */
  readonly corrigendum?: string;
}

/** What is wrong with one cell. Cells that share a merged reading share one erratum later. */
export interface Fault {
  kind: Kind;
  severity: Severity;
  origin: Origin;
  summary: Words;
  evidence: Words[];
  wrong: CellReading[];
  /** The readings of other cells that it is at odds with. */
  against?: readonly CellReading[];
  /** The inputs of its formula that may be the wrong ones instead. */
  orInputs?: readonly string[];
  expected?: string;
}

export type Standing = "equal" | "near" | "wrong";

/** As a share of a figure. Formulas are computed in decimal, but compared in binary, whose noise is far below this. */
const NOISE = 1e-13;

/** The one place that says what is equal, near and wrong. At a unit of 0.001, both 7.188 and 7.1881 equal 7.188. */
export function standingOf(
  value: string | number | undefined,
  { centre, unit = 0, accepts, padding }: Leeway,
): Standing {
  const figure = Number(value);
  const noise = NOISE * Math.abs(figure);
  const error = Math.abs(figure - (centre ?? Number.NaN));
  if (error <= unit / 2 + noise) return "equal";
  if (accepts && figure >= accepts[0] - noise && figure <= accepts[1] + noise) return "near";
  if (padding === undefined) return "wrong";
  const ownUnit = 10 ** -(String(value).split(".")[1]?.length ?? 0);
  return ownUnit > 2 * unit && error < ownUnit - noise && error <= padding + noise ? "near" : "wrong";
}

export function around(centre: number, reach: number): Interval {
  return [centre - reach, centre + reach];
}

/** What a check that has failed expects of the cell that it blames. */
export function objection(reason: Words, fault?: Partial<Fault>): Expectation {
  return { source: "check", authority: "doubts", evidence: () => [reason], fault };
}

export const INHERITED_DOUBT: Expectation = {
  source: "check",
  authority: "doubts",
  evidence: () => [],
  inherited: true,
};

export function causedBy(origin: Origin, summary: Words): Expectation {
  return { source: "check", authority: "doubts", evidence: () => [], cause: { origin, summary } };
}
