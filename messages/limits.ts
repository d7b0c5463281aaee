import { phrasebook } from "../primitives/phrase.js";
/** What the audit says of a table of thread limits. */
export const ofLimits = phrasebook({
  subject: ["{thread}, {column}", "{thread}, {column}"],
  "subject-several": [
    "{thread}, {column} and {count:more column|more columns}",
    "{thread}, {column} и ещё {count:столбец|столбца|столбцов}",
  ],
  computed: ["By the standard, {name} = {value}", "По стандарту {name} = {value}"],
  "other-size": ["These are the figures of {thread}", "Это размеры резьбы {thread}"],
  "no-such-pitch": ["No {family} thread has this pitch", "У резьб {family} такого шага нет"],
  "outside-hole": [
    "The hole for this thread lies between {low} and {high}, and the other drills of the column keep to their holes",
    "Отверстие под эту резьбу лежит между {low} и {high}, и остальные свёрла столбца в свои отверстия укладываются",
  ],
  "basic-sizes": [
    "The row is compared with {thread} of {standard}.",
    "Строка сверена с резьбой {thread} по {standard}.",
  ],
  value: ["{column}: {printed} for {expected}", "{column}: {printed} вместо {expected}"],
  "off-against": [
    "It is {error} µm off, which is {percent}% of the tolerance of {tolerance} µm",
    "Отклонение {error} мкм составляет {percent} % допуска, равного {tolerance} мкм",
  ],
  off: ["It is {error} µm off", "Отклонение {error} мкм"],
  shifted: [
    "All {count} values are shifted alike, by {shift} µm",
    "Все значения ({count}) сдвинуты одинаково, на {shift} мкм",
  ],
  "other-deviation": [
    "They use a deviation of {used} µm, which belongs to the pitch {pitches}; this pitch has {right} µm",
    "Взято основное отклонение {used} мкм, относящееся к шагу {pitches}; для этого шага оно равно {right} мкм",
  ],
  "other-tolerance": [
    "The file has {name} = {used} µm for {given}, where the standard has {right} µm",
    "В файле {name} = {used} мкм для {given}, а в стандарте — {right} мкм",
  ],
  repeated: [
    "The same tolerance makes {count:row|rows} wrong: {threads}",
    "Из-за этого допуска неверны строки ({count}): {threads}",
  ],
  "also-there": [
    "{other} has the same figures as {standard} here, so it is wrong by both",
    "В {other} здесь те же значения, что в {standard}, поэтому это ошибка по обоим стандартам",
  ],
  "only-here": [
    "Only {standard} tabulates {name} for {given}. {other} has no such figure, and does not prove this wrong",
    "{name} для {given} задан только в {standard}. В {other} такого значения нет, и по нему ошибка не доказана",
  ],
  "other-class": ["These are the limits of class {name}", "Это предельные размеры поля допуска {name}"],
  "other-pitch": ["These are the limits of the pitch {pitch}", "Это предельные размеры для шага {pitch}"],
  "second-hand": [
    "Our own tolerances are second-hand figures of {&standards}, so check the standard before you change the file.",
    "Наши допуски по {&standards} взяты из вторых рук, поэтому перед исправлением файла сверьтесь со стандартом.",
  ],
  "first-hand": ["The limits are computed from {&standards}.", "Предельные размеры вычислены по {&standards}."],

  "labels-differ": ['"{one}" contradicts {other}.', "«{one}» противоречит: {other}."],
  unit: ["The unit", "Единица измерения"],
  angle: ["The angle", "Угол профиля"],
  class: ["The class in the title", "Поле допуска в заголовке"],
  "in-millimetres": ["the figures, which are in millimetres", "числа даны в миллиметрах"],
  impossible: [
    "No thread of this size can have it: it must lie between {low} and {high}.",
    "У резьбы этого размера так быть не может: значение должно лежать между {low} и {high}.",
  ],
  disordered: [
    "It must be larger than {inner}, which is {value}.",
    "Значение должно быть больше, чем {inner} ({value}).",
  ],
  blank: ["these limits hold no figure: {threads}", "вместо предельных размеров нет чисел: {threads}"],
  "class-named": ["Class {name}", "Поле допуска {name}"],
  "wrong-case": [
    "The case of the letters is wrong: capitals mean a nut, and lower case a bolt. {count:row|rows} checked as {meant}.",
    "Неверный регистр: прописные буквы означают гайку, строчные — болт. Строки ({count}) проверены как {meant}.",
  ],
  "wrong-class": [
    "The values are those of class {meant}, and were checked as that in {count:row|rows}.",
    "Значения относятся к полю допуска {meant} и проверены по нему (строк: {count}).",
  ],
  misheaded: [
    "It is headed as {headed}, but holds {held}, and was checked as that.",
    "По заголовку это {headed}, но в столбце стоит {held}; так он и проверен.",
  ],
  "whole-column": [
    "Only {right} of its {count} values are right, so it was made by another rule: {examples}",
    "Верны лишь {right} из {count} значений, то есть столбец вычислен по другому правилу: {examples}",
  ],
  header: ["The header", "Заголовок"],
  "header-adrift": [
    "Its upper lines do not stand over their columns, so the diameters were told by their values.",
    "Его верхние строки сдвинуты относительно столбцов, поэтому диаметры определены по значениям.",
  ],
  "last-digit": ["The last digit", "Последняя цифра"],
  rounding: [
    "{count:value is|values are} off by no more than one unit of the last digit, as another way of rounding leaves it.",
    "Значений, отличающихся не более чем на единицу последнего разряда, как при другом округлении: {count}.",
  ],

  "no-figures-for-size": [
    "the data has no tolerances for these threads: {threads}",
    "в данных нет допусков для этих резьб: {threads}",
  ],
  "no-figures-for-column": ["the data has no figures for {column}", "{column}: в данных нет таких значений"],
  "no-figures-for-bolts": [
    "the data has no figures for {column} of bolts",
    "{column}: для болтов в данных нет таких значений",
  ],
  "no-figures-for-nuts": [
    "the data has no figures for {column} of nuts",
    "{column}: для гаек в данных нет таких значений",
  ],
  "no-thread": ["these rows name no thread that the data has", "в этих строках нет резьбы, которая есть в данных"],
  unnamed: [
    "no size and class that the data has can be read for these rows",
    "в этих строках не удалось прочитать известные размер и поле допуска",
  ],
});
