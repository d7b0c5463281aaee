import { unitIn } from "../messages/statuses.js";
import { ofSum, tableNamed } from "../messages/sums.js";
import { unique, uniqueBy } from "../primitives/collections.js";
import type { Words } from "../primitives/phrase.js";
import { inBoth, inTurn, word } from "../primitives/phrase.js";
import type { LookupSpec } from "../schema/recipe.js";
import type { Scope, Value } from "./evaluate.js";
import { CONSTANTS, compileFormula, FUNCTIONS, isNumber } from "./evaluate.js";
import type { Formula } from "./parse.js";
import { PRECEDENCE, parseFormula } from "./parse.js";
import { isSymbol, symbolOf } from "./symbols.js";

/** Enough to follow the arithmetic on a calculator. */
const SHOWN_FIGURES = 8;
const SIGNS: Readonly<Record<string, string>> = { "*": " × ", "-": " − ", "<=": " ≤ ", ">=": " ≥ " };
const RAISED: Readonly<Record<string, string>> = { 2: "²", 3: "³" };
const BRACKETS: Readonly<Record<string, string>> = { sqrt: "√(_)", cbrt: "∛(_)", abs: "|_|", floor: "⌊_⌋" };
/** A sign before a term binds like a product: −(a + b) needs its brackets, and −a² does not. */
const NEGATION = PRECEDENCE["*"] as number;

/** What the names in a formula stand for. */
export interface Terms {
  readonly definitions?: Readonly<Record<string, string>>;
  /** The figure that a call takes from a table: its symbol, the grade that it is of, and where it is printed. */
  figure?(name: string, args: readonly Value[]): { symbol?: string; grade?: Value; table?: Words } | undefined;
}

/** One expression in the standard's symbols, and with the figures put in. */
export interface Worked {
  readonly symbols: string;
  readonly figures: string;
  /** What its symbols are, and where their figures come from. */
  readonly notes: readonly Words[];
}

interface Term extends Worked {
  /** How tightly its outermost sign binds. */
  readonly level: number;
  /** It is one figure of a table, which this renames. */
  named?(symbol: string): Term;
}

/** A figure as a sum shows it, with a true minus sign. */
export function showFigure(value: Value): string {
  if (!isNumber(value)) return String(value ?? "…").replace(/^-/, "−");
  return (value.precision() > SHOWN_FIGURES ? value.toSignificantDigits(SHOWN_FIGURES) : value)
    .toFixed()
    .replace("-", "−");
}

/**
 * A formula as an engineer would write it down for one row: only the branch that was taken, "es − Td" and "−95 − 475".
 * A name that is a word of the recipe gives way to its definition, or to its figure. A formula that only takes one figure
 * from a table calls it `result`.
 */
