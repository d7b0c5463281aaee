import { groupBy, isDefined, minBy, range, splitRuns, sum, unique, uniqueBy } from "../../../primitives/collections.js";
import type { CheckOf } from "../../../schema/recipe.js";
import type { CellReading } from "../../readings.js";
import { byProduct } from "./product.js";
import { bySmoothness } from "./smoothness.js";
import type { Opinion, Spot } from "./spot.js";
import { allows, sharpened, spotsOf } from "./spot.js";

/** The readings of each numeric column, row by row. */
export type Columns = ReadonlyMap<string, readonly (CellReading | undefined)[]>;

/** A column is smooth when this share of its cells lie on their neighbours' curves, against odds of so many bits. */
const SMOOTH = { share: 0.3, bits: 20 } as const;

/** For each cell whose neighbours have something to say, the opinion that decides. */
export function askNeighbours(columns: Columns, check: CheckOf<"neighbours">): Opinion[] {
  const { along, across } = check;
  const axes = [...along, ...(across === undefined ? [] : [across])];
  const valueAt = (name: string, row: number): number => Number(columns.get(name)?.[row]?.value);
  const rows = range([...columns.values()][0]?.length ?? 0);
  const labelOf = (names: readonly string[], row: number): string => String(names.map((name) => valueAt(name, row)));
  const lines =
    across === undefined
      ? rows.map((row) => [row])
      : splitRuns(rows, (a, b) => labelOf(along, a) !== labelOf(along, b) || valueAt(across, b) <= valueAt(across, a));
  const keys = across === undefined ? [] : unique(rows.map((row) => valueAt(across, row))).sort((a, b) => a - b);
  const rowsByKey = lines.map((line) => new Map(line.map((row) => [valueAt(across ?? "", row), row])));
  const printed = [...columns]
    .filter(([name]) => name !== across)
    .flatMap(([name, readings]) => {
      const spots = spotsOf(name, readings);
      const isBody = lines.some(
        ([first = 0, second]) => second !== undefined && readings[first]?.cell !== readings[second]?.cell,
      );
      const strips = isBody
        ? keys.map((key) => rowsByKey.map((line) => spots[line.get(key) ?? -1]))
        : [lines.map(([row = 0]) => spots[row])];
      return strips.map((strip) => ({ name, isBody, strip: sharpened(strip) }));
    });
  const isAsked = ({ column }: Spot): boolean => check.columns.includes(column);
  const body = printed.filter(({ isBody }) => isBody).map(({ strip }) => strip);
  const products = [
    ...byProduct(
      printed.map(({ strip }) => strip),
      isAsked,
    ),
    ...byProduct(body.length > 0 ? lines.map((_, line) => body.map((strip) => strip[line])) : [], isAsked),
  ];
  const curves = check.columns.flatMap((column) => {
    const spots = printed
      .flatMap(({ name, strip }) => (name === column ? strip.filter(isDefined) : []))
      .sort((a, b) => a.row - b.row);
    const opinions = axes.flatMap((axis) => {
      const others = axes.filter((name) => name !== axis);
      const groups = [...groupBy(spots, ({ row }) => labelOf(others, row)).values()];
      // The other sizes may also rise with this one, as a pitch does with its diameter.
      return [...groups, ...(across === undefined && others.length > 0 ? [spots] : [])]
        .map((group) =>
          uniqueBy(group, ({ reading }) => reading.cell).map((spot) => ({ spot, x: valueAt(axis, spot.row) })),
        )
        .flatMap((group) => splitRuns(group, (a, b) => !(b.x > a.x)))
        .flatMap(bySmoothness);
    });
    const borneOut = uniqueBy(
      opinions.filter((one) => allows(one, one.spot.value)).sort((a, b) => b.bits - a.bits),
      ({ spot }) => spot,
    );
    return borneOut.length >= SMOOTH.share * spots.length && sum(borneOut.map(({ bits }) => bits)) >= SMOOTH.bits
      ? opinions
      : [];
  });
  // A row that differs from the rows around it in another size has a reason to be off their curve.
  const sizes = [...columns.keys()].filter((name) => !check.columns.includes(name));
  const hasReason = ({ spot, from }: Opinion): boolean =>
    sizes.some((name) => {
      const [usual, other] = unique(from.map(({ row }) => valueAt(name, row)));
      return other === undefined && !Number.isNaN(usual) && usual !== valueAt(name, spot.row);
    });
  const heard = [...curves.filter((one) => allows(one, one.spot.value) || !hasReason(one)), ...products];
  return [...groupBy(heard, ({ spot }) => spot).values()].flatMap((own) => decidingOf(own) ?? []);
}

function decidingOf(opinions: readonly Opinion[]): Opinion | undefined {
  const { value } = (opinions[0] as Opinion).spot;
  const [friends, accusers] = [true, false].map((side) => opinions.filter((one) => allows(one, value) === side)) as [
    Opinion[],
    Opinion[],
  ];
  const isSeconded = (one: Opinion): boolean =>
    accusers.some((other) => other.from[0] !== one.from[0] && allows(other, one.centre));
  const accuser = minBy(
    accusers.filter(
      (one) =>
        (one.by !== "continued" || isSeconded(one)) &&
        // A whole row may be off the curve of its columns by right, so a line that tells the two values apart clears it.
        friends.every((friend) => allows(friend, one.centre)),
    ),
    ({ reach }) => reach,
  );
  return accuser ?? minBy(friends, ({ reach }) => reach);
}
