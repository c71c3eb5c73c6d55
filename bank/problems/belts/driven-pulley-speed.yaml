title: Speed of a driven pulley
outcome: CO3
level: apply
given:
  d1: {label: diameter of the driver, from: 100, to: 300, step: 10, unit: mm}
  d2: {label: diameter of the driven pulley, from: 1.5*d1, to: 4*d1, step: 25, unit: mm}
  N1: {label: speed of the motor, values: [600, 720, 750, 900, 960, 1200, 1440], unit: rpm}
question: >
  A motor running at {{ N1 }} has a pulley of diameter {{ d1 }}, which drives a pulley of diameter {{ d2 }} by a belt.
  Ignoring slip and the thickness of the belt, find the speed of the driven pulley.
steps:
  N2:
    label: Driven speed
    formula: N1*d1/d2
    unit: rpm
    explain: Both rims move at the speed of the belt, so $d_1 N_1 = d_2 N_2$.
    mistakes: [{formula: N1*d2/d1, say: You inverted the ratio of diameters; the larger pulley turns more slowly.}]
scheme: Equ 1 + Ans 1
examples:
  - {given: {d1: 200, d2: 600, N1: 1440}, steps: {N2: 480.0}}
