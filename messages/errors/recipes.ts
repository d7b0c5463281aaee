import { phrasebook } from "../../primitives/phrase.js";

/** What is said of a recipe that cannot be used, or that does not fit its witnesses. */
export const badRecipe = phrasebook({
  "witness-missing": [
    "{place}: witness {id} is missing: there is no file {path}.",
    "{place}: источник {id} отсутствует: нет файла {path}.",
  ],
  "witness-same-file": [
    "{place}: witness {id} is the same file as witness {id2}, and cannot vote twice.",
    "{place}: источник {id} — тот же файл, что источник {id2}, и дважды не учитывается.",
  ],
  "no-witness-yet": [
    '{place}: {id} has no witness yet. Add one with "gost-tables import FILE --standard {id}".',
    "{place}: у {id} ещё нет источников. Добавьте источник командой «gost-tables import FILE --standard {id}».",
  ],
  "no-such-folder": ["{named}: no such folder.", "{named}: нет такой папки."],
  "misnamed-file": [
    "{names}: no file of this name is read. Rename it to {meant}, or move it out of the sources.",
    "{names}: файл с таким именем не читается. Переименуйте его в {meant} или уберите из источников.",
  ],
  "id-differs": [
    '{place}: the id is "{id}", but its folder is "{id2}". Make them the same.',
    "{place}: идентификатор — «{id}», а папка — «{id2}». Они должны совпадать.",
  ],
  "recipe-no-table": ['{place}: the recipe has no table "{table}".', "{place}: в описании нет таблицы «{table}»."],
  "no-table": ['{place}: {standard} has no table "{id}".', "{place}: в {standard} нет таблицы «{id}»."],
  "no-column": ['{place}: {name} has no column "{absent}".{hint}', "{place}: {name}: нет столбца «{absent}».{hint}"],
  "another-key": ["{place}: {name} has another key.", "{place}: {name}: другой ключ."],
  "circular-lookups": [
    "{place}: the lookups go in a circle: {names}.",
    "{place}: ссылки на таблицы замкнуты в круг: {names}.",
  ],
  "no-standard": [
    '{place}: there is no standard "{id}".{hint} Known: {names}.',
    "{place}: нет стандарта «{id}».{hint} Известны: {names}.",
  ],
  "not-valid-yaml": ["{place}: not valid YAML: {reason}.", "{place}: ошибка в YAML: {reason}."],
  "not-known-field": ['{place}: "{name}" is not a known field.{hint}', "{place}: неизвестное поле «{name}».{hint}"],
  "exponent-past-limit": ["has an exponent past the limit of {most}", "показатель степени больше предела ({most})"],
  "wrong-kind": ["has a {found} where a {kind} is needed", "стоит {found}, а требуется {kind}"],
  "mixed-units": ["mixes {one} with {other}", "смешаны единицы {one} и {other}"],
  "wrong-unit": [
    "gives {found}, but its column is declared in {unit}. Check its factor, and the units of the columns that it uses",
    "даёт {found}, а для столбца указано {unit}. Проверьте множитель и единицы столбцов, входящих в формулу",
  ],
  "stray-text": [
    'compares {name} with "{text}", which it never is. {hint}',
    "{name} сравнивается с «{text}», но такого значения не бывает. {hint}",
  ],
  "latin-meant": [
    'That is in Cyrillic letters: type "{meant}" in Latin ones',
    "Оно набрано кириллицей: наберите «{meant}» латиницей",
  ],
  "text-meant": ['Write "{meant}"', "Напишите «{meant}»"],
  "texts-known": ["It is one of {texts}", "Возможные значения: {texts}"],
  "classes-alike": [
    "no formula of family {family} names the classes {names}, so they would get the same limits. Name all but one.",
    "ни одна формула резьбы {family} не называет классы {names}, и пределы у них совпали бы. Назовите все, кроме одного.",
  ],
  "same-limits": [
    "{place}: the {side} limits of family {family} go by class, yet all classes get the same. Check the columns that its lookups take.",
    "{place}: пределы {side} резьбы {family} зависят от класса, но у всех классов совпали. Проверьте, какие столбцы берутся из таблиц.",
  ],
  "flanks-differ": [
    "{place}: the flanks of {family} must add up to its angle, {angle}°.",
    "{place}: углы наклона сторон {family} должны в сумме давать угол профиля, {angle}°.",
  ],
  "odd-class": [
    '{place}: the class "{name}" of family {family} is listed twice, or is in Cyrillic letters among Latin ones.',
    "{place}: класс «{name}» резьбы {family} указан дважды или набран кириллицей среди латинских.",
  ],
  "family-twice": [
    '{place}: the name "{name}" already stands for a family at {other}.',
    "{place}: имя «{name}» уже занято резьбой, описанной в {other}.",
  ],
  "wrong-side": [
    '{place}: the {side} limits of family {family} come from the calculation "{name}", which gives {column}, a limit of the other part. A bolt has d, and a nut D.',
    "{place}: пределы {side} резьбы {family} берутся из расчёта «{name}», а он даёт {column} — предел другой детали. У болта d, у гайки D.",
  ],
  "no-limits": [
    "{place}: family {family} would have no {side} limits for any size. {cause}",
    "{place}: у резьбы {family} не получается пределов {side} ни для одного размера. {cause}",
  ],
  "not-below": [
    "gives {designation} {one}, which is not below {other}",
    "для {designation} выходит {one}, а это не меньше, чем {other}",
  ],
  "not-the-tolerance": [
    "gives {designation} {one} and {other}, which do not differ by {third}",
    "для {designation} выходит {one} и {other}, а их разность не равна {third}",
  ],
  "far-from-basic": [
    "gives {designation} {one}, which is more than a pitch from {other}",
    "для {designation} выходит {one}, а это дальше, чем на шаг, от {other}",
  ],
  guarantee: [
    "{place}: table {table} would break a guarantee of the dataset: {cause}",
    "{place}: таблица {table} нарушила бы гарантию набора данных: {cause}",
  ],
  "key-twice": ["two rows have the key {row}.", "у двух строк один ключ {row}."],
  "key-unsorted": ["the row {row} is out of order.", "строка {row} стоит не по порядку."],
  unexplained: [
    "{row}, {column} is empty or flagged, and no erratum says why.",
    "ячейка {row}, {column} пуста или помечена, а записи о причине нет.",
  ],
  "too-long": ["is longer than the limit of {most} characters", "знаков больше предела ({most})"],
  unparsable: ["cannot be parsed: {cause}", "не разбирается: {cause}"],
  "too-deep": ["nests deeper than the limit of {most}", "вложенность больше предела ({most})"],
  "ambiguous-power": ["is ambiguous: write -(x^2) or (0 - x)^2", "неоднозначна: пишите -(x^2) или (0 - x)^2"],
  "not-plain-arithmetic": [
    "is not plain arithmetic: use a decimal point, and write * for every multiplication",
    "— не простая арифметика: ставьте десятичную точку и знак * при каждом умножении",
  ],
  "unknown-class": [
    '{place}: "{class}" is no class of family {family}.',
    "{place}: «{class}» — не поле допуска резьбы {family}.",
  ],
  formula: ['{place}: the formula "{source}" {cause}.', "{place}: формула «{source}»: {cause}."],
  "circular-definition": ["{name} is defined in a circle: {names}.", "{name} определяется через себя: {names}."],
  "id-used-twice": ['the id "{id}" is used twice.', "идентификатор «{id}» использован дважды."],
  "formula-in-key": [
    "the key column {name} cannot have a formula.",
    "у ключевого столбца {name} не может быть формулы.",
  ],
  "needs-series": [
    'drifted labels can be put back only in a table that has "series".',
    "сместившиеся подписи можно вернуть на место только в таблице с «series».",
  ],
  "two-matrices": [
    '"across" takes all the columns that the others leave, so a table has only one.',
    "«across» занимает все оставшиеся столбцы, поэтому в таблице он только один.",
  ],
  "table-another-key": ["table {id} has another key.", "таблица {id}: другой ключ."],
  "circular-rosters": ["the rosters go in a circle.", "перечни строк ссылаются друг на друга по кругу."],
  unaccounted: [
    '{place}: "{text}" in {table} is neither published nor reported. This is a fault in gost-tables; please report it.',
    "{place}: «{text}» ({table}) не опубликовано и не попало в отчёт. Это ошибка gost-tables; сообщите о ней.",
  ],
  "key-repeats": [
    '{file}: the key [{names}] of {table} does not tell its rows apart, so {length} of {length2} would be dropped, such as one more under {row}. Add a column to "key" in the recipe.',
    "{file}: ключ [{names}] ({table}) не различает строки, и пропали бы {length} из {length2}, например ещё одна строка {row}. Добавьте столбец в «key» в описании.",
  ],
  "formula-of": ["the formula of {what} {cause}.", "формула ({what}): {cause}."],
  undefined: ['{field} "{name}", which is not defined.{hint}', "{field} «{name}», но такое имя не определено.{hint}"],
  uses: ["{what} uses", "{what} использует"],
  calls: ["{what} calls", "{what} вызывает"],
  arguments: [
    "{what} calls {name}, which takes {count:argument|arguments}.",
    "{what} вызывает функцию {name}, у которой {count:аргумент|аргумента|аргументов}.",
  ],
  column: ["column {name}", "столбец {name}"],
  definition: ["definition {name}", "определение {name}"],
  slack: ["the slack of {name}", "slack столбца {name}"],
  meaning: ["the meaning of {name}", "means столбца {name}"],
  check: ["the check", "проверка"],
  names: ["{field} names the column", "в {field} указан столбец"],
  "names-table": ["it names the table", "указана таблица"],
  "names-calculation": ["it names the calculation", "указан расчёт"],
  chooses: ["the check chooses rows by {name}", "проверка выбирает строки по {name}"],
  "names-there": ["the check names in table {id} the column", "проверка называет в таблице {id} столбец"],
  "band-alone": ["column {name} has a band but no formula.", "у столбца {name} есть band, но нет формулы."],
  "needs-text": [
    'column {name} has {field}, so it needs "type: text".',
    "у столбца {name} есть {field}, поэтому нужен «type: text».",
  ],
  "too-many-terms": [
    "column {name} has parts that make more than {most} terms.",
    "части столбца {name} дают больше {most} сочетаний.",
  ],
  "text-formula": [
    "column {name} holds text, so it cannot have a formula.",
    "столбец {name} текстовый, и формулы у него быть не может.",
  ],
  "needs-precision": [
    'column {name} has a formula, so it needs "decimals" or "figures".',
    "у столбца {name} есть формула, поэтому нужно «decimals» или «figures».",
  ],
  "bad-pattern": [
    "column {name} has a pattern that does not parse ({cause}).",
    "шаблон столбца {name} не разбирается ({cause}).",
  ],
  number: ["number", "число"],
  text: ["text", "текст"],
  condition: ["condition", "условие"],
  value: ["value", "значение"],
  family: ["family {name}", "резьба {name}"],
  "designated-by": ["is designated by the key column", "обозначается по ключевому столбцу"],
  "takes-column": ["takes the column", "берёт столбец"],
  "limits-from": ["has its limits from the calculation", "берёт пределы из расчёта"],
  "must-give": ["must give the calculation {name} the input", "должна передать расчёту {name} величину"],
  "family-uses": ["uses", "использует"],
  "the-file": ["the file", "содержимое файла"],
  missing: ["{field} is missing.", "отсутствует {field}."],
  "not-valid": ["{field} is not valid: {cause}.", "{field} — неверное значение: {cause}."],
  unfounded: [
    "{id}: the formula of {column} in table {table} corrects nothing, since {why}. Check the formula.",
    "{id}: формула {column} в таблице {table} ничего не исправляет: {why}. Проверьте формулу.",
  ],
  "idle-check": [
    '{id}: the check "{text}" of table {table} could be evaluated for no row, so it checked nothing.',
    "{id}: проверка «{text}» таблицы {table} не вычисляется ни для одной строки и ничего не проверила.",
  ],
  "unfound-statement": [
    "{id}: the statement {statement} is in no witness.",
    "{id}: утверждения {statement} нет ни в одном источнике.",
  ],
  "not-compared": [
    "{id}: {name} is not in the sources, so it was not compared.",
    "{id}: {name} нет в источниках, поэтому сравнения не было.",
  ],
  "table-not-found": ["{file}: {table} was not found. {nearest}", "{file}: {table} не найдена. {nearest}"],
  "mark-partial": [
    'If this file holds only a part of the standard, mark the witness "partial: true".',
    "Если в файле только часть стандарта, пометьте источник «partial: true».",
  ],
  "no-figures": ["The file has no table of figures.", "В файле нет таблиц с числами."],
  "the-table": ["the table", "таблица"],
  nearest: ["Nearest is {table} at {place}: {cause}.", "Ближе всего {table} ({place}): {cause}."],
  "nearest-to": [
    "Nearest to {wanted} is {table} at {place}: {cause}.",
    "Ближе всего к искомой ({wanted}) {table} ({place}): {cause}.",
  ],
  unmatched: [
    "its {count:column|columns}{headers} could not be matched to {names}",
    "её столбцы{headers}, всего {count}, не удалось сопоставить с {names}",
  ],
  headers: [" ({titles})", " ({titles})"],
  "fewer-decimals": [
    "its values have fewer decimals than the standard's",
    "в её значениях меньше знаков после запятой, чем в стандарте",
  ],
  misfit: [
    "{fit} of {count} sampled values obey their formulas. For {row}, {column} reads {text} and its formula gives {value}",
    "формулам отвечают {fit} из {count} пробных значений. Для {row} в столбце {column} прочитано {text}, а по формуле — {value}",
  ],
  "no-value": ["no value", "значения нет"],
  "no-key": ["no row has a readable {&key}", "ни в одной строке не читается {&key}"],
});
