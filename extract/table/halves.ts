import { distance } from "fastest-levenshtein";
import { median, range } from "../../primitives/collections.js";
import { readSize } from "../notation/figures.js";
import { fold } from "../notation/markup.js";
import { isDoubtful } from "../sightings.js";
import { findMatrix, keyIn } from "./matrix.js";
import type { Fragment } from "./table.js";
import { isScanned, mostlyRises, pickColumns, ranksIn } from "./table.js";

/** The labels of one half go on from where those of the last one end, with a step of at most this many times. */
const MAX_STEP_BETWEEN_HALVES = 2;
/** Labels at each end of a half, whose median a misprint cannot move. */
const END_LABELS = 3;

/** Two readings of one header differ in up to this share of their letters. */
const MAX_SLIPS = { sure: 0.1, doubtful: 0.6 } as const;
/** A shorter header is a symbol, in which one letter makes another column. */
const MIN_WORD = 5;

/** Puts blocks that stand side by side one under another. Their rows need not be in step. */
export function unfoldHalves(piece: Fragment, isTurned = false): Fragment {
  const { headers } = piece;
  // Cells that have slid past the last header make no half of their own.
  const width = headers.findLastIndex((cells) => cells.length > 0) + 1 || headers.length;
  const period = periodOf(piece, isScanned(piece) ? headers.length : width, isTurned);
  if (period === undefined) return piece;
  const count = Math.floor((isScanned(piece) ? headers.length : width) / period);
  const beyond = range(headers.length - count * period, count * period);
  const halves = range(count).map((half) =>
    pickColumns(piece, [...range(period, half * period), ...beyond.map((at) => (half === count - 1 ? at : -1))]),
  );
  // Under a short half there may be nothing but merged cells that run on to the foot of the table.
  const body = halves.flatMap((half) =>
    half.body.filter(({ cells }, row) =>
      cells.some((cell, at) => cell.text !== "" && cell !== half.body[row - 1]?.cells[at]),
    ),
  );
  return { ...piece, headers: halves[0]?.headers ?? [], body };
}

function periodOf(piece: Fragment, width: number, isTurned: boolean): number | undefined {
  const titles = piece.headers.slice(0, width).map((cells) => fold(cells.map(({ text }) => text).join(" ")));
  const alike = new Set(titles).size === 1;
  if (width > 1 && alike && piece.body[0]?.cells.slice(0, width).every(({ text }) => readSize(text))) return 1;
  const periods = range(Math.max(0, Math.floor(width / 2) - 1), 2).filter((period) => width % period === 0);
  const repeats = (period: number): boolean =>
    titles.every((title, at) => title === titles[at % period]) ||
    (isScanned(piece) && repeatsRoughly(piece, titles, period));
  const repeating = periods.find((period) => !alike && repeats(period));
  // Headers that were read without OCR have the last word. So have those of a turned table, each a line of words.
  const legible = !alike && titles.every(Boolean) && (isTurned || !isScanned(piece));
  const [start, end] = findMatrix(piece) ?? [0, 0];
  const isMatrix = end - start > width / 2;
  return repeating ?? (legible || isMatrix ? undefined : periods.find((period) => labelsGoOn(piece, width, period)));
}

/** Each half has a stub of its own, and headers that differ only as two readings of the same words do. */
function repeatsRoughly({ headers }: Fragment, titles: readonly string[], period: number): boolean {
  return titles.every((title, at) => {
    const first = titles[at % period] ?? "";
    const isStub = at % period !== 0 || (headers[at]?.length === 1 && keyIn(headers[at]) === undefined);
    const isRead = [at, at % period].every((column) => !headers[column]?.some(isDoubtful));
    const letters = Math.min(title.length, first.length);
    return (
      isStub && distance(title, first) <= (letters < MIN_WORD ? 0 : MAX_SLIPS[isRead ? "sure" : "doubtful"] * letters)
    );
  });
}

function labelsGoOn({ body }: Fragment, width: number, period: number): boolean {
  const labels = range(width / period).map((half) => ranksIn(body, half * period));
  return labels.every((ranks, half) => {
    const before = labels[half - 1];
    if (ranks.length < END_LABELS || !mostlyRises(ranks)) return false;
    const [start, end] = [median(ranks.slice(0, END_LABELS)), median(before?.slice(-END_LABELS) ?? [])];
    return !before || (start >= end && start <= MAX_STEP_BETWEEN_HALVES * end);
  });
}
