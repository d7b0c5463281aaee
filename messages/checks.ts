import { phrasebook } from "../primitives/phrase.js";

/** What the checks of a recipe say. */
export const ofCheck = phrasebook({
  clash: ["{row}: {own} here, {other} in {table}", "{row}: здесь {own}, а {table} даёт {other}"],
  against: ["{column} against {tables}", "{column} в сравнении: {tables}"],
  "tables-differ": [
    "In {count:row|rows} the tables print different values. Both are kept.",
    "В {count:строке|строках|строках} таблицы дают разные значения. Оставлены оба.",
  ],
  "tables-round": [
    "In {count:row|rows} the tables print different values, each within the rounding of its formula. Both are kept.",
    "В {count:строке|строках|строках} таблицы дают разные значения, оба в пределах округления. Оставлены оба.",
  ],
  depends: [
    "{column} depends on {on} alone, and for {on} = {label} it is {usual} elsewhere",
    "{column} зависит только от {on}, и при {on} = {label} в других строках стоит {usual}",
  ],
  "depends-unevenly": [
    "{column} depends on {on} alone, and for {on} = {label} it differs from row to row",
    "{column} зависит только от {on}, но при {on} = {label} меняется от строки к строке",
  ],
  "belongs-to": [
    "{reason}; the {value} printed here belongs to {on} = {owner}",
    "{reason}; напечатанное здесь {value} относится к {on} = {owner}",
  ],
  "min-above-max": ["{min} is above {max}", "{min} больше, чем {max}"],
  "should-equal": [
    "{left} should equal {right}, but {one} and {other}",
    "{left} должно равняться {right}, но {one}, а {other}",
  ],
  "should-be-near": [
    "{left} should be near {right}, but {one} and {other}",
    "{left} должно быть близко к {right}, но {one}, а {other}",
  ],
  "should-be-about": [
    "By the other values of its column, it should be near {value}.",
    "По остальным значениям столбца здесь должно быть около {value}.",
  ],
  "group-misses": [
    "{misses} of the {count} values of its group miss their law, so their label or the law may be wrong",
    "С законом расходятся {misses} значений из {count} в этой группе, поэтому может быть неверно их обозначение или сам закон",
  ],
  offset: [
    "Approximate law: {sum}. C is the median of what the formula leaves over in {count:row|rows} of the same group",
    "Приближённый закон: {sum}. C — медиана остатка от формулы в {count:строке|строках|строках} той же группы",
  ],
  is: ["{sum} is {value}", "{sum} = {value}"],
  "other-is": ["the other is {value}", "вторая величина равна {value}"],
  range: ["{from} to {to}", "от {from} до {to}"],
  backwards: ["The range {range} runs backwards", "Интервал {range} идёт в обратную сторону"],
  overlap: ["The ranges {first} and {second} overlap", "Интервалы {first} и {second} перекрываются"],
  gap: ["The ranges {first} and {second} leave a gap", "Между интервалами {first} и {second} остаётся разрыв"],
  has: ["{row} has {value}", "для {row} указано {value}"],
  rises: ["{column} should rise with {along}, but {&around}", "{column} должно расти вместе с {along}, но {&around}"],
  repeated: ["These rows have the same {column}: {rows}", "Значение {column} повторяется в строках: {rows}"],
  falls: [
    "{column} should fall as {along} rises, but {&around}",
    "{column} должно убывать с ростом {along}, но {&around}",
  ],
  "row-elsewhere": [
    "Tables that should list the same rows have this one. No witness has it here, so it is not added.",
    "Эта строка есть в таблицах с тем же набором строк. Здесь её нет ни в одном источнике, поэтому она не добавлена.",
  ],
  "only-in-roster": [
    "{roster} lists this row, and no witness has it here. It is not added.",
    "{roster} перечисляет эту строку, но здесь её нет ни в одном источнике. Она не добавлена.",
  ],
  "not-in-roster": [
    "{roster} does not list this row. Either book may be at fault, so the row is kept.",
    "{roster} не перечисляет эту строку. Ошибка может быть в любом из двух изданий, поэтому строка оставлена.",
  ],
  relabelled: [
    "With {column} = {value}, all {count} figures under this label agree with the other tables, and with {printed} only {agreeing} do",
    "При {column} = {value} с другими таблицами сходятся все числа под этим обозначением ({count}), а при {printed} — только {agreeing}",
  ],
  "has-row": ["{^table} has this row", "{^table} содержит эту строку"],
  "near-block": [
    "The other values of its block put it near {value}",
    "По остальным значениям блока должно быть около {value}",
  ],

  consensus: ["By the agreeing majority: {sum}", "По согласному большинству: {sum}"],
  quantity: ["{title} ({args})", "{title} ({args})"],
  "agreed-by": [
    "{name} = {value} is borne out by {count:printed figure|printed figures}: {rows}",
    "{name} = {value}; это подтверждают напечатанные числа ({count}): {rows}",
  ],
  "too-thin": [
    "The figures that should agree on {name} do not, and too few are on either side: {sides}",
    "Числа, которые должны давать одно и то же значение — {name}, расходятся, и ни у одной стороны нет явного перевеса: {sides}",
  ],
  "many-misses": ["{misses} of its {count} values miss it", "с ней расходятся {misses} значений из {count}"],
  "run-of-misses": ["{run} values in a row miss it", "с ней расходятся {run} значений подряд"],
  "one-way": ["{misses} values miss it, all on one side", "с ней расходятся {misses} значений, и все в одну сторону"],
  side: ["{value} by {rows}", "{value} — по {rows}"],
  "column-breaks": [
    "Most figures under this header break the consensus, so the header may be misread or misprinted",
    "Большинство чисел под этим заголовком расходится с остальными, поэтому заголовок, возможно, неверен",
  ],
});
