format: 1
id: gost-6211-81
name: GOST 6211-81
title: Taper pipe threads
titleRu: Резьба трубная коническая

witnesses:
  - { id: a, file: a.reading.json }

quantities:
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
        formula: 0.960237 * P
      H1: { title: Working height, titleRu: Рабочая высота профиля, <<: *fine, formula: 0.640327 * P }
      C: { title: Truncation, titleRu: Срез вершин и впадин, <<: *fine, formula: 0.159955 * P }
      R: { title: Radius, titleRu: Радиус закругления, <<: *fine, formula: 0.137278 * P }

  - id: 2
    title: Basic dimensions at the gauge plane
    titleRu: Основные размеры в основной плоскости
    key: [size]
    label: R {size}
    sameRows: [3]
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
      l1: { title: Working length, titleRu: Рабочая длина резьбы, <<: &length { unit: mm, decimals: 1 } }
      l2: { title: From the end of the pipe to the gauge plane, titleRu: От торца трубы до основной плоскости, <<: *length }
    checks:
      - { check: rises, column: l2, with: d, within: [] }
      - { check: consensus, columns: { P: pitch(size) } }
      # Beyond the gauge plane there is room for 2¾ to 5 turns, rounded to 0.1 mm. 2¾ turns of 2.309 are 6.35, and so 6.4.
      - check: equal
        left: l1 - l2
        right: "floor(10 * P * (d < 50 ? 2.75 : d < 70 ? 3.25 : d < 110 ? 4 : d < 130 ? 4.5 : 5) + 0.505) / 10"
        blame: [l1, l2]

  - id: 3
    title: Tolerances
    titleRu: Допуски
    key: [size]
    label: R {size}
    roster: 2
    columns:
      size: *size
      shift_external: { title: "Shift of the gauge plane of R, ±", titleRu: "Смещение основной плоскости R, ±", <<: *length }
      shift_internal: { title: "Shift of the gauge plane of Rc, ±", titleRu: "Смещение основной плоскости Rc, ±", <<: *length }
      D2_deviation: { title: "Pitch diameter of Rp, ±", titleRu: "Средний диаметр Rp, ±", <<: *mm }
    checks:
      # The shifts are 1, 1¼ or 1½ pitches. On a taper of 1:16, the deviation of Rp is a sixteenth of the shift of Rc.
      - check: consensus
        where: { size: [2 1/2, 3, 3 1/2, 4, 5, 6] }
        columns:
          shift_external: &large floor(15 * pitch(size) + 0.5) / 10
          shift_internal: *large
          # 1½ pitches over 16 are 0.2165, which the table rounds up.
          D2_deviation: floor(1500 * pitch(size) / 16 + 0.55) / 1000
      - check: consensus
        columns:
          shift_external: floor(10 * pitch(size) + 0.5) / 10
          shift_internal: floor(12.5 * pitch(size) + 0.5) / 10
          D2_deviation: floor(1250 * pitch(size) / 16 + 0.5) / 1000

lookups:
  externalShift: { table: gost-6211-81/3, by: [size], value: shift_external, symbol: dl }
  internalShift: { table: gost-6211-81/3, by: [size], value: shift_internal, symbol: dl }
  parallelDeviation: { table: gost-6211-81/3, by: [size], value: D2_deviation, symbol: ES }

# The standard limits where the gauge plane lies. These are the pitch diameters that this allows at its nominal place.
calculations:
  external:
    inputs: [size, d2]
    definitions: { deviation: externalShift(size) / 16 }
    columns:
      d2_max:
        <<: *mm
        title: "Pitch diameter, max"
        titleRu: "Средний диаметр, наибольший"
        formula: "d2 + deviation"
      d2_min:
        <<: *mm
        title: "Pitch diameter, min"
        titleRu: "Средний диаметр, наименьший"
        formula: "d2 - deviation"
  internal:
    inputs: [size, d2, class]
    definitions:
      deviation: "class == 'Rp' ? parallelDeviation(size) : internalShift(size) / 16"
    columns:
      D2_max:
        <<: *mm
        title: "Pitch diameter, max"
        titleRu: "Средний диаметр, наибольший"
        formula: "d2 + deviation"
      D2_min:
        <<: *mm
        title: "Pitch diameter, min"
        titleRu: "Средний диаметр, наименьший"
        formula: "d2 - deviation"

threads:
  - family: R
    title: Taper pipe thread
    titleRu: Трубная коническая резьба
    aliases: [Труб. кон, К. труб, BSPT, PT]
    angle: 55
    rounded: true
    taper: 16
    designation: "{class} {size}"
    handFirst: true
    sizes: 2
    classes: { external: [R], internal: [Rc, Rp] }
    tables:
      - { table: 2, columns: [P, d, d2, d1] }
      # These lengths are of the pipe. A nut has its gauge plane at its face.
      - { table: 2, columns: [l1, l2], when: &pipe external != '' || internal == '' }
      - { table: 1, columns: [tpi] }
      - { table: 3, part: external, columns: [shift_external] }
      - { table: 3, part: internal, columns: [shift_internal], when: class == 'Rc' }
    limits: { external: external, internal: internal }
    parallel: { class: Rp, title: Parallel internal thread for a taper pipe, titleRu: Внутренняя цилиндрическая резьба для конической трубы }
    nuts: [G]
    # The standard limits only the pitch diameter of Rp. A hole gets the same deviations about the minor diameter.
    reference: { hole_min: d1 + D2_min - d2, hole_max: d1 + D2_max - d2 }
    notes:
      - when: *pipe
        warning: The diameters of R are at the gauge plane, which lies l2 from the end of the pipe. The taper is 1:16.
        warningRu: Диаметры резьбы R даны в основной плоскости, на расстоянии l2 от торца трубы. Конусность — 1:16.
      - when: internal == 'Rc' || external == '' && internal == ''
        warning: The diameters of Rc are at the gauge plane, which is the face of the part. The hole narrows from there at 1:16.
        warningRu: Диаметры резьбы Rc даны в основной плоскости, то есть на торце детали. Дальше отверстие сужается с конусностью 1:16.
