import { isRange } from "../../extract/notation/compounds.js";
import { isBlank, readBareSize, readNumber, readSize } from "../../extract/notation/figures.js";
import type { Line, Table } from "../../extract/table/table.js";
import { isScanned } from "../../extract/table/table.js";
import { isDefined, range, sample } from "../../primitives/collections.js";
import type { Printed, Slot } from "../../schema/recipe.js";
import type { Model } from "../core/model.js";
import { namesOf } from "../core/readings.js";
import type { Spot } from "./entry.js";
import type { Named } from "./headers.js";

/** A guess at where the labels of one block stand. Its other columns are still to be named. */
export interface LabelLayout {
  readonly labels: readonly Spot[];
  /** Each other column, with what the recipe prints at that place if the columns stand as printed. */
  readonly others: readonly { at: number; printed?: Slot }[];
}

export interface Framing {
  readonly frames: readonly LabelLayout[];
  readonly asPrinted?: boolean;
}

type Names = readonly (Named | undefined)[];

export const SAMPLE_LINES = 12;
/** A copy may put a row number or a part code before the size. */
const MAX_LEADING_COLUMNS = 2;

export function isLabel({ spec }: Model, slot: Printed): boolean {
  return spec.key.includes(namesOf(slot)[0] ?? "");
}

export function isAcross(slot: Printed): slot is Exclude<Printed, Slot> {
  return typeof slot === "object" && slot !== null && "across" in slot;
}

/** Whether most cells of a column can be read in this way. */
function holds({ body }: Table, at: number, read: (text: string) => unknown): boolean {
  const texts = sample(body, SAMPLE_LINES)
    .map(({ cells }) => cells[at]?.text ?? "")
    .filter((text) => !isBlank(text));
  return texts.filter(read).length * 2 > texts.length;
}

/** The columns as the recipe prints them, once or side by side. */
export function framesAsPrinted(model: Model, table: Table, slots: readonly Slot[]): Framing | undefined {
  const width = table.columns.length;
  // Side-by-side halves with legible headers were split earlier. Otherwise 7 columns for 4 slots count as two halves.
  const legible = !isScanned(table) && table.columns.every(({ title }) => title !== "");
  const count = legible ? 1 : Math.max(1, Math.floor((width + Number(slots.length > 2)) / slots.length));
  const frames = range(count).map((block): LabelLayout => {
    const places = slots.map((slot, at) => ({ slot, at: block * slots.length + at })).filter(({ at }) => at < width);
    const beyond = block === count - 1 ? range(Math.max(0, width - count * slots.length), count * slots.length) : [];
    return {
      labels: places.filter(({ slot }) => isLabel(model, slot)),
      others: [
        ...places.filter(({ slot }) => !isLabel(model, slot)).map(({ slot, at }) => ({ at, printed: slot })),
        ...beyond.map((at) => ({ at })),
      ],
    };
  });
  return width * 2 > slots.length ? { frames, asPrinted: true } : undefined;
}

/** A column printed as `null` in the recipe may be blank, and so missing from the table: try the slots without it. */
function withoutBlanks(slots: readonly Slot[], table: Table): (readonly Slot[])[] {
  const { places = [], printed = [] } = table.body[0] ?? {};
  if (table.columns.length % slots.length === 0 || !slots.includes(null)) return [slots];
  if (printed.length === slots.length && slots.every((slot, at) => slot === null || places.includes(at)))
    return [slots.filter((_, at) => places.includes(at))];
  const fewer = (own: readonly Slot[]): (readonly Slot[])[] =>
    table.columns.length % own.length === 0
      ? [own]
      : own.flatMap((slot, at) => (slot === null && own[at + 1] !== null ? fewer(own.toSpliced(at, 1)) : []));
  return [...fewer(slots), slots];
}

