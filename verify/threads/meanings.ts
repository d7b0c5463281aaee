import { spellExtremes } from "../../extract/notation/extremes.js";
import { memoise } from "../../primitives/collections.js";
import type { Side } from "../../schema/threads.js";
import type { Family } from "../../threads/data/catalogue.js";
import type { ToleranceClass } from "../../threads/data/tolerance-class.js";
import { readClass } from "../../threads/data/tolerance-class.js";
import { plainDesignation } from "../../threads/designation/words.js";
export const DIAMETERS = ["major", "pitch", "minor"] as const;
export type Diameter = (typeof DIAMETERS)[number];

/** `upper` and `lower` are deviations from the basic size, and `middle` is halfway between the limits. */
export const BOUNDS = ["max", "min", "middle", "basic", "tolerance", "upper", "lower"] as const;
export type Bound = (typeof BOUNDS)[number];

/** What the words of a header or a title say. */
export interface Meaning {
  diameter?: Diameter;
  bound?: Bound;
  side?: Side;
  /** The side that the case of its symbol suggests. */
  symbolSide?: Side;
  /** It is no dimension of the thread itself. "tool" is a tap, a gauge or a blank, which we know nothing of. */
  kind?: "drill" | "tool" | "tpi" | "area";
  /** It names the pitch, or the nominal size. */
  label?: "P" | "d";
}

/** In each list the first that matches counts. Russian tells "наружный диаметр" from "наружная резьба" by its ending. */
const WORDS = {
  diameter: [
    ["pitch", /pitch ?(?:dia|ø|max|min)|\bd pitch|effective|\bpd\b|средн|\bср\b/],
    ["minor", /minor|\bcore|\broot|внутренн(?:ий|его)|внутр\.? ?диам/],
    ["major", /major|\bouter|\boutside|(?:наружн|внешн)(?:ый|ий|ого|его)|нар(?:уж)?\.? ?диам/],
  ],
  bound: [
    ["upper", /\bes\b|upper dev|верхн\S* ?откл|откл.*верхн/],
    ["lower", /\bei\b|lower dev|нижн\S* ?откл|откл.*нижн/],
    ["max", /\bmax\b|\bupper|верхн/],
    ["min", /\bmin\b|\blower|нижн/],
    ["tolerance", /\btol|\bt ?d\d?\b|допуск(?![а-я])/],
    ["basic", /\bbasic|номин/],
  ],
  side: [
    ["external", /\bext(?:ernal)?\b|\bbolt|\bscrew|\bmale|болт|винт|шпильк|наружн(?:ая|ой)/],
    ["internal", /\bint(?:ernal)?\b|\bnut|\bfemale|гайк|гаек|внутренн(?:яя|ей)/],
  ],
  // Tools and blanks have limits of their own, under the same words and classes as the thread.
  kind: [
    [
      "drill",
      /^(?!.*(?:clear|\bno\b|number|letter|inch|№|проход|глуб|depth)).*(?:drill|tapping|сверл|отверсти[ея] под)/,
    ],
    ["tool", /drill|\btaps?\b|\bga(?:u?)ge(?! (?:length|plane))|wire|сверл|метчик|калибр|отверст|стерж|проволо/],
    ["tpi", /\bt\.?p\.?i\b|per inch|ниток|нитк|витков|число шагов|на (?:1 )?дюйм/],
    ["area", /\barea|площад/],
  ],
  label: [
    ["P", /^p\b|\bpitch\b|шаг/],
    [
      "d",
      /^(?!.*(?:length|depth|длин|глуб|высот)).*(?:^d\b|\bsize|\bnominal|\bthread|\bdia|номин|размер|резьб|диаметр)/,
    ],
  ],
} as const;

/** "d2", "Td2", "D1max": the digit names the diameter, and the case may name the side. */
const SYMBOL = /(?<![\p{L}\d])T? ?([dD]) ?([123]?)(?= ?(?:max|min)|[^\p{L}\d]|$)/u;
const BY_DIGIT: Readonly<Record<string, Diameter>> = { "": "major", 1: "minor", 2: "pitch", 3: "minor" };
/** Of graded classes, those of metric threads only: 2A and 3B are of inch threads. */
const GRADED_CLASS = /(?<![\p{L}\d.,])[3-9][c-hD-H](?:\d[d-hD-H])?(?![\p{L}\d])/gu;

const wordsIn = memoise((text): { graded: string[]; words: string[] } => {
  const plain = plainDesignation(text.replaceAll("_", " "));
  return { graded: plain.match(GRADED_CLASS) ?? [], words: plain.split(/[^\p{L}\d]+/u) };
});

/** The classes of a family that a text names. */
export function classesIn(text: string, family: Pick<Family, "classes">): ToleranceClass[] {
  const { graded, words } = wordsIn(text);
  return (family.classes ? words : graded).flatMap((name) =>
    readClass(family, name).filter((one) => one.text === name),
  );
}

export const meaningOf = memoise((title): Meaning => {
  const spaced = spellExtremes(title.normalize("NFKC").replace(/(?<=[a-z\d])(?=[A-Z][a-z])|_/g, " "));
  const words = spaced.toLowerCase();
  const all = <Name extends string>(list: readonly (readonly [Name, RegExp])[]): Name[] =>
    list.filter(([, pattern]) => pattern.test(words)).map(([name]) => name);
  const [named] = all(WORDS.diameter);
  const [kind] = all(WORDS.kind);
  if (kind) return { kind };
  const [, letter, digit] = SYMBOL.exec(spaced) ?? [];
  const [bound] = all(WORDS.bound);
  const sides = all(WORDS.side);
  const bySymbol =
    letter && !named && !/[dD]\d? ?[=,(] ?[dD]/.test(spaced) ? (letter === "D" ? "internal" : "external") : undefined;
  return {
    diameter: named ?? (digit === undefined ? undefined : BY_DIGIT[digit]),
    bound,
    side: sides.length === 1 ? sides[0] : undefined,
    symbolSide: bySymbol,

    label: named || (bound && bound !== "basic") || digit ? undefined : all(WORDS.label)[0],
  };
});
