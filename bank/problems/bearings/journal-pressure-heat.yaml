title: Pressure and heat in a journal bearing
outcome: CO2
level: apply
given:
  d: {label: journal diameter, from: 40, to: 150, step: 5, unit: mm, aliases: [D]}
  W: {label: radial load, from: 2, to: 40, step: 1, unit: kN, aliases: [F]}
  N: {label: speed, values: [150, 200, 240, 300, 360, 450, 600, 720, 900, 960], unit: rpm}
  ratio: {label: length over diameter, values: [1.2, 1.4, 1.5, 1.6, 1.8, 2, 2.5], symbol: k}
  mu: {label: coefficient of friction, values: [0.003, 0.004, 0.005, 0.006, 0.008, 0.01, 0.015, 0.02], aliases: [f]}
require: [0.4 MPa <= p <= 2.5 MPa, 0.5 m/s <= v <= 8 m/s, Q <= 1200 watt]
question: >
  A journal of {{ d }} diameter turns at {{ N }} under a steady radial load of {{ W }}. The length of its bearing is
  {{ ratio }} times the diameter, and the coefficient of friction is {{ mu }}. Find the bearing pressure on the
  projected area, and the rate at which heat is generated if all the work of friction becomes heat.
figure: {template: journal-bearing, with: {ratio: ratio}, labels: {load: '{{ W }}', diameter: '{{ d }}'}}
steps:
  L: {label: Bearing length, aliases: [l], formula: ratio*d, unit: mm}
  A:
    label: Projected area
    formula: L*d
    unit: mm**2
    hint: Seen along the line of the load, the journal is a rectangle.
    mistakes: [{formula: pi*d*L, say: You used the curved surface. The projected area is length times diameter.}]
  p: {label: Bearing pressure, aliases: [p_b], formula: W/A, unit: MPa, ask: true}
  v:
    label: Rubbing speed
    aliases: [V]
    formula: pi*d*N/60
    unit: m/s
    mistakes: [{formula: pi*(1000*d)*N/60, say: You left the diameter in mm; a speed in m/s needs metres.}]
  Q:
    label: Heat generated
    aliases: [Q_g, H, H_g]
    formula: mu*W*v
    unit: W
    ask: true
    hint: The heat each second is the force of friction times the rubbing speed.
    mistakes: [{formula: mu*(W/1000)*v, say: You left the load in kN; heat in watts needs newtons.}]
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {d: 65, W: 5, N: 200, ratio: 3, mu: 0.02}
    steps: {L: 195, A: 12675, p: 0.394477, v: 0.680678, Q: 68.0678}
