import type { Figure } from "../../extract/notation/figures.js";
import { readNumber } from "../../extract/notation/figures.js";
import { plainWords } from "../../extract/table/heading.js";
import { groupBy, isDefined, minBy, sample, sum, unique } from "../../primitives/collections.js";
import type { Side } from "../../schema/threads.js";
import type { Family } from "../../threads/data/catalogue.js";
import type { ToleranceClass } from "../../threads/data/tolerance-class.js";
import { onSide, readClass } from "../../threads/data/tolerance-class.js";
import type { Fit, Item, Reference, Role } from "./compare.js";
import { fitOf } from "./compare.js";
import type { Meaning } from "./meanings.js";
import { meaningOf } from "./meanings.js";
import { lastDigitOf } from "./precision.js";
import { QUANTITIES } from "./quantities.js";
import type { Measure, ThreadTable } from "./thread-table.js";
import { MILLIMETRES_IN } from "./thread-table.js";
/** The figures of one column that are of bolts, or of nuts, and what they are taken for. */
export interface Plan {
  measure: Measure;
  family: Family;
  side: Side;
  items: Item[];
  /** The cells that should hold such a figure, and hold none. */
  blanks: Item[];
  /** Absent where the data has no figures for the column. */
  role?: Role;
  /** What its header says, where it holds something else. */
  headed?: Role;
  /** Its header is clear, and hardly a value is right. */
  offThroughout?: boolean;
  right: number;
}

/** The share of a column that must be right to keep its header, or to name the column by its values alone. */
const MIN_FIT = { headed: 0.25, unheaded: 0.7 } as const;
/** Fewer rows than this cannot show that a whole column or class is at fault, and are judged one by one. */
export const MIN_ROWS = 4;
const SAMPLE = 80;
/** These are far smaller than any diameter, and may be in micrometres. */
export const SMALL = ["tolerance", "upper", "lower"];

const COMMON_GRADED = "6g 6h 6e 6f 4h 4g 8g 4g6g 4h6h 5g6g 7g6g 6H 5H 7H 4H 6G 7G 4H5H".split(" ");

/** The classes that a table which names the wrong one may really have. */
export function likelyClasses(family: Family): ToleranceClass[] {
  const { classes, usual = [] } = family;
  const names = classes ? Object.values(classes).flat() : [...COMMON_GRADED, ...usual.map((one) => one.class)];
  return unique(names).flatMap((name) => readClass(family, name));
}

type Relabel = (tolerance: ToleranceClass) => ToleranceClass;

const rightIn = (plans: readonly Plan[]): number => sum(plans.map(({ right }) => right));

/** Finds what each column is. Headers and classes are believed unless the values plainly say otherwise. */
export function planTable(limits: ThreadTable, reference: Reference): { plans: Plan[]; adrift: boolean } {
  const groups = [...groupBy(limits.measures, ({ source }) => source).values()];
  const plan = (trusted: boolean): Plan[] =>
    groups.flatMap((measures) => planGroup(limits, measures, reference, trusted));
  const plans = plan(true);
  const loose = limits.ragged && plans.some(({ headed, offThroughout }) => headed || offThroughout) ? plan(false) : [];
  const adrift = loose.length > 0 && rightIn(loose) >= rightIn(plans);
  return { plans: adrift ? loose : plans, adrift };
}

/** The columns that share a class share any fault in it too: the wrong case, or another class altogether. */
function planGroup(limits: ThreadTable, measures: readonly Measure[], reference: Reference, trusted: boolean): Plan[] {
  const under = (relabel: Relabel): Plan[] =>
    measures.flatMap((measure) => planColumn(limits, measure, reference, trusted, relabel));
  const isSound = (plans: readonly Plan[]): boolean =>
    plans.some(({ role }) => role) &&
    plans.every(({ headed, offThroughout, role, right }) => !headed && !offThroughout && (!role || right > 0));
  const written = under((tolerance) => tolerance);
  if (isSound(written) && written.filter(({ role }) => role).length * 2 > written.length) return written;
  const rows = unique(written.flatMap(({ items }) => items.map(({ line }) => line))).length;
  const single = unique(written.flatMap(({ items }) => items.map(({ written }) => written.text))).length === 1;
  const flipped = under((tolerance) => onSide(tolerance, tolerance.side === "internal" ? "external" : "internal"));
  const family = single && rows >= MIN_ROWS && !isSound(flipped) ? written[0]?.family : undefined;
  const others = family ? likelyClasses(family).map((other) => under(() => other)) : [];
  return (
    minBy(
      [written, ...[flipped, ...others].filter(isSound)],
      (plans) => -rightIn(plans.filter(({ headed }) => !headed)),
    ) ?? written
  );
}

