import type { Language } from "../primitives/phrase.js";
/** The statuses of a cell, in English and in Russian. */
export const STATUS_NAMES = {
  confirmed: ["confirmed", "подтверждено"],
  rounding: ["rounding", "округление"],
  plausible: ["plausible", "правдоподобно"],
  transcribed: ["transcribed", "переписано"],
  corrected: ["corrected", "исправлено"],
  derived: ["derived", "вычислено"],
  suspect: ["suspect", "сомнительно"],
  missing: ["missing", "отсутствует"],
} as const;

const UNITS_RU: Readonly<Record<string, string>> = {
  mm: "мм",
  "mm²": "мм²",
  µm: "мкм",
  arcmin: "угл. мин",
  kg: "кг",
  in: "дюйм",
};

export function unitIn(unit: string, language: Language): string {
  return (language === "ru" && UNITS_RU[unit]) || unit;
}

/** The English words that the names of columns and their terms are made of. */
const TERMS_RU: Readonly<Record<string, string>> = {
  mm: "мм",
  µm: "мкм",
  max: "наиб.",
  min: "наим.",
  upper: "верхн.",
  lower: "нижн.",
  internal: "внутр.",
  external: "наружн.",
  over: "свыше",
  upto: "до",
  from: "от",
  to: "до",
  nut: "гайка",
  bolt: "болт",
  major: "наружн. диам.",
  minor: "внутр. диам.",
  class: "поле допуска",
  grade: "степень",
  position: "отклонение",
  size: "размер",
  range: "интервал",
  letter: "отклонение",
  series: "ряд",
  use: "применение",
  kind: "вид",
  coarse: "крупный",
  fine: "мелкий",
  allowed: "допускается",
  avoid: "нежелательно",
  preferred: "предпочтительно",
  aviation: "авиационная",
  no: "№",
};

/** An id, a file name or a call in a formula stays as it is. */
export function withRussianTerms(text: string): string {
  return text.replace(/(?<![\w/.'-])[µa-z]{2,}(?![\w/('-]|\.\w)/g, (term) =>
    Object.hasOwn(TERMS_RU, term) ? (TERMS_RU[term] as string) : term,
  );
}
