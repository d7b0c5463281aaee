import { extremeIn } from "../../extract/notation/extremes.js";
import type { Table } from "../../extract/table/table.js";
import { isDefined, minBy, once, sum } from "../../primitives/collections.js";
import type { Slot } from "../../schema/recipe.js";
import type { Column, Model } from "../core/model.js";
import { namesOf } from "../core/readings.js";
import type { Entry, Spot, Tally } from "./entry.js";
import { labelledKey, tally } from "./entry.js";
import type { LabelLayout } from "./frames.js";
import { SAMPLE_LINES } from "./frames.js";
import type { Named } from "./headers.js";
import type { Reader } from "./read-entries.js";
import { readEntries } from "./read-entries.js";

/** A column is the one whose formula gives at least this share of its values. */
const MIN_COLUMN_FIT = 0.6;
/** Once this many headers are recognised, a column with an unknown header and no fitting value is left out. */
const MIN_NAMED_NEIGHBOURS = 2;

interface Option {
  place: Spot;
  /** The share of the sampled values that obey its formula; nothing where there is no formula to try. */
  share(): number | undefined;
}

/**
 * Decides which recipe column each column beside a block's labels is. A firm header such as "d2" decides even if the
 * values are wrong. Next come the formulas that the values fit, and last the printed order. Other columns are ignored.
 */
export function nameValues(
  reader: Reader,
  table: Table,
  { labels, others }: LabelLayout,
  named: readonly (Named | undefined)[],
): Spot[] {
  const { model } = reader;
  const places: Spot[] = [...labels];
  const open = new Set(others);
  const isTaken = (name: string): boolean => places.some(({ slot }) => namesOf(slot).includes(name));
  const take = (other: LabelLayout["others"][number], place: Spot | undefined): void => {
    if (!place) return;
    places.push(place);
    open.delete(other);
  };
  const tryAs = (at: number, name: string): Option[] => optionsFor(reader, table, places, at, model.column(name));
  const likeliest = (at: number, names: readonly string[]): Option | undefined => {
    const options = names.flatMap((name) => tryAs(at, name));
    return options.length === 1 ? options[0] : minBy(options, ({ share }) => -(share() ?? 0));
  };
  const offered = ({ at }: LabelLayout["others"][number]): string[] =>
    named[at]?.names.filter((name) => !model.column(name).isKey) ?? [];
  const hasFormula = (slot: Slot): boolean => namesOf(slot).some((name) => model.column(name).formula !== undefined);
  const isFirm = (other: LabelLayout["others"][number]): boolean =>
    Boolean(named[other.at]?.firm) && offered(other).length > 0;
  const isClaimed = (name: string): boolean =>
    isTaken(name) || [...open].some((other) => isFirm(other) && offered(other).join() === name);
  // Columns without a formula go first, since formulas may rest on them.
  for (const other of others) {
    const { at, printed } = other;
    const [names, own] = [offered(other), namesOf(printed ?? null)];
    // A header "d" may span a size and its deviations. It names the one that the recipe prints d in, and not the other.
    const isElsewhere = (name: string): boolean =>
      others.some((one) => one !== other && offered(one).includes(name) && namesOf(one.printed ?? null).includes(name));
    const inPlace =
      names.some((name) => own.includes(name)) ||
      (names.length > 0 && names.every(isElsewhere) && !own.some(isClaimed)) ||
      (!isFirm(other) && !own.some(isClaimed) && (names.length !== 1 || hasFormula(names[0] as string)));
    if (printed !== undefined && !hasFormula(printed) && inPlace) take(other, { slot: printed, at });
    else if (
      names.length === 1 &&
      !hasFormula(names[0] as string) &&
      !isTaken(names[0] as string) &&
      (isFirm(other) || !isClaimed(names[0] as string))
    )
      take(other, tryAs(at, names[0] as string)[0]?.place);
  }
  for (const other of [...open].filter(isFirm).sort((a, b) => offered(a).length - offered(b).length)) {
    const own = namesOf(other.printed ?? null);
    const free = offered(other).filter((name) => !isTaken(name) || own.includes(name) || offered(other).length === 1);
    const names = free.toSorted((a, b) => Number(own.includes(b)) - Number(own.includes(a)));
    take(other, likeliest(other.at, names)?.place);
    open.delete(other);
  }
  for (const byPlace of [true, false]) {
    for (const other of open) {
      const own = namesOf(other.printed ?? null);
      const names = byPlace ? own : model.exact.map(({ name }) => name);
      const again = byPlace && isPrintedTwice(model, other.printed);
      const option = likeliest(
        other.at,
        names.filter((name) => again || !isTaken(name)),
      );
      if ((option?.share() ?? 0) >= MIN_COLUMN_FIT)
        take(other, own.length > 1 && byPlace ? { slot: other.printed as Slot, at: other.at } : option?.place);
    }
  }
  const amongNamed = named.filter(isDefined).length >= MIN_NAMED_NEIGHBOURS;
  for (const other of open) {
    const { at, printed } = other;
    const twice = isPrintedTwice(model, printed);
    const names = namesOf(printed ?? null).filter((name) => twice || !isTaken(name));
    const option = likeliest(at, names.length > 0 ? names : offered(other).filter((name) => !isTaken(name)));
    const strange =
      amongNamed &&
      table.columns[at]?.title !== "" &&
      !(
        names.length > 0 &&
        offered(other).some((name) => names.includes(name)) &&
        !extremeIn(table.columns[at]?.title ?? "")
      );
    if (option && !(strange && option.share() === 0))
      take(other, names.length > 1 ? { slot: printed as Slot, at } : option.place);
  }
  return places.sort((a, b) => a.at - b.at);
}

