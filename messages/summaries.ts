import { phrasebook } from "../primitives/phrase.js";

/** What `build`, `import`, `init`, `diff`, `export`, `extract` and `pack` say of their work. */
export const inSummary = phrasebook({
  error: ["error: {message}", "ошибка: {message}"],
  warning: ["warning: {message}", "предупреждение: {message}"],
  progress: ["{done}/{total} pages", "{done}/{total} стр."],

  "up-to-date": ["{out} is up to date.", "{out} совпадает с новой сборкой."],
  drift: [
    '{out} differs from a fresh build in {count:file|files}: {files}. Run "gost-tables build".',
    "{out} отличается от новой сборки в {count:файле|файлах|файлах}: {files}. Выполните «gost-tables build».",
  ],
  table: ["table {table}", "таблица {table}"],
  rows: ["rows", "строк"],
  vouched: ["vouched", "заверено"],
  by: ["by", "чем"],
  "wrong-values": ["{count:wrong value|wrong values}", "Неверных значений — {count}"],
  more: ["and {count} more", "и ещё {count}"],
  also: [
    "Also {errors:error|errors} in rows, {doubts:doubt|doubts} and {notes:note|notes}.",
    "Кроме того, ошибок в строках: {errors}, сомнений: {doubts}, примечаний: {notes}.",
  ],
  dataset: [
    "Dataset {version}: {count:file|files} in {out}. Start with {errata} or {report}.",
    "Набор данных {version}: {count:файл|файла|файлов} в {out}. Начните с {errata} или {report}.",
  ],

  duplicate: [
    "{file} is already witness {witness} of {standard}. Nothing was changed.",
    "{file} — уже источник {witness} стандарта {standard}. Ничего не изменилось.",
  ],
  "more-in-json": ["and {count} more; --format json lists them all", "и ещё {count}; все перечисляет --format json"],
  "changes-nothing": ["It changes no value and no erratum.", "Значения и записи об ошибках не меняются."],
  "it-changes": ["It changes:", "Изменения:"],
  added: [
    "Added {file} as witness {witness} of {standard}: {tables}.",
    "{file} добавлен как источник {witness} стандарта {standard}: {tables}.",
  ],
  refreshed: [
    "Read {file} again as witness {witness} of {standard}: {tables}.",
    "{file} прочитан заново как источник {witness} стандарта {standard}: {tables}.",
  ],
  "table-of": ["table {table} ({rows:row|rows})", "таблица {table} ({rows:строка|строки|строк})"],
  reread: ["{count:cell|cells} now read otherwise:", "Ячейки, прочитанные иначе ({count}):"],
  page: ["page {page}", "страница {page}"],
  drafted: [
    "The standard is new, so its recipe is a draft. Its laws are inferred, and correct nothing until you confirm them.",
    "Стандарт новый, поэтому его описание — черновик. Зависимости выведены из таблиц и ничего не исправляют, пока вы их не подтвердите.",
  ],
  lapsed: ["The ruling on {id} has lapsed and is now a comment.", "Решение по {id} устарело и стало комментарием."],
  started: [
    'Started {folder}. Add a standard with "gost-tables import FILE --standard ID --sources {folder}".',
    "Создана папка {folder}. Добавьте стандарт командой «gost-tables import ФАЙЛ --standard ID --sources {folder}».",
  ],

  "no-changes": ["No changes. Version step: none.", "Изменений нет. Версию менять не нужно."],
  changes: [
    "{count:change|changes}. Version step: {step}, so {old} needs to become at least {needed}; the new dataset has {now}.",
    "Изменений: {count}. Шаг версии: {step}, поэтому после {old} нужна версия не ниже {needed}; у нового набора — {now}.",
  ],
  step: ["Step", "Шаг"],
  what: ["What", "Что"],
  where: ["Where", "Где"],
  change: ["Change", "Изменение"],
  ruling: ['"{action}" by {by} ({reason})', "«{action}», {by} ({reason})"],
  "no-ruling": ["none", "нет"],
  "ruling-changed": ["ruling {old} → {now}", "решение {old} → {now}"],

  "left-out": ["Left out {count:thread|threads}:", "Пропущено резьб — {count}:"],
  exported: ["Wrote {path}: {count:thread|threads}.", "Записано: {path}. Резьб: {count}."],
  "see-cad": [
    "docs/cad.md says where {program} wants the files.",
    "Куда положить файлы для {program}, сказано в docs/cad.md.",
  ],

  "no-table": ["{file}: no table found.", "{file}: таблиц не найдено."],
  grid: ["{place}: grid {number}, {rows:row|rows}", "{place}: таблица {number}, {rows:строка|строки|строк}"],
  doubtful: ["? marks a cell that OCR is unsure of.", "Знаком ? отмечены ячейки, распознанные неуверенно."],
  kilobytes: ["{size} kB", "{size} кБ"],
});

/** What changed between two datasets, and how. */
export const ofChange = phrasebook({
  table: ["table", "таблица"],
  column: ["column", "столбец"],
  row: ["row", "строка"],
  cell: ["cell", "ячейка"],
  erratum: ["erratum", "запись"],
  formulas: ["formulas", "формулы"],
  added: ["added", "добавлено"],
  removed: ["removed", "удалено"],
  changed: ["changed", "изменено"],
  retyped: ["retyped", "изменён тип"],
});

/** What vouches for the values of a table. */
export const ofVoucher = phrasebook({
  formula: ["formula", "формула"],
  consensus: ["consensus", "согласованность"],
  table: ["table", "таблица"],
  witness: ["witness", "источник"],
  engines: ["engines", "распознавание"],
  reviewer: ["reviewer", "рецензент"],
  corrigendum: ["corrigendum", "поправка"],
});
