format: 1
id: gost-30892-2002
name: GOST 30892-2002
title: Metric threads with the MJ profile. Profile, diameters and pitches, tolerances
titleRu: Резьба метрическая с профилем MJ. Профиль, диаметры и шаги, допуски

witnesses:
  - { id: a, file: a.txt, damage: &damage { 5: strayed-cells, a6: slid-merges, a7: slid-merges } }
  - { id: b, file: b.txt, damage: *damage }

definitions:
  H: sqrt(3) / 2 * P

# Deviations and tolerances in µm, second-hand.
lookups:
  upperDeviation: { table: gost-16093-2004/7, by: [P, position], value: deviation, zeroFor: h }
  majorTolerance: { table: gost-16093-2004/3, by: [P, grade], value: Td }
  boltPitchTolerance: { table: gost-16093-2004/5, by: [{ over: d_over, upTo: d_upto }, P, grade], value: Td2 }
  lowerDeviation: { table: gost-16093-2004/7, by: [P, position], value: deviation, zeroFor: H }
  minorTolerance: { table: gost-16093-2004/4, by: [P, grade], value: TD1 }
  nutPitchTolerance: { table: gost-16093-2004/6, by: [{ over: d_over, upTo: d_upto }, P, grade], value: TD2 }

# Clause 6.6. Annex A prints these columns, and `lookup` computes them for special threads.
# The annex mixes rounding routes, so a column that involves a coefficient may stray by 1 µm from any one route.
calculations:
  external:
    inputs: [d, P, position, pitchGrade, crestGrade]
    definitions: &es
      es: upperDeviation(P, position) / 1000
    columns: &external
      d_max:
        title: "Major diameter, max"
        titleRu: "Наружный диаметр, наибольший"
        unit: mm
        decimals: 3
        formula: d - abs(es)
        clause: (1)
        tolerance: Td
      d_min:
        title: "Major diameter, min"
        titleRu: "Наружный диаметр, наименьший"
        unit: mm
        decimals: 3
        formula: d_max - Td
        clause: (2)
        tolerance: Td
      Td:
        title: Major diameter tolerance
        titleRu: Допуск наружного диаметра
        unit: mm
        decimals: 3
        formula: "majorTolerance(P, crestGrade) / 1000"
        clause: 6.6 with GOST 16093
      d2_max:
        title: "Pitch diameter, max"
        titleRu: "Средний диаметр, наибольший"
        unit: mm
        decimals: 3
        formula: d_max - 0.64952 * P
        clause: (3)
        tolerance: Td2
      d2_min:
        title: "Pitch diameter, min"
        titleRu: "Средний диаметр, наименьший"
        unit: mm
        decimals: 3
        formula: d2_max - Td2
        clause: (4)
        tolerance: Td2
      Td2:
        title: Pitch diameter tolerance
        titleRu: Допуск среднего диаметра
        unit: mm
        decimals: 3
        formula: "boltPitchTolerance(d, P, pitchGrade) / 1000"
        clause: 6.6 with GOST 16093
      d3_max:
        title: "Minor diameter, max"
        titleRu: "Внутренний диаметр, наибольший"
        unit: mm
        decimals: 3
        formula: d2_max - 0.50518 * P
        clause: (5)
        slack: 1
        tolerance: Td3
      d3_min:
        title: "Minor diameter, min"
        titleRu: "Внутренний диаметр, наименьший"
        unit: mm
        decimals: 3
        formula: d2_min - 0.56580 * P
        clause: (6)
        slack: 1
        tolerance: Td3
      Td3:
        title: Minor diameter tolerance
        titleRu: Допуск внутреннего диаметра
        unit: mm
        decimals: 3
        formula: d3_max - d3_min
        slack: 1
  internal:
    inputs: [d, P, position, pitchGrade, crestGrade]
    definitions: &EI
      EI: lowerDeviation(P, position) / 1000
    columns: &internal
      D3_max:
        title: "Major diameter, max"
        titleRu: "Наружный диаметр, наибольший"
        unit: mm
        decimals: 3
        formula: D2_max + 0.79386 * P
        clause: (11)
        slack: 1
      D2_max:
        title: "Pitch diameter, max"
        titleRu: "Средний диаметр, наибольший"
        unit: mm
        decimals: 3
        formula: D2_min + TD2
        clause: (10)
        tolerance: TD2
      D2_min:
        title: "Pitch diameter, min"
        titleRu: "Средний диаметр, наименьший"
        unit: mm
        decimals: 3
        formula: d - 0.64952 * P + EI
        clause: (9)
        tolerance: TD2
      TD2:
        title: Pitch diameter tolerance
        titleRu: Допуск среднего диаметра
        unit: mm
        decimals: 3
        formula: "nutPitchTolerance(d, P, pitchGrade) / 1000"
        clause: 6.6 with GOST 16093
      D1_max:
        title: "Minor diameter, max"
        titleRu: "Внутренний диаметр, наибольший"
        unit: mm
        decimals: 3
        formula: D1_min + TD1
        clause: (8)
        tolerance: TD1
      D1_min:
        title: "Minor diameter, min"
        titleRu: "Внутренний диаметр, наименьший"
        unit: mm
        decimals: 3
        formula: d - 0.97428 * P + EI
        clause: (7)
        tolerance: TD1
      TD1:
        title: Minor diameter tolerance
        titleRu: Допуск внутреннего диаметра
        unit: mm
        decimals: 3
        formula: "minorTolerance(P, crestGrade) / 1000"
        clause: 6.6 with GOST 16093

