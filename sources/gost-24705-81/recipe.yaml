format: 1
id: gost-24705-81
name: GOST 24705-81
title: Metric threads. Basic dimensions (superseded by GOST 24705-2004)
titleRu: Резьба метрическая. Основные размеры (заменён на ГОСТ 24705-2004)

witnesses:
  - { id: a, file: a.html, note: The table of a web copy in the public repository mushroom4code/traiv_dev-1c-bitrix }
  - { id: b, file: b.reading.json, edition: "Москва, Государственный комитет СССР по стандартам", pagesBefore: 2 }

definitions:
  H: sqrt(3) / 2 * P

tables:
  - id: 1
    title: Basic dimensions
    titleRu: Основные размеры
    key: [d, P]
    label: M{d}×{P}
    order: [d, -P]
    # The third column, d = D, prints the diameter again.
    printed: [d, P, d, d2, d1, d3]
    columns:
      d: { title: Nominal diameter, titleRu: Номинальный диаметр, unit: mm, decimals: 2, headers: [D] }
      P: { title: Pitch, titleRu: Шаг, unit: mm, decimals: 3 }
      d2:
        { title: Pitch diameter, titleRu: Средний диаметр, unit: mm, decimals: 3, formula: d - 3/4 * H, headers: [D2] }
      d1:
        title: Minor diameter
        titleRu: Внутренний диаметр
        unit: mm
        decimals: 3
        formula: d - 5/4 * H
        headers: [D1]
      d3:
        title: Root diameter
        titleRu: Внутренний диаметр по дну впадины
        unit: mm
        decimals: 3
        formula: d - 17/12 * H
        headers: [Minor diameter]
    checks:
      - { check: agrees, tables: [gost-24705-2004/1], columns: { d2: d2, d1: d1, d3: d3 } }
