/** The words that find a table and name its columns, as engines that know only Latin letters read them. */
const STOCK_WORDS: readonly [RegExp, string][] = [
  [/^T ?a ?[6bG][a-z6]{2,5}a ?(?=\d)/i, "Таблица "],
  [/^I[Il]?po[a-z]{6,11} [Tm]a[a-z6]{2}\.? ?(?=\d)/i, "Продолжение табл. "],
  [/^P ?a ?[3sza]{1,2} ?[Mu]ep[a-z]{1,2}(?:,| B) ?(?=MK?M)/i, "Размеры, "],
  [/^[O0][6b][o0][3s]Ha[a-z]e ?H ?[a-z]{2}/i, "Обозначение"],
  [/(?<=^Размеры, )MM.{0,2}$/, "мм"],
  [/(?<=^Размеры, )MKM.{0,2}$/, "мкм"],
];

/** Puts back the Russian of those words. The rest of the line stays garbled. */
export function withStockWords(text: string): string {
  return STOCK_WORDS.reduce((line, [garbled, word]) => line.replace(garbled, word), text);
}
