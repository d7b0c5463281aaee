import { unique } from "../../primitives/collections.js";
import type { Block, Cell, Grid } from "../../schema/grid.js";
import { isGrid } from "../blocks.js";
import { rankOf } from "../notation/compounds.js";
import { isDoubtful } from "../sightings.js";
import { mostlyRises } from "./table.js";

/** The keys of a matrix stand within this many rows of its top. */
const MAX_TIERS = 3;
const MIN_KEYS = 3;

/**
 * Joins a matrix that is printed across two facing pages. The right page has no labels of its own: its first column is
 * headed by the next key, as 18 follows 16, and it has as many rows as the left. Its caption goes above the whole.
 */
export function joinFacingPages(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const at = isGrid(block) ? joined.findLastIndex(isGrid) : -1;
    const whole = at < 0 ? undefined : across(joined[at] as Grid, block as Grid);
    if (whole) joined.splice(at, 1);
    joined.push(whole ?? block);
  }
  return joined;
}

function across(left: Grid, right: Grid): Grid | undefined {
  if (right.rows[0]?.[0]?.page !== (left.rows[0]?.[0]?.page ?? Number.NaN) + 1) return undefined;
  const [own, next] = [keysOf(left, true), keysOf(right, false)];
  if (!own || !next || own.at < next.at || (next.ranks[0] as number) <= (own.ranks.at(-1) as number)) return undefined;
  const lift = own.at - next.at;
  const [last = [], ...surplus] = right.rows.slice(left.rows.length - lift - 1);
  // Specks at the foot of a page may make one more row, in which nothing is surely read.
  const isSpeck = (cell: Cell): boolean => cell.text === "" || last.includes(cell) || isDoubtful(cell);
  if (last.length === 0 || !surplus.flat().every(isSpeck)) return undefined;
  const [top = []] = right.rows;
  const rows = left.rows.map((row, at) => [...row, ...(right.rows[at - lift] ?? top.map(() => row.at(-1) as Cell))]);
  return { rows };
}

/** The first row near the top that has figures, if they rise. Words stand before them only over a stub. */
function keysOf({ rows }: Grid, hasStub: boolean): { at: number; ranks: number[] } | undefined {
  for (const [at, row] of rows.slice(0, MAX_TIERS).entries()) {
    const from = row.findIndex(({ text }) => rankOf(text) !== undefined);
    if (from < 0) continue;
    const ranks = unique(row.slice(from)).flatMap(({ text }) => rankOf(text) ?? []);
    return hasStub === from > 0 && ranks.length >= MIN_KEYS && mostlyRises(ranks) ? { at, ranks } : undefined;
  }
  return undefined;
}
