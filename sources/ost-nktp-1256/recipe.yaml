format: 1
id: ost-nktp-1256
name: OST NKTP 1256
title: Tolerances of fine metric threads (1937)
titleRu: Допуски резьб мелких метрических (1937)
reliability:
  level: approximate
  note: >-
    One damaged witness, and a formula that gives only the neighbourhood of each tolerance. No value is confirmed by
    arithmetic, and a wrong last digit cannot be detected. Check the printed standard before you rely on a figure.

witnesses:
  - { id: a, file: a.txt, damage: { 1: drifted-labels } }

definitions:
  d: (d_from + d_to) / 2
  # Accuracy classes 1, 2 and 3.
  k: "grade == 'C' || grade == 'D' ? 0.64 : grade == 'E' || grade == 'F' ? 1 : 1.6"
  # Threads engaged.
  n: "grade == 'C' || grade == 'E' || grade == 'H' ? 8 : 24"

tables:
  - id: 1
    title: Tolerances and deviations
    titleRu: Допуски и отклонения
    <<: &blocks
      key: [d_from, d_to, s, grade]
      rowId: "{d_from}-{d_to}x{s}-{grade}"
      label: "{d_from}–{d_to} × {s}, {grade}"
      order: [s, d_from, grade]
      # The bolt's grade is the nut's in lower case, and is left out.
      printed:
        [
          { range: [d_from, d_to] },
          s,
          engagement_1,
          engagement_2,
          engagement_3,
          grade,
          null,
          b,
          bolt_major_upper,
          bolt_major_lower,
          nut_minor_lower,
          nut_minor_upper,
        ]
      series:
        along: grade
        value: b
        ratios: [[C, 0.64], [D, 0.8], [E, 1], [F, 1.26], [H, 1.65], [K, 2]]
        tolerance: 0.08
        shared: [bolt_major_upper, bolt_major_lower, nut_minor_lower, nut_minor_upper]
      columns:
        d_from: { title: "Nominal diameter, from", titleRu: "Номинальный диаметр, от", unit: mm, decimals: 1 }
        d_to: { title: "Nominal diameter, to", titleRu: "Номинальный диаметр, до", unit: mm, decimals: 1 }
        s: { title: Pitch, titleRu: Шаг, unit: mm, decimals: 2 }
        grade: { title: Grade, titleRu: Степень точности, type: text }
        b:
          title: Pitch diameter tolerance
          titleRu: Допуск среднего диаметра
          unit: µm
          decimals: 0
          formula: k * (25 * cbrt(d) + 1.5 * s^0.55 * n + 43 * s^0.55)
          band: [0.83, 1.17]
        bolt_major_upper:
          title: "Bolt major diameter, upper deviation"
          titleRu: "Наружный диаметр болта, верхнее отклонение"
          unit: µm
          decimals: 0
        bolt_major_lower:
          title: "Bolt major diameter, lower deviation"
          titleRu: "Наружный диаметр болта, нижнее отклонение"
          unit: µm
          decimals: 0
        nut_minor_lower:
          title: "Nut minor diameter, lower deviation"
          titleRu: "Внутренний диаметр гайки, нижнее отклонение"
          unit: µm
          decimals: 0
        nut_minor_upper:
          title: "Nut minor diameter, upper deviation"
          titleRu: "Внутренний диаметр гайки, верхнее отклонение"
          unit: µm
          decimals: 0
        engagement_1:
          title: "Threads engaged, class 1"
          titleRu: "Число ниток на длине свинчивания, 1-й класс"
          type: text
          wordings:
            &engagement { до 8: up to 8, св. 8 до 24: over 8 up to 24, св. 24: over 24, св. 8: over 8, "—": none }
        engagement_2:
          title: "Threads engaged, class 2"
          titleRu: "Число ниток на длине свинчивания, 2-й класс"
          type: text
          wordings: *engagement
        engagement_3:
          title: "Threads engaged, class 3"
          titleRu: "Число ниток на длине свинчивания, 3-й класс"
          type: text
          wordings: *engagement
    checks:
      - { check: depends, column: nut_minor_lower, on: s }
      - check: holds
        column: d_from
        condition: d_from / s >= 5
        reason: No other block has a diameter of less than five pitches, so this would not be a fine thread
        reasonRu: Ни в одном другом блоке диаметр не меньше пяти шагов, так что такая резьба не была бы мелкой
      - { check: ranges, from: d_from, to: d_to, within: [s] }
      - &zero {
          check: holds,
          column: bolt_major_upper,
          condition: bolt_major_upper == 0,
          reason: The upper deviation of the bolt is zero in every other block,
          reasonRu: Во всех остальных блоках верхнее отклонение болта равно нулю,
        }
      - &fields
        check: equal
        left: nut_minor_upper - nut_minor_lower
        right: abs(bolt_major_lower)
        band: [0.91, 1.09]
        blame: [bolt_major_lower, nut_minor_upper]
      - { check: rises, column: b, with: d_from, within: [s, grade] }
      - { check: rises, column: b, with: s, within: [d_from, d_to, grade] }

  - id: aviation
    heading: для нужд авиационной промышленности
    title: Threads allowed for the aviation industry
    titleRu: Резьбы, допускаемые для нужд авиационной промышленности
    <<: *blocks
    checks: [*zero, *fields]

statements:
  - id: page-heading
    title: Number of the standard in a page heading
    find: "Продолжение ОСТ/НКТП #"
    formula: 1256
    severity: note
  # The worked example: d = 52, s = 3, grade E, a pitch error of 70 µm and a flank error of 40 minutes.
  - id: example-tolerance
    title: "Example, tolerance b"
    find: '\frac{# - 1,732 \times 70}'
    formula: "tolerance(52, 3, 'E')"
  - id: example-angle
    title: "Example, flank error allowed"
    find: '= \pm # минуты'
    formula: "(tolerance(52, 3, 'E') - 1.732 * 70) / (0.44 * 3)"
  - id: example-deviation
    title: "Example, least deviation"
    find: '\times 40) = #'
    formula: -(1.732 * 70 + 0.44 * 3 * 40)

lookups:
  tolerance: { table: ost-nktp-1256/1, by: [{ from: d_from, upTo: d_to }, s, grade], value: b }

threads:
  - family: OST
    title: Fine metric thread of 1937
    titleRu: Мелкая метрическая резьба 1937 года
    # The digit is the series of the pitch.
    variants: [1M, 2M, 3M, 4M, 5M]
    angle: 60
    designation: M{d}×{P}{class}
    sizes: &both [1, aviation]
    keys: { d: [d_from, d_to], P: s, class: grade }
    classes: { internal: [C, D, E, F, H, K], external: [c, d, e, f, h, k] }
    tables:
      - { table: *both, columns: [s] }
      - { table: *both, part: internal, columns: [b, nut_minor_lower, nut_minor_upper] }
      - { table: *both, part: external, columns: [b, bolt_major_upper, bolt_major_lower] }
      - { table: *both, columns: [bolt_major_upper, bolt_major_lower, nut_minor_lower, nut_minor_upper] }
    # The tables give deviations in µm from the theoretical profile.
    reference:
      d2: d - 0.64952 * s
      d1: d - 1.29904 * s
      d_min: d + bolt_major_lower / 1000
      d_max: d
      d2_max: d2
      d2_min: d2 - b / 1000
      D2_min: d2
      D2_max: d2 + b / 1000
      D1_min: d1 + nut_minor_lower / 1000
      D1_max: d1 + nut_minor_upper / 1000
