import { phrasebook } from "../primitives/phrase.js";

/** What is said of the workshop figures, and of a thread that is known only by its measurements. */
export const ofWorkshop = phrasebook({
  tap_drill: ["Tap drill", "Сверло под резьбу"],
  stress_area: ["Stress area", "Расчётная площадь сечения"],
  wire: ["Best wire", "Наивыгоднейшая проволочка"],
  "given-wire": ["Wire", "Проволочка"],
  over_wires_min: ["Over three wires, min", "По трём проволочкам, наименьший"],
  over_wires_max: ["Over three wires, max", "По трём проволочкам, наибольший"],
  "no-drill": [
    "No stock drill lies between {min} and {max} mm, so the hole must be bored.",
    "Стандартного сверла между {min} и {max} мм нет, поэтому отверстие нужно расточить.",
  ],
  "wires-taper": [
    "A taper thread is checked with a gauge, so no measurement over wires is given.",
    "Коническую резьбу проверяют калибром, поэтому размер по проволочкам не дан.",
  ],
  "wires-need-bolt": [
    "Wires measure a bolt, and need the limits of its pitch diameter.",
    "Проволочками измеряют наружную резьбу, и для этого нужны пределы её среднего диаметра.",
  ],
  "wrong-wire": [
    "A wire of {wire} mm cannot measure this thread. It must be between {min} and {max} mm.",
    "Проволочкой {wire} мм эту резьбу измерить нельзя. Нужен диаметр от {min} до {max} мм.",
  ],
  "lead-allowed": [
    "In the size over wires M, w is the wire and A allows for the lead angle.",
    "В размере по проволочкам M величина w — диаметр проволочки, а A — поправка на угол подъёма.",
  ],
  "other-wire": [
    "The best wire, {best} mm, does not suit these limits. Any from {min} to {max} mm does",
    "Наивыгоднейшая проволочка {best} мм при этих пределах не годится. Подходит любая от {min} до {max} мм",
  ],
  "no-wire": [
    "No one wire can measure every bolt within these limits.",
    "Ни одной проволочкой нельзя измерить любой болт в этих пределах.",
  ],
  "wires-unequal": [
    "The size over wires is computed only for equal flanks, and this family is not known to have them.",
    "Размер по проволочкам вычисляется только для симметричного профиля, а у этой резьбы он таким не задан.",
  ],
  "drill-between": [
    "The stock drill from {min} to {max} mm that suits d − P = {usual}",
    "Стандартное сверло от {min} до {max} мм, подходящее к d − P = {usual}",
  ],
  bore_min: ["Bore the hole to, min", "Расточить отверстие, наименьший"],
  bore_max: ["Bore the hole to, max", "Расточить отверстие, наибольший"],
  "no-measurement": ["{name} must be a number above zero.", "{name}: нужно число больше нуля."],
  "pitch-twice": [
    "Give the pitch or the threads per inch, and not both.",
    "Укажите либо шаг, либо число ниток на дюйм.",
  ],
  "no-option": ['There is no option "{name}". There are: {known}.', "Параметра «{name}» нет. Есть такие: {known}."],
  "no-family": ['There is no family "{name}". There are: {known}.', "Семейства «{name}» нет. Есть такие: {known}."],
  "by-taper": [
    "{other} is parallel. This one tapers: its diameter changes by {change} mm over 10 mm of length.",
    "{other} — цилиндрическая. Эта резьба коническая: на 10 мм длины её диаметр меняется на {change} мм.",
  ],
  "by-parallel": [
    "{other} tapers. This one is parallel: measure the diameter at both ends.",
    "{other} — коническая. Эта резьба цилиндрическая: измерьте диаметр с обоих концов.",
  ],
  "by-angle": [
    "{other} has a profile of {theirs}°, and this one of {own}°: try a profile gauge.",
    "У {other} угол профиля {theirs}°, а у этой резьбы {own}°: приложите резьбовой шаблон.",
  ],
  "by-pitch": [
    "Ten turns of this one take {own} mm, and of {other} {theirs} mm.",
    "Десять витков этой резьбы занимают {own} мм, а у {other} — {theirs} мм.",
  ],
  "by-diameter": [
    "{other} differs in its diameter: measure that with a micrometer.",
    "{other} отличается диаметром: измерьте его микрометром.",
  ],
  "by-drawing": [
    "{other} differs only in its root and its tolerances: see the drawing or the marking.",
    "{other} отличается только впадиной и допусками: смотрите чертёж или маркировку.",
  ],
});
