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
import { quotesOf } from "../../verify/core/erratum.js";
import type { Values } from "../../verify/core/model.js";
import { isTerm } from "../../verify/core/readings.js";
import type { Finding, JudgedTable, Row } from "../../verify/core/verdict.js";
import { cellOf, findingId, nameOfRow } from "../../verify/core/verdict.js";
import { isFar, TOP } from "../../verify/rulings/answer.js";
import { linesOf } from "../../verify/rulings/as-read.js";
import { findWild } from "../../verify/rulings/cells-named.js";
import { gistOf } from "../../verify/rulings/changes.js";
import { linesOnPage } from "../../verify/rulings/proofread.js";
import { addedKey, addedValues, isAboutRows, refuserOf, rowDropped } from "../../verify/rulings/rows.js";
import type { Targets } from "../../verify/rulings/targets.js";
import { findingsById } from "../../verify/rulings/targets.js";
import type { JudgedStandard } from "../../verify/standard.js";
import { targetsOf } from "../../verify/standard.js";
import type { SourceOptions } from "../api/build.js";
import { sha256 } from "../files/files.js";

/** A ruling to record. Its readings are quoted from the erratum unless it brings its own. */
export type NewRuling = Omit<Ruling, "readings"> &
  Partial<Pick<PlacedRuling, "readings" | "place">> & { overrules?: boolean | string };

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
  const { tables } = judged;
  const targets = targetsOf(judged);
  const named = rulings.map((given): CompleteRuling => {
    const { place, overrules, ...ruling } = given;
    const refuse = refuserOf(given);
    const { erratum, readings, finding, after } = locate(judged, targets, given);
    const parsed = rulingSchema.safeParse(
      { ...ruling, erratum, after, readings: ruling.readings ?? readings },
      { reportInput: true },
    );
    const [issue] = parsed.error?.issues ?? [];
    if (!parsed.success)
      return refuse(
        badRuling("not-valid", { field: issue?.path.join(".") ?? "", cause: issue ? describeIssue(issue) : "" }),
      );
    const table =
      ruling.action === "add" ? tables.find(({ model }) => model.spec.id === erratum.split("/")[1]) : undefined;
    const wild = table
      ? findWildInRow(table, addedValues(table.model, ruling, refuse))
      : finding && findWild(finding, parsed.data, tables, refuse);
    if (wild && !options.confirm && !ruling.confirmed)
      throw new InputError(placed(place, ofRuling("wild-value", { subject: finding?.subject ?? "", ...wild })));
    return { ...parsed.data, ...(wild && { confirmed: true }), place, overrules };
  });
  return [...groupBy(named, ({ erratum }) => erratum).values()].map((same) => {
    const ruling = same[0] as CompleteRuling;
    const other = same.find((one) => gistOf(one) !== gistOf(ruling));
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

/** The first value of an added row that is far from all the others of its column. */
function findWildInRow(
  { model, rows }: JudgedTable,
  values: Partial<Values>,
): { value: string; known: string[]; subject: string } | undefined {
  for (const [name, value] of Object.entries(values)) {
    const others = rows.flatMap((row) => cellOf(row, name).value ?? []).sort((a, b) => Number(a) - Number(b));
    if (value !== undefined && !isTerm(model.column(name)) && isFar(value, others))
      return { value, known: [`${others[0]}…${others.at(-1)}`], subject: name };
  }
  return undefined;
}

function locate(
  judged: JudgedStandard,
  targets: Targets,
  ruling: NewRuling,
): Pick<Ruling, "erratum" | "readings" | "after"> & { finding?: Finding } {
  const { recipe, findings, tables } = judged;
  const [, tableId, rowId = "", column] = ruling.erratum.split("/");
  const refuse = refuserOf(ruling);
  const table = tables.find(({ model }) => model.spec.id === tableId);
  const prefix = `${recipe.id}/${tableId}`;
  if (ruling.action === "proofread") {
    const readings = linesOnPage(judged, ruling.erratum);
    return readings.length > 0 ? { erratum: ruling.erratum, readings } : refuse(badRuling("names-no-page"));
  }
  // A person names a row as it is published, and a page as it was read.
  const asRead = judged.rulings?.asRead.tables.find(({ model }) => model === table?.model);
  const rows = table?.rows ?? [];
  const lines = [...rows, ...(asRead ? [...asRead.rows, ...linesOf(asRead).loose] : [])];
  const rowNamed = (name: string, isRead = false): Row | undefined =>
    (isRead ? undefined : rows.find(({ id }) => id === name)) ??
    lines.find((one) => nameOfRow(one) === name) ??
    rows.find(({ id }) => id === name);
  const row = rowNamed(rowId, ruling.readings !== undefined);
  const noRow = (name: string): never =>
    refuse(
      badRuling("no-row", {
        hint: didYouMean(
          name,
          lines.map(({ id }) => id),
        ),
      }),
    );
  if (isAboutRows(ruling)) {
    if (!table)
      return refuse(
        badRuling("names-no-table", { id: recipe.id, names: some(tables.map(({ model }) => model.spec.id)) }),
      );
    const { model } = table;
    const isRuled = (erratum: string): boolean =>
      judged.rulings?.resolved.some((one) => one.ruling.erratum === erratum) ?? false;
    if (ruling.action === "drop") {
      const erratum = `${prefix}/${row ? nameOfRow(row) : rowId}/extra-row`;
      if (!row && !isRuled(erratum)) noRow(rowId);
      const read = row && lines.findLast((one) => nameOfRow(one) === nameOfRow(row));
      return { erratum, readings: asRead && read ? quotesOf(rowDropped(asRead, read)) : [] };
    }
    const key = addedKey(model, ruling, refuse);
    const after =
      ruling.after === undefined || ruling.after === TOP
        ? ruling.after
        : nameOfRow(rowNamed(ruling.after) ?? noRow(ruling.after));
    const id =
      Object.keys(key).length > 0 ? model.idOf(key) : `added-${sha256(Buffer.from(gistOf(ruling) + after)).slice(-6)}`;
    const erratum = `${prefix}/${id}/missing-row`;
    const held = rows.find((other) => other.id === id);
    if (held && !isRuled(erratum) && held.gaps.size === 0)
      refuse(badRuling("row-exists", { row: model.labelOf(held.key) }));
    return { erratum, readings: [], after };
  }
  const own =
    !row ||
    (findingsById(recipe.id, findings).has(ruling.erratum) &&
      (ruling.action !== "read" || !row.cells.has(column ?? "")))
      ? ruling.erratum
      : `${prefix}/${nameOfRow(row)}/${column}`;
  const finding = targets({ ...ruling, erratum: own });
  if (!finding) {
    const cells = lines.flatMap(({ id, cells }) => [...cells.keys()].map((name) => `${prefix}/${id}/${name}`));
    const isCell = cells.includes(ruling.erratum);
    const unknown = unknownErratum(ruling.erratum, [
      ...findingsById(recipe.id, findings).keys(),
      ...(isCell ? [] : cells),
    ]);
    throw new InputError(placed(ruling.place, isCell ? inTurn(unknown, badRuling("use-read")) : unknown));
  }
  return {
    erratum: ruling.only ? own : findingId(recipe.id, finding),
    readings: quotesOf(finding),
    finding,
  };
}
