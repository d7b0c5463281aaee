import { badRecipe } from "../messages/errors/recipes.js";
import { remember } from "../primitives/collections.js";
import { InputError } from "../primitives/input-error.js";
import { LIMITS } from "../schema/limits.js";
import { denoise, Exact } from "./decimal.js";
import { type Formula, partsOf } from "./parse.js";
import { stepR40 } from "./preferred.js";

/** Undefined means that no value is known, and it spreads: nothing is computed from an unknown. */
export type Value = Exact | string | boolean | undefined;

export interface Scope {
  get(name: string): Value;
  /** Calls a lookup in another table. */
  call(name: string, args: readonly Value[]): Value;
}

export type Evaluator = (scope: Scope) => Value;

export const CONSTANTS: ReadonlyMap<string, Exact> = new Map([["pi", new Exact("3.14159265358979323846264338")]]);
/** What a formula gives where it says nothing. No column has this name, so it is never known. */
export const NO_VALUE = "none";

export const FUNCTIONS: ReadonlyMap<string, BuiltIn> = new Map<string, BuiltIn>([
  ...(["sqrt", "cbrt", "abs", "sin", "cos", "tan", "atan", "ln", "floor"] as const).map((name): [string, BuiltIn] => [
    name,
    (value) => value[name](),
  ]),
  ["r40", stepR40],
]);

type BuiltIn = (value: Exact, more: Exact) => Exact;

const OPERATORS: Readonly<Record<string, (left: Exact, right: Exact) => Exact | boolean>> = {
  "+": (left, right) => left.plus(right),
  "-": (left, right) => left.minus(right),
  "*": (left, right) => left.times(right),
  "/": (left, right) => left.div(right),
  "<": (left, right) => compare(left, right) < 0,
  "<=": (left, right) => compare(left, right) <= 0,
  ">": (left, right) => compare(left, right) > 0,
  ">=": (left, right) => compare(left, right) >= 0,
  "^": power,
};
/** Roots and fractional powers cost a thousand times a product, and tables repeat their arguments. */
const slowResults = new Map<string, Exact>();
const MAX_REMEMBERED = 50_000;

function slow(key: string, compute: () => Exact): Exact {
  if (slowResults.size > MAX_REMEMBERED) slowResults.clear();
  return remember(slowResults, key, compute);
}

/** Noise does not decide a comparison, even one with zero. */
export function compare(left: Exact, right: Exact): number {
  const gap = left.minus(right);
  return gap.isZero() || gap.e < Math.max(left.e, right.e, 0) - NOISE_DIGITS ? 0 : gap.s;
}

const NOISE_DIGITS = 19;

function power(base: Exact, exponent: Exact): Exact {
  if (exponent.abs().gt(LIMITS.exponent))
    throw new InputError(badRecipe("exponent-past-limit", { most: LIMITS.exponent }));
  return exponent.isInteger() ? base.pow(exponent) : slow(`${base}^${exponent}`, () => base.pow(exponent));
}

export function isNumber(value: Value): value is Exact {
  return typeof value === "object";
}

function usable(value: Exact | boolean): Value {
  return typeof value === "boolean" || (value.isFinite() && Math.abs(value.e) <= 3 * LIMITS.exponent)
    ? value
    : undefined;
}

/** Parts that name nothing, such as sqrt(3) / 2, are computed once. */
export function compileFormula(formula: Formula): Evaluator {
  const evaluate = compiled.get(formula) ?? compileOnce(formula);
  compiled.set(formula, evaluate);
  return evaluate;
}

const compiled = new WeakMap<Formula, Evaluator>();

function compileOnce(formula: Formula): Evaluator {
  const evaluate = compileNode(formula);
  const varies = partsOf(formula).some(
    (part) =>
      (part.type === "name" && !CONSTANTS.has(part.name)) || (part.type === "call" && !FUNCTIONS.has(part.name)),
  );
  if (varies) return evaluate;
  const value = evaluate({ get: () => undefined, call: () => undefined });
  return () => value;
}

function compileNode(node: Formula): Evaluator {
  switch (node.type) {
    case "number":
      return () => new Exact(node.text);
    case "text":
      return () => node.text;
    case "name":
      return (scope) => CONSTANTS.get(node.name) ?? scope.get(node.name);
    case "negate":
      return compileBinary("-", () => new Exact(0), compileFormula(node.operand));
    case "binary":
      return compileBinary(node.operator, compileFormula(node.left), compileFormula(node.right));
    case "choice": {
      const [test, yes, no] = [compileFormula(node.test), compileFormula(node.yes), compileFormula(node.no)];
      return (scope) => {
        const chosen = test(scope);
        return typeof chosen === "boolean" ? (chosen ? yes : no)(scope) : undefined;
      };
    }
    case "call": {
      const args = node.args.map(compileFormula);
      const builtIn = FUNCTIONS.get(node.name);
      return (scope) => {
        const values = args.map((arg) => arg(scope));

        if (!builtIn)
          return scope.call(
            node.name,
            values.map((value) => (isNumber(value) ? denoise(value) : value)),
          );
        if (!values.every(isNumber)) return undefined;
        return usable(slow(`${node.name}${values}`, () => builtIn(...(values as [Exact, Exact]))));
      };
    }
  }
}

function compileBinary(operator: string, left: Evaluator, right: Evaluator): Evaluator {
  const apply = OPERATORS[operator];
  return (scope) => {
    const [a, b] = [left(scope), right(scope)];
    if (a === undefined || b === undefined) return undefined;
    if (apply) return isNumber(a) && isNumber(b) ? usable(apply(a, b)) : undefined;
    if (operator === "&&") return a === true && b === true;
    if (operator === "||") return a === true || b === true;
    return (isNumber(a) && isNumber(b) ? compare(a, b) === 0 : String(a) === String(b)) === (operator === "==");
  };
}
