format: 1
id: gost-6111-52
name: GOST 6111-52
title: Taper inch threads with a profile of 60°
titleRu: Резьба коническая дюймовая с углом профиля 60°

witnesses:
  - { id: a, file: a.reading.json }

quantities:
  height: { title: Working height, titleRu: Рабочая высота витка, symbol: H1, by: [size] }

tables:
  - id: 1
    title: Basic dimensions at the gauge plane
    titleRu: Основные размеры в основной плоскости
    key: [size]
    label: K {size}
    order: [size]
    printed: [size, tpi, P, l1, l2, d2, d, d1, dT, H1]
    # The formulas are those of the drawing: a working height of 0.8 P, and a taper of 1:16.
    columns:
      size: &size { title: Size, titleRu: Обозначение размера, type: fraction }
      P: { title: Pitch, titleRu: Шаг, <<: &mm { unit: mm, decimals: 3 }, formula: 25.4 / tpi }
      d: { title: Major diameter, titleRu: Наружный диаметр, <<: *mm, formula: d2 + H1 }
      d2: { title: Pitch diameter, titleRu: Средний диаметр, <<: *mm }
      d1: { title: Minor diameter, titleRu: Внутренний диаметр, <<: *mm, formula: d2 - H1 }
      tpi: { title: Threads per inch, titleRu: Число ниток на дюйм }
      l1: { title: Working length, titleRu: Рабочая длина резьбы, unit: mm, decimals: 1 }
      l2: { title: From the end to the gauge plane, titleRu: От торца до основной плоскости, <<: *mm }
      dT: { title: Minor diameter at the end, titleRu: Внутренний диаметр у торца трубы, <<: *mm, formula: d1 - l2 / 16 }
      H1: { title: Working height, titleRu: Рабочая высота витка, <<: *mm, formula: 0.8 * P }
    checks:
      - { check: rises, column: l1, with: d, within: [] }
      # The lengths were set in inches: l2 in whole thousandths, and l1 as 0.8 d + 6.8 turns, here rounded to half a millimetre.
      - { check: equal, left: l2, right: floor(floor(l2 / 0.0254 + 0.5) * 25.4 + 0.5) / 1000, blame: [l2] }
      - { check: equal, left: l1, right: floor(2 * l1) / 2, blame: [l1] }
      - { check: equal, left: l1, right: (0.8 * d / 25.4 + 6.8) * P, band: [0.92, 1.05], blame: [l1] }
      - { check: consensus, columns: { H1: height(size) } }

  - id: 2
    title: Tolerances of the crest and the root
    titleRu: Допуски вершин и впадин
    key: [size_from, size_to]
    label: K {size_from}–{size_to}
    rowId: "{size_from}-{size_to}"
    order: [size_from]
    printed: [{ parts: [size_from, size_to] }, h, dh]
    columns:
      size_from: { <<: *size, title: "Size, from", titleRu: "Размер, от", pattern: '^[\d/]+' }
      size_to: { <<: *size, title: "Size, to", titleRu: "Размер, до", pattern: '([\d/]+)\D*$' }
      h: { title: From the pitch line to a crest or a root, titleRu: От средней линии до вершины или впадины, unit: mm, decimals: 4 }
      dh: { title: Its deviation, titleRu: Его отклонение, <<: *mm }
    checks:
      - { check: consensus, columns: { h: height(size_from) / 2 } }
      - { check: rises, column: dh, with: h, within: [], falls: true }

threads:
  - family: K
    title: Taper inch thread
    titleRu: Коническая дюймовая резьба
    angle: 60
    taper: 16
    designation: K {size}"
    handFirst: true
    sizes: 1
    keys: { size: [size_from, size_to] }
    classes: []
    relatives: [NPT]
    tables:
      - { table: 1 }
      - { table: 2, columns: [h, dh] }
    notes:
      - warning: >-
          The diameters are at the gauge plane, which lies l2 from the end of the pipe, and at the face of a coupling. It may
          shift by one pitch either way. The taper is 1:16.
        warningRu: >-
          Диаметры даны в основной плоскости, на расстоянии l2 от торца трубы и на торце муфты; она может смещаться на один шаг в обе стороны.
          Конусность — 1:16.
