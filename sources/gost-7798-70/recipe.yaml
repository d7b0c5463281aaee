format: 1
id: gost-7798-70
name: GOST 7798-70
title: Hexagon bolts, product grade B
titleRu: Болты с шестигранной головкой класса точности В
# Other bolts, and nuts, have tables with the same headers and sizes.
hasLookAlikes: true

witnesses:
  - { id: a, file: a.reading.json, partial: true, edition: "Переиздание (август 1985 г.)", pagesBefore: 2 }
  - { id: b, file: b.reading.json, partial: true, edition: "Изменение № 5 (с. 135–136)", pagesBefore: -122 }
  - { id: c, file: c.reading.json, partial: true, edition: "Изменение № 6 (с. 16–18)", pagesBefore: 0 }

lookups:
  pitchOf: { table: gost-8724-2002/1, by: [d, kind], value: P }
  seriesOf: { table: gost-8724-2002/1, by: [d, kind], value: series, otherwise: "0" }
  kindOfPitch: { table: gost-8724-2002/1, by: [d, P], value: kind, otherwise: unlisted }
  pitchDiameter: { table: gost-24705-2004/1, by: [d, P], value: d2 }

definitions:
  # The standard prints none of these laws. They are geometry, and the usual rules for hexagon heads.
  # The least width across flats: h14 up to 19 mm, h15 up to 60 and h16 above.
  S_min: >-
    S - (S <= 10 ? 0.36 : S <= 18 ? 0.43 : S <= 19 ? 0.52 : S <= 30 ? 0.84 : S <= 50 ? 1 : S <= 60 ? 1.2 : 1.9)
  threadedToHead: l <= 2.2 * d + 8
  # The masses were computed for a threaded length of this diameter, which lies between d and the pitch diameter.
  dt: d - 5 / 12 * (d - pitchDiameter(d, pitchOf(d, 'coarse')))

quantities:
  c: { title: Distance from the hole to the end, titleRu: Расстояние от отверстия до торца, by: [d] }

