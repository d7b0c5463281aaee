format: 1
id: gost-24671-84
name: GOST 24671-84
title: Hexagon bolts, screws and nuts. Widths across flats
titleRu: Болты, винты, шурупы с шестигранной головкой и гайки шестигранные. Размеры под ключ
# Older tables of threads also have the columns d and S, where S is the pitch.
hasLookAlikes: true

witnesses:
  - { id: a, file: a.reading.json }

tables:
  - id: 1
    title: Widths across flats
    titleRu: Размеры под ключ
    # Tables 1 and 2 stand side by side, and their captions share a line.
    firstRow: 1,0 3,2 — — — —
    alternative: 3
    key: [d]
    label: M{d}
    columns:
      d: &d { title: Nominal diameter, titleRu: Номинальный диаметр резьбы, unit: mm, decimals: 1 }
      S: &S { title: Normal width, titleRu: Нормальный, <<: &mm { unit: mm, decimals: 1 } }
      S_small: &small { title: Reduced width, titleRu: Уменьшенный, <<: *mm, optional: true }
      S_large: &large { title: Enlarged width, titleRu: Увеличенный, <<: *mm, optional: true }
      S_flange_head: { title: Head with a flange, titleRu: Головки с фланцем, <<: *mm, optional: true }
      S_flange_nut: { title: Nut with a flange, titleRu: Гайки с фланцем, <<: *mm, optional: true }
    checks:
      - &rises { check: rises, column: S, with: d, within: [] }
      - { <<: *rises, column: S_small }
      - { <<: *rises, column: S_large }
      - { <<: *rises, column: S_flange_head }
      - { <<: *rises, column: S_flange_nut }

  - id: 2
    title: Widths across flats above M48
    titleRu: Размеры под ключ для резьб свыше М48
    firstRow: 52 80
    key: [d]
    label: M{d}
    columns: { d: *d, S: *S }
    checks: [*rises]

  - id: 3
    title: Former widths across flats
    titleRu: Прежние размеры под ключ
    key: [d]
    label: M{d}
    columns: { d: *d, S: { <<: *S, optional: true }, S_small: *small, S_large: *large }
