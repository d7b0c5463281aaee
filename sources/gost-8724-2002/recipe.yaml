format: 1
id: gost-8724-2002
name: GOST 8724-2002
title: Metric threads. Diameters and pitches
titleRu: Резьба метрическая. Диаметры и шаги

witnesses:
  - { id: a, file: a.reading.json }

tables:
  - id: 1
    title: Diameters and pitches
    titleRu: Диаметры и шаги
    key: [d, P]
    label: M{d}×{P}
    # A diameter stands in one of three columns, by its series.
    choice: series
    printed: [d, { across: kind, cells: P }]
    columns:
      d: { title: Nominal diameter, titleRu: Номинальный диаметр, unit: mm, decimals: 2 }
      P: { title: Pitch, titleRu: Шаг, unit: mm, decimals: 3 }
      series: { title: Series of the diameter, titleRu: Ряд диаметра, decimals: 0, pattern: '^\d' }
      kind: { title: Kind of pitch, titleRu: Вид шага, type: text, wordings: { крупный: coarse, мелкий: fine } }
      # Note 3 asks that a pitch in brackets be avoided where possible.
      use: { title: Use, titleRu: Применение, type: text, marks: { "(": avoid, "": allowed } }
    checks:
      - check: holds
        column: series
        condition: series >= 1 && series <= 3
        reason: The standard has three series
        reasonRu: В стандарте три ряда
