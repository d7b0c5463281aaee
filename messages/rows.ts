import { phrasebook } from "../primitives/phrase.js";

/** What is said about rows and about the layout of a copy. */
export const ofRow = phrasebook({
  "rows-of": ["{count:row|rows} of witness {id}", "{count:строка|строки|строк} источника {id}"],
  repeated: [
    "Witness {id} has {count:row|rows} that it has already given. {count?It is|They are} left out.",
    "В источнике {id} повторно стоит {count:строка|строки|строк}. Повторы не публикуются.",
  ],
  unlisted: [
    "Witness {id} has {count:row|rows} that {roster} does not list. {count?It is|They are} left out.",
    "В источнике {id} есть {count:строка|строки|строк}, которых не перечисляет {roster}. Они не публикуются.",
  ],
  lone: [
    "One figure stands in a group of dashes, where the standard gives no values. It is left out.",
    "Одно число стоит в группе прочерков, где стандарт не даёт значений. Оно не публикуется.",
  ],
  "repeat-differs": [
    "The repeat has other values, so its label may be wrong: {values}",
    "В повторе другие значения, поэтому его обозначение может быть неверным: {values}",
  ],
  "nameless-in": ["Lines without a row in witness {id}", "Неопознанные строки в источнике {id}"],
  nameless: [
    "{count:line|lines} could not be told by label or by arithmetic, and went unchecked.",
    "Не опознано ни по обозначению, ни по расчёту и не проверено: {count:строка|строки|строк}.",
  ],
  "foreign-broken": [
    "No witness of the standard has these further rows, and their values break its formulas.",
    "Этих строк нет ни в одном источнике стандарта, и их значения не сходятся с его формулами.",
  ],
  "foreign-rows": ["No witness of the standard has these rows.", "Этих строк нет ни в одном источнике стандарта."],
  "foreign-row": ["No witness of the standard has this row.", "Этой строки нет ни в одном источнике стандарта."],
  "lost-derived": [
    "{^roster} lists this row and no witness has it. Its values come from the formulas.",
    "{^roster} перечисляет эту строку, но её нет ни в одном источнике. Значения вычислены по формулам.",
  ],
  "lost-missing": [
    "{^roster} lists this row and no witness has it. Its values are missing.",
    "{^roster} перечисляет эту строку, но её нет ни в одном источнике. Значения отсутствуют.",
  ],
  "only-here-siblings": [
    "Only witness {id} has this row, and the tables of the same sizes lack it too. It is left out.",
    "Эта строка есть только в источнике {id}; нет её и в таблицах с теми же размерами. Она не публикуется.",
  ],
  "only-here": [
    "Only witness {id} has this row, and witness {other}, which is whole, lacks it. It is left out.",
    "Эта строка есть только в источнике {id}; в полном источнике {other} её нет. Она не публикуется.",
  ],
  "only-here-unsettled": [
    "Only witness {id} has this row, and no roster settles whether it exists",
    "Эта строка есть только в источнике {id}, и нет перечня, который подтвердил бы её",
  ],
  "suits-too": ["The readings suit {row} just as well", "Прочтения так же хорошо подходят к {row}"],
  "breaks-order": ["The row breaks the order of the table", "Строка нарушает порядок таблицы"],
  "order-of": ["Order of witness {id}", "Порядок строк в источнике {id}"],
  "out-of-order": ["Out of order: {rows}.", "Стоят не по порядку: {rows}."],
  "displaced-in": ["Displaced labels in witness {id}", "Смещённые обозначения в источнике {id}"],
  displaced: [
    "Labels have slipped from their rows. The values identify {count:row|rows} under a wrong one.",
    "Обозначения съехали со своих строк. Строк под чужим обозначением, опознанных по значениям: {count}.",
  ],
  "lost-in": ["Rows lost in witness {id}", "Строки, потерянные в источнике {id}"],
  lacks: [
    "Witness {id} lacks {count:row|rows} that another witness has.",
    "В источнике {id} нет {count:строки|строк|строк} из тех, что есть в другом.",
  ],
  "empty-in": ["Empty cells in witness {id}", "Пустые ячейки в источнике {id}"],
  "leaves-empty": [
    "Witness {id} leaves {count:cell|cells} empty that another witness fills.",
    "Ячеек, пустых в источнике {id} и заполненных в другом: {count}.",
  ],
  relabelled: [
    "The label {fault}; at this place {&sources} {count?has|have} {row}",
    "Обозначение {fault}; на этом месте {&sources} {count?даёт|дают|дают} {row}",
  ],
  "misread-label": [
    "Witness {id} has the same figures under the other label, which the standard also prints elsewhere",
    "В источнике {id} те же значения стоят под другим обозначением, и оно встречается в стандарте ещё раз",
  ],
  roster: ["the roster", "перечень размеров"],
  "label-unreadable": ["cannot be read", "не читается"],
  "label-repeats": ["repeats another row", "повторяет другую строку"],
  "label-misplaced": ["breaks the order", "нарушает порядок"],
  "label-unknown": ["is nowhere else", "больше нигде не встречается"],
  "stray-in": ["Stray cells in witness {id}", "Лишние ячейки в источнике {id}"],
  stray: [
    "{count:figure|figures} stood in no column of the table and went unchecked.",
    "Чисел, которые не попали ни в один столбец таблицы и не проверены: {count}.",
  ],
  "stray-columns": ["Unchecked columns: {titles}", "Непроверенные столбцы: {titles}"],
  "caption-in": ["Caption in witness {id}", "Заголовок таблицы в источнике {id}"],
  "unit-in": ["Unit in witness {id}", "Единица измерения в источнике {id}"],
  "taken-as-micrometres": [
    "No unit is given for {columns}, and the values fit only as micrometres. If they are millimetres, they have lost their decimal signs.",
    "Для {columns} не указана единица, а значения сходятся только в микрометрах. Если это миллиметры, в них потеряны запятые.",
  ],
  "wrong-unit": [
    "The header of {column} says {said}, but its figures are in {unit}.",
    "В заголовке {column} указано {said}, но числа даны в {unit}.",
  ],
  tagged: ["{table} ({tag})", "{table} ({tag})"],
  miscaptioned: [
    "It is captioned as {named}, but its values are those of {held}.",
    "В заголовке указана {named}, но по значениям это {held}.",
  ],

  "shifted-lines-in": ["Shifted lines in witness {id}", "Сдвинутые строки в источнике {id}"],
  "shifted-lines": [
    "{count:line|lines} slid sideways. The {column} cell shows where each belongs.",
    "Строк, сдвинутых вбок: {count}. Место каждой показывает ячейка {column}.",
  ],
  "shifted-cells-in": ["Shifted cells in witness {id}", "Сдвинутые ячейки в источнике {id}"],
  "shifted-cells": [
    "In {count:line|lines} the cells stand in the wrong columns. Moved back, they obey the formulas.",
    "В {count:строке|строках|строках} ячейки стоят не в своих столбцах. На своих местах они сходятся с формулами.",
  ],
  "merged-in": ["Merged cells in witness {id}", "Объединённые ячейки в источнике {id}"],
  merged: [
    "{count:merged cell|merged cells} stood on the wrong rows. The formulas show which rows each covers.",
    "Объединённых ячеек не на своих строках: {count}. К каким строкам они относятся, показывают формулы.",
  ],
  "fits-no-row": ["{text} fits no row and is not published", "{text} не подходит ни к одной строке и не публикуется"],
  scrambled: [
    'It stands on a scrambled line, and sound blocks have "{term}" here',
    "Значение стоит в перепутанной строке, а в целых блоках здесь «{term}»",
  ],
  "adrift-in": ["Labels adrift in witness {id}", "Оторванные обозначения в источнике {id}"],
  adrift: [
    "{count:label|labels} no longer stand beside their values. Both are still in order, so {placed} series of {all} could be given their labels back.",
    "Обозначений, оторванных от своих значений: {count}. Порядок тех и других сохранился, поэтому обозначения возвращены {placed} рядам из {all}.",
  ],
  "no-such-step": [
    "The {column} {step} does not exist; a value beside it that repeats the one above is dropped",
    "{column} {step} не существует; стоящее рядом значение повторяет предыдущее и отброшено",
  ],
  "two-places": [
    "{own} stands beside the values of this block, and {other} beside its label",
    "Рядом со значениями блока стоит {own}, а рядом с его обозначением — {other}",
  ],
  "unplaced-in": ["Values without a row in witness {id}", "Значения без строки в источнике {id}"],
  unplaced: [
    "The values {values} cannot be given to rows by arithmetic alone.",
    "Значения {values} нельзя распределить по строкам одним расчётом.",
  ],
  or: ["{first} or {second}", "{first} или {second}"],
  fused: [
    "They belong to {blocks}; two blocks may have been fused into one",
    "Они относятся к {blocks}; возможно, два блока слились в один",
  ],
});
