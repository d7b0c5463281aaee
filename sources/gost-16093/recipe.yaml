format: 1
id: gost-16093
name: GOST 16093
title: Metric threads. Tolerances. Clearance fits
titleRu: Резьба метрическая. Допуски. Посадки с зазором
reliability:
  level: second-hand
  note: >-
    Not read from the standard. Each figure is one on which at least two, and a majority, of seven public
    transcriptions of GOST 16093 and ISO 965-1 agree; figures without such a majority are absent.

witnesses:
  - id: a
    file: a.txt
    note: >-
      Compared across public transcriptions, among them the repositories dece1ver/Sunduk, rustyoldguy/ITRECHNER,
      Shushpan4ik/ikcalc, halfb00t/screw and robitn/ThreeWire

# No column has a formula: the formulas of ISO 965-1 with R40 rounding miss one tabulated value in eight.
# Positions h and H are zero and have no rows.
tables:
  - id: bolt-es
    title: Upper deviation es of external threads
    titleRu: Верхнее отклонение es наружной резьбы
    key: [P, position]
    rowId: "{P}-{position}"
    columns:
      P: &P { title: Pitch, titleRu: Шаг, unit: mm, decimals: 2 }
      position: &position { title: Tolerance position, titleRu: Основное отклонение, type: text }
      es: { title: Upper deviation, titleRu: Верхнее отклонение, unit: µm, decimals: 0 }
      agreeing: &agreeing { title: Transcriptions that agree, titleRu: Совпавшие источники, decimals: 0 }
      compared: &compared { title: Transcriptions compared, titleRu: Сверенные источники, decimals: 0 }

  - id: bolt-td
    title: Major diameter tolerance Td of external threads
    titleRu: Допуск Td наружного диаметра наружной резьбы
    key: [P, grade]
    rowId: "{P}-{grade}"
    columns:
      P: *P
      grade: &grade { title: Tolerance grade, titleRu: Степень точности, decimals: 0 }
      Td: &tolerance { title: Tolerance, titleRu: Допуск, unit: µm, decimals: 0 }
      agreeing: *agreeing
      compared: *compared
    checks:
      - { check: rises, column: Td, with: grade, within: [P] }
      - { check: rises, column: Td, with: P, within: [grade] }

  - id: bolt-td2
    title: Pitch diameter tolerance Td2 of external threads
    titleRu: Допуск Td2 среднего диаметра наружной резьбы
    key: [d_over, d_upto, P, grade]
    rowId: "{d_over}-{d_upto}x{P}-{grade}"
    columns:
      d_over: &over { title: "Nominal diameter, over", titleRu: "Номинальный диаметр, свыше", unit: mm, decimals: 2 }
      d_upto:
        &upto {
          title: "Nominal diameter, up to and including",
          titleRu: "Номинальный диаметр, до",
          unit: mm,
          decimals: 2,
        }
      P: *P
      grade: *grade
      Td2: *tolerance
      agreeing: *agreeing
      compared: *compared
    checks:
      - { check: rises, column: Td2, with: grade, within: [d_over, P] }
      - { check: rises, column: Td2, with: P, within: [d_over, grade] }

  - id: nut-ei
    title: Lower deviation EI of internal threads
    titleRu: Нижнее отклонение EI внутренней резьбы
    key: [P, position]
    rowId: "{P}-{position}"
    columns:
      P: *P
      position: *position
      EI: { title: Lower deviation, titleRu: Нижнее отклонение, unit: µm, decimals: 0 }
      agreeing: *agreeing
      compared: *compared
    checks:
      - { check: rises, column: EI, with: P, within: [position] }

  - id: nut-td1
    title: Minor diameter tolerance TD1 of internal threads
    titleRu: Допуск TD1 внутреннего диаметра внутренней резьбы
    key: [P, grade]
    rowId: "{P}-{grade}"
    columns:
      P: *P
      grade: *grade
      TD1: *tolerance
      agreeing: *agreeing
      compared: *compared
    checks:
      - { check: rises, column: TD1, with: grade, within: [P] }
      - { check: rises, column: TD1, with: P, within: [grade] }

  - id: nut-td2
    title: Pitch diameter tolerance TD2 of internal threads
    titleRu: Допуск TD2 среднего диаметра внутренней резьбы
    key: [d_over, d_upto, P, grade]
    rowId: "{d_over}-{d_upto}x{P}-{grade}"
    columns:
      d_over: *over
      d_upto: *upto
      P: *P
      grade: *grade
      TD2: *tolerance
      agreeing: *agreeing
      compared: *compared
    checks:
      - { check: rises, column: TD2, with: grade, within: [d_over, P] }
      - { check: rises, column: TD2, with: P, within: [d_over, grade] }
