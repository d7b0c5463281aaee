import { commonest, median, splitRuns, unique } from "../../../primitives/collections.js";
import { isFigure } from "../../notation/figures.js";
import { inCyrillic } from "./read-words.js";

/** How many figures on each side of a cell show how its column is written there. */
const NEARBY = 4;
/** Fewer neighbours than this make no habit. */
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

/** "9,9-9" for "1,125-12": what is left when the digits and the sign are set aside. */
function patternOf(text: string): string {
  return text.replace(/^[-+±]|[()*⁰¹²³⁴-⁹⁾ ]/g, "").replace(/\d*,\d+|\d+/g, "9");
}

/** Whether a figure is written unlike its neighbours, as when a comma or a sign is lost. It never asks which value is due. */
export function isUnlike(text: string, neighbours: readonly string[]): boolean {
  if (neighbours.length < MIN_NEIGHBOURS || !/[1-9]/.test(text)) return false;
  const all = (test: (other: string) => boolean): boolean => neighbours.every(test);
  const signOf = (other: string): string | undefined => /^[-+±]/.exec(other)?.[0];
  if (all((other) => signOf(other) !== signOf(text))) return true;
  // A streak of dirt gives a false minus to more than one figure of a column.
  const signed = neighbours.filter(signOf).length;
  if (signOf(text) === "-" && signed <= MAX_STRAY_SIGNS * neighbours.length) return true;
  const patterns = unique(neighbours.map(patternOf));
  // Dirt can add a comma or a dash, but no oblique stroke.
  if (patterns.length === 1 && patterns[0] !== patternOf(text) && !text.includes("/")) return true;
  const plain = neighbours.filter((other) => patternOf(other) === "9");
  if (patternOf(text) !== "9" || plain.length < MIN_NEIGHBOURS) return false;
  const places = unique(plain.map(decimalsOf));
  if (places.length === 1 && plain.length > NEARBY && places[0] !== decimalsOf(text)) return true;
  if (/^\D*0\d/.test(text) && all((other) => !/^\D*0\d/.test(other))) return true;
  // A whole number, or a fraction, that would stand much nearer to its neighbours with a comma more, or less.
  const away = (size: number): number => median(plain.map((other) => Math.abs(sizeOf(other) - size)));
  const fractions = plain.filter((other) => decimalsOf(other) > 0);
  const shifts = decimalsOf(text) === 0 ? fractions.map((other) => -decimalsOf(other)) : [];
  if (decimalsOf(text) > 0 && fractions.length === 0) return away(sizeOf(text) + decimalsOf(text)) < away(sizeOf(text));
  return shifts.length * 2 >= plain.length && shifts.some((shift) => away(sizeOf(text) + shift) < away(sizeOf(text)));
}

/** In a column of inch fractions, at least this share have a power of two below the stroke. */
const MIN_INCH_SHARE = 0.7;

/** The places of fractions that are no inch fractions, in a column of those. Their digits are tiny, and fool both engines alike. */
export function findOddFractions(column: readonly string[]): number[] {
  const fractions = column.flatMap((text, at) => {
    const [, over, under] = /(\d+)\/(\d+)\)?$/.exec(text) ?? [];
    return over ? [{ at, inch: Number(over) % 2 === 1 && Number.isInteger(Math.log2(Number(under))) }] : [];
  });
  const odd = fractions.filter(({ inch }) => !inch).map(({ at }) => at);
  return fractions.length - odd.length >= Math.max(MIN_NEIGHBOURS, MIN_INCH_SHARE * fractions.length) ? odd : [];
}

/** A family of sizes has at least this many members, and this share of them show how its letters are read. */
const FAMILY = { members: 4, share: 0.7 } as const;

/** The places of sizes such as "ШМ 80" whose letters are unlike those of their family, which runs while the numbers rise. */
export function findOddPrefixes(column: readonly string[]): number[] {
  const sizes = column.flatMap((text, at) => {
    const [, letters, number] = /^(\p{L}{1,4}) ?(\d{2,})\W?$/u.exec(text) ?? [];
    return letters ? [{ at, letters: inCyrillic(letters), number: Number(number) }] : [];
  });
  return splitRuns(sizes, (a, b) => b.number <= a.number)
    .filter(({ length }) => length >= FAMILY.members)
    .flatMap((family) => {
      const usual = commonest(family.map(({ letters }) => letters));
      const odd = family.filter(({ letters }) => letters !== usual);
      return (odd.length > (1 - FAMILY.share) * family.length ? family : odd).map(({ at }) => at);
    });
}
