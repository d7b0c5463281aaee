format: 1
id: gost-24705-2004
name: GOST 24705-2004
title: Metric threads. Basic dimensions
titleRu: Резьба метрическая. Основные размеры

witnesses:
  - { id: a, file: a.txt }

definitions:
  # The table was computed from this exact height. The rounded coefficients that clause 4.2 also prints miss it.
  H: sqrt(3) / 2 * P

tables:
  - id: 1
    title: Basic dimensions
    titleRu: Основные размеры
    key: [d, P]
    label: M{d}×{P}
    order: [d, -P]
    columns:
      d: { title: Nominal diameter, titleRu: Номинальный диаметр, unit: mm, decimals: 2, headers: [D] }
      P: { title: Pitch, titleRu: Шаг, unit: mm, decimals: 3 }
      d2:
        title: Pitch diameter
        titleRu: Средний диаметр
        unit: mm
        decimals: 3
        formula: d - 3/4 * H
        clause: "4.2 (2)"
        headers: [D2]
      d1:
        title: Minor diameter
        titleRu: Внутренний диаметр
        unit: mm
        decimals: 3
        formula: d - 5/4 * H
        clause: "4.2 (4)"
        headers: [D1]
      d3:
        title: Root diameter
        titleRu: Внутренний диаметр по дну впадины
        unit: mm
        decimals: 3
        formula: d - 17/12 * H
        clause: "4.2 (5)"
        # Charts of bolts give this diameter under that name.
        headers: [Minor diameter]

statements:
  - id: formula-1
    title: "Coefficient of formula (1)"
    find: "H = D - # P; (1)"
    formula: 3/4 * H
    inputs: &unit { P: 1 }
  - { id: formula-2, title: "Coefficient of formula (2)", find: "H = d - # P; (2)", formula: 3/4 * H, inputs: *unit }
  - { id: formula-3, title: "Coefficient of formula (3)", find: "H = D - # P; (3)", formula: 5/4 * H, inputs: *unit }
  - { id: formula-4, title: "Coefficient of formula (4)", find: "H = d - # P; (4)", formula: 5/4 * H, inputs: *unit }
  - { id: formula-5, title: "Coefficient of formula (5)", find: "H = d - # P. (5)", formula: 17/12 * H, inputs: *unit }

# Deviations and tolerances in µm, second-hand.
lookups:
  upperDeviation: { table: gost-16093/bolt-es, by: [P, position], value: es, zeroFor: h }
  majorTolerance: { table: gost-16093/bolt-td, by: [P, grade], value: Td }
  boltPitchTolerance: { table: gost-16093/bolt-td2, by: [{ over: d_over, upTo: d_upto }, P, grade], value: Td2 }
  lowerDeviation: { table: gost-16093/nut-ei, by: [P, position], value: EI, zeroFor: H }
  minorTolerance: { table: gost-16093/nut-td1, by: [P, grade], value: TD1 }
  nutPitchTolerance: { table: gost-16093/nut-td2, by: [{ over: d_over, upTo: d_upto }, P, grade], value: TD2 }

# Limits that no table prints. `lookup` computes them from the basic dimensions and the figures of GOST 16093.
calculations:
  external:
    inputs: [d, P, d2, d1, d3, position, pitchGrade, crestGrade]
    definitions:
      es: upperDeviation(P, position) / 1000
    columns:
      d_max:
        title: "Major diameter, max"
        titleRu: "Наружный диаметр, наибольший"
        unit: mm
        decimals: 3
        formula: d + es
      d_min:
        title: "Major diameter, min"
        titleRu: "Наружный диаметр, наименьший"
        unit: mm
        decimals: 3
        formula: d_max - Td
      Td:
        title: Major diameter tolerance
        titleRu: Допуск наружного диаметра
        unit: mm
        decimals: 3
        formula: "majorTolerance(P, crestGrade) / 1000"
      d2_max:
        title: "Pitch diameter, max"
        titleRu: "Средний диаметр, наибольший"
        unit: mm
        decimals: 3
        formula: d2 + es
      d2_min:
        title: "Pitch diameter, min"
        titleRu: "Средний диаметр, наименьший"
        unit: mm
        decimals: 3
        formula: d2_max - Td2
      Td2:
        title: Pitch diameter tolerance
        titleRu: Допуск среднего диаметра
        unit: mm
        decimals: 3
        formula: "boltPitchTolerance(d, P, pitchGrade) / 1000"
      d1_max:
        title: "Minor diameter, max"
        titleRu: "Внутренний диаметр, наибольший"
        unit: mm
        decimals: 3
        formula: d1 + es
  internal:
    inputs: [d, P, d2, d1, d3, position, pitchGrade, crestGrade]
    definitions:
      EI: lowerDeviation(P, position) / 1000
    columns:
      D_min:
        title: "Major diameter, min"
        titleRu: "Наружный диаметр, наименьший"
        unit: mm
        decimals: 3
        formula: d + EI
      D2_max:
        title: "Pitch diameter, max"
        titleRu: "Средний диаметр, наибольший"
        unit: mm
        decimals: 3
        formula: D2_min + TD2
      D2_min:
        title: "Pitch diameter, min"
        titleRu: "Средний диаметр, наименьший"
        unit: mm
        decimals: 3
        formula: d2 + EI
      TD2:
        title: Pitch diameter tolerance
        titleRu: Допуск среднего диаметра
        unit: mm
        decimals: 3
        formula: "nutPitchTolerance(d, P, pitchGrade) / 1000"
      D1_max:
        title: "Minor diameter, max"
        titleRu: "Внутренний диаметр, наибольший"
        unit: mm
        decimals: 3
        formula: D1_min + TD1
      D1_min:
        title: "Minor diameter, min"
        titleRu: "Внутренний диаметр, наименьший"
        unit: mm
        decimals: 3
        formula: d1 + EI
      TD1:
        title: Minor diameter tolerance
        titleRu: Допуск внутреннего диаметра
        unit: mm
        decimals: 3
        formula: "minorTolerance(P, crestGrade) / 1000"
