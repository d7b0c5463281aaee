import { readNumber } from "../../extract/notation/figures.js";
import { unmark } from "../../extract/notation/markup.js";
import { groupBy, once, unique } from "../../primitives/collections.js";
import type { Ruling } from "../../schema/rulings.js";
import type { SheetAnswer, SheetChange } from "../../schema/sheet.js";

/** All that reviewers have said of one standard, by the cell, row or page that it is said of. */
export type SheetAnswers = ReadonlyMap<string, SheetAnswer>;

type Said = Pick<Ruling, "action" | "value" | "values" | "wrong" | "shouldBe">;

/** What a ruling says, however it is spelt: "-510" and "—510" are the same, and so are "2,5" and "2.50". */
export function gistOf(said: Said | null | undefined): string {
  if (!said) return "";
  const meaning = (text = ""): string => readNumber(text)?.value ?? unmark(text).replaceAll(",", ".");
  const values = Object.entries(said.values ?? {}).map(([name, text]) => `${name}=${meaning(text)}`);
  return [said.action, meaning(said.value), Boolean(said.wrong), meaning(said.shouldBe), ...values.sort()].join("|");
}

/** A person who repeats what a model has said adds to it, so those two differ. */
export function isSame(a: SheetAnswer | null | undefined, b: SheetAnswer | null | undefined): boolean {
  return gistOf(a) === gistOf(b) && Boolean(a?.modelLabelled) === Boolean(b?.modelLabelled);
}

/** Gives the places that an answer is at odds with: a row cannot be both read on the page and absent from it. */
function rivalsIn(places: Iterable<string>): (at: string) => string[] {
  const rowOf = (at: string): string => at.replace(/\/[^/]*$/, "");
  const isDrop = (at: string): boolean => at.endsWith("/extra-row");
  const byRow = once(() => groupBy(places, rowOf));
  return (at) =>
    byRow()
      .get(rowOf(at))
      ?.filter((other) => isDrop(other) !== isDrop(at)) ?? [];
}

export function changesBetween(before: SheetAnswers, after: SheetAnswers): SheetChange[] {
  const places = unique([...before.keys(), ...after.keys()]);
  const rivalsOf = rivalsIn(places);
  return places.flatMap((at) => {
    const [was = null, now = null] = [before.get(at), after.get(at)];
    return was === now || isSame(was, now) ? [] : { at, was, now, knew: rivalsOf(at) };
  });
}

/** Changes that were made one after another, as one change for each place. */
export function netChanges(changes: readonly SheetChange[]): SheetChange[] {
  return [...groupBy(changes, ({ at }) => at)].flatMap(([at, own]) => {
    const [was = null, now = null] = [own[0]?.was, own.at(-1)?.now];
    return isSame(was, now) ? [] : { at, was, now, knew: unique(own.flatMap(({ knew = [] }) => knew)) };
  });
}

export interface Merged {
  readonly answers: SheetAnswers;
  /** The changes that were not made, each with the answer that someone has given there since. */
  readonly conflicts: readonly { change: SheetChange; other: SheetAnswer }[];
}

/** Makes each change, unless a person has meanwhile said something else in its place. `force` makes it even then. */
export function withChanges(before: SheetAnswers, changes: readonly SheetChange[], force = false): Merged {
  const answers = new Map(before);
  const conflicts: Merged["conflicts"][number][] = [];
  const rivalsOf = rivalsIn(before.keys());
  const added = [...before].filter(([, { action }]) => action === "add");
  for (const change of changes) {
    const { at, was, now, knew = [] } = change;
    const isTwin = ([place, row]: [string, SheetAnswer]): boolean =>
      !was &&
      now?.by !== undefined &&
      row.by !== now.by &&
      row.after === now?.after &&
      isSame(row, now) &&
      place.split("/")[0] === at.split("/")[0];
    if (isSame(before.get(at), now) || added.some(isTwin)) continue;
    const places = [
      ...(isSame(before.get(at), was) ? [] : [at]),
      ...(now ? rivalsOf(at).filter((place) => !knew.includes(place)) : []),
    ];
    const other = places.map((place) => before.get(place)).find((answer) => answer && !answer.modelLabelled);
    if (other && !force) conflicts.push({ change, other });
    else if (now) answers.set(at, now);
    else answers.delete(at);
    // To overrule a drop is to bring the row back.
    if (force && now?.action !== "drop") for (const place of places.filter((one) => one !== at)) answers.delete(place);
  }
  return { answers, conflicts };
}

/** An answer in a few words, for a message: 2,5 or "drop". */
export function quoteAnswer(answer: SheetAnswer | null): string {
  const { action = "—", value, shouldBe, values } = answer ?? {};
  const texts = values ? Object.values(values).join(" ") : [value, shouldBe].filter(Boolean).join(" → ");
  return texts || action;
}
