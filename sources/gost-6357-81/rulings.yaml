format: 1
rulings:
  - erratum: gost-6357-81/3/3-1-4/TD2_A
    action: read
    value: "214"
    readings:
      - "a: 214"
    by: model
    modelLabelled: true
    reason: PDF page 6 has 214, and both OCR engines read it so.
