format: 1
# The book is the reprint of 1985, which has the amendments up to the fourth.
# The changes are model-labelled, from page 13 of the scan.
amendments:
  # The new widths across flats came into force a year after the rest.
  - name: Изменение № 5
    date: 1990-01-01
    witness: b
    changes:
      - { table: 1, row: { d: 10 }, column: S, printed: 17, value: 16 }
      - { table: 1, row: { d: 12 }, column: S, printed: 19, value: 18 }
      - { table: 1, row: { d: 14 }, column: S, printed: 22, value: 21 }
      - { table: 1, row: { d: 22 }, column: S, printed: 32, value: 34 }
      - { table: 1, row: { d: 10 }, column: e, printed: "18,7", value: "17,6" }
      - { table: 1, row: { d: 12 }, column: e, printed: "20,9", value: "19,9" }
      - { table: 1, row: { d: 14 }, column: e, printed: "24,0", value: "22,8" }
      - { table: 1, row: { d: 22 }, column: e, printed: "35,0", value: "37,3" }
      - { table: 1, row: { d: 10 }, column: dw, printed: "15,5", value: "14,5" }
      - { table: 1, row: { d: 12 }, column: dw, printed: "17,2", value: "16,5" }
      - { table: 1, row: { d: 14 }, column: dw, printed: "20,1", value: "19,2" }
      - { table: 1, row: { d: 22 }, column: dw, printed: "29,5", value: "31,4" }
      - { table: 1, row: { d: 10 }, column: d4, printed: "3,2", value: "2,5" }
      # The reprint has these too. They are listed because the type of the older figure is worn, and OCR misreads it.
      - { table: a1, row: { d: 12, l: 38 }, column: mass, printed: "51,09", value: "48,00" }
      - { table: a1, row: { d: 14, l: 16 }, column: mass, printed: "47,18", value: "43,98" }
      - { table: a1, row: { d: 14, l: 22 }, column: mass, printed: "53,89", value: "50,69" }
      - { table: a1, row: { d: 14, l: 300 }, column: mass, printed: "388,90", value: "385,70" }
      - { table: a1, row: { d: 20, l: 38 }, column: mass, printed: "166,3", value: "163,2" }
      - { table: a1, row: { d: 20, l: 55 }, column: mass, printed: "206,8", value: "203,7" }
      - { table: a1, row: { d: 22, l: 32 }, column: mass, printed: "186,2", value: "198,6" }
      - { table: a1, row: { d: 22, l: 38 }, column: mass, printed: "203,0", value: "215,4" }

  # It restates annex 2 and adds its masses. It changes no figure of the other tables.
  - name: Изменение № 6
    date: 1996-01-01
    witness: c
