import type { Box } from "../../schema/grid.js";

/** A word of a text layer, or one connected blot of a scan. */
export interface Mark {
  box: Box;
  text?: string;
  /** For a word, the quarter turns clockwise that would set it upright. */
  turns?: number;
  /** How many pixels a blot has. */
  ink?: number;
}

/** A straight stroke. `at` is its y if it is horizontal, and its x if it is vertical. */
export interface Rule {
  at: number;
  from: number;
  to: number;
}

/** A page as geometry, whether it came from a text layer or from pixels. */
export interface PageShapes<Kind extends Mark = Mark> {
  marks: Kind[];
  horizontals: Rule[];
  verticals: Rule[];
  /** The height of a digit. Every tolerance on a page is a multiple of it, so no resolution has to be trusted. */
  glyph: number;
}

export function enclose(items: readonly { box: Box }[]): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const {
    box: [left, top, right, bottom],
  } of items) {
    if (left < box[0]) box[0] = left;
    if (top < box[1]) box[1] = top;
    if (right > box[2]) box[2] = right;
    if (bottom > box[3]) box[3] = bottom;
  }
  return box;
}

export function widthOf({ box }: { box: Box }): number {
  return box[2] - box[0];
}

export function heightOf({ box }: { box: Box }): number {
  return box[3] - box[1];
}

export function middleX({ box }: { box: Box }): number {
  return (box[0] + box[2]) / 2;
}

export function middleY({ box }: { box: Box }): number {
  return (box[1] + box[3]) / 2;
}

export function isInside(item: { box: Box }, [left, top, right, bottom]: Box): boolean {
  const [x, y] = [middleX(item), middleY(item)];
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** The index of the interval between sorted edges that holds the value, or the nearest one. */
export function intervalOf(edges: readonly number[], value: number): number {
  let at = 0;
  while (at < edges.length - 2 && value > (edges[at + 1] as number)) at++;
  return at;
}

/** Joins strokes that continue one another. */
export function joinRules(rules: readonly Rule[], across: number, along: number): Rule[] {
  const joined: (Rule & { end: number })[] = [];
  for (const rule of rules.toSorted((a, b) => a.from - b.from)) {
    // A long rule may bend, so it is continued from where its last stroke lay.
    const last = joined.find((other) => Math.abs(other.end - rule.at) <= across && rule.from <= other.to + along);
    if (!last) joined.push({ ...rule, end: rule.at });
    else if (rule.to > last.to) {
      last.at += ((rule.at - last.at) * (rule.to - Math.max(rule.from, last.to))) / (rule.to - last.from);
      [last.to, last.end] = [rule.to, rule.at];
    }
  }
  return joined.map(({ at, from, to }) => ({ at, from, to }));
}

/** Items that are linked, directly or through others. */
export function connect<Item>(items: readonly Item[], linked: (a: Item, b: Item) => boolean): Item[][] {
  const left = new Set(items);
  const groups: Item[][] = [];
  for (const seed of left) {
    const group = [seed];
    left.delete(seed);
    for (const member of group) {
      for (const other of left) if (linked(member, other) && left.delete(other)) group.push(other);
    }
    groups.push(group);
  }
  return groups;
}

export function intersect(a: Box, b: Box): Box {
  return [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
}
