/** The words of the proofreading page, in English and in Russian. */
export const SHEET_LABELS = {
  proofreading: ["Proofreading", "Вычитка"],
  pageOf: ["Page", "Страница"],
  doubtsLeft: ["doubts", "сомнений"],
  answers: ["Answers", "Ответов"],
  sign: ["I have proofread this page", "Страница вычитана"],
  signed: ["Proofread by", "Вычитал(а)"],
  accept: ["Accept", "Принять"],
  nextDoubt: ["Next doubt", "К сомнению"],
  addRow: ["Add a row", "Добавить строку"],
  dropRow: ["Drop the row", "Удалить строку"],
  pageHas: ["The page has", "На странице"],
  wasRead: ["Read as", "Прочитано"],
  otherReadings: ["Other readings", "Другие прочтения"],
  onlyThisRow: [
    "This cell covers several rows. Shift+Enter changes this row alone.",
    "Ячейка относится к нескольким строкам. Shift+Enter меняет только эту.",
  ],
  keys: [
    "Arrows and Tab move. Type what the page has, then press Enter; a dash means no value. F2 edits, Delete takes an answer back, and PageUp and PageDown turn the page.",
    "Стрелки и Tab перемещают выбор. Введите то, что напечатано, и нажмите Enter; прочерк означает, что значения нет. F2 — правка, Delete — отмена ответа, PageUp и PageDown — другая страница.",
  ],
  needRow: ["Fill in every cell of the added row.", "Заполните все ячейки добавленной строки."],
  twice: [
    "Two rows have the same key. Mend one, or drop it.",
    "У двух строк один и тот же ключ. Исправьте или удалите одну из них.",
  ],
  noDoubts: [
    "No doubt is left. Read each page through, and sign it.",
    "Сомнений не осталось. Вычитайте каждую страницу и отметьте её.",
  ],
  reasonOnSheet: ["Compared with the scan, page", "Сверено со сканом, страница"],
} as const;
