import { badRuling } from "../../messages/errors/rulings.js";
import { ofRuling } from "../../messages/rulings.js";
import { groupBy, remember, unique } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import type { Words } from "../../primitives/phrase.js";
import { placed } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import type { Correction } from "../../schema/corrigenda.js";
import { leadingExpectation } from "../core/decide.js";
import type { Expectation } from "../core/expectation.js";
import type { Model, Values } from "../core/model.js";
import type { CellReading } from "../core/readings.js";
import { isUnsure, readValue } from "../core/readings.js";
import type { Remark } from "../core/remarks.js";
import { doubt } from "../core/remarks.js";
import type { Finding, JudgedTable, Row, Verdict } from "../core/verdict.js";
import { cellOf, isAboutCells, tableFinding, valuesOf } from "../core/verdict.js";
import type { Draft, Gathered } from "../rows/gather.js";
import type { Refuse } from "./cells-named.js";
import { breaking } from "./contradictions.js";

/** A row that no witness has, and that a corrigendum or a reviewer adds. */
export function addedRow(model: Model, key: Values, summary: Words): { draft: Draft; finding: Finding } {
  const id = model.idOf(key);
  const name = `${id}/missing-row`;
  return {
    draft: { id, key, entries: new Map(), rivals: [], doubts: [], attested: true, lost: name },
    finding: tableFinding(model, {
      name,
      subject: model.labelOf(key),
      keys: [key],
      kind: "missing-row",
      severity: "error",
      summary,
    }),
  };
}

/** Values as a person wrote them, in the form that their columns keep. */
export function readValues(model: Model, texts: Values, refuse: Refuse): Values {
  const names = model.columns.map(({ name }) => name);
  return Object.fromEntries(
    Object.entries(texts).map(([name, text]) => {
      if (!names.includes(name)) refuse(badRuling("no-column", { name, hint: didYouMean(name, names) }));
      const figure = readValue(text, { ...model.column(name), pattern: undefined });
      return [name, figure && !figure.flaw ? figure.value : refuse(badRuling("not-a-value", { text, name }))];
    }),
  );
}

export function keyOfValues(model: Model, values: Values, refuse: Refuse): Values {
  return Object.fromEntries(
    model.spec.key.map((name) => [name, values[name] ?? refuse(badRuling("key-missing", { name }))]),
  );
}

export function refuser({ place }: { place: string }, what: "correction" | "change" = "correction"): Refuse {
  return (cause) => {
    throw new InputError(placed(place, badRuling(what, { cause })));
  };
}

/** The rows that the witnesses have, with those that a corrigendum has found lacking. */
export function withRowsOfCorrigenda(
  model: Model,
  { drafts, findings }: Gathered,
  corrections: readonly Correction[],
): Gathered {
  const added = corrections.flatMap((correction) => {
    if (correction.table !== model.spec.id || !("add" in correction)) return [];
    const key = keyOfValues(model, readValues(model, correction.add, refuser(correction)), refuser(correction));
    const { draft, finding } = addedRow(model, key, ofRuling("row-added", { name: correction.corrigendum }));
    return drafts.some(({ id }) => id === draft.id) ? [] : { draft, finding: { ...finding, origin: "print" as const } };
  });
  return {
    drafts: [...drafts, ...added.map(({ draft }) => draft)],
    findings: [
      ...findings.filter(({ name }) => added.every(({ finding }) => finding.name !== name)),
      ...added.map(({ finding }) => finding),
    ],
  };
}

