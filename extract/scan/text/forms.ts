import { commonest, median, splitRuns, unique } from "../../../primitives/collections.js";
import { toCyrillic, toLatin } from "../../../primitives/look-alikes.js";
import { isFigure } from "../../notation/figures.js";

/** How many figures on each side of a cell show how its column is written there. */
const NEARBY = 4;
/** Fewer neighbours than this are too few to show how a column is written. */
const MIN_NEIGHBOURS = 3;
/** Where no more than this share of the neighbours have a sign, the column has none. */
const MAX_STRAY_SIGNS = 0.25;

/** The figures near a place in a column. A zero has no sign and no decimals in any column, so it shows nothing. */
export function neighboursOf(column: readonly string[], at: number): string[] {
  const figures = (texts: readonly string[]): string[] => texts.filter((text) => /[1-9]/.test(text) && isFigure(text));
  return [
    ...figures(column.slice(Math.max(0, at - 2 * NEARBY), at)).slice(-NEARBY),
    ...figures(column.slice(at + 1, at + 1 + 2 * NEARBY)).slice(0, NEARBY),
  ];
}

export function decimalsOf(text: string): number {
  return /,(\d+)\D*$/.exec(text)?.[1]?.length ?? 0;
}

function sizeOf(text: string): number {
  return Math.log10(Number(text.replace(/[^\d,]/g, "").replace(",", ".")));
}

/** The form of a figure, with each number as 9 and no leading sign: "9-9" for "1,125-12", and "9" for "-0,35". */
function patternOf(text: string): string {
  return text.replace(/^[-+±]|[()*⁰¹²³⁴-⁹⁾ ]/g, "").replace(/\d*,\d+|\d+/g, "9");
}

/** Whether a figure is written unlike its neighbours: 1202 among 110,2 130,3 140,5, or 7 among -4 -5 -6. */
export function isUnlike(text: string, neighbours: readonly string[]): boolean {
  if (neighbours.length < MIN_NEIGHBOURS || !/[1-9]/.test(text)) return false;
  const all = (test: (other: string) => boolean): boolean => neighbours.every(test);
  const signOf = (other: string): string | undefined => /^[-+±]/.exec(other)?.[0];
  if (all((other) => signOf(other) !== signOf(text))) return true;
  // Dirt may put a false minus on several figures, so -5 is still odd among 4 4 5 5 7 8 -10.
  const signed = neighbours.filter(signOf).length;
  if (signOf(text) === "-" && signed <= MAX_STRAY_SIGNS * neighbours.length) return true;
  const patterns = unique(neighbours.map(patternOf));
  // "1-5" among plain numbers may be dirt. "1/2" is let pass, since dirt makes no slash.
  if (patterns.length === 1 && patterns[0] !== patternOf(text) && !text.includes("/")) return true;
  const plain = neighbours.filter((other) => patternOf(other) === "9");
  if (patternOf(text) !== "9" || plain.length < MIN_NEIGHBOURS) return false;
  const places = unique(plain.map(decimalsOf));
  if (places.length === 1 && plain.length > NEARBY && places[0] !== decimalsOf(text)) return true;
  if (/^\D*0\d/.test(text) && all((other) => !/^\D*0\d/.test(other))) return true;
  // A lost or stray comma: 125 among 12,1 12,8 13 is nearer to them as 12,5, and 12,5 among 121 128 130 as 125.
  const away = (size: number): number => median(plain.map((other) => Math.abs(sizeOf(other) - size)));
  const fractions = plain.filter((other) => decimalsOf(other) > 0);
  const shifts = decimalsOf(text) === 0 ? fractions.map((other) => -decimalsOf(other)) : [];
  if (decimalsOf(text) > 0 && fractions.length === 0) return away(sizeOf(text) + decimalsOf(text)) < away(sizeOf(text));
  return shifts.length * 2 >= plain.length && shifts.some((shift) => away(sizeOf(text) + shift) < away(sizeOf(text)));
}

/** Finds a 4 that has lost its slanting stroke: +0 among 38 42 44, or +,0 among 3,0 5,0. */
export function findBrokenFours(column: readonly string[]): number[] {
  return column.flatMap((text, at) => {
    if (!/^\+[\d,]*\d$/.test(text)) return [];
    const neighbours = neighboursOf(column, at);
    const plain = neighbours.filter((other) => /^\d/.test(other));
    const isPlain = plain.length >= Math.max(MIN_NEIGHBOURS, (1 - 2 * MAX_STRAY_SIGNS) * neighbours.length);
    const four = text.replace("+", "4");
    const hasSigns = neighbours.some((other) => /^[-±]/.test(other));
    return isPlain && !hasSigns && plain.some((other) => other.length === four.length) && !isUnlike(four, plain)
      ? at
      : [];
  });
}

