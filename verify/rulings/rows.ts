import { badRuling } from "../../messages/errors/rulings.js";
import { ofRuling } from "../../messages/rulings.js";
import { InputError } from "../../primitives/input-error.js";
import { placed } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import type { Correction } from "../../schema/corrigenda.js";
import type { PlacedRuling, Ruling } from "../../schema/rulings.js";
import type { Model, Values } from "../core/model.js";
import type { Finding } from "../core/verdict.js";
import { tableFinding } from "../core/verdict.js";
import type { Draft } from "../rows/gather.js";
import { readAnswer, spellingOf } from "./answer.js";
import type { Refuse } from "./cells-named.js";
import { addedRow, keyOfValues, rowsFromCorrigenda } from "./corrigenda.js";

export function isAboutRows({ action }: Pick<Ruling, "action">): boolean {
  return action === "add" || action === "drop";
}

export function refuserOf({ place, erratum }: Pick<PlacedRuling, "erratum"> & { place?: string }): Refuse {
  return (cause) => {
    throw new InputError(placed(place, badRuling("ruling", { erratum, cause })));
  };
}

/** The values of a row that a reviewer adds. Each is written as in the page's cell, so one text may fill several columns. */
export function addedValues(
  model: Model,
  { values = {}, whole }: Pick<Ruling, "values" | "whole">,
  refuse: Refuse,
): Values {
  const names = model.columns.map(({ name }) => name);
  const answers = Object.entries(values).flatMap(([name, text]) => {
    if (!names.includes(name)) refuse(badRuling("no-column", { name, hint: didYouMean(name, names) }));
    return Object.entries(
      readAnswer(text, name, spellingOf(model), whole) ?? refuse(badRuling("not-a-value", { text, name })),
    );
  });
  return Object.fromEntries(answers.filter(([, value]) => value !== undefined)) as Values;
}

/** Adds the rows that a corrigendum or a reviewer has found lacking, and takes out those that the page does not have. */
export function amendRows(
  model: Model,
  { drafts, findings }: { drafts: readonly Draft[]; findings: readonly Finding[] },
  rulings: readonly PlacedRuling[],
  corrections: readonly Correction[],
): { drafts: Draft[]; findings: Finding[] } {
  const prefix = `${model.standard}/${model.spec.id}/`;
  const own = rulings.filter((ruling) => isAboutRows(ruling) && ruling.erratum.startsWith(prefix));
  const dropped = drafts.filter(({ id }) => own.some(({ erratum }) => erratum === `${prefix}${id}/extra-row`));
  const kept = drafts.filter((draft) => !dropped.includes(draft));
  const byRuling = own
    .filter(({ action }) => action === "add")
    .map((ruling) =>
      addedRow(
        model,
        keyOfValues(model, addedValues(model, ruling, refuserOf(ruling)), refuserOf(ruling)),
        ofRuling("row-lost"),
      ),
    );
  const added = [...rowsFromCorrigenda(model, corrections), ...byRuling].filter(({ draft }) =>
    kept.every(({ id }) => id !== draft.id),
  );
  const made = [
    ...added.map(({ finding }) => finding),
    ...dropped.map(({ id, key, entries }) =>
      tableFinding(model, {
        name: `${id}/extra-row`,
        subject: model.labelOf(key),
        keys: [key],
        kind: "extra-row",
        severity: "error",
        summary: ofRuling("row-invented"),
        readings: [...entries.values()].flatMap(({ entry }) =>
          Object.values(entry.readings).flatMap((some) => some ?? []),
        ),
      }),
    ),
  ];
  return {
    drafts: [...kept, ...added.map(({ draft }) => draft)].sort((a, b) => model.compareKeys(a.key, b.key)),
    findings: [...findings.filter(({ name }) => made.every((other) => other.name !== name)), ...made],
  };
}