tables:
  - id: 1
    title: Dimensions
    titleRu: Размеры
    key: [d]
    label: M{d}
    alternative: a2
    columns:
      d: &d { title: Nominal diameter, titleRu: Номинальный диаметр резьбы, unit: mm, decimals: 0 }
      P: { title: Coarse pitch, titleRu: Крупный шаг, unit: mm, decimals: 2, formula: "pitchOf(d, 'coarse')" }
      P_fine: { title: Fine pitch, titleRu: Мелкий шаг, unit: mm, decimals: 2, optional: true }
      d1: { title: Shank diameter, titleRu: Диаметр стержня, unit: mm, decimals: 0, formula: d }
      S: &S { title: Width across flats, titleRu: Размер под ключ, unit: mm, decimals: 0 }
      k: { title: Height of the head, titleRu: Высота головки, <<: &mm { unit: mm, decimals: 1 } }
      e: &e
        title: Width across corners, min
        titleRu: Диаметр описанной окружности, не менее
        <<: *mm
        formula: 1.13 * S_min
      dw: &dw
        title: Diameter of the bearing face, min
        titleRu: Диаметр опорной поверхности, не менее
        <<: *mm
        formula: "S <= 10 ? S_min - 0.9 : S <= 18 ? S_min - 1.1 : S < 21 ? S_min - 1.3 : 0.95 * S_min"
        slack: 1
      hw_min: { title: "Height of the washer face, min", titleRu: "Высота опорной шайбы, не менее", unit: mm, decimals: 2 }
      hw_max: { title: "Height of the washer face, max", titleRu: "Высота опорной шайбы, не более", <<: *mm }
      d3: { title: Hole in the shank, titleRu: Диаметр отверстия в стержне, <<: *mm }
      d4: { title: Holes in the head, titleRu: Диаметр отверстия в головке, <<: *mm }
      l2:
        title: From the bearing face to the holes in the head
        titleRu: Расстояние от опорной поверхности до оси отверстия в головке
        <<: *mm
        formula: k / 2
        band: [0.99, 1.1]
      use: &use { title: Use, titleRu: Применение, type: text, marks: { "(": avoid, "": allowed } }
    checks:
      - { check: agrees, tables: [gost-24671-84/1], columns: { S: S } }
      - check: holds
        column: P_fine
        condition: kindOfPitch(d, P_fine) == 'fine'
        reason: GOST 8724 has no such fine pitch for this diameter
        reasonRu: В ГОСТ 8724 нет такого мелкого шага для этого диаметра
      - &rises { check: rises, column: k, with: d, within: [] }
      - { <<: *rises, column: P_fine }
      - { <<: *rises, column: hw_min }
      - { <<: *rises, column: hw_max }
      - { <<: *rises, column: d3 }
      - { <<: *rises, column: d4 }

  - id: 2
    title: Lengths
    titleRu: Длины
    key: [d, l]
    label: M{d}×{l}
    printed: [l, { across: d, cells: [l1, b] }]
    sameRows: [a1]
    columns:
      d: *d
      l: &l { title: Length, titleRu: Длина болта, unit: mm, decimals: 0 }
      b:
        title: Length of the thread
        titleRu: Длина резьбы
        unit: mm
        decimals: 0
        optional: true
        formula: "2 * d + (l <= 125 ? 6 : l <= 200 ? 12 : 25)"
      l1:
        title: From the bearing face to the hole in the shank
        titleRu: Расстояние от опорной поверхности до оси отверстия в стержне
        unit: mm
        decimals: 0
        optional: true
      # A cross in the place of b means that the thread runs to the head.
      thread: { title: Thread, titleRu: Резьба, type: text, marks: { "×": full, "": partial } }
      use: *use
    checks:
      - { check: consensus, columns: { l1: l - c(d) } }
      - check: holds
        column: thread
        condition: "threadedToHead ? thread == 'full' : thread == 'partial'"
        reason: The other bolts of this diameter and of like length are threaded otherwise
        reasonRu: У других болтов этого диаметра и близкой длины резьба иная

  - id: a1
    title: Masses
    titleRu: Массы
    heading: болтов, кг
    alternative: a2-masses
    <<: &masses
      key: [d, l]
      label: M{d}×{l}
      printed: [l, { across: d, cells: mass }]
      columns:
        d: *d
        l: *l
        mass:
          title: Mass of 1000 steel bolts
          titleRu: Масса 1000 стальных болтов
          unit: kg
          decimals: 3
          figures: 4
          slack: 2
          relativeSlack: 0.0007
      # A steel rod weighs 0.00617 d² kg for each 1000 mm. The constant is mostly the head.
      checks:
        - { check: offset, column: mass, formula: 0.00617 * dt^2 * l, within: [d], when: threadedToHead }
        - { check: offset, column: mass, formula: 0.00617 * d^2 * l, within: [d], when: l > 2.2 * d + 8 }
        - check: holds
          column: d
          condition: seriesOf(d, 'coarse') > 0
          reason: GOST 8724 has no coarse pitch for this diameter
          reasonRu: В ГОСТ 8724 нет крупного шага для этого диаметра

  - id: a2
    title: Dimensions with the former widths across flats
    titleRu: Размеры с прежними размерами под ключ
    firstRow: 10 17 18,7 15,5
    key: [d]
    label: M{d}
    columns: { d: *d, S: *S, e: *e, dw: *dw }
    checks:
      - { check: agrees, tables: [gost-24671-84/3], columns: { S: S } }

  - id: a2-masses
    title: Masses with the former widths across flats
    titleRu: Массы с прежними размерами под ключ
    heading: шагом резьбы, кг
    <<: *masses

part:
  designation: Болт {design}{thread}×{l} (S{S})
  family: M
  side: external
  pitches: [P, P_fine]
  # The main tables come first. A designation with a former width takes annex 2.
  variants:
    - [1, 2, a1]
    - [a2, 1, 2, a2-masses]
  columns: [d, l, S, k, e, dw, b, mass]
  designs: { 1: [], 2: [d3, l1], 3: [d4, l2], 4: [] }
  notes:
    - when: thread == 'full'
      note: The thread runs to the head.
      noteRu: Резьба на всей длине стержня.
    - when: use == 'avoid'
      note: The standard advises against this size.
      noteRu: Этот размер применять не рекомендуется.
    - when: design != 1 || P == P_fine
      note: The mass is that of design 1 with the coarse pitch.
      noteRu: Масса дана для исполнения 1 с крупным шагом.
    - when: stated == '' && (d == 10 || d == 12 || d == 14 || d == 22)
      note: >-
        No width is named, so this is the width of table 1. Older lists, and an example in amendment 6, mean the former
        width by such a designation: S17 for M10, S19 for M12, S22 for M14 and S32 for M22. Add it in brackets for annex 2.
      noteRu: >-
        Размер под ключ не указан, поэтому он взят из таблицы 1. В старых перечнях и в примере из изменения № 6 так
        обозначен прежний размер: S17 для М10, S19 для М12, S22 для М14 и S32 для М22. Для приложения 2 укажите его в скобках.
