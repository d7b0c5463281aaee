import { addTo, groupBy, once } from "../../primitives/collections.js";
import type { Entry } from "../bind/entry.js";
import { labelledKey, tally, valueIn } from "../bind/entry.js";
import { placesOfLabels, solveFor } from "../bind/solve-label.js";
import type { Model, Values } from "../core/model.js";
import { expectedIn } from "../core/model.js";
import type { Support } from "./support.js";

/** The rows that an entry could be. */
export interface Proposer {
  /** The key in its labels. If its P may have slid, and the roster has one row for its d, it is that row's key. */
  own(entry: Entry): Values | undefined;
  /** Its own key, and the rows that some of its values belong to. */
  byValues(entry: Entry, own: Values | undefined): Values[];
  /** The listed rows between two others that differ from its labels in one column at most. */
  between(entry: Entry, before: Values | undefined, after: Values | undefined): Support[];
}

export function differences(model: Model, entry: Entry, key: Values): number {
  return model.spec.key.filter((name) => key[name] !== valueIn(entry, name) && !entry.adrift?.includes(name)).length;
}

export function candidatesOf(model: Model, entries: readonly Entry[], support: ReadonlyMap<string, Support>): Proposer {
  const { key: names } = model.spec;
  const sorted = once(() => [...support.values()].sort((a, b) => model.comparePrinted(a.key, b.key)));
  const byValue = once(() =>
    indexByValue(
      model,
      sorted().map(({ key }) => key),
    ),
  );
  const byFirst = once(() =>
    groupBy(
      sorted().filter(({ listed }) => listed),
      ({ key }) => key[names[0] as string],
    ),
  );
  const places = once(() => names.map((name) => placesOfLabels(model, entries, name)));
  return {
    own(entry) {
      const labelled = labelledKey(model, entry);
      if (
        !entry.adrift?.some((name) => names.includes(name)) ||
        entry.adrift.includes(names[0] as string) ||
        byFirst().size === 0
      )
        return labelled;
      if (names.every((name) => entry.inherited.includes(name))) return undefined;
      const rows = byFirst().get(valueIn(entry, names[0] as string)) ?? [];
      return rows.length === 1
        ? rows[0]?.key
        : rows.find(({ key }) => labelled && model.compareKeys(key, labelled) === 0)?.key;
    },
    byValues(entry, own) {
      const { fit, misfit } = tally(model, entry, own);
      const trusted = !entry.adrift && misfit === 1 && (fit > 1 || (fit === 1 && entry.inherited.length === 0));
      // A formula inferred from the data, and not given by the standard, is too weak to move a row to another key.
      if (trusted || misfit === 0 || model.exact.every(({ inferred }) => inferred)) return own ? [own] : [];
      // A d solved from d2 fits d2 by construction, so it must fit a second value too, if the row has one.
      const needed = Math.max(Math.min(2, fit + misfit), (fit + misfit) / 2);
      const solved = names
        .flatMap((name, at) => solveFor(model, entry, name, places()[at] ?? 0))
        .filter((key) => support.has(model.idOf(key)) || tally(model, entry, key).fit >= needed);
      const listed = model.exact.flatMap(({ name }) => byValue().get(`${name} ${valueIn(entry, name)}`) ?? []);
      return [...(own ? [own] : []), ...[...listed, ...solved].filter((key) => tally(model, entry, key).fit > 0)];
    },
    between: (entry, before, after) =>
      sorted().filter(
        ({ key }) =>
          (!before || model.comparePrinted(before, key) < 0) &&
          (!after || model.comparePrinted(key, after) < 0) &&
          (differences(model, entry, key) <= 1 || !labelledKey(model, entry)),
      ),
  };
}

function indexByValue(model: Model, keys: readonly Values[]): Map<string, Values[]> {
  const index = new Map<string, Values[]>();
  const telling = model.exact.filter(({ restsOn, lookedUp }) => restsOn.length >= model.spec.key.length && !lookedUp);
  for (const key of keys) {
    for (const column of telling) {
      const value = expectedIn(model.scopeOf(key), column);
      if (value) addTo(index, `${column.name} ${value}`, key);
    }
  }
  return index;
}
