import { phrasebook } from "../primitives/phrase.js";

/** What is said of a table that has no recipe. */
export const ofLaw = phrasebook({
  within: ["{law} to within {percent}%", "{law} с точностью до {percent} %"],
  where: ["{law}, where {&constants}", "{law}, где {&constants}"],
  at: ["{column} at {row}", "{column} при {row}"],

  "would-obey": ["With {value} here, the row is right. {law}", "Если здесь {value}, строка верна. {law}"],
  "computed-from": [
    "{column} was computed from the wrong value: it is {printed}, and should be {expected}",
    "{column} вычислено из неверного значения: указано {printed}, должно быть {expected}",
  ],

  "page-says": ["The page does say this.", "На странице действительно так напечатано."],

  product: [
    "Its row and its column keep their proportions, which give about {expected} (from {cells})",
    "Строка и столбец сохраняют пропорции, по которым выходит около {expected} (из {cells})",
  ],
  smooth: [
    "The cells on both sides lie on one curve, which gives {expected} ({cells})",
    "Ячейки по обе стороны лежат на одной кривой, по которой выходит {expected} ({cells})",
  ],
  continued: [
    "The cells beside it lie on one curve, which leads to {expected} ({cells})",
    "Соседние ячейки лежат на одной кривой, которая ведёт к {expected} ({cells})",
  ],
  "or-input": [
    "It is computed from {&cells}, which nothing else checks, so the fault may be there",
    "Оно вычислено из значений {&cells}, которые больше ничем не проверены; ошибка может быть и там",
  ],
  "part-differs": [
    "In the other rows, part {part} of the designation is {always}",
    "В остальных строках часть {part} обозначения равна {always}",
  ],
  "code-astray": [
    "In the other rows, the last {last:digit|digits} times {times} give {column}, which is {size} here",
    "В остальных строках последние цифры ({last}), умноженные на {times}, дают {column}, а здесь это {size}",
  ],
  "changed-places": [
    "It has changed places with {other}, the next cell",
    "Значение поменялось местами со следующим, {other}",
  ],
  "breaks-form": [
    "The other cells of its column have the form of {example}",
    "Остальные значения в столбце имеют вид {example}",
  ],
  "part-astray": [
    "In the other rows, part {part} of the designation follows {column}, which is {size} here",
    "В остальных строках часть {part} обозначения повторяет {column}, а здесь это {size}",
  ],

  run: ["{first} and {count:more cell|more cells}", "{first} и ещё {count:ячейка|ячейки|ячеек}"],
  "off-alike": [
    "{count:cell|cells} in a run are off in one way, by about {percent}%: {cells}",
    "Идущие подряд ячейки ({count}) отличаются одинаково, примерно на {percent} %: {cells}",
  ],
  for: ["{printed} for {expected}", "{printed} вместо {expected}"],

  "above-maximum": ["The minimum is above the maximum", "Наименьшее значение больше наибольшего"],
  "out-of-series": [
    "The series is in order but for this cell, which stands between {before} and {after}",
    "Ряд упорядочен везде, кроме этой ячейки: она стоит между {before} и {after}",
  ],
  "lost-comma": [
    "The other figures of the column lie between {low} and {high}, so a decimal sign seems lost",
    "Остальные числа столбца лежат между {low} и {high}; похоже, потеряна запятая",
  ],
});
