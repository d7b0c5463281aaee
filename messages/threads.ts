import { phrasebook } from "../primitives/phrase.js";
/** What a lookup says of a designation and of its answer. The data package carries this book, and no other. */
export const ofThread = phrasebook({
  "not-in-dataset": ["This dataset has no {id}.", "В этом наборе данных нет {id}."],
  "no-field": ["The recipes give no figure for {name}.", "В описаниях стандартов нет значения {name}."],
  "unsure-figure": ["{name} is suspect or missing.", "Значение {name} сомнительно или отсутствует."],
  refused: [
    '"{text}" {cause}. Examples: M10, M10x1.25-6g, M12-6H/6g, MJ6x1-4h6h, G1/2-A, Rc3/4, Tr40x7-7e.',
    "«{text}»: {cause}. Примеры: M10, M10x1.25-6g, M12-6H/6g, MJ6x1-4h6h, G1/2-A, Rc3/4, Tr40x7-7e.",
  ],
  "no-designation": ["is not a thread designation", "это не обозначение резьбы"],
  relative: [
    "Its nearest relative is {family} of {standard}, but do not take the one for the other.",
    "Ближе всего к ней резьба {family} по {standard}, но заменять одну другой нельзя.",
  ],
  "plain-fit": [
    "{text} is a fit of plain cylinders, and no thread. Its limits are in the example examples/limits-and-fits of gost-tables (GOST 25347-82).",
    "{text} — это посадка гладких цилиндров, а не резьба. Её отклонения есть в примере examples/limits-and-fits из gost-tables (ГОСТ 25347-82).",
  ],
  "taper-inch": ["a taper inch pipe thread (NPT)", "коническая дюймовая резьба (NPT)"],
  "taper-metric": ["a taper metric thread", "метрическая коническая резьба"],
  unified: ["a unified inch thread (UNC, UNF)", "унифицированная дюймовая резьба (UNC, UNF)"],
  whitworth: ["a Whitworth inch thread", "дюймовая резьба Витворта"],
  acme: ["an ACME thread of 29°", "трапецеидальная резьба ACME с углом 29°"],
  buttress: ["a buttress thread (S)", "упорная резьба (S)"],
  round: ["a round thread", "круглая резьба"],
  conduit: ["a conduit thread", "панцирная резьба"],
  tapping: ["a tapping screw thread", "резьба самонарезающего винта"],
  inch: ["an inch thread", "дюймовая резьба"],
  insert: [
    "the thread of a hole for a wire insert, which is larger than the screw's",
    "резьба отверстия под проволочную вставку, которая больше резьбы винта",
  ],
  galvanised: ["a thread that leaves room for hot-dip zinc", "резьба с припуском под горячее цинкование"],
  interference: ["a thread with an interference or transition fit", "резьба с натягом или переходной посадкой"],
  plastics: ["a thread for plastics", "резьба для деталей из пластмасс"],
  "is-taper": ["a taper thread", "коническая"],
  "is-parallel": ["a parallel thread", "цилиндрическая"],
  "is-pipe": ["a pipe thread", "трубная"],
  "is-metric": ["a metric thread", "метрическая"],
  "is-trapezoidal": ["a trapezoidal thread", "трапецеидальная"],
  "is-inch": ["an inch thread", "дюймовая"],
  "other-kind": [
    "says that it is {kind}, so it is another thread than the {family} of the data",
    "сказано, что резьба {kind}, а резьба {family} в данных не такая",
  ],
  "other-side": [
    "names a side that the class {name} is not of",
    "названа сторона, к которой поле допуска {name} не относится",
  ],
  "other-standard": [
    "cites the standard {number}, which is of another thread",
    "указан стандарт {number} на другую резьбу",
  ],
  "unknown-standard": [
    "cites the standard {number}, which may be of another thread. If it is a part's, name the part and give its pitch, or leave the standard out",
    "указан стандарт {number}, который может быть на другую резьбу. Если он на изделие, назовите изделие и шаг или уберите стандарт",
  ],
  "unknown-word": [
    'has "{word}", which is not understood and may name another thread. If it does not, leave it out',
    "непонятно, что значит «{word}»: это может быть другая резьба. Если нет, уберите это слово",
  ],
  "two-pitches": ["gives two pitches, {one} and {other}", "указаны два шага: {one} и {other}"],
  "starts-need-pitch": [
    "has several starts, so its pitch must be given",
    "резьба многозаходная, поэтому нужно указать шаг",
  ],
  "one-start": ["has several starts, which no pipe thread does", "трубная резьба не бывает многозаходной"],
  "lacks-fit": [
    "has {fit}, a fit that the data lacks. It has clearance fits only, with the positions d to h and E to H",
    "посадки {fit} в данных нет. Есть только посадки с зазором: отклонения от d до h и от E до H",
  ],
  "lacks-named-fit": [
    "has {fit}, a class that the data lacks. For {family} it has {known}",
    "поля допуска {fit} в данных нет. Для {family} есть {known}",
  ],
  "other-tpi": [
    "{size} has {tpi} threads per inch, and not {typed}.",
    "У {size} число ниток на дюйм — {tpi}, а не {typed}.",
  ],
  "two-ways": [
    '"{text}" may have a decimal point, or a point before its strength class. Write the size with a comma, or give its class, as in М12×1,5-6Н.5.',
    "В «{text}» точка может быть десятичной или стоять перед классом прочности. Запишите размер с запятой или укажите поле допуска: М12×1,5-6Н.5.",
  ],
  "nut-assumed": [
    "No class was given for the nut, so {name} is assumed.",
    "Класс точности внутренней резьбы не указан, поэтому принят {name}.",
  ],
  "no-flanks": [
    '{title} assumes equal flanks, and {family} is not known to have them. If it does, give "flanks" in its recipe.',
    "{title} предполагает симметричный профиль, а у {family} он таким не задан. Если он симметричен, укажите «flanks» в рецепте.",
  ],
  "which-pitch": ["does not say which fine pitch it has", "не указано, какой именно мелкий шаг"],
  "two-threads": ["names two threads. Look them up one at a time", "здесь две резьбы; ищите их по одной"],
  zero: ["has a size of zero", "размер равен нулю"],

  "no-fit": [
    "is not a fit, which has the nut's class in capitals and the bolt's in lower case",
    "это не посадка: поле допуска гайки пишут прописными буквами, а болта — строчными",
  ],
  "odd-lead": [
    "has a lead that is no multiple of its pitch, or not the multiple that it says",
    "ход резьбы не кратен шагу или не отвечает числу заходов",
  ],
  "length-or-pitch": [
    "{size}×{number} may be a bolt {number} mm long, or a pitch that has lost its decimal sign. Give the pitch, or leave out the length.",
    "{size}×{number} может быть болтом длиной {number} мм или шагом с потерянной запятой. Укажите шаг или уберите длину.",
  ],

  "read-within": [
    'The thread was read as {designation}; the rest of "{text}" does not describe it.',
    "Резьба прочитана как {designation}; остальное в «{text}» к ней не относится.",
  ],
  capitals: [
    "{name} is taken as the class of a nut. Text in capitals may hide a bolt: for one, write {lower}.",
    "{name} принято за поле допуска гайки. Запись прописными буквами может скрывать болт: для него пишут {lower}.",
  ],
  "capital-fit": [
    "Both classes are in capitals, so the second is taken as the bolt's, {lower}.",
    "Оба поля допуска записаны прописными, поэтому второе принято за поле болта, {lower}.",
  ],
  "multi-start": [
    "The thread has {starts} starts and a lead of {lead} mm. Its dimensions are those of its pitch.",
    "Число заходов резьбы — {starts}, ход — {lead} мм. Размеры определены по шагу.",
  ],
  "special-size": [
    "{size} is not a size of {standard}, so it is a special thread and its dimensions are computed. Nearest standard sizes: {nearest}.",
    "Размера {size} нет в {standard}, поэтому резьба специальная и её размеры вычислены. Ближайшие стандартные: {nearest}.",
  ],
  "law-gives": ["The other figures put it near {expected}.", "По остальным числам должно быть около {expected}."],
  suspect: [
    "{name} = {value} is suspect: check it against the printed standard.",
    "{name} = {value} под сомнением: сверьте с печатным стандартом.",
  ],
  "rests-on-suspect": [
    "{name} = {value} is suspect, because it is computed from a suspect figure.",
    "{name} = {value} под сомнением, так как вычислено из сомнительного значения.",
  ],
  missing: [
    "{name} is missing: no witness has it, and it is not guessed.",
    "Значения {name} нет ни в одном источнике, и оно не угадывается.",
  ],
  misprinted: [
    "{standard}, table {table}, misprints {column} for this thread as {printed}; it should be {value}. See erratum {id}.",
    "В {standard}, таблица {table}, для этой резьбы ошибочно напечатано {column} = {printed}; должно быть {value}. См. запись {id}.",
  ],
  "maybe-misprinted": [
    "Your copy of {standard}, table {table}, may have {printed} for {column}; it should be {value}. See erratum {id}.",
    "В вашем экземпляре {standard}, таблица {table}, может стоять {column} = {printed}; должно быть {value}. См. запись {id}.",
  ],
  engagement: [
    "The length of engagement is of group {name}. For this thread, group N is {normal} mm.",
    "Длина свинчивания относится к группе {name}. Для этой резьбы группа N — {normal} мм.",
  ],
  "normal-between": ["over {over} up to {upTo}", "свыше {over} до {upTo}"],
  "normal-up-to": ["up to {upTo}", "до {upTo}"],
  "no-taper": [
    "{title} makes only parallel threads from a table, and {family} is a taper thread.",
    "{title} строит по таблице только цилиндрическую резьбу, а {family} — коническая.",
  ],
  "no-profile": [
    "{title} assumes a parallel thread of {angle}°, and {family} has a profile of {own}°.",
    "{title} рассчитан на цилиндрическую резьбу с углом {angle}°, а у {family} угол профиля {own}°.",
  ],
  "see-erratum": ["See erratum {id}.", "См. запись {id}."],
  "unsure-standard": [
    "{standard}: {note}",
    "{standard}: эти значения не подтверждены расчётом. Прежде чем на них полагаться, сверьтесь с печатным изданием.",
  ],
  "tables-of": ["{standard} {count?table|tables} {tables}", "{standard} (табл. {tables})"],
  byModel: ["Model-labelled, and not proofread: {tables}.", "Прочитано моделью и не сверено человеком: {tables}."],
  unvouched: ["Nothing vouches for figures taken from {tables}.", "Ничем не подтверждены значения из {tables}."],
  "rests-on": [
    "Computed limits rest on {level} figures of {standard}.",
    "Вычисленные пределы опираются на не проверенные по первоисточнику значения {standard}.",
  ],

  nearest: ["Nearest standard sizes: {sizes}.", "Ближайшие стандартные размеры: {sizes}."],
  "no-size": ["{size} is not a size of {standard}.", "Размера {size} нет в {standard}."],
  "other-system": [
    "{text} is {system}. The data has these families: {families}.",
    "{text} — это {system}. В данных есть такие резьбы: {families}.",
  ],
  "run-together": ['"{typed}" was read as {size}.', "«{typed}» прочитано как {size}."],
  about: ["{designation}: {reason}.", "{designation}: {reason}."],
  "no-figure": [
    "the data has no {standard} figure {name} for {given}, and none is extrapolated",
    "в данных {standard} нет значения {name} для {given}, и оно не экстраполируется",
  ],
  "too-coarse": [
    "the formula gives no usable {name}; the pitch is too coarse for this diameter",
    "формула не даёт годного {name}; шаг слишком крупный для этого диаметра",
  ],
  "lacks-class": ["this size has no grade {name}", "у этого размера нет степени точности {name}"],
  "no-coarse-pitch": [
    "{size} has no coarse pitch, so its pitch must be given.",
    "У {size} нет крупного шага, поэтому шаг нужно указать.",
  ],
  "needs-pitch": ["{size} needs its pitch.", "Для {size} нужно указать шаг."],
  "needs-class": ["needs its pitch and one of the grades {classes}", "нужны шаг и одна из степеней точности {classes}"],
});
