title: Length of an open and a crossed belt
outcome: CO3
level: apply
given:
  d_large: {label: larger diameter, from: 400, to: 900, step: 25, unit: mm, symbol: d1, aliases: [D]}
  d_small: {label: smaller diameter, from: 0.25*d_large, to: 0.6*d_large, step: 25, unit: mm, symbol: d2, aliases: [d]}
  C: {label: centre distance, from: 2*(d_large + d_small), to: 5000, step: 100, unit: mm, aliases: [x]}
require: [d_large + d_small <= 1200 mm, L_open - L_common >= 6 mm, L_crossed < 9990 mm]
question: >
  Pulleys of diameters {{ d_large }} and {{ d_small }} are on parallel shafts {{ C }} apart. Using the usual
  approximate formulas, find the length of flat belt needed for (a) an open drive and (b) a crossed drive. Ignore the
  thickness and sag of the belt, and give each length to the nearest millimetre.
figure:
  - {template: belt-drive, with: {diameter1: d_large, diameter2: d_small}, caption: (a) Open drive,
     labels: {diameter1: '{{ d_large }}', diameter2: '{{ d_small }}', centres: '{{ C }}'}}
  - {template: belt-drive, with: {diameter1: d_large, diameter2: d_small, crossed: 1}, caption: (b) Crossed drive,
     labels: {diameter1: '{{ d_large }}', diameter2: '{{ d_small }}', centres: '{{ C }}'}}
steps:
  L_common:
    label: Part common to both lengths
    symbol: L_b
    formula: pi/2*(d_large + d_small) + 2*C
    unit: mm
    tolerance: 1.5 mm
    explain: Half of each circumference, and twice the centre distance.
    mistakes:
      - {formula: pi*(d_large + d_small) + 2*C, say: You put diameters into the formula for radii.}
      - {formula: pi/2*(d_large + d_small) + 2*C/1000, say: You mixed a centre distance in m with diameters in mm.}
  L_open:
    label: Length of the open belt
    symbol: L_o
    formula: L_common + (d_large - d_small)**2/(4*C)
    unit: mm
    tolerance: 1.5 mm
    ask: true
    hint: The last term allows for the slope of the straight runs. In which drive do they slope more?
    mistakes:
      - formula: L_common + (d_large + d_small)**2/(4*C)
        say: You used the sum of the diameters in the last term; an open belt takes their difference.
  L_crossed:
    label: Length of the crossed belt
    symbol: L_c
    formula: L_common + (d_large + d_small)**2/(4*C)
    unit: mm
    tolerance: 1.5 mm
    ask: true
    mistakes:
      - formula: L_common + (d_large - d_small)**2/(4*C)
        say: You used the difference of the diameters in the last term; a crossed belt takes their sum.
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - {given: {d_large: 600, d_small: 400, C: 6000}, steps: {L_common: 13570.8, L_open: 13572.5, L_crossed: 13612.5}}
