import { describeIssue } from "../../messages/errors/fields.js";
import { badRuling } from "../../messages/errors/rulings.js";
import { ofRuling } from "../../messages/rulings.js";
import { groupBy } from "../../primitives/collections.js";
import { InputError } from "../../primitives/input-error.js";
import type { Phrase } from "../../primitives/phrase.js";
import { inTurn, placed, some } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import type { PlacedRuling, Ruling } from "../../schema/rulings.js";
import { rulingSchema } from "../../schema/rulings.js";
import { toErratum } from "../../verify/core/erratum.js";
import { publishReading } from "../../verify/core/readings.js";
import { quoteReadings } from "../../verify/core/triage.js";
import type { Finding } from "../../verify/core/verdict.js";
import { findingId } from "../../verify/core/verdict.js";
import { findWild } from "../../verify/rulings/cells-named.js";
import { keyOfValues } from "../../verify/rulings/corrigenda.js";
import { quotePage } from "../../verify/rulings/proofread.js";
import { addedValues, isAboutRows, refuserOf } from "../../verify/rulings/rows.js";
import type { Targets } from "../../verify/rulings/targets.js";
import { findingsById, targetsIn } from "../../verify/rulings/targets.js";
import type { JudgedStandard } from "../../verify/standard.js";
import type { SourceOptions } from "../api/build.js";

/** A ruling to record. Its readings are quoted from the erratum unless it brings its own. */
export type NewRuling = Omit<Ruling, "readings"> &
  Partial<Pick<PlacedRuling, "readings" | "place">> & { overrules?: boolean };

export interface RuleOptions extends SourceOptions {
  /** Replace an earlier ruling of a person on the same erratum. A model-labelled one gives way without this. */
  replace?: boolean;
  /** Accept a value that is wildly out of range. */
  confirm?: boolean;
}

export type CompleteRuling = Ruling & Pick<NewRuling, "place" | "overrules">;

export function unknownErratum(id: string, known: readonly string[]): Phrase {
  return badRuling("no-erratum", { id, hint: didYouMean(id, known) });
}

/** Gives new rulings the ids and quotes that they are kept under, and refuses those that could not be applied. */
export function completeRulings(
  judged: JudgedStandard,
  rulings: readonly NewRuling[],
  options: RuleOptions,
): CompleteRuling[] {
  const { recipe, findings, tables } = judged;
  const targets = targetsIn(recipe.id, findings, tables);
  const named = rulings.map((given): CompleteRuling => {
    const { place, overrules, ...ruling } = given;
    const refuse = refuserOf(given);
    const { erratum, readings, finding } = locate(judged, targets, given);
    const parsed = rulingSchema.safeParse(
      { ...ruling, erratum, readings: ruling.readings ?? readings },
      { reportInput: true },
    );
    const [issue] = parsed.error?.issues ?? [];
    if (!parsed.success)
      return refuse(
        badRuling("not-valid", { field: issue?.path.join(".") ?? "", cause: issue ? describeIssue(issue) : "" }),
      );
    const wild = finding && findWild(finding, parsed.data, tables, refuse);
    if (wild && !options.confirm && !ruling.confirmed)
      throw new InputError(placed(place, ofRuling("wild-value", { ...wild, subject: finding.subject })));
    return { ...parsed.data, ...(wild && { confirmed: true }), place, overrules };
  });
  return [...groupBy(named, ({ erratum }) => erratum).values()].map((same) => {
    const ruling = same[0] as CompleteRuling;
    const other = same.find((one) => gist(one) !== gist(ruling));
    if (!other) return ruling;
    throw new InputError(
      placed(
        other.place,
        badRuling("two-rulings-conflict", {
          erratum: ruling.erratum,
          action: ruling.action,
          by: ruling.by,
          action2: other.action,
          by2: other.by,
        }),
      ),
    );
  });
}

function locate(
  { recipe, findings, tables, witnesses }: JudgedStandard,
  targets: Targets,
  ruling: NewRuling,
): Pick<Ruling, "erratum" | "readings"> & { finding?: Finding } {
  const [, tableId, rowId = "", column] = ruling.erratum.split("/");
  const refuse = refuserOf(ruling);
  const table = tables.find(({ model }) => model.spec.id === tableId);
  const prefix = `${recipe.id}/${tableId}`;
  if (ruling.action === "proofread") {
    const witness = witnesses.find(({ id }) => rowId.startsWith(`${id}-`));
    const readings = witness ? quotePage(witness, Number(rowId.slice(witness.id.length + 1))) : [];
    return readings.length > 0 ? { erratum: ruling.erratum, readings } : refuse(badRuling("names-no-page"));
  }
  // A person names a row as it is published, and a page as it was read.
  const rows = table?.rows ?? [];
  const [published, read] = [rows.find(({ id }) => id === rowId), rows.find(({ id, readAs = id }) => readAs === rowId)];
  const row = ruling.readings ? (read ?? published) : (published ?? read);
  if (isAboutRows(ruling)) {
    if (!table)
      return refuse(
        badRuling("names-no-table", { id: recipe.id, names: some(tables.map(({ model }) => model.spec.id)) }),
      );
    const { model } = table;
    const id =
      ruling.action === "add"
        ? model.idOf(keyOfValues(model, addedValues(model, ruling, refuse), refuse))
        : (row?.readAs ?? rowId);
    const erratum = `${prefix}/${id}/${ruling.action === "add" ? "missing-row" : "extra-row"}`;
    const isRuled = findings.some((finding) => finding.ruling && findingId(recipe.id, finding) === erratum);
    const held = rows.find((other) => other.id === id || other.readAs === id);
    if (ruling.action === "add" && held && !isRuled && held.gaps.size === 0)
      refuse(badRuling("row-exists", { row: model.labelOf(held.key) }));
    if (ruling.action === "drop" && !row && !isRuled)
      refuse(
        badRuling("no-row", {
          hint: didYouMean(
            rowId,
            rows.map((other) => other.id),
          ),
        }),
      );
    const readings =
      ruling.action === "drop"
        ? [...(row?.cells.values() ?? [])].flatMap((cell) => cell.readings.map(publishReading))
        : [];
    return { erratum, readings: quoteReadings({ readings }) };
  }
  const own =
    findingsById(recipe.id, findings).has(ruling.erratum) || !row
      ? ruling.erratum
      : `${prefix}/${row.readAs ?? row.id}/${column}`;
  const finding = targets({ ...ruling, erratum: own });
  if (!finding) {
    const cells = rows.flatMap(({ id, cells }) => [...cells.keys()].map((name) => `${prefix}/${id}/${name}`));
    const isCell = cells.includes(ruling.erratum);
    const unknown = unknownErratum(ruling.erratum, [
      ...findingsById(recipe.id, findings).keys(),
      ...(isCell ? [] : cells),
    ]);
    throw new InputError(placed(ruling.place, isCell ? inTurn(unknown, badRuling("use-read")) : unknown));
  }
  return {
    erratum: ruling.only ? own : findingId(recipe.id, finding),
    readings: quoteReadings(toErratum(recipe.id, finding)),
    finding,
  };
}

export function gist({ action, value, values, wrong, shouldBe }: NewRuling): string {
  return JSON.stringify([action, value, values, wrong, shouldBe]);
}
