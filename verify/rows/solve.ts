import { isDoubtful } from "../../extract/sightings.js";
import { ofRow } from "../../messages/rows.js";
import { isDefined, minBy, sum } from "../../primitives/collections.js";
import type { Entry, Placed } from "../bind/entry.js";
import { labelledKey, tally } from "../bind/entry.js";
import type { Model, Values } from "../core/model.js";
import { usesKey } from "../core/model.js";
import { candidatesOf, differences } from "./candidates.js";
import type { Support } from "./support.js";

export interface Evidence {
  /** How firmly the roster, the other witnesses and the sibling tables say that each row exists. */
  readonly support: ReadonlyMap<string, Support>;
  /** What the entry's own label weighs against that. */
  readonly ownWeight: number;
  /** The entries stand in the order of print. */
  readonly ordered: boolean;
}

/** The cost of taking an entry for a certain row, where one wrong value costs 1. The cheapest row wins. */
const COST = {
  label: 1,
  /** A label that is inherited, flawed, doubtful or adrift, or that a better-attested row displaces. */
  weakLabel: 0.25,
  /** Changing a label to a row whose support is no stronger than the label itself. */
  contestedLabel: 0.75,
  taken: 1,
  takenInDisorder: 0.5,
  unlisted: 0.5,
  outOfOrder: 1,
} as const;
/** Running formulas backwards is slow. A table with more open rows than this keeps the labels of the rest. */
const MAX_SEARCHES = 5000;

/** The key of an entry that needs no other table to vouch for it: all its values fit, or its repair has placed it. */
export function provenKey(model: Model, entry: Entry): Values | undefined {
  if (entry.proposed) return entry.proposed;
  const key = labelledKey(model, entry);
  const { fit, misfit } = tally(model, entry, key);
  return fit > 0 && misfit === 0 ? key : undefined;
}

