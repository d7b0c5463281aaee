import { minBy, range, splitRuns, uniqueBy } from "../../primitives/collections.js";

/** As shares of the distance between rows. A piece this near to a row, or to where its column has drifted, may be on it. */
const SAME_ROW = 0.55;
/** A column that is set separately may drift by this much, and no further. */
const MAX_DRIFT = 1.6;
/** Beyond this, height alone no longer tells a piece's row from the next. */
const CLEAR = 0.42;
/**
 * What an alignment pays: 1 for each row by which the drift changes, so that a piece which makes a row of its own costs
 * more than one which stands half a row off and returns. Drift itself costs a little, to settle ties.
 */
const COST = { ownRow: 1.15, drift: 0.02 } as const;
/** This many partial alignments are kept. */
const BEAM = 6;

/** The row that one piece of a column is on, if any. */
export interface Place {
  readonly row?: number;
  /** Neither its height nor the count of the column's marks makes that certain. */
  readonly isDoubtful?: boolean;
}

interface Path {
  readonly before?: Path;
  readonly row?: number;
  /** The last row that was taken, and how far below it its piece stood. */
  readonly last: number;
  readonly drift: number;
  readonly cost: number;
}

/**
 * Aligns the pieces of a full column with the rows, as two sequences. Both are heights from top to bottom, in rows. In
 * letterpress a column may slide by a whole row down the page, but only a little from one row to the next.
 */
export function alignColumn(pieces: readonly number[], rows: readonly number[]): Place[] {
  let paths: Path[] = [{ last: -1, drift: 0, cost: 0 }];
  for (const y of pieces) {
    const near = range(rows.length).filter((row) => Math.abs(y - (rows[row] as number)) <= MAX_DRIFT);
    const longer = paths.flatMap((before): Path[] => [
      { before, last: before.last, drift: before.drift, cost: before.cost + COST.ownRow },
      ...near.flatMap((row) => {
        const drift = y - (rows[row] as number);
        const step = Math.abs(drift - before.drift);
        const cost = before.cost + step + COST.drift * Math.abs(drift);
        return row > before.last && Math.min(step, Math.abs(drift)) <= SAME_ROW
          ? { before, row, last: row, drift, cost }
          : [];
      }),
    ]);
    paths = uniqueBy(
      longer.sort((a, b) => a.cost - b.cost),
      ({ last }) => last,
    ).slice(0, BEAM);
  }
  const steps: Path[] = [];
  for (let path = paths[0]; path?.before; path = path.before) steps.unshift(path);
  const isClear = (step: Path | undefined): boolean => step?.row !== undefined && Math.abs(step.drift) <= CLEAR;
  let at = 0;
  return splitRuns(steps, (a, b) => isClear(a) !== isClear(b)).flatMap((run) => {
    const [above, below] = [steps[at - 1]?.row ?? -1, steps[at + run.length]?.row ?? rows.length];
    at += run.length;
    // Between two clear pieces, one mark for each row leaves no other way.
    const isCounted = below - above - 1 === run.length && run.every(({ row }) => row !== undefined);
    const isCertain = isClear(run[0]) || isCounted;
    return run.map(({ row, drift }) => ({
      row,
      isDoubtful: !isCertain && row !== undefined && (run.length > 1 || Math.abs(drift) > SAME_ROW),
    }));
  });
}

/** The same for a column with few pieces, whose order tells nothing: each goes to the nearest free row. */
export function nearestRows(pieces: readonly number[], rows: readonly number[]): Place[] {
  const free = new Set(range(rows.length));
  return pieces.map((y) => {
    const away = (row: number): number => Math.abs((rows[row] as number) - y);
    const row = minBy(free, away);
    return row !== undefined && away(row) <= SAME_ROW && free.delete(row) ? { row } : {};
  });
}
