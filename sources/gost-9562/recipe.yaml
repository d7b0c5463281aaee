format: 1
id: gost-9562
name: GOST 9562
title: Single-start trapezoidal threads. Tolerances
titleRu: Резьба трапецеидальная однозаходная. Допуски
reliability:
  level: second-hand
  note: >-
    Not read from the standard. Two public transcriptions were held against each other and against their own redundancy;
    only classes 7e and 7H are in both.
  noteRu: >-
    Значения взяты не из стандарта. Две открытые таблицы сверены друг с другом и сами с собой; в обеих есть только поля 7e и 7H.

witnesses:
  - id: a
    file: a.txt
    partial: true
    note: Deviations worked out from the limits by ISO 2903 in the public repository adrianschlatter/threadlib
  - id: b
    file: b.txt
    note: The deviations in the database of the public repository a-dev-mobile/Thread, without its columns of zeros

definitions:
  # The upper end of the range of diameters that a tolerance is set for.
  range: "d <= 11.2 ? 11.2 : d <= 22.4 ? 22.4 : d <= 45 ? 45 : d <= 90 ? 90 : d <= 180 ? 180 : d <= 355 ? 355 : 640"

# Td2 and TD2 are those of grade 8. Each grade is four steps of the R40 series above the one before: 530, 670, 850, 1060.
quantities:
  es: { title: Fundamental deviation, titleRu: Основное отклонение, by: [P, position] }
  Td: { title: Major diameter tolerance, titleRu: Допуск наружного диаметра, by: [P] }
  Td2: { title: Pitch diameter tolerance of a screw of grade 8, titleRu: Допуск среднего диаметра винта степени 8, by: [range, P] }
  TD2: { title: Pitch diameter tolerance of a nut of grade 8, titleRu: Допуск среднего диаметра гайки степени 8, by: [range, P] }
  TD1: { title: Minor diameter tolerance, titleRu: Допуск внутреннего диаметра, by: [P] }

tables:
  - id: external
    title: Limit deviations of screws
    titleRu: Предельные отклонения винтов
    key: [d, P, class]
    label: Tr{d}×{P}-{class}
    rowId: "{d}x{P}-{class}"
    roster: gost-24738-81/1
    printed: [d, P, { across: class, cells: [d_ei, d2_es, d2_ei, d3_ei] }]
    columns:
      d: &d { title: Nominal diameter, titleRu: Номинальный диаметр, unit: mm, decimals: 0 }
      P: &P { title: Pitch, titleRu: Шаг, unit: mm, decimals: 1 }
      class: { title: Tolerance class, titleRu: Поле допуска, type: text, parts: { grade: [6, 7, 8, 9], letter: [c, e, g] } }
      d_ei: { title: "Major diameter, lower", titleRu: "Наружный диаметр, нижнее", <<: &um { unit: µm, decimals: 0 } }
      d2_es: { title: "Pitch diameter, upper", titleRu: "Средний диаметр, верхнее", <<: *um }
      d2_ei: { title: "Pitch diameter, lower", titleRu: "Средний диаметр, нижнее", <<: *um }
      d3_ei: { title: "Minor diameter, lower", titleRu: "Внутренний диаметр, нижнее", <<: *um, slack: 1 }
    checks:
      - check: consensus
        columns:
          d_ei: -Td(P)
          d2_es: es(P, letter)
          d2_ei: es(P, letter) - r40(Td2(range, P), 4 * (grade - 8))
          # Both transcriptions follow this rule, and round a half either way.
          d3_ei: -floor(1.25 * r40(Td2(range, P), 4 * (grade - 8)) - es(P, letter) + 0.5)

  - id: internal
    title: Limit deviations of nuts
    titleRu: Предельные отклонения гаек
    key: [d, P, class]
    label: Tr{d}×{P}-{class}
    rowId: "{d}x{P}-{class}"
    roster: gost-24738-81/1
    printed: [d, P, { across: class, cells: [D2_ES, D1_ES] }]
    columns:
      d: *d
      P: *P
      class: { title: Tolerance class, titleRu: Поле допуска, type: text, parts: { grade: [6, 7, 8, 9], letter: [H] } }
      D2_ES: { title: "Pitch diameter, upper", titleRu: "Средний диаметр, верхнее", <<: *um }
      D1_ES: { title: "Minor diameter, upper", titleRu: "Внутренний диаметр, верхнее", <<: *um }
    checks:
      - check: consensus
        columns: { D2_ES: "r40(TD2(range, P), 4 * (grade - 8))", D1_ES: TD1(P) }
