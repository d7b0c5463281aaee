import { Exact } from "../../formula/decimal.js";
import { solve } from "../../formula/solve.js";
import { addTo, groupBy, minBy, sum, unique } from "../../primitives/collections.js";
import type { Claim, Known } from "./claims.js";

/** One value of a quantity, and the cells that bear it out. */
export interface Faction {
  readonly value: Exact;
  readonly claims: readonly Claim[];
}

export interface Outcome extends Faction {
  /** The values that too nearly as many cells speak for. */
  readonly rivals: readonly Faction[];
}

/** Two cells against one may be a slip and its copy, so it takes a lead of two to call a cell wrong. */
const MIN_LEAD = 2;
/** A quantity that one wrong cell has seeded is put right in the next round, and those that rest on it in the one after. */
const MAX_ROUNDS = 8;
/** Finer than any table, and coarser than the error of solving. */
const PLACES = 6;

/** The value of each quantity that most printed cells agree on. */
export function vote(all: readonly Claim[]): Map<string, Outcome> {
  const about = new Map<string, Claim[]>();
  for (const claim of all) if (claim.printed) for (const quantity of claim.quantities) addTo(about, quantity, claim);
  const values = new Map<string, Exact>();
  const trying =
    (quantity: string, value: Exact): Known =>
    (name) =>
      name === quantity ? value : values.get(name);
  const sideOf = (quantity: string, value: Exact): Faction => ({
    value,
    claims: (about.get(quantity) ?? []).filter((claim) =>
      claim.evaluate(trying(quantity, value))?.eq(claim.printed as Exact),
    ),
  });
  /** The present value first, then each that would make a dissenting cell right. */
  const sidesOf = (quantity: string): Faction[] => {
    const present = values.get(quantity);
    const sides = present ? [sideOf(quantity, present)] : [];
    for (const claim of about.get(quantity) ?? []) {
      if (sides.some(({ claims }) => claims.includes(claim))) continue;
      const residual = (value: Exact): Exact | undefined =>
        claim.evaluate(trying(quantity, value))?.minus(claim.printed as Exact);
      const root = solve(residual, present ?? new Exact(1))?.toDecimalPlaces(PLACES);
      // A rounded figure suits a stretch of values, and so proposes none.
      if (root && !residual(root.plus(`1e-${PLACES}`))?.isZero()) sides.push(sideOf(quantity, root));
    }
    return sides;
  };
  const sides = new Map<string, Faction[]>();
  for (let [round, changed] = [0, true]; changed && round < MAX_ROUNDS; round++) {
    changed = false;
    for (const quantity of about.keys()) {
      sides.set(quantity, sidesOf(quantity));
      const own = sides.get(quantity) ?? [];
      const best = own.length === 1 ? own[0] : minBy(own, ({ claims }) => -voicesOf(claims));
      if (!best || values.get(quantity) === best.value) continue;
      values.set(quantity, best.value);
      changed = true;
    }
  }
  return new Map(
    [...values].map(([quantity, value]): [string, Outcome] => {
      const own = sideOf(quantity, value);
      const beyond = (a: Faction, b: Faction): number =>
        voicesOf(a.claims.filter((claim) => !b.claims.includes(claim)));
      const rivals = (sides.get(quantity) ?? []).filter(
        (other) => !other.value.eq(value) && beyond(own, other) - beyond(other, own) < MIN_LEAD,
      );
      return [quantity, { ...own, rivals }];
    }),
  );
}

/** A slip is copied within a table, and seldom into another, so each further table counts as one more figure. */
export function voicesOf(claims: readonly Claim[]): number {
  const echoes = sum(claims.map((claim) => claim.echoes()));
  return countFigures(claims) + Math.max(0, new Set(claims.map(({ model }) => model)).size - 1) + 2 * echoes;
}

/** A merged cell stands in several rows, and is printed once. A text repeats it in line after line, and that is one figure too. */
export function countFigures(claims: readonly Claim[]): number {
  const byColumn = groupBy(claims, ({ verdict }) => verdict.column);
  return sum(
    [...byColumn.values()].map((own) => {
      const cells = unique(own.map(({ verdict }) => verdict.readings[0]?.cell));
      const lines = new Set(cells.map((cell) => cell?.line !== undefined && `${cell.line} ${cell.text}`));
      return cells.filter((cell) => !lines.has(`${Number(cell?.line) - 1} ${cell?.text}`)).length;
    }),
  );
}
