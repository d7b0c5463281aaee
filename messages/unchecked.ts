import { phrasebook } from "../primitives/phrase.js";

/** Why figures were held against nothing. */
export const ofUnchecked = phrasebook({
  line: [
    "{place}: {count:figure|figures} unchecked: {reason}.",
    "{place}: не проверено ({count:число|числа|чисел}): {reason}.",
  ],
  "column-at": ["column {number}", "столбец {number}"],
  column: ['column "{title}"', "столбец «{title}»"],
  "this-table": ["this table", "эта таблица"],
  "foreign-table": ["{table} is no table of {standard}", "{table} не относится к {standard}"],
  "left-out": ["the recipe leaves out {column}", "{column} пропущен в описании стандарта"],
  "foreign-column": ["{column} is none of {table} of {standard}", "{column} отсутствует в {standard} ({table})"],
  "nothing-read": ["nothing could be read in {column}", "{column} не удалось прочитать"],
  unvouched: [
    "no formula and no witness of the standard gives these values",
    "этих значений не даёт ни формула, ни источник стандарта",
  ],
  "no-row": ["they stand in no published row; see {id}", "они не входят ни в одну опубликованную строку; см. {id}"],
  "no-result": [
    "these cells hold formulas with no stored result. Open the file in a spreadsheet and save it again",
    "в этих ячейках формулы без сохранённого результата. Откройте файл в электронной таблице и сохраните заново",
  ],
  "unread-ink": [
    "these marks of ink lie inside a table, and could be read as no cell",
    "эти знаки стоят внутри таблицы, но не прочитаны ни в одной ячейке",
  ],
  loose: ["these lines of figures stand outside any table", "эти строки чисел стоят вне таблиц"],
  "no-figures": [
    "{table} has no column of figures to hold against another",
    "{table} не содержит столбцов чисел, которые можно сверить друг с другом",
  ],
  "no-law": ["no law was found in {table}", "{table} не подчиняется ни одной найденной зависимости"],
  "beyond-laws": ["no law reaches these cells of {column}", "{column}: эти ячейки не охвачены зависимостями"],
  "not-surely-read": [
    "our OCR could not read them surely, so they are not counted as the document's errors: {texts}",
    "наше распознавание не прочло их уверенно, поэтому они не считаются ошибками документа: {texts}",
  ],
});
