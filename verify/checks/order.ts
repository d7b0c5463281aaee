import type { Model, Values } from "../model.js";
import type { Entry } from "../rows/entry.js";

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

export function findMisplaced(model: Model, entries: readonly Entry[]): Entry[] {
  if (!model.spec.order || model.spec.layout === "by-values" || model.spec.layout === "series") return [];
  const ordered = (a: Entry, b: Entry): boolean => model.comparePrinted(a.key as Values, b.key as Values) < 0;
  const breaks = entries.filter((entry, at) => at > 0 && !ordered(entries[at - 1] as Entry, entry)).length;
  return breaks === 0 || breaks > Math.max(1, entries.length * MAX_DISORDER) ? [] : outOfOrder(entries, ordered);
}
