import type { Constant } from "./constants.js";

export interface Signed extends Constant {
  negative: boolean;
}

/** y = a·x₁ + b·x₂ + c, or y = c·x₁ᵃ·x₂ᵇ. */
export interface Law {
  kind: "linear" | "power";
  /** Indexes of the columns that it rests on. */
  inputs: number[];
  /** One for each input, then the constant if there is one. */
  constants: Signed[];
}

const SHOWN_FIGURES = 5;

function signedValue({ value, negative }: Signed): number {
  return negative ? -value : value;
}

export function predict({ kind, inputs, constants }: Law, valueAt: (column: number) => number): number {
  const last = constants[inputs.length];
  let result = last ? signedValue(last) : 0;
  for (const [at, column] of inputs.entries()) {
    const constant = signedValue(constants[at] as Signed);
    result = kind === "linear" ? result + constant * valueAt(column) : result * valueAt(column) ** constant;
  }
  return result;
}

/** The value of one input that gives the wanted result. */
export function invert(law: Law, input: number, wanted: number, valueAt: (column: number) => number): number {
  const constant = signedValue(law.constants[law.inputs.indexOf(input)] as Signed);
  const at = (value: number): number => predict(law, (column) => (column === input ? value : valueAt(column)));
  return law.kind === "linear" ? (wanted - at(0)) / constant : (wanted / at(1)) ** (1 / constant);
}

function write(
  { kind, inputs, constants }: Law,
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
    const name = names[inputs[at] ?? -1];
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
): string {
  const digits = ({ value, formula, name }: Constant): string =>
    name ? String(Number(value.toPrecision(SHOWN_FIGURES))) : formula;
  const named = law.constants.filter(({ name }) => name).map((constant) => `${digits(constant)} = ${constant.name}`);
  const within = band ? ` to within ${Number((100 * band).toPrecision(2))}%` : "";
  const where = named.length > 0 ? `, where ${named.join(" and ")}` : "";
  return `${names[target]} ${band ? "≈" : "="} ${write(law, names, digits, "·", "−")}${within}${where}`;
}