/** The ways in which the labels may stand, likeliest first. None goes against a firm header. */
export function* framingsOf(model: Model, table: Table, named: Names): Generator<Framing> {
  const { key } = model.spec;
  const plain = model.columns
    .filter((column) => !column.counter && column.name !== model.spec.section)
    .map(({ name }) => name);
  const labels = key.filter((name) => plain.includes(name));
  const printed = model.printed.filter((slot): slot is Slot => !isAcross(slot));
  const obeys = (framing: Framing | undefined): Framing[] => {
    const places = framing?.frames.flatMap((frame) => frame.labels) ?? [];
    const contradicts = (at: number): boolean => {
      const [own, header] = [namesOf(places.find((place) => place.at === at)?.slot ?? null), named[at]];
      if (!header?.firm) return false;
      return own.length > 0
        ? !header.names.some((name) => own.includes(name))
        : header.names.every((name) => key.includes(name));
    };
    return framing && !range(named.length).some(contradicts) ? [framing] : [];
  };
  const sized: Slot[] = key.length === 2 ? [{ size: key as [string, string] }] : [];
  if (printed.length === model.printed.length)
    for (const slots of withoutBlanks(printed, table)) yield* obeys(framesAsPrinted(model, table, slots));
  yield* [byHeaders(model, table, named, labels)].filter(isDefined);
  if (model.spec.printed) yield* obeys(framesAsPrinted(model, table, plain)).map(({ frames }) => ({ frames }));
  if (model.exact.length === 0) return;
  if (sized[0] && (holds(table, 0, readBareSize) || holds(table, 0, readSize)))
    yield* obeys(framesAsPrinted(model, table, [sized[0], ...plain.filter((name) => !key.includes(name))])).map(
      ({ frames }) => ({ frames }),
    );
  for (const from of range(table.columns.some(({ title }) => title) ? MAX_LEADING_COLUMNS + 1 : 1)) {
    for (const slots of [
      labels,
      ...(holds(table, from, readSize) || holds(table, from, readBareSize) ? [sized] : []),
    ]) {
      const places = slots.map((slot, at) => ({ slot, at: from + at }));
      const others = range(Math.max(0, table.columns.length - from - slots.length), from + slots.length).map((at) => ({
        at,
      }));
      if (others.length > 0 && places.length > 0) yield* obeys({ frames: [{ labels: places, others }] });
    }
  }
}

/** Finds label columns by header or content ("M8×1"). A second d column starts a block if its values differ. */
function byHeaders(model: Model, table: Table, named: Names, key: readonly string[]): Framing | undefined {
  const ranged = model.printed.find(
    (slot) => isLabel(model, slot) && typeof slot === "object" && slot !== null && "range" in slot,
  );
  const keyed = named.map((header) => header?.names.find((name) => key.includes(name)));
  const isFirm = (at: number): boolean => Boolean(named[at]?.firm && keyed[at]);
  const labelAt = (at: number): Slot | undefined => {
    if (ranged && (at === 0 || keyed[at]) && holds(table, at, isRange)) return ranged as Slot;
    const bare = key.length === 2 && holds(table, at, readBareSize);
    if (key.length === 2 && !ranged && (holds(table, at, readSize) || (bare && !keyed.includes(key[1]))))
      return { size: key as [string, string] };
    const outranked =
      !isFirm(at) &&
      (keyed.some((name, other) => name === keyed[at] && isFirm(other)) || named[at]?.names.length !== 1);
    return bare ? key[0] : outranked ? undefined : keyed[at];
  };
  const slots = table.columns.map((_, at) => labelAt(at));
  const first = slots.findIndex(isDefined);
  // A first column headed "Size" is whichever label no header names.
  const [unnamed, more] = key.filter((name) => !slots.some((slot) => namesOf(slot ?? null).includes(name)));
  const spare = first < 0 ? 0 : first - 1;
  if (unnamed && !more && spare >= 0 && !named[spare]?.firm && named.some(isDefined)) slots[spare] = unnamed;
  const frames: { labels: Spot[]; others: { at: number }[] }[] = [{ labels: [], others: [] }];
  for (const [at, slot] of slots.entries()) {
    const frame = frames.at(-1) as (typeof frames)[number];
    const again = frame.labels.findIndex((other) => namesOf(other.slot).includes(namesOf(slot ?? null)[0] ?? ""));
    const earlier = frame.labels[again];
    const restates =
      earlier &&
      typeof slot === "string" &&
      (typeof earlier.slot === "object"
        ? frame.others.every((other) => other.at < earlier.at)
        : isRestated(table, earlier.at, at));
    if (slot === undefined) frame.others.push({ at });
    // In "d, P, d2, P, d2" (coarse and fine pitch), the second P starts a block that shares the d.
    else if (earlier && !restates) frames.push({ labels: [...frame.labels.slice(0, again), { slot, at }], others: [] });
    else frame.labels.push({ slot, at });
  }
  const whole = frames.filter(({ labels }) =>
    key.every((name) => labels.some(({ slot }) => namesOf(slot).includes(name))),
  );
  return whole[0] === frames[0] ? { frames: whole } : undefined;
}

function isRestated({ body }: Table, first: number, second: number): boolean {
  const valueAt = ({ cells }: Line, at: number): string | undefined => readNumber(cells[at]?.text ?? "")?.value;
  const lines = sample(body, SAMPLE_LINES);
  return lines.filter((line) => valueAt(line, first) === valueAt(line, second)).length * 2 > lines.length;
}
