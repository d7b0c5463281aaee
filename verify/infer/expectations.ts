import { Exact } from "../../formula/decimal.js";
import { ofLaw } from "../../messages/laws.js";
import { addTo, once, uniqueBy } from "../../primitives/collections.js";
import type { Words } from "../../primitives/phrase.js";
import { inTurn } from "../../primitives/phrase.js";
import type { Cell } from "../../schema/grid.js";
import type { Recipe } from "../../schema/recipe.js";
import { expectationFrom } from "../checks/neighbours/check.js";
import { allows } from "../checks/neighbours/spot.js";
import { describeFlaws, findCause } from "../core/cause.js";
import type { Expectation, Fault } from "../core/expectation.js";
import { INHERITED_DOUBT } from "../core/expectation.js";
import type { Column, Model } from "../core/model.js";
import { compileModel, scopeOfInputs } from "../core/model.js";
import { labelIn } from "../core/readings.js";
import type { Finding, JudgedTable, Row, Verdict } from "../core/verdict.js";
import { addVerdict, cellOf, doubt, expectOf } from "../core/verdict.js";
import { faultFindings } from "../judge/findings.js";
import type { Judged } from "./blame.js";
import { judgeByLaws } from "./blame.js";
import type { Inference } from "./infer-table.js";
import { describeLaw } from "./law.js";
import { joinRuns } from "./runs.js";
import type { Field, Sheet } from "./sheets.js";

/** In characters: enough of a header to know it by. */
const MAX_HEADER = 44;

/** Verdicts and findings from inferred laws and patterns. They can only raise doubt, so every value stays as printed. */
export function inferredTable(recipe: Recipe, inference: Inference): JudgedTable {
  const { sheet, columns, laws, patterns, opinions, spec } = inference;
  const model = compileModel(recipe, spec, () => undefined);
  const byCell = new Map(opinions.map((opinion) => [opinion.spot.reading.cell, opinion]));
  const judged = judgeByLaws(laws, columns, sheet.rows, (index, row) =>
    byCell.get(sheet.fields[index]?.readings[row]?.cell as Cell),
  );
  const rows = judged.map((outcomes, at) => rowOf(model, inference, at, outcomes));
  const cited = new Map<Verdict, Verdict[]>();
  for (const [at, outcomes] of judged.entries()) {
    const cellAt = (index: number): Verdict => cellOf(rows[at] as Row, sheet.fields[index]?.name ?? "");

    for (const [index, { source, ...outcome }] of outcomes) {
      if (source === undefined) continue;
      const heir = cellAt(index);
      const about = {
        column: headerOf(sheet.fields[index] as Field),
        printed: heir.readings[0]?.cell.text ?? "",
        expected: shown(heir.column, outcome),
      };
      expectOf(heir, INHERITED_DOUBT);
      doubt(cellAt(source), ofLaw("computed-from", about));
      addTo(cited, cellAt(source), heir);
    }
  }
  for (const opinion of opinions) {
    const verdict = cellOf(rows[opinion.spot.row] as Row, opinion.spot.column);
    const expectation = expectationFrom(opinion);
    const { expected } = expectation.fault ?? {};
    const isSound = allows(opinion, opinion.spot.value);
    if (verdict.fault || verdict.column.exact) continue;
    const blame = isSound ? {} : blameFor(verdict, expected, ofLaw("breaks-pattern"));
    expectOf(verdict, { ...expectation, fault: { ...expectation.fault, kind: "value", ...blame } });
  }
  for (const { row, field, reason, expected, against } of patterns.flatMap(({ breaks }) => breaks)) {
    const verdict = cellOf(rows[row] as Row, field.name);
    // A law that reaches a cell, or its row's other faults, know better.
    const index = sheet.fields.indexOf(field);
    const reached =
      judged[row]?.has(index) ||
      laws.some(({ column, holding }) => holding.law.inputs.includes(index) && judged[row]?.has(column));
    const isExplained = against?.some((reading) =>
      [...(rows[row] as Row).cells.values()].some(({ fault }) => fault?.wrong.includes(reading)),
    );
    if (verdict.expectations.length > 0 || reached || isExplained) continue;
    doubt(verdict, reason, {
      kind: "value",
      expected,
      against,
      ...blameFor(verdict, expected, ofLaw("breaks-pattern")),
    });
  }
  const table: JudgedTable = { model, rows, findings: [], accounting: [] };
  const findings = faultFindings(table, [])
    // A cell that merely cannot be read is listed as unchecked, and is no fault of the table.
    .filter(({ verdicts }) => verdicts[0]?.expectations.length)
    .map((finding): Finding => {
      const [first] = finding.verdicts as [Verdict];
      const heirs = finding.verdicts.flatMap((verdict) => cited.get(verdict) ?? []);
      const readings = [...finding.readings, ...heirs.flatMap(({ readings }) => readings)];
      return { ...finding, subject: subjectOf(sheet, first), readings, verdicts: [...finding.verdicts, ...heirs] };
    });
  return { ...table, findings: joinRuns(findings, table, sheet) };
}

