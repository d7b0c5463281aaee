import type { Random } from "../../primitives/random.js";

export interface LawfulTable {
  /** Tab-separated, with a header on line 1. */
  text: string;
  /** The cells that were made wrong, as "line column". */
  planted: Set<string>;
  cells: number;
}

export interface TableOrder {
  rows: number;
  /** Computed columns, after the two free ones. With none, every column is noise. */
  laws: number;
  wrongShare: number;
}

type Law = (x: number, z: number) => number;

function randomLaw(random: Random): Law {
  const constant = (): number => Number((10 ** (random.next() * 2 - 1.5)).toPrecision(random.integer(2, 5)));
  const [a, b, c] = [constant(), constant(), constant() * 20];
  const [p, q] = [random.pick([1, 2, 3]), random.pick([-1, 1, 2])];
  return random.pick<Law>([
    (x, z) => x - Math.min(a, 0.9) * z,
    (x) => a * x + c,
    (x, z) => a * x + b * z + c,
    (x) => (a * x ** (p + 1)) / 10,
    (x, z) => a * x ** p * z ** q,
    (x, z) => x + z,
    (x) => (Math.PI / 4) * x ** 2,
  ]);
}

/** Writes a value, and says what its last digit is worth. */
function randomPrecision(random: Random, smallest: number): (value: number) => [number, number] {
  const figures = random.integer(3, 6);
  const fixed = Math.max(1, figures - 2 - Math.floor(Math.log10(smallest)));
  const byFigures = random.next() < 0.3;
  return (value) => {
    const places = byFigures ? figures - 1 - Math.floor(Math.log10(value)) : Math.min(6, fixed);
    return [Math.round(value * 10 ** places), places];
  };
}

/** A table of random laws and precisions, in which some cells are off by three units of the last digit or more. */
export function lawfulTable(random: Random, { rows, laws, wrongShare }: TableOrder): LawfulTable {
  let size = random.integer(3, 12);
  const free = Array.from({ length: rows }, () => {
    size += random.pick([0.5, 1, 1, 2, 5]) * Math.min(1, 60 / rows);
    return [Number(size.toFixed(2)), random.pick([0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3])] as const;
  });
  const lines = free.map((row) => row.map((value) => String(value)));
  const planted = new Set<string>();
  for (let column = 2; column < 2 + (laws || 4); column++) {
    const law = laws > 0 ? randomLaw(random) : (): number => 1 + 99 * random.next();
    const values = free.map(([x, z]) => law(x, z));
    const round = randomPrecision(random, Math.min(...values));
    for (const [row, value] of values.entries()) {
      const [units, places] = round(value);
      const wrong = laws > 0 && random.next() < wrongShare;
      const error = wrong ? random.integer(3, 9) * 10 ** random.pick([0, 0, 1, 2]) : 0;
      if (wrong) planted.add(`${row + 2} ${column}`);
      lines[row]?.push(
        ((units + (error < units / 2 && random.next() < 0.5 ? -error : error)) / 10 ** places).toFixed(
          Math.max(0, places),
        ),
      );
    }
  }
  const header = lines[0]?.map((_, column) => `v${column}`) ?? [];
  return {
    text: `${[header, ...lines].map((line) => line.join("\t").replaceAll(".", ",")).join("\n")}\n`,
    planted,
    cells: rows * (header.length - 2),
  };
}
