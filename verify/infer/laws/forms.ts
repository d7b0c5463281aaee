import { quantile, range, sample, unique } from "../../../primitives/collections.js";
import type { Series } from "../../core/precision.js";
import type { Shape } from "./fit-law.js";
import type { Term } from "./law.js";

/** A geometric quantity that a column may be proportional to, with the lesser terms that an allowance adds. */
export interface Form {
  inputs: number[];
  lead: Term;
  /** The choices of further terms, simplest first. `offset` is a constant one. */
  tails: { terms: Term[]; offset: boolean }[];
}

/** A column that follows a form but for an allowance stays within this share of being proportional to it. */
const MAX_SPREAD = 0.15;
const SAMPLE_ROWS = 24;
/** Forms of three sizes grow with the cube of the width, so they are sought among the first few columns only. */
const MAX_SIZES = 5;

interface Factor extends Term {
  inputs: number[];
}

function plain(column: number): Factor {
  return { inputs: [column], value: (at) => at(column), text: (names) => `${names[column]}` };
}

function term(factors: readonly Factor[], template: string, value: (...sizes: number[]) => number): Factor {
  return {
    inputs: unique(factors.flatMap(({ inputs }) => inputs)),
    value: (at) => value(...factors.map((factor) => factor.value(at))),
    text: (names) => template.replace(/[xyz]/g, (letter) => factors["xyz".indexOf(letter)]?.text(names) ?? ""),
  };
}

/** The sections of bars, sheets and tubes. */
function* formsOf(columns: readonly number[]): Generator<Form> {
  const form = (lead: Factor, ...more: Form["tails"]): Form => ({
    inputs: lead.inputs,
    lead,
    tails: [{ terms: [], offset: false }, ...more],
  });
  const corners = { terms: [], offset: true };
  const sizes = columns.map(plain);
  const few = sizes.slice(0, MAX_SIZES);

  for (const x of sizes) {
    yield form(
      term([x], "x^2", (a) => a * a),
      corners,
    );
    yield form(x, corners);
    for (const y of sizes.filter(({ inputs }) => !x.inputs.includes(inputs[0] as number))) {
      const isFirst = sizes.indexOf(x) < sizes.indexOf(y);
      yield form(term([x, y], "y * (x - y)", (a, b) => b * (a - b)));
      yield form(term([x, y], "y * (x + y)", (a, b) => b * (a + b)));
      yield form(term([x, y], "(x^2 - y^2)", (a, b) => a * a - b * b));
      // The square of a size less some part of another, such as the stress area of a thread.
      if (few.includes(x) && few.indexOf(y) === few.indexOf(x) + 1) {
        const terms = [term([x, y], "x * y", (a, b) => a * b), term([y], "x^2", (b) => b * b)];
        yield {
          inputs: [...x.inputs, ...y.inputs],
          lead: term([x], "x^2", (a) => a * a),
          tails: [{ terms, offset: false }],
        };
      }
      if (!isFirst) continue;
      yield form(
        term([x, y], "x * y", (a, b) => a * b),
        corners,
      );
      for (const z of !few.includes(x) || !few.includes(y) ? [] : few.filter((other) => other !== x && other !== y)) {
        const box = form(term([x, y, z], "z * (x + y - 2 * z)", (a, b, c) => c * (a + b - 2 * c)));
        yield { ...box, tails: [...box.tails, { terms: [term([z], "x^2", (c) => c * c)], offset: false }] };
        if (sizes.indexOf(z) > sizes.indexOf(y)) yield form(term([x, y, z], "x * y * z", (a, b, c) => a * b * c));
      }
    }
  }
}

/** The forms that a column is nearly proportional to, the nearest first. */
export function likelyForms(columns: readonly Series[], target: number, inputs: readonly number[]): Form[] {
  const values = columns[target]?.values ?? [];
  const rows = sample(
    range(values.length).filter((row) => (values[row] as number) > 0),
    SAMPLE_ROWS,
  );

  const fixed = inputs.filter((column) => new Set(rows.map((row) => columns[column]?.values[row])).size === 1);
  // Skip sizes that never vary: with s always 2, a tube's section s·(D − s) would fit any multiple of D − 2.
  return [...formsOf(inputs)]
    .filter((form) => !form.inputs.some((column) => fixed.includes(column)))
    .map((form) => {
      const ratios = rows.map(
        (row) => (values[row] as number) / form.lead.value((column) => columns[column]?.values[row] ?? Number.NaN),
      );
      const known = ratios.filter((ratio) => ratio > 0 && ratio < Infinity);
      return {
        form,
        spread: known.length * 2 > rows.length ? quantile(known, 0.8) / quantile(known, 0.2) - 1 : Infinity,
      };
    })
    .filter(({ spread }) => spread < MAX_SPREAD)
    .sort((a, b) => a.spread - b.spread)
    .map(({ form }) => form);
}

export function shapesOfForm({ inputs, lead, tails }: Form): Shape[] {
  return tails.map(({ terms, offset }) => ({ kind: "linear", inputs, terms: [lead, ...terms], offset }));
}
