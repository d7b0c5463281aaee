import { isBlank, readNumber, readSize } from "../../extract/layout/figures.js";

import { namesOf } from "../../extract/layout/readings.js";
import { headersOf, type Segment } from "../../extract/layout/segments.js";
import { isDefined, minBy, sample, unique } from "../../schema/collections.js";
import type { Printed } from "../../schema/recipe.js";
import { type Column, fits, type Model } from "../model.js";
import { labelledKey, type Mapping, TRIAL } from "./entry.js";
import { columnUnder } from "./headers.js";
import { readLine } from "./plain-rows.js";

const SAMPLE_ROWS = 12;
/** A column is the one whose formula gives at least this share of its values. */
const MIN_COLUMN_FIT = 0.6;
const MAX_WIDTH = 200;

/** The ways in which the grid's columns may be the table's, likeliest first. Each is made only if it is asked for. */
export function* mappingsOf(model: Model, segment: Segment): Generator<Mapping> {
  if (segment.width > MAX_WIDTH) return;
  const names = model.columns.map((column) => column.name);
  const computable = model.exact.length > 0;
  const named = computable ? undefined : byHeaders(model, segment);
  if (named?.blocks[0]?.flatMap(({ slot }) => namesOf(slot)).length === names.length) yield named;
  yield* repeated(model.printed, segment.width, true);
  if (model.spec.printed) yield* repeated(names, segment.width, false);
  if (!computable) return;
  yield* inChoices(model, segment);
  yield* [byHeaders(model, segment)].filter(isDefined);
  const { key } = model.spec;
  yield* [
    byArithmetic(model, segment, key),
    key.length === 2 ? byArithmetic(model, segment, [{ size: key as [string, string] }]) : undefined,
  ].filter(isDefined);
}

function repeated(slots: readonly Printed[], width: number, asPrinted: boolean): Mapping[] {
  const counts = unique([Math.round(width / slots.length), Math.floor(width / slots.length)]).filter(
    (count) => count > 0,
  );
  return counts.map((count) => ({
    asPrinted,
    blocks: Array.from({ length: count }, (_, block) =>
      slots.map((slot, at) => ({ slot, at: block * slots.length + at })),
    ),
  }));
}

/** Standards set the first, second and third choice of a size in columns of their own, with one filled in each row. */
function inChoices({ printed }: Model, { width, body }: Segment): Mapping[] {
  const extra = width - printed.length;
  if (
    extra < 1 ||
    extra > 2 ||
    body.some((row) => row.slice(0, extra + 1).filter(({ text }) => !isBlank(text)).length > 1)
  )
    return [];
  return [
    {
      asPrinted: false,
      blocks: [Array.from({ length: width }, (_, at) => ({ slot: printed[Math.max(0, at - extra)] ?? null, at }))],
    },
  ];
}

function byHeaders(model: Model, segment: Segment): Mapping | undefined {
  const { key } = model.spec;
  const blocks: Mapping["blocks"] = [[]];
  for (const [at, headers] of headersOf(segment).entries()) {
    const texts = sample(segment.body, SAMPLE_ROWS)
      .map((row) => row[at]?.text ?? "")
      .filter((text) => !isBlank(text));
    const holdsSizes = key.length === 2 && texts.filter((text) => readSize(text)).length * 2 > texts.length;
    const slot = holdsSizes ? { size: key as [string, string] } : columnUnder(model, headers)?.column.name;
    if (slot === undefined) continue;
    const name = namesOf(slot)[0] ?? "";
    if (model.column(name).isKey && blocks.at(-1)?.some((other) => namesOf(other.slot).includes(name))) blocks.push([]);
    blocks.at(-1)?.push({ slot, at });
  }
  const hasKey = (block: Mapping["blocks"][number]): boolean =>
    key.every((name) => block.some(({ slot }) => namesOf(slot).includes(name)));
  const repeats = (block: Mapping["blocks"][number]): boolean =>
    new Set(block.map(({ slot }) => String(namesOf(slot)))).size < block.length;
  return blocks.every(hasKey) && !blocks.some(repeats) ? { blocks, asPrinted: false } : undefined;
}

/** With the key in front and no usable header, each other column is the one whose formula it obeys. */
function byArithmetic(model: Model, segment: Segment, keySlots: readonly Printed[]): Mapping | undefined {
  const block = keySlots.map((slot, at) => ({ slot, at }));
  const rows = sample(segment.body, 2 * SAMPLE_ROWS).flatMap((row) => {
    const [entry] = readLine(model, TRIAL, row, { blocks: [block], asPrinted: false }, []);
    const key = entry && labelledKey(model, entry);
    return key ? [{ row, scope: model.scopeOf(key) }] : [];
  });
  for (let at = keySlots.length; at < segment.width; at++) {
    const share = (column: Column): number =>
      rows.filter(({ row, scope }) => fits(readNumber(row[at]?.text ?? "")?.value, column, scope)).length / rows.length;
    const best = minBy(model.exact, (column) => -share(column));
    if (best && share(best) >= MIN_COLUMN_FIT) block.push({ slot: best.name, at });
  }
  return block.length > keySlots.length ? { blocks: [block], asPrinted: false } : undefined;
}
