import transliterate from "@sindresorhus/transliterate";
import { describePlace } from "../../extract/blocks.js";
import { isTitleLine } from "../../extract/table/continuation.js";
import { plainWords } from "../../extract/table/heading.js";
import type { Table } from "../../extract/table/table.js";
import type { ColumnSpec, TableSpec } from "../../schema/recipe.js";
import { ID_PATTERN } from "../../schema/recipe.js";
import { freeName } from "./names.js";
import type { ProposedLaw } from "./propose-laws.js";
import type { Sketch } from "./sketch.js";

const PLAIN: Omit<ColumnSpec, "title"> = {
  type: "number",
  slack: "0",
  relativeSlack: 0,
  padded: false,
  inferred: false,
  headers: [],
  optional: false,
  counter: false,
};

/** An id for each table: its printed number, or else its place among the tables that have none. */
export function idsOf(tables: readonly Table[]): string[] {
  const taken = new Set<string>();
  const numbered = tables.some(({ caption }) => caption);
  const isRoman = tables.some(({ caption }) => caption?.number === "II");
  let count = 0;
  return tables.map(({ caption }) => {
    const printed =
      caption &&
      transliterate(caption.line.scanned && !isRoman && caption.number === "I" ? "1" : caption.number)
        .toLowerCase()
        .replace(/^([a-z])\./, "$1")
        .replace(/[^a-z0-9.-]/g, "");
    const wanted = printed && ID_PATTERN.test(printed) ? printed : `${numbered ? "unnumbered-" : ""}${++count}`;
    let id = wanted;
    for (let again = 2; taken.has(id); again++) id = `${wanted}-${again}`;
    taken.add(id);
    return id;
  });
}

/** A title begins with a capital, has a word in it, and does not end as a line of prose does. */
const TITLE = /^(?=.*\p{L}{4})\p{Lu}.{1,100}(?<![.:\u00ad-])$/u;

/** The words in the caption, or else those on the line below it: "Серия диаметров 9". With no caption, a typed line right above serves. */
function titleOf({ caption, lead }: Table): string | undefined {
  const below = caption ? lead.slice(lead.indexOf(caption.line) + 1) : lead.slice(-1).filter(({ scanned }) => !scanned);
  if (caption?.title && (!caption.line.scanned || TITLE.test(caption.title))) return caption.title;
  return below.map(({ text }) => plainWords(text)).find((text) => TITLE.test(text) && !isTitleLine({ text }));
}

/** The recipe of a table, but for its checks. With no key, its rows are numbered. */
export function specOf(sketch: Sketch, id: string, key: string[] | undefined, laws: readonly ProposedLaw[]): TableSpec {
  const { table, fields, printed, section } = sketch;
  const columns = fields.map(({ name, title, read, unit, numeric, pattern, readings }): [string, ColumnSpec] => [
    name,
    {
      ...PLAIN,
      title,
      headers: read === undefined ? [] : [read],
      unit,
      type: numeric ? "number" : "text",
      pattern,
      optional: !readings.every(Boolean),
      ...laws.find(({ column }) => column === name)?.spec,
    },
  ]);
  const counter = freeName("row", new Set(fields.map(({ name }) => name)));
  if (!key) columns.unshift([counter, { ...PLAIN, title: "Number of the row", decimals: 0, counter: true }]);
  const number = table.caption?.number;
  return {
    id,
    caption: number === id ? undefined : number,
    title:
      titleOf(table) ||
      (number
        ? `Table ${number === "I" && id === "1" ? id : number}`
        : `Table without a number, at ${describePlace("", table.body[0]?.printed[0])
            .replace(/^:(?=\d)/, "line ")
            .replace(/^:/, "")}`),
    key: key ?? [counter],
    section,
    layout: "rows",
    printed: printed.every((slot) => typeof slot === "string") ? undefined : [...printed],
    sameRows: [],
    definitions: {},
    columns: Object.fromEntries(columns),
    checks: [],
  };
}