tables:
  - id: 1
    title: Elements of the profile
    titleRu: Размеры элементов профиля
    key: [P]
    order: [P]
    # The multiples of H stray by up to 2 in the fifth decimal, and a final 5 is rounded either way.
    columns:
      P: &P { title: Pitch, titleRu: Шаг, unit: mm, decimals: 2 }
      P_0125: { title: 0.125 P, unit: mm, decimals: 5, formula: 0.125 * P, headers: ["0,125P"] }
      P_03125: { title: 0.3125 P, unit: mm, decimals: 5, formula: 0.3125 * P, slack: 1, headers: ["0,3125P"] }
      H:
        title: Height of the fundamental triangle
        titleRu: Высота исходного треугольника
        unit: mm
        decimals: 5
        formula: height
        slack: 2
      H_0125: { title: 0.125 H, unit: mm, decimals: 5, formula: 0.125 * height, slack: 2, headers: ["0,125H"] }
      H_03125: { title: 0.3125 H, unit: mm, decimals: 5, formula: 0.3125 * height, slack: 2, headers: ["0,3125H"] }
      H_0375: { title: 0.375 H, unit: mm, decimals: 5, formula: 0.375 * height, slack: 2, headers: ["0,375H"] }
      H_05625: { title: 0.5625 H, unit: mm, decimals: 5, formula: 0.5625 * height, slack: 2, headers: ["0,5625H"] }
      R:
        title: Root radius
        titleRu: Радиус впадины
        unit: mm
        decimals: 3
        formula: 0.18042 * P
        headers: ["R=0,18042P"]
    definitions:
      height: sqrt(3) / 2 * P

  - id: 2
    title: Diameters and pitches
    titleRu: Диаметры и шаги
    <<: &sizes { key: [d, P], label: "MJ{d}×{P}", order: [d, P] }
    printed: [{ size: [d, P] }]
    sameRows: [5]
    columns: &size
      d: { title: Nominal diameter, titleRu: Номинальный диаметр, unit: mm, decimals: 1, headers: [D] }
      P: *P

  - id: 3
    title: Sizes for aerospace bolts and nuts
    titleRu: Диаметры и шаги для болтов и гаек авиакосмической техники
    <<: *sizes
    sameRows: [a1]
    columns: *size

  - id: 4
    title: Sizes for fittings of hydraulic systems
    titleRu: Диаметры и шаги для фитингов гидравлических систем
    <<: *sizes
    sameRows: [a3, a4, a5]
    columns: *size

  - id: 5
    title: Nominal minor diameters
    titleRu: Номинальные значения внутреннего диаметра
    <<: *sizes
    roster: 2
    columns:
      <<: *size
      D1:
        title: Minor diameter of the nut
        titleRu: Внутренний диаметр гайки
        unit: mm
        decimals: 3
        formula: d - 0.97428 * P
        clause: (7)
      d3:
        title: Minor diameter of the bolt
        titleRu: Внутренний диаметр болта
        unit: mm
        decimals: 3
        # Formulas (3) and (5) with exact coefficients. For P = 1 the table rounds up.
        formula: d - 4/3 * H
        clause: (3) and (5)
        slack: "P == 1 ? 1 : 0"
    checks:
      - { check: agrees, tables: [a1, a3], columns: { d3: d3_max } }
      - { check: agrees, tables: [a2, a5], columns: { D1: D1_min } }

  - id: 6
    title: Root radius of the external thread
    titleRu: Радиус впадины наружной резьбы
    key: [P]
    order: [P]
    columns:
      P: *P
      R_max:
        title: "Root radius, max"
        titleRu: "Радиус впадины, наибольший"
        unit: mm
        decimals: 3
        formula: 0.18042 * P
      R_min:
        title: "Root radius, min"
        titleRu: "Радиус впадины, наименьший"
        unit: mm
        decimals: 3
        formula: 0.15011 * P
    checks:
      - { check: agrees, tables: [1], columns: { R_max: R } }

  - id: 7
    title: Tolerance classes of bolts and nuts
    titleRu: Поля допусков болтов и гаек
    key: [bolt]
    printed: [bolt, { parts: [nut_up_to_5, nut_from_6] }]
    columns:
      bolt: { title: Bolt, titleRu: Резьба болта, type: text, pattern: '^\d[a-h]\d[a-h]$' }
      nut_up_to_5:
        { title: "Nut, d ≤ 5 mm", titleRu: "Резьба гайки, d ≤ 5 мм", type: text, pattern: '^(\d[GH]\d[GH])(?:$|\D*5)' }
      nut_from_6:
        title: "Nut, d ≥ 6 mm"
        titleRu: "Резьба гайки, d ≥ 6 мм"
        type: text
        pattern: '(\d[GH]\d[GH])(?:$|\D*6\D*$)'

  - id: 8
    title: Tolerance classes of fittings
    titleRu: Поля допусков фитингов
    key: [joint]
    columns:
      joint:
        title: Kind of joint
        titleRu: Характер соединения
        type: text
        wordings:
          Общий случай (зазор может быть равен нулю): general
          Требуется гарантированный зазор: clearance
      external: { title: External thread, titleRu: Наружная резьба, type: text, pattern: '^\d[a-h]\d[a-h]$' }
      internal: { title: Internal thread, titleRu: Внутренняя резьба, type: text, pattern: '^\d[GH]\d[GH]$' }

  - id: a1
    caption: A.1
    tag: 4h6h
    title: Limits of bolts, 4h6h
    titleRu: Предельные диаметры болтов, 4h6h
    <<: *sizes
    roster: 3
    printed: &printedExternal [{ size: [d, P] }, d_max, d_min, Td, d2_max, d2_min, Td2, d3_max, d3_min, Td3]
    definitions: &4h6h { <<: *es, position: "'h'", pitchGrade: 4, crestGrade: 6 }
    columns: { <<: [*size, *external] }
    checks:
      - &minorIdentity { check: equal, left: d3_max - d3_min, right: Td3 }

  - id: a2
    caption: A.2
    title: Limits of nuts, 4H6H up to 5 mm and 4H5H from 6 mm
    titleRu: Предельные диаметры гаек, 4H6H до 5 мм и 4H5H от 6 мм
    <<: *sizes
    roster: 3
    # TD1 is printed in two columns, 6H and 5H, with a dash in the one that does not apply.
    printed: [{ size: [d, P] }, D3_max, D2_max, D2_min, TD2, D1_max, D1_min, TD1, TD1]
    definitions: { <<: *EI, position: "'H'", pitchGrade: 4, crestGrade: "d <= 5 ? 6 : 5" }
    columns: { <<: [*size, *internal] }

  - id: a3
    caption: A.3
    tag: 4h6h
    title: Limits of external threads of fittings, 4h6h
    titleRu: Предельные диаметры наружной резьбы фитингов, 4h6h
    <<: *sizes
    sameRows: [a4, a5]
    printed: *printedExternal
    definitions: *4h6h
    columns: { <<: [*size, *external] }
    checks:
      - *minorIdentity
      - { check: agrees, tables: [a1], columns: { d2_max: d2_max, d2_min: d2_min, d3_max: d3_max, d3_min: d3_min } }

  - id: a4
    caption: A.4
    tag: 4g6g
    title: Limits of external threads of fittings, 4g6g
    titleRu: Предельные диаметры наружной резьбы фитингов, 4g6g
    <<: *sizes
    sameRows: [a5]
    printed: *printedExternal
    definitions: { <<: *es, position: "'g'", pitchGrade: 4, crestGrade: 6 }
    columns: { <<: [*size, *external] }
    checks: [*minorIdentity]

  - id: a5
    caption: A.5
    title: Limits of internal threads of fittings, 4H5H
    titleRu: Предельные диаметры внутренней резьбы фитингов, 4H5H
    <<: *sizes
    printed: [{ size: [d, P] }, D3_max, D2_max, D2_min, TD2, D1_max, D1_min, TD1]
    definitions: { <<: *EI, position: "'H'", pitchGrade: 4, crestGrade: 5 }
    columns: { <<: [*size, *internal] }
    checks:
      - check: agrees
        tables: [a2]
        columns: { D3_max: D3_max, D2_max: D2_max, D2_min: D2_min, D1_max: D1_max, D1_min: D1_min }

  - id: a6
    caption: A.6
    title: Pitch and flank angle tolerances of bolts and nuts
    titleRu: Допуски шага и угла наклона боковой стороны болтов и гаек
    <<: *sizes
    roster: 3
    definitions: &lead
      Td2: boltPitchTolerance(d, P, 4)
      TD2: nutPitchTolerance(d, P, 4)
      minutes: 10800 / pi
    columns: &leadColumns
      <<: *size
      dP_external:
        title: "Pitch tolerance, external"
        titleRu: "Допуск шага, наружная резьба"
        unit: µm
        decimals: 1
        formula: 0.4 * Td2 / 1.7321
        clause: (12)
        slack: 1
      dalpha_external:
        title: "Flank angle tolerance, external"
        titleRu: "Допуск угла, наружная резьба"
        unit: arcmin
        type: angle
        decimals: 0
        formula: 0.3 * Td2 / (1125 * P) * minutes
        clause: (13)
        slack: 1
      dP_internal:
        title: "Pitch tolerance, internal"
        titleRu: "Допуск шага, внутренняя резьба"
        unit: µm
        decimals: 1
        formula: 0.4 * TD2 / 1.7321
        clause: (12)
        slack: 1
      dalpha_internal:
        title: "Flank angle tolerance, internal"
        titleRu: "Допуск угла, внутренняя резьба"
        unit: arcmin
        type: angle
        decimals: 0
        formula: 0.3 * TD2 / (1125 * P) * minutes
        clause: (13)
        slack: 1

  - id: a7
    caption: A.7
    title: Pitch and flank angle tolerances of fittings
    titleRu: Допуски шага и угла наклона боковой стороны фитингов
    <<: *sizes
    roster: a3
    definitions: *lead
    columns: *leadColumns
    checks:
      - check: agrees
        tables: [a6]
        columns:
          dP_external: dP_external
          dalpha_external: dalpha_external
          dP_internal: dP_internal
          dalpha_internal: dalpha_internal