/** A column as its header names it. The words that tell it from its neighbours come last, so a long one loses its middle. */
function headerOf({ name, title, header }: Field): string {
  if (title.replace(/[\s_]/g, "").includes(name.replaceAll("_", "")) && name.length < MAX_HEADER / 4) return name;
  return header.length > MAX_HEADER
    ? `${header.slice(0, MAX_HEADER / 2).trim()}…${header.slice(-MAX_HEADER / 2).trim()}`
    : header;
}

function subjectOf({ fields }: Sheet, { row, column }: Verdict): Words {
  const own = fields.find(({ name }) => name === column.name) as Field;
  const labels = uniqueBy(
    fields.filter(({ name, at }) => name in row.key && at !== own.at),
    ({ at }) => at,
  ).map((field) => `${headerOf(field)} = ${cellOf(row, field.name).readings[0]?.cell.text ?? "?"}`);
  return labels.length === 0 ? headerOf(own) : ofLaw("at", { column: headerOf(own), row: labels.join("; ") });
}

function rowOf(model: Model, inference: Inference, at: number, outcomes: ReadonlyMap<number, Judged>): Row {
  const { sheet, laws } = inference;
  const values: Record<string, string> = {};
  for (const { name, readings } of sheet.fields)
    if (readings[at]?.value !== undefined) values[name] = readings[at].value;
  const key = Object.fromEntries(
    model.spec.key.map((name) => [
      name,
      labelIn(sheet.fields.find((field) => field.name === name)?.readings[at]) ?? "",
    ]),
  );
  // Most rows are never looked at again, so their exact arithmetic waits until it is asked for.
  const open = once(() => scopeOfInputs(model, values));
  const scope: Row["scope"] = { get: (name) => open().get(name), call: () => undefined };
  const row: Row = { id: model.idOf(key), key, scope, cells: new Map(), attested: false, gaps: new Map() };
  for (const [index, { name, readings }] of sheet.fields.entries()) {
    const [reading, outcome, column] = [readings[at], outcomes.get(index), model.column(name)];
    const cell = { column, readings: reading ? [reading] : [], votes: () => true };
    const verdict = addVerdict(row, cell, [outcome && expectationOfLaw(cell, index, at, outcome, inference)]);
    const isMisspelt = reading?.flaw && reading.value !== undefined && /\d/.test(reading.cell.text);
    if (isMisspelt && laws.some((law) => law.column === index || law.holding.law.inputs.includes(index)))
      doubt(verdict, describeFlaws([reading]), { expected: reading.value, summary: ofLaw("uncheckable") });
  }
  return row;
}

/** The value is shown at the column's decimals, and a cell that is printed shorter must not fill them with zeros. */
function shown({ decimals, figures }: Column, { centre, unit, broken }: Judged): string {
  const step = broken || figures || decimals === undefined ? unit : Math.min(unit, 10 ** -decimals);
  return new Exact(centre).toNearest(step.toPrecision(1)).toString();
}

function blameFor(
  { readings, column }: Pick<Verdict, "readings" | "column">,
  expected: string | undefined,
  summary: Words,
): Pick<Fault, "origin" | "summary"> {
  const { origin } = findCause(readings, [], column, () => true, expected);
  return { origin, summary: origin === "print" ? inTurn(summary, ofLaw("page-says")) : summary };
}

function expectationOfLaw(
  cell: Pick<Verdict, "readings" | "column">,
  index: number,
  row: number,
  outcome: Judged,
  { laws, sheet }: Inference,
): Expectation {
  const { centre, unit, accepts, standing, broken, rivals = [] } = outcome;
  const against = rivals.flatMap((input) => sheet.fields[input]?.readings[row] ?? []);
  const cells = rivals.map((input, at) => `${headerOf(sheet.fields[input] as Field)} = ${against[at]?.cell.text}`);
  const value = standing === "wrong" ? shown(cell.column, outcome) : String(centre);
  const names = (): string[] => sheet.fields.map(({ name }) => name);
  return {
    source: "law",
    authority: "doubts",
    value,
    centre,
    unit,
    accepts,
    evidence: () => [
      ...laws
        .filter(({ column }) => (broken ?? [index]).includes(column))
        .map((law) =>
          ofLaw(broken ? "would-obey" : "others-obey", { value, law: describeLaw(law.holding, law.column, names()) }),
        ),
      ...(cells.length > 0 ? [ofLaw("or-input", { cells })] : []),
    ],
    fault:
      standing === "wrong"
        ? { kind: broken ? "label" : "value", against, ...blameFor(cell, value, ofLaw("inferred")) }
        : {},
  };
}
