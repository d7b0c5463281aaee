/** Map.groupBy, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** The value under the key, made and kept on first use. */
export function remember<Key, Value>(
  cache: Pick<Map<Key, Value>, "get" | "has"> & { set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = cache.get(key);
  if (value === undefined && !cache.has(key)) {
    value = make();
    cache.set(key, value);
  }
  return value as Value;
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** The first item under each key. */
export function uniqueBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[] {
  return [...groupBy(items, keyOf).values()].map(([first]) => first as Item);
}

export function isDefined<Item>(item: Item | undefined | null): item is Item {
  return item !== undefined && item !== null;
}

/** The first of the items with the lowest score. */
export function minBy<Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined {
  let best: { item: Item; score: number } | undefined;
  for (const item of items) {
    const value = score(item);
    if (!best || value < best.score) best = { item, score: value };
  }
  return best?.item;
}

export function commonest<Item>(items: Iterable<Item>): Item | undefined {
  return minBy(groupBy(items, (item) => item).values(), (group) => -group.length)?.[0];
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Math.max without the limit on the number of arguments. */
export function largest(values: Iterable<number>, floor = 0): number {
  let top = floor;
  for (const value of values) if (value > top) top = value;
  return top;
}

export function quantile(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.min(values.length - 1, Math.floor(values.length * share))] ?? 0;
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/** At most `count` items, evenly spread. */
export function sample<Item>(items: readonly Item[], count: number): Item[] {
  if (items.length <= count) return [...items];
  return Array.from({ length: count }, (_, index) => items[Math.floor((index * items.length) / count)] as Item);
}

/** Cuts a list into runs; a new run starts wherever `breaks` says so. */
export function splitRuns<Item>(items: Iterable<Item>, breaks: (previous: Item, item: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && !breaks(run.at(-1) as Item, item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

const MAX_MEMOS = 20_000;

/** Remembers a pure function of a short text. Tables repeat their cells, and every stage asks about each again. */
export function memoise<Result>(compute: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    let result = known.get(text);
    if (result !== undefined || known.has(text)) return result as Result;
    result = compute(text);
    if (known.size >= MAX_MEMOS) known.clear();
    if (text.length < 1000) known.set(text, result);
    return result;
  };
}

export function range(length: number, from = 0): number[] {
  return Array.from({ length }, (_, at) => from + at);
}

/** A value that is made when it is first asked for. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