statements:
  - id: formula-3
    title: "Coefficient of formula (3)"
    find: "d2max = dmax - # P"
    formula: 3/4 * H
    inputs: &unit { P: 1 }
  - id: formula-5
    title: "Coefficient of formula (5)"
    find: "d3max = d2max - # P"
    formula: 7/12 * H
    inputs: *unit
  - id: formula-6
    title: "Coefficient of formula (6)"
    find: "d3min = d2min - # P"
    formula: 49/75 * H
    inputs: *unit
  - { id: formula-7, title: "Coefficient of formula (7)", find: "D1min = D - # P", formula: 9/8 * H, inputs: *unit }
  - { id: formula-9, title: "Coefficient of formula (9)", find: "D2 = D - # P", formula: 3/4 * H, inputs: *unit }
  - id: formula-11
    title: "Coefficient of formula (11)"
    find: "D3max = D2max + # P"
    formula: 11/12 * H
    inputs: *unit
  - { id: formula-12, title: "Coefficient of formula (12)", find: "Td2 / #; (12)", formula: 2 * H, inputs: *unit }

  # The worked examples of 7.2 print each upper limit on the line above the lower one.
  - id: example-d-min
    title: "Example MJS13×1-4h, d min"
    find: "Наружный диаметр d = #"
    formula: d_min
    <<: &bolt { calculation: external, inputs: { d: 13, P: 1, position: h, pitchGrade: 4, crestGrade: 4 } }
  - id: example-d2-max
    title: "Example MJS13×1-4h, d2 max"
    find: "#\nСредний диаметр d2 ="
    formula: d2_max
    <<: *bolt
  - id: example-d2-min
    title: "Example MJS13×1-4h, d2 min"
    find: "Средний диаметр d2 = #"
    formula: d2_min
    <<: *bolt
  - id: example-d3-max
    title: "Example MJS13×1-4h, d3 max"
    find: "#\nВнутренний диаметр d3 ="
    formula: d3_max
    <<: *bolt
  - id: example-d3-min
    title: "Example MJS13×1-4h, d3 min"
    find: "Внутренний диаметр d3 = #"
    formula: d3_min
    <<: *bolt
  - id: example-r-max
    title: "Example MJS13×1-4h, R max"
    find: "#\nРадиус закругления впадины R ="
    formula: 0.18042 * P
    <<: *bolt
  - id: example-r-min
    title: "Example MJS13×1-4h, R min"
    find: "Радиус закругления впадины R = #"
    formula: 0.15011 * P
    <<: *bolt
  - id: example-nut-d3-max
    title: "Example MJS13×1-4H5H, D3 max"
    find: "Наружный диаметр D3max = #"
    formula: D3_max
    <<: &nut { calculation: internal, inputs: { d: 13, P: 1, position: H, pitchGrade: 4, crestGrade: 5 } }
  - id: example-nut-d2-max
    title: "Example MJS13×1-4H5H, D2 max"
    find: "#\nСредний диаметр D2 ="
    formula: D2_max
    <<: *nut
  - id: example-nut-d2-min
    title: "Example MJS13×1-4H5H, D2 min"
    find: "Средний диаметр D2 = #"
    formula: D2_min
    <<: *nut
  - id: example-nut-d1-max
    title: "Example MJS13×1-4H5H, D1 max"
    find: "#\nВнутренний диаметр D1 ="
    formula: D1_max
    <<: *nut
  - id: example-nut-d1-min
    title: "Example MJS13×1-4H5H, D1 min"
    find: "Внутренний диаметр D1 = #"
    formula: D1_min
    <<: *nut

