export interface Constant {
  value: number;
  /** As a recipe writes it. */
  formula: string;
  /** As an engineer writes it, for one that is more than its digits. */
  name?: string;
}

const IRRATIONALS = [
  { value: Math.PI, formula: "pi", name: "π" },
  { value: Math.sqrt(3), formula: "sqrt(3)", name: "√3" },
  { value: Math.SQRT2, formula: "sqrt(2)", name: "√2" },
] as const;
/** Denominators of the areas and volumes of round and hexagonal shapes, and of the parts of a thread's profile. */
const DENOMINATORS = { simple: [1, 2, 3, 4, 6, 8], rare: [12, 16, 24, 32, 64] } as const;
const SHAPES = [
  { value: Math.PI / 4, formula: "pi / 4", name: "π/4" },
  { value: Math.PI / 6, formula: "pi / 6", name: "π/6" },
  { value: Math.sqrt(3) / 2, formula: "sqrt(3) / 2", name: "√3/2" },
] as const;

export function decimal(value: number, figures: number): Constant {
  const rounded = Number(value.toPrecision(figures));
  return {
    value: rounded,
    formula: rounded.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: figures }),
  };
}

function fractions(size: number, denominators: readonly number[], largest: number): Constant[] {
  return IRRATIONALS.flatMap(({ value, formula, name }) =>
    denominators.flatMap((under) => {
      const over = Math.round((size * under) / value);
      if (over < 1 || over > largest) return [];
      const [times, divided] = [over === 1 ? "" : String(over), under === 1 ? "" : String(under)];
      return [
        {
          value: (over * value) / under,
          formula: `${times && `${times} * `}${formula}${divided && ` / ${divided}`}`,
          name: `${times}${name}${divided && `/${divided}`}`,
        },
      ];
    }),
  );
}

/** What a positive fitted coefficient may stand for, simplest first. The factor of a product may be a shape times a density. */
export function constantsNear(size: number, ofShape: boolean): Constant[] {
  const scaled = (figures: number): Constant[] =>
    SHAPES.map(({ value, formula, name }) => {
      const factor = decimal(size / value, figures);
      return {
        value: value * factor.value,
        formula: `${formula} * ${factor.formula}`,
        name: `${name} × ${factor.formula}`,
      };
    });
  const under = decimal(1 / size, 2);
  const reciprocal = { value: 1 / under.value, formula: `1 / ${under.formula}`, name: `1/${under.formula}` };
  const near = ({ value }: Constant): boolean => Math.abs(value / size - 1) < 0.002;
  return [
    decimal(size, 1),
    decimal(size, 2),
    ...fractions(size, DENOMINATORS.simple, 5).filter(near),
    decimal(size, 3),
    ...[reciprocal].filter(near),
    ...(ofShape ? scaled(1).filter(near) : []),
    decimal(size, 4),
    ...[
      ...fractions(size, [...DENOMINATORS.simple, ...DENOMINATORS.rare], 19),
      ...(ofShape ? [...scaled(2), ...scaled(3)] : []),
    ].filter(near),
    ...[5, 6, 7, 8, 10].map((figures) => decimal(size, figures)),
  ];
}

/** What a positive fitted exponent may stand for. */
export function exponentsNear(size: number): Constant[] {
  const thirds = Math.round(size * 3);
  return [
    decimal(Math.round(size), 2),
    decimal(Math.round(size * 2) / 2, 3),
    { value: thirds / 3, formula: `(${thirds}/3)` },
  ].filter(({ value }) => value > 0);
}