/** Each is a size that lacks a sign, and the same with it. */
const SIGNED: readonly (readonly [RegExp, RegExp])[] = [
  [/^\p{L}{1,3} ?\d{3,}$/u, /^\p{L}{1,3} ?[\d,]+×\d/u],
  [/^\d{3,}[- ]/, /^\.\d{3,}[- ]/],
];

/** Finds a size between two that have a sign which it lacks: Tr 3805 among Tr 360×5 and Tr 400×5, or 3125-28 among .250-36 and .375-16. */
export function findLostSigns(column: readonly string[]): number[] {
  return column.flatMap((text, at) => {
    const [, whole] = SIGNED.find(([lacking]) => lacking.test(text)) ?? [];
    const sides = [column.slice(Math.max(0, at - NEARBY), at), column.slice(at + 1, at + 1 + NEARBY)];
    const digits = (size: string): number => size.replace(/\D/g, "").length;
    // M100 among M90×2 and M110×2 is a size with the coarse pitch, and is no longer than their diameters.
    const isLong = sides
      .flat()
      .every((other) => !other.includes("×") || digits(other.replace(/×.*/, "")) < digits(text));
    return isLong && sides.every((side) => side.some((other) => whole?.test(other))) ? at : [];
  });
}

/** In a column of inch fractions, at least this share have a power of two below the stroke. */
const MIN_INCH_SHARE = 0.7;

/** Finds a 3/18 or a 4/16 among inch fractions such as 3/16. Their digits are tiny, and fool both engines alike. */
export function findOddFractions(column: readonly string[]): number[] {
  const fractions = column.flatMap((text, at) => {
    const [, over, under] = /(\d+)\/(\d+)\)?$/.exec(text) ?? [];
    return over ? [{ at, inch: Number(over) % 2 === 1 && Number.isInteger(Math.log2(Number(under))) }] : [];
  });
  const odd = fractions.filter(({ inch }) => !inch).map(({ at }) => at);
  return fractions.length - odd.length >= Math.max(MIN_NEIGHBOURS, MIN_INCH_SHARE * fractions.length) ? odd : [];
}

/** A family needs this many sizes. Unless this share of them have the same letters, all of them are doubted. */
const FAMILY = { members: 4, share: 0.7 } as const;

/** Finds the IM 62 in ШМ 47, ШМ 52, IM 62, ШМ 72. A family of sizes lasts as long as its numbers rise. */
export function findOddPrefixes(column: readonly string[]): number[] {
  const sizes = column.flatMap((text, at) => {
    const [, letters, number] = /^(\p{L}{1,4}) ?(\d{2,})\W?$/u.exec(text) ?? [];
    return letters ? [{ at, letters: toCyrillic(letters), number: Number(number) }] : [];
  });
  return splitRuns(sizes, (a, b) => b.number <= a.number)
    .filter(({ length }) => length >= FAMILY.members)
    .flatMap((family) => {
      const usual = commonest(family.map(({ letters }) => letters));
      const odd = family.filter(({ letters }) => letters !== usual);
      return (odd.length > (1 - FAMILY.share) * family.length ? family : odd).map(({ at }) => at);
    });
}

/**
 * Finds a figure that has lost a digit, as 16,3 has between 124,3 and 131,3. In designations such as 108-114-36 each part
 * is a column of its own, and one that differs from two equal neighbours is odd too.
 */
export function findOddParts(column: readonly string[]): number[] {
  const rows = column.map((text) => (/^\d[\d,]*(?:-\d[\d,]*){2,}$|^\d[\d,]*$/.test(text) ? text.split("-") : []));
  const sizeAt = (at: number, part: number): number => Number(rows[at]?.[part]?.replace(",", "."));
  return rows.flatMap((parts, at) => {
    const isOdd = (own: string, part: number): boolean => {
      const [before = "", after = ""] = [rows[at - 1]?.[part], rows[at + 1]?.[part]];
      const around = [-2, -1, 1, 2].map((step) => sizeAt(at + step, part));
      const rises = around.every((size, place) => size >= (around[place - 1] ?? size));
      if (parts.length > 1 && before !== "" && before === after) return own !== before;
      const isShort = before.length === after.length && own.length < before.length;
      const isOutside = !(sizeAt(at - 1, part) <= sizeAt(at, part) && sizeAt(at, part) <= sizeAt(at + 1, part));
      return rises && isOutside && (isShort || parts.length > 1);
    };
    return parts.some(isOdd) ? at : [];
  });
}

/** The letters that both alphabets have, in the alphabet that most of the column has them in: 7505А beside 7506А. */
export function spellerFor(column: readonly string[]): (text: string) => string {
  const isEither = (text: string): boolean =>
    /\d/.test(text) && /^\P{L}*(?:[ABCEHKMOPTX]\P{L}*)+$/u.test(toLatin(text));
  const either = column.filter(isEither);
  const spell = either.filter((text) => text === toCyrillic(text)).length * 2 > either.length ? toCyrillic : toLatin;
  return (text) => (isEither(text) ? spell(text) : text);
}
