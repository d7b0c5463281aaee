format: 1
rulings:
  - erratum: gost-7798-70/2/10x95/l1
    action: read
    value: "91"
    readings:
      - "a: 1"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/2/12x95/b
    action: read
    value: "30"
    readings:
      - "a: 20"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/2/14x35/l1
    action: read
    value: "30"
    readings:
      - "a: 20"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/2/14x40/b
    action: read
    value: "34"
    readings:
      - "a: 24"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/2/14x75/b
    action: read
    value: "34"
    readings:
      - "a: 31"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/2/16x75/l1
    action: read
    value: "69"
    readings:
      - "a: 63"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/2/24x40/l1
    action: read
    value: "33"
    readings:
      - "a: 23"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/2/30x100/b
    action: read
    value: "66"
    readings:
      - "a: 65"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/2/30x115/l1
    action: read
    value: "106"
    readings:
      - "a: 105"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/2/42x280/b
    action: read
    value: "109"
    readings:
      - "a: 103"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/a1/12x22/mass
    action: read
    value: 34,40
    readings:
      - "b: 34,43"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/a1/24x50/mass
    action: read
    value: 296,7
    readings:
      - "a: 236,7"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/a1/24x65/mass
    action: read
    value: 348,8
    readings:
      - "a: 318,8"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/a1/48x150/mass
    action: read
    value: "3187"
    readings:
      - "a: 2187"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/a2-masses/12x120/mass
    action: read
    value: 122,80
    readings:
      - "c: 12,80"
    by: model
    modelLabelled: true
    reason: The crop shows this, in worn or blotted type.

  - erratum: gost-7798-70/a1/8x22/mass
    action: read
    value: 13,520
    readings:
      - "b: 13,520"
    by: model
    modelLabelled: true
    reason: The crop clearly shows this.

  - erratum: gost-7798-70/a1/10x30/mass
    action: read
    value: 28,52
    readings:
      - "b: 28,52"
    by: model
    modelLabelled: true
    reason: The crop clearly shows this.

  - erratum: gost-7798-70/a1/10x38/mass
    action: read
    value: 33,18
    readings:
      - "b: 33,18"
    by: model
    modelLabelled: true
    reason: The crop clearly shows this.

  - erratum: gost-7798-70/a1/12x14/mass
    action: read
    value: 27,89
    readings:
      - "b: 27,89"
    by: model
    modelLabelled: true
    reason: The crop clearly shows this.

  - erratum: gost-7798-70/a1/14x220/mass
    action: read
    value: 228,90
    readings:
      - "b: 228,90"
    by: model
    modelLabelled: true
    reason: The crop clearly shows this.

  - erratum: gost-7798-70/a1/14x260/mass
    action: read
    value: 337,60
    readings:
      - "b: 337,60"
    by: model
    modelLabelled: true
    reason: The crop clearly shows this.

  - erratum: gost-7798-70/a1/16x190/mass
    action: read
    value: 333,80
    readings:
      - "a: 333,80"
    by: model
    modelLabelled: true
    reason: The crop clearly shows this.

  - erratum: gost-7798-70/a1/20x80/mass
    action: read
    value: 265,0
    readings:
      - "b: 265,0"
    by: model
    modelLabelled: true
    reason: The crop clearly shows this.

  - erratum: gost-7798-70/a1/27x45/mass
    action: read
    value: 373,0
    readings:
      - "a: 373,0"
    by: model
    modelLabelled: true
    reason: The crop clearly shows this.

  - erratum: gost-7798-70/a1/27x150/mass
    action: read
    value: 850,1
    readings:
      - "a: 850,1"
    by: model
    modelLabelled: true
    reason: The crop clearly shows this.

  - erratum: gost-7798-70/a2-masses/12x14/mass
    action: read
    value: 29,75
    readings:
      - "c: 29,75"
    by: model
    modelLabelled: true
    reason: The crop clearly shows this.

  - erratum: gost-7798-70/a2-masses/14x20/mass
    action: read
    value: 50,09
    readings:
      - "c: 50,09"
    by: model
    modelLabelled: true
    reason: The crop clearly shows this.

  - erratum: gost-7798-70/a1/18x115/mass
    action: read
    value: 282,30
    readings:
      - "a: 282,20"
    by: model
    modelLabelled: true
    reason: The page shows this, with a worn 3.
