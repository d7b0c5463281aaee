import { phrasebook } from "../../primitives/phrase.js";

/** What is said of a command that cannot do what was asked. */
export const badRequest = phrasebook({
  "no-standard-here": [
    "{folder}: no standard here. Each needs a folder with a {RECIPE_FILE}.",
    "{folder}: здесь нет стандартов. Каждому нужна папка с файлом {RECIPE_FILE}.",
  ],
  "unknown-program": ['There is no export to "{to}". Choose {names}.', "Экспорта в «{to}» нет. Доступно: {names}."],
  "no-recipe-here": [
    "{folder}: no recipe here describes a family of threads with limits.",
    "{folder}: здесь нет описаний резьб с предельными размерами.",
  ],
  "not-tolerance-class": [
    '"{unknown}" is not a tolerance class. Examples: 6g, 4g6g, 6H.',
    "«{unknown}» — не поле допуска. Примеры: 6g, 4g6g, 6H.",
  ],
  "nothing-to-export": [
    "No thread can be exported. {thread}: {reason}",
    "Ни одну резьбу нельзя экспортировать. {thread}: {reason}",
  ],
  "sheet-in-dataset": [
    "{out}: this is inside a dataset, and whole pages of a standard must not be published. Name another place.",
    "{out}: это внутри набора данных, а страницы стандарта целиком публиковать нельзя. Укажите другое место.",
  ],
  "no-table-read": [
    "{scan}: no table of {id} was read on those pages. It has pages {names}.",
    "{scan}: на этих страницах таблиц {id} не прочитано. Они есть на страницах {names}.",
  ],
  "too-many-columns": [
    "{place}: this table has {length} columns, and the limit is {most}. Split it.",
    "{place}: столбцов в таблице: {length} при пределе {most}. Разделите на части.",
  ],
  "no-figures": [
    '{file}: no table of figures was found, so nothing was checked. "gost-tables extract" shows what can be read from the file.',
    "{file}: таблиц с числами не найдено, поэтому ничего не проверено. Что читается из файла, покажет «gost-tables extract».",
  ],
  "no-readable-file": [
    "{path}: this folder holds no file of a kind that can be read.",
    "{path}: в этой папке нет файлов, которые программа читает.",
  ],
  "new-standard": ["{standard} is taken as a new standard.{hint}", "{standard} принят за новый стандарт.{hint}"],
  "no-russian-ocr": [
    "{file}: no Russian OCR model was found, so Russian headers and designations may be garbled. Install tesseract-ocr-rus or give --russian-model, and import again.",
    "{file}: русская модель OCR не найдена, поэтому русские заголовки и обозначения могут быть искажены. Установите tesseract-ocr-rus или укажите --russian-model и повторите импорт.",
  ],
  "tables-too-irregular": [
    "{file}: its tables are too irregular for a draft. Write the recipe by hand; docs/recipes.md tells how.",
    "{file}: таблицы слишком нерегулярны для черновика. Составьте описание вручную, см. docs/recipes.md.",
  ],
  unwritable: ["{named}: cannot be written ({cause}).", "{named}: не удаётся записать ({cause})."],
  "waiting-for-lock": [
    "{to}: another command is editing these sources; waiting for it.",
    "{to}: эти источники правит другая команда; ждём её завершения.",
  ],
  "lock-lost": [
    "{to}: another command took over the sources, so nothing was written. Run this one again.",
    "{to}: источники заняла другая команда, поэтому ничего не записано. Повторите запуск.",
  ],
  "bad-witness": [
    '"{id}" cannot be a new witness of {standard}. Choose an id that is free, in small Latin letters and digits.',
    "«{id}» не может быть новым источником для {standard}. Выберите свободное имя из строчных латинских букв и цифр.",
  ],
  "bad-id": [
    '"{standard}" cannot be the id of a standard: use lower-case Latin letters, digits and hyphens.{hint}',
    "«{standard}» не годится в идентификаторы стандарта: нужны строчные латинские буквы, цифры и дефисы.{hint}",
  ],
  "own-table": [
    "{file}: this is {standard} {table} as gost-tables publishes it. It is no independent reading of the standard, so it is not imported.",
    "{file}: это {standard}, {table}, в том виде, как её публикует gost-tables. Это не независимое прочтение стандарта, поэтому файл не импортирован.",
  ],
  "every-figure-same": [
    "{file}: every figure is the same as in witness {id}. If it was made from that witness, it is no independent reading: remove it from the recipe.",
    "{file}: все числа те же, что в источнике {id}. Если файл сделан из него, это не независимое прочтение: уберите его из описания.",
  ],
  "exists-not-empty": [
    "{folder}: this exists and is not an empty folder. Name a new one.",
    "{folder}: этот путь занят, и это не пустая папка. Укажите новую.",
  ],
  "not-a-folder": [
    "{named}: this is a file. Name a folder for the dataset.",
    "{named}: это файл. Укажите папку для набора данных.",
  ],
  "current-folder": [
    "{named}: a build replaces its folder, so it cannot be the one you are in. Name a folder inside it.",
    "{named}: сборка заменяет свою папку, поэтому текущая не подходит. Укажите папку внутри неё.",
  ],
  "foreign-files": [
    "{named}: {names} was not written by a build and would be overwritten. Move it, or name another folder.",
    "{named}: {names}: создано не сборкой и было бы затёрто. Перенесите или укажите другую папку.",
  ],
  "replaces-input": [
    "{output}: writing here would replace the input {input}. Name another file.",
    "{output}: запись сюда затёрла бы исходный файл {input}. Укажите другой файл.",
  ],
  "replaces-data": [
    "{output}: this file exists and is no report or drawing, so it is not replaced. Name another file.",
    "{output}: такой файл уже есть, и это не отчёт и не чертёж, поэтому он не заменён. Укажите другой файл.",
  ],
  "inside-sources": [
    "{output}: this is inside the sources ({holder}), which no output may touch. Name another place.",
    "{output}: это внутри папки источников ({holder}), куда результаты не записываются. Укажите другое место.",
  ],
  "not-built-dataset": [
    "{folder}: not a built dataset, since it has no {PACKAGE_FILE}. Name a folder such as dataset/v1.",
    "{folder}: это не собранный набор данных: в нём нет {PACKAGE_FILE}. Укажите папку вроде dataset/v1.",
  ],
  "not-valid-json": ["{path}: not valid JSON ({cause}).", "{path}: ошибка в JSON ({cause})."],
  "newer-format": [
    "{path}: the file has format {format}, and this release reads format {FORMAT}. Update gost-tables.",
    "{path}: формат файла — {format}, а эта версия читает формат {FORMAT}. Обновите gost-tables.",
  ],
  "not-valid-file": [
    "{path}: not a valid {schema} file: {it} {message}.",
    "{path}: файл не соответствует схеме {schema}: {it} {message}.",
  ],
  "small-step": [
    'Version {next} is too small a step from {earlier} in {folder}: {count:change|changes}, version step {step}. Set the version in the sources\' dataset.yaml to {needed} or later. "gost-tables diff" lists the changes.',
    "Версия {next} — слишком малый шаг от {earlier} в {folder}: изменений — {count}, шаг версии {step}. Укажите в dataset.yaml источников версию не ниже {needed}. Изменения перечисляет «gost-tables diff».",
  ],
  "other-scan": [
    "{scan}: this is not a scan that {id} was imported from{names}, so its pages may not be those that were read. Name that file, or import this one.",
    "{scan}: это не тот скан, из которого импортирован {id}{names}, и его страницы могут отличаться от прочитанных. Укажите тот файл или импортируйте этот.",
  ],
  "nothing-to-check": [
    '{file}: no table of {standard} was found, so nothing was checked. {nearest} "gost-tables extract" shows what can be read from the file. A table that is rounded otherwise can be checked against its own laws: leave out --standard.',
    "{file}: таблиц {standard} не найдено, поэтому ничего не проверено. {nearest} Что читается из файла, покажет «gost-tables extract». Таблицу с другим округлением можно проверить по её собственным зависимостям: уберите --standard.",
  ],
  "nothing-to-import": [
    '{file}: no table of {standard} was found, so it is not imported. {nearest} "gost-tables extract" shows what can be read from the file.',
    "{file}: таблиц {standard} не найдено, поэтому файл не импортирован. {nearest} Что читается из файла, покажет «gost-tables extract».",
  ],
  "passed-over": [
    "{path}: passed over {count:file|files} of other kinds: {names}.",
    "{path}: пропущены файлы других видов ({count}): {names}.",
  ],
  "no-grid": [
    "{file}: there is no grid {number}; the file has {count:grid|grids}.",
    "{file}: таблицы {number} нет; таблиц в файле: {count}.",
  ],
  "no-option": ['{name}: there is no option "{unknown}".{hint}', "{name}: нет параметра «{unknown}».{hint}"],
  "it-has": [" It has {names}.", " Есть: {names}."],
  "not-valid": ["{name}: {field} is not valid: {cause}.", "{name}: {field} — неверное значение: {cause}."],
});
