import { range } from "../../primitives/collections.js";
import type { Random } from "../../primitives/random.js";

/** Preferred numbers of series R20, as standards round them. */
const PREFERRED = [10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90];

function sizes(random: Random, count: number): number[] {
  const [start, step] = [random.integer(0, 19), random.pick([1, 1, 2])];
  if (random.next() < 0.4) return range(count).map((at) => (start + 4 + at) * step);
  return range(count).map(
    (at) => ((PREFERRED[(start + at) % 20] as number) * 10 ** Math.floor((start + at) / 20)) / 10,
  );
}

function textOf(header: readonly (string | number)[], rows: readonly (readonly (string | number)[])[]): string {
  return [header, ...rows].map((row) => row.join("\t")).join("\n");
}

/** Sizes that a designer chose: each rises with the first, by round steps of its own. */
export function chosenTable(random: Random): string {
  const count = random.integer(8, 40);
  const columns = range(random.integer(2, 7)).map(() => {
    const grain = random.pick([0.1, 0.5, 1, 1, 2, 5, 10]);
    const [most, start] = [random.integer(1, 6), random.integer(2, 40)];
    let steps = start;
    return range(count).map(() => {
      steps += random.integer(most > 2 ? 1 : 0, most) * (steps > 4 * start ? 2 : 1);
      return Number((steps * grain).toFixed(1));
    });
  });
  const rows = sizes(random, count).map((size, at) => [size, ...columns.map((column) => column[at] as number)]);
  return textOf(["d", ...columns.map((_, at) => "ABCEFHL".charAt(at))], rows);
}

/** A tolerance that grows at a few sizes of a list. */
function stepped(random: Random, list: readonly number[], share: number): (size: number) => number {
  const edges = list.filter(() => random.next() < 0.18);
  return (size) => share * (edges.findLast((edge) => edge <= size) ?? (list[0] as number));
}

/** The masses of sheets or tubes at the middle of tolerances that are not printed. Gives the text and the wrong figures in it. */
export function steppedTable(
  random: Random,
  wrongShare: number,
): { text: string; planted: Set<string>; cells: number } {
  const isTube = random.next() < 0.5;
  const down = sizes(random, random.integer(12, 35)).map((size) => (isTube ? 5 * size + 20 : size));
  const across = isTube ? [1, 1.5, 2, 2.5, 3, 4, 5, 6] : [500, 600, 710, 800, 1000, 1200, 1250, 1500, 2000];
  const keys = across.slice(0, random.integer(3, across.length));
  const [first, second] = [stepped(random, down, isTube ? 0.01 : 0.05), stepped(random, keys, isTube ? 0.1 : 0.005)];
  const planted = new Set<string>();
  const rows = down.map((size, row) => [
    size,
    ...keys.map((key) => {
      const [a, b] = [size - first(size) / 2, key + second(key) / 2];
      const right = (isTube ? 0.02796 * b * (a - b) : 0.0085 * a * b).toFixed(3);
      const digits = [...right].flatMap((char, at) => (/\d/.test(char) && at < right.length - 1 ? [at] : []));
      if (random.next() >= wrongShare) return right;
      const at = random.pick(digits);
      const wrong = `${right.slice(0, at)}${(Number(right[at]) + random.integer(1, 9)) % 10}${right.slice(at + 1)}`;
      planted.add(`${row + 2} ${wrong}`);
      return wrong;
    }),
  ]);
  return { text: textOf(["Размер", ...keys], rows), planted, cells: down.length * keys.length };
}