function planColumn(
  limits: ThreadTable,
  measure: Measure,
  reference: Reference,
  trusted: boolean,
  relabel: Relabel,
): Plan[] {
  const leaf = meaningOf(plainWords(measure.heading.header.findLast(({ text }) => /\p{L}/u.test(text))?.text ?? ""));
  const meaning = trusted ? measure.meaning : leaf;
  const plansFor = (side: Side | undefined, preferred?: Side): Plan[] =>
    [
      ...groupBy(
        itemsOf(limits, measure, reference, side, preferred, relabel),
        ({ size, tolerance }) => `${size.family.family} ${tolerance.side}`,
      ).values(),
    ].flatMap((all) => {
      const isFigure = ({ cell }: Item): boolean => /\p{Nd}/u.test(cell.text);
      const [items, blanks] = [all.filter(isFigure), all.filter((item) => !isFigure(item))];
      if (!items[0]) return [];
      const role = chooseRole(reference, sample(items, SAMPLE), meaning, measure.unit);
      return { measure, family: items[0].size.family, side: items[0].tolerance.side, items, blanks, ...role };
    });
  if (meaning.side || measure.source.classes.every(({ length }) => length < 2)) return plansFor(meaning.side);
  // Under a fit such as 6H/6g, d2 is the bolt's and D2 the nut's, unless more values are right for the other side.
  const sides = unique([meaning.symbolSide, "external", "internal"] as const).filter(isDefined);
  return (
    minBy(
      sides.map((side) => plansFor(undefined, side)),
      (plans) => -rightIn(plans.filter(({ headed }) => !headed)),
    ) ?? []
  );
}

function itemsOf(
  { table, sizes, sides, measures }: ThreadTable,
  { at, source, meaning }: Measure,
  reference: Reference,
  declared: Side | undefined,
  preferred: Side | undefined,
  relabel: Relabel,
): Item[] {
  const figuresAt = (column: number): Figure[] =>
    table.body.flatMap(({ cells }, line) => (sizes[line] && readNumber(cells[column]?.text ?? "")) || []);
  const alike = measures.filter(
    (other) => SMALL.includes(other.meaning.bound ?? "") === SMALL.includes(meaning.bound ?? ""),
  );
  const own = figuresAt(at);
  const lastDigit = lastDigitOf(own, table.body.length > SAMPLE ? own : alike.flatMap((other) => figuresAt(other.at)));
  return table.body.flatMap(({ cells }, line) => {
    const [cell, named, classes = [], side] = [cells[at], sizes[line], source.classes[line], sides[line] ?? declared];
    const fitting = classes.length > 1 ? classes.filter((one) => one.side === (side ?? preferred)) : classes;
    const [size, written] = [named && reference.complete(named), fitting.length === 1 ? fitting[0] : undefined];
    if (!cell || !size || !written) return [];
    const figure = readNumber(cell.text);
    const tolerance = side ? onSide(relabel(written), side) : relabel(written);
    return [{ line, cell, figure, size, tolerance, written, unit: lastDigit(Number(figure?.value)) }];
  });
}

function chooseRole(
  reference: Reference,
  items: readonly Item[],
  { diameter, bound }: Meaning,
  unit: string | undefined,
): Pick<Plan, "role" | "headed" | "offThroughout" | "right"> {
  if (!diameter && !bound) return { right: 0 };
  const stated = unit === "mm" ? undefined : MILLIMETRES_IN[unit as keyof typeof MILLIMETRES_IN];
  const mayBeMicrometres = stated === undefined && items.every(({ figure }) => !figure || figure.decimals < 2);
  const roles = QUANTITIES.flatMap((quantity) =>
    (SMALL.includes(quantity.bound)
      ? [stated ?? 1, ...(mayBeMicrometres ? [MILLIMETRES_IN.µm] : [])]
      : [stated === MILLIMETRES_IN.in ? stated : 1]
    ).map((scale): Role => ({ ...quantity, scale })),
  );
  // "Upper" may head a limit or a deviation.
  const bounds =
    bound === "max"
      ? [bound, "upper"]
      : bound === "min"
        ? [bound, "lower"]
        : bound
          ? [bound]
          : ["middle", "basic", "max", "min"];
  const best = (some: readonly Role[]): (Fit & { role: Role }) | undefined =>
    minBy(
      some.map((role) => ({ role, ...fitOf(reference, items, role) })).filter(({ compared }) => compared > 0),
      ({ right }) => -right,
    );
  const own = best(
    bounds.flatMap((one) =>
      roles.filter((role) => role.bound === one && role.diameter === (diameter ?? role.diameter)),
    ),
  );
  const clear = diameter !== undefined && bound !== undefined;
  if (own && own.right >= own.compared * (clear || own.role.bound === "middle" ? MIN_FIT.headed : MIN_FIT.unheaded))
    return { role: own.role, right: own.right };
  if (!own || !clear) return { right: 0 };
  // Tables give a bolt's root diameter by many rules, and ours are only two of them.
  if (
    diameter === "minor" &&
    items.some(({ tolerance, size }) => tolerance.side === "external" && !reference.limits(size, tolerance).d3_max)
  )
    return { right: 0 };
  if (own.compared < MIN_ROWS) return { role: own.role, right: own.right };
  const other = best(roles);
  if (other && other.compared >= MIN_ROWS && other.right >= other.compared * MIN_FIT.unheaded)
    return { role: other.role, headed: own.role, right: other.right };
  return { role: own.role, offThroughout: true, right: own.right };
}
