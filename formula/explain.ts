import { compileFormula, type Evaluator, FUNCTIONS, isNumber, type Scope, type Value } from "./evaluate.js";
import { type Formula, PRECEDENCE } from "./parse.js";

const SIGNS: Readonly<Record<string, string>> = { "*": " × ", "-": " − ", "^": "^" };
/** Enough to follow the arithmetic on a calculator. */
const SHOWN_FIGURES = 8;

type Explainer = (scope: Scope) => string;

/** Writes a formula with the numbers put in: "16 − 0.64952 × 1.5". */
export function compileExplanation(node: Formula, outer = 0): Explainer {
  const valueOnly =
    (evaluate: Evaluator): Explainer =>
    (scope) =>
      show(evaluate(scope), outer);
  if (node.type === "number") return () => node.text;
  if (node.type === "name" && node.name === "pi") return () => "π";
  if (node.type === "negate") {
    const operand = compileExplanation(node.operand, 6);
    return (scope) => `−${operand(scope)}`;
  }
  if (node.type === "call" && FUNCTIONS.has(node.name) && node.args[0]) {
    const argument = compileExplanation(node.args[0]);
    return (scope) => `${node.name}(${argument(scope)})`;
  }
  if (node.type !== "binary") return valueOnly(compileFormula(node));
  const level = PRECEDENCE[node.operator] ?? 0;
  const left = compileExplanation(node.left, node.operator === "^" ? level + 1 : level);
  const right = compileExplanation(node.right, level + 1);
  const sign = SIGNS[node.operator] ?? ` ${node.operator} `;
  const [open, close] = level < outer ? ["(", ")"] : ["", ""];
  return (scope) => `${open}${left(scope)}${sign}${right(scope)}${close}`;
}

function show(value: Value, outer: number): string {
  if (!isNumber(value)) return String(value ?? "?");
  const text = (value.precision() > SHOWN_FIGURES ? value.toSignificantDigits(SHOWN_FIGURES) : value).toFixed();
  return value.isNegative() && outer > 0 ? `(${text})` : text;
}
