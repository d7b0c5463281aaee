format: 1
id: gost-16093-2004
name: GOST 16093-2004
title: Metric threads. Tolerances. Clearance fits
titleRu: Резьба метрическая. Допуски. Посадки с зазором
reliability:
  level: recomputed
  note: >-
    Annex A repeats tables 3 to 7, so each figure was held against the others that say the same thing. A figure that is
    printed only once was held against the approximate formulas of section 11.

witnesses:
  - { id: a, file: a.reading.json, edition: "Москва, Стандартинформ, 2005", pagesBefore: 7 }

# Section 11. The tables round these to the R40 series and smooth the result, so a formula is only a band.
definitions:
  gradeFactor: >-
    grade == 3 ? 0.5 : grade == 4 ? 0.63 : grade == 5 ? 0.8 : grade == 6 ? 1 : grade == 7 ? 1.25 : grade == 8 ? 1.6
    : grade == 9 ? 2 : 2.5
  nutGradeFactor: "grade == 4 ? 0.85 : grade == 5 ? 1.06 : grade == 6 ? 1.32 : grade == 7 ? 1.7 : grade == 8 ? 2.12 : 2.65"
  # Td2 of grade 6, at the geometric mean of the range of diameters.
  pitchTolerance: 90 * P ^ 0.4 * sqrt(d_over * d_upto) ^ 0.1

# What the tables and the annex both print. No value is given here: each is the one that most cells agree on.
quantities:
  FD: { title: Fundamental deviation, titleRu: Основное отклонение, symbol: es, by: [P, position] }
  Td: { title: Major diameter tolerance, titleRu: Допуск наружного диаметра, by: [P, grade] }
  TD1: { title: Minor diameter tolerance, titleRu: Допуск внутреннего диаметра, by: [P, grade] }
  Td2: { title: Pitch diameter tolerance of a bolt, titleRu: Допуск среднего диаметра болта, by: [size, P, grade] }
  TD2: { title: Pitch diameter tolerance of a nut, titleRu: Допуск среднего диаметра гайки, by: [size, P, grade] }