export function workOut(formula: Formula, scope: Scope, terms: Terms = {}, result = ""): Worked {
  const evaluated = (node: Formula): Value => compileFormula(node)(scope);
  const leaf = (symbol: string | undefined, value: Value, notes: readonly Words[] = []): Term => ({
    symbols: symbol ?? showFigure(value),
    figures: showFigure(value),
    notes,
    level: Number.POSITIVE_INFINITY,
  });
  const tabulated = (node: Extract<Formula, { type: "call" }>, value: Value, name?: string): Term => {
    const { symbol: own = node.name, grade, table } = terms.figure?.(node.name, node.args.map(evaluated)) ?? {};
    const symbol = [name, own].find((one) => one && isSymbol(one));
    const term = leaf(symbol && symbolOf(symbol), value);
    const what = grade === undefined ? term.symbols : ofSum("of-grade", { symbol: term.symbols, grade: String(grade) });
    const notes = table ? [ofSum("from", { symbol: what, table })] : [];
    return { ...term, notes, named: (other) => tabulated(node, value, other) };
  };
  const work = (node: Formula): Term => {
    if (node.type === "number") return leaf(undefined, node.text);
    if (node.type === "text") return leaf(undefined, node.text);
    if (node.type === "choice") return work(evaluated(node.test) === true ? node.yes : node.no);
    if (node.type === "name") return named(node.name, evaluated(node));
    if (node.type === "negate")
      return joined([work(node.operand)], NEGATION, (side, term) => `−${enclosed(term, side, NEGATION, true)}`);
    if (node.type === "call") return called(node);
    // A table in µm that is divided by 1000 is the same figure in mm.
    const taken = branchOf(node.left);
    if (
      node.operator === "/" &&
      node.right.type === "number" &&
      node.right.text === "1000" &&
      taken.type === "call" &&
      !FUNCTIONS.has(taken.name)
    )
      return tabulated(taken, evaluated(node));
    const level = PRECEDENCE[node.operator] ?? 0;
    const isPower = node.operator === "^";
    return joined([work(node.left), work(node.right)], level, (side, left, right) => {
      const [a, b] = [enclosed(left, side, level + Number(isPower), isPower), enclosed(right, side, level + 1, true)];
      return isPower ? a + (RAISED[b] ?? `^${b}`) : a + (SIGNS[node.operator] ?? ` ${node.operator} `) + b;
    });
  };
  const branchOf = (node: Formula): Formula =>
    node.type === "choice" ? branchOf(evaluated(node.test) === true ? node.yes : node.no) : node;
  const named = (name: string, value: Value): Term => {
    if (CONSTANTS.has(name)) return leaf(undefined, "π");
    const source = terms.definitions?.[name];
    const meaning = source === undefined ? undefined : work(parseFormula(source));
    if (!isSymbol(name)) return meaning ?? leaf(undefined, value);
    if (!meaning || meaning.named) return meaning?.named?.(name) ?? leaf(symbolOf(name), value);
    const steps = unique([symbolOf(name), meaning.symbols, showFigure(value)]).join(" = ");
    return leaf(symbolOf(name), value, [steps, ...meaning.notes]);
  };
  const called = (node: Extract<Formula, { type: "call" }>): Term => {
    if (!FUNCTIONS.has(node.name)) return tabulated(node, evaluated(node));
    const [first, second] = node.args as [Formula, Formula?];
    const inner = work(first);
    if (!second) {
      const [open, close] = (BRACKETS[node.name] ?? `${node.name}(_)`).split("_");
      const write = (side: Side): string => `${open}${inner[side]}${close}`.replace(/^([√∛])\(([^\s()−]+)\)$/, "$1$2");
      return { ...joined([inner], Number.POSITIVE_INFINITY, (side, _) => write(side)), named: undefined };
    }
    const steps = showFigure(evaluated(second));
    const moved = ofSum("along-r40", { symbol: inner.symbols, base: inner.figures, steps });
    return steps === "0" ? inner : leaf(inner.symbols, evaluated(node), [moved]);
  };
  const whole = work(formula);
  const { symbols, figures, notes } = whole.named?.(result) ?? whole;
  return { symbols, figures, notes: uniqueBy(notes, (note) => word(note)) };
}

type Side = "symbols" | "figures";

function joined<Parts extends Term[]>(
  parts: [...Parts],
  level: number,
  write: (side: Side, ...parts: Parts) => string,
): Term {
  return {
    symbols: write("symbols", ...parts),
    figures: write("figures", ...parts),
    notes: parts.flatMap(({ notes }) => notes),
    level,
  };
}

/** A negative figure needs brackets after a sign: 10 + (−0.032). */
function enclosed(term: Term, side: Side, least: number, isAfterSign: boolean): string {
  return term.level < least || (isAfterSign && term[side].startsWith("−")) ? `(${term[side]})` : term[side];
}

/** "ei = es − Td = −95 − 475 = −570 µm (es from table 7; Td of grade 6 from table 3)" */
export function writeSum(
  name: string,
  { symbols, figures, notes }: Worked,
  result: string,
  unit?: string | null,
): Words {
  const shown = showFigure(result);
  const isResult = (step: string): boolean => Number(step.replace("−", "-")) === Number(result);
  const steps = [
    ...(isSymbol(name) ? [symbolOf(name)] : []),
    ...[symbols, figures].filter((step) => !isResult(step)),
    shown,
  ];
  const text = unique(steps).join(" = ");
  const sum = unit ? inTurn(text, inBoth(unit, unitIn(unit, "ru"))) : text;
  const [first, ...more] = notes;
  return first
    ? ofSum("with-notes", {
        sum,
        notes: more.reduce<Words>((all, second) => ofSum("two-notes", { first: all, second }), first),
      })
    : sum;
}

/** The terms of a recipe: its definitions, and the lookups that take figures from tables. `own` is its standard. */
export function termsOfRecipe(
  definitions: Terms["definitions"],
  lookups: Readonly<Record<string, LookupSpec>>,
  own: string,
): Terms {
  return {
    definitions,
    figure(name, args) {
      const { symbol, value, table, by = [], zeroFor } = lookups[name] ?? {};
      const isZero = zeroFor !== undefined && args.includes(zeroFor);
      return {
        symbol: symbol ?? value,
        grade: args[by.indexOf("grade")],
        table: table && !isZero ? tableNamed(table, own) : undefined,
      };
    },
  };
}
