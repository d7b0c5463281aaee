import { phrasebook } from "../primitives/phrase.js";

/** The words of threads.html. */
export const onThreadsPage = phrasebook({
  title: ["GOST threads", "Резьбы по ГОСТ"],
  about: [
    "Dataset {version}. Unofficial: recomputed from the standards.",
    "Набор данных {version}. Неофициальный: пересчитан по стандартам.",
  ],
  ask: ["A designation, or a measured diameter and pitch", "Обозначение или измеренные диаметр и шаг"],
  show: ["Show", "Показать"],
  internal: ["The measurement is inside a nut", "Измерена внутренняя резьба"],
  wire: ["Wire, mm", "Проволочка, мм"],
  examples: ["For example:", "Например:"],
  tpi: ["tpi", "ниток"],
  warnings: ["Warnings", "Замечания"],
  basic: ["Basic dimensions", "Основные размеры"],
  erratum: ["erratum", "ошибка"],
  report: ["All errata and tables", "Все ошибки и таблицы"],
  matches: ["Threads that fit, best first", "Подходящие резьбы, от лучшей к худшей"],
  nearest: ["Nearest standard sizes:", "Ближайшие стандартные размеры:"],
  major: ["Major", "Наружный"],
  pitch: ["Pitch", "Средний"],
  minor: ["Minor", "Внутренний"],
  diameter: ["Diameter, mm", "Диаметр, мм"],
  nominal: ["Basic", "Номинал"],
  min: ["min", "наим."],
  max: ["max", "наиб."],
  usual: ["assumed", "принято"],
  sums: ["All figures, with their sums and sources", "Все величины с расчётами и источниками"],
  "best-instead": ["The figures below are for the usual wire.", "Ниже даны размеры для обычной проволочки."],
  "as-tpi": ["{number} was taken as threads per inch.", "{number} принято за число ниток на дюйм."],
  print: ["Print", "Печать"],
});