function isPrintedTwice({ printed }: Model, slot: Slot | undefined): boolean {
  return namesOf(slot ?? null).some((name) => printed.flatMap(namesOf).filter((other) => other === name).length > 1);
}

/** Ways to read a column: as it stands, or as µm (125 for 0.125 mm). Under another unit, its values must fit. */
function optionsFor(reader: Reader, table: Table, placed: readonly Spot[], at: number, column: Column): Option[] {
  const { model } = reader;
  const unit = table.columns[at]?.unit;
  const given = placed.filter(({ slot }) => namesOf(slot).some((name) => model.column(name).formula === undefined));
  const lines = sampleOf(table);
  const option = (micrometres: boolean): Option => {
    const place = { slot: column.name, at, ...(micrometres && { micrometres }) };
    const share = once(() => {
      if (column.formula === undefined) return undefined;
      const { fit, misfit } = tallyAll(model, readEntries(reader, [{ table: lines, blocks: [[...given, place]] }]), [
        column,
      ]);
      return fit + misfit > 0 ? fit / (fit + misfit) : undefined;
    });
    return { place, share };
  };
  const whole = column.unit === "mm" && lines.body.every(({ cells }) => !/^0|[.,]/.test(cells[at]?.text ?? ""));
  if (unit === undefined || column.unit === undefined)
    return [option(false), ...(whole && column.exact ? [option(true)] : [])];
  if (unit === column.unit) return [option(false)];
  // A unit in a header may be that of an input, as in "mass of 1 m" or "area at a width, mm".
  return [option(false), ...(unit === "µm" && whole ? [option(true)] : [])].filter(
    ({ place, share }) => place.micrometres || (share() ?? 0) >= MIN_COLUMN_FIT,
  );
}

const samples = new WeakMap<Table, Table>();

/** Lines from the top and from the middle, in runs so that labels still stand for the rows under them. */
export function sampleOf(table: Table): Table {
  const { body } = table;
  const [half, middle] = [SAMPLE_LINES / 2, Math.floor(body.length / 2)];
  const lines =
    samples.get(table) ??
    (body.length > SAMPLE_LINES
      ? { ...table, body: [...body.slice(0, half), ...body.slice(middle, middle + half)] }
      : table);
  samples.set(table, lines);
  return lines;
}

/** Rows at the top of a page may stand under a label on the page before, and are not counted. */
export function tallyAll(model: Model, entries: readonly Entry[], columns: Column[]): Tally {
  const counts = entries
    .filter(({ readings }) => model.spec.key.every((name) => readings[name]))
    .map((entry) => tally(model, entry, entry.proposed ?? labelledKey(model, entry), columns));
  return { fit: sum(counts.map(({ fit }) => fit)), misfit: sum(counts.map(({ misfit }) => misfit)) };
}
