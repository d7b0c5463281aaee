import { secondLooksOf } from "../../extract/sightings.js";
import { ofCell } from "../../messages/cells.js";
import { commonest, groupBy, unique, uniqueBy } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import { word } from "../../primitives/phrase.js";
import type { Ruling } from "../../schema/rulings.js";
import type { Status } from "../../schema/vocabulary.js";
import type { Votes } from "./cause.js";
import { describeFlaws, findCause, isOnThePage } from "./cause.js";
import type { Expectation, Fault, Leeway } from "./expectation.js";
import { standingOf } from "./expectation.js";
import type { Column } from "./model.js";
import type { CellReading } from "./readings.js";
import { isUnsure } from "./readings.js";

/** All that is known about one cell. */
export interface Case {
  readonly column: Pick<Column, "isKey" | "inferred" | "decimals" | "type" | "pattern" | "wordings" | "parts">;
  readonly readings: readonly CellReading[];
  readonly votes: Votes;
  /** In the order in which they became known. */
  readonly expectations: readonly Expectation[];
  readonly ruling?: CellRuling;
}

export interface CellRuling extends Pick<Ruling, "action" | "modelLabelled"> {
  readonly value: string | undefined;
}

export interface Decision {
  status: Status;
  value?: string;
  fault?: Fault;
}

/**
 * The verdict on one cell, and the only source of a status. The latest expectation that has a value chooses among the
 * readings; without one, the witnesses vote. Other expectations can only add doubt, and a proof ends the doubts that
 * came before it. A ruling has the last word, unless the cell inherits a doubt from another.
 */
export function decide(cell: Case): Decision {
  const { expectations, ruling } = cell;
  const law = leadingExpectation(cell);
  const [only] = cell.readings;
  // Most cells have one sure reading and nothing against it.
  if (
    only?.value !== undefined &&
    !only.flaw &&
    !ruling &&
    cell.readings.length === 1 &&
    expectations.length === Number(law !== undefined) &&
    !isUnsure(only)
  ) {
    if (!law) return { value: only.value, status: "transcribed" };
    if (!law.isEcho && !law.isApproximate && only.value === law.value && law.centre === Number(only.value))
      return { value: only.value, status: "confirmed" };
  }
  let decision = !law
    ? decideByVote(cell)
    : mayNotChoose(cell, law)
      ? decideUnaided(cell, law)
      : decideByLaw(cell, law);
  for (const other of expectations.slice(law?.authority === "proves" ? expectations.indexOf(law) : 0)) {
    const applies =
      other.value === undefined && !other.inherited && !other.cause && (decision.value !== undefined || !other.accepts);
    if (applies && standingOf(decision.value, other) === "wrong")
      decision = withDoubt(cell, decision, other.evidence(), other.fault);
  }
  const cause = decision.fault && expectations.findLast((one) => one.cause)?.cause;
  if (cause) decision = { ...decision, fault: { ...(decision.fault as Fault), ...cause } };
  if (ruling) decision = { ...decision, value: ruling.value, status: statusAfter(cell, decision, ruling) };
  const inherits = decision.value !== undefined && expectations.some(({ inherited }) => inherited);
  return inherits ? { ...decision, status: "suspect" } : decision;
}

/** The expectation that chooses the value: the latest that has one, as a consensus comes after a formula. */
export function leadingExpectation({ expectations }: Pick<Case, "expectations">): Expectation | undefined {
  return expectations.findLast(({ value }) => value !== undefined);
}

/** The readings that decide a cell: those with a vote, or any if there are no others. */
export function deciding({ readings, votes }: Pick<Case, "readings" | "votes">): readonly CellReading[] {
  return readings.every(votes) || !readings.some(votes) ? readings : readings.filter(votes);
}

export function fitting(cell: Case, law: Leeway): CellReading[] {
  return deciding(cell).filter(({ value, flaw }) => !flaw && standingOf(value, law) !== "wrong");
}

/** An inferred law was fitted to these very readings, so it settles no dispute between them. */
function mayNotChoose({ column, readings, votes }: Case, law: Expectation): boolean {
  if (!column.inferred || law.source !== "formula") return false;
  const own = readings.filter(votes);
  return own.length > 0 && (unique(own.map(({ value }) => value)).length > 1 || own.every(isUnsure));
}

function decideUnaided(cell: Case, law: Expectation): Decision {
  const decision = decideByVote(cell);
  if (standingOf(decision.value, law) !== "wrong") return decision;
  return withDoubt(cell, decision, law.evidence(), { ...law.fault, expected: law.value });
}

function decideByLaw(cell: Case, law: Expectation): Decision {
  const { readings } = cell;
  const proves = law.authority === "proves";
  if (law.source === "label" || law.source === "roster" || (law.source === "corrigendum" && cell.column.isKey))
    return withBlame(
      cell,
      { value: law.value, status: law.source === "roster" ? "derived" : "transcribed" },
      proves,
      law,
    );
  if (readings.length === 0) return proves ? { value: law.value, status: "derived" } : { status: "missing" };

  const values = fitting(cell, law).map((reading) => valueRead(cell, reading, law));
  if (values.length === 0 && proves) return withBlame(cell, { value: law.value, status: "corrected" }, true, law);
  if (values.length === 0) {
    const value = commonest(deciding(cell).flatMap((reading) => reading.value ?? []));
    const evidence = [...describeFlaws(deciding(cell)), ...law.evidence()];
    return withDoubt(cell, { value, status: "missing" }, evidence, { expected: law.value, ...law.fault });
  }

  const [first = [], second] = [...groupBy(values, (value) => value).values()].sort((a, b) => b.length - a.length);
  const value = first.length === second?.length && values.includes(law.value) ? law.value : first[0];
  const exactly = standingOf(value, law) !== "equal" ? "rounding" : law.isEcho ? "transcribed" : "confirmed";
  const status = law.isApproximate ? "plausible" : exactly;
  const disproved = readings.some((reading) => reading.flaw || standingOf(reading.value, law) === "wrong");
  const decision = withBlame(cell, { value, status }, disproved, law);
  return second ? { ...decision, status: "suspect" } : decision;
}

