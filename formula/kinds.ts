import { badRecipe } from "../messages/errors/recipes.js";
import { InputError } from "../primitives/input-error.js";
import { FUNCTIONS } from "./evaluate.js";
import type { Formula } from "./parse.js";
import { ORDERINGS, parseFormula } from "./parse.js";

export type ValueKind = "number" | "text" | "condition";

/** Refuses a formula that would give no value in any row, such as a sum of conditions. A column may be of any kind. */
export function requireKind(
  formula: Formula,
  wanted: ValueKind | undefined,
  sourceOf: (name: string) => string | undefined,
): void {
  const named = new Map<string, ValueKind | undefined>();
  const need = (part: Formula, kind: ValueKind | undefined): void => {
    const found = kindOf(part);
    if (found && kind && found !== kind)
      throw new InputError(badRecipe("wrong-kind", { found: badRecipe(found), kind: badRecipe(kind) }));
  };
  const kindOf = (part: Formula): ValueKind | undefined => {
    if (part.type === "number" || part.type === "text") return part.type;
    if (part.type === "name") {
      const source = sourceOf(part.name);
      if (source === undefined || named.has(part.name)) return named.get(part.name);
      // A circle is reported elsewhere, and must not be followed here.
      named.set(part.name, undefined);
      try {
        named.set(part.name, kindOf(parseFormula(source)));
      } catch {
        // A fault inside a definition is reported at its own line.
      }
      return named.get(part.name);
    }
    if (part.type === "choice") {
      need(part.test, "condition");
      const [yes, no] = [kindOf(part.yes), kindOf(part.no)];
      return yes === no ? yes : undefined;
    }
    if (part.type !== "binary") {
      const isBuiltIn = part.type === "negate" || FUNCTIONS.has(part.name);
      for (const operand of part.type === "negate" ? [part.operand] : part.args)
        need(operand, isBuiltIn ? "number" : undefined);
      return "number";
    }
    const [logical, equality] = [
      ["&&", "||"],
      ["==", "!="],
    ].map((operators) => operators.includes(part.operator));
    const operands = logical ? "condition" : equality ? undefined : "number";
    const [left, right] = [kindOf(part.left), kindOf(part.right)];
    const odd =
      equality && (left === "condition") !== (right === "condition")
        ? "condition"
        : [left, right].find((kind) => kind && operands && kind !== operands);
    if (odd)
      throw new InputError(badRecipe("wrong-kind", { found: badRecipe(odd), kind: badRecipe(operands ?? "value") }));
    return logical || equality || ORDERINGS.has(part.operator) ? "condition" : "number";
  };
  need(formula, wanted);
}