threads:
  - family: MJ
    title: Metric thread with the MJ profile
    titleRu: Метрическая резьба с профилем MJ
    variants: [MJS]
    rare: true
    angle: 60
    designation: MJ{d}×{P}
    sizes: 2
    special: any
    usual: [4h6h, 4g6g, { class: 4H6H, when: d <= 5 }, { class: 4H5H, when: d > 5 }]
    # Limits come from annex A where it prints that size and class, and are otherwise computed by clause 6.6.
    limits: { external: external, internal: internal }
    tables:
      - { table: 2 }
      - { table: gost-24705-2004/1, columns: [d2], when: &bare external == '' && internal == '' }
      - { table: 5, columns: [D1, d3], when: *bare }
      - { table: [a1, a3], columns: { d3: d3_max }, compare: true }
      - { table: [a2, a5], columns: { D1: D1_min }, compare: true }
      - { table: 6, columns: [R_max, R_min], when: external != '' || internal == '' }
      - { table: [a1, a3], part: external, when: class == '4h6h' }
      - { table: a4, part: external, when: class == '4g6g' }
      - { table: a2, part: internal, when: "class == (d <= 5 ? '4H6H' : '4H5H')" }
      - { table: a5, part: internal, when: class == '4H5H' }
      # With no deviation, these limits are the nominal sizes of table 5.
      - { table: 5, part: external, columns: { d3_max: d3 }, compare: true, when: position == 'h' }
      - { table: 5, part: internal, columns: { D1_min: D1 }, compare: true, when: position == 'H' }
      - { table: [a6, a7], part: external, columns: [dP_external, dalpha_external], when: pitchGrade == 4 }
      - { table: [a6, a7], part: internal, columns: [dP_internal, dalpha_internal], when: pitchGrade == 4 }
    reference:
      nut_root_min: D2_min + 0.64952 * P
    notes:
      - { when: letters == 'MJS', special: true }
      - when: >-
          letters == 'MJ' && (external != '' && external != '4h6h' && external != '4g6g'
          || internal != '' && internal != '4H6H' && internal != '4H5H')
        special: true
        warning: >-
          GOST 30892-2002 has only the classes 4h6h, 4g6g, 4H6H and 4H5H, so by its clause 7.2 this is a special thread
          (MJS).
        warningRu: >-
          В ГОСТ 30892-2002 есть только поля допусков 4h6h, 4g6g, 4H6H и 4H5H, поэтому по пункту 7.2 резьба специальная
          (MJS).
