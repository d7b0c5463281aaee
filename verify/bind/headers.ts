import { spellExtremes } from "../../extract/notation/extremes.js";
import { compact, fold } from "../../extract/notation/markup.js";
import { plainWords, splitUnit } from "../../extract/table/heading.js";
import type { Heading } from "../../extract/table/table.js";
import { isDefined, largest, memoise, range, remember, unique } from "../../primitives/collections.js";
import type { Column, Model } from "../core/model.js";

/** What a header says that its column is. */
export interface Named {
  /** The recipe's columns that it suits equally well. */
  readonly names: readonly string[];
  /** The header names the column outright ("d1"). A loose one ("drill for d1") counts only if the values fit. */
  readonly firm: boolean;
}

/** Words are compared by their first letters, so that "диаметр" matches "диаметра". */
const STEM_LENGTH = 5;
/** "d 2 max" is the most words that a symbol is broken into. */
const MAX_SYMBOL_WORDS = 4;
/** Words that a header adds or leaves out with no change of meaning. */
const FILLERS = new Set(["of", "the", "thread", "basic", "nominal", "резьбы", "резьба", "номинальный"].map(stemOf));
/** "Tolerance of d2" and "drill for d1" mention a column without being it. These words mark such headers. */
const ABOUT = new Set(["допуск", "отклонение", "сверло", "tolerance", "deviation", "drill"].map(stemOf));

function stemOf(word: string): string {
  return fold(word).slice(0, STEM_LENGTH);
}

const normalised = memoise((text): string =>
  spellExtremes(splitUnit(plainWords(text), true).rest.normalize("NFKC"))
    .replace(/\bdiam?\b\.?|[Ø⌀]/giu, " diameter ")
    .replace(/(?<!\p{L})диам\.?(?!\p{L})/giu, "диаметр")
    .replace(/Δ /g, "Δ"),
);

const stemsOf = memoise((text): string[] => unique((normalised(text).match(/\p{L}{3,}/gu) ?? []).map(stemOf)));
const meaningOf = memoise((text): string[] => stemsOf(text).filter((stem) => !FILLERS.has(stem)));

/** The phrases that a symbol could be: the runs of words at the end of a text, and at its start. */
const symbolsIn = memoise((text): [string[], string[]] => {
  const words = normalised(text)
    .split(/,? |,$|[=()/]/)
    .filter(Boolean);
  const counts = range(Math.min(MAX_SYMBOL_WORDS, words.length), 1);
  return [
    counts.map((count) => compact(words.slice(-count).join(""))),
    counts.map((count) => compact(words.slice(0, count).join(""))),
  ];
});

function aliasesOf(column: Column): string[] {
  return [column.name, ...column.headers].map((alias) => compact(alias).replaceAll("=", ""));
}

function titlesOf({ title, titleRu, headers }: Column): string[] {
  return [title, titleRu, ...headers].filter(isDefined);
}

function best(columns: readonly Column[], score: (column: Column) => number): Column[] {
  const scores = columns.map(score);
  const top = largest(scores);
  return top > 0 ? columns.filter((_, at) => scores[at] === top) : [];
}

const remembered = new WeakMap<Model, Map<string, Named | undefined>>();

/** A header that is a column's title word for word decides first, then a symbol at its end, then its words. */
export function nameColumn(model: Model, heading: Heading): Named | undefined {
  if (heading.title === "") return undefined;
  const cache = remembered.get(model) ?? new Map();
  remembered.set(model, cache);
  const tiers = heading.header.map(({ text }) => text.slice(0, MAX_HEADER_LENGTH).replace(FORMULA, ""));
  return remember(cache, tiers.join("\n"), () =>
    name(
      // A column headed "Series 1" holds the sizes of that series, so it is not the recipe's column "series".
      model.columns.filter(
        (column) => !column.counter && (column.name !== model.spec.choice || !/\d/.test(heading.title)),
      ),
      heading.title,
      tiers,
    ),
  );
}

/** In "R = 0,137 P" the column is R. */
const FORMULA = / ?= ?\d[\d.,]* ?\p{L}$/u;

/** Prose that was taken for a header is cut to this length. */
const MAX_HEADER_LENGTH = 300;

function name(columns: readonly Column[], title: string, tiers: readonly string[]): Named | undefined {
  const named = (found: readonly Column[], firm: boolean): Named | undefined =>
    found.length > 0 ? { names: found.map((column) => column.name), firm } : undefined;
  const texts = unique([tiers.map(normalised).join(" "), ...tiers.toReversed()]);
  const words = meaningOf(texts[0] ?? "");
  const isAbout = (column: Column): boolean =>
    words.some((word) => ABOUT.has(word)) &&
    !titlesOf(column).some((own) => stemsOf(own).some((word) => ABOUT.has(word)));
  const bySymbol = (text: string, side: 0 | 1, blind = (symbol: string): string => symbol): Column[] => {
    const symbols = symbolsIn(text)[side].map(blind);
    return best(columns, (column) =>
      largest(aliasesOf(column).map((alias) => (symbols.includes(blind(alias)) ? alias.length : 0))),
    );
  };
  const sameWords = (text: string): Column[] => {
    const own = meaningOf(text).toSorted().join();
    return own === ""
      ? []
      : columns.filter((column) => titlesOf(column).some((other) => meaningOf(other).toSorted().join() === own));
  };
  const isWhole = (text: string): boolean => compact(text) === compact(title);
  if (columns.some(({ title: own, headers }) => [own, ...headers].some(isWhole)))
    return named(
      columns.filter((column) => titlesOf(column).some(isWhole) || isWhole(column.name)),
      true,
    );
  const symbol = texts.map((text) => bySymbol(text, 0)).find(({ length }) => length > 0) ?? [];
  // "Minor diameter" may be listed as a header of d3, and is still the title of d1.
  const namesakes = symbol.flatMap(({ headers }) =>
    sameWords(texts[0] ?? "").filter(({ title: own }) => headers.includes(own)),
  );
  if (symbol.length > 0) return named(unique([...symbol, ...namesakes]), !symbol.some(isAbout));
  const shorter = columns.filter(
    (column) => words.length > 1 && titlesOf(column).some((own) => words.every((word) => stemsOf(own).includes(word))),
  );
  const leaf = tiers.at(-1) ?? "";
  const titled = [sameWords(texts[0] ?? ""), sameWords(leaf)].find(({ length }) => length > 0) ?? [];
  const longer = (): Column[] =>
    best(columns, (column) =>
      largest(
        titlesOf(column)
          .map(meaningOf)
          .map((own) => (own.every((word) => words.includes(word)) ? own.length : 0)),
      ),
    );
  // "Pitch diameter D4" has the words of d2's title but an unknown symbol, so it is only a loose match.
  const plain = !/(?:^| )\p{L}{1,2} ?\d$/u.test(normalised(leaf));
  return (
    named(titled.length > 0 ? unique([...titled, ...shorter]) : [], plain && !titled.some(isAbout)) ??
    named(normalised(leaf).includes(" ") ? [] : bySymbol(leaf, 0, fold), true) ??
    named(bySymbol(leaf, 1), false) ??
    named(shorter, false) ??
    named(longer(), false)
  );
}
