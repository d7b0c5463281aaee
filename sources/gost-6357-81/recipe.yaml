format: 1
id: gost-6357-81
name: GOST 6357-81
title: Parallel pipe threads
titleRu: Резьба трубная цилиндрическая

witnesses:
  - id: a
    file: a.txt
    modelLabelled: true
    note: Model-labelled from the scan. OCR cannot read tables 1 and 2 through the pen marks, nor half the tiny fractions of table 4. Merged cells are repeated
  - { id: b, file: b.reading.json, partial: true }

# Tables 3 and 5 print these several times over. Class B, and the major diameter, have twice the tolerance of class A.
quantities:
  T: { title: Pitch diameter tolerance of class A, titleRu: Допуск среднего диаметра класса A, by: [size] }
  TD1: { title: Minor diameter tolerance, titleRu: Допуск внутреннего диаметра, by: [P] }
  pitch: { title: Pitch, titleRu: Шаг, symbol: P, by: [size] }

tables:
  - id: 1
    title: Elements of the profile
    titleRu: Элементы профиля
    key: [P]
    columns:
      P: &P { title: Pitch, titleRu: Шаг, <<: &mm { unit: mm, decimals: 3 } }
      tpi: { title: Threads per inch, titleRu: "Число шагов на 25,4 мм", decimals: 0, formula: 25.4 / P }
      H:
        title: Height of the fundamental triangle
        titleRu: Высота исходного треугольника
        <<: &fine { unit: mm, decimals: 6 }
        formula: 0.960491 * P
      H1: { title: Working height, titleRu: Рабочая высота профиля, <<: *fine, formula: 0.640327 * P }
      H_6: { title: A sixth of that height, titleRu: Шестая часть этой высоты, <<: *fine, formula: H / 6 }
      R: { title: Radius, titleRu: Радиус закругления, <<: *fine, formula: 0.137329 * P }

  - id: 2
    title: Basic dimensions
    titleRu: Основные размеры
    key: [size]
    label: G {size}
    choice: series
    sameRows: [3, 4, 5]
    columns:
      size: &size { title: Size, titleRu: Обозначение размера, type: fraction }
      P: *P
      d: { title: Major diameter, titleRu: Наружный диаметр, <<: *mm }
      d2: { title: Pitch diameter, titleRu: Средний диаметр, <<: *mm, formula: d - 0.640327 * P, clause: "2.2 (1)" }
      d1:
        title: Minor diameter
        titleRu: Внутренний диаметр
        <<: *mm
        # The table takes the rounded height of the profile twice, which formula (2) misses by up to 1 µm.
        formula: d2 - (d - d2)
        clause: "2.2 (2)"
      series: { title: Series, titleRu: Ряд, decimals: 0, pattern: '\d$' }
    checks:
      - &pitch { check: consensus, columns: { P: pitch(size) } }
      - { check: rises, column: P, with: d, within: [] }
      - check: holds
        column: series
        condition: series >= 1 && series <= 2
        reason: The standard has two series
        reasonRu: В стандарте два ряда
      - { check: agrees, tables: [gost-6211-81/2], columns: { P: P, d: d, d2: d2, d1: d1 } }

  - id: 3
    title: Tolerances
    titleRu: Допуски
    key: [size]
    label: G {size}
    roster: 2
    columns:
      size: *size
      P: *P
      Td: { title: Major diameter tolerance, titleRu: Допуск наружного диаметра, <<: &um { unit: µm, decimals: 0 } }
      Td2_A: { title: "External pitch diameter, class A", titleRu: "Средний диаметр наружной резьбы, класс A", <<: *um }
      Td2_B: { title: "External pitch diameter, class B", titleRu: "Средний диаметр наружной резьбы, класс B", <<: *um }
      TD2_A: { title: "Internal pitch diameter, class A", titleRu: "Средний диаметр внутренней резьбы, класс A", <<: *um }
      TD2_B: { title: "Internal pitch diameter, class B", titleRu: "Средний диаметр внутренней резьбы, класс B", <<: *um }
      TD1: { title: "Minor diameter tolerance", titleRu: "Допуск внутреннего диаметра", <<: *um }
    checks:
      - check: consensus
        columns:
          P: pitch(size)
          Td: 2 * T(size)
          Td2_A: T(size)
          Td2_B: 2 * T(size)
          TD2_A: T(size)
          TD2_B: 2 * T(size)
          TD1: TD1(P)

  - id: 4
    title: Normal lengths of engagement N
    titleRu: Нормальные длины свинчивания N
    key: [size]
    label: G {size}
    roster: 2
    printed: [size, P, { range: [N_over, N_upto] }, N_upto]
    columns:
      size: *size
      P: *P
      N_over: { title: "Length of group N, over", titleRu: "Длина группы N, свыше", unit: mm, decimals: 0 }
      N_upto: { title: "Length of group N, up to", titleRu: "Длина группы N, до", unit: mm, decimals: 0, pattern: '\d+$' }
    checks:
      - *pitch
      - { check: equal, left: N_upto, right: 3 * N_over, band: [0.95, 1.1] }

  - id: 5
    title: Limit deviations
    titleRu: Предельные отклонения
    key: [size]
    label: G {size}
    roster: 2
    columns:
      size: *size
      P: *P
      d_es: { title: "External major diameter, upper", titleRu: "Наружный диаметр трубы, верхнее", <<: *um }
      d_ei: { title: "External major diameter, lower", titleRu: "Наружный диаметр трубы, нижнее", <<: *um }
      d2_es: { title: "External pitch diameter, upper", titleRu: "Средний диаметр трубы, верхнее", <<: *um }
      d2_ei_A: { title: "External pitch diameter, lower, class A", titleRu: "Средний диаметр трубы, нижнее, класс A", <<: *um }
      d2_ei_B: { title: "External pitch diameter, lower, class B", titleRu: "Средний диаметр трубы, нижнее, класс B", <<: *um }
      d1_es: { title: "External minor diameter, upper", titleRu: "Внутренний диаметр трубы, верхнее", <<: *um }
      D_EI: { title: "Internal major diameter, lower", titleRu: "Наружный диаметр муфты, нижнее", <<: *um }
      D2_ES_A: { title: "Internal pitch diameter, upper, class A", titleRu: "Средний диаметр муфты, верхнее, класс A", <<: *um }
      D2_ES_B: { title: "Internal pitch diameter, upper, class B", titleRu: "Средний диаметр муфты, верхнее, класс B", <<: *um }
      D2_EI: { title: "Internal pitch diameter, lower", titleRu: "Средний диаметр муфты, нижнее", <<: *um }
      D1_ES: { title: "Internal minor diameter, upper", titleRu: "Внутренний диаметр муфты, верхнее", <<: *um }
      D1_EI: { title: "Internal minor diameter, lower", titleRu: "Внутренний диаметр муфты, нижнее", <<: *um }
    checks:
      - check: consensus
        columns:
          P: pitch(size)
          d_es: 0
          d_ei: -2 * T(size)
          d2_es: 0
          d2_ei_A: -T(size)
          d2_ei_B: -2 * T(size)
          d1_es: 0
          D_EI: 0
          D2_ES_A: T(size)
          D2_ES_B: 2 * T(size)
          D2_EI: 0
          D1_ES: TD1(P)
          D1_EI: 0

