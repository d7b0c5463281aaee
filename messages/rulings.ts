import { phrasebook } from "../primitives/phrase.js";
/** What a ruling makes of an erratum. */
export const ofRuling = phrasebook({
  "page-right": [
    "The printed page has {value}, so the fault was in the digitisation.",
    "В издании напечатано {value}, значит, ошибка возникла при оцифровке.",
  ],
  "page-wrong": [
    "The printed page has {value}, which the standard's own formulas or tables disprove, so the fault is in the book.",
    "В издании напечатано {value}, что противоречит формулам или таблицам самого стандарта; это опечатка издания.",
  ],
  "page-stands": [
    "The printed page does have {value}, and no exact formula says otherwise, so it is published as read.",
    "В издании действительно напечатано {value}; точной формулы, которая бы этому противоречила, нет, поэтому значение опубликовано как есть.",
  ],
  "page-disputed": [
    "A reviewer has read this on the page, but other figures of the standard disagree with it. One of them is wrong, so it stays in doubt.",
    "Рецензент прочитал это значение в издании, но оно не согласуется с другими данными стандарта. Какое-то из них неверно, поэтому оно остаётся под сомнением.",
  ],
  "page-fills": ["The values were read from the printed page.", "Значения взяты из печатного издания."],
  superseded: ["{value} was right until the amendment {name}.", "Значение {value} действовало, пока не вышло {name}."],
  "set-by": ["The amendment {name} sets this value.", "Это значение установило {name}."],
  "replaced-by": [
    "The amendment {name} sets this value in place of {value}.",
    "Это значение установило {name} вместо {value}.",
  ],
  alternative: [
    "{value} is the figure of {table}, which the standard also allows.",
    "{^table} даёт {value}, и стандарт это допускает.",
  ],
  "in-force": ["{said} This table now has {value}.", "{said} В этой таблице теперь {value}."],
  "row-withdrawn": [
    "The standard had this row until the amendment {name} removed it.",
    "Эта строка была в стандарте, пока её не исключило {name}.",
  ],
  "unrecorded-amendment": [
    "{place}: amendment {number} starts here, and amendments.yaml lacks it. The tables may hold figures that it has withdrawn.",
    "{place}: здесь начинается изменение № {number}, которого нет в amendments.yaml. В таблицах могут быть отменённые им значения.",
  ],
  corrigendum: [
    "The publisher's corrigendum, {name}, gives {value}",
    "По поправке издателя ({name}) должно быть {value}",
  ],
  "corrigendum-contradicts": [
    "{said}, which the standard's own arithmetic contradicts",
    "{said}, но это противоречит расчёту по самому стандарту",
  ],
  "corrected-by": [
    "It is a misprint, which the publisher has corrected in {name}.",
    "Это опечатка, исправленная издателем ({name}).",
  ],
  "row-added": [
    "The book lacks this row, and the publisher has added it in {name}.",
    "В издании этой строки нет; издатель добавил её поправкой ({name}).",
  ],
  "looked-at": ["A reviewer has looked at this cell.", "Рецензент сверил эту ячейку."],
  "page-misprints": [
    "The printed page has {value}, and a reviewer finds it wrong. The right value is not known.",
    "В издании напечатано {value}, и рецензент считает это опечаткой. Верное значение неизвестно.",
  ],
  "page-misprints-for": [
    "The printed page has {value}, which is a misprint for {expected}.",
    "В издании напечатано {value}; это опечатка, должно быть {expected}.",
  ],
  "left-out": [
    "This line is not published, because its key is unreadable, repeats another or is in no roster. Type its key, or drop it.",
    "Эта строка не публикуется: её ключ не прочитан, повторяет другой или не значится в перечне. Введите ключ или удалите строку.",
  ],
  "row-lost": ["The page has this row, and no witness does.", "На странице эта строка есть, а в источниках её нет."],
  "row-invented": [
    "The page has no such row, so it is left out.",
    "На странице такой строки нет, поэтому она не публикуется.",
  ],
  verified: ["A reviewer has confirmed this erratum.", "Рецензент подтвердил эту ошибку."],
  rejected: [
    "A reviewer has rejected this erratum, so the reading stands.",
    "Рецензент отклонил эту запись, поэтому оставлено прочитанное значение.",
  ],
  set: ["A reviewer has set the value.", "Значение указано рецензентом."],
  "model-saw": [
    "A model has seen the wrong value on the page too. No person has checked it yet.",
    "Модель тоже видит неверное значение на странице. Человек этого ещё не проверял.",
  ],
  "model-set": [
    "A model has set the value, so it stays in doubt until a person checks the page.",
    "Значение указано моделью и остаётся под сомнением, пока человек не сверит его с изданием.",
  ],
  contradiction: [
    "The ruling publishes {value}, which contradicts the standard's own figures. {derivation}",
    "По этому решению опубликовано {value}, что противоречит данным самого стандарта. {derivation}",
  ],
  unconfirmed: [
    '{place}: {value} is far from anything known for {subject} ({known}), so it stays suspect. If it is no typing slip, add "confirmed: true" to the ruling.',
    "{place}: значение {value} далеко от всего, что известно для {subject} ({known}), поэтому оставлено под сомнением. Если это не описка, добавьте к решению «confirmed: true».",
  ],
  "wild-value": [
    "{value} is far from anything known for {subject} ({known}). If it is no typing slip, add --confirm.",
    "значение {value} далеко от всего, что известно для {subject} ({known}). Если это не описка, добавьте --confirm.",
  ],
});
