import { distance } from "fastest-levenshtein";
import { range, splitRuns } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import { rankOf } from "../notation/compounds.js";
import { isBlank } from "../notation/figures.js";
import { fold, unmark } from "../notation/markup.js";
import { plainWords } from "./heading.js";
import type { Fragment } from "./table.js";

/** The figure or range in a column's header. Words that name the cells may stand below it, and l₁ is no misspelt 11. */
export function keyIn(header: readonly Cell[]): Cell | undefined {
  return header.findLast(({ text }) => rankOf(text) !== undefined && !/^[lI]\d$/.test(unmark(text)));
}

/** Under a type number, at least this share of the cells are designations of that type. */
const MIN_OF_TYPE = 0.5;

/** A type number is a designation with zeros for its size: 36000 heads 36204 and 1036904. */
export function holdsType(header: readonly Cell[], cells: readonly (Cell | undefined)[]): boolean {
  const [, type] = /(?<![\d.,])(\d+)000\D*$/.exec(keyIn(header)?.text ?? header.at(-1)?.text ?? "") ?? [];
  const filled = type ? cells.filter((cell) => !isBlank(cell?.text ?? "")) : [];
  const designation = new RegExp(String.raw`^\d*${type}\d{3}(?![\d.,])`);
  return filled.filter((cell) => designation.test(cell?.text ?? "")).length > MIN_OF_TYPE * filled.length;
}

const NAMES = /^(?:условное )?обозначени|^designation/iu;

/** The longest run of columns beyond the stub that have a figure or a range for a header, under the same words. */
export function findMatrix({ headers, body }: Pick<Fragment, "headers" | "body">): [number, number] | undefined {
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
  if (!run || other) return undefined;
  // Designations under type numbers are lists of names, and no quantity that two sizes give.
  const holdsNames = (at: number): boolean => {
    const header = headers[at] ?? [];
    return (
      NAMES.test(plainWords(header[0]?.text ?? "")) ||
      holdsType(
        header,
        body.map(({ cells }) => cells[at]),
      )
    );
  };
  return run.filter(holdsNames).length * 2 >= run.length ? undefined : [run[0] as number, (run.at(-1) as number) + 1];
}

/** The words over a matrix are typed again on each page that adds columns, with this share of their letters changed. */
const MAX_SLIPS = 0.25;

function isAlike(a: string, b: string): boolean {
  return a === "" || b === "" || distance(a, b) <= a.length * MAX_SLIPS;
}