/** Gives each entry its row. Those beyond doubt are fixed first; each of the rest takes the cheapest of its candidates. */
export function solveRows(
  model: Model,
  entries: readonly Entry[],
  obeying: readonly (Values | undefined)[],
  evidence: Evidence,
): Placed[] {
  // Formulas that use no label, as d2 = d − 0.64 P does not use the size, say nothing of which row an entry is.
  const proven = usesKey(model) ? obeying : entries.map(({ proposed }) => proposed);
  const propose = candidatesOf(model, entries, evidence.support);
  const labels = entries.map((entry, at) => proven[at] ?? propose.own(entry));
  const inOrder = (before: Values | undefined, key: Values, after: Values | undefined): boolean =>
    (!before || model.comparePrinted(before, key) < 0) && (!after || model.comparePrinted(key, after) < 0);
  const counts = new Map<string, number>();
  for (const id of labels.filter(isDefined).map(model.idOf)) counts.set(id, (counts.get(id) ?? 0) + 1);
  // Where no formula can tell a wrong label, the order of the rows and the other tables can.
  const fixed = labels.map((key, at) => {
    if (proven[at] || !key || isTestable(model, entries[at] as Entry)) return proven[at];
    const [id, placed] = [model.idOf(key), inOrder(labels[at - 1], key, labels[at + 1])];
    const weight = evidence.support.get(id)?.weight ?? 0;
    return (counts.get(id) === 1 ? weight > evidence.ownWeight || (weight > 0 && placed) : placed) ? key : undefined;
  });
  const taken = new Set(fixed.filter(isDefined).map(model.idOf));
  const following: (Values | undefined)[] = Array(entries.length);
  for (let at = entries.length - 1; at > 0; at--) following[at - 1] = fixed[at] ?? following[at];
  let previous: Values | undefined;
  let searches = 0;
  return entries.map((entry, at): Placed => {
    const [own, next] = [labels[at], following[at]];
    if (fixed[at]) previous = fixed[at];
    if (fixed[at] || ++searches > MAX_SEARCHES) return { entry, key: own };
    const standing = (key: Values): number =>
      (taken.has(model.idOf(key)) ? (evidence.ordered ? COST.taken : COST.takenInDisorder) : 0) +
      (evidence.support.has(model.idOf(key)) ? 0 : COST.unlisted) +
      (evidence.ordered && !inOrder(previous, key, next) ? COST.outOfOrder : 0);
    const placed = isTestable(model, entry)
      ? cheapest(
          entry,
          own,
          propose.byValues(entry, own).map((key) => ({
            key,
            cost: tally(model, entry, key).misfit + labelCost(model, entry, key) + standing(key),
          })),
          model,
        )
      : byOrder(entry, own, at);
    if (placed.key) taken.add(model.idOf(placed.key));
    if (placed.key && !isTestable(model, entry) && inOrder(previous, placed.key, next)) previous = placed.key;
    return placed;

    function byOrder(entry: Entry, own: Values | undefined, at: number): Placed {
      const id = own && model.idOf(own);
      const repeated = id !== undefined && taken.has(id);
      const echo = [labels[at - 1], labels[at + 1]].some((other) => other && model.idOf(other) === id);
      const absent = propose
        .between(entry, previous, next)
        .filter(
          ({ key, sameTable }) =>
            !counts.has(model.idOf(key)) &&
            !taken.has(model.idOf(key)) &&
            (!echo || sameTable) &&
            inOrder(
              labels[at - 1] === own ? undefined : previous,
              key,
              echo && !repeated ? own : inOrder(previous, labels[at + 1] ?? key, next) ? labels[at + 1] : next,
            ),
        );
      const options = absent.map(({ key, weight }) => ({
        key,
        cost:
          (weight > evidence.ownWeight ? COST.weakLabel : COST.contestedLabel) +
          differences(model, entry, key) / 10 -
          weight / 1000,
      }));
      const twinFollows = echo && !repeated ? COST.taken : 0;
      const best = cheapest(
        entry,
        own,
        [...(own ? [{ key: own, cost: standing(own) + twinFollows }] : []), ...options],
        model,
      );
      const chosen = absent.find(({ key }) => key === best.key);
      if (!chosen || best.rival) return { entry, key: own };
      const misplaced = !own || echo || !inOrder(previous, own, next);
      const fault = !own
        ? "label-unreadable"
        : repeated || echo
          ? "label-repeats"
          : misplaced
            ? "label-misplaced"
            : "label-unknown";
      const { sources, key } = chosen;
      return {
        ...best,
        relabelled: {
          evidence: ofRow("relabelled", {
            fault: ofRow(fault),
            sources,
            count: sources.length,
            row: model.labelOf(key),
          }),
          sure: misplaced || chosen.sameTable,
        },
      };
    }
  });
}

function isTestable(model: Model, entry: Entry): boolean {
  return usesKey(model) && model.exact.some(({ name }) => entry.readings[name] && !entry.adrift?.includes(name));
}

function cheapest(
  entry: Entry,
  own: Values | undefined,
  options: readonly { key: Values; cost: number }[],
  model: Model,
): Placed {
  const best = minBy(options, ({ cost }) => cost);
  if (!best) return { entry, key: own };
  const rival = options.find(
    ({ key, cost }) =>
      cost === best.cost &&
      model.idOf(key) !== model.idOf(best.key) &&
      (key !== own || tally(model, entry, key).fit > 0),
  );
  return { entry, key: best.key, rival: rival?.key };
}

function labelCost(model: Model, entry: Entry, key: Values): number {
  return sum(
    model.spec.key.map((name) => {
      const labels = entry.readings[name] ?? [];
      const [label] = labels;
      if (label?.value === undefined || label.value === key[name]) return 0;
      const weak =
        label.flaw ||
        // Rulings name rows by their keys, so signing a page must not change which row an entry is.
        isDoubtful({ ...label.cell, proofread: false }) ||
        labels.some(({ value }) => value === key[name]) ||
        entry.inherited.includes(name) ||
        entry.adrift?.includes(name);
      return weak ? COST.weakLabel : COST.label;
    }),
  );
}
