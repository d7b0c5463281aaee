import { phrasebook } from "../../primitives/phrase.js";

/** What is said of a ruling or a corrigendum that cannot be applied. */
export const badRuling = phrasebook({
  "two-rulings-conflict": [
    'two rulings on {erratum} conflict: "{action}" by {by} and "{action2}" by {by2}.',
    "два решения по {erratum} противоречат друг другу: «{action}» ({by}) и «{action2}» ({by2}).",
  ],
  "names-no-page": ["names no page of a witness.", "не называет страницу источника."],
  "names-no-table": ["names no table of {id}. It has {names}.", "не называет таблицу {id}. Есть: {names}."],
  "row-exists": [
    'adds {row}, which the table has already. Use "review read" on its cells.',
    "добавляет строку {row}, которая в таблице уже есть. Для её ячеек используйте «review read».",
  ],
  "no-row": ["names a row that the table does not have.{hint}", "называет строку, которой в таблице нет.{hint}"],
  "no-rulings": ["{path}: the file holds no ruling.", "{path}: в файле нет решений."],
  "conflicts-with-earlier": [
    'the ruling of {by2} on {erratum} conflicts with the "{action}" by {by} at {place2}. Use --replace to overrule it.',
    "решение {by2} по {erratum} противоречит решению «{action}» ({by}, {place2}). Чтобы заменить его, добавьте --replace.",
  ],
  "no-ruling": ['There is no ruling on "{erratum}".{hint}', "Решения по «{erratum}» нет.{hint}"],
  "give-one-value": [
    "Give one value, or ROW=VALUE for each row.",
    "Укажите одно значение или СТРОКА=ЗНАЧЕНИЕ для каждой строки.",
  ],
  "ruled-twice": [
    "conflicts with the one at {rival}. Keep one of them.",
    "противоречит решению в {rival}. Оставьте одно из них.",
  ],
  stale: ["is stale: {lapse} Rule again, or remove it.", "устарело: {lapse} Примите решение заново или удалите его."],
  "not-about-cell": [
    "gives a value, but the erratum is not about a cell. Verify, reject or hold it.",
    "даёт значение, но запись не о ячейке. Используйте verify, reject или hold.",
  ],
  "needs-values": [
    'must name each cell under "values", such as {name}.',
    "должно назвать в «values» каждую ячейку, например {name}.",
  ],
  "cell-not-covered": [
    "names {name}, which the erratum does not cover.{hint}",
    "называет {name}, к чему запись не относится.{hint}",
  ],
  "not-a-value": [
    'gives "{text}", which is not a value of column {name}.',
    "даёт «{text}», а это не значение столбца {name}.",
  ],
  "no-column": [
    "names the column {name}, which the table does not have.{hint}",
    "называет столбец {name}, которого в таблице нет.{hint}",
  ],
  "key-missing": ["gives no {name}, which is a part of the key.", "не даёт {name}, а это часть ключа."],
  "label-missing": [
    "leaves a row without a label. Set its value.",
    "оставляет строку без подписи. Задайте её значение.",
  ],
  "not-a-number": ['gives "{value}", which is not a number.', "даёт «{value}», а это не число."],
  ruling: ["the ruling on {erratum} {cause}", "решение по {erratum} {cause}"],
  correction: ["the correction {cause}", "исправление {cause}"],
  change: ["this change by an amendment {cause}", "эта запись об изменении {cause}"],
  "amends-key": [
    'changes {column}, which is a part of the key. Give "remove" for the old row and "add" for the new one.',
    "меняет {column}, а это часть ключа. Укажите «remove» для старой строки и «add» для новой.",
  ],
  revives: [
    "{cell}: a ruling gives {value}, which {name} has superseded. Read this cell in the amendment, and not in the old table.",
    "{cell}: в решении указано {value}, но это значение отменило {name}. Сверяйте эту ячейку с изменением, а не со старой таблицей.",
  ],
  "amendment-order": [
    "{place}: {name} is dated before {before}, or has the same name. List each amendment once, oldest first.",
    "{place}: «{name}» датировано раньше, чем «{before}», или названо так же. Перечислите изменения по одному разу, начиная с самого раннего.",
  ],
  "amendment-witness": [
    '{place}: the recipe has no witness "{id}" that is marked "partial: true". Import the pages that the amendment reprints with --pages and --witness {id}.',
    "{place}: в описании нет источника «{id}» с пометкой «partial: true». Импортируйте страницы изменения с ключами --pages и --witness {id}.",
  ],
  "not-printed": [
    "says that {row}, {column} was printed as {printed}, but the witnesses have {read}.",
    "говорит, что в {row}, {column} напечатано {printed}, а в источниках стоит {read}.",
  ],
  "adds-existing": [
    'adds the row {row} with {column} = {value}, but the table has that row, with {read}. To change a cell, give "row", "column", "printed" and "value".',
    "добавляет строку {row}, где {column} = {value}, но такая строка уже есть, и в ней {read}. Для замены значения укажите «row», «column», «printed» и «value».",
  ],
  "no-row-in-table": ["names a row that table {id} does not have.", "называет строку, которой нет в таблице {id}."],
  "no-erratum": [
    'there is no erratum "{id}".{hint} "gost-tables review" lists them.',
    "нет записи «{id}».{hint} Записи перечисляет «gost-tables review».",
  ],
  "use-read": ['For a cell that has none, use "review read".', "Для ячейки без записи используйте «review read»."],
  "not-valid": ["is not valid: {field} {cause}.", "неверно: {field} {cause}."],
  "same-key": [
    "by {by} gives two rows the key {row}. Hold it, set another value, or drop one of the rows.",
    "({by}) даёт двум строкам ключ {row}. Отложите запись, задайте другое значение или удалите одну из строк.",
  ],
  "same-key-by": [
    "by {by} gives a row the key {row}, which the ruling of {by2} at {place2} gives another. Withdraw one of them.",
    "({by}) даёт строке ключ {row}, а решение {by2} ({place2}) даёт его другой строке. Отзовите одно из них.",
  ],
  "answers-differ": [
    'in {at}, {by} says "{value}" and {by2} has since ruled "{value2}"',
    "в {at} у {by} «{value}», а {by2} с тех пор указал(а) «{value2}»",
  ],
  "sheet-conflicts": [
    "{path}: {conflicts}. Nothing was applied. Write the sheet again to see the later rulings beside your other answers, or add --replace to overrule them.",
    "{path}: {conflicts}. Ничего не применено. Запишите страницу сверки заново, чтобы увидеть новые решения рядом с остальными своими ответами, или добавьте --replace, чтобы заменить их.",
  ],
  "sheet-outdated": [
    "the table has no place {at}. If a witness or the recipe has changed, write the sheet again.",
    "в таблице нет места {at}. Если источник или рецепт изменились, запишите страницу сверки заново.",
  ],
  "no-room": [
    "moves a cell off the end of the table. Add a row for it first.",
    "сдвигает ячейку за край таблицы. Сначала добавьте для неё строку.",
  ],
  "moves-unreadable": [
    'moves a text that is no value of its column. Mend it with "review read" first.',
    "сдвигает текст, который не является значением столбца. Сначала исправьте его командой «review read».",
  ],
  "erratum-gone": ["there is no such erratum.{hint}", "такой записи нет.{hint}"],
  gone: ["gone", "их нет"],
  "quote-gone": [
    'it quotes "{gone}", and the readings are now {now}.',
    "в нём приведено «{gone}», а прочтения теперь такие: {now}.",
  ],
  "no-quote": [
    "it quotes no reading, and the readings are now {now}.",
    "в нём нет прочтений, а теперь они такие: {now}.",
  ],
});
