import { distance } from "fastest-levenshtein";
import { range, splitRuns } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import { rankOf } from "../notation/compounds.js";
import { fold } from "../notation/markup.js";
import { plainWords } from "./heading.js";
import type { Fragment } from "./table.js";

/** The figure or range in a column's header. Words that name the cells may stand below it. */
export function keyIn(header: readonly Cell[]): Cell | undefined {
  return header.findLast(({ text }) => rankOf(text) !== undefined);
}

/** Columns of designations under type numbers are lists of names, and no quantity that two sizes give. */
const NAMES = /^(?:условное )?обозначени|^designation/iu;

/** The longest run of columns beyond the stub that have a figure or a range for a header, under the same words. */
export function findMatrix(headers: Fragment["headers"]): [number, number] | undefined {
  const isKeyed = (at: number): boolean => at > 0 && keyIn(headers[at] ?? []) !== undefined;
  const wordsOver = (at: number): string => {
    const header = headers[at] ?? [];
    const words = header.filter((cell) => cell !== keyIn(header));
    return fold(plainWords(words.map(({ text }) => text).join(" ")));
  };
  const runs = splitRuns(
    range(headers.length).filter(isKeyed),
    (a, b) => b !== a + 1 || !isAlike(wordsOver(a), wordsOver(b)),
  );
  const [run, other] = runs.filter(({ length }) => length > 1);
  if (!run || other || NAMES.test(plainWords((headers[run[0] as number] ?? [])[0]?.text ?? ""))) return undefined;
  return [run[0] as number, (run.at(-1) as number) + 1];
}

/** The words over a matrix are typed again on each page that adds columns, with this share of their letters changed. */
const MAX_SLIPS = 0.25;

function isAlike(a: string, b: string): boolean {
  return a === "" || b === "" || distance(a, b) <= a.length * MAX_SLIPS;
}
