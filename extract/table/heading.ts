import { isDefined, unique } from "../../primitives/collections.js";
import type { Cell } from "../../schema/grid.js";
import { superscript, unmark } from "../notation/markup.js";
import { isDoubtful } from "../sightings.js";
import type { Heading } from "./table.js";

const UNITS: Readonly<Record<string, string>> = {
  мм: "mm",
  см: "cm",
  м: "m",
  мкм: "µm",
  um: "µm",
  μm: "µm",
  кг: "kg",
  г: "g",
  мпа: "MPa",
  mpa: "MPa",
  кн: "kN",
  kn: "kN",
  н: "N",
  дюйм: "in",
  дюймы: "in",
  inch: "in",
  inches: "in",
  mm: "mm",
  cm: "cm",
  m: "m",
  µm: "µm",
  kg: "kg",
  g: "g",
  in: "in",
  "%": "%",
  с: "s",
};
/** A sign such as ≈ may follow it, which OCR reads as anything. */
const UNIT =
  /(?:^|[,([] ?| )([\p{L}%]{1,6})([²³23])?(?:\/(\p{L}{1,2})([²³23])?)?[)\]]?(?=$|,| не | ?[^\p{L}\d\s/]{1,2}$| \S$)/giu;
const SYMBOL = /(?:^|[\s,(=])([A-Za-z][A-Za-z]?\d?(?: ?(?:max|min))?)(?=$|[\s,)=])/g;
/** Words that look like symbols, and names that a formula keeps for itself. */
const NOT_SYMBOLS = /^(?:[mc]?m[23]|[mc]m|kg|um|in|of|to|at|pi|ln|no|c\d+|true|false|null|this)$/;

/** What OCR makes of short Russian words, such as "He" for "не" and "HHXH" for "нижн". No symbol has three letters. */
const GARBLED_WORD = /^(?:[Hhn][eao]|MM|K[rTI]|(?![A-Za-z]\d?_? ?m(?:in|ax)$)[A-Za-z]{3}.*)$/;

const GARBLED_KG = /(?<=, ?|(?:Macca|асса) )[Kk][rTI](?!\p{L})/u;

/** A header as a reader says it: no markup, and a word that was broken over two lines in one piece. */
export function plainWords(text: string): string {
  return unmark(text).replace(/(?<=\p{L})- (?=\p{Ll})/gu, "");
}

export function headingOf(header: readonly Cell[]): Heading {
  const tiers = unique(header.map(({ text, scanned }) => plainWords(scanned ? text.replace(GARBLED_KG, "кг") : text)));
  const unit = tiers.map((text) => splitUnit(text, tiers.length > 1).unit).findLast(isDefined);
  const leaf = tiers.map((text) => splitUnit(text, tiers.length > 1).rest).findLast(Boolean) ?? "";
  const symbol = symbolOf(leaf, header[0]?.scanned);
  // OCR that is unsure of a header makes two Latin letters of anything short: "cy" of "d₁", "wr" of "кг".
  const isGuess = header.some(isDoubtful) && /^[A-Za-z]{2}/.test(symbol ?? "");
  return { header, title: plainWords(tiers.join(" ")), unit, symbol: isGuess ? undefined : symbol };
}

/** A unit of one letter counts only after a comma or a bracket, since `m` and `g` are symbols too. */
export function splitUnit(text: string, mayStandAlone: boolean): { rest: string; unit?: string } {
  for (const match of [...text.matchAll(UNIT)].reverse()) {
    const [whole, name = "", power, per, perPower] = match;
    const [unit, under] = [name, per].map((part = "") =>
      Object.hasOwn(UNITS, part.toLowerCase()) ? UNITS[part.toLowerCase()] : undefined,
    );
    const marked = /^[,([]/.test(whole);
    const symbolLike = name.length === 1 && name !== "%" && !per;
    if (
      !unit ||
      (per && !under) ||
      (symbolLike && (!marked || power || /[A-ZМГСс]/.test(name))) ||
      (match.index === 0 && !marked && !mayStandAlone)
    )
      continue;
    const raised = (digit = ""): string => superscript(digit);
    return {
      rest: (text.slice(0, match.index) + text.slice(match.index + whole.length)).trim(),
      unit: unit + raised(power) + (under ? `/${under}${raised(perPower)}` : ""),
    };
  }
  return { rest: text };
}

/** The last Latin symbol of a header, or the whole header if it is one word. */
function symbolOf(leaf: string, scanned: boolean | undefined): string | undefined {
  const text = leaf.normalize("NFKC");
  const isSymbol = (found: string): boolean => !NOT_SYMBOLS.test(found) && !(scanned && GARBLED_WORD.test(found));
  if (/^[A-Za-z]\w{0,15}$/.test(text)) return isSymbol(text) ? text : undefined;
  // OCR without a Russian model turns Russian words into stray Latin letters.
  if (scanned && !/[а-я]{4}/.test(text)) return undefined;
  const symbol = [...text.matchAll(SYMBOL)].map((match) => match[1] ?? "").findLast(isSymbol);
  return symbol?.replace(/ ?(max|min)$/, "_$1");
}
