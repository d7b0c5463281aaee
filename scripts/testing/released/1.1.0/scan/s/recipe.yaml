format: 1
id: s
name: S
title: Squares
witnesses:
  - { id: a, file: a.reading.json }
tables:
  - id: 1
    title: T
    key: [a]
    columns:
      a: { title: Side }
      S: { title: Area, decimals: 2, formula: a ^ 2 }
      L: { title: Edge, decimals: 1, formula: 4 * a }
