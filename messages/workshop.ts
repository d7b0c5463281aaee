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
  "lead-left-out": [
    "The measurement over wires does not allow for the lead angle, which would add {micrometres} µm.",
    "В размере по проволочкам не учтён угол подъёма; он добавил бы {micrometres} мкм.",
  ],
  "lead-matters": [
    "No measurement over wires is given: the lead angle would add about {micrometres} µm, which is too much to leave out.",
    "Размер по проволочкам не дан: угол подъёма добавил бы около {micrometres} мкм, и пренебречь этим нельзя.",
  ],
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
