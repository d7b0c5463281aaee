import { phrasebook } from "../primitives/phrase.js";

/** What is said about single cells: their faults, the causes and the evidence. */
export const ofCell = phrasebook({
  table: ["table {number}", "таблица {number}"],
  "of-standard": ["{standard} {table}", "{standard}, {table}"],
  witness: ["witness {id}", "источник {id}"],
  cell: ["{row}, {column}", "{row}, {column}"],
  "merged-cell": ["{row} and {more:more row|more rows}, {column}", "{row} и ещё {more:строка|строки|строк}, {column}"],
  formula: ["Formula{clause}: {sum}", "Формула{clause}: {sum}"],
  "approximate-formula": ["Approximate formula{clause}: {sum}", "Приближённая формула{clause}: {sum}"],
  "inferred-law": ["Inferred law{clause}: {sum}", "Выведенная зависимость{clause}: {sum}"],

  "on-the-page": [
    "Two unlike OCR engines read the same wrong value in the image, so it is on the page.",
    "Две разные программы распознавания читают на изображении одно и то же неверное значение, значит, оно напечатано.",
  ],
  worn: [
    "The type is worn, and one blob or gap in the ink makes this of the right figure, so the book may be right.",
    "Шрифт изношен, а такое число получается из верного от одного пятна или пробела в краске, поэтому в издании значение может быть верным.",
  ],
  proofread: [
    "A person has proofread this page, so the wrong value is on it.",
    "Страница вычитана человеком, значит, неверное значение напечатано.",
  ],
  "maybe-corrected": [
    "Witnesses {&wrong} agree on the wrong value, but {&right} {count?has|have} the right one and may have been corrected.",
    "Источники {&wrong} дают одно и то же неверное значение. Верное есть в других ({&right}), но там его могли исправить.",
  ],
  "in-digitisation": [
    "{count?Witness|Witnesses} {&right} {count?has|have} the right value, so the fault is in the digitisation.",
    "В {count?источнике|источниках|источниках} {&right} значение верное, значит, ошибка возникла при оцифровке.",
  ],
  "probably-printed": [
    "Witnesses {&wrong} agree on the wrong value, so it is probably on the page.",
    "Источники {&wrong} дают одно и то же неверное значение, значит, оно, вероятно, напечатано в издании.",
  ],
  "ocr-unsure": [
    "OCR is unsure of this cell, so the page may well be right.",
    "Ячейка распознана неуверенно, поэтому на странице значение может быть верным.",
  ],
  "no-second-reading": [
    "No second reading shows whether the fault is in the print or in the digitisation.",
    "Второго прочтения нет, поэтому неизвестно, ошиблось издание или оцифровка.",
  ],
  "readings-differ": [
    "The readings differ and arithmetic cannot tell which is right.",
    "Прочтения расходятся, и расчёт не показывает, какое из них верно.",
  ],
  "kept-as-printed": [
    "A check casts doubt on it and nothing proves another value, so it is kept as printed.",
    "Проверка ставит значение под сомнение, но другое не доказано, поэтому оно оставлено как напечатано.",
  ],
  "no-value": [
    "No reading of this cell is a value, and no formula gives one.",
    "Ни одно прочтение ячейки не является значением, и формулы для неё нет.",
  ],
  "breaks-law": [
    "It breaks a law that was inferred from the table itself, so it is kept as printed.",
    "Значение нарушает зависимость, выведенную из самой таблицы, поэтому оставлено как напечатано.",
  ],
  "input-breaks": [
    "The figures that are computed from it give another value. It is kept as printed.",
    "Вычисляемые из него значения дают другое число. Оставлено как напечатано.",
  ],
  "odd-fraction": ["No size in inches is written as this fraction", "Дюймовые размеры такой дробью не обозначают"],
  "breaks-formula": [
    "It breaks its formula, but nothing bears out the rest of the row, so it is kept as printed.",
    "Значение не сходится с формулой, но остальная строка ничем не подтверждена, поэтому оно оставлено как напечатано.",
  ],
  "row-breaks": [
    "No value of this row obeys its formula, so the whole row is in doubt.",
    "Ни одно значение строки не сходится с формулой, поэтому под сомнением вся строка.",
  ],
  "other-table-differs": [
    "The row is consistent with this value, and the table that it is taken from has another.",
    "Строка согласуется с этим значением, но в таблице, откуда оно взято, стоит другое.",
  ],

  letter: ['"{text}" has a letter in place of a digit', "В «{text}» вместо цифры стоит буква"],
  date: [
    '"{text}" is a date: a spreadsheet has converted the number. Format the column as text and type it again',
    "«{text}» — это дата: электронная таблица преобразовала число. Задайте столбцу текстовый формат и введите его заново",
  ],
  dash: [
    "A dash stands here, and the rest of its group has figures",
    "Здесь стоит прочерк, а в остальной группе — числа",
  ],
  unreadable: ['"{text}" cannot be read as a value', "«{text}» не читается как значение"],
  "unsure-cell": [
    "OCR is unsure of this cell, and no formula covers it",
    "Ячейка распознана неуверенно, и формулы для неё нет",
  ],
  "unsure-label": [
    "OCR is unsure of this label, and no formula bears it out",
    "Обозначение строки распознано неуверенно, и формулы его не подтверждают",
  ],
  "outside-band": [
    "{derivation}; the value is outside {low} to {high} times that",
    "{derivation}; значение выходит за пределы от {low} до {high} этой величины",
  ],
  "printed-again": ["The row is printed again with {value} here", "Строка напечатана ещё раз, и там стоит {value}"],
  "value-is": ["{column} is {value}. {derivation}", "{column} = {value}. {derivation}"],
  "should-be": ["It should be {value}", "Должно быть {value}"],
  "table-has": ["{^table} has {value} for this row", "{^table} даёт для этой строки {value}"],
  "other-standard": [
    "{standard}, {table}, prints {value} for this row. It is another standard, and no witness of this one",
    "{standard}, {table}, даёт для этой строки {value}. Это другой стандарт, и источником для этого он не служит",
  ],
  "row-agrees": ["The rest of the row agrees: {sum}", "Остальная строка это подтверждает: {sum}"],

  "empty-derived": [
    "No witness has this cell. Its formula gives the value.",
    "Этой ячейки нет ни в одном источнике. Значение вычислено по формуле.",
  ],
  "empty-missing": [
    "No witness has this cell. Nothing gives its value, so it is published as null.",
    "Этой ячейки нет ни в одном источнике. Вычислить её нельзя, поэтому она опубликована пустой.",
  ],
  "dashes-in": ["Dashes in {column}", "Прочерки в столбце {column}"],
  "empty-in": ["Empty cells in {column}", "Пустые ячейки в столбце {column}"],
  dashes: [
    "A dash is printed in {count:cell|cells} of this column; {outcome}.",
    "В {count:ячейке|ячейках|ячейках} этого столбца напечатан прочерк; {outcome}.",
  ],
  gaps: [
    "No witness has {count:cell|cells} of this column; {outcome}.",
    "Ни в одном источнике нет {count:ячейки|ячеек|ячеек} этого столбца; {outcome}.",
  ],
  "from-formula": ["the formula gives their values", "значения вычислены по формуле"],
  "as-null": ["they are published as null", "они опубликованы пустыми"],
  "rounding-of": ["Rounding of {column}", "Округление {column}"],
  rounding: [
    "{count:value|values} kept as printed, up to {units:unit|units} of the last digit from the formula.",
    "Оставлено как напечатано: {count:значение|значения|значений}. Расхождение с формулой — до {units:единицы|единиц|единиц} последнего разряда.",
  ],
  rounded: ["{row}: {value} for {expected}", "{row}: {value} вместо {expected}"],
  "second-look-at": ["Second look at witness {id}", "Повторное чтение источника {id}"],
  mended: [
    "Our OCR misread {count:cell|cells}, and a second look at the image or another copy set them right.",
    "Наше распознавание ошиблось в {count:ячейке|ячейках|ячейках}; это исправило повторное чтение изображения или другой источник.",
  ],
});
