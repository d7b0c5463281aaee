import type { Model, Values } from "../core/model.js";

/** A file with more breaks than this was sorted some other way, which is no fault. */
const MAX_DISORDER = 0.1;

/** The items without which their neighbours are in order. Where two could be at fault, both are named. */
export function outOfOrder<Item>(items: readonly Item[], ordered: (a: Item, b: Item) => boolean): Item[] {
  const holds = (from: number, to: number): boolean => {
    const [a, b] = [items[from], items[to]];
    return a === undefined || b === undefined || ordered(a, b);
  };
  return items.filter((_, at) => holds(at - 1, at + 1) && !(holds(at - 1, at) && holds(at, at + 1)));
}

export function findMisplaced<Row extends { key: Values }>(model: Model, rows: readonly Row[]): Row[] {
  if (!model.spec.order) return [];
  const ordered = (a: Row, b: Row): boolean => model.comparePrinted(a.key, b.key) < 0;
  const breaks = rows.filter((row, at) => at > 0 && !ordered(rows[at - 1] as Row, row)).length;
  return breaks === 0 || breaks > Math.max(1, rows.length * MAX_DISORDER) ? [] : outOfOrder(rows, ordered);
}

/** The most items that never fall, by patience sorting. */
export function longestRising<Item>(items: readonly Item[], figureOf: (item: Item) => number): Set<Item> {
  const [ends, before] = [[] as Item[], new Map<Item, Item | undefined>()];
  for (const item of items) {
    // Nearly every item lengthens the series, so the search from its end is short.
    const at = ends.findLastIndex((end) => figureOf(end) <= figureOf(item));
    before.set(item, ends[at]);
    ends[at + 1] = item;
  }
  const rising = new Set<Item>();
  for (let item = ends.at(-1); item !== undefined; item = before.get(item)) rising.add(item);
  return rising;
}
