title: Compound belt drive
outcome: CO3
level: apply
given:
  N1: {label: speed of the engine, from: 100, to: 240, step: 10, unit: rpm}
  d1: {label: diameter of pulley 1, from: 600, to: 900, step: 50, unit: mm}
  d2: {label: diameter of pulley 2, from: 300, to: 450, step: 25, unit: mm}
  d3: {label: diameter of pulley 3, from: 650, to: 900, step: 50, unit: mm}
  d4: {label: diameter of pulley 4, from: 150, to: 300, step: 25, unit: mm}
  s: {label: slip in each drive, from: 2, to: 4, step: 0.5, unit: percent, aliases: [s1, s2]}
require: [N4 <= 2000 rpm, pi*d3*N2/60 <= 25 metre/second]
question: >
  An engine running at {{ N1 }} drives a countershaft by a belt from pulley 1, of diameter {{ d1 }}, to pulley 2, of
  diameter {{ d2 }}. Pulley 3, of diameter {{ d3 }}, is keyed to the countershaft and drives pulley 4, of diameter
  {{ d4 }}, on a dynamo. The total slip in each of the two drives is {{ s }}. Ignoring the thickness of the belts, find
  the speeds of the countershaft and the dynamo.
figure: {template: compound-belt-drive, with: {diameter1: d1, diameter2: d2, diameter3: d3, diameter4: d4}}
steps:
  N2: {label: Speed of the countershaft, aliases: [N3], formula: N1*(d1/d2)*(1 - s), unit: rpm, ask: true}
  N4:
    label: Speed of the dynamo
    formula: N2*(d3/d4)*(1 - s)
    unit: rpm
    ask: true
    explain: Pulleys 2 and 3 are on one shaft, so $N_3 = N_2$.
    mistakes: [{formula: N2*d3/d4, say: You left out the slip in the second drive.}]
scheme: Data 1 + Equ 2 + Ans 2
examples: [{given: {N1: 150, d1: 750, d2: 450, d3: 900, d4: 150, s: 2}, steps: {N2: 245.0, N4: 1440.6}}]