/** A chart may print 7.1881 where the standard has 7.188, and that is the same value. */
function valueRead({ column }: Case, { value, decimals = 0 }: CellReading, law?: Expectation): string | undefined {
  return law?.source === "formula" && decimals > (column.decimals ?? Infinity) && standingOf(value, law) === "equal"
    ? law.value
    : value;
}

function bandOf({ expectations }: Case): Expectation | undefined {
  return expectations.find(({ source, value }) => source === "formula" && value === undefined);
}

/** Each witness that is sure of its reading has one vote, and an approximate formula has half of one. */
function decideByVote(cell: Case): Decision {
  const [readings, band] = [deciding(cell), bandOf(cell)];
  if (readings.length === 0) return { status: "missing" };
  const support = (group: readonly CellReading[] = []): number =>
    unique(group.filter((reading) => !reading.flaw && !isUnsure(reading)).map(({ witness }) => witness)).length;
  const merit = (group: readonly CellReading[]): number =>
    support(group) + (band && standingOf(group[0]?.value, band) === "wrong" ? 0 : 0.5);
  const legible = readings.filter(({ value }) => value !== undefined);
  const [best, second] = [...groupBy(legible, ({ value }) => value).values()].sort((a, b) => merit(b) - merit(a));
  const value = best?.[0]?.value;
  if (value === undefined)
    return withDoubt(cell, { status: "missing" }, [describeFlaws(readings)], { summary: ofCell("no-value") });

  const onlyFlaws = cell.readings.every((reading) => reading.value === value || reading.flaw);
  const proved = support(best) > Math.max(1, support(second)) || (support(best) > 0 && onlyFlaws);
  const decision = withBlame(cell, { value, status: band ? "plausible" : "transcribed" }, proved);
  return support(best) === 0 && !decision.fault ? withDoubt(cell, decision, [ofCell("unsure-cell")]) : decision;
}

/** Records which readings differ from the value. A file under check has no vote, so its faults change no status. */
function withBlame(cell: Case, decision: Decision, proved: boolean, law?: Expectation): Decision {
  const { column, readings, votes } = cell;
  const { value } = decision;
  const differing = readings.filter((reading) => reading.flaw || valueRead(cell, reading, law) !== value);
  if (differing.length === 0) return decision;
  const right = readings.filter((reading) => !differing.includes(reading) && votes(reading));
  // A slip of our own OCR, which arithmetic and a sure reading both overrule, is no fault of any copy.
  const isOverruled = proved && law !== undefined && right.some((reading) => !isUnsure(reading));
  // A reading that both engines were sure of, and that was never looked at again, may as well be on the page.
  const isOurs = (reading: CellReading): boolean =>
    Boolean(reading.cell.scanned) &&
    (isUnsure(reading) || reading.flaw !== undefined || secondLooksOf(reading.cell).length > 0) &&
    !isOnThePage(reading, column, value);
  const wrong = differing.filter((reading) => !isOverruled || !votes(reading) || !isOurs(reading));
  if (wrong.length === 0) return decision;
  const cause = findCause(wrong, right, column, votes, value);
  const fault: Fault = {
    kind: column.isKey ? "label" : "value",
    ...(proved ? cause : { severity: "suspect", origin: "undetermined", summary: ofCell("readings-differ") }),
    evidence: [...describeFlaws(wrong), ...(law?.evidence() ?? [])],
    wrong,
    expected: value,
    ...(law?.source === "corrigendum" && law.fault),
  };
  return { value, fault, status: wrong.some(votes) ? (proved ? "corrected" : "suspect") : decision.status };
}

/** Keeps the value and marks it as doubted. A second doubt about the same cell adds to the evidence. */
function withDoubt(cell: Case, decision: Decision, evidence: readonly Words[], parts?: Partial<Fault>): Decision {
  const { value, status, fault } = decision;
  const isKnown = fault !== undefined && fault.severity !== "note";
  return {
    value,
    status: value === undefined || (isKnown && status === "corrected") ? status : "suspect",
    fault: isKnown
      ? { ...fault, ...parts, evidence: uniqueBy([...fault.evidence, ...evidence], word) }
      : {
          kind: cell.column.isKey ? "label" : "value",
          severity: "suspect",
          origin: "undetermined",
          summary: ofCell("kept-as-printed"),
          evidence: [...evidence],
          wrong: [...cell.readings],
          ...parts,
        },
  };
}

function statusAfter(cell: Case, before: Decision, { action, value, modelLabelled }: CellRuling): Status {
  if (value === undefined) return "missing";
  const upholds = value === before.value && (action === "verify" || action === "read");
  if (modelLabelled) return upholds ? before.status : "suspect";
  // To verify a doubt that names no better value leaves the doubt.
  if (upholds && action === "verify" && before.fault?.expected === undefined) return before.status;
  if (cell.readings.length === 0 || cell.readings.some((reading) => reading.value !== value)) return "corrected";
  const law = leadingExpectation(cell);
  const band = law?.isApproximate ? law : bandOf(cell);
  if (action === "read" && law !== band && standingOf(value, law ?? {}) === "equal") return "confirmed";
  return band && standingOf(value, band) !== "wrong" ? "plausible" : "transcribed";
}
