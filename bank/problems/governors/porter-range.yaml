title: Porter governor, range of speed
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 2, to: 8, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 3*m, to: 8*m, step: 1, unit: kg}
  L: {label: length of each arm, from: 200, to: 350, step: 10, unit: mm}
  r1: {label: least radius, from: 0.4*L, to: 0.62*L, step: 5, unit: mm}
  r2: {label: greatest radius, from: 1.2*r1, to: 0.8*L, step: 5, unit: mm}
require: [speed_range >= 12 rpm]
question: >
  All four arms of a Porter governor are {{ L }} long and are pivoted on the axis of the spindle. Each ball
  has a mass of {{ m }}, and the sleeve with its central load a mass of {{ M }}. The balls revolve at a radius
  of {{ r1 }} when the sleeve begins to lift, and at {{ r2 }} when it reaches the top of its travel. Ignoring
  friction and the mass of the arms, find the lowest and highest speeds and the range of speed.
figure: {template: governor-positions, with: {upper: L, lower: L, radius1: r1, radius2: r2}, show: key}
steps:
  h1:
    label: Height at the least radius
    formula: sqrt(L**2 - r1**2)
    unit: mm
    hint: The arm, the radius and the height form a right-angled triangle.
  h2: {label: Height at the greatest radius, formula: sqrt(L**2 - r2**2), unit: mm}
  N1:
    label: Lowest speed
    formula: 60/(2*pi)*sqrt((m + M)/m*g/h1)
    unit: rpm
    ask: true
    explain: The arms and links slope equally, so $\omega^2 = \frac{m + M}{m}\,\frac{g}{h}$.
    hint: Start from the Watt governor's relation between height and speed, and allow for the load on the sleeve.
    mistakes:
      - {formula: 60/(2*pi)*sqrt((m + M)/m*g/r1), say: You used the radius in place of the height.}
      - {formula: 60/(2*pi)*sqrt(M/m*g/h1), say: You used M/m in place of (m + M)/m.}
      - {formula: 60/(2*pi)*sqrt((m + M)/m*g/(1000*h1)), say: You left the height in millimetres.}
  N2:
    label: Highest speed
    formula: 60/(2*pi)*sqrt((m + M)/m*g/h2)
    unit: rpm
    ask: true
    mistakes: [{formula: 60/(2*pi)*sqrt(M/m*g/h2), say: You used M/m in place of (m + M)/m.}]
  speed_range: {label: Range of speed, symbol: \Delta N, aliases: [range], formula: N2 - N1, unit: rpm, ask: true}
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {m: 5, M: 30, L: 250, r1: 150, r2: 200}
    steps: {h1: 200.0, h2: 150.0, N1: 176.946, N2: 204.319, speed_range: 27.3736}
