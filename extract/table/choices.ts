import { range } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import { isBlank } from "../notation/figures.js";
import { fold } from "../notation/markup.js";
import { keyIn } from "./matrix.js";
import type { Fragment, Line } from "./table.js";
import { madeLine, mostlyRises, NO_CELL, ranksIn } from "./table.js";

/** Standards rank their sizes in at most this many series. */
const MAX_CHOICES = 3;

/**
 * Makes one column of those that are printed apart with one of them filled in each row: the first, second and third
 * choice of a size, and after it a coarse and a fine pitch.
 */
export function joinChoices(piece: Fragment): Fragment {
  const sized = joinAt(piece, 0, ({ body }) => mostlyRises(ranksIn(body, 0)));
  const [one = [], other = []] = sized.headers.slice(1);
  const noun = (header: readonly Cell[]): string => fold(header[0]?.text.split(/[ ,]/)[0] ?? "");
  const alike = noun(one) !== "" && noun(one) === noun(other) && !keyIn(one) && sized.headers.length > 3;
  return alike ? joinAt(sized, 1, ({ body }) => body.every(({ cells }) => cells[1]?.text)) : sized;
}

function joinAt(piece: Fragment, from: number, isSound: (joined: Fragment) => boolean): Fragment {
  const { headers, body } = piece;
  const own = ({ cells }: Line, count: number): Cell[] =>
    cells.slice(from, from + count).filter(({ text }) => !isBlank(text));
  const count = range(MAX_CHOICES - 1, 2).findLast(
    (count) =>
      from + count < headers.length &&
      body.every((line) => new Set(own(line, count)).size < 2) &&
      [from, from + count - 1].every((at) => ranksIn(body, at).length > 0),
  );
  if (count === undefined) return piece;
  const places = range(headers.length - count + 1);
  const first = headers[from] ?? [];
  const shared = first.filter((cell) => headers[from + count - 1]?.includes(cell));
  const joined = {
    ...piece,
    headers: headers.toSpliced(from, count, shared.length > 0 ? shared : first),
    body: body.map((line) => {
      const [chosen = NO_CELL] = own(line, count);
      const choice = line.choice ?? headers[line.cells.indexOf(chosen, from)]?.at(-1);
      return { ...madeLine(line.cells.toSpliced(from, count, chosen), places, line.section), choice };
    }),
  };
  return isSound(joined) ? joined : piece;
}
