format: 1
id: gost-1066-90
name: GOST 1066-90
title: Brass wire

witnesses:
  - { id: a, file: a.html }

definitions:
  section: pi / 4 * d^2
  density: 8.5 # g/cm³

tables:
  - id: mass
    title: Cross-section and mass of round wire
    key: [d]
    label: ⌀{d}
    order: [d]
    columns:
      d: { title: Diameter, unit: mm, decimals: 2 }
      # A few areas were computed to fewer digits and filled out with a zero.
      area: { title: Cross-section, unit: mm², decimals: 5, formula: section, slack: 1, padded: true }
      # Some masses were computed from such an area.
      mass:
        { title: Mass of 1000 m, unit: kg, decimals: 3, formula: density * section, slack: 1, relativeSlack: 0.00004 }
