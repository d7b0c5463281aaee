format: 1
# A model made these rulings from the text alone. They leave their errata `reported` and their cells `suspect`.
rulings:
  - erratum: ost-nktp-1256/1/9-9x0.5-C/s
    action: set
    value: 0.35
    readings: ["a: 0,5"]
    by: model
    modelLabelled: true
    reason: >-
      The block stands between two blocks of pitch 0.35 and has their deviations (-120, +44, +154), and 6—9 × 0.5 is
      printed further down with other values. Its diameter is probably the end of a range whose start is lost.

  - erratum: ost-nktp-1256/1/125-180x2-C/a-unplaced
    action: set
    values:
      125-180x2-C: 140
      125-180x2-D: 170
      125-180x2-E: 220
      125-180x2-F: 270
      185-200x2-H: 380
      185-200x2-K: 470
    readings: ["a: 140", "a: 170", "a: 220", "a: 270", "a: 380", "a: 470"]
    by: model
    modelLabelled: true
    reason: >-
      Wherever else E is 220 and F is 270, H is 360 and K is 430 or 440, while 380 and 470 go with an E of 230 or 240.
      So the first four values begin one block and the last two end the next. The six values between them are lost.
