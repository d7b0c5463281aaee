import { isBlank, readNumber } from "../../extract/notation/figures.js";
import type { Line } from "../../extract/table/table.js";
import { minBy, remember, splitRuns } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import type { Binding, Read } from "../bind/entry.js";
import { type Entry, labelledKey, tally } from "../bind/entry.js";
import type { Reader } from "../bind/read-entries.js";
import { placesOfLabels, solveFor } from "../bind/solve-label.js";
import type { Model } from "../core/model.js";
import { type CellReading, namesOf } from "../core/readings.js";

interface Token {
  reading: CellReading;
  at: number;
  isValue: boolean;
}

/** A row's values, such as 9.026 and 8.376, differ by less than this in log10 (26%). A pitch of 1.5 is far off. */
const MAX_SIBLING_DISTANCE = 0.1;

/**
 * Reads a table whose cells have strayed from their columns. In "10 1,5 9,026 8,376", the figures with three decimals
 * are values and the rest are labels, whatever column each is in. The formulas then say which row the values belong to.
 */
export function readStrayed({ model, witness }: Reader, bindings: readonly Binding[]): Read {
  const names = model.printed.flatMap(namesOf);
  const keys = names.filter((name) => model.column(name).isKey);
  const values = names.filter((name) => !model.column(name).isKey);
  const decimals = Math.min(...values.map((name) => model.column(name).decimals ?? 0));
  const adrift = keys.slice(0, -1);
  const looseLabels: CellReading[] = [];
  // A cell may have strayed into another half, so each printed row is read whole, once.
  const streams = new Map<Line["printed"], { labels: Token[]; values: Token[] }[]>();
  const streamOf = (printed: Line["printed"]): { labels: Token[]; values: Token[] }[] => {
    const groups = splitRuns(groupValues(tokenise(witness, printed, decimals), values.length), ([token]) =>
      Boolean(token?.isValue),
    );
    return groups.flatMap((group) => {
      const labels = group.flat().filter(({ isValue }) => !isValue);
      const own = group.flat().slice(labels.length);
      looseLabels.push(...labels.slice(0, own.length > 0 ? -keys.length : undefined).map(({ reading }) => reading));
      return own.length > 0 ? [{ labels: labels.slice(-keys.length), values: own }] : [];
    });
  };
  const halves = new Map<string, Entry[]>();
  for (const [index, { table }] of bindings.entries()) {
    let page = 0;
    for (const [at, { printed, places }] of table.body.entries()) {
      if (places !== table.body[at - 1]?.places && !streams.has(printed)) page++;
      if (streams.has(printed)) continue;
      for (const group of remember(streams, printed, () => streamOf(printed))) {
        const half = Math.round(((group.values[0]?.at ?? 0) - keys.length) / names.length);
        const block = remember(
          halves,
          [index, page, Math.max(0, half)].map((count) => String(count).padStart(6)).join(),
          () => [],
        );
        block.push(entryOf(keys, values, group, block.at(-1), adrift));
      }
    }
  }
  const entries = [...halves].sort(([a], [b]) => (a < b ? -1 : 1)).flatMap(([, block]) => block);
  const places = placesOfLabels(model, entries, keys[0] as string);
  return {
    entries: entries.map((entry) => withProposal(model, entry, keys[0] as string, places)),
    findings: [],
    looseLabels,
  };
}

function entryOf(
  keys: readonly string[],
  names: readonly string[],
  { labels, values }: { labels: Token[]; values: Token[] },
  above: Entry | undefined,
  adrift: readonly string[],
): Entry {
  const own = keys.map((_, at) => labels[labels.length - keys.length + at]?.reading);
  const inherited = keys.filter((name, at) => above && (!own[at] || own[at].cell === above.readings[name]?.[0]?.cell));
  const pairs = [
    ...keys.map((name, at) => [name, inherited.includes(name) ? above?.readings[name] : own[at] && [own[at]]] as const),
    ...values.map(({ reading }, at) => [names[at], [reading]] as const),
  ];
  return { readings: Object.fromEntries(pairs.filter(([, readings]) => readings)), inherited, adrift };
}

/** If no value fits the label d = 10 but all fit d = 11, the row is proposed as d = 11. */
function withProposal(model: Model, entry: Entry, name: string, places: number): Entry {
  const { fit, misfit } = tally(model, entry, labelledKey(model, entry));
  const [key] = misfit > 1 && fit === 0 ? solveFor(model, entry, name, places, 1) : [];
  return key && tally(model, entry, key).misfit === 0 ? { ...entry, proposed: key } : entry;
}

function tokenise(witness: string, row: readonly Cell[], decimals: number): Token[] {
  return row.flatMap((cell, at) => {
    if (isBlank(cell.text) || row[at - 1] === cell) return [];
    const figure = readNumber(cell.text);
    const isValue = figure ? figure.decimals >= decimals : cell.text.length > decimals + 1;
    return [{ reading: { witness, cell, ...(figure ?? { flaw: "unreadable" }) }, at, isValue }];
  });
}

/** Groups a row's values; each label stays alone. "9026" or "9,03" beside 8,376 is a damaged value, not a label. */
function groupValues(tokens: Token[], size: number): Token[][] {
  for (let start = 0; start < tokens.length; start++) {
    if (!tokens[start]?.isValue) continue;
    let end = start;
    while (tokens[end]?.isValue) end++;
    const [first, last] = [tokens[start] as Token, tokens[end - 1] as Token];
    const sides = [
      { token: tokens[end], beside: last },
      { token: tokens[start - 1], beside: first },
    ];
    const nearest = minBy(sides, ({ token, beside }) => distance(token, beside));
    const short = (end - start) % size !== 0;
    if (short && nearest?.token && distance(nearest.token, nearest.beside) < MAX_SIBLING_DISTANCE)
      nearest.token.isValue = true;
    while (tokens[end]?.isValue) end++;
    start = end;
  }
  const groups: Token[][] = [];
  for (const token of tokens) {
    const group = groups.at(-1);
    if (token.isValue && group?.[0]?.isValue && group.length < size) group.push(token);
    else groups.push([token]);
  }
  return groups;
}

function distance(token: Token | undefined, beside: Token): number {
  const digits = token?.reading.value?.replace(/\D/g, "").length ?? 0;
  const gap = Math.abs(Math.log10(Number(token?.reading.value) / Number(beside.reading.value)));
  if (!token || !Number.isFinite(gap) || Math.abs(token.at - beside.at) > 1) return Number.POSITIVE_INFINITY;
  const hasLostComma = !token.reading.decimals && digits > (beside.reading.decimals ?? 0);
  if (hasLostComma) return Math.abs(gap - Math.round(gap));
  return token.reading.decimals ? gap : Number.POSITIVE_INFINITY;
}
