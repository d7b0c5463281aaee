format: 1
id: gost-24705-2004
name: GOST 24705-2004
title: Metric threads. Basic dimensions
titleRu: Резьба метрическая. Основные размеры

witnesses:
  - { id: a, file: a.txt }
  - { id: b, file: b.reading.json, edition: "Москва, Стандартинформ, 2005", pagesBefore: 3 }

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
    roster: gost-8724-2002/1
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
  - id: formula-5
    title: "Coefficient of formula (5)"
    titleRu: Пункт 4.2. Коэффициент в формуле (5)
    find: "H = d - # P. (5)"
    formula: 17/12 * H
    inputs: *unit

# Deviations and tolerances are in µm.
lookups:
  upperDeviation: { table: gost-16093-2004/7, by: [P, position], value: deviation, zeroFor: h }
  majorTolerance: { table: gost-16093-2004/3, by: [P, grade], value: Td }
  boltPitchTolerance: { table: gost-16093-2004/5, by: [{ over: d_over, upTo: d_upto }, P, grade], value: Td2 }
  lowerDeviation: { table: gost-16093-2004/7, by: [P, position], value: deviation, zeroFor: H }
  minorTolerance: { table: gost-16093-2004/4, by: [P, grade], value: TD1 }
  nutPitchTolerance: { table: gost-16093-2004/6, by: [{ over: d_over, upTo: d_upto }, P, grade], value: TD2 }
  normalFrom: { table: gost-16093-2004/8, by: [{ over: d_over, upTo: d_upto }, P], value: N_over }
  normalTo: { table: gost-16093-2004/8, by: [{ over: d_over, upTo: d_upto }, P], value: N_upto }
  rootRadius: { table: gost-16093-2004/9, by: [P], value: R_min }
  pitchKind: { table: gost-8724-2002/1, by: [d, P], value: kind }
  pitchUse: { table: gost-8724-2002/1, by: [d, P], value: use }
  series: { table: gost-8724-2002/1, by: [d, P], value: series }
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
  # Clause 9.2 of GOST 16093-2004 limits the root of a bolt of strength class 8.8 and above by its least radius.
  root:
    inputs: [P, d1_max, d2_min, Td2]
    definitions:
      # The cosine of the angle in formula (1), where the two arcs meet.
      c: 1 - Td2 / (4 * R_min)
    columns:
      R_min:
        title: "Root radius, min"
        titleRu: "Радиус впадины, наименьший"
        <<: &mm { unit: mm, decimals: 3 }
        formula: rootRadius(P) / 1000
      d3_max:
        title: "Root diameter, max"
        titleRu: "Диаметр по дну впадины, наибольший"
        <<: *mm
        formula: "d1_max - 2 * R_min * (c > 0.5 ? 1 - c / 2 - sqrt(0.75 * (1 - c^2)) : 0)"
      d3_min:
        title: "Root diameter, min"
        titleRu: "Диаметр по дну впадины, наименьший"
        <<: *mm
        formula: d2_min - 0.866025 * P + 2 * R_min

threads:
  - family: M
    title: Metric thread
    titleRu: Метрическая резьба
    angle: 60
    relatives: [UN, BSW]
    designation: M{d}×{P}
    sizes: 1
    coarse: pitchKind(d, P) == 'coarse'
    special: near
    usual: [{ class: 6h, when: d <= 1.4 }, { class: 5H, when: d <= 1.4 }, 6g, 4g6g, 6H]
    workshop: root
    limits: { external: external, internal: internal }
    repeatedIn: [gost-16093-2004/a1, gost-16093-2004/a2]
    keys: { d: [d_over, d_upto] }
    engagement: ["normalFrom(d, P)", "normalTo(d, P)"]
    notes:
      - when: series(d, P) == 2
        warning: The diameter is of the second series of GOST 8724-2002, which prefers the first.
        warningRu: Диаметр относится ко второму ряду ГОСТ 8724-2002; первый ряд предпочтительнее.
      - when: series(d, P) == 3
        warning: The diameter is of the third series of GOST 8724-2002, which prefers the first and the second.
        warningRu: Диаметр относится к третьему ряду ГОСТ 8724-2002; первый и второй ряды предпочтительнее.
      - when: pitchUse(d, P) == 'avoid'
        warning: GOST 8724-2002 asks that this pitch be avoided where possible.
        warningRu: По ГОСТ 8724-2002 этот шаг по возможности не применяют.
    # No standard limits the far side of the root. A bolt gets the least root radius of ISO 965-1, P/8, and a nut a
    # root that is cut off at a flat of P/24, as an MJ nut has.
    reference:
      bolt_root_min: d2_min - 0.61603 * P
      nut_root_max: D2_max + 0.79386 * P
