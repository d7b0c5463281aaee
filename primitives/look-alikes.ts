/** Every list of characters that print, OCR or a keyboard makes of each other. */

/** Cyrillic letters, and under each the Latin one that has its shape. */
const [CYRILLIC, LATIN] = ["АВЕКМНОРСТХаеорсухкЈЅј", "ABEKMHOPCTXaeopcyxkJSj"];
/** Each digit, with the letters that are read or typed for it. */
const LETTERS_FOR = { 0: "OoОо", 1: "lI|", 3: "Зз", 5: "S", 6: "б", 8: "ВB" } as const;
/** These are alike only in a short term such as "h11", whose few possible spellings rule out the rest. */
const IN_TERMS = [
  "1i",
  "li",
  "Ii",
  "5s",
  "Ss",
  "6b",
  "бb",
  "9gq",
  "2Zz",
  "cC",
  "jJ",
  "kK",
  "pP",
  "uU",
  "vV",
  "wW",
  "xX",
];
/** Digits that one blob or break of ink turns into each other. */
const WORN = ["38", "56", "68", "08", "89", "06", "09", "23", "39", "58", "14"];

export function toLatin(text: string): string {
  return text.replace(/[\u0400-\u045f]/g, (char) => LATIN[CYRILLIC.indexOf(char)] ?? char);
}

/** A Latin k, J or S in an OCR reading is seldom a Cyrillic letter, so those stay. */
export function toCyrillic(text: string): string {
  return text.replace(/[^kJSj]/g, (char) => CYRILLIC[LATIN.indexOf(char)] ?? char);
}

/** "1О,376" with a Cyrillic О gives "10,376". */
export function toDigits(text: string): string {
  return text.replace(
    /\D/g,
    (char) => Object.entries(LETTERS_FOR).find(([, letters]) => letters.includes(char))?.[0] ?? char,
  );
}

/** Whether a text looks like a figure that OCR has spoilt: "0,!" for 0,1, "ПО" for 110, "i" for 1, or ",5" for 1,5. */
export function isGarbledFigure(text: string): boolean {
  if (/^(?:i|,\d+)$/.test(text)) return true;
  return text.length > 1 && /[!П]/.test(text) && /^[\d!П]+(?:[.,][\d!П]+)?$/.test(toDigits(text));
}

export function areAlike(a: string, b: string): boolean {
  return toDigits(a) === toDigits(b) || IN_TERMS.some((set) => set.includes(a) && set.includes(b));
}

/** What a figure would be if one of its digits were worn: "35" gives "85", "25", "95", "36" and "38". */
export function withOneTwin(text: string): string[] {
  return [...text].flatMap((digit, at) =>
    WORN.filter((pair) => pair.includes(digit)).map(
      (pair) => text.slice(0, at) + pair.replace(digit, "") + text.slice(at + 1),
    ),
  );
}
