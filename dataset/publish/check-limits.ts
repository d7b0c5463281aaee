import { badRecipe } from "../../messages/errors/recipes.js";
import type { Words } from "../../primitives/phrase.js";
import { SIDES } from "../../threads/data/tolerance-class.js";
import type { Thread } from "../../threads/thread.js";

/** A limit that no thread can have, and the column whose formula gives it. */
export interface Nonsense {
  column: string;
  cause: Words;
}

/** From the major diameter to the minor one. */
const DEPTH: Readonly<Record<string, number>> = { d: 0, d2: 1, d1: 2, d3: 2, D: 0, D3: 0, D4: 0, D2: 1, D1: 2 };
/** Each limit is rounded by itself, so their difference may miss the tolerance by this much, in mm. */
const ROUNDING = 0.0015;

/**
 * The first computed limit of a thread that its geometry rules out. Values that rest on a suspect cell are passed over,
 * since they are published as suspect and the recipe is not to blame.
 */
export function findNonsense(thread: Thread): Nonsense | undefined {
  const { sources, values: all, designation } = thread;
  const sure = (name: string): number | undefined => (sources[name]?.status === "suspect" ? undefined : all[name]);
  const said = (name: string): string => `${name} = ${all[name]}`;
  const names = SIDES.flatMap((side) => Object.keys(thread[side]?.values ?? {}));
  const limits = names.filter((name) => /_(?:min|max)$/.test(name) && sure(name) !== undefined);
  // The minimum comes first, because it is usually computed from the maximum.
  for (const column of limits.toSorted((a, b) => Number(b.endsWith("min")) - Number(a.endsWith("min")))) {
    const [symbol, bound, value] = [column.slice(0, -4), column.slice(-4), all[column] as number];
    const [min, max, tolerance] = [`${symbol}_min`, `${symbol}_max`, `T${symbol}`];
    const width = Number(sure(max)) - Number(sure(min));
    const basic = [symbol, symbol.toLowerCase()].find((name) => symbol in DEPTH && sure(name) !== undefined);
    const inner = limits.find(
      (other) =>
        other.endsWith(bound) &&
        other[0] === column[0] &&
        Number(DEPTH[other.slice(0, -4)]) > Number(DEPTH[symbol]) &&
        (all[other] as number) >= value,
    );
    const [kind, others] =
      width <= 0
        ? (["not-below", [min, max]] as const)
        : Math.abs(width - Number(sure(tolerance))) > ROUNDING
          ? (["not-the-tolerance", [min, max, tolerance]] as const)
          : basic && symbol !== "D3" && Math.abs(value - (all[basic] as number)) > Number(all.P)
            ? (["far-from-basic", [column, basic]] as const)
            : inner
              ? (["not-below", [inner, column]] as const)
              : [];
    // Two printed limits are the book's affair. Of two computed ones, the one with more arithmetic is likelier wrong.
    const [blamed] = (others ?? [])
      .filter((name) => sources[name]?.formula !== undefined && name !== tolerance)
      .sort((a, b) => (sources[b]?.formula?.length ?? 0) - (sources[a]?.formula?.length ?? 0));
    const [one = "", other = "", third = ""] = (others ?? []).map(said);
    if (kind && blamed) return { column: blamed, cause: badRecipe(kind, { designation, one, other, third }) };
  }
  return undefined;
}
