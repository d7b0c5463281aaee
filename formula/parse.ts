import jsep from "jsep";
import { causeOf } from "../messages/errors/libraries.js";
import { badRecipe } from "../messages/errors/recipes.js";
import { memoise, unique } from "../primitives/collections.js";
import { InputError } from "../primitives/input-error.js";
import { LIMITS } from "../schema/limits.js";

export type Formula =
  | { type: "number"; text: string }
  | { type: "text"; text: string }
  | { type: "name"; name: string }
  | { type: "negate"; operand: Formula }
  | { type: "binary"; operator: string; left: Formula; right: Formula }
  | { type: "choice"; test: Formula; yes: Formula; no: Formula }
  | { type: "call"; name: string; args: Formula[] };

export const PRECEDENCE: Readonly<Record<string, number>> = {
  "||": 1,
  "&&": 2,
  "==": 3,
  "!=": 3,
  "<": 3,
  "<=": 3,
  ">": 3,
  ">=": 3,
  "+": 4,
  "-": 4,
  "*": 5,
  "/": 5,
  "^": 7,
};

export const ORDERINGS: ReadonlySet<string> = new Set(["<", "<=", ">", ">="]);

jsep.addBinaryOp("^", 11, true);

export const parseFormula = memoise((source): Formula => {
  if (source.length > LIMITS.formulaLength) throw new InputError(badRecipe("too-long", { most: LIMITS.formulaLength }));
  let tree: jsep.Expression;
  try {
    tree = jsep(source);
  } catch (error) {
    throw new InputError(badRecipe("unparsable", { cause: causeOf(error) }));
  }
  return convert(tree as jsep.CoreExpression, 0);
});

function convert(node: jsep.CoreExpression, depth: number): Formula {
  if (depth > LIMITS.formulaDepth) throw new InputError(badRecipe("too-deep", { most: LIMITS.formulaDepth }));
  const child = (expression: jsep.Expression): Formula => convert(expression as jsep.CoreExpression, depth + 1);
  if (node.type === "Identifier") return { type: "name", name: node.name };
  if (node.type === "Literal" && typeof node.value === "string") return { type: "text", text: node.value };
  if (node.type === "Literal" && typeof node.value === "number") {
    if (Math.abs(Number(node.raw.split(/e/i)[1] ?? 0)) > LIMITS.exponent) {
      throw new InputError(badRecipe("exponent-past-limit", { most: LIMITS.exponent }));
    }
    return { type: "number", text: node.raw };
  }
  if (node.type === "UnaryExpression" && node.operator === "-")
    return { type: "negate", operand: child(node.argument) };
  if (node.type === "ConditionalExpression") {
    return { type: "choice", test: child(node.test), yes: child(node.consequent), no: child(node.alternate) };
  }
  if (node.type === "CallExpression" && node.callee.type === "Identifier") {
    return { type: "call", name: String(node.callee.name), args: node.arguments.map(child) };
  }
  if (node.type === "BinaryExpression" && node.operator in PRECEDENCE) {
    const left = child(node.left);
    // The parser reads -x^2 as (-x)^2, and engineers read it the other way.
    if (node.operator === "^" && left.type === "negate") throw new InputError(badRecipe("ambiguous-power"));
    const right = child(node.right);
    // Engineers write 1 < d < 100 for two comparisons.
    const middle = ORDERINGS.has(node.operator) ? lastCompared(left) : undefined;
    if (!middle) return { type: "binary", operator: node.operator, left, right };
    return {
      type: "binary",
      operator: "&&",
      left,
      right: { type: "binary", operator: node.operator, left: middle, right },
    };
  }
  throw new InputError(badRecipe("not-plain-arithmetic"));
}

function lastCompared(formula: Formula): Formula | undefined {
  if (formula.type !== "binary") return undefined;
  return ORDERINGS.has(formula.operator)
    ? formula.right
    : formula.operator === "&&"
      ? lastCompared(formula.right)
      : undefined;
}

/** The formula and every formula inside it. */
export function partsOf(formula: Formula, parts: Formula[] = []): Formula[] {
  parts.push(formula);
  if (formula.type === "negate") partsOf(formula.operand, parts);
  else if (formula.type === "binary") for (const part of [formula.left, formula.right]) partsOf(part, parts);
  else if (formula.type === "choice") for (const part of [formula.test, formula.yes, formula.no]) partsOf(part, parts);
  else if (formula.type === "call") for (const part of formula.args) partsOf(part, parts);
  return parts;
}

export function namesIn(formula: Formula): string[] {
  return unique(partsOf(formula).flatMap((part) => (part.type === "name" ? [part.name] : [])));
}

/** The names of the functions and lookups that these formulas call. */
export function callsIn(sources: readonly (string | null | undefined)[]): Set<string> {
  const parts = sources.flatMap((source) => (source ? partsOf(parseFormula(source)) : []));
  return new Set(parts.flatMap((part) => (part.type === "call" ? part.name : [])));
}
