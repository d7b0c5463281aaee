import { readNumber } from "../../extract/notation/figures.js";
import { compact, fold } from "../../extract/notation/markup.js";
import type { Line, Table } from "../../extract/table/table.js";
import { madeLine } from "../../extract/table/table.js";
import { groupBy, minBy, range, splitRuns } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import type { Model } from "../core/model.js";

/** One table of a file may hold several of the recipe's, under headings across its body or with a column of tags. */
export function splitByTag(models: readonly Model[], table: Table): Table[] {
  const tags = new Set(models.map(({ spec }) => spec.tag));
  const { body, columns } = table;
  const tagAt = ({ cells }: Line, at: number): string => compact(cells[at]?.text ?? "");
  const at = columns.findIndex((_, column) => body.every((line) => tags.has(tagAt(line, column))));
  // In a table that lists classes, "6g" is a value and not a tag. So split only if half the cells or more are numbers.
  if (at >= 0 && (body[0]?.cells.filter(({ text }) => readNumber(text)).length ?? 0) * 2 >= columns.length) {
    const places = range(columns.length - 1);
    return [...groupBy(body, (line) => tagAt(line, at))].map(([text, lines]) => ({
      ...table,
      lead: [{ text }],
      columns: columns.toSpliced(at, 1),
      body: lines.map(({ cells }) => madeLine(cells.toSpliced(at, 1), places)),
    }));
  }
  const namesTable = ({ section }: Line): boolean =>
    section !== undefined && models.some((model) => hasHeading(model, section.text) || hasTag(model, section.text));
  const runs = splitRuns(body, (a, b) => a.section !== b.section && namesTable(b));
  return runs.map((lines) => {
    const [first] = lines as [Line];
    if (!namesTable(first)) return runs.length === 1 ? table : { ...table, body: lines };
    return {
      ...table,
      caption: first === body[0] ? table.caption : undefined,
      lead: [first.section as Cell],
      body: lines,
    };
  });
}

export function hasHeading({ spec }: Model, text: string): boolean {
  return spec.heading !== undefined && fold(text).includes(fold(spec.heading));
}

function hasTag({ spec }: Model, text: string): boolean {
  return spec.tag !== undefined && compact(text.slice(0, MAX_TITLE_LENGTH)).includes(spec.tag);
}

const MAX_TITLE_LENGTH = 300;

/** The table that the title wrongly names: that of 4h6h, if the title says 4h6h and the values are those of 4g6g. */
export function mistagged(models: readonly Model[], held: Model, { lead, columns }: Table): Model | undefined {
  const texts = [...lead.slice(-1).map(({ text }) => text), ...columns.map(({ title }) => title)];
  const isNamed = (model: Model): boolean => texts.some((text) => hasTag(model, text));
  if (held.spec.tag === undefined || isNamed(held)) return undefined;
  return minBy(models.filter(isNamed), (model) => Math.abs(models.indexOf(model) - models.indexOf(held)));
}
