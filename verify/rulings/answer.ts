import { isBlank } from "../../extract/notation/figures.js";
import { groupBy, unique } from "../../primitives/collections.js";
import type { Slot } from "../../schema/recipe.js";
import type { Model } from "../core/model.js";
import type { Notation } from "../core/readings.js";
import { isTerm, namesOf, readSlot, readValue, slotsOf } from "../core/readings.js";

/** What a table's recipe says of how its cells are written. */
export interface Spelling {
  readonly slots: readonly Slot[];
  readonly columns: Readonly<Record<string, Notation & { decimals?: number | null; isKey?: boolean }>>;
}

export function spellingOf({ printed, columns }: Model): Spelling {
  const notations = columns.map(({ name, type, pattern, wordings, parts, decimals, isKey }) => [
    name,
    { type, pattern, wordings, parts, decimals, isKey },
  ]);
  return { slots: printed.flatMap(slotsOf), columns: Object.fromEntries(notations) };
}

/**
 * The values, by column, in what a reviewer copied from a cell. One printed cell may hold several, as "8—9" does, and a
 * dash holds none. The pages check an answer with this too, so that they save nothing that would be refused.
 */
export function readAnswer(
  text: string,
  name: string,
  { slots, columns }: Spelling,
  whole = false,
): Record<string, string | undefined> | undefined {
  const column = columns[name];
  if (!column || text.trim() === "") return undefined;
  const slot = slots.find((one) => namesOf(one).includes(name)) ?? name;
  // A witness may have "?" for a dash, but a person who types it means something else.
  if (isBlank(text) && !isDashes(text)) return undefined;
  if (isBlank(text) && !column.wordings)
    return column.isKey ? undefined : Object.fromEntries(namesOf(slot).map((own) => [own, undefined]));
  const parts = readSlot("", { text }, slot, columns);
  const lone = [[name, readValue(text, { ...column, pattern: undefined })] as const];
  const isSound = ([own, figure]: (typeof parts | typeof lone)[number]): boolean =>
    figure?.value !== undefined &&
    !figure.flaw &&
    (isTerm(columns[own]) || (figure.value.split(".")[1]?.length ?? 0) <= (columns[own]?.decimals ?? Infinity));
  const ways = whole || (isTerm(column) && parts.length > 1) ? [parts, lone] : [lone, parts];
  const found = ways.find((way) => way.some(([own]) => own === name) && way.every(isSound));
  return found && Object.fromEntries(found.map(([own, figure]) => [own, figure?.value]));
}

function isDashes(text: string): boolean {
  return /^[\p{Pd}−\s]+$/u.test(text);
}

/** A misplaced decimal sign changes a value tenfold, so one that is over 5 times too large or small may be a typo. */
const WILD_RATIO = 5;

/** Whether a value is so far from all that is known of its cell that it may be a slip of the hand. */
export function isFar(given: string, known: readonly string[]): boolean {
  // A lost minus makes the ratio negative.
  const isNear = (ratio: number): boolean => ratio >= 1 / WILD_RATIO && ratio <= WILD_RATIO;
  return known.length > 0 && !known.some((one) => one === given || isNear(Number(given) / Number(one)));
}

/** Puts each added item right under the one that it names, and at the end if it names none that is there. */
export function placeAfter<Item>(
  items: readonly Item[],
  added: readonly (readonly [Item, string | undefined])[],
  nameOf: (item: Item) => string,
): Item[] {
  const under = groupBy(
    added.toSorted(([a], [b]) => (nameOf(a) < nameOf(b) ? 1 : -1)),
    ([, after]) => after,
  );
  const withFollowers = (item: Item): Item[] => [item, ...followers(nameOf(item))];
  const followers = (name: string): Item[] => {
    const next = under.get(name) ?? [];
    under.delete(name);
    return next.flatMap(([item]) => withFollowers(item));
  };
  const placed = [...followers(TOP), ...items.flatMap(withFollowers)];
  return unique([...placed, ...added.flatMap(([item]) => (placed.includes(item) ? [] : withFollowers(item)))]);
}

/** What a row stands after if it is the first of its table. */
export const TOP = "top";
