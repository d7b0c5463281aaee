import { badRuling } from "../../messages/errors/rulings.js";
import { ofRuling } from "../../messages/rulings.js";
import { InputError } from "../../primitives/input-error.js";
import { placed } from "../../primitives/phrase.js";
import { didYouMean } from "../../primitives/wording.js";
import type { PlacedRuling, Ruling } from "../../schema/rulings.js";
import type { Model, Values } from "../core/model.js";
import type { Finding, Row } from "../core/verdict.js";
import { tableFinding } from "../core/verdict.js";
import { readAnswer, spellingOf } from "./answer.js";
import type { TableAsRead } from "./as-read.js";
import { linesOf, rowAlone } from "./as-read.js";
import type { Refuse } from "./cells-named.js";
import { addedRow, keyOfValues } from "./corrigenda.js";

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
): Partial<Values> {
  const names = model.columns.map(({ name }) => name);
  const answers = Object.entries(values).flatMap(([name, text]) => {
    if (!names.includes(name)) refuse(badRuling("no-column", { name, hint: didYouMean(name, names) }));
    return Object.entries(
      readAnswer(text, name, spellingOf(model), whole) ?? refuse(badRuling("not-a-value", { text, name })),
    );
  });
  return Object.fromEntries(answers);
}

/** The column that numbers the rows, where the table prints no key. */
export function counterOf({ columns }: Model): string | undefined {
  return columns.find(({ counter, isKey }) => counter && isKey)?.name;
}

/** The key of an added row. Where the rows are numbered and it gives no number, it has none until it is placed. */
export function addedKey(model: Model, ruling: Pick<Ruling, "values" | "whole">, refuse: Refuse): Values {
  const [values, counter] = [addedValues(model, ruling, refuse), counterOf(model)];
  return counter && values[counter] === undefined ? {} : keyOfValues(model, values as Values, refuse);
}

/** The row that an `add` ruling brings, with its finding. `taken` are the ids of the rows that were read. */
export function rowAdded(
  model: Model,
  ruling: PlacedRuling,
  taken: ReadonlySet<string>,
): { row: Row; finding: Finding } {
  const key = addedKey(model, ruling, refuserOf(ruling));
  const name = ruling.erratum.split("/").slice(2).join("/");
  const id = name.replace(/\/[^/]*$/, "");
  const row = rowAlone(model, { id: taken.has(id) ? `${id}-added` : id, key, entries: new Map(), lost: name });
  const { finding } = addedRow(model, key, ofRuling("row-lost"));
  return { row, finding: { ...finding, name, verdicts: [...row.cells.values()] } };
}

export function rowDropped(table: TableAsRead, row: Row): Finding {
  const entries = [...linesOf(table).rowOf].flatMap(([{ entry }, own]) => (own === row ? entry : []));
  const isKeyed = table.model.spec.key.every((name) => name in row.key);
  return tableFinding(table.model, {
    name: `${row.id}/extra-row`,
    subject: isKeyed ? table.model.labelOf(row.key) : row.id,
    keys: isKeyed ? [row.key] : [],
    kind: "extra-row",
    severity: "error",
    summary: ofRuling("row-invented"),
    readings: entries.flatMap(({ readings }) => Object.values(readings).flatMap((some) => some ?? [])),
  });
}
