format: 1
id: gost-24738-81
name: GOST 24738-81
title: Single-start trapezoidal threads. Diameters and pitches
titleRu: Резьба трапецеидальная однозаходная. Диаметры и шаги

witnesses:
  - { id: a, file: a.reading.json }

tables:
  - id: 1
    title: Diameters and pitches
    titleRu: Диаметры и шаги
    key: [d, P]
    label: Tr{d}×{P}
    choice: series
    # Each pitch stands in the column that it heads.
    printed: [d, { across: P, cells: P }]
    columns:
      d: { title: Nominal diameter, titleRu: Номинальный диаметр, unit: mm, decimals: 0 }
      P: { title: Pitch, titleRu: Шаг, unit: mm, decimals: 1 }
      series: { title: Series of the diameter, titleRu: Ряд диаметра, decimals: 0, pattern: '\d$' }
      # Note 2: a pitch with a star is not for new designs.
      use: { title: Use, titleRu: Применение, type: text, marks: { "*": avoid, "": allowed } }
    checks:
      - check: holds
        column: series
        condition: series >= 1 && series <= 2
        reason: The standard has two series
        reasonRu: В стандарте два ряда