/** Applies the publisher's corrections. One that breaks an exact formula is not applied, and puts its cell in doubt. */
export function* checkCorrigenda({ model, rows }: JudgedTable, corrections: readonly Correction[]): Generator<Remark> {
  const histories = new Map<Verdict, string[]>();
  const changes: { cell: Verdict; value: string; printed?: string; name: string }[] = [];
  for (const correction of corrections.filter(({ table }) => table === model.spec.id)) {
    const read = (texts: Values): Values => readValues(model, texts, refuser(correction));
    const isAdded = "add" in correction;
    const given = isAdded ? read(correction.add) : read({ [correction.column]: correction.value });
    const where = isAdded ? keyOfValues(model, given, refuser(correction)) : read(correction.row);
    const printed = isAdded ? {} : read({ [correction.column]: correction.printed });
    const isAt = (labels: Values, { key }: Row): boolean =>
      Object.keys(where).every((name) => key[name] === labels[name]);
    const found = rows.filter((row) => isAt(where, row) || isAt({ ...where, ...printed }, row));
    if (found.length === 0) refuser(correction)(badRuling("no-row-in-table", { id: model.spec.id }));
    for (const row of found)
      for (const [name, value] of Object.entries(given)) {
        if (isAdded && row.key[name]) continue;
        const cell = cellOf(row, name);
        // A witness may be of the edition before the correction or after it. A second correction starts from the first.
        const history = remember(histories, cell, () => []);

        const read = history.length > 0 ? history.slice(-1) : sureValues(cell.readings.filter(cell.votes));
        history.push(value);
        if (read.length > 0 && !read.some((one) => one === value || one === printed[name]))
          refuser(correction)(
            badRuling(isAdded ? "adds-existing" : "not-printed", {
              row: model.labelOf(row.key),
              column: name,
              printed: printed[name] ?? "",
              value,
              read,
            }),
          );
        changes.push({ cell, value, printed: printed[name], name: correction.corrigendum });
      }
  }
  // An input and its results may be corrected together, so a row is held against its formulas with all its corrections.
  for (const [row, own] of groupBy(changes, ({ cell }) => cell.row)) {
    const values = { ...valuesOf(row), ...Object.fromEntries(own.map(({ cell, value }) => [cell.column.name, value])) };
    const broken = breaking(model, row, values);
    for (const { cell, value, printed, name } of own) {
      const [, derivation] =
        broken.find(([other]) => other === cell || other.column.restsOn.includes(cell.column.name)) ?? [];
      const isRefuted = derivation !== undefined && !cell.column.isKey;
      if (!isRefuted || cell.readings.length === 0) yield* correct(cell, value, printed, name);
      if (isRefuted)
        yield* [
          ofRuling("corrigendum-contradicts", { said: ofRuling("corrigendum", { name, value }) }),
          derivation,
        ].map((reason) => doubt(cell, reason));
    }
  }
}

/** The values of some readings, leaving out those that are flawed or that our OCR is unsure of. */
export function sureValues(readings: readonly CellReading[]): string[] {
  return unique(readings.flatMap((one) => (!one.flaw && !isUnsure(one) ? (one.value ?? []) : [])));
}

function correct(verdict: Verdict, value: string, printed: string | undefined, name: string): Remark[] {
  const law = leadingExpectation(verdict);
  const said = ofRuling("corrigendum", { name, value });

  const isCovered = verdict.readings.some((reading) => reading.value === printed && printed !== value);
  // If a corrigendum changes the label 13 to 18, a row that was printed as 18 all along is left alone.
  if (verdict.readings.length > 0 && !isCovered && verdict.column.isKey) return [];
  const expectation: Expectation = {
    source: "corrigendum",
    authority: "proves",
    value,
    centre: Number(value),
    evidence: () => [...(law?.value === value ? law.evidence() : []), said],
    fault: isCovered ? { severity: "error", origin: "print", summary: ofRuling("corrected-by", { name }) } : undefined,
    corrigendum: isCovered || verdict.readings.length === 0 ? name : undefined,
  };
  return [{ cell: verdict, expectation }];
}

/** A finding that a corrigendum covers needs no reviewer. */
export function markCorrected(finding: Finding): Finding {
  const [corrigendum] = finding.verdicts.flatMap((verdict) => leadingExpectation(verdict)?.corrigendum ?? []);
  const isCovered = corrigendum !== undefined && (isAboutCells(finding) || finding.kind === "missing-row");
  return isCovered ? { ...finding, corrigendum, status: "verified", origin: "print" } : finding;
}
