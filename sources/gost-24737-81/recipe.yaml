format: 1
id: gost-24737-81
name: GOST 24737-81
title: Single-start trapezoidal threads. Basic dimensions
titleRu: Резьба трапецеидальная однозаходная. Основные размеры

witnesses:
  - { id: a, file: a.reading.json, edition: "Москва, Государственный комитет СССР по стандартам", pagesBefore: 2 }

definitions:
  # The clearance at the crest is set by GOST 9484. These values are the ones that the table's own rows have.
  ac: "P < 2 ? 0.15 : P < 6 ? 0.25 : P < 14 ? 0.5 : 1"

tables:
  - id: 1
    title: Basic dimensions
    titleRu: Основные размеры
    key: [d, P]
    label: Tr{d}×{P}
    order: [d, P]
    roster: gost-24738-81/1
    printed: [d, P, d, D4, d2, d3, D1]
    columns:
      d: { title: Nominal diameter, titleRu: Номинальный диаметр, unit: mm, decimals: 0 }
      P: { title: Pitch, titleRu: Шаг, unit: mm, decimals: 1 }
      D4:
        title: Major diameter of the nut
        titleRu: Наружный диаметр гайки
        <<: &mm { unit: mm, decimals: 3 }
        formula: d + 2 * ac
      d2: { title: Pitch diameter, titleRu: Средний диаметр, <<: *mm, formula: d - 0.5 * P, headers: [D2] }
      d3: { title: Minor diameter of the screw, titleRu: Внутренний диаметр винта, <<: *mm, formula: d - P - 2 * ac }
      D1: { title: Minor diameter of the nut, titleRu: Внутренний диаметр гайки, <<: *mm, formula: d - P }

# Deviations are in µm. Those that are not listed are zero.
lookups:
  majorLower: { table: gost-9562/external, by: [d, P, class], value: d_ei, symbol: ei }
  pitchUpper: { table: gost-9562/external, by: [d, P, class], value: d2_es, symbol: es }
  pitchLower: { table: gost-9562/external, by: [d, P, class], value: d2_ei, symbol: ei }
  rootLower: { table: gost-9562/external, by: [d, P, class], value: d3_ei, symbol: ei }
  nutPitchUpper: { table: gost-9562/internal, by: [d, P, class], value: D2_ES, symbol: ES }
  nutMinorUpper: { table: gost-9562/internal, by: [d, P, class], value: D1_ES, symbol: ES }
  series: { table: gost-24738-81/1, by: [d, P], value: series }
  pitchUse: { table: gost-24738-81/1, by: [d, P], value: use }

calculations:
  external:
    inputs: [d, P, d2, d3, class]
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
        formula: "d + majorLower(d, P, class) / 1000"
      Td:
        <<: *mm
        title: "Major diameter tolerance"
        titleRu: "Допуск наружного диаметра"
        formula: "d_max - d_min"
      d2_max:
        <<: *mm
        title: "Pitch diameter, max"
        titleRu: "Средний диаметр, наибольший"
        formula: "d2 + pitchUpper(d, P, class) / 1000"
      d2_min:
        <<: *mm
        title: "Pitch diameter, min"
        titleRu: "Средний диаметр, наименьший"
        formula: "d2 + pitchLower(d, P, class) / 1000"
      Td2:
        <<: *mm
        title: "Pitch diameter tolerance"
        titleRu: "Допуск среднего диаметра"
        formula: "d2_max - d2_min"
      d3_max:
        <<: *mm
        title: "Root diameter, max"
        titleRu: "Внутренний диаметр, наибольший"
        formula: "d3"
      d3_min:
        <<: *mm
        title: "Root diameter, min"
        titleRu: "Внутренний диаметр, наименьший"
        formula: "d3 + rootLower(d, P, class) / 1000"
  internal:
    inputs: [d, P, D4, d2, D1, class]
    columns:
      D4_min:
        <<: *mm
        title: "Major diameter, min"
        titleRu: "Наружный диаметр, наименьший"
        formula: "D4"
      D2_max:
        <<: *mm
        title: "Pitch diameter, max"
        titleRu: "Средний диаметр, наибольший"
        formula: "d2 + nutPitchUpper(d, P, class) / 1000"
      D2_min:
        <<: *mm
        title: "Pitch diameter, min"
        titleRu: "Средний диаметр, наименьший"
        formula: "d2"
      TD2:
        <<: *mm
        title: "Pitch diameter tolerance"
        titleRu: "Допуск среднего диаметра"
        formula: "D2_max - D2_min"
      D1_max:
        <<: *mm
        title: "Minor diameter, max"
        titleRu: "Внутренний диаметр, наибольший"
        formula: "D1 + nutMinorUpper(d, P, class) / 1000"
      D1_min:
        <<: *mm
        title: "Minor diameter, min"
        titleRu: "Внутренний диаметр, наименьший"
        formula: "D1"
      TD1:
        <<: *mm
        title: "Minor diameter tolerance"
        titleRu: "Допуск внутреннего диаметра"
        formula: "D1_max - D1_min"

threads:
  - family: Tr
    title: Trapezoidal thread
    titleRu: Трапецеидальная резьба
    aliases: [Тр, Тг, Трап]
    relatives: [ACME, S]
    angle: 30
    designation: Tr{d}×{P}
    lead: "{lead}(P{P})"
    handFirst: true
    sizes: 1
    classes: { external: [6e, 6g, 7e, 7g, 8c, 8e, 9c], internal: [6H, 7H, 8H, 9H] }
    usual: [7e, 7H]
    limits: { external: external, internal: internal }
    # No standard limits the far side of a nut's root, so it is drawn and exported at its least size.
    reference: { nut_root_max: D4_min }
    notes:
      - when: starts > 1
        withoutLimits: true
        warning: The data has the tolerances of single-start threads only, so these are the basic sizes and no limits.
        warningRu: В данных есть допуски только однозаходной резьбы, поэтому даны основные размеры без предельных.
      - when: series(d, P) == 2
        warning: The diameter is of the second series of GOST 24738-81, which prefers the first.
        warningRu: Диаметр относится ко второму ряду ГОСТ 24738-81; первый ряд предпочтительнее.
      - when: pitchUse(d, P) == 'avoid'
        warning: By GOST 24738-81 this pitch is not for new designs.
        warningRu: По ГОСТ 24738-81 этот шаг не следует применять в новых конструкциях.
