import { Exact } from "../../formula/decimal.js";
import { isNumber } from "../../formula/evaluate.js";
import { solve } from "../../formula/solve.js";
import { quantile, range } from "../../primitives/collections.js";
import type { Model, Values } from "../core/model.js";
import { fits } from "../core/model.js";
import { isTerm } from "../core/readings.js";
import type { Entry } from "./entry.js";
import { valueIn, withInputs } from "./entry.js";

/** The quantile of the labels' decimals: if 95% of them have at most one, a solved label may have one. */
const TYPICAL = 0.95;

/** The most decimals that a solved label may have. With no limit, some d such as 12.0437 would fit any value. */
export function placesOfLabels(model: Model, entries: readonly Entry[], name: string): number {
  return (
    model.column(name).decimals ??
    quantile(
      entries.map((entry) => valueIn(entry, name)?.split(".")[1]?.length ?? 0),
      TYPICAL,
    )
  );
}

/** Keys that differ from the labels in one column, found by running each formula backwards from its printed value. */
export function solveFor(
  model: Model,
  entry: Entry,
  name: string,
  most: number,
  wanted = Number.POSITIVE_INFINITY,
): Values[] {
  const labels = model.spec.key.map((other) => [other, other === name ? "1" : valueIn(entry, other)]);
  if (isTerm(model.column(name)) || labels.some(([, value]) => value === undefined)) return [];
  const keyWith = (value: Exact): Values => ({ ...Object.fromEntries(labels), [name]: value.toString() });
  const keys: Values[] = [];
  for (const column of model.exact) {
    const printed = valueIn(entry, column.name);
    if (printed === undefined || column.lookedUp || !column.restsOn.includes(name) || keys.length >= wanted) continue;
    const fitsAt = (key: Values): boolean => fits(printed, column, model.scopeOf(withInputs(model, entry, key)));
    if (keys.some(fitsAt)) continue;
    const root = solve(
      (x) => {
        const value = column.unrounded?.(model.freshScope(withInputs(model, entry, keyWith(x))));
        return isNumber(value) ? value.minus(printed) : undefined;
      },
      new Exact(valueIn(entry, name) ?? 1),
    );
    const places = root && range(most + 1).find((count) => fitsAt(keyWith(root.toDecimalPlaces(count))));
    if (root && places !== undefined) keys.push(keyWith(root.toDecimalPlaces(places)));
  }
  return keys;
}
