import { headingOf, plainWords } from "../../extract/table/heading.js";
import type { Heading } from "../../extract/table/table.js";
import { NO_CELL } from "../../extract/table/table.js";
import { FUNCTIONS, NO_VALUE } from "../../formula/evaluate.js";
import { minBy, range } from "../../primitives/collections.js";

/** What a column is called, by the first of these words in its header. */
const NOUNS: readonly [RegExp, string][] = [
  [/м ?асса|macca|вес\b|mass|weight/iu, "mass"],
  [/площадь|area/iu, "area"],
  [/откл|deviation/iu, "deviation"],
  [/допуск(?!а[ею])|tolerance/iu, "tolerance"],
  [/диаметр|diameter/iu, "diameter"],
  [/толщин|thickness/iu, "thickness"],
  [/ширин|width/iu, "width"],
  [/длин|length/iu, "length"],
  [/высот|height/iu, "height"],
  [/радиус|radius/iu, "radius"],
  [/шаг|pitch/iu, "pitch"],
  [/плотност|density/iu, "density"],
  [/коэффициент/iu, "factor"],
  [/нагрузк|грузо-? ?под|\bload/iu, "load"],
  [/момент|moment/iu, "moment"],
  [/угол(?![коь])|angle/iu, "angle"],
  [/число|количеств/iu, "count"],
  [/размер|size/iu, "size"],
  [/марка|grade/iu, "grade"],
  [/класс|class/iu, "class"],
  [/обозначени|designation/iu, "designation"],
  [/^(?:id|no\.?|#|(?:№|номер)? ?п\/п|№)$/iu, "number"],
  [/наименование/iu, "name"],
];
/** What tells two columns of one name apart. */
const QUALIFIERS: readonly [RegExp, string][] = [
  [/внутрен|inner/iu, "inner"],
  [/наружн|внешн|outer/iu, "outer"],
  [/средн|mean/iu, "mean"],
  [/верхн|upper/iu, "upper"],
  [/нижн|lower/iu, "lower"],
  [/наиб|не более|max/iu, "max"],
  [/наим|не менее|min(?!al|or)/iu, "min"],
  [/номин|nominal/iu, "nominal"],
  [/нормальн|normal/iu, "normal"],
  [/повышен|increased/iu, "increased"],
  [/высок|high/iu, "high"],
];
const MAX_WORD_LENGTH = 14;
/** A longer Latin text over several columns is a word. */
const MAX_SYMBOL_LENGTH = 3;

export function nounIn(text: string): string | undefined {
  const found = NOUNS.map(([pattern, noun]) => ({ at: text.search(pattern), noun })).filter(({ at }) => at >= 0);
  return minBy(found, ({ at }) => at)?.noun;
}

/** The quantities that a standard computes, and never chooses. */
export function resultIn(title: string): string | undefined {
  return ["mass", "area", "moment"].find((noun) => noun === nounIn(title));
}

/** The header words that a name may use. OCR garbles words, so a scan gives only numbers and known qualifiers. */
function wordsOf({ title, header }: Heading): string[] {
  const typed = header.some(({ scanned }) => scanned) ? /\d+/g : /[a-z\d]+/g;
  return [
    ...QUALIFIERS.flatMap(([pattern, word]) => (pattern.test(title) ? [word] : [])),
    ...(title.toLowerCase().match(typed) ?? []).map((word) => word.slice(0, MAX_WORD_LENGTH)),
  ];
}

/** A name for each column that a formula can use: its symbol, a known or typed word of its header, or a placeholder. */
export function nameColumns(headings: readonly Heading[]): string[] {
  const bases = headings.map(({ symbol, title, header }, at) => {
    const last = header.at(-1);
    const word = last?.scanned ? undefined : /^[a-z]{2,14}/.exec(plainWords(last?.text ?? "").toLowerCase())?.[0];
    return symbol ?? underSymbol(header) ?? nounIn(title) ?? (word && !RESERVED.has(word) ? word : `column${at + 1}`);
  });
  const taken = new Set<string>();
  return bases.map((base, at) => {
    const twins = headings.filter((_, other) => other !== at && bases[other] === base).map(wordsOf);
    const own = wordsOf(headings[at] as Heading).find(
      (word) => twins.some((words) => !words.includes(word)) && twins.every((words) => !words.includes(word)),
    );
    return freeName(own ? `${base}_${own}` : base, taken);
  });
}

/** "d₁, mm" over "Nominal" and "Deviation" gives d1 and d1_deviation. */
function underSymbol([top, ...lower]: Heading["header"]): string | undefined {
  if (!top || lower.length === 0 || nounIn(top.text)) return undefined;
  const { symbol } = headingOf([top, NO_CELL]);
  const noun = nounIn(headingOf(lower).title);
  return symbol && symbol.length <= MAX_SYMBOL_LENGTH ? (noun ? `${symbol}_${noun}` : symbol) : undefined;
}

/** Names that a formula keeps for itself. */
const RESERVED = new Set(["pi", NO_VALUE, "true", "false", "null", "this", "constructor", ...FUNCTIONS.keys()]);

export function freeName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let count = 2; taken.has(name) || RESERVED.has(name); count++) name = `${wanted}_${count}`;
  taken.add(name);
  return name;
}

/** Names for the figures of a size such as 40×20×2: the symbols of a header such as "A×B×s", or else numbers. */
export function sizeNames(name: string, title: string, count: number, taken: Set<string>): string[] {
  const symbols = /(?<!\p{L})[A-Za-z](?: ?[×xх] ?[A-Za-z])+(?!\p{L})/u.exec(title)?.[0].split(/ ?[×xх] ?/);
  const wanted = symbols?.length === count ? symbols : range(count, 1).map((at) => `${name}_${at}`);
  return wanted.map((one) => freeName(one, taken));
}
