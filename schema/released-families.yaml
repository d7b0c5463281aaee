# The recipes of datasets 1.0.0 and 1.1.0 have no `threads` block. A copy of one of them is read as if it had this.
gost-24705-2004:
  - family: M
    title: Metric thread
    titleRu: Метрическая резьба
    angle: 60
    designation: M{d}×{P}
    sizes: 1
    coarse: >-
      d <= 68 && d != 5.5 && d != 15 && d != 17 && d != 25 && d != 26 && d != 28 && d != 32 && d != 35 && d != 38
      && d != 40 && d != 50 && d != 55 && d != 58 && d != 62 && d != 65
    special: near
    usual: [6g, 4g6g, 6H]
    limits: { external: external, internal: internal }
    reference:
      bolt_root_min: d2_min - 0.61603 * P
      nut_root_max: D2_max + 0.79386 * P

gost-30892-2002:
  - family: MJ
    title: Metric thread with the MJ profile
    titleRu: Метрическая резьба с профилем MJ
    variants: [MJS]
    rare: true
    angle: 60
    designation: MJ{d}×{P}
    sizes: 2
    special: any
    usual: [4h6h, 4g6g, { class: 4H6H, when: d <= 5 }, { class: 4H5H, when: d > 5 }]
    limits: { external: external, internal: internal }
    tables:
      - { table: 2 }
      - { table: gost-24705-2004/1, columns: [d2], when: &bare external == '' && internal == '' }
      - { table: 5, columns: [D1, d3], when: *bare }
      - { table: [a1, a3], columns: { d3: d3_max }, compare: true }
      - { table: [a2, a5], columns: { D1: D1_min }, compare: true }
      - { table: 6, columns: [R_max, R_min], when: external != '' || internal == '' }
      - { table: [a1, a3], part: external, when: class == '4h6h' }
      - { table: a4, part: external, when: class == '4g6g' }
      - { table: a2, part: internal, when: "class == (d <= 5 ? '4H6H' : '4H5H')" }
      - { table: a5, part: internal, when: class == '4H5H' }
      - { table: 5, part: external, columns: { d3_max: d3 }, compare: true, when: position == 'h' }
      - { table: 5, part: internal, columns: { D1_min: D1 }, compare: true, when: position == 'H' }
      - { table: [a6, a7], part: external, columns: [dP_external, dalpha_external], when: pitchGrade == 4 }
      - { table: [a6, a7], part: internal, columns: [dP_internal, dalpha_internal], when: pitchGrade == 4 }
    reference:
      nut_root_min: D2_min + 0.64952 * P
    notes:
      - { when: letters == 'MJS', special: true }
      - when: >-
          letters == 'MJ' && (external != '' && external != '4h6h' && external != '4g6g'
          || internal != '' && internal != '4H6H' && internal != '4H5H')
        special: true
        warning: >-
          GOST 30892-2002 has only the classes 4h6h, 4g6g, 4H6H and 4H5H, so by its clause 7.2 this is a special thread
          (MJS).
        warningRu: >-
          В ГОСТ 30892-2002 есть только поля допусков 4h6h, 4g6g, 4H6H и 4H5H, поэтому по пункту 7.2 резьба специальная
          (MJS).

ost-nktp-1256:
  - family: OST
    title: Fine metric thread of 1937
    titleRu: Мелкая метрическая резьба 1937 года
    variants: [1M, 2M, 3M, 4M, 5M]
    angle: 60
    designation: M{d}×{P}{class}
    sizes: &both [1, aviation]
    keys: { d: [d_from, d_to], P: s, class: grade }
    classes: { internal: [C, D, E, F, H, K], external: [c, d, e, f, h, k] }
    tables:
      - { table: *both, columns: [s] }
      - { table: *both, part: internal, columns: [b, nut_minor_lower, nut_minor_upper] }
      - { table: *both, part: external, columns: [b, bolt_major_upper, bolt_major_lower] }
      - { table: *both, columns: [bolt_major_upper, bolt_major_lower, nut_minor_lower, nut_minor_upper] }
    reference:
      d2: d - 0.64952 * s
      d1: d - 1.29904 * s
      d_min: d + bolt_major_lower / 1000
      d_max: d
      d2_max: d2
      d2_min: d2 - b / 1000
      D2_min: d2
      D2_max: d2 + b / 1000
      D1_min: d1 + nut_minor_lower / 1000
      D1_max: d1 + nut_minor_upper / 1000
