title: Power from the two belt tensions
outcome: CO3
level: apply
given:
  d: {label: pulley diameter, from: 200, to: 900, step: 50, unit: mm, aliases: [D]}
  N: {label: pulley speed, from: 200, to: 1000, step: 50, unit: rpm}
  T1: {label: tight-side tension, from: 500, to: 2500, step: 50, unit: N}
  T2: {label: slack-side tension, from: 0.28*T1, to: 0.6*T1, step: 10, unit: N}
require: [4 m/s <= v <= 25 m/s, T1 != 2*T2]
question: >
  A flat belt drives a pulley of diameter {{ d }} at {{ N }}. The tension is {{ T1 }} in its tight side and {{ T2 }} in
  its slack side. Ignoring slip and the thickness of the belt, find the power transmitted.
steps:
  v:
    label: Belt speed
    formula: pi*d*N/60
    unit: m/s
    mistakes: [{formula: pi*1000*d*N/60, say: You left the diameter in millimetres.}]
  pull:
    label: Effective pull
    symbol: F
    aliases: [T_e]
    formula: T1 - T2
    unit: N
    hint: The two sides of the belt try to turn the pulley in opposite senses.
    mistakes: [{formula: T1 + T2, say: You added the tensions; it is their difference that turns the pulley.}]
  P: {label: Power transmitted, formula: pull*v, unit: kW, ask: true}
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - {given: {d: 400, N: 750, T1: 300, T2: 45.35}, steps: {v: 15.708, pull: 254.65, P: 4.00003}}
