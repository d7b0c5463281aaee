import { badRecipe } from "../messages/errors/recipes.js";
import { InputError } from "../primitives/input-error.js";
import type { Formula } from "./parse.js";
import { ORDERINGS } from "./parse.js";

/** Units of length, each as a power of ten of a millimetre. */
const POWERS: Readonly<Record<string, number>> = { nm: -6, µm: -3, mm: 0, m: 3 };
/** A length times a constant in this range is a length in the same unit, as 0.64 × P is. 125 × P may be in µm. */
const SAME_UNIT = { least: 1 / 20, most: 5 } as const;

/** The unit of a name or of a lookup as a power of ten, where it is a length. */
export type PowerOf = (name: string, isCall: boolean) => number | undefined;

export function powerOfUnit(unit: string | undefined): number | undefined {
  return POWERS[unit?.replace(/^[uμ]m$/, "µm") ?? ""];
}

export function unitOfPower(power: number): string {
  return Object.keys(POWERS).find((unit) => POWERS[unit] === power) ?? `${10 ** power} mm`;
}

/**
 * The unit of a formula's result, where that is sure. `Td2(size) / 1000` is in mm if the lookup is in µm. An empirical
 * formula such as `15 + 11 * P` has none. Throws if two lengths in different units are added or compared.
 */
export function powerIn(formula: Formula, powerOf: PowerOf): number | undefined {
  const of = (part: Formula): number | undefined => powerIn(part, powerOf);
  const alike = (...parts: Formula[]): number | undefined => {
    const [first, ...rest] = parts.flatMap((part) => of(part) ?? []);
    const other = rest.find((power) => power !== first);
    if (first === undefined || other === undefined) return first;
    throw new InputError(badRecipe("mixed-units", { one: unitOfPower(first), other: unitOfPower(other) }));
  };
  if (formula.type === "name") return powerOf(formula.name, false);
  if (formula.type === "negate") return of(formula.operand);
  if (formula.type === "choice") {
    of(formula.test);
    return alike(formula.yes, formula.no);
  }
  if (formula.type === "call") {
    const [first] = formula.args.map(of);
    return formula.name === "abs" ? first : powerOf(formula.name, true);
  }
  if (formula.type !== "binary") return undefined;
  const { operator, left, right } = formula;
  if (operator === "+" || operator === "-" || ORDERINGS.has(operator)) {
    const power = alike(left, right);
    return ORDERINGS.has(operator) || left.type === "number" || right.type === "number" ? undefined : power;
  }
  const [ofLeft, ofRight] = [of(left), of(right)];
  if (operator === "/" && right.type === "number") return scaled(ofLeft, 1 / Number(right.text));
  if (operator === "*" && right.type === "number") return scaled(ofLeft, Number(right.text));
  return operator === "*" && left.type === "number" ? scaled(ofRight, Number(left.text)) : undefined;
}

/** A factor of 1000 changes the unit. So does any division of µm by a power of ten, such as `/ 100` typed for `/ 1000`. */
function scaled(power: number | undefined, factor: number): number | undefined {
  if (power === undefined || (factor >= SAME_UNIT.least && factor <= SAME_UNIT.most)) return power;
  const shift = Number(Math.log10(factor).toFixed(9));
  return Math.abs(shift) === 3 || (Number.isInteger(shift) && power < 0) ? power - shift : undefined;
}