tables:
  - id: 3
    title: Major diameter tolerance Td of external threads
    titleRu: Допуск Td наружного диаметра наружной резьбы
    key: [P, grade]
    label: "P = {P}, {grade}"
    rowId: "{P}-{grade}"
    printed: [P, { across: grade, cells: Td }]
    counterpart: { name: ISO 965-1 }
    columns:
      P: &P { title: Pitch, titleRu: Шаг, unit: mm, decimals: 2 }
      grade: &grade { title: Tolerance grade, titleRu: Степень точности, decimals: 0 }
      Td:
        <<: &tolerance { title: Tolerance, titleRu: Допуск, unit: µm, decimals: 0, band: [0.92, 1.08] }
        formula: gradeFactor * (180 * P ^ (2/3) - 3.15 / sqrt(P))
    checks:
      - { check: consensus, columns: { Td: "Td(P, grade)" } }
      - { check: agrees, tables: [gost-16093/bolt-td], columns: { Td: Td } }

  - id: 4
    title: Minor diameter tolerance TD1 of internal threads
    titleRu: Допуск TD1 внутреннего диаметра внутренней резьбы
    key: [P, grade]
    label: "P = {P}, {grade}"
    rowId: "{P}-{grade}"
    printed: [P, { across: grade, cells: TD1 }]
    # The book sets in italics what it adds to the ISO standard.
    counterpart: { name: ISO 965-1, when: use == 'allowed' }
    columns:
      P: *P
      grade: *grade
      TD1: { <<: *tolerance, formula: "gradeFactor * (P < 1 ? 433 * P - 190 * P ^ 1.22 : 230 * P ^ 0.7)" }
      # The notes to the tables ask that a figure in brackets be avoided where possible.
      use: &use { title: Use, titleRu: Применение, type: text, marks: { "(": avoid, "": allowed } }
    checks:
      - { check: consensus, columns: { TD1: "TD1(P, grade)" } }
      - { check: agrees, tables: [gost-16093/nut-td1], columns: { TD1: TD1 } }

  - id: 5
    title: Pitch diameter tolerance Td2 of external threads
    titleRu: Допуск Td2 среднего диаметра наружной резьбы
    key: [d_over, d_upto, P, grade]
    label: "d {d_over}–{d_upto}, P = {P}, {grade}"
    rowId: "{d_over}-{d_upto}x{P}-{grade}"
    printed: [&range { range: [d_over, d_upto] }, P, { across: grade, cells: Td2 }]
    counterpart:
      name: ISO 965-1
      when: >-
        use == 'allowed' && grade < 10 && d_upto <= 355 && (grade < 7 || P >= 0.5)
        && P >= (d_upto < 5 ? 0 : d_upto < 11 ? 0.35 : d_upto < 22 ? 0.75 : d_upto < 90 ? 1 : d_upto < 180 ? 1.5 : d_upto < 355 ? 2 : 3)
    columns:
      d_over: &over { title: "Nominal diameter, over", titleRu: "Номинальный диаметр, свыше", unit: mm, decimals: 1 }
      d_upto: &upto { title: "Nominal diameter, up to", titleRu: "Номинальный диаметр, до", unit: mm, decimals: 1 }
      P: *P
      grade: *grade
      Td2: { <<: *tolerance, formula: gradeFactor * pitchTolerance }
      use: *use
    checks:
      - &ranges { check: ranges, from: d_over, to: d_upto, within: [], meet: true }
      - { check: consensus, columns: { Td2: "Td2(d_upto, P, grade)" } }
      - { check: agrees, tables: [gost-16093/bolt-td2], columns: { Td2: Td2 } }

  - id: 6
    title: Pitch diameter tolerance TD2 of internal threads
    titleRu: Допуск TD2 среднего диаметра внутренней резьбы
    key: [d_over, d_upto, P, grade]
    label: "d {d_over}–{d_upto}, P = {P}, {grade}"
    rowId: "{d_over}-{d_upto}x{P}-{grade}"
    printed: [*range, P, { across: grade, cells: TD2 }]
    counterpart:
      name: ISO 965-1
      when: >-
        grade < 9 && d_upto <= 355 && (grade < 5 || P >= 0.25) && (grade < 6 || P >= 0.3)
        && P >= (d_upto < 5 ? 0 : d_upto < 11 ? 0.35 : d_upto < 22 ? 0.75 : d_upto < 90 ? 1 : d_upto < 180 ? 1.5 : d_upto < 355 ? 2 : 3)
    columns:
      d_over: *over
      d_upto: *upto
      P: *P
      grade: *grade
      TD2: { <<: *tolerance, formula: nutGradeFactor * pitchTolerance }
    checks:
      - *ranges
      - { check: consensus, columns: { TD2: "TD2(d_upto, P, grade)" } }
      - { check: agrees, tables: [gost-16093/nut-td2], columns: { TD2: TD2 } }

  - id: 7
    title: Fundamental deviations
    titleRu: Основные отклонения
    key: [P, position]
    label: "P = {P}, {position}"
    rowId: "{P}-{position}"
    printed: [P, { across: position, cells: deviation }]
    counterpart: { name: ISO 965-1, when: "position != 'd' && position != 'E' && position != 'F' && (position != 'f' || P >= 0.35)" }
    columns:
      P: *P
      position:
        title: Tolerance position
        titleRu: Основное отклонение
        type: text
        parts: { letter: [d, e, f, g, h, E, F, G, H] }
      # The band is wider below, since the standard holds position e of the finest pitches near 50 µm.
      deviation:
        title: Deviation
        titleRu: Отклонение
        unit: µm
        decimals: 0
        formula: >-
          position == 'd' ? -(80 + 11 * P) : position == 'e' ? -(50 + 11 * P) : position == 'f' ? -(30 + 11 * P)
          : position == 'g' ? -(15 + 11 * P) : position == 'E' ? 50 + 11 * P : position == 'F' ? 30 + 11 * P
          : position == 'G' ? 15 + 11 * P : 0
        band: [0.88, 1.06]
    checks:
      # A nut's deviation is that of the bolt's position of the same letter, with the other sign.
      - { check: consensus, where: { letter: [h, H] }, columns: { deviation: 0 } }
      - { check: consensus, where: { letter: [E, F, G] }, columns: { deviation: "-FD(P, lowercase(letter))" } }
      - { check: consensus, columns: { deviation: "FD(P, letter)" } }
      - { check: agrees, tables: [gost-16093/bolt-es], columns: { deviation: es } }
      - { check: agrees, tables: [gost-16093/nut-ei], columns: { deviation: EI } }

  - id: 8
    title: Normal lengths of engagement N
    titleRu: Нормальные длины свинчивания N
    key: [d_over, d_upto, P]
    label: "d {d_over}–{d_upto}, P = {P}"
    rowId: "{d_over}-{d_upto}x{P}"
    # Group S ends where N begins, and L begins where N ends, so each figure is printed twice.
    printed: [*range, P, N_over, { range: [N_over, N_upto] }, N_upto]
    columns:
      d_over: *over
      d_upto: *upto
      P: *P
      # The formulas take the smallest diameter that has the pitch, which may lie anywhere in the range.
      N_over:
        title: "Length of group N, over"
        titleRu: "Длина группы N, свыше"
        <<: &length { unit: mm, decimals: 1, pattern: '\d[\d.,]*$', band: [0.88, 1.25], slack: 1 }
        formula: 2.24 * P * d_over ^ 0.2
      N_upto:
        title: "Length of group N, up to"
        titleRu: "Длина группы N, до"
        <<: *length
        formula: 6.7 * P * d_over ^ 0.2
    checks:
      - *ranges
      - { check: rises, column: N_over, with: P, within: [d_over] }
      - { check: rises, column: N_upto, with: P, within: [d_over] }

  - id: 9
    title: Least root radius of external threads
    titleRu: Наименьший радиус впадины наружной резьбы
    key: [P]
    columns:
      P: *P
      R_min: { title: "Root radius, min", titleRu: "Радиус впадины, наименьший", unit: µm, decimals: 0, formula: 125 * P }

  - id: a1
    caption: A.1
    title: Limit deviations of external threads
    titleRu: Предельные отклонения наружной резьбы
    key: [d_over, d_upto, P, class]
    label: "d {d_over}–{d_upto}, P = {P}, {class}"
    rowId: "{d_over}-{d_upto}x{P}-{class}"
    printed: [*range, P, { across: class, cells: [d_es, d_ei, d2_es, d2_ei, d1_es] }]
    columns:
      d_over: *over
      d_upto: *upto
      P: *P
      class:
        title: Tolerance class
        titleRu: Поле допуска
        type: text
        parts: { grade: [3, 4, 5, 6, 7, 8, 9], letter: [d, e, f, g, h], crest: ["", 4h, 6e, 6g, 6h, 8g] }
        # One header names two classes, each for its own pitches.
        wordings: { "8h (при P ≥ 0,8 мм) 8h6h (при P < 0,8 мм)": 8h }
        means: "class == '8h' && P < 0.8 ? '8h6h' : class"
      d_es: { title: "Major diameter, upper", titleRu: "Наружный диаметр, верхнее", <<: &deviation { unit: µm, decimals: 0 } }
      d_ei: { title: "Major diameter, lower", titleRu: "Наружный диаметр, нижнее", <<: *deviation }
      d2_es: { title: "Pitch diameter, upper", titleRu: "Средний диаметр, верхнее", <<: *deviation }
      d2_ei: { title: "Pitch diameter, lower", titleRu: "Средний диаметр, нижнее", <<: *deviation }
      d1_es: { title: "Minor diameter, upper", titleRu: "Внутренний диаметр, верхнее", <<: *deviation }
      use: *use
    checks:
      - *ranges
      - check: consensus
        where: { letter: h }
        columns:
          d_es: 0
          d_ei: "-Td(P, crest == '' ? grade : crest == '4h' ? 4 : 6)"
          d2_es: 0
          d2_ei: -Td2(d_upto, P, grade)
          d1_es: 0
      - check: consensus
        columns:
          d_es: FD(P, letter)
          d_ei: "FD(P, letter) - Td(P, crest == '' ? grade : crest == '8g' ? 8 : 6)"
          d2_es: FD(P, letter)
          d2_ei: FD(P, letter) - Td2(d_upto, P, grade)
          d1_es: FD(P, letter)

  - id: a2
    caption: A.2
    title: Limit deviations of internal threads
    titleRu: Предельные отклонения внутренней резьбы
    key: [d_over, d_upto, P, class]
    label: "d {d_over}–{d_upto}, P = {P}, {class}"
    rowId: "{d_over}-{d_upto}x{P}-{class}"
    printed: [*range, P, { across: class, cells: [D_EI, D2_ES, D2_EI, D1_ES, D1_EI] }]
    columns:
      d_over: *over
      d_upto: *upto
      P: *P
      class:
        title: Tolerance class
        titleRu: Поле допуска
        type: text
        parts: { grade: [4, 5, 6, 7, 8], letter: [G, H], crest: ["", 5H] }
      D_EI: { title: "Major diameter, lower", titleRu: "Наружный диаметр, нижнее", <<: *deviation }
      D2_ES: { title: "Pitch diameter, upper", titleRu: "Средний диаметр, верхнее", <<: *deviation }
      D2_EI: { title: "Pitch diameter, lower", titleRu: "Средний диаметр, нижнее", <<: *deviation }
      D1_ES: { title: "Minor diameter, upper", titleRu: "Внутренний диаметр, верхнее", <<: *deviation }
      D1_EI: { title: "Minor diameter, lower", titleRu: "Внутренний диаметр, нижнее", <<: *deviation }
    checks:
      - *ranges
      - check: consensus
        where: { letter: H }
        columns:
          D_EI: 0
          D2_ES: TD2(d_upto, P, grade)
          D2_EI: 0
          D1_ES: "TD1(P, crest == '' ? grade : 5)"
          D1_EI: 0
      - check: consensus
        columns:
          D_EI: -FD(P, 'g')
          D2_ES: TD2(d_upto, P, grade) - FD(P, 'g')
          D2_EI: -FD(P, 'g')
          D1_ES: TD1(P, grade) - FD(P, 'g')
          D1_EI: -FD(P, 'g')
