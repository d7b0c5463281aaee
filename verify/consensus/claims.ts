import { denoise, Exact } from "../../formula/decimal.js";
import type { Scope } from "../../formula/evaluate.js";
import { compileFormula, isNumber } from "../../formula/evaluate.js";
import type { Worked } from "../../formula/explain.js";
import { workOut } from "../../formula/explain.js";
import { parseFormula } from "../../formula/parse.js";
import { isSymbol, symbolOf } from "../../formula/symbols.js";
import { ofCheck } from "../../messages/checks.js";
import { withRussianTerms } from "../../messages/statuses.js";
import type { Words } from "../../primitives/phrase.js";
import { inBoth, inTurn, titled } from "../../primitives/phrase.js";
import type { CheckOf, Recipe } from "../../schema/recipe.js";
import { linkedCells } from "../checks/agrees.js";
import { publishedScope } from "../checks/equal.js";
import { leadingExpectation } from "../core/decide.js";
import type { Model } from "../core/model.js";
import { isModelLabelled } from "../core/support.js";
import { termsOf } from "../core/terms.js";
import type { JudgedTable, Verdict } from "../core/verdict.js";
import { cellOf } from "../core/verdict.js";

/** The values of the quantities so far, each under a name such as "IT(7, 30)". */
export type Known = (quantity: string) => Exact | undefined;

/** A printed cell, taken as one more statement about the quantities that the tables share. */
export interface Claim {
  readonly verdict: Verdict;
  readonly model: Model;
  readonly rule: CheckOf<"consensus">;
  readonly quantities: readonly string[];
  /** What it says, if it has a say. */
  readonly printed?: Exact;
  /** Only a model has read it. A model may fill a cell in from the pattern of the others, so it bears none of them out. */
  readonly byModel: boolean;
  /** The tables of other standards that print the same figure. */
  echoes(): number;
  evaluate(known: Known): Exact | undefined;
  /** `printedIn` gives the table that prints a quantity by itself. */
  explain(known: Known, printedIn: (quantity: string) => Words | undefined): Worked;
  /** Its cell prints one quantity, and is not worked out from it. */
  readonly isPlain: boolean;
}

/** The cells of a table that a rule of consensus covers. The first rule that suits a row is the one that holds. */
export function claimsOf(
  { model, rows }: Pick<JudgedTable, "model" | "rows">,
  recipe: Recipe,
  foreign: readonly JudgedTable[] = [],
): Claim[] {
  const rules = model.spec.checks.filter((check) => check.check === "consensus");
  if (rules.length === 0) return [];
  const linkable = [{ model, rows, findings: [], accounting: [] }, ...foreign];
  const models = recipe.witnesses.filter(isModelLabelled).map(({ id }) => id);
  return rows.flatMap((row) => {
    const parts: Record<string, string> = {};
    for (const column of model.columns)
      if (column.parts) Object.assign(parts, termsOf(column.parts).get(cellOf(row, column.name).value ?? ""));
    const rule = rules.find(({ where }) =>
      Object.entries(where).every(([name, choices]) => choices.includes(parts[name] ?? cellOf(row, name).value ?? "")),
    );
    const own = publishedScope(row);
    const scopeOf = (known: Known): Scope => ({
      get: (name) => (parts[name] === undefined ? own.get(name) : asValue(parts[name])),
      call(name, args) {
        if (name === LOWERCASE) return args[0] === undefined ? undefined : String(args[0]).toLowerCase();
        if (!recipe.quantities[name]) return own.call(name, args);
        return args.includes(undefined) ? undefined : known(`${name}(${args.join(", ")})`);
      },
    });
    return Object.entries(rule?.columns ?? {}).flatMap(([name, source]): Claim[] => {
      const [verdict, formula] = [cellOf(row, name), parseFormula(source)];
      if (!rule || verdict.readings.length === 0) return [];
      const compute = (known: Known): Exact | undefined => {
        const value = compileFormula(formula)(scopeOf(known));
        return isNumber(value) ? denoise(value) : undefined;
      };
      const quantities: string[] = [];
      compute((quantity) => void (quantities.includes(quantity) || quantities.push(quantity)));
      // The vote asks again and again, nearly always with the same values.
      let last: { given: unknown[]; value: Exact | undefined } | undefined;
      const evaluate = (known: Known): Exact | undefined => {
        const given = quantities.map(known);
        if (!last?.given.every((value, at) => value === given[at]))
          last = { given, value: given.includes(undefined) ? undefined : compute(known) };
        return last?.value;
      };
      // Witnesses that differ over a cell cancel out, or the first of them would outvote the other with its own repeats.
      const isContested =
        verdict.status === "suspect" &&
        verdict.readings.some((reading) => verdict.votes(reading) && reading.value !== verdict.value);
      // Nor has an input a say that its own results speak against.
      const isRefuted = verdict.status === "suspect" && leadingExpectation(verdict)?.source === "results";
      const printed =
        verdict.value === undefined || row.foreign || isContested || isRefuted ? undefined : new Exact(verdict.value);
      const explain: Claim["explain"] = (known, printedIn) =>
        workOut(formula, scopeOf(known), {
          definitions: model.definitions,
          figure(name, args) {
            const { symbol = name, by } = recipe.quantities[name] ?? {};
            const table = printedIn(`${name}(${args.join(", ")})`);
            return by ? { symbol, grade: args[by.indexOf("grade")], table } : model.terms.figure?.(name, args);
          },
        });
      const isPlain = formula.type === "call" && formula.name in recipe.quantities;
      const echoes = (): number =>
        linkedCells(verdict, model, linkable).filter(
          ({ table, twin }) => foreign.includes(table) && twin.value === verdict.value,
        ).length;
      const byModel = verdict.readings.filter(verdict.votes).every(({ witness }) => models.includes(witness));
      return [{ verdict, model, rule, byModel, quantities, printed, echoes, evaluate, explain, isPlain }];
    });
  });
}

/** A quantity for a reader: "Td (P = 4, grade 6)" for "Td(4, 6)". */
export function quantityNamed({ quantities }: Recipe, quantity: string): Words {
  const [, name = "", given = ""] = /^(\w+)\((.*)\)$/.exec(quantity) ?? [];
  const { symbol = name, by = [], title = name, titleRu } = quantities[name] ?? {};
  const args = given.split(", ").map((value, at) => {
    const label = by[at] ?? "";
    return isSymbol(label)
      ? `${symbolOf(label)} = ${value}`
      : inBoth(`${label} ${value}`, withRussianTerms(`${label} ${value}`));
  });
  return ofCheck("quantity", {
    title: inTurn(titled({ title, titleRu }), ...(isSymbol(symbol) ? [symbolOf(symbol)] : [])),
    args,
  });
}

/** The one function of text that a rule may call, so that a hole can name its shaft. */
export const LOWERCASE = "lowercase";

/** A part is a number only where it is written as one: grade 7 is, and grade 01 is not. */
function asValue(text: string): Exact | string {
  return String(Number(text)) === text ? new Exact(text) : text;
}