lookups:
  majorTolerance: { table: gost-6357-81/3, by: [size], value: Td }
  externalA: { table: gost-6357-81/3, by: [size], value: Td2_A }
  externalB: { table: gost-6357-81/3, by: [size], value: Td2_B }
  internalA: { table: gost-6357-81/3, by: [size], value: TD2_A }
  internalB: { table: gost-6357-81/3, by: [size], value: TD2_B }
  minorTolerance: { table: gost-6357-81/3, by: [size], value: TD1 }
  normalFrom: { table: gost-6357-81/4, by: [size], value: N_over }
  normalTo: { table: gost-6357-81/4, by: [size], value: N_upto }
  series: { table: gost-6357-81/2, by: [size], value: series }

calculations:
  external:
    inputs: [size, d, d2, d1, class]
    columns:
      d_max:
        <<: *mm
        title: "Major diameter, max"
        titleRu: "Наружный диаметр, наибольший"
        formula: "d"
      d_min:
        <<: *mm
        title: "Major diameter, min"
        titleRu: "Наружный диаметр, наименьший"
        formula: "d - Td"
      Td:
        <<: *mm
        title: "Major diameter tolerance"
        titleRu: "Допуск наружного диаметра"
        formula: "majorTolerance(size) / 1000"
      d2_max:
        <<: *mm
        title: "Pitch diameter, max"
        titleRu: "Средний диаметр, наибольший"
        formula: "d2"
      d2_min:
        <<: *mm
        title: "Pitch diameter, min"
        titleRu: "Средний диаметр, наименьший"
        formula: "d2 - Td2"
      Td2:
        <<: *mm
        title: "Pitch diameter tolerance"
        titleRu: "Допуск среднего диаметра"
        formula: "(class == 'A' ? externalA(size) : externalB(size)) / 1000"
      d1_max:
        <<: *mm
        title: "Minor diameter, max"
        titleRu: "Внутренний диаметр, наибольший"
        formula: "d1"
  internal:
    inputs: [size, d, d2, d1, class]
    columns:
      D_min:
        <<: *mm
        title: "Major diameter, min"
        titleRu: "Наружный диаметр, наименьший"
        formula: "d"
      D2_max:
        <<: *mm
        title: "Pitch diameter, max"
        titleRu: "Средний диаметр, наибольший"
        formula: "d2 + TD2"
      D2_min:
        <<: *mm
        title: "Pitch diameter, min"
        titleRu: "Средний диаметр, наименьший"
        formula: "d2"
      TD2:
        <<: *mm
        title: "Pitch diameter tolerance"
        titleRu: "Допуск среднего диаметра"
        formula: "(class == 'A' ? internalA(size) : internalB(size)) / 1000"
      D1_max:
        <<: *mm
        title: "Minor diameter, max"
        titleRu: "Внутренний диаметр, наибольший"
        formula: "d1 + TD1"
      D1_min:
        <<: *mm
        title: "Minor diameter, min"
        titleRu: "Внутренний диаметр, наименьший"
        formula: "d1"
      TD1:
        <<: *mm
        title: "Minor diameter tolerance"
        titleRu: "Допуск внутреннего диаметра"
        formula: "minorTolerance(size) / 1000"

threads:
  - family: G
    title: Parallel pipe thread
    titleRu: Трубная цилиндрическая резьба
    aliases: [Труб, BSPP, BSP, PF]
    angle: 55
    rounded: true
    designation: G {size}
    handFirst: true
    sizes: 2
    tables:
      - { table: 2, columns: [P, d, d2, d1] }
      - { table: 1, columns: [tpi] }
    classes: [A, B]
    limits: { external: external, internal: internal }
    engagement: [normalFrom(size), normalTo(size)]
    notes:
      - when: series(size) == 2
        warning: The size is of the second series of GOST 6357-81, which prefers the first.
        warningRu: Размер относится ко второму ряду ГОСТ 6357-81; первый ряд предпочтительнее.
