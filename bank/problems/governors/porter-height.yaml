title: Porter governor, height at a given speed
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 2, to: 8, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 3*m, to: 8*m, step: 1, unit: kg}
  N: {label: speed, from: 130, to: 240, step: 5, unit: rpm}
require: [140 mm <= h <= 320 mm]
question: >
  The upper and lower arms of a Porter governor slope equally. Each ball has a mass of {{ m }}, and the loaded sleeve
  a mass of {{ M }}. Ignoring friction and the mass of the arms, find the height of the governor at {{ N }}.
steps:
  h:
    label: Height of the governor
    formula: (m + M)/m*g*(60/(2*pi*N))**2
    unit: mm
    hint: Start from the height of a Watt governor at this speed, and allow for the load on the sleeve.
    mistakes:
      - {formula: g*(60/(2*pi*N))**2, say: That is the height of a Watt governor. Allow for the central load.}
      - {formula: M/m*g*(60/(2*pi*N))**2, say: You used M/m in place of (m + M)/m.}
scheme: Equ 1 + Ans 1
examples:
  - {given: {m: 5, M: 30, N: 176.946}, steps: {h: 200.0}}
