import { isGrid } from "../../extract/blocks.js";
import type { Cell } from "../../schema/grid.js";
import { expectedIn, fits, type Model, showValue } from "../../verify/core/model.js";
import { readValue } from "../../verify/core/readings.js";
import type { Verdict } from "../../verify/core/verdict.js";
import type { JudgedStandard } from "../../verify/standard.js";
import type { Random } from "../generators/random.js";

/** A cell of a witness that was read without fault. */
export interface Site {
  model: Model;
  verdict: Verdict;
  witness: string;
  cell: Cell;
  /** Its place among the fields of its line. */
  at: number;
  /** Its line holds this row and no other. */
  alone: boolean;
}

/** What a fault makes of a line: none, one or two lines of fields. */
export interface Plant {
  kind: string;
  site: Site;
  edit(fields: string[]): string[][];
}

export function sitesOf({ tables, witnesses, copies }: JudgedStandard): Site[] {
  const places = new Map(
    witnesses.flatMap(({ blocks }) =>
      blocks
        .filter(isGrid)
        .flatMap(({ rows }) => rows.flatMap((row) => row.map((cell, at) => [cell, { at, row }] as const))),
    ),
  );
  return tables.flatMap(({ model, rows }) =>
    rows
      .filter(({ cells }) =>
        [...cells.values()].every(({ fault, status }) => !fault && status !== "derived" && status !== "suspect"),
      )
      .flatMap(({ cells }) =>
        [...cells.values()].flatMap((verdict) =>
          verdict.readings.flatMap(({ cell, witness }) => {
            const place = places.get(cell);
            const alone =
              !model.spec.series &&
              !copies.some((copy) => copy.model === model && copy.damage) &&
              place?.row.length === model.printed.length;
            return place && /\d/.test(cell.text) && verdict.column.type !== "text"
              ? [{ model, verdict, witness, cell, at: place.at, alone }]
              : [];
          }),
        ),
      ),
  );
}

function changeDigit(text: string, random: Random): string {
  const at = random.pick([...text.matchAll(/\d/g)]).index;
  return `${text.slice(0, at)}${(Number(text[at]) + random.integer(1, 9)) % 10}${text.slice(at + 1)}`;
}

function swapDigits(text: string, random: Random): string {
  const at = random.pick([...text.matchAll(/(\d)(?=(?!\1)\d)/g)])?.index;
  return at === undefined ? text : `${text.slice(0, at)}${text[at + 1]}${text[at]}${text.slice(at + 2)}`;
}

const MISPRINTS = {
  "changed digit": changeDigit,
  "swapped digits": swapDigits,
  "lost comma": (text: string): string => text.replace(",", ""),
} as const;
export const KINDS = [
  ...Object.keys(MISPRINTS),
  "wrong label",
  "shifted cell",
  "lost row",
  "repeated row",
  "invented row",
];

/** A fault of this kind at this place, if it can happen there. */
export function plantAt(site: Site, kind: string, random: Random): Plant | undefined {
  const { verdict, cell, at, alone, model } = site;
  const { column, row } = verdict;
  const plant = (edit: Plant["edit"], name = kind): Plant => ({ kind: name, site, edit });
  const misprint = MISPRINTS[kind as keyof typeof MISPRINTS];
  if (misprint) {
    const text = misprint(cell.text, random);
    const value = readValue(text, column)?.value;
    if (!column.exact || value === verdict.value) return undefined;
    return plant((fields) => [fields.with(at, text)], fits(value, column, row.scope) ? "within the slack" : kind);
  }
  if (kind === "wrong label") {
    const text = changeDigit(cell.text, random);
    return column.isKey ? plant((fields) => [fields.with(at, text)]) : undefined;
  }
  if (!alone || model.exact.length === 0) return undefined;
  if (kind === "shifted cell") return plant((fields) => [fields.toSpliced(at, 0, "")]);
  if (kind === "repeated row") return plant((fields) => [fields, fields]);
  const [first = ""] = model.spec.key;
  // Rows that nothing else lists: no roster, no sibling table and no second witness.
  const name = row.attested ? kind : `${kind}, no roster`;
  if (kind === "lost row") return plant(() => [], name);
  const key = { ...row.key, [first]: String(Number((Number(row.key[first]) + 0.01).toFixed(2))) };
  const scope = model.scopeOf(key);
  const invented = model.printed.map((slot) => {
    if (typeof slot !== "string") return `MJ${Object.values(key).join("-")}`;
    const expected = expectedIn(scope, model.column(slot));
    return key[slot] ?? (expected ? showValue(expected, model.column(slot)) : "");
  });
  return plant((fields) => [fields, invented.map((text) => text.replaceAll(".", ","))], name);
}
