import { ofLaw } from "../../../messages/laws.js";
import type { Words } from "../../../primitives/phrase.js";
import type { Leeway } from "../../core/expectation.js";
import type { Constant } from "./constants.js";

export interface Signed extends Constant {
  negative: boolean;
}

type ValueAt = (column: number) => number;

/** A quantity made of columns, such as the section of a tube. */
export interface Term {
  value(valueAt: ValueAt): number;
  /** As a recipe writes it, in a form that can be multiplied. */
  text(names: readonly string[]): string;
}

/** y = a·x₁ + b·x₂ + c, or y = c·x₁ᵃ·x₂ᵇ. */
export interface Law {
  kind: "linear" | "power";
  /** Indexes of the columns that it rests on. */
  inputs: number[];
  /** What a linear law sums, where that is not its inputs themselves. */
  terms?: Term[];
  /** One for each input or term, then the constant if there is one. */
  constants: Signed[];
}

const SHOWN_FIGURES = 5;

function signedValue({ value, negative }: Signed): number {
  return negative ? -value : value;
}

export function predict({ kind, inputs, terms, constants }: Law, valueAt: ValueAt): number {
  const count = (terms ?? inputs).length;
  const last = constants[count];
  let result = last ? signedValue(last) : 0;
  for (let at = 0; at < count; at++) {
    const [constant, value] = [
      signedValue(constants[at] as Signed),
      terms?.[at]?.value(valueAt) ?? valueAt(inputs[at] as number),
    ];
    result = kind === "linear" ? result + constant * value : result * value ** constant;
  }
  return result;
}

function write(
  { kind, inputs, terms: summed, constants }: Law,
  names: readonly string[],
  text: (constant: Constant) => string,
  times: string,
  minus: string,
): string {
  const last = constants[inputs.length];
  if (kind === "power") {
    const factors = inputs.map((column, at) => {
      const exponent = constants[at] as Signed;
      return {
        under: exponent.negative,
        text: `${names[column]}${exponent.value === 1 ? "" : `^${exponent.formula}`}`,
      };
    });
    const over = [
      ...(last && last.value !== 1 ? [text(last)] : []),
      ...factors.filter(({ under }) => !under).map((factor) => factor.text),
    ];
    return [over.join(times) || "1", ...factors.filter(({ under }) => under).map((factor) => factor.text)].join(" / ");
  }
  const terms = constants.map((constant, at) => {
    const name = summed
      ? summed[at]?.text(names).replaceAll(" * ", times).replaceAll("-", minus)
      : names[inputs[at] ?? -1];
    return {
      negative: constant.negative,
      text: name === undefined ? text(constant) : constant.value === 1 ? name : `${text(constant)}${times}${name}`,
    };
  });
  const ordered = terms.sort((a, b) => Number(a.negative) - Number(b.negative));
  return ordered
    .map(({ negative, text: term }, at) =>
      at === 0 ? `${negative ? minus : ""}${term}` : ` ${negative ? minus : "+"} ${term}`,
    )
    .join("");
}

/** The law as a recipe's formula. */
export function formulaOf(law: Law, names: readonly string[]): string {
  return write(law, names, ({ formula }) => formula, " * ", "-");
}

/** The law for a reader: "d2 = d − 0.64952·P, where 0.64952 = 3√3/8". */
export function describeLaw(
  { law, band }: { law: Law; band?: number },
  target: number,
  names: readonly string[],
): Words {
  const digits = ({ value, formula, name }: Constant): string =>
    name ? String(Number(value.toPrecision(SHOWN_FIGURES))) : formula;
  const named = law.constants.filter(({ name }) => name).map((constant) => `${digits(constant)} = ${constant.name}`);
  const equation = `${names[target]} ${band ? "≈" : "="} ${write(law, names, digits, "·", "−")}`;
  const rough = band ? ofLaw("within", { law: equation, percent: Number((100 * band).toPrecision(2)) }) : equation;
  return named.length > 0 ? ofLaw("where", { law: rough, constants: named }) : rough;
}

/** What a law expects of one cell. */
export type Prediction = Leeway & Required<Pick<Leeway, "centre" | "unit">>;
