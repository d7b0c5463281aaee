import { isGrid, placeOf } from "../../extract/blocks.js";
import { readNumber } from "../../extract/notation/figures.js";
import { compact } from "../../extract/notation/markup.js";
import { denoise, Exact } from "../../formula/decimal.js";
import { compileFormula, isNumber, type Scope } from "../../formula/evaluate.js";
import { showFigure, termsOfRecipe, workOut, writeSum } from "../../formula/explain.js";
import { parseFormula } from "../../formula/parse.js";
import { compileRow } from "../../formula/row.js";
import { ofCell } from "../../messages/cells.js";
import { escapeRegExp } from "../../primitives/escapes.js";
import { titled } from "../../primitives/phrase.js";
import type { TextLine } from "../../schema/grid.js";
import type { Recipe, StatementSpec } from "../../schema/recipe.js";
import { findCause, type Votes } from "../core/cause.js";
import type { CellReading } from "../core/readings.js";
import { type Finding, tableFinding, type Witness } from "../core/verdict.js";

/** A number found in the text, with every line that the search for it ran over. */
interface Quoted extends CellReading {
  lines: TextLine[];
}

export interface JudgedStatement {
  spec: StatementSpec;
  expected: string;
  readings: Quoted[];
  finding?: Finding;
}

const NUMBER = "(?<![\\d.,])(-?\\d+(?:[.,]\\d+)?)";
const MAX_LINE_LENGTH = 5000;

/** Recomputes the numbers that a standard prints outside its tables: coefficients and worked examples. */
export function judgeStatements(
  recipe: Recipe,
  witnesses: readonly Witness[],
  call: Scope["call"],
  votes: Votes,
): JudgedStatement[] {
  if (recipe.statements.length === 0) return [];
  const texts = witnesses.map(searchableText);
  return recipe.statements.flatMap((spec) => {
    const calculation = recipe.calculations[spec.calculation ?? ""];
    const columns = Object.entries(calculation?.columns ?? {}).map(([name, column]) => ({ name, ...column }));
    const inputs = Object.entries(spec.inputs).map(([name, value]) => [
      name,
      typeof value === "number" ? new Exact(value) : value,
    ]);
    const scope = compileRow(
      { ...recipe.definitions, ...calculation?.definitions },
      columns,
      call,
    )(Object.fromEntries(inputs));
    const formula = parseFormula(spec.formula);
    const computed = compileFormula(formula)(scope);
    if (!isNumber(computed)) return [];
    const exact = denoise(computed);
    const readings = texts.flatMap((search) => search(spec.find));
    const isRight = ({ value, decimals }: CellReading): boolean =>
      exact.toDecimalPlaces(decimals ?? 0).eq(value ?? Number.NaN);
    const wrong = readings.filter((reading) => !isRight(reading));
    const expected = exact.toFixed((wrong[0] ?? readings[0])?.decimals ?? Math.min(exact.decimalPlaces(), 5));
    if (wrong.length === 0) return [{ spec, expected, readings }];
    const right = readings.filter(
      (reading) => isRight(reading) && votes(reading) && !wrong.some(({ witness }) => witness === reading.witness),
    );
    const { origin, summary, severity } = findCause(wrong, right, { type: "number" }, votes);
    const worked = workOut(formula, scope, termsOfRecipe(recipe.definitions, recipe.lookups, recipe.id));
    const finding = tableFinding(undefined, {
      name: `constant/${spec.id}`,
      subject: titled(spec),
      kind: "constant",
      severity: spec.severity === "error" ? severity : spec.severity,
      origin,
      summary,
      evidence: [
        formula.type === "number" ? ofCell("should-be", { value: expected }) : writeSum("", worked, showFigure(exact)),
      ],
      readings,
      wrong,
      expected,
    });
    return [{ spec, expected, readings, finding }];
  });
}

/** Searches the lines outside tables, blind to spaces, markup and look-alike letters. */
function searchableText(witness: Witness): (find: string) => Quoted[] {
  const lines = witness.blocks.filter(
    (block): block is TextLine => !isGrid(block) && /\d/.test(block.text) && block.text.length < MAX_LINE_LENGTH,
  );
  const text = lines.map((line) => compact(line.text)).join("\n");
  const literal = (part: string): string =>
    part
      .split("\n")
      .map((piece) => escapeRegExp(compact(piece)))
      .join("[^\\n]{0,4}\\n");
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length - 1;
  return (find) => {
    const [before = "", after = ""] = find.split("#");
    const pattern = new RegExp(
      `${literal(before)}${/-\s*$/.test(before) ? NUMBER.replace("-?", "") : NUMBER}${literal(after)}`,
      "gd",
    );
    return [...text.matchAll(pattern)].map((match) => {
      const line = lines[lineAt(match.indices?.[1]?.[0] ?? 0)] as TextLine;
      const cell = { text: match[1] ?? "", ...placeOf(line), ...(line.scanned && { scanned: true }) };
      return {
        witness: witness.id,
        cell,
        ...readNumber(cell.text),
        lines: lines.slice(lineAt(match.index), lineAt(match.index + match[0].length) + 1),
      };
    });
  };
}
